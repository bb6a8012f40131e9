package figure

import (
	"math"

	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
)

// Sizes are tried in turn for forms side by side, before they get rows of their own.
var Sizes = []float64{10, 9, 8, MinSize}

// listWidths are the ways to wrap the lists of a tree, in ems for each leaf, from loose to tight.
var listWidths = []float64{28, 17, 13, 10, 7}

// Variants returns the layouts of a tree for a column of the given width, from loose to tight.
// In each, a formula wraps where two of them could not stand side by side.
func Variants(t *form.Tree, size, width float64, words style.Words) (trees []*Tree) {
	pointer := 0.0
	for _, key := range []string{"continued-at", "continued-from"} {
		pointer = max(pointer, Width(rich.Of(rich.Word, words.Plain(key, "label", "WW", "page", "888")).With(rich.Bold), Small(size)))
	}
	margins := 2 * size
	if t.Lines != nil {
		margins = 9 * size
	}
	for _, listWidth := range listWidths {
		trees = append(trees, &Tree{Tree: t, Size: size, ListWidth: listWidth, MaxWidth: max(width/2-margins, 10*size), Pointer: pointer})
		if t.Lines != nil {
			break // a Smullyan tree has no lists
		}
	}
	return trees
}

// ToCut returns the layout for a tree that does not fit the width in any variant.
func ToCut(t *form.Tree, size, width float64, words style.Words) *Tree {
	variants := Variants(t, size, width, words)
	return variants[len(variants)/2]
}

// Alone sets a view as one figure that no page bounds. It is narrower than width if wrapping can make it so.
func Alone(v form.View, size, width float64) Figure {
	if v.Rows != nil {
		rows := Rows{v.Rows, size}
		whole, _ := rows.Natural()
		return rows.Draw(min(whole, width))
	}
	for _, t := range Variants(v.Tree, size, 2*width, nil) {
		if t.Fits(t.Whole(), width, math.Inf(1)) {
			return t.Roomy(width)
		}
	}
	t := ToCut(v.Tree, size, 2*width, nil)
	return t.Draw(t.Whole())
}

// Roomy draws the whole tree, with more space between its branches if the width allows.
func (t *Tree) Roomy(width float64) Figure {
	roomy := *t
	for _, roomy.Spread = range []float64{1.2, 0.6} {
		if roomy.Fits(t.Whole(), width, math.Inf(1)) {
			return roomy.Draw(t.Whole())
		}
	}
	return t.Draw(t.Whole())
}

// Column is one view among those that stand side by side.
type Column struct {
	form.View
	Width  float64
	Layout *Tree // nil for rows
}

// ColumnGap parts two columns.
const ColumnGap = 18

// Beside finds columns for views within w by h, with widths that follow their content, or reports that
// there are none. See Tree.Bands for bands.
func Beside(views []form.View, size, w, h float64, words style.Words, bands bool) (best []Column, ok bool) {
	variants := make([][]*Tree, len(views))
	tries := 1
	for i, v := range views {
		if v.Rows != nil && float64(len(v.Rows.Rows))*leading*size > h || v.Tree != nil && v.Tree.Root.Size > mostNodes {
			return nil, false
		}
		if v.Tree != nil {
			variants[i] = Variants(v.Tree, size, 1.6*w, words)
			tries = max(tries, len(variants[i]))
		}
	}
	cost := 0.0
	for try := range tries {
		columns, tall := make([]Column, len(views)), 0.0
		free, wanted := w-ColumnGap*float64(len(views)-1), 0.0
		for i, v := range views {
			c := Column{View: v}
			if v.Tree != nil {
				c.Layout = variants[i][min(try, len(variants[i])-1)]
				c.Layout.Bands = bands
				width, height := c.Layout.Measure(c.Layout.Whole())
				c.Width, tall = width, max(tall, height)
			} else {
				whole, formula := Rows{v.Rows, size}.Natural()
				c.Width = min(whole, max(formula, 19*size), w)
				wanted += whole - c.Width
			}
			c.Width = max(c.Width, Width(Heading(v.Title), HeadingSize))
			columns[i], free = c, free-c.Width
		}
		if free < 0 || tall > h {
			continue
		}
		for i := range columns { // rows get the free width until none wraps; all share the rest
			c := &columns[i]
			if c.Rows != nil {
				rows := Rows{c.Rows, size}
				if whole, _ := rows.Natural(); wanted > 0 {
					c.Width += max(whole-c.Width, 0) * min(free/wanted, 1)
				}
				tall = max(tall, rows.Draw(c.Width).H)
			}
			c.Width += max(free-wanted, 0) / float64(len(columns))
		}
		// Wrapping the tree's lists tighter has to pay for itself in height.
		if this := tall * (1 + 0.1*float64(try)); tall <= h && (!ok || this < cost) {
			best, cost, ok = columns, this, true
		}
		if free >= wanted {
			break
		}
	}
	return best, ok
}

// HeadingSize is the size of a column's heading.
const HeadingSize = 9

// Heading returns the heading of a column.
func Heading(title string) rich.Text { return rich.Words(title).With(rich.Sans | rich.Bold) }

// Draw returns the column's figure, as wide as the column.
func (c Column) Draw(size float64) (f Figure) {
	if c.Layout == nil {
		f = Rows{c.Rows, size}.Draw(c.Width)
	} else {
		tree := c.Layout.Roomy(c.Width)
		f.Put(tree, (c.Width-tree.W)/2, 0)
	}
	f.W = c.Width
	return f
}
