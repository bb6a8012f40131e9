package tableau

import (
	"slices"

	"tableaux/tableau/formula"
)

// Status says how a branch stands at a node.
type Status uint8

// The statuses. Only leaves are closed, open or unfinished.
const (
	Inner Status = iota
	Closed
	Open
	Unfinished
)

func (s Status) String() string { return [...]string{"inner", "closed", "open", "unfinished"}[s] }

// node is how a trace stores one node. It holds no formulas, since those follow from its parent's rule.
type node struct {
	parent, child, step int32 // siblings are neighbours
	entries             pair  // the used entry, or a closed leaf's clash
	status              Status
}

// nodes grows in blocks, so that a long trace is never copied.
type nodes struct {
	blocks [][]node
	count  int32
}

const blockSize = 1 << 14

func (ns *nodes) at(id int32) *node { return &ns.blocks[id/blockSize][id%blockSize] }

func (ns *nodes) add(n node) {
	if ns.count%blockSize == 0 {
		ns.blocks = append(ns.blocks, make([]node, 0, min(ns.count, blockSize)))
	}
	last := &ns.blocks[len(ns.blocks)-1]
	*last = append(*last, n)
	ns.count++
}

func (ns nodes) clone() nodes {
	ns.blocks = slices.Clone(ns.blocks)
	for i, block := range ns.blocks {
		ns.blocks[i] = slices.Clone(block)
	}
	return ns
}

// Node is one node of a trace. Nodes can be compared and used as map keys.
type Node struct {
	trace *Trace
	id    int32
}

func (n Node) data() *node { return n.trace.nodes.at(n.id) }

// ID numbers the nodes from 0 in the order in which they were written.
func (n Node) ID() int { return int(n.id) }

// Parent returns the node above, unless n is the root.
func (n Node) Parent() (parent Node, ok bool) {
	return Node{n.trace, max(n.data().parent, 0)}, n.id != 0
}

// Children returns the nodes below, left to right.
func (n Node) Children() []Node {
	d := n.data()
	switch {
	case d.status != Inner:
		return nil
	case n.trace.table.facts[d.entries[0]].branching():
		return []Node{{n.trace, d.child}, {n.trace, d.child + 1}}
	}
	return []Node{{n.trace, d.child}}
}

// Added returns the formulas written at the node, the paper's explicit set E.
func (n Node) Added() []formula.Signed { return n.trace.table.signed(n.added()) }

func (n Node) added() []entry {
	if n.id == 0 {
		return n.trace.root
	}
	parent := n.trace.nodes.at(n.data().parent)
	return n.trace.table.facts[parent.entries[0]].branches[n.id-parent.child].all()
}

// Status says whether the node is a leaf, and of which kind.
func (n Node) Status() Status { return n.data().status }

// Step counts from 1 in the order taken, and is 0 for a leaf.
func (n Node) Step() int { return int(n.data().step) }

// Used returns the formula that the node's step uses. A leaf has none.
func (n Node) Used() (used formula.Signed, ok bool) {
	d := n.data()
	if d.status == Inner {
		return n.trace.table.facts[d.entries[0]].Signed, true
	}
	return formula.Signed{}, false
}

func (n Node) use() *use {
	d := n.data()
	if d.status != Inner || n.trace.table.facts[d.entries[0]].use == nil {
		return &noUse
	}
	return n.trace.table.facts[d.entries[0]].use
}

// Term returns the term that the node's step instantiates a quantifier with, or nil.
func (n Node) Term() *formula.Term { return n.use().term }

// With returns the identity of the node's step, if that is a substitution.
func (n Node) With() (identity formula.Signed, ok bool) {
	with := n.use().with
	return n.trace.table.facts[with].Signed, with != 0
}

// Keeps reports whether the formula that the node's step uses stays in the list.
func (n Node) Keeps() bool { return n.use().keeps }

// Clash returns what closes the branch: two opposite formulas, or T ⊥, F ⊤ or F t = t alone.
func (n Node) Clash() []formula.Signed {
	d := n.data()
	if d.status == Closed {
		return n.trace.table.signed(d.entries.all())
	}
	return nil
}

// Model returns the values that an open branch gives to its letters. Any other letter is free.
// It returns nil unless n is an open leaf.
func (n Node) Model() map[string]bool {
	if n.Status() != Open {
		return nil
	}
	model := map[string]bool{}
	for more := true; more; n, more = n.Parent() {
		for _, e := range n.added() {
			if f := &n.trace.table.facts[e]; f.Formula.Op() == formula.Letter {
				model[f.Formula.Name()] = f.Sign
			}
		}
	}
	return model
}
