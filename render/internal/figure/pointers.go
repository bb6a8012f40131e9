package figure

import (
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
)

// cutEnd is one end of a cut: the place where a tree breaks off, or the place where it goes on.
type cutEnd struct {
	tree  int32
	label string
	kind  Kind
}

// linkLead is how far above its label a link lands, in ems.
const linkLead = 3

func isCutEnd(it Item) bool { return it.Kind == Pointer || it.Kind == Anchor }

// ResolveCuts writes the labels of cut trees as links, now that the pages of their pieces are known.
// Each figure has its page's number.
func ResolveCuts(figures []*Figure, numbers []int, words style.Words) {
	type target struct {
		page int
		top  float64
	}
	targets := map[cutEnd]target{}
	for i, f := range figures {
		for _, it := range f.Items {
			if isCutEnd(it) {
				targets[cutEnd{it.Ref, it.Text, it.Kind}] = target{numbers[i], it.Y - linkLead*it.Size}
			}
		}
	}
	if len(targets) == 0 {
		return
	}
	for _, f := range figures {
		for _, it := range f.Items {
			if !isCutEnd(it) {
				continue
			}
			key, other := "continued-at", Anchor
			if it.Kind == Anchor {
				key, other = "continued-from", Pointer
			}
			to := targets[cutEnd{it.Ref, it.Text, other}]
			text := words.Say(key, style.With{"label": rich.Words(it.Text).With(rich.Bold), "page": rich.Number(to.page)}).In(rich.Accent)
			first := len(f.Items)
			f.WriteCentred(text, it.X+it.W/2, it.Y, it.Size, Tag{Born: it.Born})
			x0, y0, x1, y1 := f.Items[first].Bounds()
			f.Items = append(f.Items, Item{Kind: Link, X: x0, Y: y0, W: x1 - x0, H: y1 - y0, Size: to.top, Text: text.String(), Tag: Tag{Born: it.Born, Ref: int32(to.page)}})
			f.Assign(first, it.Element)
		}
		for i, it := range f.Items {
			if isCutEnd(it) {
				f.Items[i].Kind = Blank // it keeps the label's place in the order of reading
			}
		}
	}
}
