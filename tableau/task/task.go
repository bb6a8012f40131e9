// Package task is the table of what an exercise can ask. The loader, the solver, the documents, the marker
// and the commands all read it, so a new task is a row here, its answer and its sentences.
package task

import (
	"slices"

	"tableaux/tableau"
	"tableaux/tableau/formula"
)

// Task is one row of the table. Later releases may add rows and fields.
type Task struct {
	// Key sets the task in a sheet. The keys of its questions in a language file end in it, as in ask-valid.
	Key   string
	Input Input
	// Engine is what the engine is asked.
	Engine tableau.Task
	// BothSigns adds a tableau for T a if the one for F a stays open.
	BothSigns bool
	// Verdicts has the verdict for each tableau that can close, and then the one for when none does.
	Verdicts []Verdict
	Answer   Answer
	// Outer joins the terms of a NormalForm. It is formula.Or for one that is read off the models of the formula,
	// and formula.And for one that is read off its countermodels.
	Outer formula.Op
	// Subject begins the keys of the answer's sentences in a language file, as in set-open.
	// Found is the key of the sentence that names what an open branch shows.
	Subject, Found string
	// Random says whether exercises with this task can be generated.
	Random bool
	// Flag describes the flag of solve that sets the task. It is "" if a turnstile, or the lack of one, does.
	Flag string
}

// Input says how the formulas of a task are written.
type Input uint8

// The inputs.
const (
	List     Input = iota // any number of formulas, each of which may have a sign
	Formula               // one formula
	Argument              // premises, and then a conclusion
	Pair                  // two formulas
)

// Answer says what a student gives besides the tableau.
type Answer uint8

// The answers.
const (
	OneModel   Answer = iota // the verdict, and if no tableau closes, a model of each root
	AllModels                // the verdict and all models, so every branch must be finished
	NormalForm               // no verdict, but an equivalent formula that is read off all the open branches
)

var table = []Task{
	{Key: "models", Input: List, Engine: tableau.TaskModels, Verdicts: satisfiability, Answer: AllModels,
		Subject: "set", Found: "models", Random: true},
	{Key: "satisfiable", Input: List, Engine: tableau.TaskSatisfiable, Verdicts: satisfiability,
		Subject: "set", Found: "models", Random: true},
	{Key: "consistent", Input: List, Engine: tableau.TaskSatisfiable, Verdicts: bySynonym(satisfiability),
		Subject: "consistent", Found: "models", Random: true},
	{Key: "valid", Input: Formula, Engine: tableau.TaskValid, Verdicts: validity,
		Subject: "formula", Found: "countermodels", Random: true},
	{Key: "tautology", Input: Formula, Engine: tableau.TaskValid, Verdicts: bySynonym(validity),
		Subject: "tautology", Found: "countermodels", Random: true},
	{Key: "classify", Input: Formula, Engine: tableau.TaskValid, BothSigns: true, Verdicts: verdicts(Tautology, Contradiction, Contingent),
		Random: true, Flag: "tell whether one formula is a tautology, a contradiction or contingent"},
	{Key: "argument", Input: Argument, Engine: tableau.TaskArgument, Verdicts: verdicts(tableau.Valid, tableau.Invalid),
		Subject: "argument", Found: "counterexamples", Random: true},
	{Key: "equivalent", Input: Pair, Engine: tableau.TaskEquivalent, Verdicts: verdicts(tableau.Equivalent, tableau.NotEquivalent),
		Subject: "pair", Found: "counterexamples", Random: true},
	{Key: "dnf", Input: Formula, Engine: tableau.TaskModels, Answer: NormalForm, Outer: formula.Or,
		Flag: "give a disjunctive normal form of one formula"},
	{Key: "cnf", Input: Formula, Engine: tableau.TaskModels, Answer: NormalForm, Outer: formula.And,
		Flag: "give a conjunctive normal form of one formula"},
}

// All returns every task. The caller must not change their Verdicts.
func All() []Task { return slices.Clone(table) }

// Named returns the task with a key, or the zero Task if there is none.
func Named(key string) Task {
	for i := range table {
		if table[i].Key == key {
			return table[i]
		}
	}
	return Task{}
}

// WorksInFirstOrder reports whether the task can be set for first-order formulas, whose models cannot all be listed.
func (t Task) WorksInFirstOrder() bool { return t.Answer == OneModel }
