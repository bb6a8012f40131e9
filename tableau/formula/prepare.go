package formula

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"tableaux/tableau/internal/tex"
)

// newLexer prepares text for reading. It replaces look-alike characters, expands macros, and blanks the quotes, dollar
// signs and braces that only enclose the formulas. To blank a character is to overwrite it with a space, which leaves
// all offsets as they are.
func newLexer(text string, mode Mode, dialect Dialect) (*lexer, *Error) {
	l, err := newLexerWithGroups(text, mode, dialect)
	if err != nil {
		return nil, err
	}
	l.warnOfOtherSenses(text) // It needs the braces, as in p^{n}.
	l.blankGroups()
	l.warnOfStroke(text)
	if mode == Sequent {
		l.rewriteArgument()
	}
	return l, nil
}

// newFirstOrderLexer is newLexer for a caller that reads text as first-order, in the mode Bare, and has no use for
// warnings. It saves the pass over the tokens that looks for them.
func newFirstOrderLexer(text string, dialect Dialect) (*lexer, *Error) {
	dialect.FirstOrder = true
	l, err := newLexerWithGroups(text, Bare, dialect)
	if err != nil {
		return nil, err
	}
	l.blankGroups()
	return l, nil
}

// newLexerWithGroups does the part of the preparation that comes before blankGroups.
func newLexerWithGroups(text string, mode Mode, dialect Dialect) (*lexer, *Error) {
	l := &lexer{mode: mode, variables: outsideQuantifier, Dialect: dialect.normalized()}
	l.isLaTeX = strings.ContainsAny(text, `\$`)
	l.habits = tex.HabitsOf(text)
	chars := plainChars(text)
	if l.isLaTeX {
		var err *Error
		chars, err = expand(chars, l.Macros)
		if err != nil {
			return nil, err
		}
	}
	for _, c := range chars {
		l.text = append(l.text, c.r)
		l.offsets = append(l.offsets, c.at)
	}
	l.offsets = append(l.offsets, int32(utf8.RuneCountInString(text)))
	l.unblanked = slices.Clone(l.text)
	l.blankPairs('$')
	l.blankPairs('"')
	l.blankEnds()
	return l, nil
}

// ligatures are found in text that is copied from a PDF, for example in "iff".
var ligatures = map[rune]string{'ﬀ': "ff", 'ﬁ': "fi", 'ﬂ': "fl", 'ﬃ': "ffi", 'ﬄ': "ffl"}

// plainChars returns the characters of text, with ligatures and look-alikes replaced and invisible characters dropped.
func plainChars(text string) []char {
	chars := make([]char, 0, len(text))
	var at int32
	for _, r := range text {
		switch {
		case r >= 'ﬀ' && r <= 'ﬄ':
			for _, part := range ligatures[r] {
				chars = append(chars, char{part, at})
			}
		case plainRune(r) >= 0:
			chars = append(chars, char{plainRune(r), at})
		}
		at++
	}
	return chars
}

func (l *lexer) blank(from, to int) {
	for i := from; i < to; i++ {
		l.text[i] = ' '
	}
}

// blankPairs blanks every occurrence of delimiter, if their number is even.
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

// setName matches the beginning of "Γ = {…}".
var setName = regexp.MustCompile(`^( *\\?\pL+(?:_\{?\w+\}?|\d+)? *:?=) *` +
	`(?:\\left *)?(?:\\?\{|\\lbrace|∅|\\emptyset|\\varnothing)`)

// blankEnds blanks single quotes around the text, a full stop at its end, and the "Γ =" before a set.
func (l *lexer) blankEnds() {
	const longestName = 60 // characters in which the name of a set is looked for
	first, last := 0, len(l.text)-1
	for first < last && l.text[first] == ' ' {
		first++
	}
	trim := func() {
		for first < last && l.text[last] == ' ' {
			last--
		}
	}
	trim()
	isQuoted := first < last && l.text[first] == '\'' && l.text[last] == '\''
	if isQuoted && l.Spelled("'") == NoOp {
		l.text[first], l.text[last] = ' ', ' '
		trim()
	}
	if first < last && l.text[last] == '.' {
		l.text[last] = ' '
	}
	name := setName.FindStringSubmatch(string(l.text[:min(len(l.text), longestName)]))
	if name != nil && l.Spelled("=") == NoOp {
		l.blank(0, utf8.RuneCountInString(name[1]))
	}
}

// blankGroups blanks the brackets that belong to no formula. These are TeX's braces around a single symbol, as in
// \mathrm{T} and {\sim}, and the brackets of a set or list that fills one side of the turnstile, as in {p, q} ⊨ p.
func (l *lexer) blankGroups() {
	if !strings.ContainsAny(string(l.text), "[{∅\\") {
		return
	}
	ahead := *l
	var current side
	var beforeLast, last token
	for {
		t, err := ahead.next()
		if err == nil && t.endsSide() {
			l.unwrap(current)
			current = side{}
			if t.kind == tokEnd {
				return
			}
			continue
		}
		isSymbol := last.kind != tokEmpty && last.kind != tokOpen && last.kind != tokClose
		if beforeLast.text == "{" && isSymbol && t.text == "}" {
			l.blank(beforeLast.from, beforeLast.to)
			l.blank(t.from, t.to)
		}
		beforeLast, last = last, t
		current.add(t)
	}
}

// side summarises the tokens on one side of the turnstile, or all tokens if there is no turnstile.
type side struct {
	tokens     []token // the first leadingTokens tokens, and the last one
	depth      int     // how many brackets are open
	hasComma   bool    // a comma stands directly inside the outermost brackets
	hasOutside bool    // a token other than the first stands outside all brackets, as in {p} & {q}
}

// leadingTokens is enough to recognise a signed formula in brackets: the bracket, the sign and one more token.
const leadingTokens = 3

func (s *side) add(t token) {
	s.hasOutside = s.hasOutside || s.depth <= 0 && s.tokens != nil
	s.hasComma = s.hasComma || t.kind == tokComma && s.depth == 1
	s.depth += t.depthChange()
	s.tokens = append(s.tokens[:min(len(s.tokens), leadingTokens)], t)
}

// unwrap blanks the braces or square brackets around s, if they hold a list, a signed formula or nothing. It also
// blanks a lone ∅.
func (l *lexer) unwrap(s side) {
	tokens := s.tokens
	if len(tokens) == 1 && tokens[0].kind == tokEmpty {
		l.blank(tokens[0].from, tokens[0].to)
		l.isEmptySet = true
	}
	if len(tokens) < 2 || s.hasOutside || s.depth != 0 {
		return
	}
	first, last := tokens[0], tokens[len(tokens)-1]
	isEnclosed := first.kind == tokOpen && first.text != "(" && last.text == closers[first.text]
	isEmpty := len(tokens) == 2
	_, isSign := l.Sign(tokens[1].text)
	isSigned := isSign && !isEmpty && (tokens[2].mustStartOperand() || tokens[2].kind == tokColon) // {T p}, {T: p}
	holdsItems := s.hasComma || isSigned || isEmpty
	if isEnclosed && holdsItems {
		l.blank(first.from, first.to)
		l.blank(last.from, last.to)
		l.isEmptySet = l.isEmptySet || isEmpty
	}
}
