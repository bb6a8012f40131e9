package graphviz

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"
	"slices"
	"sync"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/style"
)

// A PNG has 216 pixels to the inch, and fewer where that would pass what image viewers open.
const (
	pixelsPerPoint = 3
	maxPixels      = 48_000_000
	maxSide        = 32_000
)

// WritePNG writes the diagram as Graphviz lays it out, painted with our fonts.
func (d *Diagram) WritePNG(w io.Writer) error {
	p, err := d.place()
	if err != nil {
		return err
	}
	scale := min(pixelsPerPoint, math.Sqrt(maxPixels/(p.width*p.height)), maxSide/max(p.width, p.height))
	bounds := image.Rect(0, 0, int(math.Ceil(p.width*scale)), int(math.Ceil(p.height*scale)))
	c := &canvas{Paletted: image.NewPaletted(bounds, color.Palette{color.RGBA{255, 255, 255, 255}}), scale: scale,
		blends: map[color.RGBA]*blends{}}
	for _, b := range p.boxes {
		c.fill(b.fill, b.outline())
	}
	for _, b := range p.boxes {
		c.frame(b)
	}
	for _, curve := range p.curves {
		c.stroke(curve.stroke, lineWidth, curve.flat())
	}
	colors := style.ThemeOf(d.style).Colors
	for _, t := range p.texts {
		for _, it := range t.Items {
			switch it.Kind {
			case figure.Run:
				c.run(colors[it.Tone], it)
			case figure.Line:
				c.stroke(colors[it.Tone], it.Size, []point{{it.X, it.Y}, {it.X + it.W, it.Y + it.H}})
			default:
				c.stroke(colors[it.Tone], it.Size, box{x: it.X, y: it.Y, w: it.W, h: it.H, radius: it.W / 2}.outline())
			}
		}
	}
	var file bytes.Buffer
	err = encoder.Encode(&file, c.Paletted)
	if err != nil {
		return err
	}
	_, err = w.Write(withResolution(file.Bytes(), scale))
	return err
}

var encoder = png.Encoder{CompressionLevel: png.BestSpeed, BufferPool: &encoderBuffers{}}

// encoderBuffers saves making a compressor of 1 MB for each picture.
type encoderBuffers struct{ pool sync.Pool }

func (b *encoderBuffers) Get() *png.EncoderBuffer {
	buffer, _ := b.pool.Get().(*png.EncoderBuffer) // nil makes a new one
	return buffer
}

func (b *encoderBuffers) Put(buffer *png.EncoderBuffer) { b.pool.Put(buffer) }

// withResolution adds the chunk pHYs, which image/png does not write. LaTeX and Word size a picture by it.
func withResolution(file []byte, scale float64) []byte {
	const (
		headerEnd      = 8 + 25 // the signature and the chunk IHDR
		pointsPerMetre = 72 / 0.0254
		inMetres       = 1
		dataLength     = 9
	)
	density := uint32(math.Round(scale * pointsPerMetre))
	chunk := binary.BigEndian.AppendUint32([]byte("pHYs"), density)
	chunk = append(binary.BigEndian.AppendUint32(chunk, density), inMetres)
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk))
	return slices.Concat(file[:headerEnd], binary.BigEndian.AppendUint32(nil, dataLength), chunk, file[headerEnd:])
}

func (b box) outline() (points []point) {
	const segments = 6 // to a corner
	r := b.radius
	for corner, centre := range []point{{b.x + b.w - r, b.y + b.h - r}, {b.x + r, b.y + b.h - r}, {b.x + r, b.y + r}, {b.x + b.w - r, b.y + r}} {
		for i := range segments + 1 {
			sin, cos := math.Sincos((float64(corner) + float64(i)/segments) * math.Pi / 2)
			points = append(points, point{centre.x + r*cos, centre.y + r*sin})
		}
	}
	return append(points, points[0])
}

func (c curve) flat() (points []point) {
	const segments = 12
	for p := c.points; len(p) >= 4; p = p[3:] {
		for i := range segments + 1 {
			t := float64(i) / segments
			var sum point
			for j, weight := range [...]float64{(1 - t) * (1 - t) * (1 - t), 3 * t * (1 - t) * (1 - t), 3 * t * t * (1 - t), t * t * t} {
				sum = point{sum.x + weight*p[j].x, sum.y + weight*p[j].y}
			}
			points = append(points, sum)
		}
	}
	return points
}
