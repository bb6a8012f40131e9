package sheet

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/yamltext"
)

// typed returns a value that is prose, and warns where YAML has given it more or less than was meant.
func (l *loader) typed(f field) string {
	text, ok := l.scalar(f)
	if !ok || l.Quiet() {
		return text
	}
	n := f.value
	if line := l.Lines[min(n.Line, len(l.Lines))-1]; n.Style == 0 && len(line) < 10_000 {
		if at := strings.Index(line, text+" #"); at >= 0 && !strings.HasPrefix(line[at+len(text):]+" ", " # ") {
			pos := yamltext.PosOf(n)
			pos.Column = utf8.RuneCountInString(line[:at+len(text)]) + 2
			l.Warn(pos, "YAML takes # as the start of a comment, so "+f.name+" ends here", "if it is part of the text, put the text in single quotes")
		}
	}
	for i, line := range strings.Split(text, "\n") {
		if i > 0 && shapes.LooksLikeKey(line) {
			l.Warn(yamltext.PosOf(n), "the line \""+strings.TrimSpace(line)+"\" is indented as part of this text", "if it is a key, indent it less")
		}
	}
	return strings.Map(func(r rune) rune {
		if r != '\n' && unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// line reads a title or a name.
func (l *loader) line(f field) string { return strings.Join(strings.Fields(l.typed(f)), " ") }

var blankLine = regexp.MustCompile(`\n\s*\n`)

// prose reads paragraphs. After "|" a blank line parts them; elsewhere YAML has joined the lines already.
func (l *loader) prose(f field) (paragraphs []Paragraph) {
	text := l.typed(f)
	parts := strings.Split(text, "\n")
	if text != "" && f.value.Style&yaml.LiteralStyle != 0 {
		parts = blankLine.Split(text, -1)
	}
	for _, part := range parts {
		if part = strings.Join(strings.Fields(part), " "); part != "" {
			paragraphs = append(paragraphs, parseParagraph(part))
		}
	}
	return paragraphs
}

var markup = regexp.MustCompile(`^(?:\$[^$]+\$|\*[^*\s](?:[^*]*[^*\s])?\*)`)

func parseParagraph(text string) (spans Paragraph) {
	plain := 0 // where the pending words begin
	for at := 0; at < len(text); at++ {
		if text[at] != '$' && text[at] != '*' {
			continue
		}
		match := markup.FindString(text[at:])
		if match == "" {
			continue
		}
		var marked Paragraph
		before, _ := utf8.DecodeLastRuneInString(text[:at])
		if inner := match[1 : len(match)-1]; text[at] == '$' {
			if r := formula.ParseList(inner, formula.Signs); len(r.Errors) == 0 && len(r.Items) > 0 {
				marked = Paragraph{{Formulas: r.Items}}
			}
		} else if !unicode.IsLetter(before) && !unicode.IsDigit(before) { // 2*3*4 is no emphasis
			marked = parseParagraph(inner)
			for i := range marked {
				marked[i].Emphasis = true
			}
		}
		if marked != nil {
			if at > plain {
				spans = append(spans, Span{Text: text[plain:at]})
			}
			spans, plain = append(spans, marked...), at+len(match)
			at = plain - 1
		}
	}
	if plain < len(text) {
		spans = append(spans, Span{Text: text[plain:]})
	}
	return spans
}
