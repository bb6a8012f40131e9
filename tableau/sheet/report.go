package sheet

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"tableaux/tableau/internal/source"
)

// mostDiagnostics bounds the errors, and apart from them the other messages, that a report keeps.
const mostDiagnostics = 500

// report collects the diagnostics of one file.
type report struct {
	*source.File
	kind     Kind // of what is being read
	found    Diagnostics
	errors   int // also those that were not kept
	warnings int
}

func diagnose(f *source.File, pos source.Pos, severity Severity, kind Kind, message, hint string) Diagnostic {
	line := min(max(pos.Line, 1), len(f.Lines))
	d := Diagnostic{File: f.Name, Line: line, Column: max(pos.Column, 1), Message: message, Hint: hint, Source: f.Lines[line-1]}
	return d.With(severity, kind)
}

func (r *report) add(pos source.Pos, severity Severity, kind Kind, message, hint string) {
	count := &r.warnings
	if severity == Error {
		count = &r.errors
	}
	*count++
	if severity == Error && r.errors == mostDiagnostics {
		kind, message, hint = KindLimit, "too many errors; the rest are not shown", "mend the first ones and run again"
	}
	if *count <= mostDiagnostics {
		r.found = append(r.found, diagnose(r.File, pos, severity, kind, message, hint))
	}
}

// The methods Fail, Exceed, Warn and Full make a report a source.Reporter.
func (r *report) Fail(pos source.Pos, message, hint string) { r.add(pos, Error, r.kind, message, hint) }

func (r *report) Exceed(pos source.Pos, message, hint string) {
	r.add(pos, Error, KindLimit, message, hint)
}

func (r *report) Warn(pos source.Pos, message, hint string) {
	r.add(pos, Warning, r.kind, message, hint)
}

func (r *report) Full() bool { return r.errors >= mostDiagnostics }

// quiet reports whether the report is so full of warnings that further ones would not be shown.
func (r *report) quiet() bool { return r.warnings >= mostDiagnostics }

// sorted returns what was found in the file's order, each once.
func (r *report) sorted() Diagnostics {
	slices.SortStableFunc(r.found, func(a, b Diagnostic) int {
		return cmp.Or(a.Line-b.Line, a.Column-b.Column, cmp.Compare(a.Message, b.Message))
	})
	r.found = slices.Compact(r.found)
	return r.found
}

// readAll reads one byte past the limit of a file, so that decode can tell.
func readAll(r io.Reader) ([]byte, error) { return io.ReadAll(io.LimitReader(r, source.MaxSize+1)) }

const zipSignature = "PK\x03\x04"

var officeSignatures = []string{zipSignature, "\xD0\xCF\x11\xE0", `{\rtf`, "%PDF-"}

// decode begins the report of a text file. Unless that is Unicode, it is in the named code page.
// The error is for a code page that does not exist.
func decode(name string, data []byte, codePage string) (*report, error) {
	r := &report{File: source.NewFile(name, ""), kind: KindEncoding}
	isOffice := slices.ContainsFunc(officeSignatures, func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) })
	switch {
	case len(data) > source.MaxSize:
		r.Exceed(source.Pos{}, "the file is past the limit of 10 MB", "split it into several files")
		return r, nil
	case isOffice:
		r.Fail(source.Pos{}, "this is an office document, not a text file", "save a sheet as plain text, and a roster as CSV or .xlsx")
		return r, nil
	}
	text, guessed, err := source.Decode(data, codePage)
	if err != nil {
		return nil, err
	}
	r.File = source.NewFile(name, text)
	forbidden := strings.IndexFunc(text, source.Forbidden)
	foreign := strings.IndexFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
	switch {
	case forbidden >= 0:
		char, _ := utf8.DecodeRuneInString(text[forbidden:])
		message := fmt.Sprintf("the character %U cannot stand in a text file", char)
		if char == utf8.RuneError {
			message = "this character is damaged, or in another encoding than the rest of the file"
		}
		r.Fail(r.PosOf(forbidden), message, "type it again and save the file as UTF-8, or name its code page with --encoding")
	case guessed && foreign >= 0:
		r.Warn(r.PosOf(foreign), "the file is not UTF-8, so it was read as Windows-1252",
			"if this character is not the one you typed, save the file as UTF-8, or name its code page with --encoding")
	}
	return r, nil
}
