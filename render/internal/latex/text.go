package latex

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"

	"tableaux/render/internal/rich"
	"tableaux/tableau/mathtext"
)

// writer turns rich text into LaTeX.
type writer struct {
	// breaks lets lines end after commas, and inside long formulas. TeX breaks only outside braces.
	breaks bool
	// lit, if set, wraps a formula that a step uses.
	lit func(step int32, latex string) string
}

var prose = writer{breaks: true}

// longFormula is the number of atoms past which a formula must be able to break.
const longFormula = 40

// span returns how many leading atoms agree with the first.
func span(t rich.Text, same func(a, b rich.Atom) bool) (n int) {
	for n < len(t) && same(t[0], t[n]) {
		n++
	}
	return n
}

func isMath(a rich.Atom) bool { return a.Kind >= rich.Indicator }

func (w writer) text(t rich.Text) string {
	var b strings.Builder
	for len(t) > 0 {
		n := span(t, func(a, b rich.Atom) bool {
			return isMath(a) == isMath(b) && (isMath(a) || a.Tone == b.Tone && a.Look == b.Look && a.Used == b.Used)
		})
		if isMath(t[0]) {
			b.WriteString("$" + w.math(t[:n]) + "$")
		} else {
			b.WriteString(words(t[:n]))
		}
		t = t[n:]
	}
	return b.String()
}

func words(t rich.Text) string {
	text := escape(t.String())
	if t[0].Look&rich.Bold != 0 {
		text = `\textbf{` + text + "}"
	}
	if t[0].Look&rich.Emphasis != 0 {
		text = `\emph{` + text + "}"
	}
	if t[0].Look&rich.Sans != 0 {
		text = `\textsf{` + text + "}"
	}
	if t[0].Used != 0 {
		return `\tbxused{` + text + "}"
	}
	return toned(t[0].Tone, text)
}

func toned(tone rich.Tone, text string) string {
	if tone == rich.Ink || strings.TrimSpace(text) == "" {
		return text
	}
	return `\tbxtone{` + tone.String() + "}{" + text + "}"
}

func (w writer) math(t rich.Text) string {
	var b strings.Builder
	for line := 0; len(t) > 0; {
		n := span(t, func(a, b rich.Atom) bool { return a.Tone == b.Tone && a.Used == b.Used })
		first := t[0]
		if first.Used != 0 && w.breaks && n > longFormula { // underline it in parts, between which a line may end
			n = longFormula / 2
			if t[n].Kind == rich.Index {
				n++
			}
		}
		text := w.atoms(t[:n])
		t = t[n:]
		switch {
		case first.Used != 0 && w.lit != nil:
			text = w.lit(first.Used, text)
		case first.Used != 0 && len(t) > 0 && t[0].Used != 0:
			text = `\tbxused{` + text + `{}}\allowbreak `
		case first.Used != 0:
			text = `\tbxused{` + text + "}"
		default:
			text = toned(first.Tone, text)
		}
		b.WriteString(text)
		if b.Len()-line > 2000 && len(t) > 0 {
			b.WriteString("%\n")
			line = b.Len()
		}
	}
	return strings.TrimSpace(b.String())
}

func (w writer) atoms(t rich.Text) string {
	var b []byte
	unbroken := 0
	for i, a := range t {
		text := a.Text
		r := []rune(text)
		if len(r) == 1 && inMath(r[0]) != "" {
			text = inMath(r[0])
		}
		switch a.Kind {
		case rich.Letter:
			if len(a.Text) > longWord && w.breaks {
				text = strings.ReplaceAll(`\textit{`+escape(a.Text)+"}", `\allowbreak{}`, `}\allowbreak\textit{`)
			} else if len(a.Text) > 1 && text == a.Text {
				text = `\textit{` + escape(text) + "}"
			}
		case rich.Index:
			if strings.Trim(a.Text, "0123456789") != "" {
				text = `\tbxindex{` + escape(a.Text) + "}"
			}
			text = "_{" + text + "}"
		case rich.Sign:
			text = sign(a) + `\,`
		case rich.RuleSign:
			text = sign(a)
		case rich.Indicator, rich.Symbol, rich.Infix, rich.Relation:
			text = symbol(a)
		case rich.Comma:
			text = `,\;`
			if w.breaks && a.Break == rich.BetweenLists {
				text = `,\tbxbreak `
			} else if w.breaks {
				text = `,\tbxsep `
			}
		case rich.Gap:
			text = fmt.Sprintf(`\tbxgap{%.1fem}`, 0.5*float64(len(a.Text)))
		}
		b = append(b, text...)
		if text[0] == '\\' && isLetter(text[len(text)-1]) {
			b = append(b, ' ')
		}
		unbroken++
		if a.Break > 0 {
			unbroken = 0
		} else if unbroken > longFormula/2 && w.breaks && a.Kind != rich.Letter { // a run of brackets or negations
			b = append(b, `\allowbreak `...)
			unbroken = 0
		}
		if i%200 == 199 { // TeX limits the length of a line
			b = append(b, "%\n"...)
		}
	}
	return strings.ReplaceAll(string(b), "  ", " ")
}

func isLetter(c byte) bool { return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' }

// signMacros are the signs that a preamble can restyle.
var signMacros = map[string]string{"T": `\tbxT`, "F": `\tbxF`}

func sign(a rich.Atom) string {
	text := cmp.Or(signMacros[a.Text], `\mathsf{`+tight(a.Text)+"}")
	if a.Look&rich.Bold != 0 {
		return `\mbox{\boldmath$` + text + "$}"
	}
	return text
}

// symbol writes a connective, a relation or a mark. One that stands between formulas has space around it.
func symbol(a rich.Atom) string {
	g := mathtext.GlyphOf(a.Text)
	text := tight(a.Text)
	if isLetter(a.Text[0]) {
		text = `\mathrm{` + text + "}"
	}
	switch {
	case a.Kind != rich.Infix && a.Kind != rich.Relation:
		return text
	case g.Wide:
		return `\; ` + g.LaTeX + ` \;`
	case g.Operator || g.Relation:
		return " " + g.LaTeX + " "
	case a.Kind == rich.Relation:
		return ` \mathrel{` + text + "} "
	}
	return ` \mathbin{` + text + "} "
}

// tight writes a symbol as an ordinary character, without the space that LaTeX puts around an operator.
func tight(symbol string) string {
	var b strings.Builder
	for _, r := range symbol {
		g := mathtext.GlyphOf(string(r))
		switch {
		case g.Prefix:
			b.WriteString(g.LaTeX + " ")
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			b.WriteRune(r)
		default:
			b.WriteString("{" + cmp.Or(g.LaTeX, string(r)) + "}")
		}
	}
	return b.String()
}
