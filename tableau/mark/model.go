package mark

import (
	"slices"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
	"tableaux/tableau/internal/handin"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// judgeModels judges the models that go with a right verdict. None is needed if a tableau of the key closes.
func (m *marker) judgeModels() (shownAnswer, []Fault) {
	if m.hasClosedKey() {
		return shownAnswer{}, nil
	}
	roots := m.question.Roots()
	switch {
	case m.task.BothSigns:
		return m.judgeBothModels(roots[1].Given, roots[0].Given) // The roots are F a and then T a.
	case m.task.Answer == task.AllModels:
		return m.weighModels(m.reader.AllModels(), roots[0].Given)
	}
	return m.weighModels(m.reader.Model(), roots[0].Given)
}

func (m *marker) hasClosedKey() bool {
	return slices.ContainsFunc(m.question.Tableaux, func(key *sheet.Solved) bool { return key.Trace.IsClosed() })
}

// judgeBothModels judges the model and the countermodel of a classification, whose roots are asserted and denied.
func (m *marker) judgeBothModels(asserted, denied []formula.Signed) (shownAnswer, []Fault) {
	model, countermodel := m.reader.ModelAndCountermodel()
	shown, faults := m.weighModels(model, asserted)
	other, otherFaults := m.weighModels(countermodel, denied)
	shown.models, shown.structures = append(shown.models, other.models...), append(shown.structures, other.structures...)
	// Words that may hold both models are quoted once.
	isSameDoubt := func(a, b Fault) bool { return isDoubt(a) && a.Kind == b.Kind && a.Text == b.Text }
	return shown, slices.CompactFunc(append(faults, otherFaults...), isSameDoubt)
}

// weighModels judges the student's models of root under each of their readings.
func (m *marker) weighModels(readings handin.Models, root []formula.Signed) (shownAnswer, []Fault) {
	return weigh(m, readings, func(models []handin.Model) (shownAnswer, []Fault) { return m.judgeEach(models, root) })
}

// judgeEach checks that each of the models makes the root true, up to the first that does not. If the question asks for
// all models, it then checks that none is missing.
func (m *marker) judgeEach(models []handin.Model, root []formula.Signed) (shown shownAnswer, faults []Fault) {
	if models == nil {
		return shown, m.judgeNoModel(root)
	}
	for _, model := range models {
		if m.question.Settings.FirstOrder {
			faults = shown.addStructure(model, root)
		} else {
			faults = shown.addLiterals(model, root)
		}
		if faults != nil {
			return shown, faults
		}
	}
	if m.task.Answer == task.AllModels {
		faults = missingModel(shown.models, root)
	}
	return shown, faults
}

// judgeNoModel judges an answer without a model. It needs none if every interpretation makes a propositional root true.
func (m *marker) judgeNoModel(root []formula.Signed) []Fault {
	if !m.question.Settings.FirstOrder {
		if faults := judgeLiterals(nil, root); faults == nil || isDoubt(faults[0]) {
			return faults
		}
	}
	return []Fault{{Kind: fault.NoModel}}
}

// addLiterals adds a propositional model to what is shown, if it can be. It returns the model's fault, if it has one.
func (shown *shownAnswer) addLiterals(model handin.Model, root []formula.Signed) []Fault {
	literals, faults := consistentLiterals(model)
	if faults != nil {
		return faults
	}
	shown.models = append(shown.models, literals)
	return judgeLiterals(literals, root)
}

// judgeLiterals checks that every interpretation that agrees with the literals makes the root true. So "p" is a model of
// p ∨ q, and no model of p ∧ q.
func judgeLiterals(literals, root []formula.Signed) []Fault {
	for _, given := range root {
		switch _, canFail := satisfy(append(slices.Clip(literals), opposite(given))); canFail {
		case unsure:
			return tooLarge()
		case yes:
			return []Fault{{Kind: fault.WrongModel, Formulas: [][]formula.Signed{literals, {given}}}}
		}
	}
	return nil
}

// consistentLiterals returns the literals of a model without repeats. It returns a fault instead if the model has an
// item that is no literal, or gives an atom both truth values.
func consistentLiterals(model handin.Model) (literals []formula.Signed, faults []Fault) {
	values := map[string]bool{}
	for _, s := range model.Formulas {
		value, isRepeat := values[s.Formula.String()]
		isLiteral := s.Formula.IsAtom() && !s.Formula.Op().IsConstant()
		if !isLiteral || isRepeat && value != s.Sign {
			return nil, []Fault{{Kind: fault.NotLiterals, Text: clipped(model.Text)}}
		}
		values[s.Formula.String()] = s.Sign
		if !isRepeat {
			literals = append(literals, s)
		}
	}
	return literals, nil
}

// missingModel returns a fault if the list of models is not complete. It is complete if the root cannot be true while
// each listed model is false. For p ∨ q and the list [p], T p ∨ q and F p leave the model ¬p, q.
func missingModel(models [][]formula.Signed, root []formula.Signed) []Fault {
	unlisted := slices.Clone(root)
	for _, literals := range models {
		unlisted = append(unlisted, formula.Signed{Sign: false, Formula: conjunction(literals)})
	}
	switch missing, found := satisfy(unlisted); found {
	case unsure:
		return tooLarge()
	case yes:
		return []Fault{{Kind: fault.MissingModels, Formulas: [][]formula.Signed{missing}}}
	}
	return nil
}
