package sheet

import (
	"errors"
	"fmt"
	"strings"

	"tableaux/tableau"
	"tableaux/tableau/task"
)

// explain reports why an exercise could not be solved.
func (e *Solved) explain(r *report, err error) {
	message := "exercise " + e.ID + ": " + err.Error()
	var limit *tableau.LimitError
	var step *tableau.StepError
	switch {
	case errors.As(err, new(*tableau.UndecidedError)):
		r.Exceed(e.positions.task, message, "if you know the verdict, give it with expect: "+strings.Join(e.Verdicts(), " or expect: ")+"; the key then gives it as yours, unchecked")
	case errors.As(err, &limit) && e.task().Answer == task.NormalForm:
		r.Exceed(e.positions.task, message, "simplify the formula")
	case errors.As(err, &limit):
		r.Exceed(e.positions.task, message, limit.Hint)
	case errors.As(err, &step) && step.Index < len(e.positions.steps):
		var possible []string
		for _, s := range step.Possible[:min(len(step.Possible), 20)] {
			possible = append(possible, fmt.Sprintf("%s on branch %d", e.Settings.Text(s.Use), s.Branch))
		}
		hint := "these can be used here: " + strings.Join(possible, "; ")
		if len(possible) == 0 {
			hint = "remove this step and those after it; to go on past a contradiction, set close: end"
		}
		r.Fail(e.positions.steps[step.Index], message, hint)
	default:
		r.Fail(e.positions.task, message, "widen steps, allow more letters or connectives, leave the verdict open, or lower count")
	}
}

// contradict reports that the verdict is not the expected one. It shows a model of each open tableau.
func contradict(r *report, tableaux []Solved) {
	var evidence []string
	for i := range tableaux {
		closedSecond := i > 0 && tableaux[i].Trace.Verdict() == tableau.Unsatisfiable
		if !closedSecond {
			evidence = append(evidence, evidenceOf(tableaux[i].Trace))
		}
	}
	e := &tableaux[0]
	found := e.say(e.verdict())
	message := fmt.Sprintf("exercise %s: expected %s, but it is %s; %s", e.ID, e.say(e.Expect), found, strings.Join(evidence, "; "))
	r.add(e.positions.expect, Error, KindExpectation, message, "mend the formulas, or write expect: "+found)
}

func evidenceOf(t *tableau.Trace) string {
	if t.IsClosed() {
		return "every branch closes"
	}
	noun := "countermodel"
	if t.Verdict() == tableau.Satisfiable {
		noun = "model"
	}
	switch {
	case !t.Decided():
		return "the search for a " + noun + " is undecided"
	case t.Structure() != nil:
		return noun + ": " + t.Structure().String()
	}
	var values []string
	model := t.Models()[0].Model()
	for _, name := range t.Letters() {
		value, decided := model[name]
		if decided {
			values = append(values, fmt.Sprint(name, " ", value))
		}
	}
	if values == nil {
		return "every interpretation is a " + noun
	}
	return noun + ": " + strings.Join(values, ", ")
}
