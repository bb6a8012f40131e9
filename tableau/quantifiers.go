package tableau

import "tableaux/tableau/formula"

// The rules of first-order logic:
//
//	T ∀x a, F ∃x a   give their instance for any closed term, and stay in the list
//	T ∃x a, F ∀x a   give their instance for a constant that is new to the branch
//	T s = t          with a formula, gives that formula with some occurrences of one term replaced by the other

func (c Settings) flips(s formula.Signed) bool {
	return c.FlipQuantifiers && !s.Sign && s.Formula.Op().IsQuantifier()
}

// flipped returns T ∃x ¬a for the denial of ∀x a, and T ∀x ¬a for that of ∃x a.
func flipped(f *formula.Formula) formula.Signed {
	dual := formula.Forall
	if f.Op() == formula.Forall {
		dual = formula.Exists
	}
	return formula.Signed{Sign: true, Formula: formula.Quantify(dual, f.Name(), formula.Negate(f.Left())).StyledAs(f)}
}

func (c Settings) takesTerm(s formula.Signed) bool {
	return s.Formula.Op().IsQuantifier() && !c.flips(s)
}

// TakesAnyTerm reports whether s may be instantiated with any closed term, as often as is wanted.
func (c Settings) TakesAnyTerm(s formula.Signed) bool {
	s = c.Normal(s)
	return c.takesTerm(s) && s.Sign == (s.Formula.Op() == formula.Forall)
}

// TakesNewConstant reports whether s is instantiated once, with a constant that is new to the branch.
func (c Settings) TakesNewConstant(s formula.Signed) bool {
	return c.takesTerm(c.Normal(s)) && !c.TakesAnyTerm(s)
}

// Instance returns what a quantified formula gives for a term. It fails if a quantifier would bind a name of the term.
func (c Settings) Instance(s formula.Signed, t *formula.Term) (instance formula.Signed, ok bool) {
	s = c.Normal(s)
	f := s.Formula.Instance(t)
	if f == nil {
		return instance, false
	}
	return c.Normal(formula.Signed{Sign: s.Sign, Formula: f}), true
}

// Substitutes reports whether an identity lets one formula be written from another.
func (c Settings) Substitutes(identity, from, to formula.Signed) bool {
	identity, from, to = c.Normal(identity), c.Normal(from), c.Normal(to)
	if !identity.Sign || identity.Formula.Op() != formula.Identity || from.Sign != to.Sign {
		return false
	}
	s, t := identity.Formula.Terms()[0], identity.Formula.Terms()[1]
	return from.Formula.Rewrites(to.Formula, s, t) || from.Formula.Rewrites(to.Formula, t, s)
}
