package compose

import (
	"tableaux/render/internal/doc"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// What the table of answers has room for.
const (
	mostLiterals      = 24  // of a model
	longestNormalForm = 200 // characters of canonical text
)

// summary returns the key's table of answers and points.
func (c *composer) summary() doc.Table {
	table := doc.Table{Title: c.words["key"], Columns: []doc.Column{
		{Head: c.words["column-exercise"]},
		{Head: c.words["column-answer"]},
		{Head: c.words["column-example"], Wide: true},
		{Head: c.words["column-steps"], Numeric: true},
		{Head: c.words["column-points"], Numeric: true},
	}}
	for _, exercise := range c.outline {
		for _, question := range exercise.Questions() {
			table.Rows = append(table.Rows, c.summaryRow(exercise, question))
		}
	}
	if c.totalPoints() > 0 {
		total := rich.Words(c.decimal(c.totalPoints()))
		table.Foot = []rich.Text{rich.Words(c.words["total"]).With(rich.Bold), nil, nil, nil, total.With(rich.Bold)}
	}
	return table
}

func (c *composer) summaryRow(exercise, question sheet.Item) []rich.Text {
	name := numberOf(exercise, question)
	if exercise.ID != exercise.Number {
		name += ". " + exercise.ID
	}
	points := rich.Words(c.decimal(question.Points))
	if question.Tableaux == nil {
		return []rich.Text{rich.Words(name), c.words.Say("in-words", nil).In(rich.Muted), nil, nil, points}
	}
	steps := rich.Number(question.Steps())
	t := c.tableau(question.Tableaux[0])
	if t.Task.Answer == task.NormalForm {
		return []rich.Text{rich.Words(name), c.words.Say(t.Task.Key, nil), shortNormalForm(t), steps, points}
	}
	if isUndecided(question) {
		return []rich.Text{rich.Words(name), c.words.Say(question.Verdict(), nil), c.words.Say("unchecked", nil).In(rich.Muted), nil, points}
	}
	return []rich.Text{rich.Words(name), c.words.Say(question.Verdict(), nil), c.example(question), steps, points}
}

// shortNormalForm returns a normal form if the table of answers has room for it, and otherwise an ellipsis.
func shortNormalForm(t *form.Tableau) rich.Text {
	if !t.PrintsNormalForm() || t.Solved.NormalForm.Len() > longestNormalForm {
		return ellipsis
	}
	return t.Notation.NormalForm(t.Task, t.Solved.NormalForm)
}

// example returns one model or counterexample, and for a contingent formula one of each.
func (c *composer) example(question sheet.Item) rich.Text {
	var sets []rich.Text
	for _, solved := range question.Tableaux {
		t := c.tableau(solved)
		if t.Trace.Structure() != nil && t.Classification != task.Contradiction {
			sets = append(sets, shortStructure(t))
			continue
		}
		leaves := listed(t)
		if leaves == nil || len(leaves[0].Model()) > mostLiterals {
			return nil
		}
		set := t.Model(leaves[0].Model())
		_, more := t.Models()
		if !t.Task.BothSigns && len(leaves)+more > 1 {
			set = form.Lists([]rich.Text{set, ellipsis})
		}
		sets = append(sets, set)
	}
	if len(sets) == 1 {
		return sets[0]
	}
	return c.words.Say("model-and-countermodel", style.With{"countermodel": sets[0], "model": sets[1]})
}
