package check

import (
	"slices"

	"tableaux/tableau"
	"tableaux/tableau/formula"
)

// checker goes down a tree. It holds the branch that it is on.
type checker struct {
	*Task
	tree   *Branch
	steps  map[*Line]*step
	faults []Fault

	above  []*step
	onPath map[key][]*step
	forks  []side // the way that it took at each fork
}

// fork is a split in a student's tree, with the rule applications that could have made it. The lines under it narrow
// these down.
type fork struct{ readings []reading }

// reading is one way to explain a split: a line with a branching rule, and whether the student has swapped its two
// sides.
type reading struct {
	source  *step
	swapped int // 0 or 1
}

// side is one branch of a fork.
type side struct {
	*fork
	branch *Branch
	index  int
}

func (r reading) results(side int) []key { return r.source.keys[side^r.swapped] }

// Check returns the first fault of each branch, from the left. A tableau without any is right.
func (t *Task) Check(tree *Branch) []Fault {
	c := &checker{Task: t, tree: tree, steps: map[*Line]*step{}, onPath: map[key][]*step{}}
	tree.Walk(func(b *Branch) {
		for _, l := range b.Lines {
			c.steps[l] = t.step(l)
		}
	})
	given, aside, complete := t.head(tree.Lines)
	if !complete {
		fault := Fault{Kind: NotGiven, Branch: tree, Formulas: [][]formula.Signed{t.Root}}
		if given < len(tree.Lines) {
			fault.Line = tree.Lines[given]
		}
		return []Fault{fault}
	}
	for _, l := range aside {
		c.steps[l].results, c.steps[l].keys = nil, nil
	}
	c.branch(tree, given)
	if c.faults == nil && (t.FinishAll || tree.Ends(tableau.Open) == 0) {
		tree.Walk(func(b *Branch) {
			if b.End == tableau.Unfinished {
				c.faults = append(c.faults, Fault{Kind: Unsettled, Branch: b})
			}
		})
	}
	return c.faults
}

// Begins reports whether a tree begins with the task's formulas.
func (t *Task) Begins(tree *Branch) bool {
	_, _, complete := t.head(tree.Lines)
	return complete
}

// Given counts the lines at the top of a tree that are the task's.
func (t *Task) Given(tree *Branch) int {
	count, _, _ := t.head(tree.Lines)
	return count
}

// head counts the given lines, and reports whether all are there. A formula that is given twice may be written once.
func (t *Task) head(lines []*Line) (count int, aside []*Line, complete bool) {
	left := slices.Clone(t.Root)
	written := map[key]bool{}
	for _, l := range lines {
		k := t.key(l.Signed)
		equals := func(given formula.Signed) bool { return t.key(given) == k }
		i := slices.IndexFunc(left, equals)
		isAside := i < 0 && left != nil && slices.ContainsFunc(t.Aside, equals)
		if i < 0 && !isAside && t.StandsFor != nil {
			i = slices.IndexFunc(left, func(given formula.Signed) bool { return t.StandsFor(l.Signed, given) })
		}
		cites := l.By != 0 && !slices.ContainsFunc(aside, func(original *Line) bool { return original.Number == l.By })
		if cites || i < 0 && !isAside {
			break
		}
		count++
		if isAside {
			aside = append(aside, l)
			continue
		}
		written[t.key(left[i])] = true
		left = slices.Delete(left, i, i+1)
	}
	return count, aside, !slices.ContainsFunc(left, func(given formula.Signed) bool { return !written[t.key(given)] })
}

// branch checks a branch whose first lines are given, and all under it.
func (c *checker) branch(b *Branch, given int) {
	defer c.backTo(len(c.above))
	for i, l := range b.Lines {
		s := c.steps[l]
		switch {
		case c.numbered(l.Number) != nil:
			c.faults = append(c.faults, Fault{Kind: Number, Line: l, Branch: b})
			return
		case i >= given && !c.follows(s):
			c.faults = append(c.faults, c.diagnose(s, b))
			return
		}
		c.above = append(c.above, s)
		c.onPath[s.key] = append(c.onPath[s.key], s)
	}
	switch b.End {
	case tableau.Inner:
		c.split(b)
	case tableau.Closed:
		c.closed(b)
	case tableau.Open:
		c.open(b)
	}
}

func (c *checker) backTo(length int) {
	for _, s := range c.above[length:] {
		c.onPath[s.key] = c.onPath[s.key][:len(c.onPath[s.key])-1]
	}
	c.above = c.above[:length]
}

func (c *checker) has(k key) bool { return len(c.onPath[k]) > 0 }

// numbered returns the line of the branch that has a number.
func (c *checker) numbered(number int) *step {
	for _, s := range c.above {
		if s.Number == number {
			return s
		}
	}
	return nil
}

func (s *step) mayCite(source *step) bool { return s.By == 0 || s.By == source.Number }

// follows reports whether a line is a result of a stacking rule above it, or of a split that it is under.
func (c *checker) follows(s *step) bool {
	for _, source := range c.above {
		if source.stacks() && s.mayCite(source) && slices.Contains(source.keys[0], s.key) {
			return true
		}
	}
	var giving []side
	var narrowed []reading
	for _, at := range c.forks {
		readings := slices.DeleteFunc(slices.Clone(at.readings), func(r reading) bool {
			return !s.mayCite(r.source) || !slices.Contains(r.results(at.index), s.key) || !c.begun(r, at.branch, at.index)
		})
		if len(readings) > 0 {
			giving = append(giving, at)
			narrowed = readings
		}
	}
	// If an outer fork gives the line too, it is true on the branch whichever reading holds.
	if len(giving) == 1 {
		giving[0].readings = narrowed
	}
	return giving != nil
}

// begun reports whether a branch has, before it splits again, one of the results that a reading puts on its side of
// the split.
func (c *checker) begun(r reading, b *Branch, side int) bool {
	return slices.ContainsFunc(b.Lines, func(l *Line) bool {
		return c.steps[l].mayCite(r.source) && slices.Contains(r.results(side), c.steps[l].key)
	})
}

// split checks a fork and its branches. One that closes without the rule's results need not have them.
func (c *checker) split(b *Branch) {
	if len(b.Branches) != 2 {
		c.faults = append(c.faults, Fault{Kind: Fork, Branch: b})
		return
	}
	left, right := b.Branches[0], b.Branches[1]
	leftCloses, rightCloses := left.IsClosed(), right.IsClosed()
	var whole, partial, half []reading
	for _, source := range c.above {
		for swapped := 0; source.splits() && swapped < 2; swapped++ {
			r := reading{source, swapped}
			hasLeft, hasRight := c.begun(r, left, 0), c.begun(r, right, 1)
			switch {
			case hasLeft && hasRight:
				whole = append(whole, r)
			case hasLeft && rightCloses || hasRight && leftCloses:
				partial = append(partial, r)
			case hasLeft || hasRight:
				half = append(half, r)
			}
		}
	}
	f := &fork{append(whole, partial...)}
	isRight := f.readings != nil
	if !isRight {
		f.readings = half
	}
	before := len(c.faults)
	for i, below := range b.Branches {
		c.forks = append(c.forks, side{f, below, i})
		c.branch(below, 0)
		c.forks = c.forks[:len(c.forks)-1]
	}
	beginsWrongly := func(fault Fault) bool {
		return fault.Line != nil && slices.Contains(b.Branches, fault.Branch) && fault.Line == fault.Branch.Lines[0]
	}
	if !isRight && !slices.ContainsFunc(c.faults[before:], beginsWrongly) {
		c.faults = append(c.faults[:before], c.diagnoseFork(b, half))
	}
}

// clash returns the first line of the branch that closes it, after the one that it clashes with.
func (c *checker) clash(lines []*step) []int {
	seen := map[key]*step{}
	for _, s := range lines {
		if s.closesAlone() {
			return []int{s.Number}
		}
		for _, opposite := range s.opposites {
			if seen[opposite] != nil {
				return []int{seen[opposite].Number, s.Number}
			}
		}
		if seen[s.key] == nil {
			seen[s.key] = s
		}
	}
	return nil
}

func (c *checker) closed(b *Branch) {
	clash := c.clash(c.above)
	var cited []*step
	for _, number := range b.Cites {
		cited = append(cited, c.numbered(number))
	}
	switch {
	case clash == nil:
		c.faults = append(c.faults, Fault{Kind: NoClash, Branch: b})
	case cited != nil && (slices.Contains(cited, nil) || len(c.clash(cited)) != len(cited)):
		c.faults = append(c.faults, Fault{Kind: WrongClash, Branch: b, Numbers: clash})
	}
}

// open checks that a branch is finished: it has all that some side of each of its formulas' rules gives.
func (c *checker) open(b *Branch) {
	clash := c.clash(c.above)
	if clash != nil {
		c.faults = append(c.faults, Fault{Kind: OpenClash, Branch: b, Numbers: clash})
		return
	}
	isThere := func(side []key) bool { return !slices.ContainsFunc(side, func(k key) bool { return !c.has(k) }) }
	for _, s := range c.above {
		if s.keys != nil && !slices.ContainsFunc(s.keys, isThere) {
			c.faults = append(c.faults, Fault{Kind: Unused, Branch: b, Source: s.Line, Formulas: s.results})
			return
		}
	}
}
