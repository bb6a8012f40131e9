package mark

import "tableaux/tableau/formula"

// markNormalForm accepts any formula that has the shape which is asked for and is equivalent to the given one.
func (m *marker) markNormalForm() {
	reading := m.dialect.ParseList(m.formula, formula.Bare)
	if reading.Errors != nil || len(reading.Items) != 1 {
		m.fault(Fault{Kind: notAFormula, Text: clipped(m.formula)})
		return
	}
	m.Formula = reading.Items[0].Formula
	_, isNormal := m.task.Terms(m.Formula)
	if !isNormal {
		m.fault(Fault{Kind: notNormal, Text: m.task.Key})
		return
	}
	given := m.Question.Problem.Formulas[0].Formula
	model, differ, decided := satisfy([]formula.Signed{{Formula: formula.Join(formula.Iff, m.Formula, given)}})
	switch {
	case !decided:
		m.fault(Fault{Kind: tooLarge})
	case differ:
		m.fault(Fault{Kind: notEquivalent, Formulas: [][]formula.Signed{model}})
	}
}
