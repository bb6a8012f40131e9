// Package sheet reads exercise sheets and rosters, and solves a sheet for a class or for one student.
package sheet

import (
	"strings"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/generate"
	"tableaux/tableau/internal/source"
)

// Diagnostic is an error or a warning about one place in a file: its File, Line, Column, Message, Hint
// and Source line, and whether it is a Warning.
type Diagnostic = source.Diagnostic

// Diagnostics is the error that Load, Solve and LoadRoster return: every fault found, in the file's order.
type Diagnostics = source.Diagnostics

// Sheet is a loaded sheet.
type Sheet struct {
	Title, Course, Author, Date string
	Intro                       []Paragraph
	Language                    string
	Paper                       Paper
	Rules                       bool // print a box of the rules that the sheet uses
	Exercises                   []Exercise
	Warnings                    Diagnostics

	file *source.File
}

// Warning returns a warning that points at the first place where text stands in the sheet.
func (s *Sheet) Warning(text, message, hint string) Diagnostic {
	file := s.source()
	d := file.At(file.PosOf(max(strings.Index(file.Text, text), 0)), message, hint)
	d.Warning = true
	return d
}

// source also serves a Sheet that a program has put together itself.
func (s *Sheet) source() *source.File {
	if s.file == nil {
		return source.NewFile("sheet", "")
	}
	return s.file
}

// Exercise is one exercise, with the sheet's settings and its own resolved.
type Exercise struct {
	ID       string
	Title    string
	Text     []Paragraph
	Points   float64         // 0 if it has none
	Problem  tableau.Problem // without formulas while a random exercise is unsolved
	Settings tableau.Settings
	Forms    []Form // nil if the sheet leaves them to the default
	Notation Notation
	Show     Show
	Expect   tableau.Verdict

	random   *generate.Spec
	vary     bool
	identity string // seeds what is drawn for it, whatever else the sheet holds
	follows  bool   // it is a later one of a count
	places   places
	cache    *cache
}

// places is where the parts of an exercise stand in the file.
type places struct {
	task, id, expect source.Pos
	steps            []source.Pos
}

// Varies reports whether the exercise depends on the seed and the student.
func (e *Exercise) Varies() bool { return e.random != nil || e.vary }

// FileName returns the id as it stands in the names of the exercise's files.
func (e *Exercise) FileName() string { return fileName(e.ID) }

// Paragraph is a run of prose.
type Paragraph []Span

// Span is words, or formulas that stood between dollar signs.
type Span struct {
	Text     string
	Emphasis bool
	Formulas []formula.Item
}

// Form is one way to write a tableau down.
type Form string

// The forms.
const (
	Lists       Form = "lists"
	Tree        Form = "tree"
	Smullyan    Form = "smullyan"
	Calculation Form = "calculation"
)

// Notation is a textbook's symbols and justifications.
type Notation string

// The notations.
const (
	NotationSmullyan  Notation = "smullyan"
	NotationOpenLogic Notation = "open-logic"
	NotationBenAri    Notation = "ben-ari"
	NotationForallx   Notation = "forallx"
)

// Show is how much of an exercise the handout gives.
type Show string

// What a handout shows.
const (
	Worked   Show = "worked"
	Question Show = "question"
	Gaps     Show = "gaps"
)

// Paper is a paper size.
type Paper string

// The paper sizes.
const (
	A4     Paper = "a4"
	Letter Paper = "letter"
)
