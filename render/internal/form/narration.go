package form

import (
	"fmt"
	"strconv"
	"strings"

	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/render/internal/view"
	"tableaux/tableau"
	"tableaux/tableau/sheet"
)

// Narrate tells the run as one of its trees shows it. Where that has blanks, it names no model.
func (t *Tableau) Narrate(tree sheet.Form, o Options) view.Narration {
	shape := t.View(tree, o).Shape.(*view.Tree)
	t.mu.Lock()
	defer t.mu.Unlock()
	r := t.pen(o)
	n := view.Narration{Models: map[int]string{}, Sources: make([]int, len(r.formulas))}
	for _, p := range r.steps {
		n.Steps = append(n.Steps, r.step(p))
	}
	for i, w := range r.formulas {
		if w.source != nil {
			n.Sources[i] = w.source.ref
		}
	}
	for _, p := range r.leaves {
		if p.Status() == tableau.Open && o.Gaps != BlankGaps {
			n.Models[p.leaf] = r.words.Say("branch-open", style.With{"model": r.Model(p.Model())}).String()
		}
	}
	n.Outline = outliner{r.words, n.Models}.branch(shape.Root, "")
	return n
}

// step tells what is done at a node.
func (r pen) step(p *place) view.Step {
	var branches []rich.Text
	for _, child := range p.children {
		var results []rich.Text
		for _, w := range child.added {
			results = append(results, r.text(w))
		}
		branches = append(branches, List(results))
	}
	with := style.With{"rule": r.rule(p.used.Signed), "formula": r.text(p.used)}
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

// outliner writes a tree as nested sentences.
type outliner struct {
	words  style.Words
	models map[int]string
}

// branch tells a node and all below it. Path names the branch, as in 2.1.
func (o outliner) branch(n *view.Node, path string) []view.Sentence {
	var sentences []view.Sentence
	for _, e := range n.Entries {
		text := strings.TrimSpace(e.Text.String() + " " + n.Label.String())
		if e.Line != nil {
			number := strings.TrimSuffix(e.Line.Number.String(), ".")
			text = fmt.Sprintf("%s: %s (%s)", o.words.Plain("line", "n", number), text, e.Line.Reason)
		}
		sentences = append(sentences, view.Sentence{Text: text})
	}
	switch len(n.Children) {
	case 0:
		return append(sentences, view.Sentence{Text: o.end(n)})
	case 1:
		return append(sentences, o.branch(n.Children[0], path)...)
	}
	for i, child := range n.Children {
		name := strings.TrimPrefix(path+"."+strconv.Itoa(i+1), ".")
		sentences = append(sentences, view.Sentence{Text: o.words.Plain("branch", "n", name), Branch: o.branch(child, name)})
	}
	return sentences
}

func (o outliner) end(leaf *view.Node) string {
	switch {
	case leaf.Status == tableau.Closed && leaf.Note != nil:
		return o.words.Plain("branch-closed", "lines", leaf.Note.String())
	case leaf.Status == tableau.Unfinished:
		return o.words["branch-unfinished"]
	case o.models[leaf.Leaf] != "":
		return o.models[leaf.Leaf]
	}
	return o.words.Plain("legend-"+leaf.Status.String(), "mark", leaf.Mark.String())
}
