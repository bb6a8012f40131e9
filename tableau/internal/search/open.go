package search

import (
	"slices"

	"tableaux/tableau/internal/sat"
)

// What makes a finished branch small, and what is spent on looking for one.
const (
	longestOpenBranch = 1000 // formulas
	workForBound      = 400_000
	// A branch to the left of the open one is shown closed if that takes no more formulas and work than this.
	longestSideProof, workForSide = 30, 150_000
	// beginningSteps is how many steps are shown of a tableau that is cut short.
	beginningSteps = 10
)

// instanceBounds are the most instances that a finished branch may have, tried in this order.
var instanceBounds = []int{2, 4, 6, 9, 13, 18, 24, 32}

// expander grows one branch in the order of a textbook: stacking rules, witnesses, splits, and then instances.
type expander struct {
	*branch
	used      map[*node]bool
	path      []turn
	instances int // on the path
}

// turn is a move, and the side that the branch has taken.
type turn struct {
	move
	side int
}

func (g *graph) newExpander() *expander {
	e := &expander{branch: newBranch(g, g.roots), used: map[*node]bool{}}
	for _, s := range g.Used {
		e.used[g.node(s, 0)] = true
	}
	return e
}

// next returns the next move, or no source if the branch is finished.
func (e *expander) next(c *classes) move {
	e.Spent += 3 * len(e.nodes)
	var best move
	bestRank := 0
	for _, n := range e.nodes {
		if n.sides == nil || e.used[n] {
			continue
		}
		rank := e.rank(n)
		if best.source == nil || rank < bestRank {
			best, bestRank = moveOf(n), rank
		}
	}
	if best.source != nil {
		return best
	}
	return e.nextInstance(c)
}

// rank orders the rules: stacking, witnesses, and then splits by how many of their sides stay open.
func (e *expander) rank(n *node) int {
	switch n.kind {
	case stacking:
		return -2
	case witnessing:
		return -1
	}
	open := 0
	for _, side := range n.sides {
		open += bit(!slices.ContainsFunc(side, func(result *node) bool { return e.opposed(result) != nil }))
	}
	return open
}

// nextInstance returns a missing instance for the oldest term that lacks one.
func (e *expander) nextInstance(c *classes) move {
	c.ensureTerm()
	groups := map[int][]*term{}
	for _, t := range c.terms {
		groups[c.classOf(t)] = append(groups[c.classOf(t)], t)
	}
	for _, class := range c.representatives() {
		for _, source := range e.nodes {
			if source.kind == reusable && !slices.ContainsFunc(groups[class], func(t *term) bool { return e.hasInstance(source, t) }) {
				return e.instance(source, c.terms[class]).move()
			}
		}
	}
	return move{}
}

func (e *expander) hasInstance(source *node, t *term) bool {
	return e.has(e.instance(source, t).result)
}

// take goes down one side of a move, and returns how to come back.
func (e *expander) take(m move, side int) (undo func()) {
	length := len(e.nodes)
	isInstance := bit(m.source.kind == reusable)
	e.used[m.source] = true
	e.instances += isInstance
	e.path = append(e.path, turn{m, side})
	e.write(m.sides[side])
	return func() {
		e.backTo(length)
		e.path = e.path[:len(e.path)-1]
		e.instances -= isInstance
		e.used[m.source] = false
	}
}

// finish looks for a finished open branch with at most so many instances. If it finds one, it stays on it.
// Otherwise it reports whether the bound has cut any branch short.
func (e *expander) finish(from, bound int) (found, wasCut bool) {
	if e.clash(from) != nil || e.Exhausted() || len(e.nodes) > longestOpenBranch {
		return false, e.Exhausted()
	}
	c := e.classesOf(e.nodes)
	if c.conflicts != nil {
		return false, false
	}
	m := e.next(c)
	switch {
	case m.source == nil:
		return true, false
	case m.source.kind == reusable && e.instances == bound:
		return false, true
	}
	for side := range m.sides {
		length := len(e.nodes)
		undo := e.take(m, side)
		found, cut := e.finish(length, bound)
		if found {
			return true, false
		}
		undo()
		wasCut = wasCut || cut
	}
	return false, wasCut
}

// finishedBranch returns a tableau as far as a small finished open branch, and that branch. It may find none.
func (g *graph) finishedBranch() (*tree, []*node) {
	for _, bound := range instanceBounds {
		e := g.newExpander()
		var found, wasCut bool
		g.Within(workForBound, func() { found, wasCut = e.finish(0, bound) })
		if found {
			return g.along(g.newExpander(), e.path), e.nodes
		}
		if !wasCut {
			break
		}
	}
	return nil, nil
}

// along returns the tableau of a path to an open branch. The branches to its left are closed where that is quick.
func (g *graph) along(e *expander, path []turn) *tree {
	if len(path) == 0 {
		return &tree{isOpen: true}
	}
	t := path[0]
	below := make([]*tree, len(t.sides))
	for side := range below {
		length := len(e.nodes)
		undo := e.take(t.move, side)
		below[side] = e.clash(length)
		switch {
		case side == t.side:
			below[side] = g.along(e, path[1:])
		case below[side] == nil && side < t.side:
			below[side] = g.quickProof(slices.Clone(e.nodes))
		case below[side] == nil:
			below[side] = &tree{}
		}
		undo()
	}
	return newTree(t.move, below...)
}

// quickProof returns a short closed tableau of a branch, or else an unfinished end.
func (g *graph) quickProof(nodes []*node) *tree {
	var proof *tree
	g.Within(workForSide, func() {
		p := newProver(g, nodes, unlikely)
		p.run()
		if p.result == sat.Unsatisfiable {
			proof = p.proof()
		}
	})
	if proof == nil || proof.size > longestSideProof {
		return &tree{}
	}
	return proof
}

// beginning returns the first steps of a tableau, from the left.
func (g *graph) beginning() *tree {
	e, left := g.newExpander(), beginningSteps
	var grow func(from int) *tree
	grow = func(from int) *tree {
		end := e.clash(from)
		if end != nil {
			return end
		}
		m := move{}
		if left > 0 {
			m = e.next(e.classesOf(e.nodes))
		}
		if m.source == nil {
			return &tree{}
		}
		left--
		var below []*tree
		for side := range m.sides {
			length := len(e.nodes)
			undo := e.take(m, side)
			below = append(below, grow(length))
			undo()
		}
		return newTree(m, below...)
	}
	return grow(0)
}
