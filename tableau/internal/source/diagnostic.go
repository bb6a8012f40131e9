// Package source reads text files as people save them, and points at places in them.
package source

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Diagnostic is an error or a warning about one place in a file.
type Diagnostic struct {
	File         string
	Line, Column int // from 1; a column counts characters
	Message      string
	Hint         string
	Source       string // the line
	Warning      bool
}

// Error returns the place and the message, then the source line, a caret and the hint.
func (d Diagnostic) Error() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s:%d:%d: ", printable(d.File), d.Line, d.Column)
	if d.Warning {
		b.WriteString("warning: ")
	}
	b.WriteString(shorten(printable(d.Message)))
	const window = 120
	line := []rune(printable(d.Source))
	caret := min(max(d.Column-1, 0), len(line))
	if from := caret - window/2; from > 0 && len(line) > window {
		line, caret = append([]rune("…"), line[from:]...), caret-from+1
	}
	if len(line) > window {
		line = append(line[:window], '…')
	}
	cells := 0
	for _, r := range line[:caret] {
		if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			cells++
		}
		if !unicode.Is(unicode.Mn, r) {
			cells++
		}
	}
	fmt.Fprintf(&b, "\n    %s\n    %s^", string(line), strings.Repeat(" ", cells))
	if d.Hint != "" {
		b.WriteString("\n  hint: " + shorten(printable(d.Hint)))
	}
	return b.String()
}

// printable keeps a file's control characters away from the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

func shorten(text string) string {
	const most = 2000
	if r := []rune(text); len(r) > most {
		return string(r[:most]) + "…"
	}
	return text
}

// Diagnostics is all that one reading of a file found. As an error it holds at least one that is no warning.
type Diagnostics []Diagnostic

func (ds Diagnostics) Error() string {
	texts := make([]string, len(ds))
	for i, d := range ds {
		texts[i] = d.Error()
	}
	return strings.Join(texts, "\n")
}

// Pos is a line and a column, from 1.
type Pos struct{ Line, Column int }

// File is decoded text, with "\n" for every line end.
type File struct {
	Name  string
	Text  string
	Lines []string
}

// NewFile splits decoded text into lines.
func NewFile(name, text string) *File { return &File{name, text, strings.Split(text, "\n")} }

// At returns an error at a place.
func (f *File) At(pos Pos, message, hint string) Diagnostic {
	line := min(max(pos.Line, 1), len(f.Lines))
	return Diagnostic{File: f.Name, Line: line, Column: max(pos.Column, 1), Message: message, Hint: hint, Source: f.Lines[line-1]}
}

// PosOf returns the place of a byte offset.
func (f *File) PosOf(offset int) Pos {
	before := f.Text[:offset]
	return Pos{strings.Count(before, "\n") + 1, len([]rune(before[strings.LastIndexByte(before, '\n')+1:])) + 1}
}

// mostDiagnostics bounds the errors, and apart from them the warnings, that a report keeps.
const mostDiagnostics = 500

// Report collects the diagnostics of one file.
type Report struct {
	*File
	Found    Diagnostics
	Errors   int // also those that were not kept
	warnings int
}

// Fail adds an error.
func (r *Report) Fail(pos Pos, message, hint string) {
	if r.Errors++; r.Errors == mostDiagnostics {
		message, hint = "too many errors; the rest are not shown", "mend the first ones and run again"
	}
	if r.Errors <= mostDiagnostics {
		r.Found = append(r.Found, r.At(pos, message, hint))
	}
}

// Warn adds a warning.
func (r *Report) Warn(pos Pos, message, hint string) {
	if r.warnings++; r.warnings <= mostDiagnostics {
		d := r.At(pos, message, hint)
		d.Warning = true
		r.Found = append(r.Found, d)
	}
}

// Full reports whether further errors would not be shown, so that a reader may stop.
func (r *Report) Full() bool { return r.Errors >= mostDiagnostics }

// Quiet reports whether further warnings would not be shown.
func (r *Report) Quiet() bool { return r.warnings >= mostDiagnostics }

// Sorted returns what was found in the file's order, each once.
func (r *Report) Sorted() Diagnostics {
	slices.SortStableFunc(r.Found, func(a, b Diagnostic) int {
		return cmp.Or(a.Line-b.Line, a.Column-b.Column, cmp.Compare(a.Message, b.Message))
	})
	r.Found = slices.Compact(r.Found)
	return r.Found
}
