package latex

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"tableaux/tableau/mathtext"
)

// special holds the characters that LaTeX would read as markup, or set as something else.
var special = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'"': `\textquotedbl{}`, '\'': `\textquotesingle{}`, '`': `\textasciigrave{}`, '[': `{[}`, ']': `{]}`,
	'\u00a0': `~`, '\u202f': `\,`, '…': `\dots{}`, '·': `\textperiodcentered{}`,
}

// inMath returns the LaTeX of a character that is set in mathematics, or "".
func inMath(r rune) string {
	if r >= '₀' && r <= '₉' {
		return "{}_" + string('0'+r-'₀')
	}
	return mathtext.GlyphOf(string(r)).LaTeX
}

// native reports whether pdfLaTeX sets r from UTF-8 with the T1 fonts.
func native(r rune) bool {
	return r >= ' ' && r <= '~' || r >= 0xA1 && r <= 0x17E && !strings.ContainsRune("ĦħĸĿŀŉŦŧ", r) ||
		strings.ContainsRune("ȘșȚțẞ–—‘’‚“”„†‡•‰‹›€™", r)
}

// Missing reports whether r is printed as its number, since pdfLaTeX has no glyph for it.
func Missing(r rune) bool { return !native(r) && special[r] == "" && inMath(r) == "" }

// longWord is the length past which a word may break anywhere, rather than run off the page.
const longWord = 30

// beyondOT1 holds the characters that LaTeX's default encoding lacks and T1 has.
const beyondOT1 = "\"ąĄęĘįĮųŲðÐþÞđĐŋŊ«»‹›„‚"

// escape turns prose into LaTeX that prints that very prose.
func escape(text string) string {
	var b strings.Builder
	var last rune
	length := 0
	for rest := text; rest != ""; {
		r, size := utf8.DecodeRuneInString(rest)
		length++
		if r == ' ' {
			length = 0
		} else if length > longWord && length%4 == 0 {
			b.WriteString(`\allowbreak{}`)
		}
		foreign := foreignWord(rest)
		switch {
		case foreign != "":
			b.WriteString(`\tbxunicode{` + foreign + "}{" + substitute(foreign) + "}")
			size = len(foreign)
			length += utf8.RuneCountInString(foreign) - 1
		case strings.ContainsRune(beyondOT1, r):
			b.WriteString(`\tbxlatin{` + cmp.Or(special[r], string(r)) + "}")
		case special[r] != "":
			b.WriteString(special[r])
		case r == last && (r == '-' || r == ','): // no ligature
			b.WriteString(`\kern0pt{}` + string(r))
		case native(r):
			b.WriteRune(r)
		default:
			b.WriteString(substitute(string(r)))
		}
		last, rest = r, rest[size:]
	}
	return b.String()
}

// foreignWord returns the letters that begin a text, if they are of a script that only a Unicode engine
// sets as text. A Greek letter on its own is mathematics.
func foreignWord(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	end, letters := 0, 0
	for _, r := range text {
		if native(r) || !unicode.IsLetter(r) && !unicode.IsMark(r) || letters == longWord {
			break
		}
		end += utf8.RuneLen(r)
		letters++
	}
	if end == size && !Missing(first) {
		return ""
	}
	return text[:end]
}

// substitute writes characters that are not native: as mathematics, or else by their numbers.
func substitute(text string) string {
	var b strings.Builder
	for _, r := range text {
		if inMath(r) != "" {
			b.WriteString(`\ensuremath{` + inMath(r) + "}")
		} else {
			fmt.Fprintf(&b, `\tbxmissing{%04X}`, r)
		}
	}
	return b.String()
}

// pdfString writes text for a bookmark, in a form that hyperref reads under every engine.
func pdfString(text string) string {
	var b strings.Builder
	for _, r := range text {
		if r < utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(" .()", r)) {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, `\unichar{%d}`, r)
		}
	}
	return b.String()
}

// comment makes text safe after a % sign.
func comment(text string) string {
	r := []rune(text)
	if len(r) > 200 {
		text = string(r[:200]) + "…"
	}
	return strings.Join(strings.Fields(text), " ")
}
