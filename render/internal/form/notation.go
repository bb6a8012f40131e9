package form

import (
	"regexp"
	"strconv"

	"tableaux/render/internal/rich"
	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
)

// Marks that no notation changes.
const (
	Tick       = "✓"
	Unfinished = "⋮"
)

type symbols [formula.Nor + 1]string

var (
	modern  = symbols{"", "⊤", "⊥", "¬", "∧", "∨", "→", "↔", "⊕", "↑", "↓"}
	classic = symbols{"", "⊤", "⊥", "¬", "&", "∨", "⊃", "≡", "⊕", "↑", "↓"}
)

// preset is how a textbook writes.
type preset struct {
	symbols      *symbols
	closed, open string
	signLast     bool // ∧T, not T∧
	uniform      bool // α and β
	lineFirst    bool // 1 &, not & 1
}

var presets = map[sheet.Notation]preset{
	sheet.NotationSmullyan:  {symbols: &modern, closed: "×", open: "○"},
	sheet.NotationOpenLogic: {symbols: &modern, closed: "⊗", open: "○", signLast: true},
	sheet.NotationBenAri:    {symbols: &modern, closed: "×", open: "⊙", uniform: true},
	sheet.NotationForallx:   {symbols: &classic, closed: "×", open: "↑", lineFirst: true},
}

// notation writes the formulas and rules of one exercise.
type notation struct {
	preset
	tableau.Settings
}

func notationOf(e *sheet.Exercise) notation {
	p, ok := presets[e.Notation]
	if !ok {
		p = presets[sheet.NotationSmullyan]
	}
	return notation{p, e.Settings}
}

var subscript = regexp.MustCompile(`^(.*?\pL)(\d+)$|^(\pL)_([\pL\d]+)$`)

func letter(t rich.Text, name string) rich.Text {
	if len(name) > 1 {
		if m := subscript.FindStringSubmatch(name); m != nil {
			return append(t, rich.Atom{Kind: rich.Letter, Text: m[1] + m[3]}, rich.Atom{Kind: rich.Index, Text: m[2] + m[4]})
		}
	}
	return append(t, rich.Atom{Kind: rich.Letter, Text: name})
}

func indexed(name string, index int) rich.Text {
	return rich.Text{{Kind: rich.Letter, Text: name}, {Kind: rich.Index, Text: strconv.Itoa(index)}}
}

// write appends f, in brackets if it is binary and depth is above 0.
func (n notation) write(t rich.Text, f *formula.Formula, depth int) rich.Text {
	switch {
	case f.Op() == formula.Letter:
		return letter(t, f.Name())
	case f.Left() == nil:
		return append(t, rich.Atom{Kind: rich.Symbol, Text: n.symbols[f.Op()]})
	case f.Op() == formula.Not:
		return n.write(append(t, rich.Atom{Kind: rich.Symbol, Text: n.symbols[formula.Not]}), f.Left(), max(depth, 1))
	}
	if depth > 0 {
		t = append(t, rich.Atom{Kind: rich.Bracket, Text: "("})
	}
	t = n.write(t, f.Left(), depth+1)
	t = append(t, rich.Atom{Kind: rich.Infix, Text: n.symbols[f.Op()], Break: uint8(min(rich.InFormula+depth, 255))})
	if t = n.write(t, f.Right(), depth+1); depth > 0 {
		t = append(t, rich.Atom{Kind: rich.Bracket, Text: ")"})
	}
	return t
}

func (n notation) formula(f *formula.Formula) rich.Text { return n.write(nil, f, 0) }

func signText(sign bool) string {
	if sign {
		return "T"
	}
	return "F"
}

func (n notation) signed(s formula.Signed) rich.Text {
	t := make(rich.Text, 0, s.Formula.Len()*2/3+2)
	if n.Unsigned {
		return n.write(t, s.Unsigned(), 0)
	}
	return n.write(append(t, rich.Atom{Kind: rich.Sign, Text: signText(s.Sign)}), s.Formula, 1)
}

var (
	comma = rich.Text{{Kind: rich.Comma, Text: ",", Break: rich.BetweenFormulas}}
	// outerComma stands between lists.
	outerComma = rich.Text{{Kind: rich.Comma, Text: ",", Break: rich.BetweenLists}}
	equals     = rich.Text{{Kind: rich.Relation, Text: "="}}
	ellipsis   = rich.Of(rich.Symbol, "…")
	space      = rich.Text{{Kind: rich.Space, Text: " "}}
)

func enclose(open string, items []rich.Text, end string) rich.Text {
	return rich.Concat(rich.Of(rich.Bracket, open), rich.Join(items, comma), rich.Of(rich.Bracket, end))
}

func number(n int) rich.Text { return rich.Of(rich.Word, strconv.Itoa(n)) }

// rule names the rule for s.
func (n notation) rule(s formula.Signed) rich.Text {
	sign, op := rich.Of(rich.RuleSign, signText(s.Sign)), rich.Of(rich.Symbol, n.symbols[s.Formula.Op()])
	var name rich.Text
	switch {
	case n.uniform:
		name = rich.Of(rich.Letter, [...]string{1: "α", 2: "β"}[len(n.Apply(s))])
	case n.Unsigned && !s.Sign:
		name = rich.Concat(rich.Of(rich.Symbol, n.symbols[formula.Not]), op)
	case n.Unsigned:
		name = op
	case n.signLast:
		name = rich.Concat(op, sign)
	case s.Formula.Op() == formula.Not: // the paper has one rule for both signs
		name = op
	default:
		name = rich.Concat(sign, op)
	}
	return name.In(rich.Accent)
}

func (n notation) justification(s formula.Signed, line int) rich.Text {
	if n.lineFirst {
		return rich.Concat(number(line), space, n.rule(s))
	}
	return rich.Concat(n.rule(s), space, number(line))
}

func (n notation) mark(status tableau.Status) rich.Text {
	switch status {
	case tableau.Closed:
		return rich.Of(rich.Mark, n.closed).In(rich.Closed)
	case tableau.Open:
		return rich.Of(rich.Mark, n.open).In(rich.Open)
	case tableau.Unfinished:
		return rich.Of(rich.Mark, Unfinished).In(rich.Muted)
	}
	return nil
}

func (n notation) paragraphs(paragraphs []sheet.Paragraph) (texts []rich.Text) {
	for _, spans := range paragraphs {
		var t rich.Text
		for _, span := range spans {
			words := rich.Words(span.Text)
			if span.Emphasis {
				words = words.With(rich.Emphasis)
			}
			var formulas []rich.Text
			for _, item := range span.Formulas {
				if item.HasSign {
					formulas = append(formulas, n.write(rich.Of(rich.Sign, signText(item.Sign)), item.Formula, 1))
				} else {
					formulas = append(formulas, n.formula(item.Formula))
				}
			}
			t = append(append(t, words...), rich.Join(formulas, comma)...)
		}
		texts = append(texts, t)
	}
	return texts
}
