package mark

import (
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
	"tableaux/tableau/internal/handin"
)

// judgeTable judges a truth table. If the student had to translate first, a table that is not the key's may still be
// right for their own formulas or their own order of letters, so it goes to the teacher.
func (m *marker) judgeTable(readings handin.Readings[handin.Table]) []Fault {
	shown, faults := weigh(m, readings, func(table handin.Table) ([][]bool, []Fault) {
		return table.Columns, m.compareColumns(table)
	})
	m.result.Values = shown
	if faults != nil && m.question.Translate {
		return []Fault{{Kind: fault.OwnFormulas}}
	}
	return faults
}

// compareColumns checks the column of each given formula, and names the first wrong value in each column.
func (m *marker) compareColumns(table handin.Table) []Fault {
	letters := m.question.Tableaux[0].Trace.Letters()
	rows, formulas := m.question.Interpretations(letters), m.question.Tabulated()
	if table.Columns == nil {
		return []Fault{{Kind: fault.ValueCount, Numbers: []int{len(rows)}, Text: clipped(table.Text)}}
	}
	var faults []Fault
	for i, column := range table.Columns {
		for j, row := range rows {
			if column[j] != formulas[i].Eval(row) {
				claimed := formula.Signed{Sign: column[j], Formula: formulas[i]}
				shown := [][]formula.Signed{literalsOf(row, letters), {claimed}}
				faults = append(faults, Fault{Kind: fault.WrongValue, Formulas: shown})
				break
			}
		}
	}
	return faults
}

// literalsOf returns an interpretation as one literal for each of the letters.
func literalsOf(values map[string]bool, letters []string) []formula.Signed {
	var literals []formula.Signed
	for _, name := range letters {
		literals = append(literals, formula.Signed{Sign: values[name], Formula: formula.Var(name)})
	}
	return literals
}
