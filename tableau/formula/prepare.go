package formula

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// newLexer prepares a text for reading. It replaces look-alike characters, expands macros, and blanks out the quotes,
// dollar signs and braces that only enclose the formulas.
func newLexer(text string, mode Mode, dialect Dialect) (*lexer, *Error) {
	l := &lexer{mode: mode, variables: -1, Dialect: dialect.normal(), isLaTeX: strings.ContainsAny(text, `\$`)}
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
	l.blankPairs('$')
	l.blankPairs('"')
	l.blankEnds()
	if strings.ContainsAny(string(l.text), "[{∅\\") {
		l.blankGroups()
	}
	l.doubtStroke(text)
	if mode == Sequent {
		l.tidyArgument()
	}
	return l, nil
}

var ligatures = map[rune]string{'ﬀ': "ff", 'ﬁ': "fi", 'ﬂ': "fl", 'ﬃ': "ffi", 'ﬄ': "ffl"} // as a PDF has them in "iff"

func plainChars(text string) []char {
	chars := make([]char, 0, len(text))
	var at int32
	for _, r := range text {
		switch {
		case r >= 'ﬀ' && r <= 'ﬄ':
			for _, part := range ligatures[r] {
				chars = append(chars, char{part, at})
			}
		case plain(r) >= 0:
			chars = append(chars, char{plain(r), at})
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

// blankPairs replaces each occurrence of a delimiter by a space, if they come in pairs.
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
var setName = regexp.MustCompile(`^( *\\?\pL+(?:_\{?\w+\}?|\d+)? *:?=) *(?:\\left *)?(?:\\?\{|\\lbrace|∅|\\emptyset|\\varnothing)`)

// blankEnds removes single quotes around the text, the full stop of its sentence, and the name of a set.
func (l *lexer) blankEnds() {
	const longestName = 60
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
	if first < last && l.text[first] == '\'' && l.text[last] == '\'' && l.Spelled("'") == Letter {
		l.text[first], l.text[last] = ' ', ' '
		trim()
	}
	if first < last && l.text[last] == '.' {
		l.text[last] = ' '
	}
	name := setName.FindStringSubmatch(string(l.text[:min(len(l.text), longestName)]))
	if name != nil && l.Spelled("=") == Letter {
		l.blank(0, utf8.RuneCountInString(name[1]))
	}
}

// blankGroups removes the brackets that are no part of a formula: braces around a single symbol, as
// in \mathrm{T} and {\sim}, and those of a set or list that is all of the text on its side of a turnstile.
func (l *lexer) blankGroups() {
	ahead := *l
	var side []token // its first three tokens, its last, and those in between that it needs
	var recent [2]token
	depth, isList, isWhole := 0, false, true
	for {
		t, err := ahead.next()
		if err == nil && (t.kind == tokEnd || t.kind == tokTurnstile) {
			l.unwrap(side, isList, isWhole && depth == 0)
			side, depth, isList, isWhole = nil, 0, false, true
			if t.kind == tokEnd {
				return
			}
			continue
		}
		if t.text == "}" && recent[0].text == "{" && recent[1].kind != tokEmpty && recent[1].kind != tokOpen && recent[1].kind != tokClose {
			l.blank(recent[0].from, recent[0].to)
			l.blank(t.from, t.to)
		}
		recent = [2]token{recent[1], t}
		isWhole = isWhole && (depth > 0 || side == nil)
		isList = isList || t.kind == tokComma && depth == 1
		switch t.kind {
		case tokOpen:
			depth++
		case tokClose:
			depth--
		}
		side = append(side[:min(len(side), 3)], t)
	}
}

// unwrap removes the brackets around one side of a turnstile, if they hold a list, a signed formula or nothing.
func (l *lexer) unwrap(side []token, isList, isWhole bool) {
	if len(side) == 1 && side[0].kind == tokEmpty {
		l.blank(side[0].from, side[0].to)
		l.isEmptySet = true
	}
	if len(side) < 2 || !isWhole {
		return
	}
	first, last := side[0], side[len(side)-1]
	_, isSign := l.Sign(side[1].text)
	isSigned := isSign && len(side) > 2 && (side[2].startsOperand() && !side[2].isVee() || side[2].kind == tokColon)
	if first.kind == tokOpen && first.text != "(" && last.text == closers[first.text] && (isList || isSigned || len(side) == 2) {
		l.blank(first.from, first.to)
		l.blank(last.from, last.to)
		l.isEmptySet = l.isEmptySet || len(side) == 2
	}
}
