// Package svg draws figures as SVG: for a web page that brings the fonts, or standing alone.
package svg

import (
	"bytes"
	"fmt"
	"html"
	"math"
	"strconv"
	"strings"

	"golang.org/x/image/font/sfnt"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/font"
	"tableaux/render/internal/style"
)

// Number writes a length to two places.
func Number(v float64) string { return strconv.FormatFloat(math.Round(v*100)/100+0, 'f', -1, 64) }

// shape writes an item that is not text, with the given attributes.
func shape(b *bytes.Buffer, it *figure.Item, attributes string) {
	x, y, w, h := Number(it.X), Number(it.Y), Number(it.W), Number(it.H)
	switch it.Kind {
	case figure.Line:
		fmt.Fprintf(b, `<path d="M%s %sl%s %s"`, x, y, w, h)
	case figure.Circle:
		fmt.Fprintf(b, `<circle cx="%s" cy="%s" r="%s"`, Number(it.X+it.W/2), Number(it.Y+it.H/2), Number(it.W/2))
	default:
		fmt.Fprintf(b, `<rect x="%s" y="%s" width="%s" height="%s"`, x, y, w, h)
	}
	fmt.Fprintf(b, ` %s stroke-width="%s"/>`, attributes, Number(it.Size))
}

// Inline returns the elements of a figure for a web page, and records the characters that they need.
// Classes name the face (f0, f1, …) and the tone; data attributes on groups carry each item's Tag.
func Inline(f figure.Figure, usage *font.Usage) []byte {
	var b bytes.Buffer
	for items := f.Flat().Items; len(items) > 0; {
		tag, n := items[0].Tag, 1
		for n < len(items) && items[n].Tag == tag {
			n++
		}
		group(&b, items[:n], usage)
		items = items[n:]
	}
	return b.Bytes()
}

func group(b *bytes.Buffer, items []figure.Item, usage *font.Usage) {
	tag := items[0].Tag
	b.WriteString("<g")
	for i, value := range [...]int32{tag.Born, tag.Ref, tag.Used, tag.Leaf} {
		if value > 0 {
			fmt.Fprintf(b, ` data-%s="%d"`, [...]string{"born", "ref", "used", "leaf"}[i], value)
		}
	}
	b.WriteString(">")
	if tag.Ref > 0 || tag.Leaf > 0 { // something to point at, and to light up
		x0, y0, x1, y1 := items[0].Bounds()
		for i := range items {
			left, top, right, bottom := items[i].Bounds()
			x0, y0, x1, y1 = min(x0, left), min(y0, top), max(x1, right), max(y1, bottom)
		}
		pad := 1.5
		if tag.Leaf > 0 {
			pad = 4
		}
		fmt.Fprintf(b, `<rect class="spot" x="%s" y="%s" width="%s" height="%s" rx="2"/>`,
			Number(x0-pad), Number(y0-pad), Number(x1-x0+2*pad), Number(y1-y0+2*pad))
	}
	for i := range items {
		if it := &items[i]; it.Kind == figure.Run {
			usage.Add(it.Face, it.Text)
			fmt.Fprintf(b, `<text x="%s" y="%s" font-size="%s" class="f%d %s">%s</text>`,
				Number(it.X), Number(it.Y), Number(it.Size), it.Face, it.Tone, html.EscapeString(it.Text))
		} else if it.Kind == figure.Fill {
			shape(b, it, `style="fill:var(--`+it.Tone.String()+`);stroke:none;mix-blend-mode:multiply"`)
		} else {
			shape(b, it, `class="`+it.Tone.String()+`"`)
		}
	}
	b.WriteString("</g>")
}

// Outlines writes figures with their letters as paths, so that they look the same without our fonts.
type Outlines struct {
	Theme  *style.Theme
	glyphs map[string]bool
	defs   bytes.Buffer
}

// Draw appends a figure's elements to b.
func (o *Outlines) Draw(b *bytes.Buffer, f figure.Figure) {
	colors := o.Theme.Hex()
	for i := range f.Items {
		it := &f.Items[i]
		color := "#" + colors[it.Tone.String()]
		if it.Kind != figure.Run {
			shape(b, it, `fill="none" stroke="`+color+`"`)
			continue
		}
		fmt.Fprintf(b, `<g fill="%s" transform="translate(%s %s) scale(%.5g)">`, color, Number(it.X), Number(it.Y), it.Size/font.OutlineEm)
		x := 0.0
		for _, r := range it.Text {
			fmt.Fprintf(b, `<use xlink:href="#%s" x="%.0f"/>`, o.glyph(it.Face, r), x)
			_, _, width := it.Face.Find(r)
			x += width * font.OutlineEm
		}
		b.WriteString("</g>")
	}
}

// Defs returns the paths that the figures drawn so far refer to.
func (o *Outlines) Defs() []byte { return o.defs.Bytes() }

func (o *Outlines) glyph(face font.Face, r rune) (id string) {
	id = fmt.Sprintf("g%d-%x", face, r)
	if o.glyphs[id] {
		return id
	}
	if o.glyphs == nil {
		o.glyphs = map[string]bool{}
	}
	o.glyphs[id] = true
	var d strings.Builder
	for _, s := range face.Outline(r) {
		d.WriteByte("MLQC"[s.Op])
		for _, p := range s.Args[:max(s.Op, sfnt.SegmentOpLineTo)] { // the operators are numbered by their points
			fmt.Fprintf(&d, "%d %d ", int(p.X), int(p.Y))
		}
	}
	fmt.Fprintf(&o.defs, "<path id=%q d=%q/>\n", id, d.String())
	return id
}
