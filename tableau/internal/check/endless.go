package check

import (
	"maps"
	"slices"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
)

// A first-order tree may go on for ever. If the task lets it stop, it has gone far enough once it has Task.EnoughSteps
// steps, or once a branch ends in ⋮ under a loop. A loop is a γ formula that is used again for a name to which its own
// earlier use has led:
//
//	line 1    T ∀x∃y Rxy
//	line 2    T ∃y Ray      line 1 is used for a
//	line 3    T Rab         this brings in b, and goes back to that use of line 1
//	line 4    T ∃y Rby      line 1 is used for b, which is a loop
//	          ⋮
//
// A step is one use of a rule that adds something to its branch. So the two results of an α formula are one step, and a
// repeated line or t = t is none.

// progress is how far a tree has got.
type progress struct {
	steps     int
	showsLoop bool // a branch without a clash ends in ⋮ under a loop
}

// history is how a line came about.
type history struct {
	expansion *expansion    // the expansion that gave the line, if one did
	causes    map[key]bool  // the γ formulas whose uses have led to the line
	chosen    *formula.Term // the term that the student was free to choose, if the line is an instance of a γ formula
	isLoop    bool
}

func (h history) isChosen(term *formula.Term) bool { return h.chosen != nil && h.chosen.Equal(term) }

// Steps counts the steps of a tree that begins with the task's formulas, for a task that lets the tree stop.
func (t *Task) Steps(tree *Branch) int {
	head := t.headOf(tree)
	c := t.newChecker(tree, head, nil)
	c.checkBranch(tree, head.length)
	return c.progress.steps
}

// goesFarEnough reports whether the tree may stop where it does.
func (c *checker) goesFarEnough() bool {
	return c.task.MayStop && (c.progress.showsLoop || c.progress.steps >= max(c.task.EnoughSteps, 1))
}

// noteFork counts the fork at the end of b as a step, unless one of its branches adds nothing.
func (c *checker) noteFork(b *Branch) {
	addsNothing := func(below *Branch) bool {
		return !slices.ContainsFunc(below.Lines, func(l *Line) bool { return len(c.onPath[c.steps[l].key]) == 0 })
	}
	if !slices.ContainsFunc(b.Branches, addsNothing) {
		c.progress.steps++
	}
}

// noteDots records that the path ends in ⋮.
func (c *checker) noteDots() {
	if slices.ContainsFunc(c.path, func(s *step) bool { return s.history.isLoop }) {
		c.progress.showsLoop = true
	}
}

// noteProgress finds the history of s, which follows from the path, and counts the step that s begins. It passes over
// the citation of s, so that a tree has the same number of steps with and without its citations.
func (c *checker) noteProgress(s *step) {
	s.history = history{causes: map[key]bool{}}
	if earlier := c.onPath[s.key]; len(earlier) > 0 {
		s.history.causes = earlier[0].history.causes
		return
	}
	for _, source := range slices.Backward(c.path) {
		if c.noteResult(source, s) || c.noteInstance(source, s) {
			return
		}
	}
	for _, source := range c.path {
		if c.isSubstitution(source, s) || c.rewrites(source, s) {
			s.history.causes = source.history.causes
			c.progress.steps++
			return
		}
	}
}

// noteResult notes the history of s and reports true if s is a result of an expansion of source.
func (c *checker) noteResult(source, s *step) bool {
	for _, e := range source.expansions {
		if !e.gives(s.key) || c.lacksFork(e, s) {
			continue
		}
		isBegun := slices.ContainsFunc(c.path, func(above *step) bool { return above.history.expansion == e })
		if e.stacks() && !isBegun {
			c.progress.steps++
		}
		s.history.expansion, s.history.causes = e, source.history.causes
		return true
	}
	return false
}

// noteInstance notes the history of s and reports true if s is an instance of source.
func (c *checker) noteInstance(source, s *step) bool {
	if !c.isInstance(source, s) {
		return false
	}
	terms := []*formula.Term{c.instanceTerm(source, s)}
	if terms[0] == nil {
		terms = c.skippedTerms(source, s)
	}
	c.progress.steps++
	h := &s.history
	maps.Copy(h.causes, source.history.causes)
	if !c.task.Rules.TakesAnyTerm(source.normal) || terms == nil {
		return true
	}
	h.chosen = terms[0]
	for _, term := range terms {
		if first := c.firstWith(term); first != nil && !first.history.isChosen(term) {
			h.isLoop = h.isLoop || first.history.causes[source.key]
			maps.Copy(h.causes, first.history.causes)
		}
	}
	h.causes[source.key] = true
	return true
}

// whyTooShort returns the doubt about a tree that stops at leaf before it has gone far enough. It names the first given
// formula that is not a literal and from which no line comes, if there is one. The parameter given is the length of the
// tree's head.
func (c *checker) whyTooShort(given int, leaf *Branch) Fault {
	var derived []*step
	c.tree.Walk(func(b *Branch) {
		for i, l := range b.Lines {
			if b != c.tree || i >= given {
				derived = append(derived, c.steps[l])
			}
		}
	})
	for _, l := range c.tree.Lines[:given] {
		source := c.steps[l]
		comesFromSource := func(s *step) bool {
			isResult := source.expansionGiving(s.key) != nil
			isInstance := c.instanceTerm(source, s) != nil || c.skippedTerms(source, s) != nil
			return isResult || isInstance || c.rewrites(source, s)
		}
		isLiteral := Core(l.Formula).IsAtom()
		if !isLiteral && !source.isAside && !slices.ContainsFunc(derived, comesFromSource) {
			return Fault{Kind: fault.UnusedGiven, Line: l, Branch: c.tree}
		}
	}
	return Fault{Kind: fault.StopsEarly, Branch: leaf}
}
