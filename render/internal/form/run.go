package form

import (
	"slices"

	"tableaux/render/internal/rich"
	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
)

// run is a trace in which each written formula has an identity and a line. All four forms read it.
type run struct {
	Notation
	root     *runNode
	formulas []*written // by Ref-1
	steps    []*runNode // by step-1
	leaves   []*runNode // left to right
	lines    []line     // by line number-1
	// The characters of all lists, and of the Smullyan tree.
	listsLength, treeLength int
}

// written is one occurrence of a formula in the Smullyan tree.
type written struct {
	formula.Signed
	text   rich.Text
	ref    int
	line   int
	source *written // what it came from; nil at the root
	tick   int      // the first step that uses it
}

// runNode is a node of the trace, with its formulas and its whole list.
type runNode struct {
	tableau.Node
	parent   *runNode
	children []*runNode
	added    []*written
	list     []*written
	used     *written // the first copy in the list
	with     *written // the identity of a substitution
	leaf     int      // from 1 at the left; 0 for an inner node
	depth    int
	above    int // the formulas on its branch before its own
}

// line is what a numbered line of the Smullyan tree says on all its branches.
type line struct {
	first *runNode // where the first of its steps is taken; nil for a given formula
	steps []int
}

// born is the step that wrote the node, and 0 for the root.
func (p *runNode) born() int {
	if p.parent == nil {
		return 0
	}
	return p.parent.Step()
}

func newRun(t *tableau.Trace, n Notation) *run {
	r := &run{Notation: n, steps: make([]*runNode, t.Steps())}
	r.root = r.visit(t.Root(), nil, r.rootOf(t))
	for _, w := range r.root.added {
		r.lines = append(r.lines, line{})
		w.line = len(r.lines)
	}
	if n.Numbering == sheet.NumberRows {
		r.numberRows()
	} else {
		r.numberFormulas()
	}
	return r
}

// The engine keeps one of the formulas that are equal but for their brackets. To print each as it was typed,
// rootOf and resultsOf go back to the problem.
func (r *run) rootOf(t *tableau.Trace) []formula.Signed {
	root := t.Root().Added()
	if !r.TypedBrackets || r.NotAnd {
		return root
	}
	typed, _ := t.Problem().Root() // it has been expanded
	for i, s := range typed {
		if s.Sign != root[i].Sign { // unsigned, ¬a is held as F a
			s = formula.Signed{Formula: s.Formula.Left()}
		}
		root[i] = s
	}
	return root
}

func (r *run) resultsOf(p *runNode, branch int, child tableau.Node) []formula.Signed {
	switch {
	case !r.TypedBrackets || p.with != nil:
		return child.Added()
	case p.Term() != nil:
		instance, _ := r.Instance(p.used.Signed, p.Term()) // the trace has it
		return []formula.Signed{instance}
	}
	return r.Apply(p.used.Signed)[branch]
}

func (r *run) visit(node tableau.Node, parent *runNode, added []formula.Signed) *runNode {
	p := &runNode{Node: node, parent: parent}
	for _, s := range added {
		w := &written{Signed: s, ref: len(r.formulas) + 1}
		p.added = append(p.added, w)
		r.formulas = append(r.formulas, w)
		r.treeLength += s.Formula.Len() + 2
	}
	p.list = p.added
	if parent != nil {
		p.depth, p.list = parent.depth+1, nil
		p.above = parent.above + len(parent.added)
		for _, w := range p.added {
			w.source = parent.used
		}
	}
	if parent != nil && r.listsLength <= MaxLength {
		for _, w := range parent.list {
			if parent.Keeps() || !w.Equal(parent.used.Signed) {
				p.list = append(p.list, w)
			}
			if w == parent.used {
				p.list = append(p.list, p.added...)
			}
		}
	}
	for _, w := range p.list {
		r.listsLength += w.Formula.Len() + 2
	}
	used, inner := node.Used()
	if !inner {
		r.leaves = append(r.leaves, p)
		p.leaf = len(r.leaves)
		return p
	}
	r.steps[node.Step()-1] = p
	for _, w := range p.unused(used) {
		if !node.Keeps() && (w.tick == 0 || node.Step() < w.tick) {
			w.tick = node.Step()
		}
		if p.used == nil {
			p.used = w
		}
	}
	identity, substitutes := node.With()
	if substitutes {
		p.with = p.first(identity)
	}
	for i, child := range node.Children() {
		p.children = append(p.children, r.visit(child, p, r.resultsOf(p, i, child)))
	}
	return p
}

// unused returns the copies of s that the branch has not used yet, in the list's order. Once the lists
// are too long to be drawn they are no longer kept, and the branch is searched instead.
func (p *runNode) unused(s formula.Signed) (copies []*written) {
	collect := func(list []*written) {
		for _, w := range list {
			if w.Equal(s) {
				copies = append(copies, w)
			}
		}
	}
	collect(p.list)
	if p.list != nil {
		return copies
	}
	for at := p; at != nil && (at == p || at.Keeps() || !at.used.Equal(s)); at = at.parent {
		collect(at.added)
	}
	return copies
}

// numberFormulas gives each derived formula a line of its own, in the order of writing.
func (r *run) numberFormulas() {
	for _, p := range r.steps {
		for _, child := range p.children {
			for _, w := range child.added {
				r.lines = append(r.lines, line{p, []int{p.Step()}})
				w.line = len(r.lines)
			}
		}
	}
}

// numberRows gives each line one justification, as textbooks do. Steps on different branches share
// their lines if they apply one rule to one line; otherwise the later step goes further down.
func (r *run) numberRows() {
	var ready []*runNode
	if r.root.used != nil {
		ready = append(ready, r.root)
	}
	for len(ready) > 0 {
		first := slices.MinFunc(ready, func(a, b *runNode) int { return a.Step() - b.Step() })
		var steps []int
		var waiting []*runNode
		for _, p := range ready {
			if !p.isJustifiedAs(first) {
				waiting = append(waiting, p)
				continue
			}
			steps = append(steps, p.Step())
			for _, child := range p.children {
				for i, w := range child.added {
					w.line = len(r.lines) + 1 + i
				}
				if child.used != nil {
					waiting = append(waiting, child)
				}
			}
		}
		for range first.children[0].added {
			r.lines = append(r.lines, line{first, steps})
		}
		ready = waiting
	}
}

// isJustifiedAs reports whether two steps apply one rule to one line, with the same term or identity.
func (p *runNode) isJustifiedAs(other *runNode) bool {
	if p.used.line != other.used.line || (p.with == nil) != (other.with == nil) {
		return false
	}
	if p.with != nil {
		return p.with.line == other.with.line
	}
	return p.used.Sign == other.used.Sign && p.used.Formula.Op() == other.used.Formula.Op() && p.Term().Equal(other.Term())
}

// first returns the topmost copy of a formula on the node's branch.
func (p *runNode) first(s formula.Signed) (first *written) {
	for at := p; at != nil; at = at.parent {
		i := slices.IndexFunc(at.added, func(w *written) bool { return w.Equal(s) })
		if i >= 0 {
			first = at.added[i]
		}
	}
	return first
}

// clash returns the formulas that close a branch, from the top: of each, the first copy.
func (p *runNode) clash() []*written {
	var clash []*written
	for _, s := range p.Clash() {
		clash = append(clash, p.first(s))
	}
	slices.SortFunc(clash, func(a, b *written) int { return a.line - b.line })
	return clash
}
