package check

import (
	"fmt"

	"tableaux/tableau/formula"
)

// Classes sorts the closed terms of some formulas by the identities among them, so that equal terms are in one class.
type Classes struct {
	Terms  []*formula.Term // each once, after its arguments
	index  map[string]int
	parent []int
}

// ClassesOf returns the classes of the terms of some formulas.
func ClassesOf(formulas []formula.Signed) *Classes {
	c := &Classes{index: map[string]int{}}
	for _, s := range formulas {
		for _, t := range s.Formula.ClosedTerms() {
			_, isKnown := c.index[t.String()]
			if !isKnown {
				c.index[t.String()] = len(c.Terms)
				c.parent = append(c.parent, len(c.Terms))
				c.Terms = append(c.Terms, t)
			}
		}
	}
	hasJoined := false
	for _, s := range formulas {
		if s.Sign && s.Formula.Op() == formula.Identity {
			hasJoined = c.join(c.Of(s.Formula.Terms()[0]), c.Of(s.Formula.Terms()[1])) || hasJoined
		}
	}
	for hasJoined {
		hasJoined = c.joinCongruent()
	}
	return c
}

// Of returns the index of the first of the Terms that equals a term, or -1 if it is none of them.
func (c *Classes) Of(t *formula.Term) int {
	i, isKnown := c.index[t.String()]
	if !isKnown {
		return -1
	}
	return c.root(i)
}

func (c *Classes) root(i int) int {
	for c.parent[i] != i {
		c.parent[i] = c.parent[c.parent[i]]
		i = c.parent[i]
	}
	return i
}

func (c *Classes) join(a, b int) bool {
	a, b = c.root(a), c.root(b)
	c.parent[max(a, b)] = min(a, b)
	return a != b
}

// joinCongruent joins the values of a function for equal arguments, and reports whether any were apart.
func (c *Classes) joinCongruent() bool {
	hasJoined := false
	seen := map[string]int{}
	for i, t := range c.Terms {
		application := t.Name()
		for _, arg := range t.Args() {
			application += fmt.Sprint(" ", c.Of(arg))
		}
		other, isSeen := seen[application]
		if isSeen {
			hasJoined = c.join(i, other) || hasJoined
		}
		seen[application] = i
	}
	return hasJoined
}

// Reduced returns a formula in which each closed term is the first of its class.
func (c *Classes) Reduced(f *formula.Formula) *formula.Formula {
	switch {
	case f.Terms() != nil:
		return f.WithTerms(c.reduced(f.Terms()))
	case f.Left() == nil:
		return f
	case f.Op().IsQuantifier():
		return f.WithScope(c.Reduced(f.Left()))
	case f.Op() == formula.Not:
		return formula.Negate(c.Reduced(f.Left()))
	}
	return formula.Join(f.Op(), c.Reduced(f.Left()), c.Reduced(f.Right()))
}

func (c *Classes) reduced(terms []*formula.Term) []*formula.Term {
	var all []*formula.Term
	for _, t := range terms {
		if c.Of(t) < 0 {
			t = formula.NewTerm(t.Name(), c.reduced(t.Args())...)
		}
		if c.Of(t) >= 0 {
			t = c.Terms[c.Of(t)]
		}
		all = append(all, t)
	}
	return all
}
