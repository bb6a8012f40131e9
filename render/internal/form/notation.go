package form

import (
	"regexp"
	"strconv"

	"tableaux/render/internal/rich"
	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
)

// unfinished marks a branch that was left, in any notation.
const unfinished = "⋮"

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

// Notation writes the formulas and rules of one exercise.
type Notation struct {
	preset
	tableau.Settings
}

// NotationOf returns how an exercise is written.
func NotationOf(e *sheet.Exercise) Notation {
	p, ok := presets[e.Notation]
	if !ok {
		p = presets[sheet.NotationSmullyan]
	}
	return Notation{p, e.Settings}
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
func (n Notation) write(t rich.Text, f *formula.Formula, depth int) rich.Text {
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

// Formula writes a formula without its outer brackets.
func (n Notation) Formula(f *formula.Formula) rich.Text { return n.write(nil, f, 0) }

func signText(sign bool) string {
	if sign {
		return "T"
	}
	return "F"
}

// Entry writes a formula as it stands in the tableau.
func (n Notation) Entry(s formula.Signed) rich.Text {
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

// rule names the rule for s.
func (n Notation) rule(s formula.Signed) rich.Text {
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

func (n Notation) justification(s formula.Signed, line int) rich.Text {
	if n.lineFirst {
		return rich.Concat(rich.Number(line), space, n.rule(s))
	}
	return rich.Concat(n.rule(s), space, rich.Number(line))
}

// Mark returns what ends a branch.
func (n Notation) Mark(status tableau.Status) rich.Text {
	switch status {
	case tableau.Closed:
		return rich.Of(rich.Mark, n.closed).In(rich.Closed)
	case tableau.Open:
		return rich.Of(rich.Mark, n.open).In(rich.Open)
	case tableau.Unfinished:
		return rich.Of(rich.Mark, unfinished).In(rich.Muted)
	}
	return nil
}

// Item writes a formula of a question or of prose, with its sign only if it is to show one.
func (n Notation) Item(s formula.Signed, showSign bool) rich.Text {
	if showSign {
		return n.write(rich.Of(rich.Sign, signText(s.Sign)), s.Formula, 1)
	}
	return n.Formula(s.Formula)
}

// Connective writes a connective on its own.
func (n Notation) Connective(op formula.Op) rich.Text { return rich.Of(rich.Symbol, n.symbols[op]) }

// Value writes a truth value.
func (n Notation) Value(value bool) rich.Text { return rich.Of(rich.RuleSign, signText(value)) }

// Argument writes premises and their conclusion, which is the last of the formulas.
func (n Notation) Argument(formulas []rich.Text) rich.Text {
	last := len(formulas) - 1
	return rich.Concat(List(formulas[:last]), n.Between("∴"), formulas[last])
}

// Between writes a sign of prose that stands between formulas, or around them.
func (n Notation) Between(sign string) rich.Text {
	switch sign {
	case "{", "}", "[", "]":
		return rich.Of(rich.Bracket, sign)
	case "∅":
		return emptySet
	case "=":
		return equals
	}
	return rich.Text{{Kind: rich.Relation, Text: sign, Break: rich.BetweenFormulas}}
}

// List puts commas between formulas.
func List(formulas []rich.Text) rich.Text { return rich.Join(formulas, comma) }

// Lists puts commas between lists or sets, where a line would rather end than inside one.
func Lists(lists []rich.Text) rich.Text { return rich.Join(lists, outerComma) }

// Set puts formulas in braces.
func Set(formulas []rich.Text) rich.Text { return enclose("{", formulas, "}") }

// Letter writes a letter, with its index lowered.
func Letter(name string) rich.Text { return letter(nil, name) }

// ModelName names the n-th model of an answer.
func ModelName(n int) rich.Text { return indexed("m", n) }

// Model writes the literals of an open branch as a set.
func (n Notation) Model(model map[string]bool) rich.Text {
	var letters []*formula.Formula
	for name := range model {
		letters = append(letters, formula.Var(name))
	}
	var literals []rich.Text
	for _, name := range formula.Letters(letters...) {
		literals = append(literals, n.Entry(formula.Signed{Sign: model[name], Formula: formula.Var(name)}))
	}
	return Set(literals)
}
