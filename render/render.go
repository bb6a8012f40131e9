// Package render writes a solved sheet as PDF, LaTeX, HTML, JSON and text.
// Graphviz diagrams are in the package graphviz below it.
//
// Each function takes a Style, for which nil means the built-in one. The same input gives the same bytes.
package render

import (
	"errors"
	"io"

	"tableaux/render/internal/compose"
	"tableaux/render/internal/style"
	"tableaux/render/internal/traces"
	"tableaux/tableau/sheet"
)

// Style is a set of templates, wording and colours. It is opaque, and safe for concurrent use.
type Style = style.Style

// LoadStyle lays the files of a folder over the built-in ones. Faults in them come as sheet.Diagnostics.
func LoadStyle(dir string) (*Style, error) { return style.Load(dir) }

// Languages returns the codes that a style has wording for.
func Languages(st *Style) []string { return style.Languages(style.OrStandard(st)) }

// Wordings returns the lines of a style's own language files, in which a roster's headings may be named.
func Wordings(st *Style) []map[string]string { return style.OwnWordings(style.OrStandard(st)) }

// Checksum differs between styles whose templates, wording, colours or logos do.
func Checksum(st *Style) string { return style.Checksum(style.OrStandard(st), style.AllFolders) }

// ErrNotDrawn refuses the figure of an exercise that is too large to draw.
var ErrNotDrawn = errors.New("the exercise is past the limit of 1,000 steps or 1,000,000 characters for a drawn form")

// Traces writes traces.json.
func Traces(w io.Writer, s *sheet.Solution) error { return traces.Write(w, s) }

// CheckTraces reckons the size of traces.json at once. It warns past 100 MB, and returns the error with which
// Traces would refuse.
func CheckTraces(s *sheet.Solution) (sheet.Diagnostics, error) { return traces.Check(s) }

// with calls a method of a new edition.
func with(s *sheet.Solution, st *Style, use func(*Edition) error) error {
	e, err := NewEdition(s, st)
	if err != nil {
		return err
	}
	return use(e)
}

// HTML writes the handout as one web page that makes no outside requests.
func HTML(w io.Writer, s *sheet.Solution, st *Style) error {
	return with(s, st, func(e *Edition) error { return e.HTML(w) })
}

// LaTeX passes each file of the latex folder to emit, and stops at its first error.
func LaTeX(s *sheet.Solution, st *Style, emit func(name string, data []byte) error) error {
	return with(s, st, func(e *Edition) error { return e.LaTeX(emit) })
}

// Fragment writes one form of the i-th tableau as LaTeX, to \input after the preamble.
func Fragment(w io.Writer, s *sheet.Solution, i int, f sheet.Form, st *Style) error {
	return with(s, st, func(e *Edition) error { return e.fragment(w, i, f) })
}

// Text writes the exercise of the i-th tableau for a terminal of so many columns: its question, its
// forms or else its Smullyan tree, and its answer.
func Text(w io.Writer, s *sheet.Solution, i, columns int, st *Style) error {
	return with(s, st, func(e *Edition) error { return e.text(w, i, columns) })
}

// Prose writes some paragraphs of an exercise as one line of plain text.
func Prose(e *sheet.Exercise, paragraphs []sheet.Paragraph) string {
	return compose.PlainProse(e, paragraphs)
}

// LogoFile returns the path of the logo that a folder of templates names, which may lie outside it, or "".
func LogoFile(dir string) string { return style.LogoFile(dir) }
