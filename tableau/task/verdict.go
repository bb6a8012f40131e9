package task

import "tableaux/tableau"

// Verdict is one way in which a task can come out.
type Verdict struct {
	Value tableau.Verdict
	// Word says it in the terms of the question, and is its key in a language file.
	Word string
	// Synonym is another word that is read as it, or "".
	Synonym string
}

// The verdicts of a task with BothSigns.
const (
	Tautology     tableau.Verdict = "tautology"
	Contradiction tableau.Verdict = "contradiction"
	Contingent    tableau.Verdict = "contingent"
)

var (
	satisfiability = []Verdict{{tableau.Unsatisfiable, "unsatisfiable", "inconsistent"}, {tableau.Satisfiable, "satisfiable", "consistent"}}
	validity       = []Verdict{{tableau.Valid, "valid", "tautology"}, {tableau.Invalid, "invalid", "not-tautology"}}
)

// verdicts returns verdicts that are said by their own names and have no synonyms.
func verdicts(values ...tableau.Verdict) []Verdict {
	var all []Verdict
	for _, value := range values {
		all = append(all, Verdict{Value: value, Word: string(value)})
	}
	return all
}

// bySynonym returns the same verdicts, said by their synonyms.
func bySynonym(usual []Verdict) []Verdict {
	var all []Verdict
	for _, v := range usual {
		all = append(all, Verdict{Value: v.Value, Word: v.Synonym, Synonym: v.Word})
	}
	return all
}
