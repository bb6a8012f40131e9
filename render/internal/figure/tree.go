package figure

import (
	"math"
	"slices"

	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/render/internal/view"
)

// Tree lays out a tree, or pieces of it, in one size of type.
type Tree struct {
	*view.Tree
	Size      float64
	ListWidth float64 // a list wraps at this many ems for each leaf below it
	MaxWidth  float64 // a formula wraps only past this
	Spread    float64 // more ems between subtrees, where there is room
	// Bands keeps subtrees out of one another's columns, as LaTeX's forest is told to.
	Bands bool

	Words  style.Words // for the labels where it is cut
	Serial int32       // tells its cuts from those of other trees

	boxes map[*view.Node]*box
	whole *placement
}

// pointerWidth is the room for the label that stands where the tree is cut.
func (t *Tree) pointerWidth() float64 {
	width := 0.0
	for _, key := range []string{"continued-at", "continued-from"} {
		longest := rich.Of(rich.Word, t.Words.Plain(key, "label", "WW", "page", "888"))
		width = max(width, Width(longest.With(rich.Bold), Small(t.Size)))
	}
	return width
}

// Widths implements Setting.
func (t *Tree) Widths() (least, most float64) {
	width, _ := t.Measure(t.Whole())
	return width, width
}

// Height implements Setting.
func (t *Tree) Height(float64) float64 {
	_, height := t.Measure(t.Whole())
	return height
}

// Piece is a subtree, which may be cut short.
type Piece struct {
	Root  *view.Node
	Label string                // "" for the piece that has the tree's root
	Cuts  map[*view.Node]string // the nodes that are continued, with their pieces' labels
}

// Whole returns the tree as one piece.
func (t *Tree) Whole() Piece { return Piece{Root: t.Root} }

// Children returns a node's children in the piece.
func (p Piece) Children(n *view.Node) []*view.Node {
	if _, cut := p.Cuts[n]; cut {
		return nil
	}
	return n.Children
}

// Walk visits the piece's nodes, parents first.
func (p Piece) Walk(visit func(*view.Node)) {
	visit(p.Root)
	for _, child := range p.Children(p.Root) {
		Piece{Root: child, Cuts: p.Cuts}.Walk(visit)
	}
}

// box is a node's text, broken and measured.
type box struct {
	lines       [][]rich.Text // by entry
	left, right float64       // from the node's axis; ticks hang out to the right
}

var tick = rich.Of(rich.Mark, view.Tick)

const tickGap = 0.25

// Broken returns the lines of each entry of a node.
func (t *Tree) Broken(n *view.Node) [][]rich.Text { return t.box(n).lines }

func (t *Tree) box(n *view.Node) *box {
	if b := t.boxes[n]; b != nil {
		return b
	}
	b, hard := &box{}, t.MaxWidth
	if n.Leaves == t.Root.Leaves { // above the first fork nothing stands beside it
		hard *= 2
	}
	for _, e := range n.Entries {
		const mostLines = 6 // a long list grows wider rather than taller
		soft := max(t.ListWidth*t.Size*float64(max(n.Leaves, 1)), Width(e.Text, t.Size)/mostLines)
		lines := Wrap(e.Text, t.Size, soft, hard)
		for _, line := range lines {
			half := Width(line, t.Size) / 2
			b.left, b.right = max(b.left, half), max(b.right, half)
			if e.Tick > 0 {
				b.right = max(b.right, half+tickGap*t.Size+Width(tick, t.Size))
			}
		}
		b.lines = append(b.lines, lines)
	}
	if t.boxes == nil {
		t.boxes = map[*view.Node]*box{}
	}
	t.boxes[n] = b
	return b
}

// row is a numbered line, or a level of a tree of lists.
type row struct {
	number           int
	gap, top, height float64 // the gap above it holds edges
	born             int
}

// rect is room that a subtree takes, measured from its root's axis.
type rect struct{ left, top, right, bottom float64 }

// placement is a piece with its rows and nodes placed.
type placement struct {
	*Tree
	Piece
	rows    []row
	offset  map[*view.Node]float64 // of a node's axis from its parent's
	extent  rect
	pointer float64 // the width of a label where it is cut
	// The widths of the margins of a Smullyan tree, with the space that parts them from it.
	numbers, reasons, steps float64
}

// Gaps between rows and between subtrees, in ems.
const (
	straightGap     = 0.6
	forkGap         = 1.2
	labelledForkGap = 2.1
	siblingGap      = 1.15
	marginGap       = 1.4
)

func (t *Tree) place(p Piece) *placement {
	isWhole := p.Root == t.Root && len(p.Cuts) == 0 && p.Label == ""
	if isWhole && t.whole != nil {
		return t.whole
	}
	pl := &placement{Tree: t, Piece: p, offset: map[*view.Node]float64{}}
	if isWhole {
		pl.Cuts = nil
		t.whole = pl
	} else {
		pl.pointer = t.pointerWidth()
	}
	pl.placeRows()
	for _, r := range pl.contour(p.Root) {
		pl.extent = rect{min(pl.extent.left, r.left), 0, max(pl.extent.right, r.right), max(pl.extent.bottom, r.bottom)}
	}
	if len(t.Lines) == 0 {
		return pl
	}
	small := Small(t.Size)
	for _, r := range pl.rows {
		line := t.Lines[r.number-1]
		pl.numbers = max(pl.numbers, Width(line.Number, small)+marginGap*t.Size)
		pl.reasons = max(pl.reasons, Width(line.Reason, small)+marginGap*t.Size)
		if line.Steps != nil {
			pl.steps = max(pl.steps, Width(line.Steps, small)+0.4*t.Size)
		}
	}
	return pl
}

func (pl *placement) width() float64 {
	return pl.numbers + pl.extent.right - pl.extent.left + pl.reasons + pl.steps
}

// Measure returns the size that DrawPiece would give a piece.
func (t *Tree) Measure(p Piece) (w, h float64) {
	pl := t.place(p)
	return pl.width(), pl.extent.bottom
}

func (pl *placement) find(number int) (index int, found bool) {
	return slices.BinarySearchFunc(pl.rows, number, func(r row, n int) int { return r.number - n })
}

func (pl *placement) row(number int) *row {
	i, found := pl.find(number)
	if !found {
		pl.rows = slices.Insert(pl.rows, i, row{number: number, born: math.MaxInt})
	}
	return &pl.rows[i]
}

// placeRows stacks the rows that the piece uses, and leaves out all others.
func (pl *placement) placeRows() {
	pl.Walk(func(n *view.Node) {
		for i, lines := range pl.box(n).lines {
			r := pl.row(n.Row + i)
			r.height, r.born = max(r.height, float64(len(lines))*leading*pl.Size), min(r.born, n.Born)
		}
		if children := pl.Children(n); len(children) > 0 {
			gap := straightGap
			switch {
			case n.Label != nil && len(children) > 1:
				gap = labelledForkGap
			case n.Label != nil || len(children) > 1:
				gap = forkGap
			}
			r := pl.row(children[0].Row)
			r.gap = max(r.gap, gap*pl.Size)
		}
	})
	y := 0.0
	if pl.Label != "" {
		y = pl.noteHeight() + 0.3*pl.Size
	}
	for i := range pl.rows {
		r := &pl.rows[i]
		r.top = y + r.gap
		y = r.top + r.height
	}
}

func (pl *placement) noteHeight() float64 { return 1.2 * Small(pl.Size) }

// span returns where a node's text begins and ends.
func (pl *placement) span(n *view.Node) (top, bottom float64) {
	lines := pl.box(n).lines
	if len(lines) == 0 {
		return 0, 0
	}
	last := len(lines) - 1
	return pl.row(n.Row).top, pl.row(n.Row+last).top + float64(len(lines[last]))*leading*pl.Size
}

// contour places a node's subtrees as close as they go, and returns the room that it all takes.
func (pl *placement) contour(n *view.Node) []rect {
	b, small := pl.box(n), Small(pl.Size)
	top, bottom := pl.span(n)
	own := []rect{{-b.left, top, b.right, bottom}}
	centred := func(width, top, height float64) { own = append(own, rect{-width / 2, top, width / 2, top + height}) }
	if n == pl.Root && pl.Label != "" {
		centred(pl.pointer, 0, top)
	}
	children := pl.Children(n)
	switch {
	case len(children) < len(n.Children):
		centred(pl.pointer, bottom, straightGap*pl.Size+pl.noteHeight())
		return own
	case len(children) == 0:
		if n.Mark != nil {
			centred(pl.Size, bottom, leading*pl.Size)
		}
		if n.Note != nil {
			centred(Width(n.Note, small), bottom+leading*pl.Size, pl.noteHeight())
		}
		return own
	}
	below := *pl.row(children[0].Row)
	label := Width(n.Label, small)
	rects := pl.contour(children[0])
	if len(children) == 1 {
		if label > 0 {
			own = append(own, rect{0, below.top - below.gap, labelGap*pl.Size + label, below.top})
		}
		return append(append(rects, own...), rect{0, bottom, 0, below.top})
	}
	right := pl.contour(children[1])
	apart := max(2.4*pl.Size, 2.1*label+pl.Size) // the label stands between the two edges
	for _, a := range rects {
		for _, b := range right {
			if pl.Bands || a.top < b.bottom+0.4*pl.Size && b.top < a.bottom+0.4*pl.Size {
				apart = max(apart, a.right-b.left+(siblingGap+pl.Spread)*pl.Size)
			}
		}
	}
	pl.offset[children[0]], pl.offset[children[1]] = -apart/2, apart/2
	split := len(rects)
	rects = append(rects, right...)
	for i := range rects {
		shift := math.Copysign(apart/2, float64(i-split))
		rects[i].left += shift
		rects[i].right += shift
	}
	return append(append(rects, own...), rect{0, bottom, 0, below.top - below.gap}, rect{-apart / 2, below.top - below.gap, apart / 2, below.top})
}

// labelGap parts a label from its edge, in ems.
const labelGap = 0.35
