package handin

import (
	"slices"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
	"tableaux/tableau/task"
)

// Conflict looks for a part of the answer that speaks against its verdict, although no grade depends on that part.
// The parameter isClosed says that the verdict is that of a closed tableau. These answers to "Is p → p valid?" have
// such a part, so the student may not mean the verdict:
//
//	verdict: valid, counterexample: ¬p         a model, although the verdict says that there is none
//	verdict: valid, since a branch is open     a reason that names the wrong end of a branch
//
// Conflict returns nil if it finds none.
func (r *Reader) Conflict(verdict string, isClosed bool) *Doubt {
	_, reason := r.verdictAndRest()
	texts := []string{reason}
	for _, key := range r.keysRuledOutBy(verdict) {
		texts = append(texts, r.answer.values[key].joined())
	}
	for _, text := range texts {
		if isClosed && r.notation.plainModel(text) != nil {
			return &Doubt{Kind: fault.Conflict, Text: text}
		}
	}
	mentions := func(sense string) bool {
		return slices.ContainsFunc(wordsOf(reason), func(word string) bool { return r.notation.words.means(word, sense) })
	}
	fitting, other := openSense, closedSense
	if isClosed {
		fitting, other = other, fitting
	}
	// Of the two tableaux of a classification, one may be open while the other closes.
	namesWrongEnd := !r.task.BothSigns && mentions(other) && !mentions(fitting)
	if namesWrongEnd && !mentions(notSense) {
		return &Doubt{Kind: fault.Conflict, Text: reason}
	}
	return nil
}

// plainModel returns the model in text, if text is surely a structure or a list of literals. Otherwise it returns nil.
func (n *notation) plainModel(text string) *Model {
	model, doubt := n.readModel(text)
	if doubt != nil || model.Structure == nil && model.Formulas == nil {
		return nil
	}
	if slices.ContainsFunc(model.Formulas, func(s formula.Signed) bool { return !s.Formula.IsAtom() }) {
		return nil
	}
	return model
}

// keysRuledOutBy returns the keys under which the verdict of a closed tableau leaves no room for a model.
func (r *Reader) keysRuledOutBy(verdict string) []string {
	switch {
	case !r.task.BothSigns:
		return []string{"model", "countermodel", "models"}
	case verdict == string(task.Tautology):
		return []string{"countermodel"}
	}
	return []string{"model", "models"}
}
