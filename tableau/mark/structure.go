package mark

import (
	"slices"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/check"
	"tableaux/tableau/internal/fault"
	"tableaux/tableau/internal/handin"
)

// evaluationWork bounds the evaluation of the given formulas in a student's structure.
const evaluationWork = 5_000_000

// addStructure adds a first-order model to what is shown, and checks that the root holds in it. The model is a structure
// or a list of literals that describes one.
func (shown *shownAnswer) addStructure(model handin.Model, root []formula.Signed) []Fault {
	structure := model.Structure
	if structure == nil {
		var faults []Fault
		if structure, faults = describedStructure(model, root); faults != nil {
			return faults
		}
	}
	shown.structures = append(shown.structures, structure)
	e := structure.Evaluator(evaluationWork)
	failing := slices.IndexFunc(root, func(s formula.Signed) bool { return !e.Holds(s) })
	switch {
	case e.Undefined != "" && model.Structure == nil: // A list of literals does not claim to give every value.
		return []Fault{{Kind: fault.UnreadableAnswer, Text: clipped(model.Text)}}
	case e.Undefined != "":
		return []Fault{{Kind: fault.TermWithoutValue, Text: e.Undefined}}
	case !e.Sure():
		return tooLarge()
	case failing >= 0:
		return []Fault{{Kind: fault.WrongStructure, Formulas: [][]formula.Signed{nil, {root[failing]}}}}
	}
	return nil
}

// describedStructure returns the structure that a list of literals describes, or else a fault. Its objects are the
// terms of the literals and the constants of the root, and terms that the literals equate are one object. Only the
// listed atoms are true. So "Pa, a = b, ¬Pc" has the object 1 for a and b, the object 2 for c, and P = {1}.
func describedStructure(model handin.Model, root []formula.Signed) (*formula.Structure, []Fault) {
	literals, faults := consistentLiterals(model)
	if faults != nil {
		return nil, faults
	}
	withConstants := slices.Clone(literals)
	for _, s := range root {
		for _, t := range s.Formula.ClosedTerms() {
			if t.Args() == nil { // The formula only mentions t, so that t gets a class.
				withConstants = append(withConstants, formula.Signed{Formula: formula.Equate(t, t)})
			}
		}
	}
	structure := structureOf(literals, check.ClassesOf(withConstants))
	e := structure.Evaluator(evaluationWork)
	if slices.ContainsFunc(literals, func(s formula.Signed) bool { return !e.Holds(s) }) { // as in "Pa, a = b, ¬Pb"
		return nil, []Fault{{Kind: fault.NotLiterals, Text: clipped(model.Text)}}
	}
	return structure, nil
}

// structureOf returns a structure with one object for each class of equal terms, in which the true literals hold.
func structureOf(literals []formula.Signed, classes *check.Classes) *formula.Structure {
	objects := map[int]int{}
	row := func(terms ...*formula.Term) []int {
		all := []int{}
		for _, t := range terms {
			if objects[classes.Of(t)] == 0 {
				objects[classes.Of(t)] = len(objects) + 1
			}
			all = append(all, objects[classes.Of(t)])
		}
		return all
	}
	s := formula.NewStructure(1)
	for _, t := range classes.Terms {
		if t.Args() == nil {
			s.Constants[t.Name()] = row(t)[0]
		} else {
			s.Functions[t.Name()] = append(s.Functions[t.Name()], append(row(t.Args()...), row(t)...))
		}
	}
	for _, l := range literals {
		if l.Sign && l.Formula.Op() != formula.Identity {
			s.Predicates[l.Formula.Name()] = append(s.Predicates[l.Formula.Name()], row(l.Formula.Terms()...))
		}
	}
	s.Size = max(len(objects), 1)
	return s
}
