package sheet

import (
	"regexp"
	"slices"
	"strings"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/prose"
)

// title is a title as it was typed, and as it was read.
type title struct {
	typed string
	spans Paragraph
}

// TitleSpans returns the words and the mathematics of the sheet's Title.
func (s *Sheet) TitleSpans() Paragraph {
	var dialect formula.Dialect
	if s.top != nil {
		dialect = s.top.Dialect()
	}
	return s.title.spansOf(s.Title, dialect)
}

// TitleSpans returns the words and the mathematics of the Title of an exercise or a section.
func (e *Exercise) TitleSpans() Paragraph { return e.title.spansOf(e.Title, e.Dialect()) }

// spansOf returns the spans of a title's current text, which a program may have set since the sheet was loaded.
func (t title) spansOf(text string, dialect formula.Dialect) Paragraph {
	if text == t.typed {
		return t.spans
	}
	var reader prose.Reader
	spans := readTitle(&reader, text, dialect, func(int, string, string) {})
	reader.Finish(prose.Usage{})
	return spans
}

// title reads the mathematics in a title, whose text line has taken from the field.
func (l *loader) title(f field, text string, dialect formula.Dialect) title {
	if text == "" { // the field may be absent
		return title{}
	}
	return title{text, readTitle(&l.reader, text, dialect, l.warnerFor(f, text))}
}

var (
	// delimited matches an escaped dollar sign, or a text between the delimiters of mathematics.
	delimited = regexp.MustCompile(`\\\$|\$\$(?:\\.|[^$\\])+\$\$|\$(?:\\.|[^$\\])+\$|\\\(.+?\\\)`)
	// These match the digits around two dollar signs, by which prose tells a price from mathematics.
	digitBefore = regexp.MustCompile(`\d$`)
	digitAfter  = regexp.MustCompile(`^[ \x{A0}]?\d`)
)

// readTitle splits a title into words and mathematics. A title has no other markup, so the reader gets only what may be
// mathematics. In "*Why* $p \models p$" the stars stay, and in "$5 or $10" the reader finds no mathematics.
func readTitle(reader *prose.Reader, text string, dialect formula.Dialect, warn func(int, string, string)) Paragraph {
	var spans Paragraph
	addWords := func(words string) {
		if words != "" {
			spans = append(spans, Span{Text: strings.ReplaceAll(words, `\$`, "$")})
		}
	}
	done := 0 // the bytes of the text that are in spans
	for from := 0; len(text) <= prose.MaxLength; {
		match := delimited.FindStringIndex(text[from:])
		if match == nil {
			break
		}
		start, end := from+match[0], from+match[1]
		probe := digitBefore.FindString(text[max(start-1, 0):start]) + text[start:end] + digitAfter.FindString(text[end:])
		options := prose.Options{Dialect: dialect, NoLists: true, Warn: func(_ int, message, hint string) { warn(start, message, hint) }}
		math := slices.DeleteFunc(slices.Concat(reader.Read(probe, options)...), func(s Span) bool { return !s.IsMath() })
		if len(math) == 0 { // the closing dollar sign may still open mathematics
			from = start + len(`\$`)
			continue
		}
		addWords(text[done:start])
		spans = append(spans, math...)
		from, done = end, end
	}
	addWords(text[done:])
	return spans
}
