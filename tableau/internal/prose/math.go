package prose

import (
	"regexp"
	"strings"

	"tableaux/tableau/formula"
)

// Stand-ins keep the places of what is lifted out of prose, whose stars and dashes are no markup.
// They are noncharacters, which no sheet can hold.
const (
	mathStandIn = '\uFDEE'
	emphasisOn  = '\uFDED'
	strongOn    = '\uFDEC'
	styleOff    = '\uFDEB'
)

// lifter takes the mathematics and the LaTeX out of prose.
type lifter struct {
	formula.Dialect
	math   []Paragraph
	doubts []*formula.Error // what stays as typed, or may be misread; offsets count bytes of the prose
}

// texToken matches mathematics, a command or a brace. A dollar sign after a backslash is none of them.
var texToken = regexp.MustCompile(`(?s)^(?:\$\$(.+?)\$\$|\$([^$]+)\$|\\\((.+?)\\\)|\\\[(.+?)\\\]|\\[a-zA-Z]+\{?|\\.|[{}])`)

var (
	textStyles  = map[string]rune{`\emph{`: emphasisOn, `\textit{`: emphasisOn, `\textbf{`: strongOn}
	textSymbols = map[string]string{`\dots`: "…", `\ldots`: "…", `\%`: "%", `\&`: "&", `\#`: "#", `\_`: "_"}
)

// longestMath bounds the look for the end of some mathematics.
const longestMath = formula.MaxLength

// lift returns the prose with stand-ins.
func (l *lifter) lift(prose string) string {
	var out []byte
	type brace struct {
		at    int // in out
		typed string
	}
	var open []brace
	for at := 0; at < len(prose); {
		var match []string
		if strings.IndexByte(`$\{}`, prose[at]) >= 0 {
			match = texToken.FindStringSubmatch(prose[at:min(at+longestMath, len(prose))])
		}
		if match == nil {
			out = append(out, prose[at])
			at++
			continue
		}
		typed, inner := match[0], strings.Join(match[1:], "")
		switch last := len(open) - 1; {
		case inner != "" && l.liftMath(prose, at, typed, inner):
			out = append(out, string(mathStandIn)...)
		case inner != "":
			if isPrice(prose, at, typed) { // its second dollar sign may begin some mathematics
				typed = typed[:1]
			}
			out = append(out, typed...)
		case typed == "}" && last >= 0 && textStyles[open[last].typed] != 0:
			style, from := textStyles[open[last].typed], open[last].at
			content := string(out[from+len(open[last].typed):])
			out = append(out[:from], string(style)+content+string(styleOff)...)
			open = open[:last]
		case textSymbols[typed] != "":
			out = append(out, textSymbols[typed]...)
		default:
			l.doubtCommand(at, typed)
			if typed == "}" {
				open = open[:max(last, 0)]
			} else if strings.HasSuffix(typed, "{") && typed != `\{` {
				open = append(open, brace{len(out), typed})
			}
			out = append(out, typed...)
		}
		at += len(typed)
	}
	return string(out)
}

func (l *lifter) doubt(at int, message, hint string) {
	l.doubts = append(l.doubts, &formula.Error{Offset: at, Message: message, Hint: hint})
}

var command = regexp.MustCompile(`^\\[a-zA-Z]{2,}`)

func (l *lifter) doubtCommand(at int, typed string) {
	name := command.FindString(typed)
	if name != "" && textStyles[typed] == 0 {
		l.doubt(at, name+" is printed as typed", `outside dollar signs, only \emph, \textit, \textbf and \dots are read`)
	}
}

// isPrice reports whether two dollar signs belong to amounts, as in "$5 or $6" and "5$ or 6$".
func isPrice(prose string, at int, typed string) bool {
	isDigit := func(i int) bool { return i >= 0 && i < len(prose) && prose[i] >= '0' && prose[i] <= '9' }
	end := at + len(typed)
	return typed[0] == '$' && (isDigit(at-1) || isDigit(at+1) && (isDigit(end) || prose[end-2] == ' ') || strings.Contains(typed, "\n\n"))
}

// liftMath reads what stands between dollar signs, and reports whether it could.
func (l *lifter) liftMath(prose string, at int, typed, inner string) bool {
	if strings.Contains(inner, "\n\n") {
		return false
	}
	m := mathReader{Dialect: l.Dialect}
	spans := m.read(inner)
	switch {
	case spans != nil:
		l.math = append(l.math, spans)
		for _, w := range m.warnings {
			l.doubt(at, w.Message, w.Hint)
		}
	case isPrice(prose, at, typed):
	case m.fault != nil:
		l.doubt(at, "cannot typeset "+SingleSpaced(typed)+", so it is printed as typed: "+m.fault.Message, m.fault.Hint)
	}
	return spans != nil
}

// mathReader reads formulas, lists and sets with relations between them.
type mathReader struct {
	formula.Dialect
	fault    *formula.Error
	warnings []*formula.Error
}

// relations maps the ways to type what can stand between formulas, lists and sets.
var relations = map[string]string{
	`\models`: "⊨", `\vDash`: "⊨", "|=": "⊨", "⊨": "⊨", "⊧": "⊨",
	`\not\models`: "⊭", `\nvDash`: "⊭", "⊭": "⊭",
	`\vdash`: "⊢", "|- ": "⊢", "⊢": "⊢",
	`\not\vdash`: "⊬", `\nvdash`: "⊬", "⊬": "⊬",
	`\therefore`: "∴", "∴": "∴", " / ": "∴",
	`\cup`: "∪", "∪": "∪", `\in`: "∈", "∈": "∈", `\subseteq`: "⊆", "⊆": "⊆",
	"=": "=",
}

var (
	// mathToken matches each relation, and the arrows and commands that would otherwise be taken for one.
	mathToken = regexp.MustCompile(`(?:\\not)?\\[a-zA-Z]+|<?=+>|!=|\|=|\|- | / |[=⊨⊧⊭⊢⊬∴∪∈⊆]`)
	setAhead  = regexp.MustCompile(`^\s*(?:\\left *)?(?:\\\{|\{[^{}]*,|∅|\\emptyset|\\varnothing)`)
)

// read returns nil for what is no such thing.
func (m *mathReader) read(text string) Paragraph {
	text, m.fault = m.Expand(text)
	if m.fault != nil {
		return nil
	}
	m.Macros = nil
	var spans Paragraph
	from := 0
	for _, match := range mathToken.FindAllStringIndex(text, -1) {
		typed := text[match[0]:match[1]]
		isConnective := m.Spelled(strings.TrimSpace(typed)) != formula.Letter && !setAhead.MatchString(text[match[1]:])
		if relations[typed] == "" || isConnective {
			continue
		}
		spans = append(spans, m.term(text[from:match[0]])...)
		spans = append(spans, Span{Text: relations[typed], Symbol: true})
		from = match[1]
	}
	spans = append(spans, m.term(text[from:])...)
	if m.fault != nil {
		return nil
	}
	return spans
}

var (
	emptySet = regexp.MustCompile(`^(∅|\\emptyset|\\varnothing)$`)
	numeral  = regexp.MustCompile(`^\d+$`)
	// enclosed matches a set in braces, or a list in square brackets.
	enclosed = regexp.MustCompile(`(?s)^(?:\\left *)?\\?(\{)(.*?)(?:\\right *)?\\?(\})$|^(\[)(.*,.*|\s*)(\])$`)
)

// term reads a list of formulas, which may be empty or enclosed; or a connective or a number on its own.
func (m *mathReader) term(text string) Paragraph {
	text = strings.TrimSpace(text)
	switch {
	case emptySet.MatchString(text):
		return Paragraph{{Text: "∅", Symbol: true}}
	case m.Spelled(text) >= formula.Not:
		return Paragraph{{Text: m.Spelled(text).String(), Symbol: true}}
	case numeral.MatchString(text) && m.Spelled(text) == formula.Letter:
		return Paragraph{{Text: text}}
	}
	match := enclosed.FindStringSubmatch(text)
	if match != nil {
		inner := mathReader{Dialect: m.Dialect}
		spans := inner.formulas(match[2] + match[5])
		if inner.fault == nil {
			m.warnings = append(m.warnings, inner.warnings...)
			spans = append(Paragraph{{Text: match[1] + match[4], Symbol: true}}, spans...)
			return append(spans, Span{Text: match[3] + match[6], Symbol: true})
		}
	}
	return m.formulas(text)
}

func (m *mathReader) formulas(text string) Paragraph {
	reading := m.ParseList("$"+text+"$", formula.Signs)
	m.warnings = append(m.warnings, reading.Warnings...)
	if m.fault == nil && len(reading.Errors) > 0 {
		m.fault = reading.Errors[0]
	}
	if len(reading.Items) == 0 {
		return nil
	}
	spans := Paragraph{{Formulas: reading.Items}}
	if strings.HasSuffix(text, ".") { // the parser drops the full stop of a sentence
		spans = append(spans, Span{Text: "."})
	}
	return spans
}
