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
	problem := tableau.Problem{Task: tableau.TaskSatisfiable, Formulas: first.Problem().Formulas}
	second, err = tableau.Expand(problem, first.Settings())
	switch {
	case err != nil:
		return "", nil, err
	case second.Verdict() == tableau.Satisfiable:
		return task.Contingent, second, nil
	}
	return task.Contradiction, second, nil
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
