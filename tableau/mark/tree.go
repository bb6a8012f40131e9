package mark

import (
	"slices"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/check"
	"tableaux/tableau/internal/fault"
	"tableaux/tableau/internal/handin"
)

// checkedTree is one of a student's trees, checked against one goal.
type checkedTree struct {
	root       *Branch // nil if the tree cannot be read
	goal       int     // the index of the goal
	beginsGoal bool    // its first lines are the formulas of the goal
	givenLines int     // how many lines at its top are given formulas
	faults     []Fault
}

// noEnd is the end of a tree that is neither closed nor open, and of a goal that has no tree.
const noEnd = tableau.Inner

// end returns Closed, Open or noEnd, by the ends that the student has marked. An unfinished tree without faults counts
// as open if its goal lets it stop.
func (t checkedTree) end(goal *check.Task) tableau.Status {
	switch {
	case t.root.IsClosed():
		return tableau.Closed
	case t.root.Ends(tableau.Open) > 0 || goal.MayStop && t.faults == nil:
		return tableau.Open
	}
	return noEnd
}

// goalChoice chooses the goal that a tree is checked against.
type goalChoice struct {
	goals    []*check.Task
	taken    []int // the indexes of the goals that earlier trees have
	fallback int   // the index for a tree that begins no goal
}

// choose returns the index of a goal that the tree begins, or else the fallback. A goal that it begins without
// shortcuts comes first, and among those a goal that has no tree yet.
func (c goalChoice) choose(root *Branch) (index int, begins bool) {
	for _, shortcuts := range []check.Shortcuts{0, check.AllShortcuts} {
		var begun []int
		for i, goal := range c.goals {
			if goal.With(shortcuts).Begins(root) {
				begun = append(begun, i)
			}
		}
		for _, i := range begun {
			if !slices.Contains(c.taken, i) {
				return i, true
			}
		}
		if begun != nil {
			return begun[0], true
		}
	}
	return c.fallback, false
}

// checkTree checks a tree under each of its readings.
func (m *marker) checkTree(readings handin.Readings[*Branch], choice goalChoice) checkedTree {
	tree, faults := weigh(m, readings, func(root *Branch) (checkedTree, []Fault) {
		tree := m.checkReading(root, choice)
		return tree, tree.faults
	})
	tree.faults = faults
	return tree
}

// checkReading checks one reading of a tree against the goal that it begins.
func (m *marker) checkReading(root *Branch, choice goalChoice) checkedTree {
	tree := checkedTree{root: root}
	tree.goal, tree.beginsGoal = choice.choose(root)
	goal := choice.goals[tree.goal]
	given := goal.Root
	isJoined := false
	if !tree.beginsGoal {
		if joined := joinedGoal(goal, root); joined != nil {
			goal, tree.beginsGoal, isJoined = joined, true, true
		}
	}
	faults := goal.Check(root)
	switch {
	case faults == nil:
	case m.question.AcceptsShortcuts:
		goal = goal.With(check.AllShortcuts)
		faults = goal.Check(root)
	default:
		faults = goal.NameShortcuts(root, faults)
	}
	tree.givenLines = goal.Given(root)

	// The goal lets a formula stand in for a given one even where that is unsure. The teacher must judge the first lines
	// if the tree is right only for that reason or as a joinedGoal, or if a translation groups its premises in another way.
	strict := *goal
	strict.StandsFor = m.standIns.atLeast(yes)
	needsUnsureStandIn := tree.beginsGoal && !slices.ContainsFunc(faults, isMistake) && (isJoined || !strict.Begins(root))
	if needsUnsureStandIn || !tree.beginsGoal && m.standIns.regroupsPremises(root, goal.Root) {
		tree.faults = []Fault{{Kind: fault.UnsureStart, Branch: root, Formulas: [][]formula.Signed{given}}}
	} else {
		tree.faults = faults
	}
	return tree
}

// joinedGoal returns a goal whose root is the first lines of a tree, if these say the formulas of goal in fewer lines.
// Some books test the argument from p and q to r with the one line F (p ∧ q) → r. It returns nil for any other tree.
func joinedGoal(goal *check.Task, root *Branch) *check.Task {
	var lines []formula.Signed
	for _, line := range root.Lines[:min(len(root.Lines), max(len(goal.Root)-1, 0))] {
		lines = append(lines, line.Signed)
		if sameButForDefinitions(conjunction(lines), conjunction(goal.Root)) {
			joined := *goal
			joined.Root = lines
			return &joined
		}
	}
	return nil
}
