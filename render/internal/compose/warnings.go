package compose

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"tableaux/render/internal/form"
	"tableaux/render/internal/parallel"
	"tableaux/tableau/mathtext"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// TableLimits names the limits of a truth table.
const TableLimits = "the limit of 6 letters or 2,000 characters for a truth table"

// Undrawn warns of each tableau that has a form past the limits, and says what is printed instead.
func (e *Edition) Undrawn() sheet.Diagnostics {
	var warnings sheet.Diagnostics
	exercises := e.solution.Exercises
	for i, message := range parallel.Map(len(exercises), func(i int) string { return undrawnRun(e.tableau(&exercises[i])) }) {
		t := e.tableau(&exercises[i])
		if message != "" {
			warnings = append(warnings, t.Warning(message, "traces.json has the whole tableau").With(sheet.Warning, sheet.KindLimit))
		}
		if t.Task.Answer == task.NormalForm && !t.PrintsNormalForm() {
			warnings = append(warnings, unprintedNormalForm(t))
		}
		if !t.Trace.Decided() {
			const message = "it is undecided within the search's budget, so the key gives your verdict, unchecked"
			warnings = append(warnings, t.Warning(message, "make sure of it, or simplify the exercise").With(sheet.Warning, sheet.KindLimit))
		}
		secondOfTwo := t.Solved != e.entries[t.Solved].question.Tableaux[0]
		if slices.Contains(t.Forms, sheet.Table) && t.Limit(sheet.Table) != form.Drawn && !secondOfTwo {
			warnings = append(warnings, t.Warning("it is past "+TableLimits+", so a note stands in the table's place", "leave table out of its forms").With(sheet.Warning, sheet.KindLimit))
		}
	}
	return warnings
}

func unprintedNormalForm(t *form.Tableau) sheet.Diagnostic {
	message, hint := "its normal form is past the limit of 20,000 characters, so a note stands in its place", "traces.json has the whole formula"
	if t.Solved.NormalForm == nil {
		message, hint = "its open branches are past the limit of 2,000,000 literals, so no normal form is read off them", "simplify the formula"
	}
	return t.Warning(message, hint).With(sheet.Warning, sheet.KindLimit)
}

func undrawnRun(t *form.Tableau) string {
	const tooLong = "its formulas are past the limit of 1,000,000 characters for a drawn form"
	instead := ", so it is printed as its answer"
	if Handout.disclosure(&t.Exercise) != everything {
		instead = ", so the handout has its question alone and the key its answer"
	}
	switch {
	case t.Limit(sheet.Smullyan) == form.TooManySteps:
		return fmt.Sprintf("its %d steps are past the limit of 1,000 steps for a drawn form", t.Trace.Steps()) + instead
	case t.Limit(sheet.Smullyan) == form.TooLong:
		return tooLong + instead
	case t.Limit(sheet.Lists) == form.TooLong:
		return "its lists are past the limit of 1,000,000 characters for a drawn form, so only its Smullyan tree can be drawn"
	}
	return ""
}

// Typed returns all the text from the sheet that the documents can print, so that it can be checked against the fonts.
func (e *Edition) Typed() string {
	s := e.solution.Sheet
	texts := append([]string{s.Title, s.Course, s.Author, s.Date}, slices.Sorted(maps.Values(s.Words))...)
	paragraphs := slices.Clone(s.Intro)
	for _, exercise := range e.outline {
		for _, item := range append([]sheet.Item{exercise}, exercise.Parts...) {
			texts = append(texts, item.ID, item.Title)
			paragraphs = append(paragraphs, slices.Concat(item.Text, item.Ask, item.Answer)...)
			for _, m := range item.Where {
				texts = append(texts, m.Letter)
				paragraphs = append(paragraphs, m.Text)
			}
			for _, solved := range item.Tableaux {
				texts = append(texts, solved.Trace.Letters()...)
				if solved.Settings.FirstOrder {
					texts = append(texts, fmt.Sprint(solved.Problem.Formulas))
				}
			}
		}
	}
	for _, span := range slices.Concat(paragraphs...) {
		if !span.IsMath() {
			texts = append(texts, span.Text)
		}
		mathtext.Walk(span.Math(), func(s mathtext.Symbol) {
			if s.Kind != mathtext.Accented && s.Kind != mathtext.Space {
				texts = append(texts, s.Text)
			}
		})
	}
	return strings.Join(texts, " ")
}
