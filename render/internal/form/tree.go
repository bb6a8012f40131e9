package form

import (
	"strconv"
	"strings"

	"tableaux/render/internal/rich"
	"tableaux/tableau"
)

// Tree is the tree of lists or the Smullyan tree.
type Tree struct {
	Root  *Node
	Lines []Line // of a Smullyan tree, by number-1; nil in a tree of lists
}

// Line is the margin of one numbered line.
type Line struct {
	Number rich.Text
	Reason rich.Text
	Steps  rich.Text // the steps that wrote it, as the other forms number them
}

// Node is one node of a tree.
type Node struct {
	Entries  []Entry
	Row      int       // of its first entry: the line number, or the depth in a tree of lists
	Label    rich.Text // in a tree of lists, the step and rule
	Mark     rich.Text // of a leaf
	Note     rich.Text // under the mark: the lines that clash, or the name of the model
	Status   tableau.Status
	Born     int // the step that wrote it; 0 for the root
	Step     int // the step taken at it; 0 for a leaf
	Uses     int // the Ref of the formula that this step uses
	Leaf     int // from 1 at the left; 0 for an inner node
	Leaves   int // below it
	Size     int // the nodes of its subtree
	Children []*Node
}

// Entry is a formula of the Smullyan tree, or a whole list.
type Entry struct {
	Text rich.Text
	Ref  int // 0 for a list
	Tick int // the step that first uses it; 0 if none does
}

// Walk visits a node, then its children from left to right.
func (n *Node) Walk(visit func(*Node)) {
	visit(n)
	for _, child := range n.Children {
		child.Walk(visit)
	}
}

func (e *Exercise) node(p *place, fill func(*place, *Node)) *Node {
	n := &Node{Mark: e.run.mark(p.Status()), Status: p.Status(), Born: p.born(), Step: p.Step(), Leaf: p.leaf, Leaves: min(p.leaf, 1), Size: 1}
	if p.used != nil {
		n.Uses = p.used.ref
	}
	if name := e.modelNames[p.Node]; name > 0 {
		n.Note = modelName(name).In(rich.Open)
	}
	fill(p, n)
	for _, child := range p.children {
		c := e.node(child, fill)
		n.Children, n.Leaves, n.Size = append(n.Children, c), n.Leaves+c.Leaves, n.Size+c.Size
	}
	return n
}

func (e *Exercise) treeOfLists() *Tree {
	return &Tree{Root: e.node(e.run.root, func(p *place, n *Node) {
		n.Entries, n.Row = []Entry{{Text: enclose("[", e.run.items(p, true), "]")}}, p.depth
		if p.used != nil {
			n.Label = e.run.label(p)
		}
	})}
}

func (e *Exercise) smullyanTree() *Tree {
	r := e.run
	t := &Tree{Lines: make([]Line, len(r.lines))}
	given := rich.Words(e.words["given"]).In(rich.Muted)
	for i, l := range r.lines {
		t.Lines[i] = Line{Number: rich.Of(rich.Word, strconv.Itoa(i+1)+".").In(rich.Muted), Reason: given}
		if l.used != nil {
			t.Lines[i].Reason = r.justification(l.used.Signed, l.used.line)
		}
		if l.used != nil && e.numberSteps && (i == 0 || r.lines[i-1].steps == nil || r.lines[i-1].steps[0] != l.steps[0]) {
			t.Lines[i].Steps = stepNumbers(l.steps...)
		}
	}
	t.Root = e.node(r.root, func(p *place, n *Node) {
		for _, w := range p.added {
			n.Entries = append(n.Entries, Entry{r.text(w), w.ref, w.tick})
		}
		if len(p.added) > 0 {
			n.Row = p.added[0].line
		}
		var lines []string
		for _, line := range p.clashLines() {
			lines = append(lines, strconv.Itoa(line))
		}
		if lines != nil {
			n.Note = rich.Of(rich.Word, strings.Join(lines, ", ")).In(rich.Closed)
		}
	})
	return t
}
