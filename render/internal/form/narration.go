package form

import (
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/render/internal/view"
	"tableaux/tableau/sheet"
)

// Narrate describes the run as one of its trees shows it. If that tree has gaps, it names no model.
func (t *Tableau) Narrate(tree sheet.Form, o Options) *view.Narration {
	shape := t.View(tree, o).Shape.(*view.Tree)
	t.mu.Lock()
	defer t.mu.Unlock()
	n := t.narrations[request{tree, o}]
	if n == nil {
		n = t.pen(o).narrate(shape)
		t.narrations[request{tree, o}] = n
	}
	return n
}

func (r pen) narrate(shape *view.Tree) *view.Narration {
	n := &view.Narration{Models: map[int]string{}, Sources: make([]int, len(r.formulas))}
	for _, p := range r.steps {
		n.Steps = append(n.Steps, r.step(p))
	}
	for i, w := range r.formulas {
		if w.source != nil {
			n.Sources[i] = w.source.ref
		}
	}
	teller := view.Teller{Words: r.words}
	shape.Root.Walk(func(leaf *view.Node) {
		if leaf.Model != nil {
			n.Models[leaf.Leaf] = teller.End(leaf)
		}
	})
	n.Outline = teller.Outline(shape.Root)
	return n
}

// step describes the step that is taken at a node.
func (r pen) step(p *runNode) view.Step {
	var branches []rich.Text
	for _, child := range p.children {
		var results []rich.Text
		for _, w := range child.added {
			results = append(results, r.text(w))
		}
		branches = append(branches, List(results))
	}
	with := style.With{"rule": r.ruleWithTerm(p), "formula": r.text(p.used)}
	step := view.Step{Uses: p.used.ref, Text: r.words.Say("step-uses", with)}
	if len(branches) == 1 {
		with["results"] = branches[0]
		step.Full = r.words.Say("step-adds", with)
	} else {
		with["left"], with["right"] = branches[0], branches[1]
		step.Full = r.words.Say("step-splits", with)
	}
	return step
}
