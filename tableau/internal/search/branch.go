package search

import "slices"

// branch is the formulas of one branch, each once. A search writes on it and takes that back.
type branch struct {
	*graph
	nodes     []*node
	positions map[*node]int
}

func newBranch(g *graph, nodes []*node) *branch {
	b := &branch{graph: g, positions: make(map[*node]int, len(nodes))}
	b.write(nodes)
	return b
}

func (b *branch) has(n *node) bool {
	_, isThere := b.positions[n]
	return isThere
}

func (b *branch) hasAll(nodes []*node) bool {
	return !slices.ContainsFunc(nodes, func(n *node) bool { return !b.has(n) })
}

// allows reports whether the formula of an instance is on the branch, with those that brought in its term.
func (b *branch) allows(i *instance) bool { return b.has(i.source) && b.hasAll(i.term.sources) }

func (b *branch) write(nodes []*node) {
	b.Spent += 2 * len(nodes)
	for _, n := range nodes {
		if !b.has(n) {
			b.positions[n] = len(b.nodes)
			b.nodes = append(b.nodes, n)
		}
	}
}

// backTo takes back all that was written since the branch had a length.
func (b *branch) backTo(length int) {
	for _, n := range b.nodes[length:] {
		delete(b.positions, n)
	}
	b.nodes = b.nodes[:length]
}

// opposed returns the formula of the branch that clashes with n, which is n if that closes a branch alone, or nil.
func (b *branch) opposed(n *node) *node {
	for _, other := range n.opposites {
		if other == n || b.has(other) {
			return other
		}
	}
	return nil
}

// clash returns the end of a closed branch if a formula from a position on closes it, and otherwise nil.
func (b *branch) clash(from int) *tree {
	for _, n := range b.nodes[from:] {
		other := b.opposed(n)
		if other != nil {
			return &tree{clash: slices.Compact([]*node{other, n})}
		}
	}
	return nil
}

func (b *branch) hasEquations() bool { return slices.ContainsFunc(b.nodes, (*node).isEquation) }

// move is one use of a rule.
type move struct {
	source *node
	term   *term // of a quantifier
	with   *node // the identity of a substitution
	sides  [][]*node
}

func moveOf(n *node) move { return move{source: n, term: n.witness, sides: n.sides} }

func (i *instance) move() move {
	return move{source: i.source, term: i.term, sides: [][]*node{{i.result}}}
}

// tree is a move with all that follows it, or without a source the end of a branch.
type tree struct {
	move
	below  []*tree
	size   int // formulas
	clash  []*node
	isOpen bool
}

func newTree(m move, below ...*tree) *tree {
	t := &tree{move: m, below: below}
	for i, side := range m.sides {
		t.size += len(side) + below[i].size
	}
	return t
}

// walk visits the moves of a tree, each before those that follow it.
func (t *tree) walk(visit func(move)) {
	if t.source != nil {
		visit(t.move)
	}
	for _, below := range t.below {
		below.walk(visit)
	}
}
