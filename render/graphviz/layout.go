package graphviz

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image/color"
	"strconv"
	"strings"
	"sync"

	gv "github.com/goccy/go-graphviz"
	"golang.org/x/image/colornames"

	"tableaux/render/graphviz/internal/cache"
	"tableaux/render/internal/figure"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
)

func init() { cache.Restore() }

// engine is the library's one WebAssembly instance, which crashes under concurrent calls.
var engine struct {
	sync.Mutex
	*gv.Graphviz
}

// run lays out DOT and returns Graphviz's plain format. It is never cancelled: that would break later runs.
func run(source []byte) (plain string, err error) {
	engine.Lock()
	defer engine.Unlock()
	ctx := context.Background()
	if engine.Graphviz == nil {
		engine.Graphviz, err = gv.New(ctx)
		if err != nil {
			return "", err
		}
	}
	graph, err := gv.ParseBytes(source)
	if err != nil {
		return "", err
	} else if graph == nil {
		return "", errors.New("it holds no graph")
	}
	var out bytes.Buffer
	err = errors.Join(engine.Render(ctx, graph, "plain", &out), graph.Close())
	return out.String(), err
}

type point struct{ x, y float64 }

// placed is the diagram in points, with y running down. The library's own PNG has no edges and its SVG
// depends on the viewer's fonts, so both are painted from this.
type placed struct {
	width, height float64
	boxes         []box
	curves        []curve
	texts         []text
}

type box struct {
	x, y, w, h, radius float64
	stroke, fill       color.RGBA // transparent for none
}

// curve is a chain of cubic Bézier segments.
type curve struct {
	points []point
	stroke color.RGBA
}

// text is a figure and what it says.
type text struct {
	figure.Figure
	plain string
}

const (
	margin    = 8
	lineWidth = 0.7
)

func (d *Diagram) place() (*placed, error) {
	if d.placed != nil {
		return d.placed, nil
	}
	source, err := d.source(false)
	if err != nil {
		return nil, err
	}
	plain, err := run(source)
	if err == nil {
		d.placed, err = d.read(plain)
	}
	if err != nil {
		return nil, style.Blame(d.style, templateName, "Graphviz cannot lay out what this template makes: "+strings.TrimSpace(err.Error()),
			"tableaux solve --format dot shows the DOT that it makes")
	}
	return d.placed, nil
}

// read takes the lines "graph scale w h", "node name x y w h label style shape color fill"
// and "edge from to n x1 y1 … style color", in inches and with y running up.
func (d *Diagram) read(plain string) (*placed, error) {
	p := &placed{}
	var caption figure.Figure
	var left, bottom float64
	found := 0
	for line := range strings.Lines(strings.ReplaceAll(plain, "\\\n", "")) {
		f := strings.Fields(line)
		points := func(i int) float64 {
			v, _ := strconv.ParseFloat(f[i], 64) // Graphviz wrote it
			return 72 * v
		}
		at := func(i int) point { return point{left + points(i), bottom - points(i+1)} }
		switch last := len(f) - 1; {
		case len(f) == 4 && f[0] == "graph":
			caption = centred(wrapped(rich.Words(d.caption), max(points(2), wrapWidth), max(points(2), wrapWidth)))
			p.width, p.height = max(points(2), caption.W)+2*margin, points(3)+2*margin
			left, bottom = (p.width-points(2))/2, margin+points(3)
		case len(f) >= 11 && f[0] == "node":
			i, err := strconv.Atoi(strings.TrimPrefix(f[1], "n"))
			if err != nil || i < 0 || i >= len(d.nodes) {
				continue // one that the template adds
			}
			found++
			centre, n := at(2), d.nodes[i]
			p.boxes = append(p.boxes, newBox(centre, points(4), points(5), f[last-3:]))
			var lines []string
			for _, l := range n.lines {
				lines = append(lines, l.String())
			}
			p.write(n.text, centre.x-n.text.W/2, centre.y-n.text.H/2, strings.Join(lines, " "))
		case len(f) > 6 && f[0] == "edge" && f[last-1] != "invis":
			c := curve{stroke: parseColor(f[last])}
			n, _ := strconv.Atoi(f[3]) // Graphviz wrote it
			for i := 0; i < n && 5+2*i < last; i++ {
				c.points = append(c.points, at(4+2*i))
			}
			p.curves = append(p.curves, c)
		}
	}
	if found != len(d.nodes) {
		return nil, fmt.Errorf("it has %d of the tree's %d nodes", found, len(d.nodes))
	}
	if d.caption != "" {
		p.write(caption, (p.width-caption.W)/2, p.height, d.caption)
		p.height += caption.H + margin
	}
	return p, nil
}

func (p *placed) write(f figure.Figure, x, y float64, plain string) {
	t := text{plain: plain}
	t.Put(f, x, y)
	p.texts = append(p.texts, t)
}

// newBox reads a node's style, shape, colour and fill.
func newBox(centre point, w, h float64, look []string) box {
	b := box{x: centre.x - w/2, y: centre.y - h/2, w: w, h: h}
	if strings.Contains(look[0], "rounded") {
		b.radius = 5
	}
	if strings.Contains(look[0], "filled") {
		b.fill = parseColor(look[3])
	}
	if look[1] != "none" && !strings.HasPrefix(look[1], "plain") {
		b.stroke = parseColor(look[2])
	}
	return b
}

func parseColor(name string) color.RGBA {
	name = strings.ToLower(strings.Trim(name, `"`))
	c, ok := style.ParseColor(name)
	if ok {
		return c
	}
	if c, ok := colornames.Map[name]; ok || name == "transparent" || name == "none" {
		return c
	}
	return colornames.Black
}
