package formula

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const openLogicIdentity = `\eq` // as in \eq[a][b]

var (
	quantifiers = bySpelling(map[Op]string{Forall: `∀ forall \forall \lforall`, Exists: `∃ exists \exists \lexists`})
	identities  = map[string]kind{
		"=": tokEquals, openLogicIdentity: tokEquals,
		"≠": tokUnequal, "!=": tokUnequal, `\neq`: tokUnequal, `\ne`: tokUnequal, `\not=`: tokUnequal,
	}
	// usualVariables matches a run of the letters that books use as variables.
	usualVariables = regexp.MustCompile(`^(?:[u-z]_?\d*)+$`)
)

// lexer.variables has these values where no quantifier's variables are being read.
const (
	outsideQuantifier = -1
	beforeLimit       = -2 // after the ∈ of ∀x∈A
	afterLimit        = -3 // after the A of ∀x∈A
)

var superscripts = map[string]int{"⁰": 0, "¹": 1, "²": 2, "³": 3, "⁴": 4, "⁵": 5, "⁶": 6, "⁷": 7, "⁸": 8, "⁹": 9}

// infixHint is added to an error in a propositional formula that has an infix symbol.
const infixHint = "for predicates and terms, set logic: first-order (for solve, --logic first-order)"

// suggestsTerms reports whether t, which propositional logic refuses after the tokens before, may belong to an infix
// atom. The 0 of "a > 0" does so too.
func suggestsTerms(t token, before []token) bool {
	followsInfix := len(before) > 0 && before[len(before)-1].infixName() != ""
	return t.infixName() != "" || t.text == `\not` || superscripts[t.text] > 0 || followsInfix && isNumeral(t.text)
}

func hintAtFirstOrder(err *Error) {
	if !strings.Contains(err.Hint, "first-order") {
		err.Hint += "; " + infixHint
	}
}

// firstOrderToken reinterprets t and err, the results of scan, for a first-order formula. Symbols that scan refuses,
// such as ∀, = and numerals, become tokens. Among a quantifier's variables a comma is skipped, as in "∀x, y", and a dot
// or colon after them becomes a tokDot.
func (l *lexer) firstOrderToken(t token, err *Error) (token, *Error) {
	variables := l.variables
	l.variables = outsideQuantifier
	isUnknown := err != nil && t.kind == tokEnd // scan has given it no kind
	isDot := t.text == "." || t.text == ":"
	if (t.text == "<" || t.text == ">") && l.peek(0) == '=' {
		l.pos++
		t.text, t.to, t.op, isUnknown = t.text+"=", l.pos, NoOp, true
	}
	if isUnknown && t.text == `\not` {
		t = l.struckThrough(t)
	}
	switch {
	case variables == 1 && t.isRelation():
		l.variables = beforeLimit
	case variables == beforeLimit && (t.kind == tokLetter || isNumeral(t.text)):
		l.variables = afterLimit
	case variables == beforeLimit && (t.text == "{" || t.text == "}"), variables == afterLimit && t.text == "}":
		l.variables = variables
	}
	switch {
	case variables == 0 && t.text == "!": // ∃!x
		l.variables = 0
	case quantifiers[strings.ToLower(t.text)] != NoOp && t.kind != tokOp:
		t.kind, t.op = tokQuantifier, quantifiers[strings.ToLower(t.text)]
		l.variables = 0
	case isDot && (variables > 0 || l.followsBracketedQuantifier(t)),
		variables == afterLimit && (isDot || t.kind == tokComma):
		t.kind, t.op = tokDot, NoOp
	case variables > 0 && t.kind == tokComma && l.variableFollows():
		l.variables = variables
		return l.next()
	case t.kind == tokLetter && canBeVariable(t.text, variables):
		l.variables = variables + min(utf8.RuneCountInString(withoutNumber(t.text)), 2) // "∀xx<a" has no bound
	case isUnknown && t.infixName() != "":
		t.kind = tokInfix
	case isUnknown && (superscripts[t.text] > 0 || t.text == "⁰"):
		t.kind = tokSuperscript
	case isUnknown && identities[t.text] != tokEnd:
		t.kind = identities[t.text]
	case isUnknown && isNumeral(t.text):
		for unicode.IsDigit(l.peek(0)) {
			l.pos++
		}
		t.kind, t.text, t.to = tokLetter, string(l.text[t.from:l.pos]), l.pos
	case isUnknown && nonPropositional[t.text]:
		return t, errorAt(t.at, "cannot read "+t.text, "the quantifiers are ∀ and ∃, and there are no modalities")
	default:
		return t, err
	}
	return t, nil
}

// canBeVariable reports whether word can be a variable of a quantifier that already has count variables. The first may
// be any word in lower case, as in "forall person". Further ones must be usual variables, as in "forall x y".
func canBeVariable(word string, count int) bool {
	if count == 0 {
		return strings.ToLower(word) == word
	}
	return count > 0 && usualVariables.MatchString(word)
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

// variableFollows reports whether a letter from u to z comes next, as it does after the comma in "∀x, y".
func (l *lexer) variableFollows() bool {
	at := l.spacesAhead()
	return l.peek(at) >= 'u' && l.peek(at) <= 'z'
}

// struckThrough joins the token \not to the predicate after it, if one follows.
func (l *lexer) struckThrough(not token) token {
	ahead := *l
	ahead.warnings = nil
	t, _ := ahead.scan()
	if t.text == "=" || infixClasses[infixNames[t.text]] == relation {
		l.pos = ahead.pos
		not.text, not.to = not.text+t.text, l.pos
	}
	return not
}

var (
	// bracketedQuantifier matches a text that ends in (x) or (∃x), unless the x is an argument as in P(x).
	bracketedQuantifier = regexp.MustCompile(
		`(?:^|[^\pL\pN} ]|\\[a-z]+) *\( *(?:[∀∃]|\\forall|\\exists)? *([u-z])[_{}\d ]*\) *$`)
	// argumentLetters matches the places of a text where a letter is a term: Rxy, R(x,y) and x = y.
	argumentLetters = regexp.MustCompile(`\p{Lu}[a-z\d_ ]*|\pL\([^)]*|[a-z] *[=≠<\p{Lu}]`)
)

// dotContext is how many characters followsBracketedQuantifier examines on each side of a dot.
const dotContext = 80

// followsBracketedQuantifier reports whether dot opens a scope as in Principia's "(x).Fx ⊃ Gx". It does so only if the
// variable is a term after it, since the dot in "(x). y. So x" ends a premise.
func (l *lexer) followsBracketedQuantifier(dot token) bool {
	match := bracketedQuantifier.FindStringSubmatch(string(l.text[max(dot.from-dotContext, 0):dot.from]))
	if match == nil {
		return false
	}
	words := strings.Fields(string(l.text[l.pos:min(l.pos+dotContext, len(l.text))]))
	words = slices.DeleteFunc(words, func(word string) bool { return concludingWords[strings.ToLower(word)] })
	after := strings.Join(words, " ")
	return strings.Contains(strings.Join(argumentLetters.FindAllString(after, -1), ""), match[1])
}

// letterOrNumber matches a letter with its index, or a number.
var letterOrNumber = regexp.MustCompile(`\pL(?:\d+|(?:_\d+)+|_\pL)?|_?\d+|_\pL`)

// splitWords makes a token of each letter of a word, and marks the tokens that are glued to the one before. Only the
// parser can tell whether the letters are separate symbols, as in Rab, or one name, as in ann.
func splitWords(tokens []token) []token {
	var split []token
	for i, t := range tokens {
		t.glued = i > 0 && tokens[i-1].to == t.from
		if t.kind != tokLetter || infixWords[strings.ToLower(t.text)] != NoOp {
			split = append(split, t)
			continue
		}
		for _, text := range letterOrNumber.FindAllString(t.text, -1) {
			part := t
			part.text = underscoredNumber.ReplaceAllString(text, "$1$2")
			split = append(split, part)
			t.at += utf8.RuneCountInString(text)
			t.glued = true
		}
	}
	return split
}

// isBracketedVariable reports whether three tokens spell (x), which older books write for ∀x.
func isBracketedVariable(open, variable, closer token) bool {
	return open.text == "(" && isUsualVariable(variable) && closer.text == ")"
}

// isUsualVariable reports whether t is one letter from u to z, with or without a number.
func isUsualVariable(t token) bool {
	return t.kind == tokLetter && len(withoutNumber(t.text)) == 1 && usualVariables.MatchString(t.text)
}
