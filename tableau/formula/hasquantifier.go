package formula

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// HasQuantifier reports whether text has a quantifier. It is false for a text that reads as propositional formulas,
// such as "exists & forall", where the two words are letters. The one exception is "(x).Fx", which is no list of the
// premises (x) and Fx. It is also true for Open Logic's \eq[a][b], which can only be first-order.
func (d Dialect) HasQuantifier(text string) bool {
	if !mayHaveQuantifier(text) {
		return false
	}
	l, err := newFirstOrderLexer(text, d)
	if err != nil {
		return false
	}
	var recent [4]token // the last four tokens, ending in t
	for {
		t, err := l.next()
		recent = [4]token{recent[1], recent[2], recent[3], t}
		beginsScope := t.beginsScope() && infixWords[strings.ToLower(t.text)] == NoOp
		switch {
		case err == nil && t.kind == tokEnd:
			return false
		case t.kind == tokQuantifier && !isASCIILetter(rune(t.text[0])): // ∀, \forall
			return true
		case t.text == openLogicIdentity:
			return true
		case recent[2].kind == tokQuantifier && t.kind == tokLetter && beginsScope: // forall x
			return true
		case recent[1].kind == tokQuantifier && recent[2].text == "!" && t.kind == tokLetter: // exists! x
			return true
		case isBracketedVariable(recent[0], recent[1], recent[2]) && beginsScope: // (x)Px
			return true
		}
	}
}

// loneVariable matches a variable in round brackets, as in (x) and ($x_{1}$).
var loneVariable = regexp.MustCompile(`\([\s{}$]*[u-z][\w\s{}$]*\)`)

// mayHaveQuantifier is a quick test that rules out most propositional texts, so that they need not be lexed twice.
func mayHaveQuantifier(text string) bool {
	if strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf || r == '\\' }) {
		return true
	}
	lower := strings.ToLower(text)
	hasWord := strings.Contains(lower, "forall") || strings.Contains(lower, "exists")
	return hasWord || strings.ContainsAny(text, "uvwxyz") && loneVariable.MatchString(text)
}
