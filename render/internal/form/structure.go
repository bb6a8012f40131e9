package form

import (
	"maps"
	"slices"
	"strconv"

	"tableaux/render/internal/rich"
	"tableaux/tableau/formula"
)

const (
	// maxEntries is the most tuples of a predicate that are printed. A function's table has at most maxTableRows rows.
	maxEntries   = 100
	maxTableRows = 30
	// mostEquations is the most values of a function that are written as equations. More stand in a table.
	mostEquations = 6
)

// StructureRow is one line of a structure: the key of its label in a language file, and its values.
type StructureRow struct {
	Label  string
	Values []rich.Text
	Tables []FunctionTable // they follow the Values
	Cuts   []Cut           // the functions and predicates of the row that are not shown whole
}

// FunctionTable has the values of a function, with a column for each last argument and a row for each tuple of the
// other arguments. For addition on two objects it is
//
//	f | 1 2
//	--+----
//	1 | 1 2
//	2 | 2 1
type FunctionTable struct {
	Heads []rich.Text
	Rows  [][]rich.Text // the first cell of each is its head
}

// Cut says how many of the entries of a function or a predicate are shown.
type Cut struct {
	Name       rich.Text
	Shown, All int
}

func object(n int) rich.Text { return rich.Of(rich.Symbol, rich.Number(n)[0].Text) }

// objects writes objects with commas between them, as in 1,2.
func objects(row []int) rich.Text {
	var texts []rich.Text
	for _, n := range row {
		texts = append(texts, object(n))
	}
	return rich.Join(texts, rich.Of(rich.Symbol, ","))
}

// Structure writes a structure as books do: its domain, names, functions and extensions.
// The sentence letters among its predicates get their truth values.
func (n Notation) Structure(s *formula.Structure, letters []string) []StructureRow {
	domain, names := StructureRow{Label: "domain"}, StructureRow{Label: "names"}
	functions, extensions, values := StructureRow{Label: "functions"}, StructureRow{Label: "extensions"}, StructureRow{Label: "letters"}
	domain.Values = []rich.Text{Set(firstObjects(s.Size))}
	for _, name := range slices.Sorted(maps.Keys(s.Constants)) {
		names.Values = append(names.Values, rich.Concat(Term(formula.NewTerm(name)), rich.Of(rich.Relation, "↦"), object(s.Constants[name])))
	}
	for _, name := range slices.Sorted(maps.Keys(s.Functions)) {
		functions.addFunction(name, s.Functions[name], s.Size)
	}
	for _, name := range slices.Sorted(maps.Keys(s.Predicates)) {
		if slices.Contains(letters, name) {
			values.Values = append(values.Values, Equation(Letter(name), n.Value(len(s.Predicates[name]) > 0)))
		} else {
			extensions.addExtension(writeName(nil, name), s.Predicates[name])
		}
	}
	rows := []StructureRow{domain, names, functions, extensions, values}
	return slices.DeleteFunc(rows, func(row StructureRow) bool { return row.Values == nil && row.Tables == nil })
}

func firstObjects(count int) []rich.Text {
	var texts []rich.Text
	for i := range count {
		texts = append(texts, object(i+1))
	}
	return texts
}

// addFunction adds a function on a domain of the given size. Each of its entries is the arguments and then the value.
func (r *StructureRow) addFunction(function string, entries [][]int, size int) {
	name := writeName(nil, function)
	sorted := slices.SortedFunc(slices.Values(entries), slices.Compare)
	if len(entries) <= mostEquations || !isTotal(sorted, size) {
		for _, entry := range entries {
			last := len(entry) - 1
			r.Values = append(r.Values, Equation(applied(function, entry[:last]), object(entry[last])))
		}
		return
	}
	last := len(entries[0]) - 1
	if shown := maxTableRows * size; len(sorted) > shown {
		r.Cuts = append(r.Cuts, Cut{name, shown, len(sorted)})
		sorted = sorted[:shown]
	}
	corner, x := name, Letter("x")
	if last == 1 { // A function of one argument has a single row, f(x), under the values of x.
		corner = x
	}
	table := FunctionTable{Heads: append([]rich.Text{corner}, firstObjects(size)...)}
	for row := range slices.Chunk(sorted, size) {
		cells := []rich.Text{objects(row[0][:last-1])}
		if last == 1 {
			cells[0] = rich.Concat(name, enclose("(", []rich.Text{x}, ")"))
		}
		for _, entry := range row {
			cells = append(cells, object(entry[last]))
		}
		table.Rows = append(table.Rows, cells)
	}
	r.Tables = append(r.Tables, table)
}

// applied writes a function with objects as its arguments, as in f(1,2) or 1 + 2.
func applied(function string, args []int) rich.Text {
	terms := make([]*formula.Term, len(args))
	for i, arg := range args {
		terms[i] = formula.NewTerm(strconv.Itoa(arg))
	}
	return Term(formula.NewTerm(function, terms...))
}

// isTotal reports whether sorted entries give exactly one value for each tuple of arguments. A student's function may not.
func isTotal(entries [][]int, size int) bool {
	args := slices.Repeat([]int{1}, len(entries[0])-1)
	for i, entry := range entries {
		if !slices.Equal(entry[:len(entry)-1], args) {
			return false
		}
		// Count the arguments up like an odometer.
		place := len(args) - 1
		for ; place >= 0 && args[place] == size; place-- {
			args[place] = 1
		}
		if place < 0 {
			return i == len(entries)-1
		}
		args[place]++
	}
	return false
}

func tuple(row []int) rich.Text {
	return rich.Concat(rich.Of(rich.Bracket, "⟨"), objects(row), rich.Of(rich.Bracket, "⟩"))
}

// addExtension adds a predicate with the set of the objects or tuples of which it holds.
func (r *StructureRow) addExtension(name rich.Text, rows [][]int) {
	var members []rich.Text
	for _, row := range rows[:min(len(rows), maxEntries)] {
		if len(row) == 1 {
			members = append(members, object(row[0]))
		} else {
			members = append(members, tuple(row))
		}
	}
	if len(rows) > maxEntries {
		members = append(members, ellipsis)
		r.Cuts = append(r.Cuts, Cut{name, maxEntries, len(rows)})
	}
	set := emptySet
	if members != nil {
		set = Set(members)
	}
	r.Values = append(r.Values, Equation(name, set))
}
