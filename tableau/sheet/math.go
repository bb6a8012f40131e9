package sheet

import (
	"regexp"
	"strings"

	"tableaux/tableau/formula"
)

// liftMath replaces the mathematics between dollar signs by stand-ins. Dollar signs around anything else stay.
func liftMath(prose string) (rest string, math []Paragraph) {
	var out strings.Builder
	for {
		before, after, opens := strings.Cut(prose, "$")
		inner, beyond, closes := strings.Cut(after, "$")
		if !opens || !closes {
			return out.String() + prose, math
		}
		out.WriteString(before)
		var spans Paragraph
		if !strings.HasSuffix(before, `\`) && !strings.Contains(inner, "\n\n") {
			spans = parseMath(inner)
		}
		if spans == nil {
			out.WriteByte('$')
			prose = after
			continue
		}
		out.WriteString(mathStandIn)
		math = append(math, spans)
		prose = beyond
	}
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

// mathToken matches each relation, and the arrows and commands that would otherwise be taken for one.
var mathToken = regexp.MustCompile(`(?:\\not)?\\[a-zA-Z]+|<?=+>|!=|\|=|\|- | / |[=⊨⊧⊭⊢⊬∴∪∈⊆]`)

// parseMath reads formulas, lists and sets with relations between them. It returns nil for anything else.
func parseMath(text string) Paragraph {
	var spans Paragraph
	from := 0
	for _, match := range mathToken.FindAllStringIndex(text, -1) {
		relation := relations[text[match[0]:match[1]]]
		if relation == "" {
			continue
		}
		term, ok := parseTerm(text[from:match[0]])
		if !ok {
			return nil
		}
		spans = append(spans, term...)
		spans = append(spans, Span{Text: relation, Symbol: true})
		from = match[1]
	}
	term, ok := parseTerm(text[from:])
	if !ok {
		return nil
	}
	return append(spans, term...)
}

var (
	emptySet = regexp.MustCompile(`^(∅|\\emptyset|\\varnothing)$`)
	// enclosed matches a set in braces, or a list in square brackets.
	enclosed = regexp.MustCompile(`(?s)^(?:\\left *)?\\?(\{)(.*?)(?:\\right *)?\\?(\})$|^(\[)(.*,.*|\s*)(\])$`)
)

// parseTerm reads a list of formulas, which may be empty or enclosed.
func parseTerm(text string) (spans Paragraph, ok bool) {
	text = strings.TrimSpace(text)
	if emptySet.MatchString(text) {
		return Paragraph{{Text: "∅", Symbol: true}}, true
	}
	match := enclosed.FindStringSubmatch(text)
	if match != nil {
		inner, ok := parseFormulas(match[2] + match[5])
		if ok {
			spans = append(Paragraph{{Text: match[1] + match[4], Symbol: true}}, inner...)
			return append(spans, Span{Text: match[3] + match[6], Symbol: true}), true
		}
	}
	return parseFormulas(text)
}

func parseFormulas(text string) (spans Paragraph, ok bool) {
	reading := formula.ParseList(text, formula.Signs)
	if len(reading.Items) > 0 {
		spans = Paragraph{{Formulas: reading.Items}}
	}
	return spans, len(reading.Errors) == 0
}
