// Package tableau expands propositional and first-order problems into tableaux.
//
// The method is that of Michelini and Tasistro, "Presentation of Classical Propositional Tableaux on
// Program Design Premises" (TTL 2015): a tableau is the record of a run of the equations for M(Γ), the
// set of all models of Γ. [Expand] makes one such run and returns it as a [Trace].
package tableau

import (
	"errors"
	"fmt"
	"slices"

	"tableaux/tableau/formula"
)

// Task is what a problem asks.
type Task string

// The tasks.
const (
	TaskModels      Task = "models"
	TaskSatisfiable Task = "satisfiable"
	TaskValid       Task = "valid"
	TaskArgument    Task = "argument"
	TaskEquivalent  Task = "equivalent"
)

// Verdict is the answer to a task.
type Verdict string

// The verdicts.
const (
	Satisfiable   Verdict = "satisfiable"
	Unsatisfiable Verdict = "unsatisfiable"
	Valid         Verdict = "valid"
	Invalid       Verdict = "invalid"
	Equivalent    Verdict = "equivalent"
	NotEquivalent Verdict = "not-equivalent"
)

// Verdicts returns the verdict of a tableau with an open branch, and that of a closed one.
func (t Task) Verdicts() (open, closed Verdict) {
	switch t {
	case TaskValid, TaskArgument:
		return Invalid, Valid
	case TaskEquivalent:
		return NotEquivalent, Equivalent
	default:
		return Satisfiable, Unsatisfiable
	}
}

// Problem is a task and its formulas.
type Problem struct {
	Task Task
	// Formulas are the list, the one formula, the premises and then the conclusion, or the two sides.
	// Only TaskModels and TaskSatisfiable read their signs.
	Formulas []formula.Signed
	// Steps are taken first, in this order. The strategy finishes the rest.
	Steps []Step
}

// Step is one chosen step.
type Step struct {
	Use    formula.Signed
	Branch int // the leaf, counted from 1 at the left; 0 for the leftmost unfinished leaf that holds Use
	// Term is what a quantifier is instantiated with. A new constant may be left to the engine.
	Term *formula.Term
}

// String writes the fields of a step, and its term only if it has one.
func (s Step) String() string {
	if s.Term == nil {
		return fmt.Sprintf("{%v %d}", s.Use, s.Branch)
	}
	return fmt.Sprintf("{%v %d %v}", s.Use, s.Branch, s.Term)
}

// Root returns the formulas that the tableau starts from, before any rewriting.
func (p Problem) Root() ([]formula.Signed, error) {
	root, n := slices.Clone(p.Formulas), len(p.Formulas)
	switch {
	case slices.ContainsFunc(root, func(s formula.Signed) bool { return s.Formula == nil }):
		return nil, errors.New("a formula is nil")
	case p.Task == TaskModels || p.Task == TaskSatisfiable:
		return root, nil
	case p.Task == TaskValid && n == 1, p.Task == TaskArgument && n > 0:
		for i := range root {
			root[i].Sign = i < n-1
		}
		return root, nil
	case p.Task == TaskEquivalent && n == 2:
		return []formula.Signed{{Formula: formula.Join(formula.Iff, root[0].Formula, root[1].Formula)}}, nil
	}
	return nil, fmt.Errorf("there is no task %q with %d formulas", p.Task, n)
}

// Strategy says which formula a step uses.
type Strategy uint8

// The strategies.
const (
	NonbranchingFirst Strategy = iota // then a branching formula that closes a branch at once
	InOrder                           // the first composite formula
	Shortest                          // fewest formulas in the Smullyan tree
)

// Closure says when a branch closes.
type Closure uint8

// The closure rules.
const (
	CloseFormula Closure = iota // on two opposite formulas, used or not
	CloseLiteral                // on two opposite literals
	CloseEnd                    // on two opposite literals, once only literals are left
)

// DefaultMaxSteps is the most steps that a tableau may take unless Settings says otherwise.
const DefaultMaxSteps = 1_000_000

// Settings choose the calculus and the order of steps. The zero value is the default.
type Settings struct {
	Strategy        Strategy
	Close           Closure
	StopAtFirstOpen bool // end at the first finished open branch
	Unsigned        bool // write a for T a and ¬a for F a
	IffImplications bool // expand ↔ and ⊕ into two implications, not into cases
	NotAnd          bool // first rewrite the root to ¬ and ∧
	MaxSteps        int  // 0 means DefaultMaxSteps

	// FirstOrder allows quantifiers and terms. Strategy and StopAtFirstOpen then do not count, and CloseEnd is CloseLiteral.
	FirstOrder bool
	// FlipQuantifiers gives ∃x ¬a for F ∀x a, and ∀x ¬a for F ∃x a, in place of their instances.
	FlipQuantifiers bool
	// MaxWork bounds a first-order search, in the units of Trace.Work. 0 means the usual budget.
	MaxWork int
}

// LimitError refuses a problem that is too large.
type LimitError struct {
	Limit string // what was passed, with its figure
	Hint  string
}

func (e *LimitError) Error() string { return "past the limit of " + e.Limit }

// StepError refuses one of Problem.Steps.
type StepError struct {
	Index    int // in Problem.Steps
	Reason   string
	Possible []Step // what could be taken there
}

func (e *StepError) Error() string {
	return fmt.Sprintf("step %d cannot be taken: %s", e.Index+1, e.Reason)
}

// withCommas writes 1000000 as 1,000,000.
func withCommas(n int) string {
	if n < 1000 {
		return fmt.Sprint(n)
	}
	return fmt.Sprintf("%s,%03d", withCommas(n/1000), n%1000)
}
