package formula

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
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
)

type token struct {
	text string
	at   int // offset in the text as given
	kind kind
	op   Op
}

// lexer reads tokens from text whose look-alike characters have been made plain.
type lexer struct {
	text     []rune
	offsets  []int32 // of each character, and of the end, in the text as given
	pos      int
	mode     Mode
	warnings []*Error
}

func newLexer(text string, mode Mode) *lexer {
	l := &lexer{mode: mode}
	var at int32
	for _, r := range text {
		if r >= 'ﬀ' && r <= 'ﬄ' { // ligatures, as a PDF has them in "iff"
			for _, part := range [...]string{"ff", "fi", "fl", "ffi", "ffl"}[r-'ﬀ'] {
				l.text, l.offsets = append(l.text, part), append(l.offsets, at)
			}
		} else if r = plain(r); r >= 0 {
			l.text, l.offsets = append(l.text, r), append(l.offsets, at)
		}
		at++
	}
	l.offsets = append(l.offsets, at)
	l.blankPairs('$')
	l.blankPairs('"')
	l.blankWrappers()
	return l
}

// blankPairs removes a delimiter that says nothing, if each one has its partner.
func (l *lexer) blankPairs(delimiter rune) {
	if strings.Count(string(l.text), string(delimiter))%2 != 0 {
		return
	}
	for i, r := range l.text {
		if r == delimiter {
			l.text[i] = ' '
		}
	}
}

// blankWrappers removes single quotes around the text, and brackets around a whole list.
func (l *lexer) blankWrappers() {
	first, last := 0, len(l.text)-1
	for first < last && l.text[first] == ' ' {
		first++
	}
	for first < last && l.text[last] == ' ' {
		last--
	}
	if first >= last {
		return
	}
	switch string([]rune{l.text[first], l.text[last]}) {
	case "''":
	case "[]", "{}":
		depth, isList := 0, last == first+1
		for _, r := range l.text[first+1 : last] {
			switch r {
			case '(', '[', '{':
				depth++
			case ')', ']', '}':
				depth--
			}
			if depth < 0 {
				return
			}
			isList = isList || r == ',' && depth == 0
		}
		if !isList {
			return
		}
	default:
		return
	}
	l.text[first], l.text[last] = ' ', ' '
}

func (l *lexer) peek(ahead int) rune {
	if l.pos+ahead < len(l.text) {
		return l.text[l.pos+ahead]
	}
	return 0
}

func (l *lexer) next() (token, *Error) {
	for l.pos < len(l.text) {
		t := token{at: int(l.offsets[l.pos])}
		switch r := l.peek(0); {
		case r == ' ' || r == '\\' && l.peek(1) == ' ':
			l.pos++
		case unicode.IsLetter(r) && spellings[string(r)] == Letter:
			return l.word(t)
		default:
			if t.text = l.symbol(); !layout[t.text] {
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
		for l.pos++; isASCIILetter(l.peek(0)); {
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
		if text == "|-" && l.mode != Sequent && l.peek(2) != ' ' {
			l.warn(start, "read |- as “or not”", "write | ~ if that is meant; a turnstile has a space after it")
			break
		}
		if spellings[text] != Letter || turnstiles[text] || layout[text] || advice[text] != "" {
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
	switch text := t.text; {
	case spellings[text] != Letter:
		t.kind, t.op = tokOp, spellings[text]
	case greek[text] != 0:
		return l.subscripted(t, string(greek[text]))
	case turnstiles[text]:
		t.kind = tokTurnstile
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
		return fault(t.at, "unknown LaTeX command "+t.text, `the connectives are \neg \land \lor \to \leftrightarrow`)
	case r == '$' || r == '"':
		return fault(t.at, "this "+t.text+" has no partner", "put one at each end of the formula, or none")
	case r < 0x80 && unicode.IsPrint(r):
		return fault(t.at, "unexpected "+t.text+" in a formula", hint)
	}
	return fault(t.at, fmt.Sprintf("unexpected character %#U in a formula", r), hint)
}

func notPropositional(at int, text string) *Error {
	return fault(at, "cannot read "+text+": propositional logic only",
		"there are no predicates, quantifiers or modalities; name each statement with a letter")
}

var (
	capitalsAroundV = regexp.MustCompile(`^v?[A-Z](_?\d+)?(v[A-Z](_?\d+)?)*v?$`)
	lettersAroundV  = regexp.MustCompile(`^[a-z](_?\d+)?(v[a-z](_?\d+)?)+$`)
	numbered        = regexp.MustCompile(`^(.*\pL)_(\d+)$`)
)

func (l *lexer) word(t token) (token, *Error) {
	start := l.pos
	l.skipName()
	word := string(l.text[start:l.pos])
	if op := spellings[strings.ToLower(word)]; op != Letter {
		t.kind, t.op, t.text = tokOp, op, word
		return t, nil
	}
	if v := strings.IndexByte(word, 'v'); v >= 0 {
		switch {
		case len(word) > 1000: // splitting it bit by bit would take too long
		case capitalsAroundV.MatchString(word): // PvQ is P v Q
			l.pos = start + max(v, 1)
			word = word[:max(v, 1)]
		case lettersAroundV.MatchString(word):
			l.warn(start, "read "+word+" as one letter", "for a disjunction write "+strings.ReplaceAll(word, "v", " v "))
		}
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
		l.skipName()
		if l.pos == open+2 || l.peek(0) != '}' || l.text[open+2] == '_' {
			return t, fault(int(l.offsets[open]), "cannot read this subscript", "a subscript holds letters or digits, as in p_{12}")
		}
		name += "_" + string(l.text[open+2:l.pos])
		l.pos++
	}
	if strings.Contains(name, "_") {
		name = numbered.ReplaceAllString(name, "$1$2")
	}
	t.kind, t.text = tokLetter, name
	return t, nil
}

// hasTurnstile looks ahead, without moving the lexer.
func (l lexer) hasTurnstile() bool {
	l.warnings = slices.Clip(l.warnings)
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
