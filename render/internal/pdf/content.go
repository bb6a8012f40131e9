package pdf

import (
	"image/color"
	"math"
	"strconv"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/font"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
)

// The names by which a page refers to its resources.
const logoName = "/Logo"

var fontNames = func() (names [font.Faces]string) {
	for face := range names {
		names[face] = "/F" + strconv.Itoa(face)
	}
	return names
}()

// content writes the content stream of a page. It leaves out an operator that would set a colour, font or line width
// which is set already.
type content struct {
	theme  *style.Theme
	height float64
	out    []byte
	usage  *font.Usage

	owners []*figure.Element // by the number of each marked stretch
	inside *figure.Element   // of the stretch that is open; nil for decoration
	pasted bool              // a span that says how its runs are copied is open
}

// draw paints fills, then strokes, then text in reading order.
func (c *content) draw(items []figure.Item) {
	c.op("q 1 J " + decoration)
	for i := range items {
		c.fill(&items[i])
	}
	pen := figure.Item{Tone: rich.Tones}
	for i := range items {
		it := &items[i]
		if it.Kind == figure.Line || it.Kind == figure.Frame || it.Kind == figure.Circle {
			c.stroke(it, &pen)
		}
	}
	c.op("EMC BT " + decoration)
	c.inside = nil
	pen = figure.Item{Tone: rich.Tones}
	for i := range items {
		if items[i].Kind == figure.Run {
			c.text(&items[i], &pen, spaceFollows(items, i))
		}
	}
	c.endPasted()
	c.op("EMC ET Q")
}

const decoration = "/Artifact BMC"

// enter begins the marked content of an element, so that the next operators belong to it. With nil they are an
// artifact.
func (c *content) enter(e *figure.Element) {
	if e == c.inside {
		return
	}
	c.inside = e
	if e == nil {
		c.op("EMC " + decoration)
		return
	}
	c.out = append(append(append(c.out, "EMC /"...), e.Role.String()...), "<</MCID "...)
	c.out = append(strconv.AppendInt(c.out, int64(len(c.owners)), 10), ">>BDC "...)
	c.owners = append(c.owners, e)
}

func (c *content) fill(it *figure.Item) {
	switch it.Kind {
	case figure.Fill:
		c.color(c.theme.Colors[it.Tone], "rg")
		c.op("re f", it.X, c.height-it.Y, it.W, -it.H)
	case figure.Light:
		c.color(c.theme.Light(), "rg")
		c.op("re f", it.X, c.height-it.Y, it.W, -it.H)
	case figure.Logo:
		c.op("q")
		c.op("cm "+logoName+" Do Q", it.W, 0, 0, it.H, it.X, c.height-it.Y-it.H)
	}
}

func (c *content) stroke(it, pen *figure.Item) {
	c.enter(it.Element)
	if it.Tone != pen.Tone || it.Size != pen.Size {
		pen.Tone, pen.Size = it.Tone, it.Size
		c.color(c.theme.Colors[it.Tone], "RG")
		c.op("w", it.Size)
	}
	y := c.height - it.Y
	switch it.Kind {
	case figure.Line:
		c.op("m", it.X, y)
		c.op("l S", it.X+it.W, y-it.H)
	case figure.Frame:
		c.op("re S", it.X, y, it.W, -it.H)
	default:
		c.circle(it.X+it.W/2, y-it.W/2, it.W/2)
	}
}

func (c *content) circle(x, y, radius float64) {
	const k = 0.5523 // a quarter circle as a Bézier curve
	dx, dy := radius, 0.0
	c.op("m", x+dx, y+dy)
	for range 4 {
		c.op("c", x+dx-k*dy, y+dy+k*dx, x-dy+k*dx, y+dx+k*dy, x-dy, y+dx)
		dx, dy = -dy, dx
	}
	c.op("s")
}

// spaceFollows reports whether a run is the last of its word. Spacing by position alone would join words
// for a screen reader.
func spaceFollows(items []figure.Item, i int) bool {
	const leastSpace = 0.17 // ems; a subscript drops by less than twice this
	run := &items[i]
	for j := i + 1; j < len(items); j++ {
		next := &items[j]
		if next.Kind == figure.Run {
			least := leastSpace * max(run.Size, next.Size)
			apart := math.Abs(next.X-run.X-run.W) > least || math.Abs(next.Y-run.Y) > 2*least
			return apart && !next.Joined && run.Text[len(run.Text)-1] != ' '
		}
	}
	return false
}

func (c *content) endPasted() {
	if c.pasted {
		c.op("EMC")
	}
	c.pasted = false
}

func (c *content) text(it, pen *figure.Item, space bool) {
	if !it.Joined {
		c.endPasted()
	}
	c.enter(it.Element)
	if it.Rich != nil {
		c.out = append(appendText(append(c.out, "/Span<</ActualText"...), it.Rich.String()), ">>BDC "...)
		c.pasted = true
	}
	if it.Tone != pen.Tone {
		c.color(c.theme.Colors[it.Tone], "rg")
	}
	if it.Face != pen.Face || it.Size != pen.Size {
		c.op(fontNames[it.Face])
		c.op("Tf", it.Size)
	}
	// Moves are relative, so each is taken between rounded places, or their errors would add up.
	x, y := math.Round(it.X*100)/100, math.Round((c.height-it.Y)*100)/100
	c.op("Td", x-pen.X, y-pen.Y)
	pen.X, pen.Y, pen.Size, pen.Face, pen.Tone = x, y, it.Size, it.Face, it.Tone
	c.out = appendHex(append(c.out, '<'), it.Text)
	c.usage.Add(it.Face, it.Text)
	if space && c.pasted { // the space is no part of what the span says
		c.out = append(c.out, ">Tj "...)
		c.endPasted()
		c.out = append(c.out, '<')
	}
	if space {
		c.out = appendHex(c.out, " ")
		c.usage.Add(it.Face, " ")
	}
	c.out = append(c.out, ">Tj\n"...)
}

// appendHex writes each character as its code in a font.
func appendHex(out []byte, text string) []byte {
	const digits = "0123456789abcdef"
	for _, r := range text {
		code := font.Code(r)
		out = append(out, digits[code>>12], digits[code>>8&15], digits[code>>4&15], digits[code&15])
	}
	return out
}

func (c *content) color(rgb color.RGBA, operator string) {
	for _, part := range [...]uint8{rgb.R, rgb.G, rgb.B} {
		c.number(float64(part)/255, 1000)
	}
	c.op(operator)
}

func (c *content) op(operator string, operands ...float64) {
	for _, v := range operands {
		c.number(v, 100)
	}
	c.out = append(append(c.out, operator...), ' ')
}

// number writes v to the nearest 1/unit, which is several times faster than formatting a float.
func (c *content) number(v float64, unit int64) {
	n := int64(math.Round(v * float64(unit)))
	if n < 0 {
		c.out = append(c.out, '-')
		n = -n
	}
	c.out = strconv.AppendInt(c.out, n/unit, 10)
	n %= unit
	if n > 0 {
		c.out = append(c.out, '.')
	}
	for n > 0 {
		unit /= 10
		c.out = append(c.out, byte('0'+n/unit))
		n = n % unit
	}
	c.out = append(c.out, ' ')
}
