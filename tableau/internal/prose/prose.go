// Package prose reads the teacher's own words: paragraphs, lists, emphasis, and mathematics between dollar signs.
package prose

import (
	"slices"
	"strings"

	"tableaux/tableau/formula"
	"tableaux/tableau/mathtext"
)

// Paragraph is a run of prose.
type Paragraph []Span

// Span is words, or mathematics that stood between dollar signs. Mathematics is printed from Math. If it reads
// as formulas it is one or more spans with Formulas or a Symbol, and otherwise one span whose Text is as typed.
type Span struct {
	Text     string
	Emphasis bool
	Formulas []formula.Item

	Strong bool
	Symbol bool // Text is a brace, a turnstile or another sign between formulas, or a connective in canonical text
	Break  bool // a new line begins here; Text is a space
	// The first span of a paragraph in a list says in how many lists it stands.
	// If the paragraph begins an item, it also has the item's bullet, sign or number.
	Depth  int
	Marker string

	math *math
	part int // which of the spans of that mathematics it is, from 0
}

// math is what stood between one pair of dollar signs.
type math struct {
	source  string
	dialect formula.Dialect
	spans   Paragraph // how it reads as formulas; nil if it does not
	// isQuantified is set if it reads as first-order formulas with a quantifier.
	isQuantified bool
	displayed    bool
	warn         func(message, hint string)

	symbols []mathtext.Symbol
	// isFormulas is set if the symbols have a connective wherever the spans have one.
	isFormulas bool
}

// reads reports whether all of it reads as formulas.
func (m *math) reads() bool { return m.spans != nil || m.isQuantified }

// IsMath reports whether the span is mathematics.
func (s Span) IsMath() bool { return s.math != nil || s.Formulas != nil || s.Symbol }

// Displayed reports whether the span belongs on a centred line of its own.
func (s Span) Displayed() bool { return s.math != nil && s.math.displayed }

// Math returns the symbols to print. Where one piece of mathematics is several spans, the first has them all.
func (s Span) Math() []mathtext.Symbol {
	switch {
	case s.math != nil && s.part == 0:
		return s.math.symbols
	case s.math == nil && s.IsMath(): // a program has made it
		return symbolsOfSpan(s)
	}
	return nil
}

// MaxLength is the most bytes that Read may be given. It bounds the time of the Markdown parser, which some
// runs of stars and dashes make quadratic.
const MaxLength = 100_000

// Options say how to read one text.
type Options struct {
	Dialect formula.Dialect
	// KeepLines makes a line end a line break. Otherwise it ends a paragraph.
	KeepLines bool
	// NoLists takes a leading dash or number as text.
	NoLists bool
	// Warn is told of what stays as typed or may be misread. The offset counts bytes of the text.
	Warn func(offset int, message, hint string)
}

// Reader reads the prose of one sheet. Its mathematics has no symbols until Finish, since the sheet's tasks
// decide what some spellings stand for.
type Reader struct {
	pending []*math
	unknown map[string]bool // the commands that have been warned of
}

// Usage is what the tasks of a sheet are written with.
type Usage struct{ Letters, Predicates, Spellings map[string]bool }

// Read returns the paragraphs of a text.
func (r *Reader) Read(text string, o Options) []Paragraph {
	l := lifter{Reader: r, Options: o, prose: text, unclosed: map[string]bool{}}
	rest := l.lift()
	if !o.KeepLines {
		rest = strings.ReplaceAll(rest, "\n", "\n\n")
	}
	return parseMarkdown(rest, l.math, o.NoLists)
}

// Finish sets the mathematics of all that has been read.
func (r *Reader) Finish(usage Usage) {
	spelled := map[string]bool{}
	for spelling := range usage.Spellings {
		spelled[identity(spelling)] = true
	}
	for _, m := range r.pending {
		r.typeset(m, Usage{usage.Letters, usage.Predicates, spelled})
	}
	r.pending = nil
}

// isNew reports whether an unknown command has not been met before.
func (r *Reader) isNew(command string) bool {
	if r.unknown == nil {
		r.unknown = map[string]bool{}
	}
	isNew := !r.unknown[command]
	r.unknown[command] = true
	return isNew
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
