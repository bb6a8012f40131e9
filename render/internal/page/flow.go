// Package page sets a document on pages. Its pages are figures, which an exporter only draws.
package page

import (
	"strconv"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/tableau/sheet"
)

// Page is one sheet of paper.
type Page struct {
	figure.Figure
	Bookmarks []Bookmark
}

// Bookmark is an entry of the outline.
type Bookmark struct {
	Title string
	Y     float64
}

// The margins, and the sizes of type.
const (
	side      = 46
	top       = 56
	bottom    = 47
	textSize  = 10.5
	smallSize = 8.5
)

// TextArea returns the width and height of a page without its margins.
func TextArea(paper sheet.Paper, landscape bool) (w, h float64) {
	if w, h = 595.28, 841.89; paper == sheet.Letter {
		w, h = 612, 792
	}
	if landscape {
		w, h = h, w
	}
	return w - 2*side, h - top - bottom
}

// flow fills pages from the top.
type flow struct {
	*form.Document
	width, height float64 // of the text area
	pages         []*Page
	y             float64 // from the top of the text area
	carried       string  // the heading of the exercise that runs on to a new page
	fresh         bool    // the page holds nothing but that heading
}

// Set lays out a document.
func Set(d *form.Document) []*Page {
	w, h := TextArea(d.Paper, d.Audience == form.Handout && d.SideBySide())
	f := &flow{Document: d, width: w, height: h}
	f.newPage()
	exercises := make([]*form.Exercise, d.Len()+1)
	if d.Audience == form.Key { // its table comes first
		for i := range d.Len() {
			exercises[i] = d.Exercise(i)
		}
	}
	f.opening(exercises[:d.Len()])
	get := func(i int) *form.Exercise {
		if i < d.Len() && exercises[i] == nil {
			exercises[i] = d.Exercise(i)
		}
		return exercises[i]
	}
	for i := range d.Len() {
		f.exercise(get(i), get(i+1))
		exercises[i] = nil
	}
	legend := f.legend()
	for i, p := range f.pages {
		f.decorate(p, legend, strconv.Itoa(i+1)+" / "+strconv.Itoa(len(f.pages)))
	}
	return f.pages
}

// Blank returns a page that says it is blank, to end a document on an even page.
func Blank(d *form.Document) *Page {
	w, h := TextArea(d.Paper, false)
	f := &flow{Document: d, width: w, height: h}
	f.newPage()
	note := figure.Label(rich.Words(d.Words["blank-page"]).In(rich.Muted), textSize)
	f.put(note, (f.width-note.W)/2, f.height/3)
	f.decorate(f.page(), figure.Figure{}, "")
	return f.page()
}

func (f *flow) page() *Page { return f.pages[len(f.pages)-1] }

func (f *flow) room() float64 { return f.height - f.y }

// carriedHeight is what the heading of a continued exercise takes.
const carriedHeight = 20

func (f *flow) newPage() {
	p := &Page{Figure: figure.Figure{W: f.width + 2*side, H: f.height + top + bottom}}
	if len(f.pages) > 0 {
		p.Items = make([]figure.Item, 0, len(f.page().Items))
	}
	f.pages, f.y = append(f.pages, p), 0
	if f.carried != "" {
		heading := rich.Words(f.Words.Plain("continued", "heading", f.carried)).With(rich.Emphasis).In(rich.Muted)
		f.put(clipped(heading, textSize, f.width), 0, 0)
		f.y = carriedHeight
	}
	f.fresh = true
}

func (f *flow) put(fig figure.Figure, x, y float64) { f.page().Put(fig, side+x, top+y) }

// skip leaves a gap, except at the top of a page.
func (f *flow) skip(gap float64) {
	if !f.fresh {
		f.y += gap
	}
}

// need starts a new page unless this one has the height left, or is new.
func (f *flow) need(height float64) {
	if height > f.room()+0.01 && !f.fresh {
		f.newPage()
	}
}

// add places a figure whole if a page can hold it, and otherwise between its lines.
func (f *flow) add(fig figure.Figure) {
	if fig.H <= f.height-carriedHeight {
		f.need(fig.H)
	}
	f.pour(fig)
}

// pour places a figure here, and what does not fit on the next pages.
func (f *flow) pour(fig figure.Figure) {
	parts := []figure.Figure{fig}
	if fig.H > f.room()+0.01 {
		f.need(4 * textSize)
		parts = fig.Split(f.room(), f.height-carriedHeight)
	}
	for i, part := range parts {
		if i > 0 {
			f.newPage()
		}
		f.put(part, 0, f.y)
		f.y, f.fresh = f.y+part.H, false
	}
}

// clipped sets a text on one line, and ends it with an ellipsis where it is too long.
func clipped(t rich.Text, size, width float64) figure.Figure {
	if figure.Width(t, size) <= width {
		return figure.Label(t, size)
	}
	line := figure.Wrap(t, size, width-size, width-size)[0]
	end := t[0]
	end.Kind, end.Text = rich.Word, "…"
	return figure.Label(rich.Concat(line, rich.Text{end}), size)
}

func (f *flow) legend() (fig figure.Figure) {
	x, y := 0.0, 0.0
	for _, entry := range f.Legend() {
		label := clipped(entry, 8, f.width-60)
		if x+label.W > f.width-50 {
			x, y = 0, 9.5
		}
		fig.Put(label, x, y)
		x += label.W + 14
	}
	return fig
}

// decorate adds the running head and foot.
func (f *flow) decorate(p *Page, legend figure.Figure, number string) {
	head := func(text string, width float64) figure.Figure {
		return clipped(rich.Words(text).With(rich.Sans).In(rich.Muted), smallSize, width)
	}
	const ruleAt, logoHeight = top - 10, 22
	x := float64(side)
	if theme := style.ThemeOf(f.Style); theme.Logo != nil {
		w := min(logoHeight*theme.LogoAspect, 110)
		h := w / theme.LogoAspect
		p.Items = append(p.Items, figure.Item{Kind: figure.Logo, X: x, Y: ruleAt - 3 - h, W: w, H: h})
		x += w + 8
	}
	left, right := f.Course, f.Name()
	if f.Code != "" {
		left, right = form.Dotted(f.Student.Name, f.Student.ID), f.Words.Plain("copy", "code", f.Code)
		if figure.Width(rich.Words(left+right+f.Name()).With(rich.Sans), smallSize) < side+f.width-x-40 {
			right = form.Dotted(f.Name(), right)
		}
	}
	room := side + f.width - x - 16
	rightRoom := room // a copy code is never cut short
	if f.Code == "" {
		rightRoom = max(room*0.5, room-figure.Width(rich.Words(left).With(rich.Sans), smallSize))
	}
	rightHead := head(right, rightRoom)
	p.Put(head(left, room-rightHead.W+1), x, ruleAt-15)
	p.Put(rightHead, side+f.width-rightHead.W, ruleAt-15)
	p.Rule(side, ruleAt, f.width, rich.Rule)

	foot := top + f.height + 5
	folio := figure.Label(rich.Words(number).In(rich.Muted), smallSize)
	p.Put(legend, side, foot)
	p.Put(folio, side+f.width-folio.W, foot)
}
