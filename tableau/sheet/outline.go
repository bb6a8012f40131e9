package sheet

import (
	"slices"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/task"
)

// Item is a section, an exercise or a part, as it stands on one paper.
type Item struct {
	*Exercise        // of a section, its Title and Text
	Section   bool   // it is a heading over the items that follow
	Number    string // as printed: "3", or for a part "b"
	Parts     []Item
	Tableaux  []*Solved // none for a prose question, and two for most classifications

	first, count int // its tableaux in Solution.Exercises
}

// Verdict returns the answer in the words of the question, and "" if there is no tableau.
// For a normal form it is that formula's canonical text, or TooLong.
func (it Item) Verdict() string {
	if len(it.Tableaux) == 0 {
		return ""
	}
	if it.task().Answer == task.NormalForm {
		return it.Tableaux[0].normalFormText()
	}
	return it.say(it.Tableaux[0].verdict())
}

// MaxNormalForm is the most characters of canonical text that a printed normal form has.
const MaxNormalForm = formula.MaxLength

// TooLong stands in place of the text of a normal form that is not printed.
const TooLong = "too-long"

// PrintsNormalForm reports whether the exercise has a normal form that is short enough to print.
func (e *Solved) PrintsNormalForm() bool {
	return e.NormalForm != nil && e.NormalForm.Len() <= MaxNormalForm
}

func (e *Solved) normalFormText() string {
	if !e.PrintsNormalForm() {
		return TooLong
	}
	return e.NormalForm.String()
}

// Roots returns what each tableau of the item could begin with. The item must have a tableau.
func (it Item) Roots() []task.Root { return it.task().Roots(it.Tableaux[0].Trace) }

// Steps returns the steps of the item's tableaux together.
func (it Item) Steps() int {
	steps := 0
	for _, e := range it.Tableaux {
		steps += e.Trace.Steps()
	}
	return steps
}

// Questions returns the parts of an exercise, or else the exercise itself. A section has none.
func (it Item) Questions() []Item {
	if it.Section || it.Parts != nil {
		return it.Parts
	}
	return []Item{it}
}

// Outline returns the sections and exercises in order. If a program has added, removed or reordered
// Exercises, the outline is that list and nothing more.
func (s *Solution) Outline() []Item {
	items := s.outline
	intact := slices.EqualFunc(s.Exercises, s.traces, func(e Solved, t *tableau.Trace) bool { return e.Trace == t })
	if !intact {
		items = make([]Item, len(s.Exercises))
		for i := range items {
			items[i] = Item{first: i, count: 1}
		}
	}
	items = s.bind(items)
	number(items)
	return items
}

// bind returns a copy of the items in which Exercise and Tableaux point into the solution's Exercises.
func (s *Solution) bind(items []Item) []Item {
	items = slices.Clone(items)
	for i := range items {
		item := &items[i]
		item.Parts = s.bind(item.Parts)
		for j := range item.count {
			item.Tableaux = append(item.Tableaux, &s.Exercises[item.first+j])
		}
		if item.Exercise == nil {
			item.Exercise = &item.Tableaux[0].Exercise
		}
	}
	return items
}
