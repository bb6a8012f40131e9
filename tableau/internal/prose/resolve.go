package prose

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"tableaux/tableau/formula"
	"tableaux/tableau/mathtext"
)

// resolver decides which tokens of one piece of mathematics are connectives and signs.
type resolver struct {
	*math
	Usage
	tokens  []token
	hasSign bool
	// overOwnLetters is set if the mathematics reads as formulas over letters of the sheet's tasks.
	overOwnLetters bool
}

// identity is equal for two spellings of one glyph, such as ⊃ and \supset.
func identity(spelling string) string { return cmp.Or(token{text: spelling}.glyph().LaTeX, spelling) }

// resolve returns the tokens with their connectives and signs marked. It also sets isFormulas.
func resolve(m *math, usage Usage, tokens []token) []token {
	r := resolver{math: m, Usage: usage}
	letters := formula.Letters(Formulas([]Paragraph{m.spans})...)
	r.overOwnLetters = m.spans != nil && !slices.ContainsFunc(letters, func(name string) bool { return !usage.Letters[name] })
	for _, span := range m.spans {
		r.hasSign = r.hasSign || slices.ContainsFunc(span.Formulas, func(item formula.Item) bool { return item.HasSign })
	}
	r.tokens = r.joinTurnstiles(r.splitAtV(tokens))
	for i, t := range r.tokens {
		if m.isQuantified && quantifierWords[t.text] != "" {
			r.tokens[i].text = quantifierWords[t.text]
		}
	}
	spellings := map[formula.Op]map[string]bool{}
	for i := range r.tokens {
		op := r.candidate(i)
		r.tokens[i].op = op
		r.tokens[i].isSign = r.isSign(i)
		if spellings[op] == nil {
			spellings[op] = map[string]bool{}
		}
		spellings[op][identity(r.tokens[i].text)] = true
	}
	m.isFormulas = m.spans != nil
	for i := range r.tokens {
		t := &r.tokens[i]
		if t.op != formula.Letter && !r.isConnective(i, len(spellings[t.op]) == 1) {
			t.op = formula.Letter
			m.isFormulas = false
		}
	}
	return r.tokens
}

var quantifierWords = map[string]string{"forall": "∀", "exists": "∃"}

var capitalsAroundV = regexp.MustCompile(`^v?[A-Z](v[A-Z])*v?$`)

// splitAtV splits PvQ, as the formula package does.
func (r *resolver) splitAtV(tokens []token) []token {
	var split []token
	for _, t := range tokens {
		if r.spans == nil || !capitalsAroundV.MatchString(t.text) {
			split = append(split, t)
			continue
		}
		for i := range t.text {
			split = append(split, token{text: t.text[i : i+1], at: t.at + i, gap: t.gap && i == 0})
		}
	}
	return split
}

// joinTurnstiles makes one token of |= and of |- before a space, unless the bar closes a pair, as in |S|=3.
func (r *resolver) joinTurnstiles(tokens []token) []token {
	var joined []token
	isInBars := false
	for i := 0; i < len(tokens); i++ {
		t := tokens[i]
		second := token{}
		if t.text == "|" && i+1 < len(tokens) && !tokens[i+1].gap && (r.spans != nil || !isInBars) {
			second = tokens[i+1]
		}
		switch {
		case second.text == "=":
			t.text = "⊨"
			i++
		case second.text == "-" && i+2 < len(tokens) && tokens[i+2].gap:
			t.text = "⊢"
			i++
		case t.text == "|":
			isInBars = !isInBars
		}
		joined = append(joined, t)
	}
	return joined
}

// near returns the token next to the i-th on one side, past braces and commands that only change the layout.
func (r *resolver) near(i, step int) token {
	const furthest = 8
	for j := i + step; j >= 0 && j < len(r.tokens) && (j-i)*step <= furthest; j += step {
		t := r.tokens[j]
		if !isLayout(t.text) && t.text != "~" || step > 0 && t.text == "~" {
			return t
		}
	}
	return token{}
}

func (t token) endsOperand() bool {
	if t.op != formula.Letter || t.isSign {
		return !t.isSign && t.op < formula.Not
	}
	return t.isWord() || t.isNumber() || t.glyph().Letter || t.glyph().Closes || t.text == "'"
}

// candidate returns the connective that the i-th token could stand for, or formula.Letter.
func (r *resolver) candidate(i int) formula.Op {
	t := r.tokens[i]
	switch {
	case t.text == "~":
		return r.tilde(i)
	case t.text == "!" && r.dialect.Bangs:
		return formula.Letter
	case (t.text == "v" || t.text == "V") && (r.spans != nil || r.isQuantified && t.gap) && r.near(i, -1).endsOperand() && !r.isSubscript(i):
		return formula.Or
	case t.isWord() && len(t.text) > 1:
		return cmp.Or(r.dialect.Spelled(t.text), r.dialect.Spelled(strings.ToLower(t.text)))
	}
	return cmp.Or(r.dialect.Spellings[t.glyph().Text], r.dialect.Spelled(t.text))
}

func (r *resolver) isSubscript(i int) bool { return i > 0 && r.tokens[i-1].text == "_" }

// tilde tells a negation from TeX's space.
func (r *resolver) tilde(i int) formula.Op {
	before, after := r.near(i, -1), r.near(i, 1)
	isGlued := i > 0 && !r.tokens[i].gap && r.tokens[i-1].isCommand()
	next := after.glyph()
	switch {
	case len(r.tokens) == 1:
	case before.endsOperand(), after.text == "", next.Operator && !next.Dual, next.Relation && !next.Dual && after.text != "~", next.Closes:
		return formula.Letter
	case isGlued && before.op != formula.Letter:
		r.warn("read this ~ as TeX's space, not as a negation", `for a negation write \neg; for a space, a plain one`)
		return formula.Letter
	case isGlued:
		return formula.Letter
	}
	return r.dialect.Spelled("~")
}

// isSign reports whether the i-th token is the T or F before a formula.
func (r *resolver) isSign(i int) bool {
	_, couldBe := r.dialect.Sign(r.tokens[i].text)
	if !r.hasSign || !couldBe {
		return false
	}
	before, after := r.near(i, -1), r.near(i, 1)
	beginsItem := before.op == formula.Letter && !before.endsOperand() && !before.isSign && before.text != "(" && before.text != "_"
	if after.text == "}" { // of a font command
		after = r.near(i+1, 1)
	}
	op := r.dialect.Spelled(after.text)
	if op != formula.Letter {
		return beginsItem && op <= formula.Not
	}
	return beginsItem && (after.isWord() && after.text != "v" || after.glyph().Letter || after.glyph().Opens || after.text == ":")
}

// isConnective reports whether a candidate is one. It is alone if the mathematics has no other spelling of it.
func (r *resolver) isConnective(i int, isAlone bool) bool {
	t := r.tokens[i]
	_, isOwn := r.dialect.Spellings[cmp.Or(t.glyph().Text, t.text)]
	switch {
	case t.text == "^" && r.beginsGroup(i+1):
		return false
	case t.text == ">" || t.text == "^" || t.text == "-" || t.text == "−":
		return r.overOwnLetters
	case t.glyph().Dual:
		return isAlone && (isOwn || r.Spellings[identity(t.text)])
	case t.isWord() || isOwn || t.text == "|" || t.text == "||" || t.text == "!":
		return r.reads()
	}
	return true
}

func (r *resolver) beginsGroup(i int) bool { return i < len(r.tokens) && r.tokens[i].text[0] == '{' }

// connective returns the symbol of a token that is one.
func (t token) connective(isInfix bool) mathtext.Symbol {
	if isInfix && t.op > formula.Not {
		return mathtext.Symbol{Kind: mathtext.Connective, Op: t.op}
	}
	return mathtext.Symbol{Kind: mathtext.Prefix, Op: t.op}
}
