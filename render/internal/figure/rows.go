package figure

import (
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
)

// Rows sets a list of lists or a calculation.
type Rows struct {
	*form.Rows
	Size float64
}

// RowGap is the space between two rows, in ems.
const RowGap = 0.42

// hang is the indent of a row's further lines, in ems.
const hang = 1

var equals = rich.Of(rich.Symbol, "=")

// Margin returns the width of the column of labels.
func (r Rows) Margin() (w float64) {
	for _, row := range r.Rows.Rows {
		w = max(w, Width(row.Label, Small(r.Size)))
	}
	if r.Equations {
		w = max(w, r.Size)
	}
	if w > 0 {
		w += 0.8 * r.Size
	}
	return w
}

// Natural returns the width at which no row wraps, and the width at which no formula does.
func (r Rows) Natural() (whole, formula float64) {
	for _, row := range r.Rows.Rows {
		x, from := 0.0, 0.0
		for i := range row.Text {
			x += advance(&row.Text[i], r.Size)
			if formula = max(formula, x-from); row.Text[i].Break > 0 && row.Text[i].Break < rich.InFormula {
				from = x
			}
		}
		whole = max(whole, x)
	}
	margin := r.Margin() + hang*r.Size
	return margin + whole*r.Size, margin + formula*r.Size
}

// Each returns a figure for each row.
func (r Rows) Each(width float64) []Figure {
	margin, small := r.Margin(), Small(r.Size)
	figures := make([]Figure, len(r.Rows.Rows))
	for i, row := range r.Rows.Rows {
		f, y, label := &figures[i], baseline*r.Size, Tag{Born: int32(row.LabelBorn)}
		if middle := (margin - 0.8*r.Size) / 2; !r.Equations {
			f.Write(row.Label, 0, y, small, label)
		} else if i > 0 {
			y = 1.04*small + ascent*r.Size
			f.Write(row.Label, middle-Width(row.Label, small)/2, 0.8*small, small, label)
			f.Write(equals, middle-Width(equals, r.Size)/2, y, r.Size, label)
		}
		room := width - margin - hang*r.Size
		for j, line := range Wrap(row.Text, r.Size, room, room) {
			f.Write(line, margin+float64(min(j, 1))*hang*r.Size, y+float64(j)*1.4*r.Size, r.Size, Tag{Born: int32(row.Born)})
		}
	}
	return figures
}

// Draw returns all rows as one figure.
func (r Rows) Draw(width float64) (f Figure) {
	for _, row := range r.Each(width) {
		f.Below(row, RowGap*r.Size)
	}
	return f
}
