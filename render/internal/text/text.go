// Package text writes an exercise for a terminal.
package text

import (
	"strings"

	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
)

// Exercise returns the question, each view and the answer. A tree wider than columns is drawn sideways.
func Exercise(e *form.Exercise, words style.Words, columns int) string {
	var b strings.Builder
	line := func(text string) { b.WriteString(strings.TrimRight(text, " ") + "\n") }
	for _, paragraph := range e.Text {
		line(paragraph.String())
	}
	line(e.Question.String())
	for _, rewriting := range e.Rewriting {
		line(rewriting.String())
	}
	for _, v := range e.Views {
		if line(""); len(e.Views) > 1 {
			line(v.Title + "\n")
		}
		var lines []string
		if v.Rows != nil {
			lines = rows(v.Rows)
		} else if lines = upright(v.Tree, columns); lines == nil {
			lines = sideways(v.Tree)
		}
		for _, l := range lines {
			line(l)
		}
	}
	if e.Answer != nil {
		line("\n" + words["answer"] + " " + e.Answer.String())
	}
	for _, remark := range e.Remarks {
		line(remark.String())
	}
	return b.String()
}

// plain writes a text, with the formula that a step uses between ‹ and ›.
func plain(t rich.Text) string {
	var out rich.Text
	for i, a := range t {
		if a.Used != 0 && (i == 0 || t[i-1].Used == 0) {
			out = append(out, rich.Atom{Text: "‹"})
		}
		if out = append(out, a); a.Used != 0 && (i+1 == len(t) || t[i+1].Used == 0) {
			out = append(out, rich.Atom{Text: "›"})
		}
	}
	return out.String()
}

func padded(text string, width int) string {
	return text + strings.Repeat(" ", max(width-cells(text), 0))
}

func rows(r *form.Rows) (lines []string) {
	width := 0
	for _, row := range r.Rows {
		width = max(width, cells(plain(row.Label)))
	}
	for i, row := range r.Rows {
		switch {
		case !r.Equations:
			lines = append(lines, padded(plain(row.Label), width+2)+plain(row.Text))
		case i == 0:
			lines = append(lines, "    "+plain(row.Text))
		case row.Label == nil:
			lines = append(lines, "  = "+plain(row.Text))
		default:
			lines = append(lines, "  "+plain(row.Label), "  = "+plain(row.Text))
		}
	}
	return lines
}
