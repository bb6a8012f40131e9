package pdf

import (
	"cmp"
	"sync"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/font"
	"tableaux/render/internal/page"
	"tableaux/render/internal/style"
)

// finished is a page that has been drawn, and can stand in several files.
type finished struct {
	width, height float64
	content       []byte // compressed
	bookmarks     []page.Bookmark
	owners        []int32 // the node of each marked stretch
	links         []link
}

// link leads from a rectangle to a height on another page.
type link struct {
	x0, y0, x1, y1 float64
	page           int
	y              float64
	tag            int32
	contents       string
}

// drawing is a page whose elements have no numbers yet.
type drawing struct {
	finished
	read            []reading // its elements, in the order of reading
	stretches, link []*figure.Element
	usage           font.Usage
	logo            bool
}

// reading is an element, with the text that a screen reader says in place of its items.
type reading struct {
	element *figure.Element
	says    string
}

// scratch is the buffers that drawing one page takes.
type scratch struct {
	items, flat []figure.Item
	out         []byte
}

var scratches = sync.Pool{New: func() any { return &scratch{} }}

func draw(pages page.Pages, index int, theme *style.Theme) *drawing {
	buffers := scratches.Get().(*scratch)
	defer scratches.Put(buffers)
	p := pages.Draw(index, buffers.items[:0])
	d := &drawing{finished: finished{width: p.W, height: p.H, bookmarks: p.Bookmarks}}
	flat := figure.Figure{Items: buffers.flat[:0]}
	for i := range p.Items {
		d.note(&p.Items[i])
		flat.Flatten(&p.Items[i])
	}
	c := content{theme: theme, height: p.H, out: buffers.out[:0], usage: &d.usage}
	c.draw(flat.Items)
	d.content, d.stretches = compress(c.out), c.owners
	*buffers = scratch{p.Items, flat.Items, c.out}
	return d
}

// note records an item's logo, link and element, none of which are part of what is painted.
func (d *drawing) note(it *figure.Item) {
	d.logo = d.logo || it.Kind == figure.Logo
	if it.Kind == figure.Link {
		d.links = append(d.links, link{it.X, it.Y, it.X + it.W, it.Y + it.H, int(it.Ref) - 1, it.Size, none, it.Text})
		// A slide repeats a link as decoration, but every link must be in the structure.
		d.link = append(d.link, cmp.Or(it.Element, &figure.Element{Role: figure.LinkRole}))
	}
	if it.Element == nil || len(d.read) > 0 && d.read[len(d.read)-1].element == it.Element {
		return
	}
	r := reading{element: it.Element}
	if it.Element.Says != nil {
		r.says = it.Element.Says()
	}
	d.read = append(d.read, r)
}

// finish adds the page's elements to the structure.
func (d *drawing) finish(s *structure) *finished {
	for _, r := range d.read {
		node := s.tagOf(r.element)
		s.tags[node].says = r.says
	}
	page := d.finished
	page.owners = make([]int32, len(d.stretches))
	for i, e := range d.stretches {
		page.owners[i] = s.tagOf(e)
	}
	for i, e := range d.link {
		page.links[i].tag = s.tagOf(e)
	}
	return &page
}
