package batch

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/render"
	"tableaux/tableau"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

var answerColumns = []string{"id", "name", "copy", "exercise", "points", "task", "question", "verdict", "steps", "model"}

// answerCells returns the cells from exercise on.
func answerCells(question sheet.Item) []string {
	row := []string{question.ID, job.Decimal(question.Points)}
	if question.Tableaux == nil {
		asked := render.Prose(question.Exercise, slices.Concat(question.Text, question.Ask))
		return append(row, "ask", asked, render.Prose(question.Exercise, question.Answer), "", "")
	}
	last := question.Tableaux[len(question.Tableaux)-1] // of a classification, it has the model
	return append(row, question.Task(), given(question.Tableaux[0]), question.Verdict(), strconv.Itoa(question.Steps()), model(last.Trace))
}

// given writes the formulas of a question in canonical text.
func given(e *sheet.Solved) string {
	input := task.Named(e.Task()).Input
	var texts []string
	for _, s := range e.Problem.Formulas {
		if input == task.List {
			texts = append(texts, e.Settings.Text(s))
		} else {
			texts = append(texts, s.Formula.String())
		}
	}
	if input != task.Argument {
		return strings.Join(texts, ", ")
	}
	last := len(texts) - 1
	return strings.TrimSpace(strings.Join(texts[:last], ", ") + " |= " + texts[last])
}

// model writes the literals of the first open branch, or the structure.
func model(t *tableau.Trace) string {
	if t.Structure() != nil {
		return t.Structure().String()
	}
	leaves := t.Models()
	if len(leaves) == 0 {
		return ""
	}
	var values []string
	literals := leaves[0].Model()
	for _, name := range t.Letters() {
		value, decided := literals[name]
		if decided {
			values = append(values, fmt.Sprint(name, " ", value))
		}
	}
	return strings.Join(values, ", ")
}
