package task

import (
	"tableaux/tableau"
	"tableaux/tableau/formula"
)

// Root is what one tableau of an exercise begins with.
type Root struct {
	// Given has the formulas as the question has them, with the signs that the task gives them.
	Given []formula.Signed
	// Start has them as the tableau holds them, which is after any rewriting to ¬ and ∧.
	Start []formula.Signed
}

// Roots returns the root of each tableau that an exercise could need, given its first tableau.
// They follow from the question alone, and so give no answer away.
func (t Task) Roots(first *tableau.Trace) []Root {
	given, _ := first.Problem().Root() // Expand has checked the problem
	root := Root{Given: given, Start: first.Root().Added()}
	if !t.BothSigns {
		return []Root{root}
	}
	opposite := func(s formula.Signed) formula.Signed { return formula.Signed{Sign: !s.Sign, Formula: s.Formula} }
	return []Root{root, {
		Given: []formula.Signed{opposite(given[0])},
		Start: []formula.Signed{first.Settings().Normal(opposite(root.Start[0]))},
	}}
}
