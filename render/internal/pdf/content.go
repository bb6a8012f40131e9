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

// content writes a page's operators, and repeats no state that is already set.
type content struct {
	theme  *style.Theme
	height float64
	out    []byte
}

// draw paints fills, then strokes, then text in reading order.
func (c *content) draw(items []figure.Item) []byte {
	c.op("q 1 J")
	for i := range items {
		switch it := &items[i]; it.Kind {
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
	pen := figure.Item{Tone: rich.Tones}
	for i := range items {
		if it := &items[i]; it.Kind == figure.Line || it.Kind == figure.Frame || it.Kind == figure.Circle {
			if it.Tone != pen.Tone || it.Size != pen.Size {
				pen = *it
				c.color(c.theme.Colors[it.Tone], "RG")
				c.op("w", it.Size)
			}
			c.stroke(it)
		}
	}
	c.op("BT")
	pen = figure.Item{Tone: rich.Tones}
	for i := range items {
		if it := &items[i]; it.Kind == figure.Run {
			c.text(it, &pen)
		}
	}
	c.op("ET Q")
	return c.out
}

func (c *content) stroke(it *figure.Item) {
	y := c.height - it.Y
	switch it.Kind {
	case figure.Line:
		c.op("m", it.X, y)
		c.op("l S", it.X+it.W, y-it.H)
	case figure.Frame:
		c.op("re S", it.X, y, it.W, -it.H)
	default:
		const k = 0.5523 // a quarter circle as a Bézier curve
		r := it.W / 2
		x, y, dx, dy := it.X+r, y-r, r, 0.0
		c.op("m", x+dx, y+dy)
		for range 4 {
			c.op("c", x+dx-k*dy, y+dy+k*dx, x-dy+k*dx, y+dx+k*dy, x-dy, y+dx)
			dx, dy = -dy, dx
		}
		c.op("s")
	}
}

func (c *content) text(it, pen *figure.Item) {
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
	*pen = figure.Item{X: x, Y: y, Size: it.Size, Face: it.Face, Tone: it.Tone}
	const digits = "0123456789abcdef"
	c.out = append(c.out, '<')
	for _, r := range it.Text {
		c.out = append(c.out, digits[r>>12&15], digits[r>>8&15], digits[r>>4&15], digits[r&15])
	}
	c.out = append(c.out, ">Tj\n"...)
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
		c.out, n = append(c.out, '-'), -n
	}
	c.out = strconv.AppendInt(c.out, n/unit, 10)
	if n %= unit; n > 0 {
		c.out = append(c.out, '.')
	}
	for n > 0 {
		unit /= 10
		c.out, n = append(c.out, byte('0'+n/unit)), n%unit
	}
	c.out = append(c.out, ' ')
}
