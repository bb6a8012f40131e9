package sheet

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Severity says how much a message matters.
type Severity uint8

// The severities.
const (
	Error   Severity = iota // it stops the work
	Warning                 // the work goes on, but perhaps not as it was meant
	Note                    // it tells what was done
)

// Kind says what a message is about. A program should look at this, and never at the wording.
type Kind string

// The kinds.
const (
	KindEncoding    Kind = "encoding"    // the bytes of a file
	KindSyntax      Kind = "syntax"      // its YAML
	KindSheet       Kind = "sheet"       // its keys and values
	KindFormula     Kind = "formula"     // a formula in it
	KindExpectation Kind = "expectation" // a verdict other than the expected one
	KindSolving     Kind = "solving"     // a step that cannot be taken, or an exercise that cannot be generated
	KindLimit       Kind = "limit"
	KindRoster      Kind = "roster"
	KindHandIn      Kind = "hand-in"
	KindTemplate    Kind = "template"
	KindGlyph       Kind = "glyph"  // a character that cannot be printed
	KindOutput      Kind = "output" // the files of a build
)

// Diagnostic is a message about one place in a file, or with Line 0 about all of it.
type Diagnostic struct {
	File         string
	Line, Column int // from 1; a column counts characters
	Message      string
	Hint         string
	Source       string // the line
	Warning      bool   // it is no error
	Severity     Severity
	Kind         Kind
}

// With returns the message with a severity and a kind.
func (d Diagnostic) With(severity Severity, kind Kind) Diagnostic {
	d.Severity, d.Kind = severity, kind
	d.Warning = severity != Error
	return d
}

// Error returns the place and the message, then the source line, a caret and the hint.
// A note has no source line.
func (d Diagnostic) Error() string {
	var b strings.Builder
	b.WriteString(printable(d.File))
	if d.Line > 0 {
		fmt.Fprintf(&b, ":%d:%d", d.Line, d.Column)
	}
	switch {
	case !d.Warning:
		b.WriteString(": ")
	case d.Severity == Note:
		b.WriteString(": note: ")
	default:
		b.WriteString(": warning: ")
	}
	if d.Line == 0 { // it may list many names, but quotes no input
		b.WriteString(printable(d.Message))
	} else {
		b.WriteString(shorten(printable(d.Message)))
	}
	if d.Line > 0 && d.Severity != Note {
		b.WriteString(d.excerpt())
	}
	if d.Hint != "" {
		b.WriteString("\n  hint: " + shorten(printable(d.Hint)))
	}
	return b.String()
}

// excerpt returns the source line, with a caret under the place.
func (d Diagnostic) excerpt() string {
	const window = 120
	line := []rune(printable(d.Source))
	caret := min(max(d.Column-1, 0), len(line))
	from := caret - window/2
	if from > 0 && len(line) > window {
		line = append([]rune("…"), line[from:]...)
		caret = caret - from + 1
	}
	if len(line) > window {
		line = append(line[:window], '…')
	}
	cells := 0
	for _, r := range line[:caret] {
		kind := width.LookupRune(r).Kind()
		if kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			cells++
		}
		if !unicode.Is(unicode.Mn, r) {
			cells++
		}
	}
	return "\n    " + string(line) + "\n    " + strings.Repeat(" ", cells) + "^"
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
	r := []rune(text)
	if len(r) > most {
		return string(r[:most]) + "…"
	}
	return text
}

// Diagnostics is all that one reading of a file found, in the file's order. It is the error that Load, Solve
// and LoadRoster return, and then holds at least one that is no warning.
type Diagnostics []Diagnostic

func (ds Diagnostics) Error() string {
	texts := make([]string, len(ds))
	for i, d := range ds {
		texts[i] = d.Error()
	}
	return strings.Join(texts, "\n")
}
