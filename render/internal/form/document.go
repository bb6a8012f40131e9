// Package form decides, once for every output, what a document says: the four views of each trace with
// their line numbers, justifications and marks, and all wording.
package form

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/tableau"
	"tableaux/tableau/sheet"
)

// Audience says what a document may show.
type Audience uint8

// The audiences.
const (
	Handout   Audience = iota // what each exercise's show allows
	Worksheet                 // questions alone
	Key                       // everything, with checks
	Figures                   // all four forms, worked
)

// Document is a sheet as one audience sees it.
type Document struct {
	*sheet.Sheet
	Audience Audience
	Kind     string // "Worksheet", in the sheet's language
	Student  sheet.Student
	Code     string
	Words    style.Words
	Style    *style.Style

	solution *sheet.Solution
}

// New prepares a document. It is called for each figure, so it does no work that grows with the sheet.
func New(solution *sheet.Solution, st *style.Style, audience Audience) (*Document, error) {
	st = style.OrStandard(st)
	s := solution.Sheet
	words, ok := style.WordsOf(st, cmp.Or(s.Language, "en"))
	if !ok {
		fault := s.Warning("language", fmt.Sprintf("there is no wording for the language %q", s.Language), "choose from "+strings.Join(style.Languages(st), ", "))
		fault.Warning = false
		return nil, fault
	}
	d := &Document{Sheet: s, Audience: audience, Student: solution.Copy.Student, Code: solution.Copy.Code(), Words: words, Style: st, solution: solution}
	d.Kind = words[[...]string{"handout", "worksheet", "key", "handout"}[audience]]
	return d, nil
}

// Introduction returns the sheet's opening paragraphs, in the notation of its first exercise.
func (d *Document) Introduction() []rich.Text {
	first := &sheet.Exercise{}
	if d.Len() > 0 {
		first = &d.solution.Exercises[0].Exercise
	}
	return notationOf(first).paragraphs(d.Intro)
}

// Len returns the number of exercises.
func (d *Document) Len() int { return len(d.solution.Exercises) }

// Exercise returns the i-th exercise. If forms are given, they replace the audience's choice.
func (d *Document) Exercise(i int, forms ...sheet.Form) *Exercise {
	return newExercise(&d.solution.Exercises[i], i+1, d.Words, d.Audience, forms...)
}

// Chosen returns the forms that the handout would show of the i-th exercise, were it worked.
func (d *Document) Chosen(i int) []sheet.Form {
	return chooseForms(d.solution.Exercises[i].Forms, Handout, false)
}

// SideBySide reports whether some exercise shows several forms.
func (d *Document) SideBySide() bool {
	return slices.ContainsFunc(d.solution.Exercises, func(e sheet.Solved) bool {
		return d.Audience.sees(&e) && len(chooseForms(e.Forms, d.Audience, e.Show == sheet.Gaps)) > 1
	})
}

// sees reports whether the audience gets more of an exercise than its question.
func (a Audience) sees(e *sheet.Solved) bool {
	return a != Worksheet && (a != Handout || e.Show != sheet.Question)
}

// Name returns the title, and the kind of document unless it is a titled handout.
func (d *Document) Name() string {
	switch {
	case d.Title == "":
		return d.Kind
	case d.Audience == Worksheet || d.Audience == Key:
		return d.Title + " — " + d.Kind
	}
	return d.Title
}

// Byline returns the author and the date.
func (d *Document) Byline() string { return Dotted(d.Author, d.Date) }

// Dotted joins the parts that are not empty.
func Dotted(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

// TotalPoints returns the sum of the points as a number, and with its noun. Both are "" without points.
func (d *Document) TotalPoints() (number, worded string) {
	total := 0.0
	for i := range d.solution.Exercises {
		total += d.solution.Exercises[i].Points
	}
	return decimal(d.Words, total), points(d.Words, total)
}

func decimal(words style.Words, n float64) string {
	if n == 0 {
		return ""
	}
	return strings.Replace(strconv.FormatFloat(math.Round(n*1000)/1000, 'f', -1, 64), ".", words["decimal-mark"], 1)
}

func points(words style.Words, n float64) string {
	switch n {
	case 0:
		return ""
	case 1:
		return words.Plain("point", "n", "1")
	}
	return words.Plain("points", "n", decimal(words, n))
}

// Legend explains the marks that the document can hold. It follows from the settings, not the answers.
func (d *Document) Legend() (entries []rich.Text) {
	marks := map[string][]rich.Text{}
	add := func(key string, mark rich.Text) {
		if !slices.ContainsFunc(marks[key], func(t rich.Text) bool { return slices.Equal(t, mark) }) {
			marks[key] = append(marks[key], mark)
		}
	}
	for i := range d.solution.Exercises {
		e := &d.solution.Exercises[i]
		if !d.Audience.sees(e) {
			continue
		}
		n := notationOf(&e.Exercise)
		for _, f := range chooseForms(e.Forms, d.Audience, e.Show == sheet.Gaps) {
			if f == sheet.Smullyan {
				add("tick", rich.Of(rich.Mark, Tick))
			} else {
				add("used", rich.Text{{Text: d.Words["legend-underlined"], Tone: rich.Accent, Used: -1}})
			}
		}
		add("closed", n.mark(tableau.Closed))
		add("open", n.mark(tableau.Open))
		if n.StopAtFirstOpen {
			add("unfinished", n.mark(tableau.Unfinished))
		}
		if e.Show == sheet.Gaps && d.Audience == Key {
			add("gap", rich.Of(rich.Letter, "φ").With(rich.Boxed))
		}
	}
	for _, key := range []string{"used", "tick", "closed", "open", "unfinished", "gap"} {
		if marks[key] != nil {
			entries = append(entries, d.Words.Say("legend-"+key, style.With{"mark": rich.Join(marks[key], space)}).Change(func(a *rich.Atom) {
				a.Tone = cmp.Or(a.Tone, rich.Muted)
			}))
		}
	}
	return entries
}
