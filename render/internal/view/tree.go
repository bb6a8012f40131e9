package view

import (
	"tableaux/render/internal/rich"
	"tableaux/tableau"
)

// Tick stands after a formula that has been used.
const Tick = "✓"

// Layout says what a tree's nodes hold, and where its numbers and justifications stand.
type Layout uint8

// The layouts. All but the first are Smullyan trees.
const (
	OfLists Layout = iota
	InRows         // branches share numbered rows, which are justified in the margin
	Beside         // each formula has its number and justification beside it
	Bare           // formulas, ticks and marks alone
)

// Tree is the tree of lists or the Smullyan tree.
type Tree struct {
	Root   *Node
	Layout Layout
}

// Unaligned returns a tree in rows with the same numbers beside its formulas, so that no branch waits for another.
func (t *Tree) Unaligned() *Tree { return &Tree{Root: t.Root, Layout: Beside} }

// Line is the number and the justification of a formula.
type Line struct {
	Number rich.Text
	Reason rich.Text
	Steps  rich.Text // the steps that wrote it, as the other forms number them
}

// Justification returns the reason and then the steps.
func (l *Line) Justification() rich.Text {
	if l.Steps == nil {
		return l.Reason
	}
	return rich.Concat(l.Reason, rich.Words(" "), l.Steps)
}

// Node is one node of a tree.
type Node struct {
	Entries   []Entry
	Row       int       // of its first entry: the line number in a tree in rows, or else the depth
	Label     rich.Text // in a tree of lists, the step and rule
	EndSymbol rich.Text // of a leaf
	Note      rich.Text // under the mark: the lines that clash, or the name of the model
	Model     rich.Text // of an open leaf, unless that would fill a gap
	Path      string    // names its branch, as in 2.1
	Status    tableau.Status
	Born      int   // the step that wrote it; 0 for the root
	Step      int   // the step taken at it; 0 for a leaf
	Uses      int   // the Ref of the formula that this step uses
	Clash     []int // the Refs of the formulas that close a leaf
	Leaf      int   // from 1 at the left; 0 for an inner node
	Leaves    int   // below it
	Size      int   // the nodes of its subtree
	Children  []*Node
}

// Entry is a formula of the Smullyan tree, or a whole list.
type Entry struct {
	Text rich.Text
	Line *Line // nil for a list, and in a bare tree
	Ref  int   // 0 for a list
	Tick int   // the step that first uses it; 0 if none does
}

// Walk visits a node, then its children from left to right.
func (n *Node) Walk(visit func(*Node)) {
	visit(n)
	for _, child := range n.Children {
		child.Walk(visit)
	}
}
