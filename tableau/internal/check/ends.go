package check

import (
	"slices"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
)

// firstClash returns the numbers of the earliest lines that close a branch: two opposite lines, the upper one first, or
// one line that closes alone. It returns nil if the lines have no clash.
func firstClash(lines []*step) []int {
	seen := map[key]*step{}
	for _, s := range lines {
		if s.closesAlone() {
			return []int{s.line.Number}
		}
		for _, opposite := range s.opposites {
			if earlier, ok := seen[opposite]; ok {
				return []int{earlier.line.Number, s.line.Number}
			}
		}
		if seen[s.key] == nil {
			seen[s.key] = s
		}
	}
	return nil
}

// checkLeaf checks the end of a branch that does not split, and notes whether the branch is finished.
func (c *checker) checkLeaf(b *Branch) []Fault {
	if b.End == tableau.Closed {
		return c.checkClosed(b)
	}
	faults := c.checkOpen(b)
	c.finished[b] = faults == nil
	hasClash := faults != nil && (faults[0].Kind == fault.OpenClash || faults[0].Kind == fault.IdentityClash)
	if b.GoesOn && !hasClash {
		c.noteDots()
	}
	// Where the tree may stop, "open" may be said of a branch that would go on for ever.
	if b.End == tableau.Open && (hasClash || !c.task.MayStop) {
		return faults
	}
	return nil
}

// checkClosed checks a branch that is marked as closed.
func (c *checker) checkClosed(b *Branch) []Fault {
	clash := firstClash(c.path)
	switch {
	case clash == nil:
		return []Fault{{Kind: fault.NoClash, Branch: b}}
	case len(b.Cites) > 0 && !c.isClash(b.Cites):
		return []Fault{{Kind: fault.WrongClash, Branch: b, Numbers: clash}}
	}
	return nil
}

// isClash reports whether the numbers name the two lines of a clash on the path. One number is enough, if it names either
// line of a clash or a line that closes alone.
func (c *checker) isClash(numbers []int) bool {
	return slices.ContainsFunc(c.path, func(s *step) bool {
		isOtherLine := func(other *step) bool { return len(numbers) == 1 || other.line.Number == numbers[1] }
		isOnPath := func(opposite key) bool { return slices.ContainsFunc(c.onPath[opposite], isOtherLine) }
		return s.line.Number == numbers[0] && slices.ContainsFunc(s.opposites, isOnPath)
	})
}

// checkOpen returns the fault that b has if it is taken as open. The path must have no clash, and must be saturated.
func (c *checker) checkOpen(b *Branch) []Fault {
	if clash := firstClash(c.path); clash != nil {
		return []Fault{{Kind: fault.OpenClash, Branch: b, Numbers: clash}}
	}
	if c.task.Rules.FirstOrder {
		return c.checkOpenInFirstOrder(b)
	}
	isOnPath := func(s formula.Signed) bool { return len(c.onPath[c.task.key(s)]) > 0 }
	for i, s := range c.path {
		if !s.rule.isEmpty() && !c.isExpanded(i, isOnPath) {
			return []Fault{{Kind: fault.Unused, Branch: b, Source: s.line, Formulas: s.rule.sides}}
		}
	}
	return nil
}

// checkOpenInFirstOrder checks an open branch on which terms count as one if the branch's identities make them equal.
// With T a = b on the branch, T Pa clashes with F Pb, and T Pa also serves as the instance of T ∀x Px for b.
func (c *checker) checkOpenInFirstOrder(b *Branch) []Fault {
	var formulas []formula.Signed
	for _, s := range c.path {
		formulas = append(formulas, s.normal)
		c.spend(s.line.Formula.Len())
	}
	congruence := ClassesOf(formulas)
	reduce := func(s formula.Signed) formula.Signed {
		c.spend(s.Formula.Len())
		return formula.Signed{Sign: s.Sign, Formula: congruence.Reduced(s.Formula)}
	}
	var reducedPath []*step
	reducedKeys := map[key]bool{}
	for _, s := range c.path {
		reduced := c.task.newStep(&Line{Signed: reduce(s.normal), Number: s.line.Number})
		reducedPath = append(reducedPath, reduced)
		reducedKeys[reduced.key] = true
	}
	if clash := firstClash(reducedPath); clash != nil {
		return []Fault{{Kind: fault.IdentityClash, Branch: b, Numbers: clash}}
	}
	isOnPath := func(s formula.Signed) bool { return !c.isOutOfWork() && reducedKeys[c.task.key(reduce(s))] }
	if found := c.firstUnsaturated(b, congruence.Terms, isOnPath); found != nil {
		return []Fault{*found}
	}
	return nil
}

// firstUnsaturated returns the fault of the first line on a first-order path that still needs to be taken apart, or
// nil. The path ends with the branch b, and terms are its closed terms.
func (c *checker) firstUnsaturated(b *Branch, terms []*formula.Term, isOnPath func(formula.Signed) bool) *Fault {
	for i, s := range c.path {
		if c.isExpanded(i, isOnPath) {
			continue
		}
		if !s.isQuantified() {
			if !s.rule.isEmpty() {
				return &Fault{Kind: fault.Unused, Branch: b, Source: s.line, Formulas: s.rule.sides}
			}
			continue
		}
		hasInstance := func(term *formula.Term) bool {
			instance, ok := c.task.Rules.Instance(s.normal, term)
			return ok && c.hasInstance(instance, terms, isOnPath)
		}
		// A γ or δ formula needs one instance at least, and a γ formula needs one for every term.
		if !hasInstance(anyTerm) && !slices.ContainsFunc(terms, hasInstance) {
			return &Fault{Kind: fault.NotInstantiated, Branch: b, Source: s.line}
		}
		for _, term := range terms {
			if c.task.Rules.TakesAnyTerm(s.normal) && !hasInstance(term) {
				return &Fault{Kind: fault.MissingInstance, Branch: b, Source: s.line, Text: term.String()}
			}
		}
	}
	return nil
}

// isExpanded reports whether line i of the path has been taken apart: the path has a whole side of one of its
// expansions, or a rewriting of it. The rewriting must stand below the line, or else two lines that are rewritings of
// each other would both count as taken apart.
func (c *checker) isExpanded(i int, isOnPath func(formula.Signed) bool) bool {
	s := c.path[i]
	isMissing := func(result formula.Signed) bool { return !isOnPath(result) }
	for _, e := range s.expansions {
		for _, side := range e.sides {
			if !slices.ContainsFunc(side, isMissing) {
				return true
			}
		}
	}
	isRewritten := func(later *step) bool { return c.rewrites(s, later) }
	return !s.rule.isEmpty() && slices.ContainsFunc(c.path[i+1:], isRewritten)
}

// checkSettled checks that a tree whose lines and ends are right has gone as far as the task asks. The parameter given
// is the length of the tree's head.
func (c *checker) checkSettled(given int) []Fault {
	hasOpen := false
	var unmarked, unsettled []Fault
	c.tree.Walk(func(b *Branch) {
		switch {
		case b.End == tableau.Inner || b.End == tableau.Closed:
		case !c.finished[b]:
			unsettled = append(unsettled, Fault{Kind: fault.Unsettled, Branch: b})
		case b.End == tableau.Open:
			hasOpen = true
		case unmarked == nil: // Many books mark only the closed branches.
			unmarked = []Fault{{Kind: fault.Unmarked, Branch: b}}
		}
	})
	switch {
	case c.task.FinishAll && unsettled != nil:
		return unsettled
	case c.task.FinishAll:
		return unmarked
	case hasOpen || c.goesFarEnough():
		return nil
	case unmarked != nil:
		return unmarked
	case c.task.MayStop && unsettled != nil:
		return []Fault{c.whyTooShort(given, unsettled[0].Branch)}
	}
	return unsettled
}
