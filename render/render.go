// Package render writes a solved sheet as PDF, LaTeX, HTML, JSON and text.
// Graphviz diagrams are in the package graphviz below it.
//
// Each function takes a Style, for which nil means the built-in one. The same input gives the same bytes.
package render

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"tableaux/render/internal/form"
	"tableaux/render/internal/html"
	"tableaux/render/internal/latex"
	"tableaux/render/internal/style"
	"tableaux/render/internal/text"
	"tableaux/render/internal/traces"
	"tableaux/tableau/sheet"
)

// Style is a set of templates, wording and colours. It is opaque, and safe for concurrent use.
type Style = style.Style

// LoadStyle lays the files of a folder over the built-in ones. Faults in them come as sheet.Diagnostics.
func LoadStyle(dir string) (*Style, error) { return style.Load(dir) }

// Languages returns the codes that a style has wording for.
func Languages(st *Style) []string { return style.Languages(style.OrStandard(st)) }

// ErrNotDrawn refuses the figure of an exercise that is too large to draw.
var ErrNotDrawn = errors.New("the exercise is past the limit of 1,000 steps or 1,000,000 characters for a drawn form")

// Traces writes traces.json.
func Traces(w io.Writer, s *sheet.Solution) error { return traces.Write(w, s) }

// HTML writes the handout as one web page that makes no outside requests.
func HTML(w io.Writer, s *sheet.Solution, st *Style) error {
	d, err := form.New(s, st, form.Handout)
	if err != nil {
		return err
	}
	return html.Write(w, d)
}

// LaTeX passes each file of the latex folder to emit, and stops at its first error.
func LaTeX(s *sheet.Solution, st *Style, emit func(name string, data []byte) error) error {
	figures, err := form.New(s, st, form.Figures)
	if err != nil {
		return err
	}
	handout, err := form.New(s, st, form.Handout)
	if err != nil {
		return err
	}
	return latex.Write(figures, handout, emit)
}

// view returns one form of the i-th exercise, worked.
func view(s *sheet.Solution, i int, f sheet.Form, st *Style) (*form.Document, *form.Exercise, error) {
	if !slices.Contains(form.AllForms, f) {
		return nil, nil, fmt.Errorf("there is no form %q", f)
	}
	d, err := form.New(s, st, form.Figures)
	if err != nil {
		return nil, nil, err
	}
	e := d.Exercise(i, f)
	if len(e.Views) == 0 {
		return nil, nil, ErrNotDrawn
	}
	return d, e, nil
}

// Fragment writes one form of the i-th exercise as LaTeX, to \input after the preamble.
func Fragment(w io.Writer, s *sheet.Solution, i int, f sheet.Form, st *Style) error {
	d, e, err := view(s, i, f, st)
	if err != nil {
		return err
	}
	data, err := latex.Fragment(d, e, e.Views[0])
	if err == nil {
		_, err = w.Write(data)
	}
	return err
}

// Text writes the i-th exercise for a terminal of so many columns: its question, its forms or else its
// Smullyan tree, and its answer.
func Text(w io.Writer, s *sheet.Solution, i, columns int, st *Style) error {
	d, err := form.New(s, st, form.Figures)
	if err != nil {
		return err
	}
	forms := s.Exercises[i].Forms
	if forms == nil {
		forms = []sheet.Form{sheet.Smullyan}
	}
	_, err = io.WriteString(w, text.Exercise(d.Exercise(i, forms...), d.Words, columns))
	return err
}
