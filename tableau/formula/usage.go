package formula

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// This file decides whether > and · stand between terms or between formulas. They are connectives unless something
// shows that their operands are terms. If nothing shows either, there is a warning.

// usage records how a text uses its names in the places that leave no doubt. A text with a doubtful symbol is read
// twice: the first reading fills the usage, and the second has all of it. So in "a > b, Fa" the a is a term.
type usage struct {
	terms        map[string]bool // constants and functions, and the infix symbols that stand between terms
	formulas     map[string]bool // letters, and predicates in lower case
	wasConsulted bool
}

func newUsage() *usage { return &usage{terms: map[string]bool{}, formulas: map[string]bool{}} }

func (u *usage) isTerm(name string) bool {
	u.wasConsulted = true
	return u.terms[name]
}

// addTerms records the constants, functions and infix symbols of f.
func (u *usage) addTerms(f *Formula) {
	f.walk(nil, func(g *Formula, bound []string) {
		if IsInfix(g.name) {
			u.terms[g.name] = true
		}
		for _, t := range g.Terms() {
			t.has(func(inner *Term) bool {
				u.terms[inner.name] = u.terms[inner.name] || !slices.Contains(bound, inner.name)
				return false // go on to the other terms
			})
		}
	})
}

var (
	usualLetter   = regexp.MustCompile(`^[p-sφψχ]\d*$`)
	usualConstant = regexp.MustCompile(`^[a-e]\d*$`)
	// personalName matches words such as Ann and Bob, which have a vowel and a letter that is no usual argument.
	personalName = regexp.MustCompile(`^(?:[AEIOU][a-z]*[f-t][a-z]+|` +
		`\p{Lu}[a-z]*[aeiou][a-z]*[f-t][a-z]*|\p{Lu}[a-z]*[io][a-z]+)$`)
)

// noteFormula records that name is a formula, unless a doubtful symbol stands beside its atom. The atom has just been
// read, from the position start.
func (p *parser) noteFormula(start int, name string) {
	followsDoubtful := start > 0 && p.tokens[start-1].isDoubtful()
	if !followsDoubtful && !p.ahead(0).isDoubtful() && p.ahead(0).kind != tokInfix {
		p.usage.formulas[name] = true
	}
}

func (p *parser) isBound(name string) bool { return slices.Contains(p.bound, name) }

// isEvidentTerm reports whether t is a bound variable or a number.
func (p *parser) isEvidentTerm(t *Term) bool {
	return isNumeral(t.name) || t.args == nil && p.isBound(t.name)
}

// isTerm reports whether t, which was read on trial, cannot be a formula.
func (p *parser) isTerm(t *Term) bool {
	if t.name == "·" {
		return slices.ContainsFunc(t.args, p.isTerm)
	}
	return IsInfix(t.name) || p.isEvidentTerm(t) || p.usage.isTerm(t.name)
}

// isFormula reports whether t, which was read on trial, is written as formulas are, or is a formula elsewhere.
func (p *parser) isFormula(t *Term) bool {
	switch {
	case p.isTerm(t):
		return false
	case t.name == "·":
		return slices.ContainsFunc(t.args, p.isFormula)
	case isCapital(t.name) && !isOneLetter(t.name):
		return !personalName.MatchString(t.name)
	}
	return usualLetter.MatchString(strings.ToLower(t.name)) || p.usage.formulas[t.name]
}

func isOneLetter(name string) bool { return utf8.RuneCountInString(withoutNumber(name)) == 1 }

// isSentenceLetter reports whether t is one capital, or has one as its first factor.
func isSentenceLetter(t *Term) bool {
	if t.name == "·" {
		return isSentenceLetter(t.args[0])
	}
	return isCapital(t.name) && isOneLetter(t.name) && t.args == nil
}

// isFactor reports whether t is a term, where operator may be a conjunction and joins t to the term neighbour.
func (p *parser) isFactor(t, neighbour *Term, operator token) bool {
	isCoefficient := t.args == nil && usualConstant.MatchString(t.name) && p.isEvidentTerm(neighbour) // e·x
	mayBeFormula := p.isFormula(t) || isSentenceLetter(t)
	return p.isTerm(t) || !mayBeFormula && (isCoefficient || p.usage.isTerm(operator.infixName()))
}

// beginsWithFormula reports whether the first operand of left, the chain that has just been read, is a formula with a
// conjunction after it, as in "p · x = y".
func (p *parser) beginsWithFormula(left chain) bool {
	if len(left.operators) == 0 || !left.operators[0].isConnective() {
		return false
	}
	first, second, operator := left.operands[0], left.operands[1], left.operators[0]
	if p.isFactor(first, second, operator) {
		return false
	}
	if p.isFormula(first) || !p.atRelation() {
		return true
	}
	// A short name is a term in an atom that has other infix symbols too, as in a·b < c and a·b + c = d.
	hasInfix := !p.ahead(0).isIdentity() || slices.ContainsFunc(left.operators, token.isFunctionOnly)
	if hasInfix && isOneLetter(first.name) && !isSentenceLetter(first) {
		return false
	}
	p.warnOfConnective(operator, first, second)
	return true
}

// comparesTerms reports whether the next token, which is > or another predicate that is also a connective, stands
// between the chain left and a term.
func (p *parser) comparesTerms(left chain) bool {
	s, symbol := left.operands[0], p.ahead(0)
	if len(left.operands) > 1 || p.isTerm(s) {
		return true
	}
	right, trial, err := p.chainAfterSymbol()
	if err != nil {
		return false
	}
	t := right.operands[0]
	hasConnective := slices.ContainsFunc(right.operators, token.isConnective)
	switch beginsAtom := trial.atRelation(); {
	case beginsAtom && !hasConnective, p.isFormula(s) && trial.ahead(0).isRelation(): // p > x = y
		return false
	case !beginsAtom && (p.isTerm(t) || len(right.operators) > 0 && !hasConnective):
		return true
	case p.isFormula(s) || p.isFormula(t), isSentenceLetter(s) && isSentenceLetter(t):
		return false
	case p.usage.isTerm(symbol.infixName()) && !isSentenceLetter(s) && !isSentenceLetter(t):
		return true
	}
	p.warnOfConnective(symbol, s, t)
	return false
}

// warnOfConnective warns that symbol was read as a connective, although s and t on its two sides may be terms.
func (p *parser) warnOfConnective(symbol token, s, t *Term) {
	role := "predicate"
	if symbol.isFunction() {
		role = "function"
	}
	prefixForm := NewTerm(symbol.infixName(), s, t)
	p.warn(symbol.at, "read this "+symbol.text+" as a connective, since nothing shows that "+
		s.readable()+" and "+t.readable()+" are both terms",
		"write "+symbol.op.String()+" for the connective, or "+prefixForm.String()+" for the "+role)
}

func (p *parser) warn(at int, message, hint string) {
	p.warnings = append(p.warnings, errorAt(at, message, hint))
}
