package figure

import (
	"slices"

	"tableaux/render/internal/view"
)

// mostNodes is more than a page holds, so a larger subtree is not even measured.
const mostNodes = 400

// Fits reports whether a piece is at most w wide and h high.
func (t *Tree) Fits(p Piece, w, h float64) bool {
	count := 0
	p.Walk(func(*view.Node) { count++ })
	if count > mostNodes {
		return false
	}
	width, height := t.Measure(p)
	return width <= w && height <= h
}

// Labels hands out A, B, …, Z, AA, AB, ….
type Labels struct{ used int }

// Next returns a new label.
func (l *Labels) Next() (label string) {
	l.used++
	for n := l.used; n > 0; n = (n - 1) / 26 {
		label = string(rune('A'+(n-1)%26)) + label
	}
	return label
}

// stubLines is the most lines that a stub has. A stub is a piece that is too small to be worth a cut.
const stubLines = 3

// IsStub reports whether the longest branch of a piece has only a few lines.
func (p Piece) IsStub() bool { return p.linesFrom(p.Root, stubLines+1) <= stubLines }

// linesFrom counts the lines of the longest branch from a node. It stops counting soon after it has reached enough.
func (p Piece) linesFrom(n *view.Node, enough int) int {
	below := 0
	for _, child := range p.Children(n) {
		if len(n.Entries)+below < enough {
			below = max(below, p.linesFrom(child, enough-len(n.Entries)))
		}
	}
	return len(n.Entries) + below
}

// cutter cuts one piece.
type cutter struct {
	*Tree
	Piece
	w, h, page float64
}

// Cut returns as much of a subtree as fits in w by h, and the subtrees that continue it, left to right.
// It always takes the first step, so that cutting comes to an end. A subtree that would fit on a page of
// w by page is kept whole.
func (t *Tree) Cut(p Piece, w, h, page float64, labels *Labels) (head Piece, rest []Piece) {
	p.Cuts = map[*view.Node]string{}
	if t.Fits(p, w, h) {
		return p, nil
	}
	c := cutter{t, p, w, h, page}
	for queue := c.open(p.Root); len(queue) > 0; {
		// The largest first: what is left over is then cut into few and small pieces.
		n := slices.MaxFunc(queue, func(a, b *view.Node) int { return a.Size - b.Size })
		queue = slices.DeleteFunc(queue, func(other *view.Node) bool { return other == n })
		queue = append(queue, c.grow(n)...)
	}
	if t.NoStubs {
		c.liftStubs(p.Root)
	}
	p.Walk(func(n *view.Node) {
		if c.isCut(n) {
			p.Cuts[n] = labels.Next()
			rest = append(rest, Piece{Root: n, Label: p.Cuts[n]})
		}
	})
	return p, rest
}

func (c cutter) isCut(n *view.Node) bool {
	_, cut := c.Cuts[n]
	return cut
}

func (c cutter) fits() bool { return c.Fits(c.Piece, c.w, c.h) }

func (c cutter) fitsPage(n *view.Node) bool {
	return n.Size <= mostNodes && c.Fits(Piece{Root: n, Label: "A"}, c.w, c.page)
}

// open adds a node's children to the piece, and cuts the tree under each that has children of its own. It returns
// those.
func (c cutter) open(n *view.Node) (cut []*view.Node) {
	delete(c.Cuts, n)
	for _, child := range n.Children {
		if len(child.Children) > 0 {
			c.Cuts[child] = ""
			cut = append(cut, child)
		}
	}
	return cut
}

// grow extends the piece under a cut node by the whole subtree if that fits, or else by one step if that fits. It
// returns the nodes at which the tree is now cut.
func (c cutter) grow(n *view.Node) []*view.Node {
	delete(c.Cuts, n)
	if n.Size <= mostNodes && c.fits() {
		return nil
	}
	c.Cuts[n] = ""
	mustGrow := c.NoStubs && c.IsStub()
	if !mustGrow && c.fitsPage(n) && (len(n.Children) > 1 || len(c.Cuts) > 1) {
		return nil
	}
	cut := c.open(n)
	if c.fits() {
		return cut
	}
	for _, child := range cut {
		delete(c.Cuts, child)
	}
	c.Cuts[n] = ""
	return nil
}

// liftStubs moves each cut that would leave a stub up to the parent, if one page holds the parent's whole subtree.
func (c cutter) liftStubs(n *view.Node) (leavesStub bool) {
	if c.isCut(n) {
		return Piece{Root: n}.IsStub()
	}
	for _, child := range n.Children {
		leavesStub = c.liftStubs(child) || leavesStub
	}
	if !leavesStub || n == c.Root || !c.fitsPage(n) {
		return false
	}
	c.Cuts[n] = "" // the cuts under it no longer count
	if c.IsStub() || !c.fits() {
		delete(c.Cuts, n)
		return false
	}
	return Piece{Root: n}.IsStub()
}

// Pieces cuts the whole tree for pages of w by h.
func (t *Tree) Pieces(w, h float64) (pieces []Piece) {
	var labels Labels
	for queue := []Piece{t.Whole()}; len(queue) > 0; {
		head, rest := t.Cut(queue[0], w, h, h, &labels)
		pieces = append(pieces, head)
		queue = append(queue[1:], rest...)
	}
	return pieces
}
