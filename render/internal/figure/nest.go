package figure

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"tableaux/render/internal/rich"
	"tableaux/tableau/mathtext"
)

// The setting of scripts and accents, in ems.
const (
	subDrop, supRise               = 0.15, 0.36
	stackedSubDrop, stackedSupRise = 0.25, 0.42
	// An accent stands above letters such as x, or above any others.
	overShort, overTall = 0.56, 0.78
	accentHeight        = 0.12
	accentStroke        = 0.045
)

var kerns = map[string]float64{mathtext.ThinSpace: 0.17, mathtext.MediumSpace: 0.26, mathtext.QuadSpace: 1}

// scriptScale returns the size of a script as a share of its base's.
func scriptScale(size float64) float64 { return min(max(0.72, MinSize/size), 1) }

func nestWidth(a *rich.Atom, size float64) float64 {
	if a.Kind == rich.Accented {
		return Width(a.Nest.Body, size)
	}
	small := size * scriptScale(size)
	return max(Width(a.Nest.Sub, small), Width(a.Nest.Sup, small))
}

// nest appends scripts, or an accent with its body, at an item's place. The share of the usual shifts is halved at
// each level, so that no depth of scripts reaches the next line.
func (f *Figure) nest(at Item, a *rich.Atom, size, share float64) {
	inner := func(t rich.Text, y, size float64) {
		f.words(&Item{Rich: t, X: at.X, Y: y, Size: size, Tag: at.Tag, Element: at.Element}, share/2)
	}
	if a.Kind == rich.Accented {
		inner(a.Nest.Body, at.Y, size)
		f.accent(at, a, size)
		return
	}
	drop, rise := subDrop, supRise
	if a.Nest.Sub != nil && a.Nest.Sup != nil {
		drop, rise = stackedSubDrop, stackedSupRise
	}
	inner(a.Nest.Sub, at.Y+share*drop*size, size*scriptScale(size))
	inner(a.Nest.Sup, at.Y-share*rise*size, size*scriptScale(size))
}

// heightOf returns how far above the baseline an accent over a text begins, in ems.
func heightOf(body rich.Text) float64 {
	height := overShort
	for _, a := range body {
		isTall := strings.ContainsFunc(a.Text, func(r rune) bool {
			return !strings.ContainsRune("acegmnopqrsuvwxyzαγεηικμνοπρστυφχω", r) && !unicode.IsMark(r)
		})
		switch {
		case a.Kind == rich.Accented && slices.Contains([]string{mathtext.Underline, mathtext.Slash}, a.Text):
			height = max(height, heightOf(a.Nest.Body))
		case a.Kind == rich.Accented:
			height = max(height, heightOf(a.Nest.Body)+accentHeight)
		case isTall && a.Kind != rich.Index || a.Kind == rich.Scripts && a.Nest.Sup != nil:
			height = max(height, overTall)
		}
	}
	return math.Min(height, baseline)
}

// accent draws an accent as strokes.
func (f *Figure) accent(at Item, a *rich.Atom, size float64) {
	const slant, inset, narrowest, head = 0.07, 0.05, 0.36, 0.14
	width := max(nestWidth(a, size)/size-2*inset, narrowest)
	left := (nestWidth(a, size)/size-width)/2 + slant
	low := heightOf(a.Nest.Body)
	high, middle := low+accentHeight, low+accentHeight/2
	stroke := func(points ...float64) { // pairs of a share of the width and a height in ems
		for i := 2; i < len(points); i += 2 {
			line := at
			line.Kind, line.Size = Line, accentStroke*size
			line.X, line.Y = at.X+(left+points[i-2]*width)*size, at.Y-points[i-1]*size
			line.W, line.H = (points[i]-points[i-2])*width*size, (points[i-1]-points[i+1])*size
			f.Items = append(f.Items, line)
		}
	}
	switch a.Text {
	case mathtext.Overline:
		stroke(0, low, 1, low)
	case mathtext.Underline:
		stroke(0, -descent, 1, -descent)
	case mathtext.Hat:
		stroke(0, low, 0.5, high, 1, low)
	case mathtext.Tilde:
		stroke(0, low, 0.25, high, 0.75, low, 1, high)
	case mathtext.Dot:
		stroke(0.5-inset/width, middle, 0.5+inset/width, middle)
	case mathtext.Arrow:
		stroke(0, middle, 1, middle)
		stroke(1-head/width, low, 1, middle, 1-head/width, high)
	case mathtext.Slash:
		stroke(0.5-(head+slant)/width, -descent/2, 0.5+(head-slant)/width, ascent)
	}
}
