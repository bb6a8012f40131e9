package generate

import "tableaux/tableau"

// Classify is the task of telling tautologies, contradictions and contingent formulas apart.
// The engine does not know it: it is TaskValid, and then if need be TaskSatisfiable.
const Classify tableau.Task = "classify"

// The verdicts of Classify.
const (
	Tautology     tableau.Verdict = "tautology"
	Contradiction tableau.Verdict = "contradiction"
	Contingent    tableau.Verdict = "contingent"
)

// Classes lists the verdicts of Classify.
var Classes = []tableau.Verdict{Tautology, Contradiction, Contingent}

// Class classifies the formula of a tableau for F a. Unless that is closed, it also returns the tableau for T a.
func Class(first *tableau.Trace) (class tableau.Verdict, second *tableau.Trace, err error) {
	if first.Verdict() == tableau.Valid {
		return Tautology, nil, nil
	}
	problem := tableau.Problem{Task: tableau.TaskSatisfiable, Formulas: first.Problem().Formulas}
	second, err = tableau.Expand(problem, first.Settings())
	switch {
	case err != nil:
		return "", nil, err
	case second.Verdict() == tableau.Satisfiable:
		return Contingent, second, nil
	}
	return Contradiction, second, nil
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
