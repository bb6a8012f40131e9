package mark

import (
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
)

// judgeNormalForm judges the student's normal form under each of its readings.
func (m *marker) judgeNormalForm() half {
	readings := m.reader.NormalForm()
	if !readings.IsWritten() {
		return half{grade: Missing}
	}
	shown, faults := weigh(m, readings, func(f *formula.Formula) (*formula.Formula, []Fault) {
		return f, m.judgeFormula(f)
	})
	m.result.Formula = shown
	return graded(faults)
}

// judgeFormula accepts any formula f that has the shape which is asked for and is equivalent to the given formula.
func (m *marker) judgeFormula(f *formula.Formula) []Fault {
	if _, isNormal := m.task.Terms(f); !isNormal {
		return []Fault{{Kind: fault.NotNormal, Text: m.task.Key}}
	}
	given := m.question.Problem.Formulas[0].Formula
	model, differ := satisfy([]formula.Signed{{Sign: false, Formula: formula.Join(formula.Iff, f, given)}})
	switch {
	case differ == no:
		return nil
	case differ == unsure:
		return tooLarge()
	case m.question.Translate && m.reader.HasUnknownName(f):
		return []Fault{{Kind: fault.OwnFormulas}}
	}
	return []Fault{{Kind: fault.NotEquivalent, Formulas: [][]formula.Signed{model}}}
}
