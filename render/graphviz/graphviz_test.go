package graphviz

import (
	"bytes"
	"encoding/xml"
	"image"
	"image/png"
	"math/rand/v2"
	"strings"
	"sync"
	"testing"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/sample"
	"tableaux/tableau/sheet"
)

func TestBranchesKeepTheirOrderUnderConcurrentUse(t *testing.T) {
	solution := sample.Solve(t, sample.Random(rand.New(rand.NewPCG(3, 3)), 30, 2), sheet.Copy{})
	var wg sync.WaitGroup
	for i := range solution.Exercises {
		wg.Go(func() {
			d, err := New(solution, i, []sheet.Form{sheet.Tree, sheet.Smullyan}[i%2], nil)
			if err != nil {
				t.Error(err)
				return
			}
			p, err := d.place()
			if err != nil || len(p.curves) != len(d.edges) {
				t.Errorf("exercise %d: %v", i, err)
				return
			}
			boxes, previous := map[string]box{}, map[string]box{}
			for j, b := range p.boxes {
				boxes[id(j)] = b
			}
			for _, e := range d.edges {
				left, second := previous[e.From]
				if child := boxes[e.To]; second && left.x+left.w > child.x || child.y < boxes[e.From].y+boxes[e.From].h {
					t.Errorf("exercise %d: %s is out of place", i, e.To)
				}
				previous[e.From] = boxes[e.To]
			}
		})
	}
	wg.Wait()
}

func TestThePNGHasItsEdgesAndSymbols(t *testing.T) {
	d, err := New(sample.Solve(t, "exercises: [models: '(p ∧ ⊤) ∨ (q ⊕ ⊥)']", sheet.Copy{}), 0, sheet.Smullyan, nil)
	var out bytes.Buffer
	if err != nil || d.WritePNG(&out) != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(&out)
	if err != nil {
		t.Fatal(err)
	}
	inked := func(x0, y0, x1, y1 float64) bool {
		area := image.Rect(int(x0*pixelsPerPoint), int(y0*pixelsPerPoint), int(x1*pixelsPerPoint), int(y1*pixelsPerPoint))
		for y := area.Min.Y; y <= area.Max.Y; y++ {
			for x := area.Min.X; x <= area.Max.X; x++ {
				if _, g, _, _ := picture.At(x, y).RGBA(); g < 0xA000 {
					return true
				}
			}
		}
		return false
	}
	for _, c := range d.placed.curves {
		if middle := c.flat()[6]; !inked(middle.x-0.4, middle.y-0.4, middle.x+0.4, middle.y+0.4) {
			t.Errorf("no edge at %v", middle)
		}
	}
	for _, text := range d.placed.texts {
		for _, it := range text.Items {
			if strings.Contains(it.Text, "\uFFFD") || (it.Kind != figure.Run || strings.TrimSpace(it.Text) != "") && !inked(it.Bounds()) {
				t.Errorf("%+v is not painted", it)
			}
		}
	}
	if len(d.placed.curves) != 5 || inked(0, 0, 5, 5) {
		t.Errorf("%d edges, or ink in the margin", len(d.placed.curves))
	}
}

func TestATitleStaysTextInSVG(t *testing.T) {
	const title = `50% & <b>#1</b> \N "q" ]]>`
	d, err := New(sample.Solve(t, "exercises:\n- valid: p\n  title: "+title, sheet.Copy{}), 0, sheet.Tree, nil)
	var out bytes.Buffer
	if err != nil || d.WriteSVG(&out) != nil {
		t.Fatal(err)
	}
	var svg struct {
		Title string   `xml:"title"`
		Texts []string `xml:"text"`
	}
	if err := xml.Unmarshal(out.Bytes(), &svg); err != nil || !strings.Contains(svg.Title, title) || svg.Texts[1] != "Exercise 1. "+title {
		t.Errorf("%+v, %v", svg, err)
	}
}

func TestThePNGRecordsItsResolution(t *testing.T) {
	d, err := New(sample.Solve(t, "exercises: [valid: p]", sheet.Copy{}), 0, sheet.Tree, nil)
	var out bytes.Buffer
	if err != nil || d.WritePNG(&out) != nil {
		t.Fatal(err)
	}
	if !strings.Contains(out.String(), "pHYs\x00\x00\x21\x38\x00\x00\x21\x38\x01") { // 8504 to the metre
		t.Errorf("it begins with %q", out.Bytes()[:60])
	}
}
