package search

import (
	"slices"

	"tableaux/tableau/formula"
)

// replacement puts one side of an equation for the other, at a path of arguments in an atom.
type replacement struct {
	path     []int
	equation *node
	from, to *term
}

// explain appends the replacements that make one term into an equal one.
func (c *classes) explain(list []replacement, path []int, from, to *term) []replacement {
	at := c.index[from]
	for _, l := range c.route(-1, at, c.index[to]) {
		s, t := c.terms[at], c.terms[l.to]
		if l.equation != nil {
			list = append(list, replacement{path, l.equation, s, t})
		}
		for i := 0; l.equation == nil && i < len(s.args) && !c.Exhausted(); i++ {
			list = c.explain(list, append(slices.Clip(path), i), s.args[i], t.args[i])
		}
		at = l.to
	}
	return list
}

// route returns the links from one term to another, not by way of the one before. It is nil if there is no way.
func (c *classes) route(before, from, to int) []link {
	c.Spent += 1 + len(c.links[from])
	if from == to {
		return []link{}
	}
	for _, l := range c.links[from] {
		if l.to == before {
			continue
		}
		rest := c.route(from, l.to, to)
		if rest != nil {
			return slices.Insert(rest, 0, l)
		}
	}
	return nil
}

// rewriting is one way to close a branch from a conflict: the atom to begin with, and what to replace in it.
type rewriting struct {
	atom         *node
	replacements []replacement
}

// rewritings returns the two ways for a conflict, which work from either side.
func (c *classes) rewritings(k conflict) [2]rewriting {
	if k.affirmed == nil {
		left, right := k.denied.args[0], k.denied.args[1]
		return [2]rewriting{{k.denied, c.explain(nil, []int{0}, left, right)}, {k.denied, c.explain(nil, []int{1}, right, left)}}
	}
	ways := [2]rewriting{{atom: k.affirmed}, {atom: k.denied}}
	for i := range k.denied.args {
		affirmed, denied := k.affirmed.args[i], k.denied.args[i]
		ways[0].replacements = c.explain(ways[0].replacements, []int{i}, affirmed, denied)
		ways[1].replacements = c.explain(ways[1].replacements, []int{i}, denied, affirmed)
	}
	return ways
}

// premises returns the atoms that a conflict rests on.
func (c *classes) premises(k conflict) []*node {
	nodes := []*node{k.denied}
	if k.affirmed != nil {
		nodes = append(nodes, k.affirmed)
	}
	for _, r := range c.rewritings(k)[0].replacements {
		nodes = append(nodes, r.equation)
	}
	return nodes
}

// replaced returns some terms with another at a path.
func replaced(terms []*formula.Term, path []int, t *formula.Term) []*formula.Term {
	terms = slices.Clone(terms)
	outer := terms[path[0]]
	if len(path) > 1 {
		t = formula.NewTerm(outer.Name(), replaced(outer.Args(), path[1:], t)...)
	}
	terms[path[0]] = t
	return terms
}

// substitutions returns the steps of a rewriting. Replacements by one equation are one step where the rule allows that.
func (g *graph) substitutions(w rewriting) []move {
	var moves []move
	current := w.atom
	for _, r := range w.replacements {
		f := current.Formula.WithTerms(replaced(current.Formula.Terms(), r.path, r.to.Term))
		result := g.node(formula.Signed{Sign: current.Sign, Formula: f}, current.generation+1)
		last := len(moves) - 1
		if last >= 0 && moves[last].with == r.equation && moves[last].source.Formula.Rewrites(f, r.from.Term, r.to.Term) {
			moves[last].sides = [][]*node{{result}}
		} else {
			moves = append(moves, move{source: current, with: r.equation, sides: [][]*node{{result}}})
		}
		current = result
	}
	return moves
}
