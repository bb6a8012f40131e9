package figure

import (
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
	d := &drawing{placement: t.place(p), small: Small(t.Size)}
	axis := d.numbers - d.extent.left
	if p.Label != "" {
		d.cutEnd(Anchor, p.Label, axis, baseline*d.small, Tag{})
	}
	d.node(d.root, axis)
	if t.Layout == view.InRows {
		d.margins()
	}
	d.figure.W, d.figure.H = d.width(), d.extent.bottom
	return d.figure
}

// drawing is a placement on its way into a figure.
type drawing struct {
	*placement
	figure Figure
	small  float64
}

// baselineAt returns the baseline of a line of the tree that has its top there.
func (d *drawing) baselineAt(top float64) float64 { return top + (baseline-(leading-d.line)/2)*d.Size }

func (d *drawing) margins() {
	reasons := d.width() - d.steps - d.reasons + marginGap*d.Size
	for _, r := range d.rows {
		y, tag := d.baselineAt(r.top), Tag{Born: int32(r.born)}
		d.figure.Write(r.line.Number, d.numbers-marginGap*d.Size-Width(r.line.Number, d.small), y, d.small, tag)
		d.figure.Write(r.line.Reason, reasons, y, d.small, tag)
		d.figure.Write(r.line.Steps, d.width()-d.steps+stepsGap*d.Size, y, d.small, tag)
	}
}

func (d *drawing) cutEnd(kind Kind, label string, x, y float64, tag Tag) {
	tag.Ref = d.Serial
	d.figure.Items = append(d.figure.Items, Item{Kind: kind, X: x - d.pointer/2, Y: y, W: d.pointer, Size: d.small, Text: label, Tag: tag})
}

func (d *drawing) node(s *spot, x float64) {
	for i := range s.Entries {
		d.entry(s, i, x)
	}
	born := Tag{Born: int32(s.Born)}
	switch {
	case s.isCut():
		end := s.bottom + loose.straight*d.Size
		d.edge(x, s.bottom, x, end-0.1*d.Size, born)
		d.cutEnd(Pointer, d.Cuts[s.Node], x, end+0.9*d.small, born)
	case len(s.children) == 0:
		born.Leaf = int32(s.Leaf)
		d.figure.WriteCentred(s.Mark, x, d.baselineAt(s.bottom), d.Size, born)
		d.figure.WriteCentred(s.Note, x, s.bottom+d.line*d.Size+0.85*d.small, d.small, born)
	default:
		d.edges(s, x)
	}
	for _, child := range s.children {
		d.node(child, x+child.offset)
	}
}

// entry writes a formula or a list on the axis, and what hangs beside it.
func (d *drawing) entry(s *spot, index int, x float64) {
	e, born := s.Entries[index], Tag{Born: int32(s.Born)}
	y, end := d.baselineAt(s.tops[index]), x
	for i, line := range s.lines[index] {
		half := Width(line, d.Size) / 2
		if i > 0 {
			y += d.line * d.Size
		} else if d.Layout == view.Beside {
			d.figure.Write(e.Line.Number, x-half-numberGap*d.Size-Width(e.Line.Number, d.small), y, d.small, born)
		}
		d.figure.WriteCentred(line, x, y, d.Size, Tag{Born: born.Born, Ref: int32(e.Ref)})
		end = x + half
	}
	if e.Tick > 0 {
		d.figure.Write(tick, end+tickGap*d.Size, y, d.Size, Tag{Born: int32(e.Tick)})
		end += tickGap*d.Size + Width(tick, d.Size)
	}
	if d.Layout == view.Beside {
		d.figure.Write(e.Line.Justification(), end+reasonGap*d.Size, y, d.small, born)
	}
}

func (d *drawing) edge(x0, y0, x1, y1 float64, tag Tag) {
	d.figure.Items = append(d.figure.Items, Item{Kind: Line, X: x0, Y: y0, W: x1 - x0, H: y1 - y0, Size: 0.05 * d.Size, Tag: tag})
}

// shortestEdge is in ems. A shorter one would look like an accent.
const shortestEdge = 0.5

// edges draws the edges from a node to its children, and their label.
func (d *drawing) edges(s *spot, x float64) {
	tag := Tag{Born: int32(s.Step)}
	below, gap := s.children[0].top(), s.children[0].gap
	if len(s.children) == 1 {
		if below-s.bottom > shortestEdge*d.Size {
			d.edge(x, s.bottom+0.08*d.Size, x, below-0.03*d.Size, tag)
		}
		d.figure.Write(s.Label, x+labelGap*d.Size, below-gap/2+0.3*d.small, d.small, tag)
		return
	}
	top, fork := s.bottom+0.05*d.Size, below-gap+0.05*d.Size
	if fork > top+0.01 {
		d.edge(x, top, x, fork, tag)
	}
	for _, child := range s.children {
		d.edge(x, fork, x+child.offset, below, tag)
	}
	d.figure.WriteCentred(s.Label, x, below-0.28*d.small, d.small, tag)
}
