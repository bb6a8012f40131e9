package compose

import (
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/tableau/mark"
)

// Faults words each fault of a result.
func (e *Edition) Faults(r mark.Result) []rich.Text {
	var sentences []rich.Text
	for _, f := range r.Faults {
		sentences = append(sentences, e.fault(f, form.NotationOf(r.Question.Exercise)))
	}
	return sentences
}

func (e *Edition) fault(f mark.Fault, n form.Notation) rich.Text {
	key := "fault-" + string(f.Kind)
	with := style.With{"text": rich.Words(f.Text), "verdict": e.words.Say(f.Text, nil)}
	if f.Line != nil {
		with["n"] = rich.Number(f.Line.Number)
	}
	if f.Source != nil {
		with["source"] = rich.Number(f.Source.Number)
	}
	var numbers []rich.Text
	for _, number := range f.Numbers {
		numbers = append(numbers, rich.Number(max(number, 0)))
	}
	if f.Line != nil && f.Line.With != 0 {
		numbers = append(numbers, rich.Number(max(f.Line.With, 0)))
	}
	with["lines"] = rich.Join(numbers, rich.Words(", "))
	if len(f.Formulas) > 0 {
		with["results"] = form.List(entries(n, f.Formulas[0]))
		with["model"] = form.Set(entries(n, f.Formulas[0]))
	}
	if len(f.Formulas) == 2 {
		with["results"] = e.words.Say("two-branches", style.With{"left": with["results"], "right": form.List(entries(n, f.Formulas[1]))})
		// For a model, the second is the given formula that it does not bear out.
		with["formula"] = n.Formula(f.Formulas[1][0].Formula)
		with["value"] = e.words.Say(map[bool]string{true: "value-false", false: "value-true"}[f.Formulas[1][0].Sign], nil)
	}
	if len(f.Formulas) > 2 { // A chain is split at once.
		var sides []rich.Text
		for _, side := range f.Formulas {
			sides = append(sides, form.List(entries(n, side)))
		}
		with["results"] = rich.Join(sides, rich.Words(" / "))
	}
	sentence := e.words.Say(key, with)
	if f.Why != "" {
		sentence = rich.Concat(sentence, rich.Words(" — "), e.words.Say(f.Why, nil))
	}
	if f.Detail != "" && e.solution.Sheet.Language == "en" {
		sentence = rich.Concat(sentence, rich.Words(" Here, "+f.Detail+"."))
	}
	return sentence
}
