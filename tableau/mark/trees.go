package mark

import (
	"slices"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/check"
	"tableaux/tableau/internal/fault"
	"tableaux/tableau/task"
)

// An answer may have several trees. Each tree is checked against the goal that it begins with (tree.go), and this file
// judges what the trees show together.
//
// A question has one goal for each of its roots. Only a classification has two roots, F a and T a. An equivalence of a
// and b has four further goals, since a student may test it one direction at a time:
//
//	0        F a ↔ b                   the question's own root
//	1, 2     T a, F b    F a → b       the direction from a to b, as an argument or as a conditional
//	3, 4     T b, F a    F b → a       the direction from b to a

// goalsPerDirection is the number of goals for each direction of an equivalence.
const goalsPerDirection = 2

// shownByTrees is what the student's trees show, whether or not they are right.
type shownByTrees struct {
	verdict string // by the ends that the student has marked; "" if they give none
	origin  origin
}

// judgeTrees returns the faults of each tree in turn, and then those of the trees together.
func (m *marker) judgeTrees() ([]Fault, shownByTrees) {
	own := m.rootGoals()
	directions := m.directionGoals(own[0])
	if m.reader.TreeCount() > max(len(own), len(directions)/goalsPerDirection) {
		return []Fault{{Kind: fault.AnsweredTwice}}, shownByTrees{}
	}
	goals := slices.Concat(own, directions)
	trees := m.checkTrees(goals, len(own))

	ends := make([]tableau.Status, len(goals))
	usesDirections := false
	for _, tree := range trees {
		if tree.root != nil {
			ends[tree.goal] = tree.end(goals[tree.goal])
			usesDirections = usesDirections || tree.goal >= len(own)
		}
	}
	ownEnds, directionEnds := ends[:len(own)], ends[len(own):]
	hasSpareTree := !usesDirections && len(trees) > len(own)

	// One open direction refutes an equivalence, and one closed tree classifies a formula. The other tree may then stop
	// anywhere.
	isSettled := !hasSpareTree && slices.Contains(ownEnds, tableau.Closed)
	if usesDirections {
		isSettled = slices.Contains(directionEnds, tableau.Open)
	}
	faults := faultsOf(trees, isSettled)

	if usesDirections {
		if end := endOfDirections(directionEnds); end != noEnd {
			ownEnds[0] = end
		} else if faults == nil {
			faults = []Fault{{Kind: fault.OneDirection}}
		}
		if !m.question.AcceptsShortcuts {
			faults = append(faults, Fault{Kind: fault.TwoTreesShortcut})
		}
	}
	if hasSpareTree {
		faults = append(faults, Fault{Kind: fault.AnsweredTwice})
	}
	verdict := m.question.VerdictOf(ownEnds...)
	if m.task.BothSigns && faults == nil && verdict == "" {
		faults = []Fault{{Kind: fault.OneSign}}
	}
	return faults, shownByTrees{verdict, m.originOf(trees, goals)}
}

// checkTrees checks each tree of the answer, and puts those that can be read into the result. The first ownCount goals
// are the question's own roots.
func (m *marker) checkTrees(goals []*check.Task, ownCount int) []checkedTree {
	var trees []checkedTree
	choice := goalChoice{goals: goals}
	for i := range m.reader.TreeCount() {
		choice.fallback = min(i, ownCount-1)
		tree := m.checkTree(m.reader.Tree(i), choice)
		trees = append(trees, tree)
		if tree.root != nil {
			choice.taken = append(choice.taken, tree.goal)
			m.result.Trees = append(m.result.Trees, Tree{tree.root, tree.givenLines})
		}
	}
	return trees
}

// unfinishedKinds are the faults which say only that a tree has not been taken to its end.
var unfinishedKinds = []fault.Kind{fault.Unsettled, fault.Unmarked, fault.StopsEarly, fault.UnusedGiven}

// faultsOf lists the faults of the trees. If the question is settled, an unfinished branch is no fault.
func faultsOf(trees []checkedTree, isSettled bool) []Fault {
	var faults []Fault
	for _, tree := range trees {
		for _, f := range tree.faults {
			if !isSettled || !slices.Contains(unfinishedKinds, f.Kind) {
				faults = append(faults, f)
			}
		}
	}
	return faults
}

// endOfDirections returns the end that one tableau for the whole equivalence would have, given the ends of the trees
// for its directions. That is Open if either direction is open, Closed if both are closed, and otherwise noEnd.
func endOfDirections(ends []tableau.Status) tableau.Status {
	forth, back := ends[:goalsPerDirection], ends[goalsPerDirection:]
	switch {
	case slices.Contains(ends, tableau.Open):
		return tableau.Open
	case slices.Contains(forth, tableau.Closed) && slices.Contains(back, tableau.Closed):
		return tableau.Closed
	}
	return noEnd
}

// originOf says whether the trees were written for this question. One tree that begins with its goal is enough.
func (m *marker) originOf(trees []checkedTree, goals []*check.Task) origin {
	found := unknownOrigin
	for _, tree := range trees {
		switch {
		case tree.beginsGoal:
			return thisQuestion
		case tree.root != nil && m.beginsWithOtherFormulas(tree.root, goals[tree.goal]):
			found = otherQuestion
		}
	}
	return found
}

// rootGoals returns a goal for each root of the question.
func (m *marker) rootGoals() []*check.Task {
	var goals []*check.Task
	for i, root := range m.question.Roots() {
		goal := &check.Task{
			Rules:     m.question.Settings,
			Root:      root.Given,
			Chains:    m.question.Symbols().TypedBrackets,
			FinishAll: m.task.Answer != task.OneModel,
			StandsFor: m.standIns.atLeast(unsure),
			MayStop:   i < len(m.question.Tableaux) && isCutShort(m.question.Tableaux[i].Trace),
		}
		goal.Rules.FlipQuantifiers = false // The checker accepts either rule for a negated quantifier.
		if goal.Rules.NotAnd {
			goal.Aside, goal.Root = root.Given, root.Start
		}
		if goal.MayStop {
			goal.EnoughSteps = goal.Steps(asWritten(m.question.Tableaux[i].Trace.Root()))
		}
		goals = append(goals, goal)
	}
	return goals
}

// asWritten returns the key's tree from the node n down as a student would write it, so that the steps of both are
// counted alike. It has no numbers and no ends.
func asWritten(n tableau.Node) *Branch {
	b := &Branch{End: tableau.Unfinished}
	for _, s := range n.Added() {
		b.Lines = append(b.Lines, &Line{Signed: s})
	}
	for _, child := range n.Children() {
		b.Branches, b.End = append(b.Branches, asWritten(child)), tableau.Inner
	}
	if len(b.Branches) == 1 {
		below := b.Branches[0]
		b.Lines, b.Branches, b.End = append(b.Lines, below.Lines...), below.Branches, below.End
	}
	return b
}

// isCutShort reports whether the key has a tree that neither closes nor has a finished open branch.
func isCutShort(key *tableau.Trace) bool {
	return key.Settings().FirstOrder && !key.IsClosed() && !hasOpenLeaf(key.Root())
}

func hasOpenLeaf(n tableau.Node) bool {
	return n.Status() == tableau.Open || slices.ContainsFunc(n.Children(), hasOpenLeaf)
}

// directionGoals returns the goals for the two directions of an equivalence whose own goal is whole. It returns nil for
// any other question, and for an equivalence that is rewritten with ¬ and ∧.
func (m *marker) directionGoals(whole *check.Task) []*check.Task {
	if m.task.Input != task.Pair || whole.Rules.NotAnd {
		return nil
	}
	a, b := whole.Root[0].Formula.Left(), whole.Root[0].Formula.Right()
	var goals []*check.Task
	for _, pair := range [][2]*formula.Formula{{a, b}, {b, a}} {
		asArgument, asConditional := *whole, *whole
		asArgument.Root = []formula.Signed{{Sign: true, Formula: pair[0]}, {Sign: false, Formula: pair[1]}}
		asConditional.Root = []formula.Signed{{Sign: false, Formula: formula.Join(formula.Implies, pair[0], pair[1])}}
		goals = append(goals, &asArgument, &asConditional)
	}
	return goals
}
