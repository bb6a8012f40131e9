package search

import "tableaux/tableau/formula"

// hash stands for a symbol with the classes of its arguments. A collision could only spoil a proposal.
type hash uint64

func (h hash) with(class int) hash {
	const prime = 0x9E3779B97F4A7C15
	mixed := (uint64(h) ^ uint64(h)>>29) * prime
	return hash(mixed + uint64(class) + 1)
}

// classes is the terms of a branch, joined where its equations make them equal: their congruence closure.
type classes struct {
	*graph
	terms  []*term
	index  map[*term]int
	parent []int
	// links holds why two terms were joined. It has no cycles, so one path leads from a term to an equal one.
	links [][]link
	// atoms has a true and a false atom for each hash, and values a term.
	atoms     map[hash][2]*node
	values    map[hash]int
	conflicts []conflict
}

// link joins two terms by an equation, or if that is nil because their arguments are equal.
type link struct {
	to       int
	equation *node
}

// conflict is a false atom that substitution makes into F t = t, or into the opposite of a true one.
type conflict struct{ denied, affirmed *node }

// classesOf returns the classes of some formulas' terms, and the conflicts among their atoms.
func (g *graph) classesOf(formulas []*node) *classes {
	c := &classes{graph: g, terms: g.termsOf(formulas), index: map[*term]int{}, atoms: map[hash][2]*node{}}
	g.Spent += 4*len(c.terms) + 3*len(formulas)
	c.parent, c.links = make([]int, len(c.terms)), make([][]link, len(c.terms))
	for i, t := range c.terms {
		c.index[t], c.parent[i] = i, i
	}
	for _, n := range formulas {
		if n.isEquation() {
			c.join(c.index[n.args[0]], c.index[n.args[1]], n)
		}
	}
	for c.joinCongruent() {
		g.Spent += 4 * len(c.terms)
	}
	for _, n := range formulas {
		if n.isAtom() && !n.isEquation() {
			c.addAtom(n)
		}
	}
	return c
}

func (c *classes) find(i int) int {
	for c.parent[i] != i {
		c.parent[i] = c.parent[c.parent[i]]
		i = c.parent[i]
	}
	return i
}

// classOf returns the index of the term that stands for t's class, or -1 if the branch lacks t.
func (c *classes) classOf(t *term) int {
	i, isKnown := c.index[t]
	if !isKnown {
		return -1
	}
	return c.find(i)
}

// join makes two terms equal, and reports whether they were not. The simplest term of a class stands for it.
func (c *classes) join(a, b int, equation *node) bool {
	kept, other := c.find(a), c.find(b)
	if kept == other {
		return false
	}
	if c.isSimpler(other, kept) {
		kept, other = other, kept
	}
	c.parent[other] = kept
	c.links[a] = append(c.links[a], link{b, equation})
	c.links[b] = append(c.links[b], link{a, equation})
	return true
}

func (c *classes) isSimpler(a, b int) bool {
	s, t := c.terms[a], c.terms[b]
	if s.generation != t.generation {
		return s.generation < t.generation
	}
	return len(s.args) < len(t.args) || len(s.args) == len(t.args) && a < b
}

func (c *classes) hashOf(head symbol, args []*term) hash {
	h := hash(head)
	for _, arg := range args {
		h = h.with(c.classOf(arg))
	}
	return h
}

// joinCongruent joins the terms that have one function and equal arguments. It reports whether any were apart.
func (c *classes) joinCongruent() bool {
	hasJoined := false
	c.values = make(map[hash]int, len(c.terms))
	for i, t := range c.terms {
		h := c.hashOf(t.head, t.args)
		other, isKnown := c.values[h]
		if isKnown {
			hasJoined = c.join(other, i, nil) || hasJoined
		} else {
			c.values[h] = i
		}
	}
	return hasJoined
}

func bit(value bool) int {
	if value {
		return 1
	}
	return 0
}

func (c *classes) addAtom(n *node) {
	h := c.hashOf(n.head, n.args)
	pair := c.atoms[h]
	opposite := pair[bit(!n.Sign)]
	switch {
	case n.Formula.Op() == formula.Identity && c.classOf(n.args[0]) == c.classOf(n.args[1]):
		c.conflicts = append(c.conflicts, conflict{denied: n})
	case opposite != nil && n.Sign:
		c.conflicts = append(c.conflicts, conflict{opposite, n})
	case opposite != nil:
		c.conflicts = append(c.conflicts, conflict{n, opposite})
	}
	if pair[bit(n.Sign)] == nil {
		pair[bit(n.Sign)] = n
		c.atoms[h] = pair
	}
}

// refutes reports whether an atom would be in a conflict.
func (c *classes) refutes(n *node) bool {
	if n.Formula.Op() != formula.Identity {
		return c.atoms[c.hashOf(n.head, n.args)][bit(!n.Sign)] != nil
	}
	left, right := c.classOf(n.args[0]), c.classOf(n.args[1])
	if n.Sign {
		return c.areUnequal(n.head, left, right)
	}
	return left == right && left >= 0
}

// areUnequal reports whether the branch denies the identity of two classes.
func (c *classes) areUnequal(identity symbol, a, b int) bool {
	return c.atoms[hash(identity).with(a).with(b)][0] != nil || c.atoms[hash(identity).with(b).with(a)][0] != nil
}

// representatives returns the index of the term that stands for each class.
func (c *classes) representatives() []int {
	var all []int
	for i := range c.terms {
		if c.parent[i] == i {
			all = append(all, i)
		}
	}
	return all
}

// ensureTerm gives a branch that has no terms an arbitrary one, since a domain is never empty.
func (c *classes) ensureTerm() {
	if len(c.terms) == 0 {
		c.terms, c.parent = []*term{c.arbitrary}, []int{0}
		c.index[c.arbitrary] = 0
	}
}
