package check

import (
	"slices"

	"tableaux/tableau/formula"
)

// anyTerm is the term for the instance of a vacuous quantifier, such as ∀x p, whose instance is the same for every
// term. No typed name can equal it, so it is new to every branch.
var anyTerm = formula.NewTerm("?")

// followsInFirstOrder reports whether s is t = t, an instance of a line on the path, or a substitution in one.
func (c *checker) followsInFirstOrder(s *step) bool {
	if !c.task.Rules.FirstOrder {
		return false
	}
	if sides := s.normal.Formula.Terms(); s.isIdentity() && sides[0].Equal(sides[1]) {
		return true
	}
	for _, source := range slices.Backward(c.path) {
		if s.mayCite(source) && c.isInstance(source, s) {
			return true
		}
	}
	hasIdentity := slices.ContainsFunc(c.path, (*step).isIdentity)
	return hasIdentity && slices.ContainsFunc(c.path, func(source *step) bool { return c.isSubstitution(source, s) })
}

// isInstance reports whether s follows from source by the γ rule or the δ rule, or by the shortcut Quantifiers.
func (c *checker) isInstance(source, s *step) bool {
	if term := c.instanceTerm(source, s); term != nil {
		return c.task.Rules.TakesAnyTerm(source.normal) || c.isNewConstant(term)
	}
	return c.skippedTerms(source, s) != nil
}

// skippedTerms returns the terms by which the shortcut Quantifiers leads from source to s, or nil if it does not. From
// T ∀x∃y Rxy to T Rab they are a and b, provided that b is new.
func (c *checker) skippedTerms(source, s *step) []*formula.Term {
	if !c.task.allows(Quantifiers) || !source.isQuantified() || source.atoms != s.atoms {
		return nil
	}
	candidates := append([]*formula.Term{anyTerm}, s.line.Formula.ClosedTerms()...)
	var search func(f formula.Signed, taken []*formula.Term) []*formula.Term
	search = func(f formula.Signed, taken []*formula.Term) []*formula.Term {
		if taken != nil && c.task.key(f) == s.key {
			return taken
		}
		if !f.Formula.Op().IsQuantifier() {
			return nil
		}
		for _, term := range candidates {
			instance, ok := c.task.Rules.Instance(f, term)
			if !c.spend(f.Formula.Len()) || !ok || !c.mayTake(f, term) {
				continue
			}
			if found := search(c.task.normal(instance), append(slices.Clip(taken), term)); found != nil {
				return found
			}
		}
		return nil
	}
	return search(source.normal, nil)
}

// mayTake reports whether the quantified formula f, which need not be on the path, may be instantiated with term.
func (c *checker) mayTake(f formula.Signed, term *formula.Term) bool {
	if term == anyTerm { // It is only for a vacuous quantifier, whose instance does not have it.
		return !hasTerm(f.Formula.Instance(term), term)
	}
	return c.task.Rules.TakesAnyTerm(f) || c.isNewConstant(term) && !hasTerm(f.Formula, term)
}

func hasTerm(f *formula.Formula, term *formula.Term) bool {
	return slices.ContainsFunc(f.ClosedTerms(), term.Equal)
}

// hasInstance reports whether an open branch has an instance that it needs. Under the shortcut Quantifiers, an instance
// that begins with a quantifier may be left out if the branch has the instances which that one needs in turn. The terms
// are the closed terms of the branch.
func (c *checker) hasInstance(instance formula.Signed, terms []*formula.Term, isOnPath func(formula.Signed) bool) bool {
	if isOnPath(instance) {
		return true
	}
	instance = c.task.normal(instance)
	if !c.task.allows(Quantifiers) || !instance.Formula.Op().IsQuantifier() || c.isOutOfWork() {
		return false
	}
	isThere := func(term *formula.Term) bool {
		inner, ok := c.task.Rules.Instance(instance, term)
		return ok && c.hasInstance(inner, terms, isOnPath)
	}
	isMissing := func(term *formula.Term) bool { return !isThere(term) }
	if c.task.Rules.TakesAnyTerm(instance) && slices.ContainsFunc(terms, isMissing) {
		return false
	}
	return slices.ContainsFunc(terms, isThere)
}

// instanceTerm returns the term for which s is an instance of source, or nil if there is none. It tries each closed
// term of s: for T ∀x R(x,b) and T R(f(a),b) it tries a, and then finds f(a).
func (c *checker) instanceTerm(source, s *step) *formula.Term {
	if !source.isQuantified() || source.atoms != s.atoms {
		return nil
	}
	for _, term := range append([]*formula.Term{anyTerm}, s.line.Formula.ClosedTerms()...) {
		if !c.spend(s.line.Formula.Len()) {
			return nil
		}
		if instance, ok := c.task.Rules.Instance(source.normal, term); ok && c.task.key(instance) == s.key {
			return term
		}
	}
	return nil
}

// isNewConstant reports whether term is a constant that no line of the path has. A term such as f(a) never counts, even
// if the path does not have it, since a line such as T ∀x ¬P(f(x)) may already say something about it.
func (c *checker) isNewConstant(term *formula.Term) bool {
	return term.Args() == nil && c.firstWith(term) == nil
}

// firstWith returns the first line of the path that has term, or nil.
func (c *checker) firstWith(term *formula.Term) *step {
	for _, s := range c.path {
		c.spend(s.line.Formula.Len())
		if hasTerm(s.line.Formula, term) {
			return s
		}
	}
	return nil
}

// isSubstitution reports whether s comes from source by an identity on the path. If s cites one line, that may be the
// source or the identity. If s cites two lines, they must be both.
func (c *checker) isSubstitution(source, s *step) bool {
	hasSameShape := source.atoms == s.atoms && source.normal.Formula.Op() == s.normal.Formula.Op()
	if source.isAside || !hasSameShape {
		return false
	}
	return slices.ContainsFunc(c.path, func(identity *step) bool {
		isCited := s.mayCite(source) || s.mayCite(identity)
		if s.line.With != 0 {
			isCited = s.mayCite(source) && s.mayCite(identity)
		}
		if !identity.isIdentity() || !isCited {
			return false
		}
		return c.spend(s.line.Formula.Len()) && c.task.Rules.Substitutes(identity.normal, source.normal, s.normal)
	})
}

// isIdentity reports whether the line asserts an identity. A denied identity is not one.
func (s *step) isIdentity() bool { return s.normal.Sign && s.normal.Formula.Op() == formula.Identity }

// isQuantified reports whether the line is a γ or δ formula that may be instantiated.
func (s *step) isQuantified() bool { return s.normal.Formula.Op().IsQuantifier() && !s.isAside }

// newFreeVariable returns the first name of s that is spelled like a variable, that no quantifier binds, and that no line
// of the path has. It returns nil if there is none.
func (c *checker) newFreeVariable(s *step) *formula.Term {
	for _, term := range s.line.Formula.ClosedTerms() {
		if formula.IsVariableName(term.Name()) && c.isNewConstant(term) {
			return term
		}
	}
	return nil
}
