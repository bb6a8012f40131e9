package check

import (
	"cmp"
	"slices"

	"tableaux/tableau/formula"
)

// step is a written line, with what the checker works out about it before it goes down the tree.
type step struct {
	line      *Line
	normal    formula.Signed // the line's formula as Task.normal returns it
	key       key
	opposites []key // the formulas with which the line clashes
	atoms     int   // how often an atom occurs in it, which no instance or substitution changes
	isAside   bool  // the line states a formula of Task.Aside

	rule       *expansion   // what the rule table gives, which is what a fault quotes
	expansions []*expansion // rule, and then the other expansions that the task accepts

	history history // set only if the task lets the tree stop
}

// expansion is one way to take a line apart.
//
// Every line has the expansion of the rule table. That one has no sides for a literal, nor for a γ or δ formula, whose
// result depends on a term. A line may have further expansions, and the student may use any of them:
//
//	F ∀x Px          always gives         T ∃x ¬Px
//	T p ∨ (q ∨ r)    by the rule gives    T p | T q ∨ r
//	                 as a Chain gives     T p | T q | T r
type expansion struct {
	source *step
	sides  [][]formula.Signed // the results, branch by branch
	keys   [][]key            // the keys of those results
}

func (t *Task) newStep(l *Line) *step {
	normal := t.normal(l.Signed)
	s := &step{
		line:      l,
		normal:    normal,
		key:       t.key(normal),
		opposites: t.keys(t.Rules.Opposites(normal)),
		atoms:     countAtoms(normal.Formula),
	}
	s.rule = t.newExpansion(s, t.Rules.Apply(normal))
	s.expansions = []*expansion{s.rule}
	for _, sides := range slices.Concat(t.regroupedExpansions(normal), t.shortcutExpansions(normal)) {
		s.expansions = append(s.expansions, t.newExpansion(s, sides))
	}
	if normal.Formula.Op().IsQuantifier() && !normal.Sign {
		flipping := t.Rules
		flipping.FlipQuantifiers = true
		s.expansions = append(s.expansions, t.newExpansion(s, flipping.Apply(normal)))
	}
	return s
}

// mostRegroupedLinks is the length of the longest chain that may be taken apart at any of its connectives.
const mostRegroupedLinks = 12

// regroupedExpansions returns what the rule gives for each grouping of a chain, if the sheet prints chains without
// brackets. Either ∨ of p ∨ q ∨ r may then be the main connective.
func (t *Task) regroupedExpansions(s formula.Signed) (all [][][]formula.Signed) {
	op := s.Formula.Op()
	if !t.Chains || !isAssociative(op) {
		return nil
	}
	links := chainOperands(s.Formula, op)
	if len(links) == 2 || len(links) > mostRegroupedLinks {
		return nil
	}
	for cut := 1; cut < len(links); cut++ {
		regrouped := formula.Join(op, chainOf(op, links[:cut]), chainOf(op, links[cut:]))
		all = append(all, t.Rules.Apply(formula.Signed{Sign: s.Sign, Formula: regrouped}))
	}
	return all
}

// chainOf joins the links with op, from the left.
func chainOf(op formula.Op, links []*formula.Formula) *formula.Formula {
	chain := links[0]
	for _, link := range links[1:] {
		chain = formula.Join(op, chain, link)
	}
	return chain
}

func (t *Task) newExpansion(source *step, sides [][]formula.Signed) *expansion {
	e := &expansion{source: source, sides: sides}
	for _, side := range sides {
		e.keys = append(e.keys, t.keys(side))
	}
	return e
}

func countAtoms(f *formula.Formula) int {
	switch {
	case f.IsAtom():
		return 1
	case f.Op().IsBinary():
		return countAtoms(f.Left()) + countAtoms(f.Right())
	}
	return countAtoms(f.Left())
}

// setAside takes away the expansions of a line that states a formula of Task.Aside.
func (s *step) setAside() {
	s.isAside = true
	s.rule = &expansion{source: s}
	s.expansions = []*expansion{s.rule}
}

// expansionGiving returns the first of the line's expansions that gives result, or nil.
func (s *step) expansionGiving(result key) *expansion {
	for _, e := range s.expansions {
		if e.gives(result) {
			return e
		}
	}
	return nil
}

// cites reports whether the line names another line as its source.
func (s *step) cites() bool { return s.line.By != 0 }

// mayCite reports whether the line's citation allows it to come from source: it names source, or it names no line.
func (s *step) mayCite(source *step) bool {
	number := cmp.Or(source.line.Number, LineZero)
	return !s.cites() || s.line.By == number || s.line.With == number
}

// closesAlone reports whether the line is its own opposite, as T ⊥ is.
func (s *step) closesAlone() bool { return slices.Contains(s.opposites, s.key) }

func (e *expansion) isEmpty() bool { return len(e.sides) == 0 }

func (e *expansion) stacks() bool { return len(e.sides) == 1 }

func (e *expansion) splits() bool { return len(e.sides) > 1 }

// gives reports whether result is on any side of the expansion.
func (e *expansion) gives(result key) bool {
	return slices.ContainsFunc(e.keys, func(side []key) bool { return slices.Contains(side, result) })
}
