package check

import (
	"slices"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
)

// diagnose returns the fault of s, a line of the branch b that does not follow. It guesses what the student did.
//
// The suspects are the expansions that the line may be meant to come from. The diagnosis tries the common mistakes in a
// fixed order, and takes the first that explains the line. Under "1. T (p ∧ q) ∨ r" and "2. F s", with no fork:
//
//	T r by 7    NoLine            there is no line 7
//	T r         ShouldSplit       line 1 gives T r, but only on one side of a fork
//	F r         WrongSign         line 1 gives the opposite
//	T p         InnerConnective   p is inside an operand of line 1
//	T s by 2    NoRule            line 2 is a literal
//	T s by 1    WrongRule         line 1 has a rule, which gives something else
//	T s         NoSource          nothing explains the line
func (c *checker) diagnose(s *step, b *Branch) Fault {
	found := Fault{Line: s.line, Branch: b, Numbers: []int{s.line.By}}
	if c.task.Rules.FirstOrder {
		if found.Kind, found.Source, found.Text = c.diagnoseFirstOrder(s); found.Kind != "" {
			return found
		}
	}
	suspects := c.suspects(s, b)
	kind, culprit := c.diagnoseCitation(s, suspects)
	if kind == "" {
		kind, culprit = c.diagnoseRule(s, suspects)
	}
	if kind == fault.NoSource {
		return Fault{Kind: kind, Line: s.line, Branch: b}
	}
	found.Kind = kind
	if culprit != nil {
		found.Source, found.Formulas = culprit.source.line, culprit.sides
	}
	return found
}

// suspects returns the expansions that the citation of s allows, the likeliest first. For the first line after a fork,
// the fork's readings are the likeliest. The rules of the path's lines come next, from the bottom up.
func (c *checker) suspects(s *step, b *Branch) []*expansion {
	var suspects []*expansion
	if len(c.turns) > 0 && b.Lines[0] == s.line {
		for _, r := range c.turns[len(c.turns)-1].fork.readings {
			suspects = append(suspects, r.expansion)
		}
	}
	for _, source := range slices.Backward(c.path) {
		suspects = append(suspects, source.rule)
	}
	return slices.DeleteFunc(suspects, func(e *expansion) bool { return !s.mayCite(e.source) })
}

// diagnoseCitation looks for a mistake in where s was taken from. It returns the kind "" if it finds none.
func (c *checker) diagnoseCitation(s *step, suspects []*expansion) (kind fault.Kind, culprit *expansion) {
	if s.cites() {
		// If the cited line gives the opposite, the sign is a likelier slip than the citation.
		if len(suspects) > 0 && !suspects[0].gives(s.key) && givesOpposite(suspects[0], s) {
			return fault.WrongSign, suspects[0]
		}
		if actual := c.actualSource(s); actual != nil {
			return fault.WrongCitation, actual
		}
	}
	hasSourceOnPath := slices.ContainsFunc(suspects, func(e *expansion) bool { return e.gives(s.key) })
	if foreign := c.sourceOnOtherBranch(s); foreign != nil && !hasSourceOnPath {
		return fault.OtherBranch, foreign
	}
	if s.cites() && len(suspects) == 0 {
		return fault.NoLine, nil
	}
	return "", nil
}

// diagnoseRule looks for a mistake in how a suspect's rule was used. If s cites a line, there must be a suspect.
func (c *checker) diagnoseRule(s *step, suspects []*expansion) (kind fault.Kind, culprit *expansion) {
	mistakes := []struct {
		kind     fault.Kind
		explains func(*expansion, *step) bool
	}{
		{fault.ShouldSplit, c.lacksFork},
		{fault.WrongSign, givesOpposite},
		{fault.InnerConnective, usesInnerConnective},
	}
	for _, mistake := range mistakes {
		for _, e := range suspects {
			if mistake.explains(e, s) {
				return mistake.kind, e
			}
		}
	}
	switch {
	case s.cites() && suspects[0].isEmpty():
		return fault.NoRule, suspects[0]
	case s.cites():
		return fault.WrongRule, suspects[0]
	}
	for _, suspect := range suspects {
		if e := suspect.source.expansionGiving(s.key); e != nil { // The line is on the wrong side of the fork for e.
			return fault.WrongRule, e
		}
	}
	return fault.NoSource, nil
}

// actualSource returns the expansion from which s would follow if s cited the right line, or nil.
func (c *checker) actualSource(s *step) *expansion {
	for _, source := range c.path {
		if source.rule.stacks() && source.rule.gives(s.key) {
			return source.rule
		}
	}
	for _, at := range c.turns {
		for _, r := range at.fork.readings {
			if r.expansion.source.line.Number != s.line.By && r.gives(at.index, s.key) {
				return r.expansion
			}
		}
	}
	return nil
}

// sourceOnOtherBranch returns the rule of the first line on another branch that gives s, or nil.
func (c *checker) sourceOnOtherBranch(s *step) (found *expansion) {
	c.tree.Walk(func(b *Branch) {
		if found != nil || slices.Contains(b.Lines, s.line) {
			return
		}
		for _, l := range b.Lines {
			source := c.steps[l]
			if source.rule.gives(s.key) && s.mayCite(source) && !slices.Contains(c.path, source) {
				found = source.rule
				return
			}
		}
	})
	return found
}

// lacksFork reports whether s is a result of e, and e splits, but no fork on the path can be read as that split.
func (c *checker) lacksFork(e *expansion, s *step) bool {
	isForkFor := func(at turn) bool {
		return slices.ContainsFunc(at.fork.readings, func(r reading) bool { return r.expansion == e })
	}
	return e.splits() && e.gives(s.key) && !slices.ContainsFunc(c.turns, isForkFor)
}

// givesOpposite reports whether e gives s with the other sign.
func givesOpposite(e *expansion, s *step) bool {
	return slices.ContainsFunc(s.opposites, func(opposite key) bool { return opposite != s.key && e.gives(opposite) })
}

// usesInnerConnective reports whether s looks like the result of a rule for an inner connective of e's source. From
// (p ∧ q) ∨ r, that gives either p ∨ r, in which one operand has changed, or p, which is a part of an operand.
func usesInnerConnective(e *expansion, s *step) bool {
	if e.isEmpty() || e.source.expansionGiving(s.key) != nil { // The line may be a link of a chain.
		return false
	}
	source, written := e.source.line.Formula, s.line.Formula
	keepsConnective := written.Op() == source.Op() && written.Op().IsBinary()
	if keepsConnective && written.Left().Equal(source.Left()) != written.Right().Equal(source.Right()) {
		return true
	}
	isOperand := written.Equal(source.Left()) || written.Equal(source.Right())
	return !isOperand && (Contains(source.Left(), written) || Contains(source.Right(), written))
}

// Contains reports whether part is a subformula of whole, or whole itself. A nil whole contains nothing.
func Contains(whole, part *formula.Formula) bool {
	if whole == nil || whole.Len() < part.Len() {
		return false
	}
	return whole.Equal(part) || Contains(whole.Left(), part) || Contains(whole.Right(), part)
}

// diagnoseFirstOrder looks for a mistake in a line that is meant as an instance or a substitution. It returns the kind
// "" if it finds none. The results source and term are for the fault's Source and Text.
func (c *checker) diagnoseFirstOrder(s *step) (kind fault.Kind, source *Line, term string) {
	if variable := c.newFreeVariable(s); variable != nil {
		return fault.FreeVariable, nil, variable.String()
	}
	// An instance that is rightly cited and yet does not follow is that of a δ formula for a term that is not new.
	for _, above := range slices.Backward(c.path) {
		if witness := c.instanceTerm(above, s); witness != nil && s.mayCite(above) {
			return fault.NotNew, above.line, witness.String()
		}
	}
	uncited := *s
	uncited.line = &Line{Signed: s.line.Signed}
	for _, above := range c.path {
		if c.isInstance(above, s) || c.isSubstitution(above, &uncited) {
			return fault.WrongCitation, above.line, ""
		}
	}
	cited := c.numbered(s.line.By)
	switch {
	case cited == nil || c.actualSource(s) != nil: // The mistake is one for diagnoseCitation or diagnoseRule.
	case s.line.With != 0 || cited.isIdentity():
		return fault.WrongSubstitution, cited.line, ""
	case cited.isQuantified():
		return fault.NoInstance, cited.line, ""
	}
	return "", nil, ""
}

// diagnoseFork returns the fault of a fork at the end of b that no rule makes, although neither of its two branches
// begins with a wrong line.
func (c *checker) diagnoseFork(b *Branch, nearMisses []reading) Fault {
	atFirstLine := func(kind fault.Kind, below *Branch, e *expansion) Fault {
		return Fault{Kind: kind, Line: below.Lines[0], Branch: below, Source: e.source.line, Formulas: e.sides}
	}
	for _, source := range slices.Backward(c.path) {
		beginsWithResult := func(below *Branch) bool {
			if len(below.Lines) == 0 {
				return false
			}
			first := c.steps[below.Lines[0]]
			return first.mayCite(source) && source.rule.gives(first.key)
		}
		if source.rule.stacks() && beginsWithResult(b.Branches[0]) && beginsWithResult(b.Branches[1]) {
			return atFirstLine(fault.ShouldStack, b.Branches[0], source.rule)
		}
	}
	for i, below := range b.Branches {
		if nearMisses != nil && len(below.Lines) > 0 && !c.hasResult(nearMisses[0], below, i) {
			return atFirstLine(fault.WrongRule, below, nearMisses[0].expansion)
		}
	}
	return Fault{Kind: fault.WrongFork, Branch: b}
}
