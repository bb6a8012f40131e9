package form

import (
	"cmp"
	"slices"
	"unicode"

	"tableaux/render/internal/rich"
	"tableaux/tableau/formula"
	"tableaux/tableau/mathtext"
)

var firstOrderSymbols = map[formula.Op]string{formula.Forall: "∀", formula.Exists: "∃", formula.Identity: "="}

func bracket(text string) rich.Atom { return rich.Atom{Kind: rich.Bracket, Text: text} }

// struck has the symbol for the negation of an identity, whose name is empty, and of an infix predicate. The fonts and
// LaTeX have each of them. A negation that is not listed is written with the sign of negation.
var struck = map[string]string{"": "≠", "<": "≮", "≤": "≰", ">": "≯", "≥": "≱", "∈": "∉", "⊆": "⊈", "⊂": "⊄", "≺": "⊀"}

// isRelation reports whether f is an identity or has an infix predicate, as a = b and a < b do.
func isRelation(f *formula.Formula) bool {
	return f.Op() == formula.Identity || f.Op() == formula.Predicate && formula.IsInfix(f.Name())
}

func isNegatedRelation(f *formula.Formula) bool { return f.Op() == formula.Not && isRelation(f.Left()) }

// isStruck reports whether f is a negation that is written with one symbol, as a ≠ b and a ∉ b are.
func isStruck(f *formula.Formula) bool {
	return isNegatedRelation(f) && f.Left().Style() == formula.Unequal && struck[f.Left().Name()] != ""
}

// isWrittenAsRelation reports whether f is written as two terms around one symbol, as a < b and a ≠ b are.
func isWrittenAsRelation(f *formula.Formula) bool { return isRelation(f) || isStruck(f) }

// hasProductDot reports whether f is a relation with the function · in its terms.
func hasProductDot(f *formula.Formula) bool {
	return isWrittenAsRelation(f) && slices.Contains(InfixNames(f), "·")
}

// looksCompound reports whether f is a relation with an infix symbol that the sheet also prints for a connective.
// Where the dot means "and", a · b = c needs brackets.
func (n Notation) looksCompound(f *formula.Formula) bool {
	isConnective := func(name string) bool {
		return slices.Contains(n.Connectives[:], name) || slices.Contains(n.Connectives[:], InfixSymbol(name))
	}
	return isWrittenAsRelation(f) && slices.ContainsFunc(InfixNames(f), isConnective)
}

// writeFirstOrder appends an atom with terms, a negated relation or a quantified formula, in the style that was typed.
func (n Notation) writeFirstOrder(t rich.Text, f *formula.Formula, depth int) rich.Text {
	switch {
	case isRelation(f):
		return writeRelation(t, f, cmp.Or(f.Name(), "="))
	case isStruck(f):
		return writeRelation(t, f.Left(), struck[f.Left().Name()])
	case f.Op() == formula.Not:
		return n.writeEnclosed(append(t, n.negation()...), f.Left(), depth)
	case f.Op().IsQuantifier():
		return n.writeQuantified(t, f, depth)
	}
	return writePredicate(t, f)
}

// writePredicate appends Rab or aRb if the atom was typed so and its terms allow it, and otherwise R(a,b).
func writePredicate(t rich.Text, f *formula.Formula) rich.Text {
	terms := f.Terms()
	isCompound := func(term *formula.Term) bool { return term.Args() != nil }
	switch {
	case slices.ContainsFunc(terms, needsSeparator):
	case f.Style() == formula.Between && !slices.ContainsFunc(terms, isCompound):
		return writeTerm(letter(writeTerm(t, terms[0]), f.Name()), terms[1])
	case f.Style() == formula.Compact:
		t = letter(t, f.Name())
		for _, term := range terms {
			t = writeTerm(t, term)
		}
		return t
	}
	return writeApplied(t, f.Name(), terms)
}

// needsSeparator reports whether a term would run into its neighbours in Rab. Only one that begins with a single small
// letter does not.
func needsSeparator(t *formula.Term) bool {
	first := []rune(Letter(t.Name())[0].Text)
	return len(first) > 1 || !unicode.IsLetter(first[0]) || unicode.IsUpper(first[0])
}

func writeRelation(t rich.Text, f *formula.Formula, sign string) rich.Text {
	t = append(writeTerm(t, f.Terms()[0]), rich.Atom{Kind: rich.Relation, Text: sign})
	return writeTerm(t, f.Terms()[1])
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
	needsBrackets := isWrittenAsRelation(scope)
	isNamed := scope.Op() == formula.Letter || scope.Op() == formula.Predicate && (scope.Style() != formula.Compact || len(prefix[len(prefix)-1].Text) > 1)
	switch {
	case f.Style() == formula.Dotted:
		t = append(append(t, prefix...), rich.Atom{Kind: rich.Symbol, Text: "."}, thinSpace)
		return n.write(t, scope, depth+1, false)
	case f.Style() != formula.Plain:
		t = append(append(append(t, bracket("(")), prefix...), bracket(")"))
	case isNamed && !needsBrackets && n.opening(scope, false) == "":
		t = append(append(t, prefix...), thinSpace)
	default:
		t = append(t, prefix...)
	}
	if needsBrackets {
		return n.writeEnclosed(t, scope, depth+1)
	}
	return n.write(t, scope, max(depth, 1), true)
}
