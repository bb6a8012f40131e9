// Package page sets a document on pages. Its pages are figures, which an exporter only draws.
//
// The blocks become slabs, which no page break cuts. Where a block can be set in several ways, it
// becomes a choice of slabs. Then the choices and the breaks of least total cost are taken together.
package page

import (
	"math"
	"strconv"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/figure"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
)

// Page is one sheet of paper.
type Page struct {
	figure.Figure
	Bookmarks []Bookmark
}

// Bookmark is an entry of the outline.
type Bookmark struct {
	Title string
	Level int
	Y     float64
}

// The margins.
const (
	side   = 46
	top    = 56
	bottom = 47
)

// The sizes of type.
const (
	titleSize   = 16
	sectionSize = 14
	headingSize = 12
	textSize    = 10.5
	remarkSize  = 9.5
	marginSize  = 8.5
	legendSize  = 8
)

var papers = map[string]struct{ w, h float64 }{"a4": {595.28, 841.89}, "letter": {612, 792}}

// TextArea returns the width and height of a document's pages without their margins.
func TextArea(d *doc.Document) (w, h float64) {
	paper, known := papers[d.Paper]
	if !known {
		paper = papers["a4"]
	}
	if d.Landscape {
		paper.w, paper.h = paper.h, paper.w
	}
	return paper.w - 2*side, paper.h - top - bottom
}

// Set lays out a document.
func Set(d *doc.Document) []*Page {
	f := newFrame(d)
	s := &setter{words: d.Words, width: f.width, height: f.height - f.legendOverhang(), parent: &figure.Element{Role: figure.Document}}
	s.title(d)
	s.blocks(d.Blocks)

	pages := []*Page{f.newPage()}
	for _, p := range breakPages(s.choices, s.height) {
		if p.turns {
			pages = append(pages, f.newPage())
			f.resume(pages[len(pages)-1], p.slab)
		}
		pages[len(pages)-1].put(p.slab, p.y)
	}
	figures, numbers := make([]*figure.Figure, len(pages)), make([]int, len(pages))
	for i, p := range pages {
		figures[i], numbers[i] = &p.Figure, i+1
	}
	figure.ResolveCuts(figures, numbers, d.Words)
	for i, p := range pages {
		f.decorate(p, strconv.Itoa(i+1)+" / "+strconv.Itoa(len(pages)))
	}
	return pages
}

// Text sets blocks that hold no tableau as one figure, in any size of type.
func Text(blocks []doc.Block, size, width float64, words style.Words) figure.Figure {
	if len(blocks) == 0 {
		return figure.Figure{}
	}
	scale := size / textSize
	s := &setter{words: words, width: width / scale, height: math.Inf(1), parent: &figure.Element{Role: figure.Div}, depth: 1, inCell: true}
	s.blocks(blocks)
	return stack(s.slabs()).draw().Scaled(scale)
}

// Blank returns a page that says it is blank, to end a document on an even page.
func Blank(d *doc.Document) *Page {
	f := newFrame(d)
	f.legend = figure.Figure{}
	p := f.newPage()
	note := figure.Label(rich.Words(d.Words["blank-page"]).In(rich.Muted), textSize)
	p.Put(note, side+(f.width-note.W)/2, top+f.height/3)
	f.decorate(p, "")
	return p
}

func (p *Page) put(s *slab, y float64) {
	for _, b := range s.bookmarks {
		b.Y = top + y
		p.Bookmarks = append(p.Bookmarks, b)
	}
	if s.draw != nil {
		p.Put(s.draw(), side+s.x, top+y)
	}
}
