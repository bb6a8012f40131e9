package form

import (
	"fmt"
	"strconv"
	"strings"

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
		text := r.words.Say("step-uses", style.With{"rule": r.rule(p.used.Signed), "formula": r.text(p.used)})
		n.Steps = append(n.Steps, view.Step{Uses: p.used.ref, Text: text})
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
	n.Outline = outliner{shape, r.words, n.Models}.branch(shape.Root, "")
	return n
}

// outliner writes a tree as nested sentences.
type outliner struct {
	*view.Tree
	words  style.Words
	models map[int]string
}

// branch tells a node and all below it. Path names the branch, as in 2.1.
func (o outliner) branch(n *view.Node, path string) []view.Sentence {
	var sentences []view.Sentence
	for i, e := range n.Entries {
		text := e.Text.String() + " " + n.Label.String()
		if o.Lines != nil {
			text = fmt.Sprintf("%s: %s (%s)", o.words.Plain("line", "n", strconv.Itoa(n.Row+i)), e.Text, o.Lines[n.Row+i-1].Reason)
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
