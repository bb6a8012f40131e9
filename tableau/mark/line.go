package mark

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
)

// notation reads the formulas, justifications and ends that a student writes for one question.
type notation struct {
	formula.Dialect
	symbols      sheet.Symbols
	words        lexicon
	names        map[string]formula.Symbol // of the question
	lines        map[string]written        // those that have been read
	hasConstants bool                      // ⊤ or ⊥ is in the question
}

func notationOf(question sheet.Item, words lexicon) *notation {
	n := &notation{Dialect: question.Dialect(), symbols: question.Symbols(), words: words, names: map[string]formula.Symbol{}, lines: map[string]written{}}
	var formulas []*formula.Formula
	for _, s := range question.Problem.Formulas {
		formulas = append(formulas, s.Formula)
		n.hasConstants = n.hasConstants || hasConstant(s.Formula)
	}
	for _, m := range question.Where {
		if !m.IsDomain() {
			formulas = append(formulas, cmp.Or(m.Atom(), formula.Var(m.Letter)))
		}
	}
	symbols, _ := formula.Signature(formulas...) // a meaning writes a name as a letter; its use in a formula comes first
	for _, s := range slices.Backward(symbols) {
		n.names[s.Name] = s
	}
	return n
}

func hasConstant(f *formula.Formula) bool {
	return f != nil && (f.Op() == formula.True || f.Op() == formula.False || hasConstant(f.Left()) || hasConstant(f.Right()))
}

// strangers returns the letters, predicates and functions of a formula that the question does not have.
func (n *notation) strangers(f *formula.Formula) []formula.Symbol {
	if f == nil {
		return nil
	}
	found := slices.Concat(n.strangers(f.Left()), n.strangers(f.Right()), n.strangeFunctions(f.Terms()))
	s := formula.Symbol{Name: f.Name(), Role: formula.PredicateRole, Arity: len(f.Terms())}
	if f.Left() == nil && s.Name != "" && n.names[s.Name] != s {
		found = append(found, s)
	}
	return found
}

func (n *notation) strangeFunctions(terms []*formula.Term) []formula.Symbol {
	var found []formula.Symbol
	for _, t := range terms {
		s := formula.Symbol{Name: t.Name(), Role: formula.FunctionRole, Arity: len(t.Args())}
		if s.Arity > 0 && n.names[s.Name] != s {
			found = append(found, s)
		}
		found = append(found, n.strangeFunctions(t.Args())...)
	}
	return found
}

// reading is a text as one signed formula.
type reading struct {
	formula.Signed
	err  *formula.Error
	fits bool // it has only names of the question
}

func (n *notation) parse(text string) reading {
	list := n.ParseList(text, formula.Signs)
	switch {
	case len(list.Errors) > 0:
		return reading{err: list.Errors[0]}
	case len(list.Items) != 1:
		return reading{err: &formula.Error{Message: "a line holds one formula"}}
	}
	return reading{Signed: list.Items[0].Signed, fits: len(n.strangers(list.Items[0].Formula)) == 0}
}

// signed reads one formula. A sign may be glued to it, as in Tp, if the question's names tell that.
func (n *notation) signed(text string) reading {
	plain := n.parse(text)
	for _, sign := range []string{n.symbols.Signs[0], n.symbols.Signs[1], "T", "F"} {
		rest, hasSign := strings.CutPrefix(text, sign)
		if plain.fits || !hasSign {
			continue
		}
		split := n.parse(sign + ": " + rest)
		if split.fits || split.err == nil && plain.err != nil {
			return split
		}
	}
	return plain
}

// written is one line of a tree: a formula, an end, or a formula and then an end.
type written struct {
	reading
	cites []int
	end   end
}

// longestRemark is the most bytes that a justification or an end may have.
const longestRemark = 80

// line reads a line without its number and its tick. Of several readings, it takes the first that fits the question.
func (n *notation) line(text string) written {
	w, isKnown := n.lines[text]
	if !isKnown {
		w = n.newLine(text)
		n.lines[text] = w
	}
	return w
}

func (n *notation) newLine(text string) written {
	if strings.HasPrefix(text, "=") && n.end(text).status != tableau.Inner {
		return written{end: n.end(text)}
	}
	best := n.justified(text)
	if n.isFormula(best) {
		return best
	}
	alone := n.end(text)
	if alone.status != tableau.Inner {
		return written{end: alone}
	}
	for _, cut := range cuts(text) {
		after := n.end(text[cut:])
		if best.fits || after.status == tableau.Inner {
			continue
		}
		before := n.justified(text[:cut])
		if before.fits || before.err == nil && best.err != nil {
			best = before
			best.end = after
		}
	}
	return best
}

// isFormula reports whether a line is surely a formula of the question, even if it could be an end, as x and ⊥ can.
func (n *notation) isFormula(l written) bool {
	return l.fits && len(l.cites) < 2 && (n.hasConstants || !hasConstant(l.Formula))
}

// cuts returns where a run of spaces begins near the end of a line, from the left.
func cuts(text string) []int {
	var all []int
	for i := max(len(text)-longestRemark, 1); i < len(text); i++ {
		if text[i] == ' ' && text[i-1] != ' ' {
			all = append(all, i)
		}
	}
	return all
}

// justified reads a formula with any justification after it.
func (n *notation) justified(text string) written {
	best := written{reading: n.signed(text)}
	isJustified := false
	for _, cut := range cuts(text) {
		if best.fits {
			break
		}
		cites, ok := n.justification(text[cut:])
		if !ok {
			continue
		}
		before := n.signed(text[:cut])
		isAsReadable := before.err == nil || best.err != nil
		isMoreReadable := before.err == nil && best.err != nil
		if before.fits || isMoreReadable || isAsReadable && !isJustified {
			best, isJustified = written{reading: before, cites: cites}, true
		}
	}
	return best
}

var (
	stepNumber   = regexp.MustCompile(`^(.*\d[^(]*|.*\]) +\([\d, …]+\)$`) // as a handout has it after a justification
	termNote     = regexp.MustCompile(`\[\pL(?:[\pL\d_()/]|, *)*\]|\w+ *(?:/|:=) *\pL\w*|\\\pL(?:, *\pL)*\b`)
	remarkTokens = regexp.MustCompile(`\d{1,9}|[^\d\s,;:.()\[\]{}]+`)
)

// justification returns the lines that a text cites, if it is nothing but numbers, a rule's name, a term and such
// words as "given". The name and the term are not checked.
func (n *notation) justification(text string) (cites []int, ok bool) {
	ok = strings.HasPrefix(text, "  ") // so far from its formula, a connective alone names a rule
	text = stepNumber.ReplaceAllString(text, "$1")
	if n.FirstOrder {
		ok = ok || termNote.MatchString(text)
		text = termNote.ReplaceAllString(text, " ")
	}
	rules := 0
	tokens := remarkTokens.FindAllString(text, -1)
	for i, token := range tokens {
		number, err := strconv.Atoi(token)
		_, isSign := n.Sign(token)
		next, not := append(tokens, "")[i+1], n.symbols.Connectives[formula.Not]
		isPrefix := token == not || isSign && next != not && !n.symbols.SignLast
		switch {
		case err == nil:
			cites, ok = append(cites, cmp.Or(number, noLine)), true
		case isPrefix && n.isRule(next) && (n.isWordOfRule(token) || n.isWordOfRule(next)): // as in "T and"
		case isSign && n.symbols.SignLast && i > 0 && n.isWordOfRule(tokens[i-1]): // as in "and T"
		case n.isRule(token):
			rules++
			ok = ok || n.Spelled(token) == formula.Letter
		case n.words.means(token, noteSense) && n.names[token].Name == "" || token == premiseLetter && len(tokens) == 1:
			ok = true
		case i == 0 || !n.isConstant(token):
			return nil, false
		}
	}
	return cites[max(len(cites)-2, 0):], ok && rules <= 1
}

// premiseLetter justifies a given formula in some books.
const premiseLetter = "P"

// isConstant reports whether a word can be the term of an instance.
func (n *notation) isConstant(token string) bool {
	isLetter := n.names[token] == formula.Symbol{Name: token, Role: formula.PredicateRole}
	return n.FirstOrder && len(token) == 1 && unicode.IsLower(rune(token[0])) && !isLetter
}

// noLine is cited by "by 0", since 0 would cite nothing.
const noLine = -1

func (n *notation) isWordOfRule(token string) bool {
	return strings.ContainsFunc(token, unicode.IsLetter) && slices.Contains(n.symbols.Connectives[:], token)
}

// ruleNames are what names a rule, besides a connective.
var ruleNames = strings.Fields("α β γ δ ∀ ∃ = ≠ v DN UI EI LL SI")

// isRule reports whether a word is a connective with any sign or negation, as in T→, ¬∧ and &D.
func (n *notation) isRule(token string) bool {
	signs := []string{"", "T", "F", n.symbols.Signs[0], n.symbols.Signs[1]}
	for _, before := range append(signs, "¬", "~", "∼", "-", n.symbols.Connectives[formula.Not]) {
		for _, after := range append(signs, "D", "E") {
			name := strings.TrimSuffix(strings.TrimPrefix(token, before), after)
			if slices.Contains(ruleNames, name) || name != "" && n.Spelled(name) >= formula.Not {
				return true
			}
		}
	}
	return false
}

// end is how a branch ends. Its status is Inner if the text is no end.
type end struct {
	status tableau.Status
	cites  []int
}

// endSymbols are those that the notations print, and those that students type for them.
var endSymbols = func() map[string]tableau.Status {
	symbols := map[string]tableau.Status{}
	add := func(status tableau.Status, list string) {
		for _, symbol := range strings.Fields(list) {
			symbols[symbol] = status
		}
	}
	for _, preset := range []sheet.Notation{sheet.NotationSmullyan, sheet.NotationOpenLogic, sheet.NotationBenAri, sheet.NotationForallx} {
		printed := (&sheet.Exercise{Notation: preset}).Symbols()
		add(tableau.Closed, printed.Closed)
		add(tableau.Open, printed.Open)
	}
	add(tableau.Closed, `x X * ✗ ✘ ✕ ✖ ╳ ⨯ ❌ ⊥ \times \otimes`)
	add(tableau.Open, `o O ◯ ∘ ◦ ⚪ \uparrow \bigcirc`)
	add(tableau.Unfinished, sheet.UnfinishedSymbol+` … ... \vdots`)
	return symbols
}()

var endTokens = regexp.MustCompile(`\d{1,9}|\.\.\.|[^\d\s,;:.&()\[\]]+`)

func (n *notation) end(text string) end {
	var e end
	text = strings.TrimSpace(text)
	if len(text) > longestRemark {
		return e
	}
	if !strings.HasPrefix(text, n.symbols.Closed) && !strings.HasPrefix(text, n.symbols.Open) {
		text = strings.TrimPrefix(text, "=")
	}
	for _, token := range endTokens.FindAllString(text, -1) {
		status := n.endStatus(token)
		number, err := strconv.Atoi(token)
		switch {
		case status != tableau.Inner && (e.status == tableau.Inner || e.status == status):
			e.status = status
		case err == nil && e.status == tableau.Closed && len(e.cites) < 2:
			e.cites = append(e.cites, number)
		case !n.words.means(token, noteSense) && (e.cites == nil || !n.words.means(token, fillerSense)):
			return end{}
		}
	}
	return e
}

func (n *notation) endStatus(token string) tableau.Status {
	switch {
	case token == n.symbols.Closed || n.words.means(token, closedSense):
		return tableau.Closed
	case token == n.symbols.Open || n.words.means(token, openSense):
		return tableau.Open
	case n.words.means(token, unfinishedSense):
		return tableau.Unfinished
	}
	return endSymbols[token]
}
