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
	if p.Walk(func(*view.Node) { count++ }); count > mostNodes {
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

// Cut returns as much of a subtree as fits in w by h, and the subtrees that continue it, left to right.
// It always takes the first step, so that cutting comes to an end. A subtree that would fit on a page of
// w by page is kept whole.
func (t *Tree) Cut(p Piece, w, h, page float64, labels *Labels) (head Piece, rest []Piece) {
	p.Cuts = map[*view.Node]string{}
	if t.Fits(p, w, h) {
		return p, nil
	}
	// open takes a node's step and cuts its children.
	open := func(n *view.Node) (cut []*view.Node) {
		delete(p.Cuts, n)
		for _, child := range n.Children {
			if len(child.Children) > 0 {
				p.Cuts[child], cut = "", append(cut, child)
			}
		}
		return cut
	}
	for queue := open(p.Root); len(queue) > 0; {
		// The largest first: what is left over is then cut into few and small pieces.
		n := slices.MaxFunc(queue, func(a, b *view.Node) int { return a.Size - b.Size })
		queue = slices.DeleteFunc(queue, func(other *view.Node) bool { return other == n })
		if delete(p.Cuts, n); n.Size <= mostNodes && t.Fits(p, w, h) {
			continue
		}
		p.Cuts[n] = ""
		if n.Size <= mostNodes && t.Fits(Piece{Root: n, Label: "A"}, w, page) && (len(n.Children) > 1 || len(p.Cuts) > 1) {
			continue
		}
		if cut := open(n); t.Fits(p, w, h) {
			queue = append(queue, cut...)
		} else {
			for _, child := range cut {
				delete(p.Cuts, child)
			}
			p.Cuts[n] = ""
		}
	}
	p.Walk(func(n *view.Node) {
		if _, cut := p.Cuts[n]; cut {
			p.Cuts[n] = labels.Next()
			rest = append(rest, Piece{Root: n, Label: p.Cuts[n]})
		}
	})
	return p, rest
}

// Pieces cuts the whole tree for pages of w by h.
func (t *Tree) Pieces(w, h float64) (pieces []Piece) {
	var labels Labels
	for queue := []Piece{t.Whole()}; len(queue) > 0; {
		head, rest := t.Cut(queue[0], w, h, h, &labels)
		pieces, queue = append(pieces, head), append(queue[1:], rest...)
	}
	return pieces
}
