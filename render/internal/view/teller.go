package view

import (
	"strconv"
	"strings"

	"tableaux/render/internal/style"
	"tableaux/tableau"
)

// Sentence is a line of a tableau, the end of a branch, or the name of a branch with all that is on it.
type Sentence struct {
	Text   string
	Branch []Sentence
}

// BranchPath returns the Path of the child with an index, among so many, of a node with a Path.
func BranchPath(parent string, index, children int) string {
	if children == 1 {
		return parent
	}
	return strings.TrimPrefix(parent+"."+strconv.Itoa(index+1), ".")
}

// Teller describes a tree in words, for a screen reader.
type Teller struct{ Words style.Words }

// Entry describes a formula or a list of a node.
func (t Teller) Entry(n *Node, e Entry) string {
	text := strings.TrimSpace(e.Text.String() + " " + n.Label.String())
	if e.Line == nil {
		return text
	}
	line := t.Words.Plain("line", "n", strings.TrimSuffix(e.Line.Number.String(), "."))
	if e.Line.Reason == nil {
		return line + ": " + text
	}
	return line + ": " + text + " (" + e.Line.Reason.String() + ")"
}

// Branch names the branch that a node is on.
func (t Teller) Branch(n *Node) string { return t.Words.Plain("branch", "n", n.Path) }

// End describes the end of a branch.
func (t Teller) End(leaf *Node) string {
	switch {
	case leaf.Status == tableau.Closed && leaf.Note != nil:
		return t.Words.Plain("branch-closed", "lines", leaf.Note.String())
	case leaf.Status == tableau.Unfinished:
		return t.Words["branch-unfinished"]
	case leaf.Model != nil:
		return t.Words.Plain("branch-open", "model", leaf.Model.String())
	}
	return t.Words.Plain("legend-"+leaf.Status.String(), "mark", leaf.EndSymbol.String())
}

// Outline describes a node and everything below it.
func (t Teller) Outline(n *Node) []Sentence {
	var sentences []Sentence
	for _, e := range n.Entries {
		sentences = append(sentences, Sentence{Text: t.Entry(n, e)})
	}
	switch len(n.Children) {
	case 0:
		return append(sentences, Sentence{Text: t.End(n)})
	case 1:
		return append(sentences, t.Outline(n.Children[0])...)
	}
	for _, child := range n.Children {
		sentences = append(sentences, Sentence{Text: t.Branch(child), Branch: t.Outline(child)})
	}
	return sentences
}
