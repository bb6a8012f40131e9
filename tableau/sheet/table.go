package sheet

import (
	"slices"

	"tableaux/tableau/formula"
)

// AsksForTable reports whether the exercise is to be answered by a truth table, and not by a tableau.
func (e *Exercise) AsksForTable() bool { return e.Task() != "" && slices.Equal(e.Forms, []Form{Table}) }

// Interpretations returns the rows of a truth table over some letters, in the order that the exercise sets.
// The caller must bound the letters, since each one doubles the rows.
func (e *Exercise) Interpretations(letters []string) []map[string]bool {
	rows := make([]map[string]bool, 1<<len(letters))
	for i := range rows {
		rows[i] = map[string]bool{}
		for j, name := range letters {
			isSecondHalf := i>>(len(letters)-1-j)&1 == 1
			rows[i][name] = isSecondHalf == e.falseFirst
		}
	}
	return rows
}

// Tabulated returns the formulas whose values a truth table has. They are the given ones as they are printed, so
// that F a is ¬a where there are no signs.
func (e *Exercise) Tabulated() []*formula.Formula {
	formulas := make([]*formula.Formula, len(e.Problem.Formulas))
	for i, s := range e.Problem.Formulas {
		formulas[i] = s.Formula
		if e.Settings.Unsigned && e.ShowsSign(s) {
			formulas[i] = s.Unsigned()
		}
	}
	return formulas
}
