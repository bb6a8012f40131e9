package figure

import (
	"tableaux/render/internal/rich"
	"tableaux/render/internal/view"
)

// spreads are the further ems between subtrees that a tree takes where it has room, most first.
var spreads = []float64{1.2, 0.6}

// Draw implements Setting. It puts more space between the branches if the width allows.
func (t *Tree) Draw(width float64) Figure {
	for _, spread := range spreads {
		roomy := *t
		roomy.Spread, roomy.whole = spread, nil
		least, _ := roomy.Widths()
		if least <= width {
			return roomy.DrawPiece(t.Whole())
		}
	}
	return t.DrawPiece(t.Whole())
}

// DrawPiece returns the figure of a piece.
func (t *Tree) DrawPiece(p Piece) Figure {
	pl := t.place(p)
	items := 8 * len(pl.rows)
	p.Walk(func(n *view.Node) {
		for _, e := range n.Entries {
			items += len(e.Text) + 3
		}
	})
	f := &Figure{Items: make([]Item, 0, items)}
	axis, small := pl.numbers-pl.extent.left, Small(t.Size)
	if p.Label != "" {
		f.Items = append(f.Items, Item{Kind: Anchor, X: axis - pl.pointer/2, Y: baseline * small, W: pl.pointer, Size: small, Text: p.Label, Tag: Tag{Ref: t.Serial}})
	}
	pl.draw(f, p.Root, axis)
	for _, r := range pl.rows {
		if len(t.Lines) == 0 {
			break
		}
		line, y, tag := t.Lines[r.number-1], r.top+baseline*t.Size, Tag{Born: int32(r.born)}
		f.Write(line.Number, pl.numbers-marginGap*t.Size-Width(line.Number, small), y, small, tag)
		f.Write(line.Reason, axis+pl.extent.right+marginGap*t.Size, y, small, tag)
		f.Write(line.Steps, pl.width()-pl.steps+0.4*t.Size*float64(min(len(line.Steps), 1)), y, small, tag)
	}
	f.W, f.H = pl.width(), pl.extent.bottom
	return *f
}

func (pl *placement) draw(f *Figure, n *view.Node, x float64) {
	size, small := pl.Size, Small(pl.Size)
	centre := func(t rich.Text, y, size float64, tag Tag) { f.Write(t, x-Width(t, size)/2, y, size, tag) }
	born, stepped := Tag{Born: int32(n.Born)}, Tag{Born: int32(n.Step)}
	edge := func(x0, y0, x1, y1 float64) {
		f.Items = append(f.Items, Item{Kind: Line, X: x0, Y: y0, W: x1 - x0, H: y1 - y0, Size: 0.05 * size, Tag: stepped})
	}
	for i, lines := range pl.box(n).lines {
		for j, line := range lines {
			y := pl.row(n.Row+i).top + (float64(j)*leading+baseline)*size
			centre(line, y, size, born)
			if e := n.Entries[i]; e.Tick > 0 && j == len(lines)-1 {
				f.Write(tick, x+Width(line, size)/2+tickGap*size, y, size, Tag{Born: int32(e.Tick)})
			}
		}
	}
	_, bottom := pl.span(n)
	if label, cut := pl.Cuts[n]; cut {
		edge(x, bottom, x, bottom+(straightGap-0.1)*size)
		f.Items = append(f.Items, Item{Kind: Pointer, X: x - pl.pointer/2, Y: bottom + straightGap*size + 0.9*small, W: pl.pointer, Size: small, Text: label, Tag: Tag{Ref: pl.Serial}})
		return
	}
	if len(n.Children) == 0 {
		if born.Leaf = int32(n.Leaf); n.Mark != nil {
			centre(n.Mark, bottom+0.97*size, size, born)
			centre(n.Note, bottom+leading*size+0.85*small, small, born)
		}
		return
	}
	below := *pl.row(n.Children[0].Row)
	fork := below.top - below.gap
	if len(n.Children) == 1 {
		edge(x, bottom+0.08*size, x, below.top-0.03*size)
		f.Write(n.Label, x+labelGap*size, fork+below.gap/2+0.3*small, small, stepped)
	} else {
		if fork > bottom+0.01 {
			edge(x, bottom+0.05*size, x, fork+0.05*size)
		}
		for _, child := range n.Children {
			edge(x, fork+0.05*size, x+pl.offset[child], below.top)
		}
		centre(n.Label, below.top-0.28*small, small, stepped)
	}
	for _, child := range n.Children {
		pl.draw(f, child, x+pl.offset[child])
	}
}
