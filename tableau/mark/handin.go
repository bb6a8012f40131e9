// Package mark reads what students hand in, and marks it against their papers. What it marks as right is right, and
// what it marks as wrong is wrong. All else gets the grade Review, with a fault that gives the reason.
package mark

import (
	"io"
	"slices"
	"strings"

	"tableaux/tableau/internal/source"
	"tableaux/tableau/sheet"
)

// The limits of a hand-in.
const (
	mostBytes   = 1 << 20
	mostLines   = 10_000
	longestName = 200 // characters
)

// HandIn is one student's file, as it was written.
type HandIn struct {
	Student string
	Copy    string // the copy code, if it has one
	// Warnings name what was passed over. Mark adds to them.
	Warnings sheet.Diagnostics

	file     *source.File
	tabbed   []string // its lines as they were, if any has a tab
	wordings []map[string]string
	answers  []*answer
	// looseWork is the first line that looks like work and belongs to no answer, or 0.
	looseWork int
}

// answer is what is written for one exercise.
type answer struct {
	values  map[string]value // by their keys
	pos     source.Pos
	written text
	stray   int // the first line in it that was passed over, or 0
	isTwice bool
}

func (a *answer) isEmpty() bool {
	for key, v := range a.values {
		if key != "exercise" && (v.line() != "" || key == "models") {
			return false
		}
	}
	return a.stray == 0
}

// HasAnswers reports whether anything stands under the keys of an answer.
func (h *HandIn) HasAnswers() bool {
	return slices.ContainsFunc(h.answers, func(a *answer) bool { return !a.isEmpty() })
}

// Text returns the whole hand-in.
func (h *HandIn) Text() string {
	if h.file == nil {
		return ""
	}
	return text{lines: h.file.Lines}.String()
}

// Options say how to read a hand-in.
type Options struct {
	// Encoding is the code page of a file that is not Unicode; by default Windows-1252.
	Encoding string
	// Wordings are language files whose words are read beside the built-in ones.
	Wordings []map[string]string
}

const example = "a hand-in is plain text, with student: and then answers:"

// Read is Options.Read for a hand-in that must name its student.
func Read(name string, in io.Reader, codePage string) (*HandIn, error) {
	h, err := Options{Encoding: codePage}.Read(name, in)
	switch {
	case err != nil:
		return nil, err
	case h.Student != "":
		return h, nil
	case !strings.Contains(strings.ToLower(h.Text()), "student"):
		return nil, h.refusal(source.Pos{}, sheet.KindHandIn, "this is no hand-in", example)
	}
	return nil, h.refusal(source.Pos{Line: 1}, sheet.KindHandIn, "the hand-in names no student", example)
}

// Read reads a hand-in. Faults of the file come as one sheet.Diagnostics. A tree is not read until it is marked.
func (o Options) Read(name string, in io.Reader) (*HandIn, error) {
	data, err := io.ReadAll(io.LimitReader(in, mostBytes+1))
	if err != nil {
		return nil, err
	}
	h := &HandIn{file: source.NewFile(name, ""), wordings: o.Wordings}
	if len(data) > mostBytes {
		return nil, h.refusal(source.Pos{}, sheet.KindLimit, "the hand-in is past the limit of 1 MB", "")
	}
	decoded, _, err := source.Decode(data, o.Encoding)
	if err != nil {
		return nil, err
	}
	if strings.Count(decoded, "\n") > mostLines {
		return nil, h.refusal(source.Pos{}, sheet.KindLimit, "the hand-in is past the limit of 10,000 lines", "")
	}
	h.file = source.NewFile(name, plain(decoded, tabStops[0]))
	if strings.Contains(decoded, "\t") {
		h.tabbed = strings.Split(decoded, "\n")
	}
	r := reader{HandIn: h, anchors: map[string]value{}}
	r.read()
	if r.err != nil {
		return nil, r.err
	}
	return h, nil
}

func (h *HandIn) diagnostic(pos source.Pos, severity sheet.Severity, kind sheet.Kind, message, hint string) sheet.Diagnostic {
	d := sheet.Diagnostic{File: h.file.Name, Message: message, Hint: hint}
	if pos.Line > 0 {
		d.Line, d.Column = min(pos.Line, len(h.file.Lines)), max(pos.Column, 1)
		d.Source = h.file.Lines[d.Line-1]
	}
	return d.With(severity, kind)
}

func (h *HandIn) refusal(pos source.Pos, kind sheet.Kind, message, hint string) error {
	return sheet.Diagnostics{h.diagnostic(pos, sheet.Error, kind, message, hint)}
}

// mostMessages keeps one student's file from filling the terminal.
const mostMessages = 10

func (h *HandIn) warn(pos source.Pos, message, hint string) {
	if len(h.Warnings) < mostMessages {
		h.Warnings = append(h.Warnings, h.diagnostic(pos, sheet.Warning, sheet.KindHandIn, message, hint))
	}
}
