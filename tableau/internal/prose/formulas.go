package prose

import (
	"regexp"
	"strings"

	"tableaux/tableau/formula"
)

// formulaReader tells whether mathematics reads as formulas, lists and sets with relations between them.
// That decides what some spellings stand for, and which letters vary renames. It prints nothing.
// Copy codes are made from its spans, so what it reads must not change.
type formulaReader struct {
	formula.Dialect
	fault *formula.Error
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
func (m *formulaReader) read(text string) Paragraph {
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
func (m *formulaReader) term(text string) Paragraph {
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
		inner := formulaReader{Dialect: m.Dialect}
		spans := inner.formulas(match[2] + match[5])
		if inner.fault == nil {
			spans = append(Paragraph{{Text: match[1] + match[4], Symbol: true}}, spans...)
			return append(spans, Span{Text: match[3] + match[6], Symbol: true})
		}
	}
	return m.formulas(text)
}

func (m *formulaReader) formulas(text string) Paragraph {
	reading := m.ParseList("$"+text+"$", formula.Signs)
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
