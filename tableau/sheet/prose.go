package sheet

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/prose"
	"tableaux/tableau/internal/yamltext"
)

// nulls are how YAML writes that there is no value.
var nulls = []string{"null", "Null", "NULL", "~"}

// typed returns the text of a value that is prose. It warns where YAML has cut the text at a comment, or has taken a
// key into it.
func (l *loader) typed(f field) string {
	text, ok := l.scalar(f)
	if !ok || f.value.Style == 0 && slices.Contains(nulls, text) {
		return ""
	}
	l.checkComment(f, text)
	for i, line := range strings.Split(text, "\n") {
		if i > 0 && !l.quiet() && shapes.LooksLikeKey(line) {
			l.Warn(yamltext.PosOf(f.value), "the line \""+strings.TrimSpace(line)+"\" is indented as part of this text", "if it is a key, indent it less")
		}
	}
	return strings.Map(func(r rune) rune {
		if r != '\n' && unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// checkComment warns where a value was cut short by a # that seems to be part of it.
func (l *loader) checkComment(f field, text string) {
	const longestLine = 10_000
	line := l.Lines[min(f.value.Line, len(l.Lines))-1]
	if f.value.Style != 0 || len(line) > longestLine || l.quiet() {
		return
	}
	before, comment, found := strings.Cut(line, text+" #")
	if found && comment != "" && comment[0] != ' ' {
		pos := yamltext.PosOf(f.value)
		pos.Column = utf8.RuneCountInString(before + text + " #")
		l.Warn(pos, "YAML takes # as the start of a comment, so "+f.name+" ends here", "if it is part of the text, put the text in single quotes")
	}
}

// line reads a title or a name.
func (l *loader) line(f field) string { return strings.TrimSpace(prose.SingleSpaced(l.typed(f))) }

// prose reads paragraphs and lists. A "|" block keeps its line breaks. Elsewhere YAML has joined the
// lines, and those that are left are paragraphs.
func (l *loader) prose(f field, dialect formula.Dialect) []Paragraph {
	return l.readProse(f, prose.Options{Dialect: dialect})
}

func (l *loader) readProse(f field, o prose.Options) []Paragraph {
	text := l.typed(f)
	if text == "" {
		return nil
	}
	if len(text) > prose.MaxLength {
		l.Warn(yamltext.PosOf(f.value), f.name+" is past the limit of 100,000 bytes for markup, so it is printed as typed", "shorten it")
		return []Paragraph{{{Text: prose.SingleSpaced(text)}}}
	}
	o.KeepLines = f.value.Style&yaml.LiteralStyle != 0
	o.Warn = l.warnerFor(f, text)
	return l.reader.Read(text, o)
}

// warnerFor returns a function that warns at a byte offset in text, which is the value of the field f.
func (l *loader) warnerFor(f field, text string) func(offset int, message, hint string) {
	cursor := yamltext.NewCursor(l.File, f.value)
	return func(offset int, message, hint string) {
		if !l.quiet() {
			l.add(cursor.At(utf8.RuneCountInString(text[:offset])), Warning, KindFormula, message, hint)
		}
	}
}

// meaning reads what a letter stands for. It holds no list, and its paragraphs become lines.
func (l *loader) meaning(f field, dialect formula.Dialect) Paragraph {
	paragraphs := l.readProse(f, prose.Options{Dialect: dialect, NoLists: true, OneParagraph: true})
	if paragraphs == nil {
		return nil
	}
	return paragraphs[0]
}

// meanings reads where, and lays it over what is inherited.
func (l *loader) meanings(f field, inherited []Meaning, dialect formula.Dialect) []Meaning {
	const example = "write where: {K: the kettle is on, H: the water is hot}, with quotes around a meaning that has a comma"
	pairs := l.pairs(f, example)
	if pairs == nil {
		return inherited
	}
	var own []Meaning
	seen := map[string]bool{}
	for _, pair := range pairs {
		reading := dialect.ParseList(yamltext.Formula(pair.key), formula.Bare)
		m := Meaning{typed: yamltext.Formula(pair.key)}
		isLetter := len(reading.Errors) == 0 && len(reading.Items) == 1 && reading.Items[0].Formula.Op() == formula.Letter
		if isLetter {
			pair.name = reading.Items[0].Formula.Name()
		} else {
			m.atom = atomOf(m.typed, dialect)
		}
		if m.atom != nil {
			pair.name = m.atom.String()
		}
		if !isLetter && m.atom == nil {
			l.fail(pair.key, fmt.Sprintf("where explains letters, and %q is none", yamltext.Text(pair.key)), example)
			continue
		}
		faults := l.faults()
		text := l.meaning(pair, dialect)
		switch {
		case seen[pair.name]:
			l.fail(pair.key, "where explains "+pair.name+" twice", "keep one meaning for each letter")
		case text == nil && faults == l.faults():
			l.fail(pair.key, "where gives no meaning for "+pair.name, example)
		}
		seen[pair.name] = true
		m.Letter, m.Text = pair.name, text
		own = append(own, m)
	}
	kept := slices.DeleteFunc(slices.Clone(inherited), func(m Meaning) bool { return seen[m.Letter] })
	return append(kept, own...)
}

// AsCoded returns the paragraphs of one text as checksums count them, with most of their LaTeX as it was typed.
func AsCoded(paragraphs []Paragraph) []Paragraph { return prose.AsCoded(paragraphs) }
