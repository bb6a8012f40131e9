package tableau

import (
	"iter"
	"math/big"
	"slices"

	"tableaux/tableau/formula"
)

// Trace is a finished run. It is immutable, and every form of a tableau is a view of it.
type Trace struct {
	problem     Problem
	table       *table
	root        []entry
	nodes       nodes
	steps, size int
	letters     []string
	models      []int32 // the first leaf of each distinct model
	count       *big.Int
	unfinished  bool
	minimal     bool
	firstOrder
}

// Problem returns what was expanded. The caller must not change its slices.
func (t *Trace) Problem() Problem { return t.problem }

// Settings returns how it was expanded.
func (t *Trace) Settings() Settings { return t.table.Settings }

// Steps returns the number of steps.
func (t *Trace) Steps() int { return t.steps }

// Size returns the number of formulas in the Smullyan tree.
func (t *Trace) Size() int { return t.size }

// Minimal reports whether the strategy Shortest proved that no tableau with the same chosen steps is smaller.
func (t *Trace) Minimal() bool { return t.minimal }

// Letters returns the problem's letters in reading order.
func (t *Trace) Letters() []string { return slices.Clone(t.letters) }

// Verdict returns the answer to the problem's task.
func (t *Trace) Verdict() Verdict {
	open, closed := t.problem.Task.Verdicts()
	if t.IsClosed() {
		return closed
	}
	return open
}

// IsClosed reports whether the root has no model. Unless the trace is Decided, that is only assumed.
func (t *Trace) IsClosed() bool { return len(t.models) == 0 && !t.isSatisfiable }

// Models returns the first open leaf of each distinct model, left to right. See Node.Model.
// A first-order trace has none, but may have a Structure.
func (t *Trace) Models() []Node {
	leaves := make([]Node, len(t.models))
	for i, id := range t.models {
		leaves[i] = Node{t, id}
	}
	return leaves
}

// ModelCount returns how many interpretations of the letters satisfy the root.
// It is not known if a branch was left unfinished, or if counting was too much work for a task other than TaskModels.
func (t *Trace) ModelCount() (count *big.Int, known bool) {
	if t.count == nil {
		return nil, false
	}
	return new(big.Int).Set(t.count), true
}

// Root returns the top node.
func (t *Trace) Root() Node { return Node{t, 0} }

// Walk visits parents before children and siblings from left to right, each with its whole list,
// the paper's implicit set Γ. The list is valid until the next one is yielded.
func (t *Trace) Walk() iter.Seq2[Node, []formula.Signed] {
	return func(yield func(Node, []formula.Signed) bool) {
		type visit struct {
			node Node
			list []entry
		}
		var list []formula.Signed
		for stack := []visit{{t.Root(), t.root}}; len(stack) > 0; {
			v := stack[len(stack)-1]
			stack, list = stack[:len(stack)-1], list[:0]
			for _, e := range v.list {
				list = append(list, t.table.facts[e].Signed)
			}
			if !yield(v.node, list) {
				return
			}
			for _, child := range slices.Backward(v.node.Children()) {
				stack = append(stack, visit{child, t.table.listAfter(v.list, v.node.data().entries[0], child.added())})
			}
		}
	}
}

// listAfter returns the list after a step. A formula that can be used again stays, with its result after it.
func (t *table) listAfter(list []entry, step entry, results []entry) []entry {
	u := t.facts[step].use
	switch {
	case u == nil:
		return replace(list, step, results)
	case !u.keeps:
		return replace(list, u.source, results)
	}
	at := slices.Index(list, u.source) + 1
	return slices.Concat(list[:at], results, list[at:])
}

// replace returns the list after a step: the results stand at the first copy of used, and every copy goes.
func replace(list []entry, used entry, results []entry) []entry {
	out := make([]entry, 0, len(list)+1)
	for _, e := range list {
		if e == used {
			out = append(out, results...)
			results = nil
		} else {
			out = append(out, e)
		}
	}
	return out
}

// step records that a leaf uses an entry, and returns its first child.
func (t *Trace) step(id int32, used entry) int32 {
	t.steps++
	n, f := t.nodes.at(id), &t.table.facts[used]
	child := t.nodes.count
	n.entries, n.step, n.child = pair{used}, int32(t.steps), child
	for range f.children() {
		t.nodes.add(node{parent: id})
	}
	t.size += f.cost()
	return child
}
