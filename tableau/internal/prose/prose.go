// Package prose reads the teacher's own words: paragraphs, lists, emphasis, and mathematics between dollar signs.
package prose

import (
	"slices"
	"strings"

	"tableaux/tableau/formula"
)

// Paragraph is a run of prose.
type Paragraph []Span

// Span is words, or mathematics that stood between dollar signs.
type Span struct {
	Text     string
	Emphasis bool
	Formulas []formula.Item

	Strong bool
	Symbol bool // Text is a brace, a turnstile or another sign between formulas, or a connective in canonical text
	Break  bool // a new line begins here
	// The first span of a paragraph in a list says in how many lists it stands.
	// If the paragraph begins an item, it also has the item's bullet or number.
	Depth  int
	Marker string
}

// MaxLength is the most bytes that Read may be given. It bounds the time of the Markdown parser, which some
// runs of stars and dashes make quadratic.
const MaxLength = 100_000

// Read returns the paragraphs of a text, and warnings whose offsets count its bytes. With keepLines a
// line end is a line break, and otherwise it ends a paragraph.
func Read(text string, dialect formula.Dialect, keepLines bool) ([]Paragraph, []*formula.Error) {
	lifted := lifter{Dialect: dialect}
	rest := lifted.lift(text)
	if !keepLines {
		rest = strings.ReplaceAll(rest, "\n", "\n\n")
	}
	return parseMarkdown(rest, lifted.math), lifted.doubts
}

// Formulas returns the formulas that stand in some paragraphs.
func Formulas(paragraphs []Paragraph) []*formula.Formula {
	var formulas []*formula.Formula
	for _, span := range slices.Concat(paragraphs...) {
		for _, item := range span.Formulas {
			formulas = append(formulas, item.Formula)
		}
	}
	return formulas
}

// Varied returns a copy of some paragraphs in which each formula is replaced by its variant.
func Varied(paragraphs []Paragraph, variant func(*formula.Formula) *formula.Formula) []Paragraph {
	paragraphs = slices.Clone(paragraphs)
	for i := range paragraphs {
		paragraphs[i] = slices.Clone(paragraphs[i])
		for j := range paragraphs[i] {
			items := slices.Clone(paragraphs[i][j].Formulas)
			for k := range items {
				items[k].Formula = variant(items[k].Formula)
			}
			paragraphs[i][j].Formulas = items
		}
	}
	return paragraphs
}
