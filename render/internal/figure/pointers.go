package figure

import (
	"slices"
	"strconv"

	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
)

// cutEnd is one end of a cut: where the tree breaks off, or where it goes on.
type cutEnd struct {
	tree  int32
	label string
	kind  Kind
}

func isCutEnd(it Item) bool { return it.Kind == Pointer || it.Kind == Anchor }

// ResolveCuts writes the labels of cut trees, now that the pages of their pieces are known.
// Each figure has its page's number.
func ResolveCuts(figures []*Figure, numbers []int, words style.Words) {
	pageOf := map[cutEnd]int{}
	for i, f := range figures {
		for _, it := range f.Items {
			if isCutEnd(it) {
				pageOf[cutEnd{it.Ref, it.Text, it.Kind}] = numbers[i]
			}
		}
	}
	if len(pageOf) == 0 {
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
			page := strconv.Itoa(pageOf[cutEnd{it.Ref, it.Text, other}])
			text := words.Say(key, style.With{"label": rich.Words(it.Text).With(rich.Bold), "page": rich.Words(page)}).In(rich.Accent)
			f.WriteCentred(text, it.X+it.W/2, it.Y, it.Size, Tag{Born: it.Born})
		}
		f.Items = slices.DeleteFunc(f.Items, isCutEnd)
	}
}
