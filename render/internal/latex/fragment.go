package latex

import (
	"fmt"
	"strings"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/figure"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/render/internal/view"
)

// area is the room for a figure, in points, and the smallest type that is worth using to avoid a cut.
type area struct {
	w, h, size float64
	noStubs    bool
}

// fragmentArea is a page of an article with narrow margins.
var fragmentArea = area{480, 580, figure.MinSize, true}

const textSize = 10

// fit returns a layout that fits the area whole if there is one, and otherwise one to cut.
func (a area) fit(t *view.Tree, words style.Words) (*figure.Tree, []figure.Piece) {
	const cutLarger = 0.5 // a tree that is cut anyway need not have the smallest type
	w, h := a.w/wider, a.h/taller
	for _, size := range []float64{textSize, a.size} {
		for _, layout := range figure.Variants(t, size, w, words) {
			layout.Bands = true
			if layout.Fits(layout.Whole(), w, h) {
				return layout, []figure.Piece{layout.Whole()}
			}
		}
	}
	layout := figure.ToCut(t, a.size+cutLarger, w, words)
	layout.Bands, layout.NoStubs = true, a.noStubs
	return layout, layout.Pieces(w, h)
}

func captionOf(f doc.Figure) string { return comment(doc.Dotted(f.Sheet, f.Heading, f.Title)) }

// fragment returns the file of a figure. One that is not drawn holds the answer and the note instead,
// so that a document which reads it still compiles.
func (f *filler) fragment(fig doc.Figure) string {
	switch shape := fig.Shape.(type) {
	case *view.Rows:
		return f.rows(shape, captionOf(fig))
	case *view.Table:
		return f.table(captionOf(fig), figure.NewTable(shape, textSize).Parts(fragmentArea.w/wider, fragmentArea.h)...)
	case *view.Tree:
		layout, pieces := fragmentArea.fit(shape, f.words)
		var texts []string
		for _, p := range pieces {
			texts = append(texts, forestOf(layout, p, fig.Identity+fig.Form))
		}
		return f.tree(captionOf(fig), sizeIfCut(layout, pieces), texts...)
	}
	return "% " + comment(fig.Heading) + "\n" + f.answer(fig.Instead) + "\n"
}

// sizeIfCut returns the size of type for which a tree was cut. It returns 0 for a whole tree, which takes the size of
// the text around it.
func sizeIfCut(layout *figure.Tree, pieces []figure.Piece) float64 {
	if len(pieces) == 1 {
		return 0
	}
	return layout.Size
}

func (f *filler) tree(caption string, size float64, pieces ...string) string {
	return f.fill("tree.tex", struct {
		Comment string
		Size    float64
		Pieces  []string
	}{caption, size, pieces})
}

func (f *filler) rows(rows *view.Rows, caption string) string {
	const size = 8 // at which the labels are widest for their text
	type row struct{ Label, Text string }
	data := struct {
		Comment, Margin string
		Rows            []row
	}{Comment: caption, Margin: fmt.Sprintf("%.1fem", figure.NewRows(rows, size).Margin*wider/size)}
	for i, r := range rows.Rows {
		label := `\tbxsmall{` + writer{}.text(r.Label) + "}"
		switch {
		case rows.Equations && i > 0:
			label = `\tbxequals{` + writer{}.text(r.Label) + "}"
		case r.Label == nil:
			label = ""
		}
		data.Rows = append(data.Rows, row{label, prose.text(r.Text)})
	}
	return f.fill("rows.tex", data)
}

// tabular is a truth table, or a part of one.
type tabular struct {
	Columns, Head string
	Rows          []string
}

func (f *filler) table(caption string, parts ...figure.Table) string {
	data := struct {
		Comment string
		Tables  []tabular
	}{Comment: caption}
	for _, part := range parts {
		data.Tables = append(data.Tables, newTabular(part))
	}
	return f.fill("table.tex", data)
}

func newTabular(t figure.Table) tabular {
	var out tabular
	var heads []string
	for i, c := range t.Columns {
		switch {
		case i > 0 && (i == t.Letters || c.Begins):
			out.Columns += "|c"
		case i > t.Letters:
			out.Columns += "@{}c"
		default:
			out.Columns += "c"
		}
		head := writer{}.text(c.Head)
		if c.Head[0].Kind == rich.Infix {
			head = "${}" + strings.Trim(head, "$") + "{}$"
		}
		heads = append(heads, head)
	}
	out.Columns += "c"
	out.Head = strings.Join(heads, " & ")
	for row := t.From; row < t.To; row++ {
		var cells []string
		for i := range t.Columns {
			cells = append(cells, writer{}.text(t.Styled(i, row)))
		}
		if t.Answering[row] {
			cells = append(cells, writer{}.text(rich.Of(rich.Indicator, view.Arrow).In(rich.Accent)))
		}
		out.Rows = append(out.Rows, strings.Join(cells, " & "))
	}
	return out
}
