package generate

import (
	"tableaux/tableau"
	"tableaux/tableau/task"
)

// Classify is the task of telling tautologies, contradictions and contingent formulas apart.
// The engine does not know it: it is TaskValid, and then if need be TaskSatisfiable.
const Classify tableau.Task = "classify"

// classes lists the verdicts of Classify. What a seed gives depends on their order.
var classes = []tableau.Verdict{task.Tautology, task.Contradiction, task.Contingent}

// Class returns the verdict on the formula of a tableau for F a. Unless that tableau is closed, it also makes and
// returns the one for T a.
func Class(first *tableau.Trace) (class tableau.Verdict, second *tableau.Trace, err error) {
	if first.Verdict() == tableau.Valid {
		return task.Tautology, nil, nil
	}
	second, err = first.Like(SecondProblem(first))
	if err != nil {
		return "", nil, err
	}
	return ClassBy(second), second, nil
}

// SecondProblem returns the problem of T a, given the tableau of F a.
func SecondProblem(first *tableau.Trace) tableau.Problem {
	return tableau.Problem{Task: tableau.TaskSatisfiable, Formulas: first.Problem().Formulas}
}

// ClassBy returns the verdict on a formula that can be false, given the tableau of T a.
func ClassBy(second *tableau.Trace) tableau.Verdict {
	if second.IsClosed() {
		return task.Contradiction
	}
	return task.Contingent
}

// effort is how much work an exercise is.
type effort struct{ steps, branches int }

// effortOf measures a tableau, and for a classification both. It fails if the second is past the limits.
func effortOf(t *tableau.Trace, classify bool) (e effort, ok bool) {
	e = effort{t.Steps(), branchesOf(t.Root())}
	if !classify {
		return e, true
	}
	_, second, err := Class(t)
	if second != nil {
		e.steps += second.Steps()
		e.branches += branchesOf(second.Root())
	}
	return e, err == nil
}

func branchesOf(n tableau.Node) int {
	branches := 0
	for _, child := range n.Children() {
		branches += branchesOf(child)
	}
	return max(branches, 1)
}
