package form

import (
	"strconv"
	"strings"

	"tableaux/render/internal/rich"
	"tableaux/render/internal/view"
)

func (r pen) node(p *place, fill func(*place, *view.Node)) *view.Node {
	n := &view.Node{Mark: r.Mark(p.Status()), Status: p.Status(), Born: p.born(), Step: p.Step(), Leaf: p.leaf, Leaves: min(p.leaf, 1), Size: 1}
	if p.used != nil {
		n.Uses = p.used.ref
	}
	if r.names[p.Node] > 0 {
		n.Note = ModelName(r.names[p.Node]).In(rich.Open)
	}
	fill(p, n)
	for _, child := range p.children {
		below := r.node(child, fill)
		n.Children = append(n.Children, below)
		n.Leaves += below.Leaves
		n.Size += below.Size
	}
	return n
}

func (r pen) treeOfLists() view.Shape {
	return &view.Tree{Root: r.node(r.root, func(p *place, n *view.Node) {
		n.Entries = []view.Entry{{Text: enclose("[", r.items(p, true), "]")}}
		n.Row = p.depth
		if p.used != nil {
			n.Label = r.label(p)
		}
	})}
}

func (r pen) smullyanTree() view.Shape {
	margins := r.margins()
	root := r.node(r.root, func(p *place, n *view.Node) {
		for _, w := range p.added {
			n.Entries = append(n.Entries, view.Entry{Text: r.text(w), Line: &margins[w.line-1], Ref: w.ref, Tick: w.tick})
		}
		if len(p.added) > 0 {
			n.Row = p.added[0].line
		}
		var lines []string
		for _, w := range p.clash() {
			n.Clash = append(n.Clash, w.ref)
			lines = append(lines, strconv.Itoa(w.line))
		}
		if lines != nil {
			n.Note = rich.Of(rich.Word, strings.Join(lines, ", ")).In(rich.Closed)
		}
	})
	return &view.Tree{Root: root, Layout: view.InRows}
}

func (r pen) margins() []view.Line {
	margins := make([]view.Line, len(r.lines))
	given := rich.Words(r.words["given"]).In(rich.Muted)
	lastStep := 0
	for i, l := range r.lines {
		margins[i] = view.Line{Number: rich.Of(rich.Word, strconv.Itoa(i+1)+".").In(rich.Muted), Reason: given}
		if l.used == nil {
			continue
		}
		margins[i].Reason = r.justification(l.used.Signed, l.used.line)
		if r.numberSteps && l.steps[0] != lastStep {
			margins[i].Steps = StepNumbers(l.steps...)
		}
		lastStep = l.steps[0]
	}
	return margins
}
