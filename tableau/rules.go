package tableau

import "tableaux/tableau/formula"

// A result is one formula that a rule writes, in terms of the operands a and b.
type result struct {
	sign bool
	of   func(a, b *formula.Formula) *formula.Formula
}

// A rule lists its branches, each with its results.
type rule [][]result

func first(a, _ *formula.Formula) *formula.Formula   { return a }
func second(_, b *formula.Formula) *formula.Formula  { return b }
func forward(a, b *formula.Formula) *formula.Formula { return formula.Join(formula.Implies, a, b) }
func back(a, b *formula.Formula) *formula.Formula    { return formula.Join(formula.Implies, b, a) }

var (
	ta, fa = result{true, first}, result{false, first}
	tb, fb = result{true, second}, result{false, second}

	// rules gives each connective's rule for T and for F. The first two rows are the paper's equations:
	//
	//	M(Δ | S ¬a)      = M(Δ, S̄ a)
	//	M(Δ | T (a ∧ b)) = M(Δ, T a, T b)
	//	M(Δ | F (a ∧ b)) = M(Δ, F a) ∪ M(Δ, F b)
	rules = map[formula.Op]struct{ t, f rule }{
		formula.Not:     {rule{{fa}}, rule{{ta}}},
		formula.And:     {rule{{ta, tb}}, rule{{fa}, {fb}}},
		formula.Or:      {rule{{ta}, {tb}}, rule{{fa, fb}}},
		formula.Implies: {rule{{fa}, {tb}}, rule{{ta, fb}}},
		formula.Iff:     {rule{{ta, tb}, {fa, fb}}, rule{{ta, fb}, {fa, tb}}},
		formula.Xor:     {rule{{ta, fb}, {fa, tb}}, rule{{ta, tb}, {fa, fb}}},
		formula.Nand:    {rule{{fa}, {fb}}, rule{{ta, tb}}},
		formula.Nor:     {rule{{fa, fb}}, rule{{ta}, {tb}}},
	}

	bothImplications    = rule{{{true, forward}, {true, back}}}
	oneImplicationFails = rule{{{false, forward}}, {{false, back}}}
)

// Apply returns what the rule for s writes on each branch, left to right. It is nil for a literal, and for a
// quantifier whose rule takes a term: see Instance.
func (c Settings) Apply(s formula.Signed) [][]formula.Signed {
	s = c.Normal(s)
	op := s.Formula.Op()
	if c.flips(s) {
		return [][]formula.Signed{{flipped(s.Formula)}}
	}
	r := rules[op].f
	switch {
	case c.IffImplications && (op == formula.Iff || op == formula.Xor):
		r = oneImplicationFails
		if s.Sign == (op == formula.Iff) {
			r = bothImplications
		}
	case s.Sign:
		r = rules[op].t
	}
	var branches [][]formula.Signed
	for _, results := range r {
		branch := make([]formula.Signed, len(results))
		for i, res := range results {
			branch[i] = c.Normal(formula.Signed{Sign: res.sign, Formula: res.of(s.Formula.Left(), s.Formula.Right())})
		}
		branches = append(branches, branch)
	}
	return branches
}

// Opposites returns the formulas that close a branch together with s. T ⊥, F ⊤ and F t = t close one alone, and are
// among their own opposites. In an unsigned tableau ¬a has two, a and ¬¬a.
func (c Settings) Opposites(s formula.Signed) []formula.Signed {
	s = c.Normal(s)
	var opposites []formula.Signed
	if !s.Sign {
		opposites = append(opposites, c.denied(s))
	}
	if s.Sign || c.Unsigned {
		opposites = append(opposites, formula.Signed{Formula: s.Unsigned()})
	}
	if isAbsurd(s) {
		opposites = append(opposites, s)
	}
	return opposites
}

// denied returns T a for F a. Every clash of two formulas is such a pair.
func (c Settings) denied(s formula.Signed) formula.Signed {
	return c.Normal(formula.Signed{Sign: true, Formula: s.Formula})
}

// isAbsurd reports whether s is T ⊥, F ⊤ or F t = t.
func isAbsurd(s formula.Signed) bool {
	if s.Formula.Op() == formula.Identity {
		return !s.Sign && s.Formula.Terms()[0].Equal(s.Formula.Terms()[1])
	}
	return s.Formula.Op() == formula.False && s.Sign || s.Formula.Op() == formula.True && !s.Sign
}

// Normal returns s as a tableau holds it. An unsigned one holds ¬a as F a, so a single negation is no step.
func (c Settings) Normal(s formula.Signed) formula.Signed {
	if c.Unsigned && s.Sign && s.Formula.Op() == formula.Not {
		return formula.Signed{Formula: s.Formula.Left()}
	}
	return s
}

// Text returns the canonical text of s, without a sign in an unsigned tableau.
func (c Settings) Text(s formula.Signed) string {
	if c.Unsigned {
		return s.Unsigned().String()
	}
	return s.String()
}
