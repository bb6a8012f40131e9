package check

import (
	"slices"

	"tableaux/tableau/formula"
)

// Shortcuts is a set of steps that are sound, but that the rule table does not have.
//
// Each widens the check in its own place. Chain adds expansions to a line. DoubleNegation and Signs give more formulas
// the same key. Rewriting lets a line follow from an equivalent one, and adds expansions for ↔ and ⊕. Quantifiers lets
// an instance stand for the instances that lead to it (firstorder.go).
type Shortcuts uint8

// The shortcuts.
const (
	Rewriting      Shortcuts = 1 << iota // a De Morgan or ↔ step that gives an equivalent formula
	Chain                                // a chain of one connective is split or stacked at once
	DoubleNegation                       // a double negation is left out
	Signs                                // a signed tree stands for an unsigned one, or the reverse
	Quantifiers                          // several quantifiers are taken in one step

	AllShortcuts = Rewriting | Chain | DoubleNegation | Signs | Quantifiers
)

// With returns a copy of the task that allows the shortcuts.
func (t *Task) With(shortcuts Shortcuts) *Task {
	lenient := *t
	lenient.shortcuts = shortcuts
	// Both of these shortcuts need ¬a and F a to have one key, as they have in an unsigned tableau.
	lenient.Rules.Unsigned = t.Rules.Unsigned || lenient.allows(Signs) || lenient.allows(DoubleNegation)
	lenient.Chains = t.Chains || lenient.allows(Chain)
	return &lenient
}

func (t *Task) allows(shortcut Shortcuts) bool { return t.shortcuts&shortcut != 0 }

// withoutDoubleNegations returns f with each ¬¬ left out, however deep it stands.
func withoutDoubleNegations(f *formula.Formula) *formula.Formula {
	switch {
	case f.IsAtom():
		return f
	case f.Op().IsQuantifier():
		return f.WithScope(withoutDoubleNegations(f.Left()))
	case f.Op().IsBinary():
		return formula.Join(f.Op(), withoutDoubleNegations(f.Left()), withoutDoubleNegations(f.Right()))
	case f.Left().Op() == formula.Not:
		return withoutDoubleNegations(f.Left().Left())
	}
	return formula.Negate(withoutDoubleNegations(f.Left()))
}

// shortcutExpansions returns the sides of each expansion that the allowed shortcuts add for s.
func (t *Task) shortcutExpansions(s formula.Signed) [][][]formula.Signed {
	op := s.Formula.Op()
	formsChains := op == formula.And || op == formula.Or || op == formula.Implies
	switch {
	case t.allows(Chain) && formsChains:
		return [][][]formula.Signed{t.chainSides(s)}
	case t.allows(Rewriting) && isIffOrXor(op):
		return t.biconditionalExpansions(s)
	}
	return nil
}

// chainSides takes a whole chain apart at once. The links are stacked if s is an α formula, and otherwise each link is
// a side. So F p → (q → r) stacks T p, T q and F r, and T p → (q → r) splits into F p, F q and T r.
func (t *Task) chainSides(s formula.Signed) [][]formula.Signed {
	links := t.links(s, s)
	if len(t.Rules.Apply(s)) == 1 {
		return [][]formula.Signed{links}
	}
	return slices.Collect(slices.Chunk(links, 1))
}

// links applies the rule to s, and again to each result, for as long as they have the sign and connective of chain.
func (t *Task) links(s, chain formula.Signed) []formula.Signed {
	if s.Sign != chain.Sign || s.Formula.Op() != chain.Formula.Op() {
		return []formula.Signed{s}
	}
	var links []formula.Signed
	for _, result := range slices.Concat(t.Rules.Apply(s)...) {
		links = append(links, t.links(result, chain)...)
	}
	return links
}

// biconditionalExpansions returns the three ways in which books take ↔ or ⊕ apart. For T p ↔ q they are:
//
//	implications    T p → q, T q → p
//	cases           T p, T q | F p, F q
//	conjunctions    T p ∧ q | T ¬p ∧ ¬q
func (t *Task) biconditionalExpansions(s formula.Signed) [][][]formula.Signed {
	rules := t.Rules
	rules.IffImplications = true
	implications := rules.Apply(s)
	rules.IffImplications = false
	cases := rules.Apply(s)
	var conjunctions [][]formula.Signed
	for _, side := range cases {
		both := formula.Join(formula.And, side[0].Unsigned(), side[1].Unsigned())
		conjunctions = append(conjunctions, []formula.Signed{{Sign: true, Formula: both}})
	}
	return [][][]formula.Signed{implications, cases, conjunctions}
}
