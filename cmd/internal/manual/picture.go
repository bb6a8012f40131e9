package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"

	"golang.org/x/image/draw"
)

// makePicture makes the picture of r, unless it is up to date. To make it again all the same, delete it first.
func (t *toolbox) makePicture(r recipe) error {
	if t.checkPicture(r) == nil {
		return nil
	}
	s, err := r.stamp()
	if err != nil {
		return err
	}
	whole, err := t.render(r)
	if err != nil {
		return err
	}
	part, err := r.cut(whole)
	if err != nil {
		return err
	}
	var file bytes.Buffer
	path := filepath.Join(t.root, picturesFolder, r.name)
	encoder := png.Encoder{CompressionLevel: png.BestCompression}
	err = errors.Join(encoder.Encode(&file, withFewColors(part)), os.MkdirAll(filepath.Dir(path), 0o777))
	if err != nil {
		return err
	}
	fmt.Printf("%s: %d × %d, %d kB\n", path, part.Rect.Dx(), part.Rect.Dy(), file.Len()/1000)
	return os.WriteFile(path, stamped(file.Bytes(), s), 0o666)
}

// diagramDPI is the resolution of the PNG files that tableaux writes.
const diagramDPI = 216

// render returns the whole page, window or diagram that r shows a part of.
func (t *toolbox) render(r recipe) (*image.RGBA, error) {
	dir, err := os.MkdirTemp(t.scratch, "picture")
	if err != nil {
		return nil, err
	}
	path, scale := filepath.Join(dir, "whole.png"), 1.0
	switch filepath.Ext(r.output) {
	case ".png":
		path, scale = r.output, r.dpi/diagramDPI
	case ".pdf":
		err = runTool("pdftoppm", "-png", "-singlefile", "-r", fmt.Sprint(r.dpi), "-f", fmt.Sprint(r.page),
			r.output, filepath.Join(dir, "whole"))
	default:
		err = takeScreenshot(r, dir, path)
	}
	if err != nil {
		return nil, err
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	whole, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	size := whole.Bounds().Size()
	scaled := image.NewRGBA(image.Rect(0, 0, int(scale*float64(size.X)), int(scale*float64(size.Y))))
	draw.CatmullRom.Scale(scaled, scaled.Rect, onWhite(whole), whole.Bounds(), draw.Src, nil)
	return scaled, nil
}

// takeScreenshot saves the web page of r at path. The browser keeps its own files in dir.
func takeScreenshot(r recipe, dir, path string) error {
	args := []string{
		"--headless", "--disable-gpu", "--disable-lcd-text", "--hide-scrollbars", "--no-first-run", "--disable-quic",
		"--disable-background-networking", "--disable-component-update", "--disable-sync", "--user-data-dir=" + dir,
		"--virtual-time-budget=2000", fmt.Sprintf("--window-size=%v,%v", r.width, r.height), "--screenshot=" + path,
	}
	if os.Geteuid() == 0 { // Chromium does not start as root with its sandbox
		args = append(args, "--no-sandbox")
	}
	return runTool("chromium", append(args, "file://"+r.output)...)
}

func runTool(name string, args ...string) error {
	printed, err := exec.Command(name, args...).CombinedOutput()
	if err != nil {
		return fmt.Errorf("%s: %w\n%s", name, err, printed)
	}
	return nil
}

func filled(bounds image.Rectangle, c color.Color) *image.RGBA {
	picture := image.NewRGBA(bounds)
	draw.Draw(picture, bounds, image.NewUniform(c), image.Point{}, draw.Src)
	return picture
}

func onWhite(picture image.Image) *image.RGBA {
	opaque := filled(picture.Bounds(), color.White)
	draw.Draw(opaque, opaque.Rect, picture, opaque.Rect.Min, draw.Over)
	return opaque
}

// cut returns the part of whole that r asks for, with a frame or with an even white margin.
func (r recipe) cut(whole *image.RGBA) (*image.RGBA, error) {
	const frameWidth, marginWidth = 1, 12 // pixels
	width, height := float64(whole.Rect.Dx()), float64(whole.Rect.Dy())
	part := image.Rect(int(r.left*width), int(r.top*height), int(r.right*width), int(r.bottom*height))
	ink := inkIn(whole, part)
	if ink.Empty() {
		return nil, fmt.Errorf("%s would be blank", r.name)
	}
	picture := filled(part.Inset(-frameWidth), color.Gray{Y: 0xbb})
	if !r.hasFrame {
		part, picture = ink, filled(ink.Inset(-marginWidth), color.White)
	}
	draw.Draw(picture, part, whole, part.Min, draw.Src)
	return picture, nil
}

// inkIn returns the smallest rectangle that holds all that is not white in a part of picture.
func inkIn(picture *image.RGBA, part image.Rectangle) image.Rectangle {
	var ink image.Rectangle
	for y := part.Min.Y; y < part.Max.Y; y++ {
		for x := part.Min.X; x < part.Max.X; x++ {
			if picture.RGBAAt(x, y) != (color.RGBA{0xff, 0xff, 0xff, 0xff}) {
				ink = ink.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return ink
}

// withFewColors returns picture with a palette, which makes its file less than half as large. It takes the colours
// from the commonest to the rarest, and leaves out each that is close to one already taken. So large areas keep their
// exact colour, and the smoothed edges of letters get about a dozen shades.
func withFewColors(picture *image.RGBA) *image.Paletted {
	const (
		mostColors    = 256
		leastDistance = 12 // in red, green or blue, of 255
		largeArea     = 50 // a colour that has one pixel in this many is always kept
	)
	counts := map[color.RGBA]int{}
	for pixel := range slices.Chunk(picture.Pix, 4) {
		counts[color.RGBA{pixel[0], pixel[1], pixel[2], pixel[3]}]++
	}
	commonestFirst := func(a, b color.RGBA) int {
		return cmp.Or(counts[b]-counts[a], bytes.Compare([]byte{a.R, a.G, a.B}, []byte{b.R, b.G, b.B}))
	}
	var palette color.Palette
	for _, c := range slices.SortedFunc(maps.Keys(counts), commonestFirst) {
		isLarge := counts[c]*largeArea > picture.Rect.Dx()*picture.Rect.Dy()
		isClose := palette != nil && distance(c, palette.Convert(c).(color.RGBA)) < leastDistance
		if len(palette) < mostColors && (isLarge || !isClose) {
			palette = append(palette, c)
		}
	}
	reduced := image.NewPaletted(picture.Rect, palette)
	draw.Draw(reduced, reduced.Rect, picture, picture.Rect.Min, draw.Src)
	return reduced
}

func distance(a, b color.RGBA) uint8 {
	apart := func(x, y uint8) uint8 { return max(x, y) - min(x, y) }
	return max(apart(a.R, b.R), apart(a.G, b.G), apart(a.B, b.B))
}
