package prose

import (
	"slices"
	"strings"

	"tableaux/tableau/formula"
	"tableaux/tableau/mathtext"
)

// Paragraph is the spans of one paragraph, in order.
type Paragraph []Span

// Span is a run of words in one style, or mathematics that stood between dollar signs.
//
// Mathematics that reads as formulas is one or more spans with Formulas or a Symbol: $p, q \models r$ is three spans.
// Any other mathematics is one span whose Text is as typed. Both kinds are printed from [Span.Math].
type Span struct {
	Text     string
	Emphasis bool
	Formulas []formula.Item

	Strong bool
	Symbol bool // Text is a brace, a turnstile or another symbol between formulas, or a connective in canonical text
	Break  bool // a new line begins here; Text is a space
	// Depth and Marker are set only in the first span of a paragraph. Depth is the number of lists around the paragraph.
	// If the paragraph begins an item, Marker is the item's bullet, dash, plus or number.
	Depth  int
	Marker string

	math *math // shared by all spans of one piece of mathematics
	part int   // the span's index among them

	coded *codedReading // set in the first span of a text, unless copy codes count the text as it is printed
}

// math is one piece of mathematics: what stood between one pair of dollar signs or other delimiters.
type math struct {
	// Read sets these fields.
	at           int    // its offset in the text
	source       string // as typed, without the delimiters
	dialect      formula.Dialect
	spans        Paragraph // its reading as formulas; nil if it has none
	placed       Paragraph // the copies of spans in the paragraph that Read returned, which a program may change
	isQuantified bool      // it has no spans, but reads as first-order formulas with a quantifier
	displayed    bool
	warn         func(message, hint string)

	// Finish sets these fields.
	symbols []mathtext.Symbol
	// canPrintFromSpans is set if the symbols have a connective wherever the spans have one. It is not set for
	// $k > j$, whose spans hold an implication although it is printed as a comparison.
	canPrintFromSpans bool
}

// readsAsFormulas reports whether the whole piece reads as propositional or first-order formulas.
func (m *math) readsAsFormulas() bool { return m.spans != nil || m.isQuantified }

// IsMath reports whether the span is mathematics.
func (s Span) IsMath() bool { return s.math != nil || s.Formulas != nil || s.Symbol }

// Displayed reports whether the span belongs on a centred line of its own.
func (s Span) Displayed() bool { return s.math != nil && s.math.displayed }

// Math returns the symbols to print. Where one piece of mathematics is several spans, the first has them all.
// They are the symbols that were typed, unless a program has changed the piece's formulas.
func (s Span) Math() []mathtext.Symbol {
	if s.math != nil {
		if symbols, isEdited := s.editedSymbols(); isEdited {
			return symbols
		}
	}
	switch {
	case s.math != nil && s.part == 0:
		return s.math.symbols
	case s.math == nil && s.IsMath(): // a program has made the span, so nothing was typed
		return symbolsOfSpan(s)
	}
	return nil
}

// MaxLength is the length in bytes of the longest text that Read may be given. It bounds the time of the Markdown
// parser, which is quadratic for certain runs of stars and dashes.
const MaxLength = 100_000

// Options say how to read one text.
type Options struct {
	Dialect formula.Dialect
	// KeepLines makes a line end a line break. Otherwise it ends a paragraph.
	KeepLines bool
	// NoLists takes a leading dash or number as text.
	NoLists bool
	// OneParagraph joins the paragraphs with line breaks.
	OneParagraph bool
	// Warn is called for anything that stays as typed or may be misread, by Read or later by Finish. The offset counts
	// bytes of the text.
	Warn func(offset int, message, hint string)
}

// Reader reads the prose of one sheet. Its mathematics has no symbols until Finish, since the sheet's tasks
// decide whether a spelling such as > is a connective.
type Reader struct {
	texts   [][]*math       // the mathematics of each text that has been read
	unknown map[string]bool // the commands that have been warned of
}

// Usage is the vocabulary of a sheet's tasks.
type Usage struct {
	Letters    map[string]bool // the names in their formulas, first-order ones included
	Predicates map[string]bool // the names that are predicates with arguments
	Terms      map[string]bool // the variables, constants and functions among the names
	Spellings  map[string]bool // the connectives and constants, as they were typed
}

// Read returns the paragraphs of a text.
func (r *Reader) Read(text string, o Options) []Paragraph {
	e := extractor{reader: r, Options: o, prose: text, unclosed: map[string]bool{}, groupEnds: groupEnds(text)}
	paragraphs := e.paragraphs()
	r.texts = append(r.texts, e.pieces)
	place(paragraphs)
	if len(paragraphs) > 0 && (e.hasConverted || strings.Contains(text, "*")) {
		o.Warn = func(int, string, string) {}
		coded := extractor{reader: &Reader{}, Options: o, prose: text, unclosed: map[string]bool{}, forCodes: true}
		paragraphs[0][0].coded = &codedReading{coded.paragraphs(), wording(paragraphs)}
	}
	return paragraphs
}

// Finish typesets the mathematics of all the texts that have been read.
func (r *Reader) Finish(usage Usage) {
	spelled := map[string]bool{}
	for spelling := range usage.Spellings {
		spelled[glyphKey(spelling)] = true
	}
	usage.Spellings = spelled
	for _, pieces := range r.texts {
		r.typesetText(pieces, usage)
	}
	r.texts = nil
}

// isNew records an unknown command, and reports whether this is its first occurrence in the sheet.
func (r *Reader) isNew(command string) bool {
	if r.unknown == nil {
		r.unknown = map[string]bool{}
	}
	isNew := !r.unknown[command]
	r.unknown[command] = true
	return isNew
}

// Formulas returns the formulas in the spans of paragraphs, in order.
func Formulas(paragraphs []Paragraph) []*formula.Formula {
	var formulas []*formula.Formula
	for _, span := range slices.Concat(paragraphs...) {
		for _, item := range span.Formulas {
			formulas = append(formulas, item.Formula)
		}
	}
	return formulas
}
