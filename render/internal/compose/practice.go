package compose

import (
	"slices"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/form"
	"tableaux/render/internal/view"
	"tableaux/tableau"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// practice returns the means to work a question on a web page. Nothing in it depends on the solution.
func (c *composer) practice(item sheet.Item) doc.Block {
	t := c.tableau(item.Tableaux[0])
	if t.FirstOrder {
		return doc.Text(c.words.Say("practice-passed-over", nil))
	}
	p := t.Practice(item.Roots(), t.Trace.Letters())
	if p == nil {
		return doc.Text(c.words.Say("practice-too-large", nil))
	}
	p.ID = item.ID
	p.AllModels = t.Task.Answer != task.OneModel
	if t.Task.Answer == task.NormalForm {
		p.FormulaLabel = c.words[t.Task.Key]
	}
	p.Grid, _ = c.grid(item).Shape.(*view.Table)
	forms := slices.Clone(Lecture.forms(item.Exercise))
	if !slices.Contains(forms, sheet.Smullyan) { // it is the one that the student works on
		forms = append(forms, sheet.Smullyan)
	}
	for _, f := range forms {
		if form.Practised(f) {
			p.Forms = append(p.Forms, view.View{Form: string(f), Title: c.words[string(f)]})
		}
	}
	if len(p.Starts) > 1 {
		p.Starts[0].Title, p.Starts[1].Title = c.words["case-valid"], c.words["case-satisfiable"]
	}
	p.Outcomes = c.outcomes(item)
	c.legend.addEnds(t)
	return doc.Practice{Practice: p}
}

// outcomes lists every verdict that a question could have.
func (c *composer) outcomes(item sheet.Item) []view.Outcome {
	const closed, open, either = tableau.Closed, tableau.Open, tableau.Inner
	asked := task.Named(item.Task())
	if asked.Verdicts == nil {
		return []view.Outcome{}
	}
	model := view.Model{Key: "model", Label: c.words["practice-"+asked.Found]}
	if asked.Answer == task.AllModels {
		model.Key = "models"
	}
	ends, models := [][]tableau.Status{{closed}, {open}}, []view.Model{model}
	if asked.BothSigns {
		ends = [][]tableau.Status{{closed, either}, {either, closed}, {open, open}}
		models = []view.Model{
			{Key: "model", Label: c.words["practice-models"], Start: 1},
			{Key: "countermodel", Label: c.words["practice-countermodels"]},
		}
	}
	var outcomes []view.Outcome
	for _, statuses := range ends {
		word := item.VerdictOf(statuses...)
		outcome := view.Outcome{Word: word, Label: c.words[word]}
		for _, status := range statuses {
			outcome.Ends = append(outcome.Ends, map[tableau.Status]string{closed: "closed", open: "open"}[status])
		}
		if !slices.Contains(statuses, closed) {
			outcome.Models = models
		}
		outcomes = append(outcomes, outcome)
	}
	return outcomes
}
