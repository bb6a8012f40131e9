// Package mark reads what students hand in, and marks it against their papers. What it marks as right is right, and
// what it marks as wrong is wrong. All else gets the grade Review, with a fault that gives the reason.
//
// [Read] reads a file, and [HandIn.Mark] returns a [Result] for each question of a paper. A result has two grades, one
// for the tableau or truth table and one for the answer, and each earns half of the points. A grade is Right if the work
// has no [Fault], Review if one of its faults is a doubt, and otherwise Wrong.
//
// This package only judges. The internal package handin turns the student's text into trees, verdicts and models, and
// the internal package check tests each step of a tree against the rules. A text may have several ordinary readings.
// Work is Wrong only if it is wrong under all of them, and readings.go applies that rule to every part of an answer.
package mark

import (
	"io"

	"tableaux/tableau/internal/handin"
	"tableaux/tableau/internal/source"
	"tableaux/tableau/sheet"
)

// HandIn is one student's file, as it was written.
type HandIn struct {
	Student string
	Copy    string // the copy code, if it has one
	// Warnings name what was passed over. Mark adds to them.
	Warnings sheet.Diagnostics

	file     handin.File
	wordings []map[string]string
}

// HasAnswers reports whether anything stands under the keys of an answer.
func (h *HandIn) HasAnswers() bool { return h.file.HasAnswers() }

// Text returns the whole hand-in.
func (h *HandIn) Text() string { return h.file.Text() }

// Options say how to read a hand-in.
type Options struct {
	// Encoding is the code page of a file that is not Unicode; by default Windows-1252.
	Encoding string
	// Wordings are language files whose words are read beside the built-in ones.
	Wordings []map[string]string
}

// Read is Options.Read for a hand-in that must name its student.
func Read(name string, in io.Reader, codePage string) (*HandIn, error) {
	h, err := Options{Encoding: codePage}.Read(name, in)
	if err != nil {
		return nil, err
	}
	if err := h.file.RequireStudent(); err != nil {
		return nil, err
	}
	return h, nil
}

// Read reads a hand-in. If the file is refused, the error is a sheet.Diagnostics.
// A tree is not read until it is marked.
func (o Options) Read(name string, in io.Reader) (*HandIn, error) {
	file, err := handin.Read(name, in, o.Encoding)
	if err != nil {
		return nil, err
	}
	return &HandIn{Student: file.Student, Copy: file.Copy, Warnings: file.Warnings, file: *file, wordings: o.Wordings}, nil
}

func (h *HandIn) warn(pos source.Pos, message, hint string) {
	h.Warnings = h.file.AppendWarning(h.Warnings, pos, message, hint)
}
