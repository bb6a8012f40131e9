package handin

import (
	"slices"
	"strings"

	"tableaux/tableau/internal/fault"
	"tableaux/tableau/internal/truth"
)

// Table is the truth values that a student wrote for a truth table.
type Table struct {
	Text string // all of them on one line
	// Columns has a column for each given formula, with its rows in the order of the key. It is nil if values are left
	// blank, or if there are too many or too few.
	Columns [][]bool
}

// blank stands for a value that the student has left out.
const blank = "?"

// Table reads the truth values under the key values. They are most likely in the order of the key, column by column.
// But a typed hand-in does not show its rows, so the other readings have them row by row, or with the rows in the order
// of another book.
func (r *Reader) Table() (table Readings[Table]) {
	v := r.answer.values["values"]
	text, signs := v.line(), r.notation.symbols.Signs
	if text == "" {
		return table
	}
	letters := r.question.Tableaux[0].Trace.Letters()
	if _, ok := readTruthValues(strings.ReplaceAll(text, blank, ""), signs); !ok {
		return Readings[Table]{Unread: unreadable(text)}
	}
	if len(letters) > truth.MaxLetters {
		return Readings[Table]{Unread: &Doubt{Kind: fault.TooLarge}}
	}
	rowCount, formulaCount := 1<<len(letters), len(r.question.Tabulated())
	columns := cutValues(v.texts(), signs, rowCount)
	if columns != nil && len(columns) != formulaCount {
		return Readings[Table]{Unread: &Doubt{Kind: fault.OtherColumns, Text: text}}
	}
	table.add(Table{text, columns})

	layouts := [][][]bool{columns}
	if rows := cutValues(v.texts(), signs, formulaCount); formulaCount > 1 && len(rows) == rowCount {
		layouts = append(layouts, transposed(rows))
	}
	for _, layout := range layouts {
		for _, order := range rowOrders(letters) {
			other := reordered(layout, order)
			isRead := func(known Reading[Table]) bool { return slices.EqualFunc(known.Value.Columns, other, slices.Equal) }
			if other != nil && !slices.ContainsFunc(table.All, isRead) {
				table.addDoubtful(Table{text, other}, fault.ValueOrder, text)
			}
		}
	}
	return table
}

// cutValues cuts the items of a student's list into runs of length values. Each item must be one value or whole runs.
// For runs of two, [TF, FF], [TFFF] and [T, F, F, F] all do, and [TFF, F] does not. It returns nil if the values do not
// fit, or if one is left blank.
func cutValues(items []string, signs [2]string, length int) [][]bool {
	if length == 0 {
		return nil
	}
	var all []bool
	for _, item := range items {
		values, ok := readTruthValues(item, signs)
		if !ok || len(values)%length != 0 && len(values) > 1 {
			return nil
		}
		all = append(all, values...)
	}
	if len(all)%length != 0 {
		return nil
	}
	return slices.Collect(slices.Chunk(all, length))
}

func transposed(rows [][]bool) [][]bool {
	columns := make([][]bool, len(rows[0]))
	for _, row := range rows {
		for i, value := range row {
			columns[i] = append(columns[i], value)
		}
	}
	return columns
}

// rowOrders returns the orders in which books list the rows of a table. The letters are in the order of the key or of
// the alphabet, and the rows run either way. An order has, for each row of the key, the index of that row in the book.
// For the letters q, p the orders are [0 1 2 3], [3 2 1 0], [0 2 1 3] and [3 1 2 0].
func rowOrders(letters []string) (orders [][]int) {
	last := len(letters) - 1
	for _, theirs := range [][]string{letters, slices.Sorted(slices.Values(letters))} {
		order := make([]int, 1<<len(letters))
		for row := range order {
			for i, name := range letters { // Each letter is one bit of a row's index, and the first is the highest.
				order[row] |= row >> (last - i) & 1 << (last - slices.Index(theirs, name))
			}
		}
		backward := slices.Clone(order)
		slices.Reverse(backward)
		orders = append(orders, order, backward)
	}
	return orders
}

// reordered returns columns whose rows are in one of the rowOrders, with their rows in the order of the key.
func reordered(columns [][]bool, order []int) (all [][]bool) {
	for _, column := range columns {
		var values []bool
		for _, row := range order {
			values = append(values, column[row])
		}
		all = append(all, values)
	}
	return all
}

// readTruthValues reads truth values in upper or lower case, with or without separators, as in "TFtt" or "1, 0". At
// each place the longest spelling wins, so "true" is one value. Among equally long ones the sheet's own signs win.
func readTruthValues(text string, signs [2]string) (values []bool, ok bool) {
	spellings := []string{signs[0], signs[1], "true", "false", "T", "F", "1", "0", "⊤", "⊥"} // true and false in turn
	const separators = " ,;/|\n"
	for text = strings.TrimLeft(text, separators); text != ""; text = strings.TrimLeft(text, separators) {
		longest := -1
		for i, spelling := range spellings {
			begins := len(text) >= len(spelling) && strings.EqualFold(text[:len(spelling)], spelling)
			if begins && (longest < 0 || len(spelling) > len(spellings[longest])) {
				longest = i
			}
		}
		if longest < 0 {
			return nil, false
		}
		values = append(values, longest%2 == 0)
		text = text[len(spellings[longest]):]
	}
	return values, true
}
