package view

import (
	"tableaux/render/internal/rich"
	"tableaux/tableau"
)

// Tick stands after a formula that has been used.
const Tick = "✓"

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
