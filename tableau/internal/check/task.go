package check

import (
	"slices"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
)

// Task says what a tableau must begin with, which rules it may use, and how far it must go.
type Task struct {
	Rules tableau.Settings
	// Root has the given formulas. A tree must begin with them, in any order.
	Root []formula.Signed
	// Aside has formulas that may be written among the given ones, but to which no rule may be applied. An example is
	// the original of a formula that the student must first rewrite with ¬ and ∧.
	Aside []formula.Signed
	// StandsFor, if set, reports whether a written formula may take the place of a given one that it does not equal.
	StandsFor func(written, given formula.Signed) bool
	// Chains makes (p ∧ q) ∧ r and p ∧ (q ∧ r) count as one formula, and likewise for ∨, ↔ and ⊕. It is for sheets
	// that print such chains without brackets.
	Chains bool
	// FinishAll asks for every branch to be finished, even if one is open.
	FinishAll bool
	// MayStop accepts a tree that is not finished, if it has EnoughSteps steps or shows a loop. See endless.go.
	MayStop     bool
	EnoughSteps int

	shortcuts Shortcuts // those that are allowed; see With
}

// Begins reports whether a tree begins with the task's formulas.
func (t *Task) Begins(tree *Branch) bool { return len(t.headOf(tree).missing) == 0 }

// Given counts the lines at the top of a tree that state the task's formulas, including those of Aside.
func (t *Task) Given(tree *Branch) int { return t.headOf(tree).length }

// head is the run of lines at the top of a tree that state the task's formulas.
type head struct {
	length  int
	aside   []*Line          // the lines that state a formula of Task.Aside
	missing []formula.Signed // the formulas of Task.Root that are not stated; one that is given twice may be stated once
}

// headOf matches the first lines of a tree with the task's formulas. The head ends before the first line that matches
// none. A number beside a given formula is not checked, since it is a label, as in "Premise 1".
func (t *Task) headOf(tree *Branch) head {
	var h head
	unmatched := slices.Clone(t.Root)
	matched := map[key]bool{}
	for _, l := range tree.Lines {
		written := t.key(l.Signed)
		isWritten := func(given formula.Signed) bool { return t.key(given) == written }
		i := slices.IndexFunc(unmatched, isWritten)
		isAside := i < 0 && slices.ContainsFunc(t.Aside, isWritten)
		if i < 0 && !isAside && t.StandsFor != nil {
			i = slices.IndexFunc(unmatched, func(given formula.Signed) bool { return t.StandsFor(l.Signed, given) })
		}
		if i < 0 && !isAside {
			break
		}
		h.length++
		if isAside {
			h.aside = append(h.aside, l)
			continue
		}
		matched[t.key(unmatched[i])] = true
		unmatched = slices.Delete(unmatched, i, i+1)
	}
	h.missing = slices.DeleteFunc(unmatched, func(given formula.Signed) bool { return matched[t.key(given)] })
	return h
}

// lateLines returns, for each given formula that the head lacks, the first line of the tree that states the formula and
// cites no line. Each is returned as the fault LateGiven. If one formula has no such line, the result is nil.
func (t *Task) lateLines(tree *Branch, h head) []Fault {
	var late []Fault
	for i, given := range h.missing {
		states := func(l *Line) bool { return l.By == 0 && t.key(l.Signed) == t.key(given) }
		tree.Walk(func(b *Branch) {
			if at := slices.IndexFunc(b.Lines, states); at >= 0 && len(late) == i {
				late = append(late, Fault{Kind: fault.LateGiven, Line: b.Lines[at], Branch: b})
			}
		})
		if len(late) == i {
			return nil
		}
	}
	return late
}
