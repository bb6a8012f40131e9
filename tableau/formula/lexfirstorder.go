package formula

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

const openLogicIdentity = `\eq` // as in \eq[a][b]

var (
	quantifiers = index(map[Op]string{Forall: `∀ forall \forall \lforall`, Exists: `∃ exists \exists \lexists`})
	identities  = map[string]kind{"=": tokEquals, openLogicIdentity: tokEquals, "≠": tokUnequal, "!=": tokUnequal, `\neq`: tokUnequal, `\ne`: tokUnequal}
	// usualVariables matches a run of the letters that books use as variables.
	usualVariables = regexp.MustCompile(`^(?:[u-z]_?\d*)+$`)
)

// firstOrderToken gives a token, or what could not be read as one, the sense that it has in a first-order formula.
func (l *lexer) firstOrderToken(t token, err *Error) (token, *Error) {
	variables := l.variables
	l.variables = -1
	isUnknown := err != nil && t.kind == tokEnd
	switch {
	case quantifiers[strings.ToLower(t.text)] != Letter && t.kind != tokOp:
		t.kind, t.op = tokQuantifier, quantifiers[strings.ToLower(t.text)]
		l.variables = 0
	case variables > 0 && (t.text == "." || t.text == ":"):
		t.kind, t.op = tokDot, Letter
	case variables > 0 && t.kind == tokComma && l.variableFollows():
		l.variables = variables
		return l.next()
	case t.kind == tokLetter && (variables == 0 && strings.ToLower(t.text) == t.text || variables > 0 && usualVariables.MatchString(t.text)):
		l.variables = variables + 1
	case isUnknown && t.text == `\not` && l.takeEquals():
		t.kind, t.to = tokUnequal, l.pos
	case isUnknown && identities[t.text] != tokEnd:
		t.kind = identities[t.text]
	case isUnknown && isNumeral(t.text):
		for unicode.IsDigit(l.peek(0)) {
			l.pos++
		}
		t.kind, t.text, t.to = tokLetter, string(l.text[t.from:l.pos]), l.pos
	case isUnknown && beyondPropositions[t.text]:
		return t, fault(t.at, "cannot read "+t.text, "the quantifiers are ∀ and ∃, and there are no modalities")
	default:
		return t, err
	}
	return t, nil
}

func isNumeral(text string) bool { return text != "" && text[0] >= '0' && text[0] <= '9' }

func isLower(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLower(first)
}

// spacesAhead counts the spaces that come next.
func (l *lexer) spacesAhead() int {
	count := 0
	for l.peek(count) == ' ' {
		count++
	}
	return count
}

// variableFollows looks ahead, as in ∀x, y.
func (l *lexer) variableFollows() bool {
	at := l.spacesAhead()
	return l.peek(at) >= 'u' && l.peek(at) <= 'z'
}

// takeEquals passes an equals sign, if one comes next.
func (l *lexer) takeEquals() bool {
	at := l.spacesAhead()
	if l.peek(at) != '=' {
		return false
	}
	l.pos += at + 1
	return true
}

// unit matches a letter with its index, or a number.
var unit = regexp.MustCompile(`\pL(?:\d+|(?:_\d+)+|_\pL)?|_?\d+|_\pL`)

// splitWords makes a token of each letter, since only the parser can tell Rab from ann. It also marks the tokens that
// are glued to the one before.
func splitWords(tokens []token) []token {
	var split []token
	for i, t := range tokens {
		t.glued = i > 0 && tokens[i-1].to == t.from
		if t.kind != tokLetter || infixWords[strings.ToLower(t.text)] != Letter {
			split = append(split, t)
			continue
		}
		for _, text := range unit.FindAllString(t.text, -1) {
			part := t
			part.text = numbered.ReplaceAllString(text, "$1$2")
			split = append(split, part)
			t.at += utf8.RuneCountInString(text)
			t.glued = true
		}
	}
	return split
}

// HasQuantifier reports whether a text has a quantifier. No text that reads as propositional formulas has one.
func (d Dialect) HasQuantifier(text string) bool {
	if !mayHaveQuantifier(text) {
		return false
	}
	d.FirstOrder = true
	l, err := newLexer(text, Bare, d)
	if err != nil {
		return false
	}
	var recent [4]token
	for {
		t, err := l.next()
		recent = [4]token{recent[1], recent[2], recent[3], t}
		beginsScope := t.startsOperand() && !t.isVee() && infixWords[strings.ToLower(t.text)] == Letter
		switch {
		case err == nil && t.kind == tokEnd:
			return false
		case t.kind == tokQuantifier && !isASCIILetter(rune(t.text[0])):
			return true
		case recent[2].kind == tokQuantifier && t.kind == tokLetter && beginsScope:
			return true
		case recent[0].text == "(" && isUsualVariable(recent[1]) && recent[2].text == ")" && beginsScope:
			return true
		}
	}
}

var loneVariable = regexp.MustCompile(`\([\s{}$]*[u-z][\w\s{}$]*\)`)

// mayHaveQuantifier spares most propositional texts a second reading.
func mayHaveQuantifier(text string) bool {
	lower := strings.ToLower(text)
	return strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf || r == '\\' }) ||
		strings.Contains(lower, "forall") || strings.Contains(lower, "exists") || strings.ContainsAny(text, "uvwxyz") && loneVariable.MatchString(text)
}

func isUsualVariable(t token) bool {
	return t.kind == tokLetter && len(base(t.text)) == 1 && usualVariables.MatchString(t.text)
}
