package handin

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
)

// notation reads the formulas, justifications and ends that a student writes for one question. Where a text has several
// readings, the symbols that the question uses decide between them.
type notation struct {
	dialect       formula.Dialect
	symbols       sheet.Symbols // how the question is printed
	signs         []string      // the sheet's two signs, and then T and F if they are not among those
	words         lexicon
	names         map[string]formula.Symbol // the question's letters, predicates, functions and constants
	hasConstants  bool                      // ⊤ or ⊥ is in the question
	isUnsigned    bool                      // the question's tableau has no signs
	isTranslation bool                      // the student chooses the formulas
	hasInfix      bool                      // an infix predicate or function is in the question
	terms         []string                  // the names that go with terms, for formula.Dialect.Terms
	lines         map[string]treeLine       // the lines that have been read, by their text
}

func notationOf(question sheet.Item, words lexicon) *notation {
	n := &notation{
		dialect:       question.Dialect(),
		symbols:       question.Symbols(),
		words:         words,
		isTranslation: question.Translate,
		isUnsigned:    question.Settings.Unsigned,
		names:         map[string]formula.Symbol{},
		lines:         map[string]treeLine{},
	}
	for _, sign := range []string{n.symbols.Signs[0], n.symbols.Signs[1], "T", "F"} {
		if !slices.Contains(n.signs, sign) {
			n.signs = append(n.signs, sign)
		}
	}
	var formulas []*formula.Formula
	for _, s := range question.Problem.Formulas {
		formulas = append(formulas, s.Formula)
		n.hasConstants = n.hasConstants || hasConstant(s.Formula)
	}
	given, _ := formula.Signature(formulas...)
	for _, meaning := range question.Where {
		isConstant := slices.Contains(given, formula.Symbol{Name: meaning.Letter, Role: formula.FunctionRole})
		if !meaning.IsDomain() && !isConstant {
			formulas = append(formulas, cmp.Or(meaning.Atom(), formula.Var(meaning.Letter)))
		}
	}
	// Under where, a constant or a predicate may be written like a letter. Its use in a formula comes earlier in the
	// signature, and going backward lets that use win.
	symbols, _ := formula.Signature(formulas...)
	for _, s := range slices.Backward(symbols) {
		n.names[s.Name] = s
		n.hasInfix = n.hasInfix || formula.IsInfix(s.Name)
		if s.Role == formula.FunctionRole || formula.IsInfix(s.Name) {
			n.terms = append(n.terms, s.Name)
		}
	}
	return n
}

// hasName reports whether the question has a letter, predicate, function or constant with this name.
func (n *notation) hasName(name string) bool { return n.names[name].Name != "" }

// leadingOperator returns the infix function of the question that text begins with after any spaces, or "".
func (n *notation) leadingOperator(text string) string {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, " "))
	if name := asNamed.Replace(string(first)); formula.IsInfix(name) && n.names[name].Role == formula.FunctionRole {
		return string(first)
	}
	return ""
}

// hasStrayNumeral reports whether f has a numeral that a question with infix symbols lacks. The 2 in "a < b × 2" is
// then more likely the number of a line.
func (n *notation) hasStrayNumeral(f *formula.Formula) bool {
	isStray := func(t *formula.Term) bool { return strings.Trim(t.Name(), "0123456789") == "" && !n.hasName(t.Name()) }
	return n.hasInfix && slices.ContainsFunc(f.ClosedTerms(), isStray)
}

// hasConstant reports whether f has ⊤ or ⊥ in it.
func hasConstant(f *formula.Formula) bool {
	if f == nil {
		return false
	}
	return f.Op().IsConstant() || hasConstant(f.Left()) || hasConstant(f.Right())
}

// unknownSymbols returns the letters, predicates and functions of f that the question does not have, or has with another
// number of arguments. A new constant is not among them, since a first-order tree needs new constants.
func (n *notation) unknownSymbols(f *formula.Formula) []formula.Symbol {
	if f == nil {
		return nil
	}
	found := slices.Concat(n.unknownSymbols(f.Left()), n.unknownSymbols(f.Right()), n.unknownFunctions(f.Terms()))
	s := formula.Symbol{Name: f.Name(), Role: formula.PredicateRole, Arity: len(f.Terms())}
	if f.IsAtom() && s.Name != "" && n.names[s.Name] != s {
		found = append(found, s)
	}
	return found
}

func (n *notation) unknownFunctions(terms []*formula.Term) []formula.Symbol {
	var found []formula.Symbol
	for _, t := range terms {
		s := formula.Symbol{Name: t.Name(), Role: formula.FunctionRole, Arity: len(t.Args())}
		if s.Arity > 0 && n.names[s.Name] != s {
			found = append(found, s)
		}
		found = append(found, n.unknownFunctions(t.Args())...)
	}
	return found
}

// parsed is the outcome of reading a text as one signed formula.
type parsed struct {
	signed    formula.Signed
	err       *formula.Error
	fits      bool // it is a formula, and has no symbol that the question lacks
	isRecased bool // it fits only because its letters were put into the question's case
	// otherSense is set if the text fits the question both with and without a sign, as "Fb" does with the letters Fb and b.
	otherSense *formula.Signed
}

// isBetterThan reports whether p fits the question, or is at least a formula where other is not.
func (p parsed) isBetterThan(other parsed) bool { return p.fits || p.err == nil && other.err != nil }

// parse reads one signed formula. The symbols · and > may stand between terms or between formulas, so a text that does
// not fit the question alone is read again with the question's terms.
func (n *notation) parse(text string) parsed {
	alone := n.parseIn(n.dialect, text)
	if !alone.fits && n.hasInfix {
		withTerms := n.dialect
		withTerms.Terms = n.terms
		if again := n.parseIn(withTerms, text); again.fits {
			return again
		}
	}
	return alone
}

func (n *notation) parseIn(dialect formula.Dialect, text string) parsed {
	list := dialect.ParseList(text, formula.Signs)
	switch {
	case len(list.Errors) > 0:
		return parsed{err: list.Errors[0]}
	case len(list.Items) != 1:
		return parsed{err: &formula.Error{Message: "there is not exactly one formula"}}
	}
	signed := list.Items[0].Signed
	return parsed{signed: signed, fits: len(n.unknownSymbols(signed.Formula)) == 0 && !n.hasStrayNumeral(signed.Formula)}
}

// signed reads one formula that may have a sign. Its letters may be in another case than the question's.
func (n *notation) signed(text string) parsed {
	p := n.withSign(text)
	if p.err != nil || p.fits || n.dialect.FirstOrder {
		return p
	}
	if f := n.recased(p.signed.Formula); len(n.unknownSymbols(f)) == 0 {
		return parsed{signed: formula.Signed{Sign: p.signed.Sign, Formula: f}, fits: true, isRecased: true}
	}
	return p
}

// recased returns a propositional formula with each letter that the question has only in the other case replaced by the
// question's letter. So P ∧ Q becomes p ∧ q. A translation keeps its letters, which may be the student's own.
func (n *notation) recased(f *formula.Formula) *formula.Formula {
	switch {
	case f.Op() == formula.Not:
		return formula.Negate(n.recased(f.Left()))
	case f.Op().IsBinary():
		return formula.Join(f.Op(), n.recased(f.Left()), n.recased(f.Right()))
	case f.Op() != formula.Letter || n.hasName(f.Name()) || n.isTranslation:
		return f
	}
	for _, name := range []string{strings.ToLower(f.Name()), strings.ToUpper(f.Name())} {
		if n.hasName(name) {
			return formula.Var(name)
		}
	}
	return f
}

// withSign reads one formula whose sign may be joined to it. The question's names decide whether a first T or F is a
// sign: "Fb" is F b if the question has b, and it is a letter if the question has Fb. If the question has both, the
// sign is likelier in a signed tableau and the letter in an unsigned one.
func (n *notation) withSign(text string) parsed {
	// Where the question has the predicate F and a product, "F a · b = c" also fits as Fa ∧ b = c.
	first, rest, _ := strings.Cut(text, " ")
	if _, isSign := n.dialect.Sign(first); isSign && n.hasInfix {
		if split := n.parse(first + ": " + rest); split.fits && !n.isUnsigned {
			return split
		}
	}
	whole := n.parse(text)
	if whole.fits && n.dialect.FirstOrder {
		return whole
	}
	for _, sign := range n.signs {
		rest, hasSign := strings.CutPrefix(text, sign)
		if !hasSign || whole.fits && strings.HasPrefix(rest, " ") {
			continue
		}
		asName, asSign := n.parse("T: "+text), n.parse(sign+": "+rest)
		switch {
		case asName.fits && asSign.fits && n.isUnsigned:
			asName.otherSense = &asSign.signed
			return asName
		case asName.fits && asSign.fits:
			asSign.otherSense = &asName.signed
			return asSign
		case asName.fits:
			return asName
		case !whole.fits && asSign.isBetterThan(whole):
			return asSign
		}
	}
	return whole
}
