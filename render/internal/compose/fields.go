package compose

import (
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/form"
	"tableaux/render/internal/view"
	"tableaux/tableau"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// fields returns the means to answer a question on a web page. Nothing in it depends on the solution, nor on the
// formulas of a translation.
func (c *composer) fields(item sheet.Item, exercise *sheet.Item) doc.Block {
	p := &view.Practice{ID: item.ID, Number: item.Number, IsInWords: item.Tableaux == nil || item.Translate, TakesProse: item.Tableaux == nil}
	if exercise != nil {
		p.Number = numberOf(*exercise, item)
	}
	p.Key = keyOf(item, exercise, p.IsInWords)
	if item.Tableaux == nil {
		return doc.Practice{Practice: p}
	}
	t := c.tableau(item.Tableaux[0])
	p.Closed, p.Open = t.EndSymbol(tableau.Closed), t.EndSymbol(tableau.Open)
	p.AllModels, p.FirstOrder = t.Task.Answer != task.OneModel, t.FirstOrder
	p.Spellings, p.Symbols = spellings(item.Exercise), symbols(item.Exercise)
	p.Infix = infixSymbols(item.Exercise)
	p.Outcomes = c.outcomes(item)
	if t.Task.Answer == task.NormalForm {
		p.FormulaLabel, p.FormulaSymbols = c.words[t.Task.Key], normalFormSymbols(item.Exercise)
	}
	switch {
	case item.AsksForTable():
		p.Grid, _ = c.grid(item).Shape.(*view.Table)
		p.TakesValues, p.TakesProse = p.Grid == nil, item.Translate
	case t.Task.BothSigns:
		p.Trees = []string{c.words["case-valid"], c.words["case-satisfiable"]}
	default:
		p.Trees = []string{""}
	}
	if c.audience == Practice {
		c.addChecks(p, item)
	}
	return doc.Practice{Practice: p}
}

// checksumLength is the number of bytes in the checksums that a browser keeps.
const checksumLength = 8

// keyOf returns what a browser keeps a question's work under: a checksum of its formulas, or else of its words. Its
// first letter tells the two apart. Saved work and marking (marking/pagekey.go) rest on it, so it must not change.
func keyOf(item sheet.Item, exercise *sheet.Item, isInWords bool) string {
	if !isInWords {
		sum := sha256.Sum256(fmt.Appendln(nil, item.Task(), item.Problem.Formulas))
		return fmt.Sprintf("f%x", sum[:checksumLength])
	}
	paragraphs := slices.Concat(sheet.AsCoded(item.Text), sheet.AsCoded(item.Ask))
	if exercise != nil {
		paragraphs = slices.Concat(sheet.AsCoded(exercise.Text), sheet.AsCoded(exercise.Ask), paragraphs)
	}
	text := item.Task()
	for _, span := range slices.Concat(paragraphs...) {
		text += span.Text
		for _, typed := range span.Formulas {
			text += typed.String()
		}
	}
	sum := sha256.Sum256([]byte(text))
	return fmt.Sprintf("w%x", sum[:checksumLength])
}

// sourceOf returns a checksum of a sheet's course and the name of its file, which helps a browser to tell a corrected
// sheet from another sheet. The folder is left out, since it depends on where the command is run. Saved work rests on
// the checksum, so it must not change.
func sourceOf(s *sheet.Sheet) string {
	file := filepath.Base(s.Warning("", "", "").File) // a sheet names its file only in its messages
	sum := sha256.Sum256(fmt.Appendln(nil, s.Course, strings.TrimSuffix(file, filepath.Ext(file))))
	return fmt.Sprintf("%x", sum[:checksumLength])
}

// addChecks adds what the practice page needs to check moves, if it can.
func (c *composer) addChecks(p *view.Practice, item sheet.Item) {
	t := c.tableau(item.Tableaux[0])
	c.legend.addEnds(t)
	if item.Translate || t.FirstOrder {
		return
	}
	p.Checks = t.Checks(item.Roots(), t.Trace.Letters())
	if p.Checks == nil {
		return
	}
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
		p.Checks.Starts[0].Title, p.Checks.Starts[1].Title = c.words["case-valid"], c.words["case-satisfiable"]
	}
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
			if c.audience == Practice {
				outcome.Ends = append(outcome.Ends, map[tableau.Status]string{closed: "closed", open: "open"}[status])
			}
		}
		if !slices.Contains(statuses, closed) {
			outcome.Models = models
		}
		outcomes = append(outcomes, outcome)
	}
	return outcomes
}
