package page

import (
	"slices"
	"strconv"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
)

// cutSize is the type of a tree that has to be cut anyway.
const cutSize = 8

// pieces sets a tree that no page holds. Each piece is cut for the room that is left where it lands.
func (s *setter) pieces(v form.View) {
	t := figure.ToCut(v.Tree, cutSize, s.width, s.Words)
	const gap = 22
	full := s.height - carriedHeight
	s.begin(min(0.5*s.height, s.anew()))
	s.pour(header(v.Title, s.width))
	first := len(s.pages) - 1

	for queue := []figure.Piece{t.Whole()}; len(queue) > 0; {
		if queue[0].Label != "" {
			s.skip(gap / 2)
			// A piece waits for the next page if it fits there whole, unless that leaves too much of this one.
			if !t.Fits(queue[0], s.width, s.room()) && (s.room() < 0.3*s.height || s.room() < 0.5*s.height && t.Fits(queue[0], s.width, full)) {
				s.need(s.height)
			}
		}
		head, rest := t.Cut(queue[0], s.width, s.room(), full, &s.labels)
		queue = append(queue[1:], rest...)
		shelf := []figure.Figure{t.Draw(head)}
		free := s.width - shelf[0].W
		for len(queue) > 0 {
			// A narrow piece stands beside the others, and is cut again if it is only too tall for that.
			if !t.Fits(queue[0], free-gap, s.room()) && (s.room() < 0.6*s.height || !t.Fits(queue[0], free-gap, 4*full)) {
				break
			}
			beside, rest := t.Cut(queue[0], free-gap, s.room(), full, &s.labels)
			shelf = append(shelf, t.Draw(beside))
			queue, free = append(queue[1:], rest...), free-shelf[len(shelf)-1].W-gap
		}
		var block figure.Figure
		x := max(free, 0) / float64(2*len(shelf))
		for _, fig := range shelf {
			block.Put(fig, x, 0)
			x += fig.W + gap + free/float64(len(shelf))
		}
		if head.Label == "" {
			s.pour(block)
		} else {
			s.add(block)
		}
	}
	s.resolve(first)
}

// resolve writes the labels of a cut tree, now that the pages of its pieces are known.
func (s *setter) resolve(first int) {
	type label struct {
		text string
		kind figure.Kind
	}
	isLabel := func(it figure.Item) bool { return it.Kind == figure.Pointer || it.Kind == figure.Anchor }
	pages := map[label]string{}
	for i, p := range s.pages[first:] {
		for _, it := range p.Items {
			if isLabel(it) {
				pages[label{it.Text, it.Kind}] = strconv.Itoa(first + i + 1)
			}
		}
	}
	for _, p := range s.pages[first:] {
		for _, it := range p.Items {
			if !isLabel(it) {
				continue
			}
			key, other := "continued-at", figure.Anchor
			if it.Kind == figure.Anchor {
				key, other = "continued-from", figure.Pointer
			}
			text := s.Words.Say(key, map[string]rich.Text{
				"label": rich.Words(it.Text).With(rich.Bold), "page": rich.Words(pages[label{it.Text, other}])}).In(rich.Accent)
			p.Write(text, it.X+(it.W-figure.Width(text, it.Size))/2, it.Y, it.Size, figure.Tag{})
		}
		p.Items = slices.DeleteFunc(p.Items, isLabel)
	}
}
