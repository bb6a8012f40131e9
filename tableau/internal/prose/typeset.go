package prose

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"tableaux/tableau/formula"
	"tableaux/tableau/mathtext"
)

// MaxDepth is how many groups, scripts and arguments of mathematics may stand inside one another.
const MaxDepth = 20

// setter turns the tokens of one piece of mathematics into symbols.
type setter struct {
	*math
	reader *Reader
	Usage
	text    string
	tokens  []token
	pos     int
	depth   int
	tooDeep bool
}

// style is what font commands have set.
type style struct {
	font     mathtext.Font
	alphabet string
}

// typeset gives some mathematics its symbols. What cannot be set stays as typed, with a warning.
func (r *Reader) typeset(m *math, usage Usage) {
	asTyped := []mathtext.Symbol{words("$"+SingleSpaced(m.source)+"$", mathtext.Roman)}
	text, err := expand(m.source, m.dialect.Macros)
	if err != nil {
		m.symbols = asTyped
		m.warn("this mathematics is printed as typed: "+err.Message, err.Hint)
		return
	}
	s := setter{math: m, reader: r, Usage: usage, text: text, tokens: resolve(m, usage, scan(text, m.dialect))}
	m.symbols = s.list(style{}, false)
	if s.tooDeep {
		m.symbols, m.isFormulas = asTyped, false
		m.warn(fmt.Sprintf("this mathematics is past the limit of %d levels, so it is printed as typed", MaxDepth), "nest its braces and scripts less deeply")
	}
}

func words(text string, font mathtext.Font) mathtext.Symbol {
	return mathtext.Symbol{Kind: mathtext.Words, Text: strings.ReplaceAll(text, groupMark, ""), Font: font}
}

func (s *setter) peek() token {
	if s.pos == len(s.tokens) || s.tooDeep {
		return token{}
	}
	return s.tokens[s.pos]
}

// list sets symbols up to the end, or in a group up to its closing brace.
func (s *setter) list(st style, inGroup bool) []mathtext.Symbol {
	var list []mathtext.Symbol
	for t := s.peek(); t.text != "" && (!inGroup || t.text != "}"); t = s.peek() {
		if switches[t.text] != "" {
			s.pos++
			st = st.under(switches[t.text])
			continue
		}
		list = s.item(list, st)
	}
	return list
}

// under returns the style inside a font command.
func (st style) under(command string) style {
	if alphabets[command] != "" {
		return style{alphabet: alphabets[command]}
	}
	return style{font: fonts[command]}
}

// item appends what the next token stands for.
func (s *setter) item(list []mathtext.Symbol, st style) []mathtext.Symbol {
	t := s.peek()
	s.pos++
	switch {
	case t.isSign:
		value, _ := s.dialect.Sign(t.text)
		return append(list, sign(value))
	case t.op != formula.Letter:
		return append(list, t.connective(endsInOperand(list) && s.peek().text != ""))
	case t.text == "_" || t.text == "^":
		return s.script(list, t, st)
	case t.text[0] == '{':
		return s.group(list, t, st)
	case t.isWord():
		return s.word(list, t.text, st)
	case t.isNumber():
		return append(list, mathtext.Symbol{Kind: mathtext.Ordinary, Text: t.text, Font: st.font})
	case t.text == "!" && s.dialect.Bangs && s.spans != nil:
		s.warn("read !"+s.peek().text+" as a letter, as the Open Logic Project writes it", `for a negation write \lnot`)
		return list
	case gaps[t.text] != "":
		return append(list, mathtext.Symbol{Kind: mathtext.Space, Text: gaps[t.text]})
	case t.isCommand() && t.glyph().Text == "":
		return s.command(list, t, st)
	case t.glyph().Letter:
		return append(list, s.letter(t.glyph().Text, st))
	}
	return s.appendSigns(list, t)
}

func sign(value bool) mathtext.Symbol {
	return mathtext.Symbol{Kind: mathtext.Sign, Op: formula.Const(value).Op()}
}

// nested runs the setting of something that stands one level deeper.
func (s *setter) nested(set func() []mathtext.Symbol) []mathtext.Symbol {
	s.depth++
	defer func() { s.depth-- }()
	s.tooDeep = s.tooDeep || s.depth > MaxDepth
	return set()
}

// inBraces sets what follows an opening brace, and reports whether a closing one ends it.
func (s *setter) inBraces(st style) (list []mathtext.Symbol, isClosed bool) {
	list = s.nested(func() []mathtext.Symbol { return s.list(st, true) })
	isClosed = s.peek().text == "}"
	if isClosed {
		s.pos++
	}
	return list, isClosed
}

// argument sets a group, or else a single character or command.
func (s *setter) argument(st style) []mathtext.Symbol {
	t := s.peek()
	switch {
	case t.text == "" || t.text == "}":
		return nil
	case t.text[0] == '{':
		s.pos++
		list, isClosed := s.inBraces(st)
		if !isClosed {
			return slices.Insert(list, 0, bracket("{"))
		}
		return list
	}
	_, size := utf8.DecodeRuneInString(t.text)
	if (t.isWord() || t.isNumber()) && size < len(t.text) && t.op == formula.Letter {
		s.tokens[s.pos] = token{text: t.text[size:], at: t.at + size}
		if t.isNumber() {
			return []mathtext.Symbol{{Kind: mathtext.Ordinary, Text: t.text[:size], Font: st.font}}
		}
		return []mathtext.Symbol{s.letter(t.text[:size], st)}
	}
	return s.nested(func() []mathtext.Symbol {
		if s.tooDeep {
			return nil
		}
		return s.item(nil, st)
	})
}

func bracket(text string) mathtext.Symbol { return mathtext.Symbol{Kind: mathtext.Bracket, Text: text} }

// group sets braces that belong to no command. They are printed, as those of a set, unless they can only be grouping.
func (s *setter) group(list []mathtext.Symbol, open token, st style) []mathtext.Symbol {
	beginsWithSwitch := switches[s.peek().text] != ""
	inner, isClosed := s.inBraces(st)
	if !isClosed {
		return append(append(list, bracket("{")), inner...)
	}
	next := s.peek()
	hasScript := next.op == formula.Letter && (next.text == "_" || next.text == "^")
	hasComma := slices.ContainsFunc(inner, func(symbol mathtext.Symbol) bool { return symbol.Kind == mathtext.Comma })
	isOperand := next.op > formula.Not || len(list) > 0 && list[len(list)-1].Op >= formula.Not
	switch {
	case hasScript && len(inner) == 0:
		return append(list, mathtext.Symbol{Kind: mathtext.Ordinary})
	case open.text != "{" || beginsWithSwitch || hasScript && !hasComma:
	case len(inner) == 1 && inner[0].Kind != mathtext.Letter && !isNumeral(inner[0].Text) && inner[0].Kind != mathtext.Accented:
	case isOperand && !hasComma && (len(inner) == 1 || len(inner) > 0 && inner[0].Text == "(" && inner[len(inner)-1].Text == ")"):
	default:
		return append(append(append(list, bracket("{")), inner...), bracket("}"))
	}
	return append(list, inner...)
}

func isNumeral(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// script attaches a subscript or a superscript to the last symbol. Without an argument its sign is printed.
func (s *setter) script(list []mathtext.Symbol, t token, st style) []mathtext.Symbol {
	last := len(list) - 1
	next := s.peek()
	var script []mathtext.Symbol
	if t.text == "_" && last >= 0 && (s.Letters[list[last].Text+next.text] && next.isNumber() || s.Letters[list[last].Text+"_"+next.text]) {
		script = s.item(nil, st) // the whole index of one of the tasks' letters
	} else {
		script = s.argument(st)
	}
	switch {
	case next.text == "" || next.text == "}":
		return append(list, mathtext.Symbol{Kind: mathtext.Ordinary, Text: t.text})
	case last < 0, t.text == "_" && list[last].Sub != nil, t.text == "^" && list[last].Sup != nil:
		list = append(list, mathtext.Symbol{Kind: mathtext.Ordinary})
		last++
	}
	if t.text == "_" {
		list[last].Sub = script
	} else {
		list[last].Sup = script
	}
	return list
}

// word appends a run of letters. It is one symbol where it is one name, and otherwise a symbol for each letter.
func (s *setter) word(list []mathtext.Symbol, text string, st style) []mathtext.Symbol {
	isAtom := s.Predicates[text[:1]] && !s.Letters[text] // such as Fa, whose letters vary renames
	if st.alphabet == "" && (s.spans != nil && !isAtom || s.Letters[text] || st.font != mathtext.Usual) {
		list = append(list, s.letter(text, st))
	} else {
		for _, r := range text {
			list = append(list, s.letter(string(r), st))
		}
	}
	last, next := &list[len(list)-1], s.peek()
	if next.isNumber() && !next.gap && s.Letters[last.Text+next.text] { // p1 is printed as the tasks print it
		last.Sub = s.item(nil, st)
	}
	return list
}

// variants are the Greek letters that a formula prints in their other shape.
var variants = map[string]string{"ϕ": "φ", "ϵ": "ε", "ϑ": "θ", "ϱ": "ρ"}

func (s *setter) letter(text string, st style) mathtext.Symbol {
	if s.Letters[variants[text]] {
		text = variants[text]
	}
	styled := mathtext.Command(st.alphabet + "{" + text + "}")
	if styled.Text != "" {
		return mathtext.Symbol{Kind: mathtext.Ordinary, Text: styled.Text}
	}
	return mathtext.Symbol{Kind: mathtext.Letter, Text: text, Font: st.font}
}

// asLaTeXPrints has the characters that LaTeX prints as others.
var asLaTeXPrints = map[string]string{"-": "−", "–": "−", "*": "∗", "'": "′", "’": "′"}

// appendSigns appends a symbol of the table, or the characters of a spelling that is no connective here.
func (s *setter) appendSigns(list []mathtext.Symbol, t token) []mathtext.Symbol {
	for _, r := range cmp.Or(t.glyph().Text, t.text) {
		text := cmp.Or(asLaTeXPrints[string(r)], string(r))
		symbol := mathtext.Symbol{Kind: kindOf(text), Text: text}
		last := len(list) - 1
		switch {
		case symbol.Kind == mathtext.Operator && (!endsInOperand(list) || s.peek().text == ""):
			symbol.Kind = mathtext.Ordinary
		case symbol.Kind == mathtext.Relation && len(s.tokens) == 1:
			symbol.Kind = mathtext.Ordinary
		case symbol.Kind == mathtext.Relation && last >= 0 && continuesRelation(list[last]):
			list[last].Text += text
			continue
		}
		list = append(list, symbol)
	}
	return list
}

// longestRelation is the most bytes that neighbouring relations, such as :=, are joined into.
const longestRelation = 8

func continuesRelation(s mathtext.Symbol) bool {
	return s.Kind == mathtext.Relation && s.Sub == nil && s.Sup == nil && len(s.Text) < longestRelation
}

func kindOf(text string) mathtext.Kind {
	g := mathtext.GlyphOf(text)
	switch {
	case text == "," || text == ";":
		return mathtext.Comma
	case g.Operator:
		return mathtext.Operator
	case g.Relation:
		return mathtext.Relation
	case g.Opens || g.Closes:
		return mathtext.Bracket
	}
	return mathtext.Ordinary
}

// endsInOperand reports whether an operator after some symbols would stand between two operands.
func endsInOperand(list []mathtext.Symbol) bool {
	last := len(list) - 1
	if last > 0 && list[last].Kind == mathtext.Space {
		last--
	}
	if last < 0 {
		return false
	}
	switch list[last].Kind {
	case mathtext.Operator, mathtext.Relation, mathtext.Comma, mathtext.Connective, mathtext.Sign:
		return false
	case mathtext.Prefix:
		return list[last].Op < formula.Not
	}
	return !mathtext.GlyphOf(list[last].Text).Opens
}
