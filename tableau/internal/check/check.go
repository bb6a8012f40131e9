package check

import (
	"slices"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
)

// checker goes down one tree. Its path is the lines from the top of the tree to the place that it has reached.
type checker struct {
	task  *Task
	tree  *Branch
	steps map[*Line]*step // for every line of the tree
	work  int             // characters of formulas compared so far

	path   []*step
	onPath map[key][]*step // the lines of the path, by key
	turns  []turn          // the branch that the path takes at each fork, from the top

	doubts   []Fault          // what the teacher must judge if the tree has no mistake
	finished map[*Branch]bool // the leaves that have no clash and are saturated, whether or not they are marked as open
	progress progress         // how far the tree has got, if the task lets it stop
}

// maxWork is how many characters of formulas may be compared in looking for the sources of a tree's lines. A tree that
// needs more goes to the teacher.
const maxWork = 20_000_000

// spend counts the characters of a comparison, and reports whether the total is still within maxWork.
func (c *checker) spend(characters int) bool {
	c.work += characters
	return !c.isOutOfWork()
}

func (c *checker) isOutOfWork() bool { return c.work > maxWork }

// Check returns the first mistake of each branch, from the left. If there is no mistake, it returns what the teacher
// must judge. It returns nil if the tableau is right.
func (t *Task) Check(tree *Branch) []Fault {
	head := t.headOf(tree)
	notGiven := Fault{Kind: fault.NotGiven, Branch: tree, Formulas: [][]formula.Signed{t.Root}}
	if head.length < len(tree.Lines) {
		notGiven.Line = tree.Lines[head.length]
	}
	late := t.lateLines(tree, head)
	if len(late) < len(head.missing) {
		return []Fault{notGiven}
	}
	c := t.newChecker(tree, head, late)
	faults := c.checkBranch(tree, head.length)
	if c.isOutOfWork() { // Comparisons were skipped, so a line that seemed wrong may be right.
		return []Fault{{Kind: fault.TooLarge, Branch: tree}}
	}
	if faults == nil {
		faults = c.checkSettled(head.length)
	} else if slices.ContainsFunc(late, faults[0].isAtOrAbove) { // The tree goes wrong before it has all that is given.
		return []Fault{notGiven}
	}
	if slices.ContainsFunc(faults, func(f Fault) bool { return !f.Kind.IsDoubt() }) {
		return faults
	}
	return slices.Concat(c.doubts, faults)
}

// newChecker returns a checker at the top of a tree. The given formulas that are written late are on its path from the
// start. Their lines then follow as repetitions, and none of their constants can pass for new.
func (t *Task) newChecker(tree *Branch, h head, late []Fault) *checker {
	c := &checker{task: t, tree: tree, doubts: late}
	c.steps, c.onPath, c.finished = map[*Line]*step{}, map[key][]*step{}, map[*Branch]bool{}
	tree.Walk(func(b *Branch) {
		for _, l := range b.Lines {
			c.steps[l] = t.newStep(l)
		}
	})
	for _, l := range h.aside {
		c.steps[l].setAside()
	}
	for _, f := range late {
		c.push(t.newStep(f.Line))
	}
	return c
}

// checkBranch returns the faults of b and of the branches under it. The parameter given is the number of lines at the
// top of b that need no source.
func (c *checker) checkBranch(b *Branch, given int) []Fault {
	defer c.backtrack(len(c.path))
	for i, l := range b.Lines {
		s := c.steps[l]
		if i >= given && !c.follows(s) {
			return []Fault{c.diagnose(s, b)}
		}
		if i >= given && c.task.MayStop {
			c.noteProgress(s)
		}
		if c.doubts == nil {
			c.doubts = c.doubtsAbout(s, b, i < given)
		}
		c.push(s)
	}
	if b.End == tableau.Inner {
		c.noteFork(b)
		return c.checkFork(b)
	}
	return c.checkLeaf(b)
}

// doubtsAbout returns what the teacher must judge in s, which is a line of b without a mistake.
func (c *checker) doubtsAbout(s *step, b *Branch, isGiven bool) []Fault {
	if other := c.numbered(s.line.Number); other != nil && other.line != s.line {
		return []Fault{{Kind: fault.RepeatedNumber, Line: s.line, Branch: b}}
	}
	if isGiven || !c.task.Rules.FirstOrder {
		return nil
	}
	// Some books take a free variable as the new name of an instance, and others forbid it.
	if variable := c.newFreeVariable(s); variable != nil {
		return []Fault{{Kind: fault.VariableAsName, Line: s.line, Branch: b, Text: variable.String()}}
	}
	return nil
}

// push puts s at the end of the path.
func (c *checker) push(s *step) {
	c.path = append(c.path, s)
	c.onPath[s.key] = append(c.onPath[s.key], s)
}

// backtrack shortens the path to length lines.
func (c *checker) backtrack(length int) {
	for _, s := range c.path[length:] {
		c.onPath[s.key] = c.onPath[s.key][:len(c.onPath[s.key])-1]
	}
	c.path = c.path[:length]
}

// numbered returns the first line of the path that has the number, or nil.
func (c *checker) numbered(number int) *step {
	for _, s := range c.path {
		if s.line.Number == number {
			return s
		}
	}
	return nil
}

// follows reports whether s may be written at the end of the path.
//
// A line may have several explanations, and any one will do. Under T p ∧ q and a fork for T p ∨ r, the line T p is both
// a stacked result and a side of the fork. The order of the tests matters: isSplitResult commits a fork to the readings
// that give the line, so it must not see a line that is a stacked result or a repetition anyway.
func (c *checker) follows(s *step) bool {
	if c.isStackedResult(s) || c.isRepetition(s) {
		return true
	}
	return c.isSplitResult(s) || c.followsInFirstOrder(s) || c.isRewriting(s)
}

// isStackedResult reports whether s is a result of an α formula on the path.
func (c *checker) isStackedResult(s *step) bool {
	for _, source := range c.path {
		for _, e := range source.expansions {
			if e.stacks() && s.mayCite(source) && e.gives(s.key) {
				return true
			}
		}
	}
	return false
}

// isRepetition reports whether s repeats a line of the path. It may cite that line, or the line which that line cites.
// In an unsigned tableau, F a has the key of ¬a, but to write one under the other is the shortcut Signs.
func (c *checker) isRepetition(s *step) bool {
	return slices.ContainsFunc(c.onPath[s.key], func(earlier *step) bool {
		isWrittenAlike := earlier.line.Sign == s.line.Sign || c.task.allows(Signs)
		isCitedRightly := s.mayCite(earlier) || s.line.By == earlier.line.By
		return !earlier.isAside && isWrittenAlike && isCitedRightly
	})
}
