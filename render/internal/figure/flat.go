package figure

import (
	"unicode/utf8"

	"tableaux/render/internal/rich"
	"tableaux/tableau/mathtext"
)

// Flat returns the figure with its words as runs, lines and frames, for an exporter that paints glyphs.
func (f Figure) Flat() Figure {
	const runsOfWords = 4 // about
	flat := Figure{W: f.W, H: f.H, Items: make([]Item, 0, runsOfWords*len(f.Items))}
	for i := range f.Items {
		flat.Flatten(&f.Items[i])
	}
	return flat
}

// Flatten appends an item as Flat would have it.
func (f *Figure) Flatten(words *Item) {
	if words.Kind == Blank {
		return
	}
	if words.Kind != Words {
		f.Items = append(f.Items, *words)
		return
	}
	f.words(words, 1)
}

// words appends the runs and lines of some words, whose scripts are shifted by a share of the usual.
func (f *Figure) words(words *Item, share float64) {
	t, size := words.Rich, words.Size
	first := len(f.Items)
	x, start := words.X, words.X
	base := pasted{item: first}
	for i := range t {
		a := &t[i]
		it := Item{X: x, Y: words.Y, Tone: a.Tone, Tag: words.Tag, Element: words.Element}
		it.Ref, it.Used = max(a.Ref, it.Ref), max(a.Used, 0)
		before := len(f.Items)
		if a.Nest != nil {
			f.nest(it, a, size, share)
			x += nestWidth(a, size)
			first = len(f.Items)
		} else {
			x = f.atom(it, a, size, first)
		}
		if a.Kind == rich.Index {
			first = len(f.Items)
		}
		base = f.pasteAsOne(base, t, i, before)
		if i+1 < len(t) && a.Ref == t[i+1].Ref && a.Used == t[i+1].Used && a.Look == t[i+1].Look {
			continue
		}
		it.X, it.W = start, x-start
		f.decorate(it, a, size)
		start = x
	}
}

// pasted is where the symbol begins that the next scripts would belong to.
type pasted struct{ item, atom int }

// pasteAsOne marks the runs of a symbol with an accent or scripts, so that they are copied as its plain text. The i-th
// atom has just been appended, from the item before on.
func (f *Figure) pasteAsOne(base pasted, t rich.Text, i, before int) pasted {
	isScript := t[i].Kind == rich.Index || t[i].Kind == rich.Scripts
	hasOwnRun := base.item < before && t[base.atom].Kind > rich.Space
	if !isScript || !hasOwnRun {
		base = pasted{before, i}
	}
	if !isScript && t[i].Kind != rich.Accented {
		return base
	}
	text := t[base.atom : i+1]
	for j := base.item; j < len(f.Items); j++ {
		if f.Items[j].Kind == Run {
			f.Items[j].Rich, f.Items[j].Joined = text, text == nil
			text = nil
		}
	}
	return base
}

// atom appends one atom at an item's place, and returns where it ends.
func (f *Figure) atom(it Item, a *rich.Atom, size float64, first int) float64 {
	x, y := it.X, it.Y
	switch {
	case a.Kind == rich.Kern:
		return x + kerns[a.Text]*size
	case a.Kind == rich.Gap:
		it.Kind, it.Size = Line, hairline
		it.X, it.Y, it.W = x+0.1*size, y+0.2*size, (advance(a, size)-0.2)*size
	case a.Kind == rich.Indicator && mathtext.GlyphOf(a.Text).Circle:
		it.Kind, it.Size = Circle, 0.06*size
		it.X, it.Y, it.W, it.H = x+0.07*size, y-0.65*size, 0.72*size, 0.72*size
	default:
		return f.runs(it, a, size, first)
	}
	f.Items = append(f.Items, it)
	return x + advance(a, size)*size
}

// decorate underlines or boxes a stretch of the baseline, if its atoms ask for that.
func (f *Figure) decorate(stretch Item, a *rich.Atom, size float64) {
	stretch.Size = 0.05 * size
	if a.Used != 0 && a.Kind != rich.Gap {
		line := stretch
		line.Kind = Line
		line.Y += 0.3 * size
		f.Items = append(f.Items, line)
	}
	if a.Look&rich.Boxed != 0 {
		frame := stretch
		frame.Kind, frame.Tone = Frame, rich.Accent
		frame.X -= 0.12 * size
		frame.Y -= 0.86 * size
		frame.W += 0.22 * size
		frame.H = 1.17 * size
		f.Items = append(f.Items, frame)
	}
}

// runs appends an atom as a run for each face that it needs, joined to the run before where it can be.
// It returns where the atom ends.
func (f *Figure) runs(it Item, a *rich.Atom, size float64, first int) float64 {
	s := metricsOf(a, size)
	it.X, it.Y, it.Size = it.X+s.before*size, it.Y+s.drop*size, s.scale*size
	emit := func(text string) {
		it.Text = text
		n := len(f.Items)
		if n > first && f.Items[n-1].continues(&it) {
			f.Items[n-1].Text += text
			f.Items[n-1].W += it.W
		} else if text != "" {
			f.Items = append(f.Items, it)
		}
		it.X, it.W = it.X+it.W, 0
	}
	from := 0
	for i, r := range a.Text {
		face, printed, w := s.face.Find(r)
		if i > from && (face != it.Face || printed != r) {
			emit(a.Text[from:i])
			from = i
		}
		it.Face, it.W = face, it.W+w*it.Size
		if printed != r {
			emit(string(printed))
			from = i + utf8.RuneLen(r)
		}
	}
	emit(a.Text[from:])
	return it.X + s.after*size
}

func (it *Item) continues(next *Item) bool {
	gap := next.X - it.X - it.W
	return it.Kind == Run && it.Face == next.Face && it.Tone == next.Tone && it.Tag == next.Tag &&
		it.Size == next.Size && it.Y == next.Y && gap > -1e-6 && gap < 1e-6
}
