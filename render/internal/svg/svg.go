// Package svg draws figures as SVG: for a web page that brings the fonts, or standing alone.
package svg

import (
	"bytes"
	"fmt"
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
