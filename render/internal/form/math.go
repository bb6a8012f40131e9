package form

import (
	"tableaux/render/internal/rich"
	"tableaux/tableau/formula"
	"tableaux/tableau/mathtext"
)

var looks = map[mathtext.Font]rich.Look{mathtext.Bold: rich.Bold, mathtext.Italic: rich.Emphasis, mathtext.Sans: rich.Sans}

// Math writes the mathematics of prose, with the exercise's symbols for its connectives.
func (n Notation) Math(symbols []mathtext.Symbol) rich.Text {
	var t rich.Text
	for _, s := range symbols {
		t = append(t, n.mathSymbol(s)...)
		if s.Sub != nil || s.Sup != nil {
			t = append(t, rich.Atom{Kind: rich.Scripts, Nest: &rich.Nest{Sub: n.script(s.Sub), Sup: n.script(s.Sup)}})
			t = withoutSpaceBeforeScripts(t)
		}
	}
	return t
}

// withoutSpaceBeforeScripts moves the space around an operator that has scripts to the outside of both.
func withoutSpaceBeforeScripts(t rich.Text) rich.Text {
	base := len(t) - 2
	if base < 0 || t[base].Kind != rich.Infix && t[base].Kind != rich.Relation {
		return t
	}
	kern := rich.Atom{Kind: rich.Kern, Text: mathtext.MediumSpace}
	operator, scripts := rich.Atom{Kind: rich.Symbol, Text: t[base].Text}, t[base+1]
	t = append(t[:base], kern, operator, scripts, kern)
	t[len(t)-1].Break = rich.BetweenFormulas
	return t
}

func (n Notation) mathSymbol(s mathtext.Symbol) rich.Text {
	switch s.Kind {
	case mathtext.Operator:
		return rich.Text{{Kind: rich.Infix, Text: s.Text, Break: rich.InFormula}}
	case mathtext.Relation:
		return rich.Text{{Kind: rich.Relation, Text: s.Text, Break: rich.BetweenFormulas}}
	case mathtext.Bracket:
		return rich.Of(rich.Bracket, s.Text)
	case mathtext.Comma:
		return rich.Text{{Kind: rich.Comma, Text: s.Text, Break: rich.BetweenFormulas}}
	case mathtext.Connective:
		return n.infix(s.Op, 0)
	case mathtext.Prefix:
		if s.Op == formula.Not {
			return n.negation()
		}
		return n.Connective(s.Op)
	case mathtext.Sign:
		return rich.Of(rich.Sign, n.sign(s.Op == formula.True))
	case mathtext.Words:
		return rich.Words(s.Text).With(looks[s.Font])
	case mathtext.Space:
		return rich.Text{{Kind: rich.Kern, Text: s.Text, Break: rich.InFormula}}
	case mathtext.Accented:
		return n.accented(s)
	}
	switch {
	case s.Text == "":
		return nil
	case s.Kind == mathtext.Letter && (s.Font == mathtext.Usual || s.Font == mathtext.Italic):
		return rich.Of(rich.Letter, s.Text)
	}
	return rich.Of(rich.Symbol, s.Text).With(looks[s.Font])
}

func (n Notation) accented(s mathtext.Symbol) rich.Text {
	body := n.Math(s.Body)
	if s.Text != mathtext.Slash || len(body) != 1 || len(s.Body) != 1 || mathtext.GlyphOf(body[0].Text).LaTeX == "" {
		return rich.Text{{Kind: rich.Accented, Text: s.Text, Nest: &rich.Nest{Body: body}}}
	}
	// A struck relation keeps its space outside the slash.
	kern := rich.Atom{Kind: rich.Kern, Text: mathtext.MediumSpace}
	return rich.Text{kern, {Kind: rich.Accented, Text: s.Text, Nest: &rich.Nest{Body: rich.Of(rich.Symbol, body[0].Text)}}, kern}
}

// script writes a subscript or a superscript, in which operators and commas have no space around them.
func (n Notation) script(symbols []mathtext.Symbol) rich.Text {
	return n.Math(symbols).Change(func(a *rich.Atom) {
		if a.Kind == rich.Infix || a.Kind == rich.Relation || a.Kind == rich.Comma {
			a.Kind = rich.Symbol
		}
	})
}
