package compose

import (
	"slices"

	"tableaux/render/internal/form"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// Audience says what a document may show.
type Audience uint8

// The audiences.
const (
	Handout   Audience = iota // what each exercise's show allows
	Worksheet                 // the questions, with room to work
	Key                       // everything, with checks
	Lecture                   // everything worked, in the forms of the handout
	Reader                    // of a figure or a terminal: everything worked, in the forms of the key
	Practice                  // the questions, with the means to work them
	Homework                  // the questions, with fields for the answers and no hint
	Feedback                  // the questions, with a student's own work
)

// disclosure is how much of a question's solution a document gives.
type disclosure uint8

const (
	nothing disclosure = iota
	formWithGaps
	everything
)

func (a Audience) disclosure(e *sheet.Exercise) disclosure {
	switch {
	case a == Worksheet || a == Practice || a == Homework || a == Feedback:
		return nothing
	case a != Handout:
		return everything
	case hasGaps(e):
		return formWithGaps
	case e.Show == sheet.Gaps, e.Show == sheet.Question:
		return nothing
	}
	return everything
}

// hasGaps reports whether the handout has a tree or a table to fill in. A translation never has one, since that
// would show its formulas.
func hasGaps(e *sheet.Exercise) bool { return e.Show == sheet.Gaps && e.Task() != "" && !e.Translate }

// gapForm returns the only form that the handout shows of an exercise with gaps. A second form would show what is
// missing from the first.
func gapForm(e *sheet.Exercise) sheet.Form {
	if e.AsksForTable() {
		return sheet.Table
	}
	if slices.Contains(e.Forms, sheet.Tree) && !slices.Contains(e.Forms, sheet.Smullyan) {
		return sheet.Tree
	}
	return sheet.Smullyan
}

// forms returns the forms in which the audience sees a tableau.
func (a Audience) forms(e *sheet.Exercise) []sheet.Form {
	switch {
	case a.disclosure(e) == nothing || e.Task() == "":
		return nil
	case a.disclosure(e) == formWithGaps:
		return []sheet.Form{gapForm(e)}
	case a == Key && hasGaps(e) && !slices.Contains(e.Forms, gapForm(e)):
		return append(slices.Clip(e.Forms), gapForm(e))
	case e.Forms != nil:
		return e.Forms
	case a == Key || a == Reader:
		return []sheet.Form{sheet.Smullyan}
	}
	return []sheet.Form{sheet.Lists, sheet.Tree, sheet.Smullyan}
}

// plan says what a document shows of one question.
type plan struct {
	sheet.Item
	task       task.Task
	disclosure disclosure
	ofRun      []sheet.Form // the forms shown of each tableau
	forms      []sheet.Form // those, and the ones that belong to the question
	tableaux   []*form.Tableau
	options    []form.Options // for each tableau
}

// plan decides what to show of a question in the given forms.
func (c *composer) plan(question sheet.Item, forms []sheet.Form) plan {
	p := plan{Item: question, task: task.Named(question.Task()), disclosure: c.audience.disclosure(question.Exercise), forms: forms}
	p.ofRun = slices.DeleteFunc(slices.Clone(forms), func(f sheet.Form) bool { return !slices.Contains(form.OfRun, f) })
	options := form.Options{NumberSteps: len(p.ofRun) > 1 && c.audience != Lecture} // a slide names each step
	switch {
	case p.disclosure == formWithGaps:
		options.Gaps = form.BlankGaps
	case c.audience == Key && hasGaps(question.Exercise):
		options.Gaps = form.FilledGaps
	}
	names := 0
	for _, solved := range question.Tableaux {
		t := c.tableau(solved)
		if c.audience == Key && len(p.ofRun) > 0 && t.Limit(sheet.Smullyan) == form.Drawn {
			options.FirstName = names + 1
			options.Named = len(listed(t))
			names += options.Named
		}
		if last := len(p.tableaux) - 1; last >= 0 && len(p.ofRun) > 0 {
			options.ShortNamesTaken += p.tableaux[last].CountShortNames(p.options[last])
		}
		p.tableaux = append(p.tableaux, t)
		p.options = append(p.options, options)
		options.Named, options.Gaps = 0, form.NoGaps
	}
	if p.disclosure == formWithGaps { // that there is a second tableau would tell that the first is open
		p.tableaux = p.tableaux[:1]
	}
	return p
}

// showsTableAlone reports whether a truth table is drawn and no tableau is, so that the answer speaks of rows.
func (p plan) showsTableAlone() bool { return len(p.ofRun) == 0 && p.showsTable() }
