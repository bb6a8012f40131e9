package formula

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

type kind uint8

const (
	tokEnd kind = iota
	tokLetter
	tokOp
	tokOpen
	tokClose
	tokComma
	tokColon
	tokTurnstile
	tokSign  // one of a dialect that is no letter, such as 1
	tokEmpty // ∅
	// Of first-order formulas.
	tokQuantifier
	tokDot // after a quantifier's variable
	tokEquals
	tokUnequal
)

type token struct {
	text     string
	at       int // offset in the text as given
	from, to int // in the lexer's text
	kind     kind
	op       Op
	glued    bool // in a first-order formula, nothing stands between it and the token before
}

// lexer reads tokens from text in which macros are expanded and look-alike characters are replaced.
type lexer struct {
	Dialect
	text     []rune
	offsets  []int32 // of each character, and of the end, in the text as given
	pos      int
	mode     Mode
	warnings []*Error

	// variables counts the words since a quantifier while they could all be its variables. It is -1 elsewhere.
	variables int

	isLaTeX, isEmptySet, hasDoubtedBang bool
}

func (l *lexer) peek(ahead int) rune {
	if l.pos+ahead < len(l.text) {
		return l.text[l.pos+ahead]
	}
	return 0
}

func (l *lexer) next() (token, *Error) {
	t, err := l.scan()
	t.to = l.pos
	if l.FirstOrder {
		return l.firstOrderToken(t, err)
	}
	return t, err
}

func (l *lexer) scan() (token, *Error) {
	for l.pos < len(l.text) {
		t := token{at: int(l.offsets[l.pos]), from: l.pos}
		r := l.peek(0)
		switch {
		case r == ' ', r == '\\' && l.peek(1) == ' ', r == '~' && l.tildeIsSpace(), r == '!' && l.bangIsLetter():
			l.pos++
		case unicode.IsLetter(r) && (r < utf8.RuneSelf || l.Spelled(string(r)) == Letter):
			return l.word(t)
		default:
			t.text = l.symbol()
			if !layout[t.text] {
				return l.classify(t)
			}
		}
	}
	return token{at: int(l.offsets[l.pos])}, nil
}

// symbol takes a LaTeX command or the longest known run of signs.
func (l *lexer) symbol() string {
	start := l.pos
	if l.peek(0) == '\\' && isASCIILetter(l.peek(1)) {
		l.pos++
		for isASCIILetter(l.peek(0)) {
			l.pos++
		}
		return string(l.text[start:l.pos])
	}
	if l.peek(0) == '\\' && (l.peek(1) == '{' || l.peek(1) == '}') {
		l.pos += 2
		return string(l.text[l.pos-1])
	}
	for n := min(4, len(l.text)-start); n > 1; n-- {
		text := string(l.text[start : start+n])
		if strings.HasSuffix(text, ">") {
			text = strings.ReplaceAll(text, "—", "-")
		}
		if text == "|-" && l.mode != Sequent && l.peek(2) != ' ' && l.Spelled(text) == Letter {
			l.warn(start, "read |- as “or not”", "write | ~ if that is meant; a turnstile has a space after it")
			break
		}
		_, isSign := l.Sign(text)
		if l.Spelled(text) != Letter || l.isTurnstile(text) || isSign || layout[text] || advice[text] != "" {
			l.pos += n
			return text
		}
	}
	l.pos++
	return string(l.text[start])
}

func (l *lexer) warn(pos int, message, hint string) {
	l.warnings = append(l.warnings, fault(int(l.offsets[pos]), message, hint))
}

func (l *lexer) classify(t token) (token, *Error) {
	_, isSign := l.Sign(t.text)
	switch text := t.text; {
	case l.isTurnstile(text):
		t.kind = tokTurnstile
	case l.Spelled(text) != Letter:
		t.kind, t.op = tokOp, l.Spelled(text)
	case isSign:
		t.kind = tokSign
	case emptySets[text]:
		t.kind = tokEmpty
	case braces[text] != "":
		t.text = braces[text]
		return l.classify(t)
	case greek[text] != 0:
		return l.subscripted(t, string(greek[text]))
	case text == "(" || text == "[" || text == "{":
		t.kind = tokOpen
	case text == ")" || text == "]" || text == "}":
		t.kind = tokClose
	case text == ",":
		t.kind = tokComma
	case text == ":":
		t.kind = tokColon
	case beyondPropositions[text]:
		return t, notPropositional(t.at, text)
	default:
		return t, unknown(t)
	}
	return t, nil
}

func unknown(t token) *Error {
	hint := advice[t.text]
	if hint == "" {
		hint = "the connectives are ~ & | -> <-> xor nand nor"
	}
	r := []rune(t.text)[0]
	switch {
	case r == '\\':
		const own = `the connectives are \neg \land \lor \to \leftrightarrow; if this command is your own, copy its definition under macros: at the top of the sheet`
		return fault(t.at, "unknown LaTeX command "+t.text, cmp.Or(advice[t.text], own))
	case r == '$' || r == '"':
		return fault(t.at, "this "+t.text+" has no partner", "put one at each end of the formula, or none")
	case r < 0x80 && unicode.IsPrint(r):
		return fault(t.at, "unexpected "+t.text+" in a formula", hint)
	}
	return fault(t.at, fmt.Sprintf("unexpected character %#U in a formula", r), hint)
}

func notPropositional(at int, text string) *Error {
	return fault(at, "cannot read "+text+": propositional logic only",
		"predicates need a quantifier in the exercise, or logic: first-order (for solve, --logic first-order); there are no modalities")
}

var numbered = regexp.MustCompile(`^(.*\pL)_(\d+)$`)

func (l *lexer) word(t token) (token, *Error) {
	start := l.pos
	l.skipName()
	t.text = string(l.text[start:l.pos])
	t.op = cmp.Or(l.Spellings[t.text], l.Spelled(strings.ToLower(t.text)))
	isSingle := len(t.text) == 1 && l.Spellings[t.text] == Letter // a letter does not change its case for a dialect
	switch {
	case l.isTurnstile(t.text):
		t.kind, t.op = tokTurnstile, Letter
		return t, nil
	case t.op != Letter && !isSingle:
		t.kind = tokOp
		return t, nil
	}
	t.op = Letter
	if l.FirstOrder {
		return l.subscripted(t, t.text)
	}
	word := l.splitAtV(t.text, start)
	if len(word) < len(t.text) {
		l.pos = start + len(word)
	}
	return l.subscripted(t, word)
}

// skipName passes letters, digits, and underscores that have a letter or digit after them.
func (l *lexer) skipName() {
	for isNamePart(l.peek(0)) || l.peek(0) == '_' && isNamePart(l.peek(1)) {
		l.pos++
	}
}

// subscripted finishes a letter, so that p1, p_1 and p_{1} get one name.
func (l *lexer) subscripted(t token, name string) (token, *Error) {
	start := l.pos
	if unicode.IsDigit(l.peek(0)) || l.peek(0) == '_' { // after \alpha
		l.skipName()
		name += string(l.text[start:l.pos])
	}
	if l.peek(0) == '_' && l.peek(1) == '{' {
		open := l.pos
		l.pos += 2
		indices, ok := l.indices()
		if !ok {
			return t, fault(int(l.offsets[open]), "cannot read this subscript", "a subscript holds letters or digits, as in p_{12} or p_{1,2}")
		}
		name += indices
	}
	if strings.Contains(name, "_") {
		name = numbered.ReplaceAllString(name, "$1$2")
	}
	t.kind, t.text = tokLetter, name
	return t, nil
}

// indices reads up to the closing brace of a subscript. It returns each index after an underscore.
func (l *lexer) indices() (_ string, ok bool) {
	var indices strings.Builder
	for {
		start := l.pos
		l.skipName()
		if l.pos == start || l.text[start] == '_' {
			return "", false
		}
		indices.WriteString("_" + string(l.text[start:l.pos]))
		if l.peek(0) != ',' && l.peek(0) != '}' {
			return "", false
		}
		l.pos++
		if l.text[l.pos-1] == '}' {
			return indices.String(), true
		}
		for l.peek(0) == ' ' {
			l.pos++
		}
	}
}

// hasTurnstile looks ahead, without moving the lexer.
func (l lexer) hasTurnstile() bool {
	l.warnings = nil
	for {
		t, err := l.next()
		if err == nil && (t.kind == tokEnd || t.kind == tokTurnstile) {
			return t.kind == tokTurnstile
		}
	}
}

func isASCIILetter(r rune) bool { return r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' }

func isNamePart(r rune) bool {
	return r >= '0' && r <= '9' || isASCIILetter(r) || r >= 0x80 && unicode.IsLetter(r) && spellings[string(r)] == Letter
}
