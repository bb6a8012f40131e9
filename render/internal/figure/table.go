package figure

import (
	"slices"

	"tableaux/render/internal/rich"
	"tableaux/render/internal/view"
)

// Table sets a truth table, or some of its columns and rows.
type Table struct {
	*view.Table
	Size     float64
	From, To int // its rows
}

// Lengths in ems.
const (
	cellPadding  = 0.5  // on each side of a letter's column, and of a formula
	valuePadding = 0.12 // on each side of a value under a connective
	headHeight   = 1.6
	arrowWidth   = 1.5
	gridRow      = 1.7 // leaves room for handwriting
)

var arrow = rich.Of(rich.Indicator, view.Arrow).In(rich.Accent)

// NewTable sets a whole table in one size.
func NewTable(t *view.Table, size float64) Table { return Table{t, size, 0, len(t.Answering)} }

// columnWidth leaves out the padding around a formula.
func (t Table) columnWidth(c view.Column) float64 {
	width := Width(c.Head, t.Size)
	if c.Truth == nil && !c.Blank {
		return width
	}
	value := max(Width(t.Values[0], t.Size), Width(t.Values[1], t.Size))
	if c.Blank {
		value = Width(view.Blank, t.Size)
	}
	return max(width, value+2*valuePadding*t.Size)
}

// rowHeight is in ems.
func (t Table) rowHeight() float64 {
	if t.IsGrid {
		return gridRow
	}
	return leading
}

// edges returns where each column begins, and then where the last one ends.
func (t Table) edges() []float64 {
	edges := make([]float64, 0, len(t.Columns)+1)
	x := cellPadding * t.Size
	for i, c := range t.Columns {
		if i > 0 && (i <= t.Letters || c.Begins) {
			x += 2 * cellPadding * t.Size
		}
		edges = append(edges, x)
		x += t.columnWidth(c)
	}
	return append(edges, x+cellPadding*t.Size)
}

// Widths implements Sized.
func (t Table) Widths() (least, most float64) {
	width := t.edges()[len(t.Columns)] + arrowWidth*t.Size
	return width, width
}

// Height implements Sized.
func (t Table) Height(float64) float64 {
	return (headHeight + float64(t.To-t.From)*t.rowHeight()) * t.Size
}

// Draw implements Sized.
func (t Table) Draw(float64) Figure {
	edges := t.edges()
	right := edges[len(t.Columns)]
	f := Figure{H: t.Height(0)}
	f.W, _ = t.Widths()
	for i, c := range t.Columns {
		if i > 0 && (i == t.Letters || c.Begins) {
			f.Items = append(f.Items, Item{Kind: Line, X: edges[i] - cellPadding*t.Size, H: f.H, Size: hairline, Tone: rich.Rule})
		}
	}
	f.Rule(0, (headHeight+leading)/2*t.Size, right, rich.Ink)
	table := &Element{Role: TableRole}
	t.drawRow(&f, edges, headRow, 0, table.Child(TR))
	for row := t.From; row < t.To; row++ {
		top := (headHeight + float64(row-t.From+1)*t.rowHeight() - leading) * t.Size
		if t.Answering[row] {
			f.Items = append(f.Items, Item{Kind: Fill, Y: top, W: right, H: leading * t.Size, Tone: rich.Shade})
		}
		t.drawRow(&f, edges, row, top, table.Child(TR))
	}
	return f
}

const headRow = -1

// drawRow writes a row. To a screen reader each letter and each whole formula is one cell, and the mark another.
func (t Table) drawRow(f *Figure, edges []float64, row int, top float64, cells *Element) {
	role, y := TD, top+baseline*t.Size
	if row == headRow {
		role = TH
	}
	var cell *Element
	for i, c := range t.Columns {
		if i <= t.Letters || c.Begins {
			cell = cells.Child(role)
		}
		text := c.Head
		if row != headRow {
			text = t.Styled(i, row)
		}
		if row != headRow && c.Main {
			cell.Says = text.String
		}
		from := len(f.Items)
		f.WriteCentred(text, edges[i]+t.columnWidth(c)/2, y, t.Size, Tag{})
		f.Assign(from, cell)
	}
	from := len(f.Items)
	if row != headRow && t.Answering[row] {
		f.Write(arrow, edges[len(t.Columns)]+valuePadding*t.Size, y, t.Size, Tag{})
	}
	f.Assign(from, cells.Child(TD))
}

// Parts cuts the table into tables of at most w by h, each with the letters and the head.
func (t Table) Parts(w, h float64) []Table {
	rows := max(int((h/t.Size-headHeight)/t.rowHeight()), 1)
	letters, rest := t.Columns[:t.Letters], t.Columns[t.Letters:]
	var parts []Table
	for more := true; more; more = len(rest) > 0 {
		n := min(len(rest), 1)
		for n < len(rest) && t.with(slices.Concat(letters, rest[:n+1])).fits(w) {
			n++
		}
		part := t.with(slices.Concat(letters, rest[:n]))
		for part.From = t.From; part.From < t.To; part.From = part.To {
			part.To = min(part.From+rows, t.To)
			parts = append(parts, part)
		}
		rest = rest[n:]
	}
	return parts
}

func (t Table) with(columns []view.Column) Table {
	table := *t.Table
	table.Columns = columns
	t.Table = &table
	return t
}

func (t Table) fits(width float64) bool {
	least, _ := t.Widths()
	return least <= width
}
