package formula

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// This file has the messages for mathematical notation that would otherwise be read as something else.

// warnOfMinus warns if the negation sign minus stands directly before f and may belong to a term, as in -x + x = 0.
func (p *parser) warnOfMinus(minus token, f *Formula) {
	if f.op == Not && f.left.style == Unequal && f.brackets == noBrackets {
		f = f.left
	}
	isBetweenTerms := f.op == Identity || IsInfix(f.name)
	if minus.text != "-" || !isBetweenTerms || f.brackets != noBrackets {
		return
	}
	isInfix := func(t *Term) bool { return t.has(func(u *Term) bool { return IsInfix(u.name) }) }
	if IsInfix(f.name) || slices.ContainsFunc(f.Terms(), isInfix) || p.usage.isTerm("+") || p.usage.isTerm("-") {
		p.warn(minus.at, "read this - as a negation, not as the sign of a term",
			"write ~ for the negation; for a negative term write (0 - x), or a function such as neg(x)")
	}
}

// warnOfLetter warns if f, which was read as one letter or predicate at the token first, is likely something else.
func (p *parser) warnOfLetter(first token, f *Formula) {
	rest := strings.TrimPrefix(f.name, first.text)
	if f.op == Letter && p.isBound(first.text) && isCapital(rest) {
		p.warn(first.at, "read "+f.name+" as one letter, in which "+first.text+" is no variable",
			"write the predicate before its arguments, as in R(x,y)")
	}
	if power := p.ahead(0); power.text == "^" && power.glued && isNumeral(p.ahead(1).text) {
		p.warn(power.at, "read this ^ as a conjunction, not as a power",
			"write & for the conjunction, or a function such as square(a)")
	}
}

// warnOfCoefficient warns of the first number that stands directly before a term, as in 2a and 2(a + b).
func (p *parser) warnOfCoefficient() {
	for i, t := range p.tokens[:len(p.tokens)-1] {
		next := p.tokens[i+1]
		isSuperscript := i > 0 && p.tokens[i-1].text == "^"
		beginsTerm := next.isLowerCase() || next.text == "("
		if isNumeral(t.text) && !isSuperscript && next.glued && beginsTerm {
			p.warn(t.at, "read this "+t.text+" as the beginning of a name, not as a factor",
				"put a symbol between the factors, as in 2 * a")
			return
		}
	}
}

// warnOfChain warns if a conditional > follows an infix atom, and what comes next may be a term, as in "0 < a > b".
func (p *parser) warnOfChain(right *Term) {
	symbol := p.ahead(0)
	if !symbol.isConnective() || !symbol.isRelation() {
		return
	}
	next, trial, err := p.chainAfterSymbol()
	if err == nil && !trial.atRelation() && !p.isFormula(next.operands[0]) && !isCapital(next.operands[0].name) {
		p.warnOfConnective(symbol, right, next.operands[0])
	}
}

// warnOfAlternation warns if · and > alternate between terms, as in "x > y · y > z · z > w", where each of them can
// be the connective. The token conjunction is the first ·, and the parser stands before the > after it.
func (p *parser) warnOfAlternation(conjunction token) {
	next, trial, err := p.chainAfterSymbol()
	alternates := p.ahead(0).isConnective() && slices.ContainsFunc(next.operators, token.isConnective)
	if err == nil && alternates && trial.atRelation() {
		p.warn(conjunction.at, "read this "+conjunction.text+" as a conjunction, not as a product",
			"write & for the conjunction, or put each atom in brackets")
	}
}

// singleton matches a set such as {a} beside a symbol for sets. The lexer drops its braces as it does TeX's, so the
// match is made on the text as typed. LaTeX has a backslash before each brace.
var singleton = func() *regexp.Regexp {
	const (
		plainSymbol = `[∈∉⊆⊂∪∩]`
		symbol      = `(?:` + plainSymbol + `|\\(?:in|notin|subseteq|subset|cup|cap)\b)`
	)
	return regexp.MustCompile(symbol + ` *\\\{|\\\} *` + symbol + `|` +
		plainSymbol + ` *\{|(?:^|[ (,])\{ *\pL\w* *\} *` + plainSymbol)
}()

// singletonError returns an error if text has a set in braces as a term, or else nil.
func singletonError(text string) *Error {
	match := singleton.FindStringIndex(text)
	if match == nil {
		return nil
	}
	brace := match[0] + strings.IndexAny(text[match[0]:], "{}")
	return errorAt(utf8.RuneCountInString(text[:brace]), "a set in braces is no term",
		"give the set a name, or write a function such as set(a)")
}
