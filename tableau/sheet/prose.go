package sheet

import (
	"fmt"
	"slices"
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
	if !ok || l.quiet() {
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

// prose reads paragraphs and lists. A "|" block keeps its line breaks. Elsewhere YAML has joined the
// lines, and those that are left are paragraphs.
func (l *loader) prose(f field) []Paragraph {
	text := l.typed(f)
	if text == "" {
		return nil
	}
	if f.value.Style&yaml.LiteralStyle == 0 {
		text = strings.ReplaceAll(text, "\n", "\n\n")
	}
	if len(text) > longestProse {
		l.Warn(yamltext.PosOf(f.value), f.name+" is past the limit of 100,000 bytes for markup, so it is printed as typed", "shorten it")
		return []Paragraph{{{Text: singleSpaced(text)}}}
	}
	return parseProse(text)
}

// meanings reads where, and lays it over what is inherited.
func (l *loader) meanings(f field, inherited []Meaning) []Meaning {
	const example = "write where: {K: the kettle is on, H: the water is hot}, with quotes around a meaning that has a comma"
	if f.key == nil || l.broken(f.value) {
		return inherited
	}
	pairs := pairsOf(f.value)
	if pairs == nil {
		l.fail(f.value, "where takes letters, each with what it stands for", example)
	}
	var own []Meaning
	seen := map[string]bool{}
	for _, pair := range pairs {
		letter, err := formula.Parse(yamltext.Formula(pair.key))
		if err != nil || letter.Op() != formula.Letter {
			l.fail(pair.key, fmt.Sprintf("where explains letters, and %q is none", yamltext.Text(pair.key)), example)
			continue
		}
		pair.name = letter.Name()
		faults := l.faults()
		text := slices.Concat(l.prose(pair)...)
		switch {
		case seen[pair.name]:
			l.fail(pair.key, "where explains "+pair.name+" twice", "keep one meaning for each letter")
		case text == nil && faults == l.faults():
			l.fail(pair.key, "where gives no meaning for "+pair.name, example)
		}
		seen[pair.name] = true
		own = append(own, Meaning{pair.name, text})
	}
	kept := slices.DeleteFunc(slices.Clone(inherited), func(m Meaning) bool { return seen[m.Letter] })
	return append(kept, own...)
}
