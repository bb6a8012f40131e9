package prose

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"tableaux/tableau/formula"
	"tableaux/tableau/mathtext"
)

// token is a command, a run of letters or of digits, a connective of several characters, or one character.
type token struct {
	text string
	at   int  // in the expanded source
	gap  bool // a space stands before it
	// What resolve makes of it.
	op     formula.Op
	isSign bool
}

func (t token) end() int { return t.at + len(t.text) }

func (t token) isCommand() bool { return len(t.text) > 1 && t.text[0] == '\\' }

func (t token) isWord() bool {
	r, _ := utf8.DecodeRuneInString(t.text)
	return unicode.IsLetter(r) && (t.glyph().Letter || t.glyph().Text == "")
}

func (t token) isNumber() bool { return t.text != "" && t.text[0] >= '0' && t.text[0] <= '9' }

// glyph returns the token's row of the table of symbols.
func (t token) glyph() mathtext.Glyph {
	if t.isCommand() {
		return mathtext.Command(t.text)
	}
	return mathtext.GlyphOf(t.text)
}

// groupMark follows each opening brace of a macro's body, since that one only groups. It is a noncharacter.
const groupMark = "\uFDE0"

// firstShield begins the private characters that stand for others while macros are expanded.
const firstShield = 0x100000

// shield hides characters from the formula package, which would replace them by their look-alikes.
type shield struct {
	hidden []rune
	index  map[rune]rune
}

func (s *shield) hide(text string) string {
	return strings.Map(func(r rune) rune {
		matters := mathtext.GlyphOf(string(r)).Text != "" || unicode.In(r, unicode.Pi, unicode.Pf, unicode.No) || r >= firstShield
		if r < utf8.RuneSelf || !matters {
			return r
		}
		if s.index[r] == 0 {
			s.index[r] = firstShield + rune(len(s.hidden))
			s.hidden = append(s.hidden, r)
		}
		return s.index[r]
	}, text)
}

func (s *shield) show(text string) string {
	return strings.Map(func(r rune) rune {
		if r >= firstShield {
			return s.hidden[r-firstShield]
		}
		return r
	}, text)
}

var (
	groupingBrace = regexp.MustCompile(`\\.|\{`)
	lowered       = regexp.MustCompile(`[₀-₉]+`)
	raised        = regexp.MustCompile(`[⁰¹²³⁴-⁹]+`)
	plainDigits   = strings.NewReplacer(
		"₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9",
		"⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")
)

// expand returns some mathematics with its macros replaced, and its small digits written as LaTeX's scripts.
func expand(source string, macros map[string]string) (string, *formula.Error) {
	s := shield{index: map[rune]rune{}}
	own := map[string]string{`\True`: "T", `\False`: "F"}
	if strings.Contains(source, `\`) {
		for name, body := range macros {
			own[name] = groupingBrace.ReplaceAllStringFunc(s.hide(body), markGroup)
		}
	}
	text, err := formula.Dialect{Macros: own}.Expand(s.hide(source))
	text = s.show(text)
	text = lowered.ReplaceAllStringFunc(text, func(digits string) string { return "_{" + plainDigits.Replace(digits) + "}" })
	text = raised.ReplaceAllStringFunc(text, func(digits string) string { return "^{" + plainDigits.Replace(digits) + "}" })
	return text, err
}

func markGroup(match string) string {
	if match == "{" {
		return match + groupMark
	}
	return match
}

// longestSpelling is the most characters that a connective of signs has.
const longestSpelling = 4

// scan splits mathematics into tokens.
func scan(text string, dialect formula.Dialect) []token {
	var tokens []token
	gap := false
	for at := 0; at < len(text); {
		if text[at] == ' ' {
			at++
			gap = true
			continue
		}
		t := token{text: nextToken(text[at:], dialect), at: at, gap: gap}
		tokens = append(tokens, t)
		at, gap = t.end(), false
	}
	return tokens
}

var commandOrRun = regexp.MustCompile(`^(?:\\[a-zA-Z]+|\d+|[\p{Latin}\p{Cyrillic}\pM]+|\{` + groupMark + `)`)

func nextToken(text string, dialect formula.Dialect) string {
	_, size := utf8.DecodeRuneInString(text)
	run := commandOrRun.FindString(text)
	if run != "" {
		return run
	}
	for n := min(longestSpelling, len(text)); n > size; n-- {
		beginsCommand := text[n-1] == '\\' && n < len(text) && (isASCIILetter(text[n]) || strings.IndexByte(`{}|,`, text[n]) >= 0)
		if dialect.Spelled(text[:n]) != formula.Letter && !beginsCommand {
			return text[:n]
		}
	}
	if text[0] == '\\' && len(text) > 1 {
		_, next := utf8.DecodeRuneInString(text[1:])
		size += next
	}
	return text[:size]
}

func isASCIILetter(c byte) bool { return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' }
