package form

import (
	"maps"
	"slices"

	"tableaux/render/internal/rich"
	"tableaux/tableau/formula"
	"tableaux/tableau/mathtext"
)

var firstOrderSymbols = map[formula.Op]string{formula.Forall: "∀", formula.Exists: "∃", formula.Identity: "="}

func bracket(text string) rich.Atom { return rich.Atom{Kind: rich.Bracket, Text: text} }

// Term writes a term, with its arguments in brackets.
func Term(t *formula.Term) rich.Text { return writeApplied(nil, t.Name(), t.Args()) }

func writeApplied(t rich.Text, name string, args []*formula.Term) rich.Text {
	if name[0] >= '0' && name[0] <= '9' {
		t = append(t, rich.Atom{Kind: rich.Symbol, Text: name})
	} else {
		t = letter(t, name)
	}
	before := bracket("(")
	for _, arg := range args {
		t = writeApplied(append(t, before), arg.Name(), arg.Args())
		before = rich.Atom{Kind: rich.Symbol, Text: ","}
	}
	if args != nil {
		t = append(t, bracket(")"))
	}
	return t
}

// writeFirstOrder appends an atom with terms, a negated identity or a quantified formula, in the style that was typed.
func (n Notation) writeFirstOrder(t rich.Text, f *formula.Formula, depth int) rich.Text {
	switch {
	case f.Op() == formula.Identity:
		return writeIdentity(t, f, "=")
	case f.Op() == formula.Not && f.Left().Style() == formula.Unequal:
		return writeIdentity(t, f.Left(), "≠")
	case f.Op() == formula.Not:
		return n.writeEnclosed(append(t, n.negation()...), f.Left(), depth)
	case f.Op().IsQuantifier():
		return n.writeQuantified(t, f, depth)
	case f.Style() != formula.Compact || slices.ContainsFunc(f.Terms(), hasLongName):
		return writeApplied(t, f.Name(), f.Terms())
	}
	t = letter(t, f.Name())
	for _, arg := range f.Terms() {
		t = writeApplied(t, arg.Name(), arg.Args())
	}
	return t
}

// hasLongName reports whether a term begins with a word or a number, which would run into its neighbours in Rab.
func hasLongName(t *formula.Term) bool {
	first := Letter(t.Name())[0].Text
	return len([]rune(first)) > 1 || first[0] <= '9'
}

func writeIdentity(t rich.Text, f *formula.Formula, sign string) rich.Text {
	return rich.Concat(t, Term(f.Terms()[0]), rich.Of(rich.Relation, sign), Term(f.Terms()[1]))
}

// writeEnclosed appends a formula in brackets, unless it is printed with typed ones.
func (n Notation) writeEnclosed(t rich.Text, f *formula.Formula, depth int) rich.Text {
	if n.opening(f, false) != "" {
		return n.write(t, f, depth, false)
	}
	return append(n.write(append(t, bracket("(")), f, depth, false), bracket(")"))
}

var thinSpace = rich.Atom{Kind: rich.Kern, Text: mathtext.ThinSpace}

func (n Notation) writeQuantified(t rich.Text, f *formula.Formula, depth int) rich.Text {
	scope := f.Left()
	prefix := letter(n.Connective(f.Op()), f.Name())
	if f.Style() == formula.Implicit && f.Op() == formula.Forall {
		prefix = prefix[1:]
	}
	isIdentity := scope.Op() == formula.Identity || scope.Op() == formula.Not && scope.Left().Style() == formula.Unequal
	isNamed := scope.Op() == formula.Letter || scope.Op() == formula.Predicate && (scope.Style() != formula.Compact || len(prefix[len(prefix)-1].Text) > 1)
	switch {
	case f.Style() == formula.Dotted:
		t = append(append(t, prefix...), rich.Atom{Kind: rich.Symbol, Text: "."}, thinSpace)
		return n.write(t, scope, depth+1, false)
	case f.Style() != formula.Plain:
		t = append(append(append(t, bracket("(")), prefix...), bracket(")"))
	case isNamed && n.opening(scope, false) == "":
		t = append(append(t, prefix...), thinSpace)
	default:
		t = append(t, prefix...)
	}
	if isIdentity {
		return n.writeEnclosed(t, scope, depth+1)
	}
	return n.write(t, scope, max(depth, 1), true)
}

// StructureRow is one line of a structure: the key of its label in a language file, and its values.
type StructureRow struct {
	Label  string
	Values []rich.Text
}

func object(n int) rich.Text { return rich.Of(rich.Symbol, rich.Number(n)[0].Text) }

func objects(row []int) []rich.Text {
	var texts []rich.Text
	for _, n := range row {
		texts = append(texts, object(n))
	}
	return texts
}

// Structure writes a structure as books do: its domain, names, functions and extensions.
// The sentence letters among its predicates get their truth values.
func (n Notation) Structure(s *formula.Structure, letters []string) []StructureRow {
	var domain, names, functions, extensions, values []rich.Text
	for i := range s.Size {
		domain = append(domain, object(i+1))
	}
	for _, name := range slices.Sorted(maps.Keys(s.Constants)) {
		names = append(names, rich.Concat(Term(formula.NewTerm(name)), rich.Of(rich.Relation, "↦"), object(s.Constants[name])))
	}
	for _, name := range slices.Sorted(maps.Keys(s.Functions)) {
		for _, row := range s.Functions[name] {
			last := len(row) - 1
			functions = append(functions, Equation(rich.Concat(Letter(name), tuple("(", row[:last], ")")), object(row[last])))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(s.Predicates)) {
		if slices.Contains(letters, name) {
			values = append(values, Equation(Letter(name), n.Value(len(s.Predicates[name]) > 0)))
		} else {
			extensions = append(extensions, Equation(Letter(name), extension(s.Predicates[name])))
		}
	}
	rows := []StructureRow{{"domain", []rich.Text{Set(domain)}}, {"names", names}, {"functions", functions}, {"extensions", extensions}, {"letters", values}}
	return slices.DeleteFunc(rows, func(row StructureRow) bool { return row.Values == nil })
}

func tuple(open string, row []int, end string) rich.Text {
	return rich.Concat(rich.Of(rich.Bracket, open), rich.Join(objects(row), rich.Of(rich.Symbol, ",")), rich.Of(rich.Bracket, end))
}

// extension writes a set of objects or of tuples.
func extension(rows [][]int) rich.Text {
	var members []rich.Text
	for _, row := range rows {
		if len(row) == 1 {
			members = append(members, object(row[0]))
		} else {
			members = append(members, tuple("⟨", row, "⟩"))
		}
	}
	if members == nil {
		return emptySet
	}
	return Set(members)
}
