package slide

import (
	"maps"
	"slices"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/view"
)

// carriedLines is how many lines are kept free above a piece, for the formulas of earlier pieces that it uses.
const carriedLines = 1.5

// OfPieces returns a slide without text for each piece of a tree. Over a piece stand the formulas of
// earlier ones that it uses or closes on, in lines of at most the width.
func OfPieces(t *figure.Tree, pieces []figure.Piece, width float64) []*Slide {
	entries := map[int]view.Entry{}
	t.Root.Walk(func(n *view.Node) {
		for _, e := range n.Entries {
			entries[e.Ref] = e
		}
	})
	var slides []*Slide
	for _, p := range pieces {
		s := &Slide{Label: p.Label}
		p.Walk(func(n *view.Node) {
			if len(p.Children(n)) > 0 {
				s.Steps = append(s.Steps, Step{Number: n.Step, Uses: n.Uses})
			}
		})
		slices.SortFunc(s.Steps, func(a, b Step) int { return a.Number - b.Number })
		var above []view.Entry
		for _, ref := range carried(t, p) {
			above = append(above, entries[ref])
		}
		head, tree := band(t, above, width), t.DrawPiece(p)
		s.Body.Put(head, max(tree.W-head.W, 0)/2, 0)
		s.Body.Put(tree, max(head.W-tree.W, 0)/2, head.H)
		slides = append(slides, s)
	}
	return slides
}

// carried returns the Refs of the formulas that a piece uses or closes on, but that stand in an earlier piece. A tree
// of lists has none, since each node repeats its whole list.
func carried(t *figure.Tree, p figure.Piece) []int {
	if t.Layout == view.OfLists {
		return nil
	}
	needed := map[int]bool{}
	p.Walk(func(n *view.Node) {
		for _, ref := range n.Clash {
			needed[ref] = true
		}
		if len(p.Children(n)) > 0 {
			needed[n.Uses] = true
		}
	})
	p.Walk(func(n *view.Node) {
		for _, e := range n.Entries {
			delete(needed, e.Ref)
		}
	})
	return slices.Sorted(maps.Keys(needed))
}

// band sets formulas side by side with their line numbers, and draws a rule under them.
func band(t *figure.Tree, entries []view.Entry, width float64) figure.Figure {
	const apart, afterNumber = 1.2, 0.3 // ems
	if entries == nil {
		return figure.Figure{}
	}
	small := figure.Small(t.Size)
	var f figure.Figure
	y := figure.Baseline(t.Size)
	f.Write(rich.Words(t.Words["from-above"]).In(rich.Muted), 0, y, small, figure.Tag{})
	x := f.W + apart*t.Size/2
	for _, e := range entries {
		var number rich.Text
		if e.Line != nil {
			number = e.Line.Number
		}
		indent := figure.Width(number, small) + afterNumber*t.Size
		for _, line := range figure.Wrap(e.Text, t.Size, width-indent, width-indent) {
			needed := indent + figure.Width(line, t.Size)
			if x+needed > width {
				x = 0
				y += figure.LineHeight(t.Size)
			}
			f.Write(number, x, y, small, figure.Tag{})
			f.Write(line, x+indent, y, t.Size, figure.Tag{Ref: int32(e.Ref)})
			x += needed + apart*t.Size
			number = nil
		}
	}
	f.Rule(0, f.H, f.W, rich.Rule)
	f.H += (carriedLines - 1) * figure.LineHeight(t.Size) / 2
	return f.In(&figure.Element{Role: figure.P})
}

// OfRows returns slides without text for a list of lists or a calculation. Each but the first begins with
// the last row of the one before, which its first step uses.
func OfRows(rows *view.Rows, size, w, h float64) []*Slide {
	sized := figure.NewRows(rows, size)
	gap := figure.RowGap * size
	var labels figure.Labels
	slides := []*Slide{{Body: sized.DrawRow(0, w)}}
	held := 1
	for i := 1; i < len(rows.Rows); i++ {
		s := slides[len(slides)-1]
		if held > 1 && s.Body.H+gap+sized.RowHeight(i, w) > h {
			s = &Slide{Label: labels.Next(), Body: sized.DrawRow(i-1, w)}
			slides = append(slides, s)
			held = 1
		}
		s.Body.Below(sized.DrawRow(i, w), gap)
		held++
		if rows.Rows[i].Born > rows.Rows[i-1].Born {
			s.Steps = append(s.Steps, Step{Number: rows.Rows[i].Born})
		}
	}
	for _, s := range slides {
		s.Body = s.Body.In(&figure.Element{Role: figure.L})
	}
	return slides
}
