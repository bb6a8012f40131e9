package form

import (
	"strconv"
	"strings"

	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/render/internal/view"
	"tableaux/tableau"
	"tableaux/tableau/mark"
)

// FaultLabel stands where the n-th fault of a question is, and before its sentence.
func FaultLabel(n int) rich.Text {
	return rich.Of(rich.Word, "["+strconv.Itoa(n)+"]").With(rich.Bold).In(rich.Closed)
}

// copyist makes a view of a student's tree, without correcting it.
type copyist struct {
	Notation
	words  style.Words
	atLine map[*mark.Line]rich.Text // the marks of the faults
	atEnd  map[*mark.Branch]rich.Text
}

// StudentTree returns a student's own tree, with a FaultMark at each of the faults that stand in it.
func (n Notation) StudentTree(tree mark.Tree, faults []mark.Fault, words style.Words) *view.Tree {
	c := copyist{n, words, map[*mark.Line]rich.Text{}, map[*mark.Branch]rich.Text{}}
	for i, f := range faults {
		if f.Line != nil {
			c.atLine[f.Line] = FaultLabel(i + 1)
		} else {
			c.atEnd[f.Branch] = FaultLabel(i + 1)
		}
	}
	return &view.Tree{Root: c.node(tree.Branch, tree.Given, ""), Layout: view.Beside}
}

func (c copyist) node(b *mark.Branch, given int, path string) *view.Node {
	n := &view.Node{Status: b.End, EndSymbol: c.EndSymbol(b.End), Path: path, Size: 1}
	for i, l := range b.Lines {
		n.Entries = append(n.Entries, c.entry(l, i < given))
	}
	var cites []string
	for _, line := range b.Cites {
		cites = append(cites, strconv.Itoa(line))
	}
	if cites != nil {
		n.Note = rich.Of(rich.Word, strings.Join(cites, ", ")).In(rich.Closed)
	}
	fault := c.atEnd[b]
	switch {
	case fault != nil && b.End == tableau.Inner:
		n.Entries = append(n.Entries, view.Entry{Text: fault})
	case fault != nil && n.Note != nil:
		n.Note = rich.Concat(n.Note, space, fault)
	case fault != nil:
		n.Note = fault
	}
	c.grow(n, b.Branches)
	return n
}

// grow gives a node its children. A tree is drawn with two at most, so any further ones share the second.
func (c copyist) grow(n *view.Node, branches []*mark.Branch) {
	if n.Entries == nil {
		n.Entries = []view.Entry{{}}
	}
	for i, b := range branches[:min(len(branches), 2)] {
		path := view.BranchPath(n.Path, i, len(branches))
		child := &view.Node{Path: path, Size: 1}
		if i == 1 && len(branches) > 2 {
			c.grow(child, branches[1:])
		} else {
			child = c.node(b, 0, path)
		}
		n.Children = append(n.Children, child)
		n.Leaves += child.Leaves
		n.Size += child.Size
	}
	n.Leaves = max(n.Leaves, 1)
}

func (c copyist) entry(l *mark.Line, given bool) view.Entry {
	e := view.Entry{Text: c.Entry(l.Signed), Line: &view.Line{Number: lineNumber(l.Number)}}
	switch {
	case l.By != 0:
		e.Line.Reason = c.words.Say("by-line", style.With{"n": rich.Number(max(l.By, 0))}).In(rich.Muted)
	case given:
		e.Line.Reason = rich.Words(c.words["given"]).In(rich.Muted)
	}
	if c.atLine[l] != nil {
		e.Text = e.Text.In(rich.Closed)
		e.Line.Steps = c.atLine[l]
	}
	return e
}
