package handin

import (
	"cmp"
	"io"
	"regexp"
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
	// mostWarnings keeps one student's file from filling the terminal.
	mostWarnings = 10
)

// File is one student's hand-in, cut into answers. The zero File has no answers.
type File struct {
	Student string
	Copy    string // the copy code, if it has one
	Answers []*Answer
	// LooseWork is a line that looks like work and belongs to no answer, or 0.
	LooseWork int
	// IsUnread says that the file has text and no answer, and that it is not merely a form that was left blank.
	IsUnread bool
	// Warnings name the lines that Read passed over.
	Warnings sheet.Diagnostics

	source *source.File // the text, with spaces for its tabs
	tabbed []string     // the lines with their tabs, or nil if the file has no tab
}

// Read reads a hand-in. The encoding is the code page to assume if the file is not Unicode. If the file is refused, the
// error is a sheet.Diagnostics.
func Read(name string, in io.Reader, encoding string) (*File, error) {
	data, err := io.ReadAll(io.LimitReader(in, mostBytes+1))
	if err != nil {
		return nil, err
	}
	f := &File{source: source.NewFile(name, "")}
	if len(data) > mostBytes {
		return nil, f.refusal(source.Pos{}, sheet.KindLimit, "the hand-in is past the limit of 1 MB", "")
	}
	decoded, _, err := source.Decode(data, encoding)
	if err != nil {
		return nil, err
	}
	if strings.Count(decoded, "\n") > mostLines {
		return nil, f.refusal(source.Pos{}, sheet.KindLimit, "the hand-in is past the limit of 10,000 lines", "")
	}
	f.source = source.NewFile(name, plain(decoded, tabStops[0]))
	if strings.Contains(decoded, "\t") {
		f.tabbed = strings.Split(decoded, "\n")
	}
	if err := collect(f); err != nil {
		return nil, err
	}
	return f, nil
}

// RequireStudent returns an error if the file does not name its student.
func (f *File) RequireStudent() error {
	const hint = "a hand-in is plain text, with student: and then answers:"
	switch {
	case f.Student != "":
		return nil
	case !strings.Contains(strings.ToLower(f.Text()), "student"):
		return f.refusal(source.Pos{}, sheet.KindHandIn, "this is no hand-in", hint)
	}
	return f.refusal(source.Pos{Line: 1}, sheet.KindHandIn, "the hand-in names no student", hint)
}

// HasAnswers reports whether the file has an answer that is not empty.
func (f *File) HasAnswers() bool {
	return slices.ContainsFunc(f.Answers, func(a *Answer) bool { return !a.IsEmpty() })
}

// Text returns the whole hand-in.
func (f *File) Text() string {
	if f.source == nil {
		return ""
	}
	return text{lines: f.source.Lines}.String()
}

// Line returns the number and the text of the line at number, counted from 1. The lines of a quoted tree such as
// "p\nq" can have numbers past the end of the file, and for these it returns the last line.
func (f *File) Line(number int) (int, string) {
	number = min(number, len(f.source.Lines))
	return number, f.source.Lines[number-1]
}

// AppendWarning appends a warning about a place in the file to warnings, unless that list is full.
func (f *File) AppendWarning(warnings sheet.Diagnostics, pos source.Pos, message, hint string) sheet.Diagnostics {
	if len(warnings) >= mostWarnings {
		return warnings
	}
	return append(warnings, f.diagnostic(pos, message, hint).With(sheet.Warning, sheet.KindHandIn))
}

func (f *File) refusal(pos source.Pos, kind sheet.Kind, message, hint string) error {
	return sheet.Diagnostics{f.diagnostic(pos, message, hint).With(sheet.Error, kind)}
}

func (f *File) diagnostic(pos source.Pos, message, hint string) sheet.Diagnostic {
	d := sheet.Diagnostic{File: f.source.Name, Message: message, Hint: hint}
	if pos.Line > 0 {
		d.Line, d.Source = f.Line(pos.Line)
		d.Column = max(pos.Column, 1)
	}
	return d
}

// BareCode returns a copy code in capitals and without its punctuation, so that "4pa egd" and "4PA-EGD" are equal.
func BareCode(code string) string { return strings.Join(wordsOf(strings.ToUpper(code)), "") }

// Answer is the text that a student wrote for one exercise or part. A Reader reads its values.
type Answer struct {
	Pos source.Pos // of its first key
	// PassedOver is the first line in the answer that belongs to no known key, or 0.
	PassedOver int
	// RepeatsKey says that a key stands twice in the answer, so it is unclear which value the student means.
	RepeatsKey bool

	file    *File
	values  map[string]value // by their keys
	written text
}

// Exercise returns the student's name for the exercise, such as "1 (b)".
func (a *Answer) Exercise() string { return a.values["exercise"].line() }

// Written returns all of the answer as the student wrote it.
func (a *Answer) Written() string { return a.written.String() }

// Prose returns what stands under the key answer.
func (a *Answer) Prose() string { return strings.Join(a.values["answer"].texts(), "\n") }

// IsEmpty reports whether the answer does no more than name its exercise. An empty list under the key models is an
// answer, since it says that there are no models.
func (a *Answer) IsEmpty() bool {
	for key, v := range a.values {
		if key != "exercise" && (v.line() != "" || key == "models") {
			return false
		}
	}
	return a.PassedOver == 0
}

// MayHoldWorkInName reports whether the name of the exercise goes on after its number, as "1 is valid" does.
func (a *Answer) MayHoldWorkInName() bool { return wordsAfterNumber.MatchString(a.Exercise()) }

var wordsAfterNumber = regexp.MustCompile(`\d\S* .{4,}`)

// valueOrProse returns the value of key on one line. If there is none, it returns the prose on one line.
func (a *Answer) valueOrProse(key string) string {
	return cmp.Or(a.values[key].line(), a.values["answer"].line())
}
