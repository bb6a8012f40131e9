package search

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

// builder makes a closed tableau from given instances. On each branch it writes all that needs no split, and then
// splits where the fewest branches stay open. On the way back it drops each step that no closure has needed.
type builder struct {
	*branch
	instances []*instance
	bySource  map[*node][]*instance
	// maySplit is nil if every formula may.
	maySplit map[*node]bool
	// lots, if set, varies the choice among splits that look nearly as good.
	lots *rand.Rand
	// width is how many splits are tried where each leaves several branches open.
	width int
}

// closure is a closed tableau, with the positions of the formulas above it that it needs, in ascending order.
type closure struct {
	*tree
	needs []int
}

// since reports whether the closure needs a formula from a position on.
func (c closure) since(position int) bool {
	return len(c.needs) > 0 && c.needs[len(c.needs)-1] >= position
}

// build returns a closed tableau, or nil if there is none or the budget is exhausted.
func (b *builder) build() *tree {
	b.bySource = map[*node][]*instance{}
	for _, i := range b.instances {
		b.bySource[i.source] = append(b.bySource[i.source], i)
	}
	return b.close(0).tree
}

// written is a move that has been made, with the length of the branch before it.
type written struct {
	move
	from int
}

// close closes the branch, whose formulas from a position on are new. It leaves the branch as it was.
func (b *builder) close(from int) closure {
	defer b.backTo(len(b.nodes))
	moves, end := b.stack(from)
	var c closure
	switch {
	case end != nil:
		c = b.closedBy(end)
	case !b.Exhausted():
		c = b.rewriteOrSplit()
	}
	return b.after(moves, c)
}

func (b *builder) closedBy(end *tree) closure {
	c := closure{tree: end}
	for _, n := range end.clash {
		c.needs = append(c.needs, b.positions[n])
	}
	slices.Sort(c.needs)
	return c
}

// after puts before a closure those of some moves that it needs.
func (b *builder) after(moves []written, c closure) closure {
	for _, m := range slices.Backward(moves) {
		if c.since(m.from) {
			c = b.join(m, c)
		}
	}
	return c
}

// join returns a move with the closures of its sides.
func (b *builder) join(m written, sides ...closure) closure {
	needs := []int{b.positions[m.source]}
	if m.with != nil {
		needs = append(needs, b.positions[m.with])
	}
	var below []*tree
	for i, c := range sides {
		above, _ := slices.BinarySearch(c.needs, m.from)
		for _, position := range c.needs[:above] {
			if !slices.Contains(m.sides[i], b.nodes[position]) { // what the move writes again is not needed from above
				needs = append(needs, position)
			}
		}
		below = append(below, c.tree)
	}
	b.Spent += 8 + len(needs)
	slices.Sort(needs)
	return closure{newTree(m.move, below...), slices.Compact(needs)}
}

// stack makes the moves that do not split, until the branch closes: connectives first, then witnesses, then instances.
func (b *builder) stack(from int) (moves []written, end *tree) {
	end = b.clash(from)
	next := map[kind]int{stacking: from, witnessing: from}
	unused := func(k kind) (m move, found bool) {
		for ; next[k] < len(b.nodes); next[k]++ {
			n := b.nodes[next[k]]
			if n.kind == k && !b.hasAll(n.sides[0]) {
				return moveOf(n), true
			}
		}
		return m, false
	}
	at := 0
	for end == nil && !b.Exhausted() {
		m, found := unused(stacking)
		if !found {
			m, found = unused(witnessing)
		}
		for looks := 0; !found && looks < len(b.instances); looks++ {
			i := b.instances[at]
			at = (at + 1) % len(b.instances)
			b.Spent += 2
			if !b.has(i.result) && b.allows(i) {
				m, found = i.move(), true
			}
		}
		if !found {
			break
		}
		moves = append(moves, written{m, len(b.nodes)})
		b.Spent += 10
		b.write(m.sides[0])
		end = b.clash(moves[len(moves)-1].from)
	}
	return moves, end
}

func (b *builder) rewriteOrSplit() closure {
	var c *classes
	if b.hasEquations() {
		c = b.classesOf(b.nodes)
	}
	if c != nil && c.conflicts != nil {
		return b.rewrite(c)
	}
	var best closure
	for _, n := range b.splits(c) {
		found := b.split(n)
		if found.tree == nil {
			break
		}
		if best.tree == nil || found.size < best.size {
			best = found
		}
	}
	return best
}

// rewrite closes the branch by the fewest substitutions that its conflicts suggest.
func (b *builder) rewrite(c *classes) (best closure) {
	const mostConflicts = 8
	for _, k := range c.conflicts[:min(len(c.conflicts), mostConflicts)] {
		for _, way := range c.rewritings(k) {
			found := b.substitute(way)
			if found.tree != nil && (best.tree == nil || found.size+len(found.needs) < best.size+len(best.needs)) {
				best = found
			}
		}
	}
	return best
}

func (b *builder) substitute(way rewriting) closure {
	defer b.backTo(len(b.nodes))
	if b.Exhausted() { // its replacements may be incomplete
		return closure{}
	}
	var moves []written
	for _, m := range b.substitutions(way) {
		from := len(b.nodes)
		b.write(m.sides[0])
		moves = append(moves, written{m, from})
		end := b.clash(from)
		if end != nil {
			return b.after(moves, b.closedBy(end))
		}
	}
	return closure{}
}

// split closes both sides of a formula. If one closes without its own results, that closure does for both.
func (b *builder) split(n *node) closure {
	from := len(b.nodes)
	var sides []closure
	for _, side := range n.sides {
		b.write(side)
		c := b.close(from)
		b.backTo(from)
		if !c.since(from) {
			return c
		}
		sides = append(sides, c)
	}
	return b.join(written{moveOf(n), from}, sides...)
}

// An outlook estimates a formula's tableau. It counts openBranch for each branch that would stay open, and 1 for each
// formula.
const openBranch = 1 << 12

// splits returns the formulas to split on, the most promising first.
func (b *builder) splits(c *classes) []*node {
	outlooks, ranks := map[*node]int{}, map[*node]int{}
	var candidates []*node
	b.Spent += len(b.nodes)
	for _, n := range b.nodes {
		if n.kind != splitting || b.maySplit != nil && !b.maySplit[n] || slices.ContainsFunc(n.sides, b.hasAll) {
			continue
		}
		candidates = append(candidates, n)
		ranks[n] = b.outlook(n, c, outlooks)
		if ranks[n] >= 2*openBranch && b.lots != nil {
			ranks[n] = 2*openBranch + b.lots.IntN(ranks[n])
		}
	}
	slices.SortStableFunc(candidates, func(m, n *node) int { return cmp.Compare(ranks[m], ranks[n]) })
	if len(candidates) == 0 || ranks[candidates[0]] < 2*openBranch {
		return candidates[:min(len(candidates), 1)]
	}
	return candidates[:min(len(candidates), b.width)]
}

func (b *builder) outlook(n *node, c *classes, known map[*node]int) int {
	estimate, isKnown := known[n]
	if isKnown {
		return estimate
	}
	b.Spent += 6
	estimate = openBranch
	switch {
	case b.opposed(n) != nil:
		estimate = 0
	case c != nil && n.isAtom() && c.refutes(n):
		estimate = 2
	case n.kind == reusable:
		for _, i := range b.bySource[n] {
			estimate = min(estimate, 1+b.outlook(i.result, c, known))
		}
	case n.sides != nil:
		estimate = 0
		for _, side := range n.sides {
			least := b.outlook(side[0], c, known)
			for _, result := range side[1:] {
				least = min(least, b.outlook(result, c, known))
			}
			estimate += len(side) + least
		}
	}
	known[n] = estimate
	return estimate
}
