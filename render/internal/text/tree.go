package text

import (
	"slices"
	"strings"

	"tableaux/render/internal/view"

	"github.com/rivo/uniseg"
)

func cells(text string) int { return uniseg.StringWidth(text) }

// entry returns a formula or a list, and what hangs before and after it.
func entry(e view.Entry, layout view.Layout) (before, text, after string) {
	if e.Tick > 0 {
		after = " " + view.Tick
	}
	if layout == view.Beside {
		before = plain(e.Line.Number) + " "
		after += "  " + plain(e.Line.Justification())
	}
	return before, plain(e.Text), after
}

// drawing sets a tree from the top down, each subtree in columns of its own.
type drawing struct {
	layout view.Layout
	lines  map[int]int // the line of text for each row of the tree
	spans  map[*view.Node]span
	pieces map[int][]piece // by line of text
}

// span is a subtree's width, its axis, and where each child's span begins.
type span struct {
	width, axis int
	starts      []int
}

type piece struct {
	x    int
	text string
}

// upright returns nil if the tree does not fit the columns.
func upright(t *view.Tree, columns int) []string {
	d := drawing{t.Layout, map[int]int{}, map[*view.Node]span{}, map[int][]piece{}}
	edgeAbove, last := map[int]bool{}, 0
	margins := map[int]*view.Line{}
	t.Root.Walk(func(n *view.Node) {
		for i, e := range n.Entries {
			if t.Layout == view.InRows {
				margins[n.Row+i] = e.Line
			}
		}
		edgeAbove[n.Row], last = edgeAbove[n.Row] || n != t.Root, max(last, n.Row+len(n.Entries)-1)
	})
	for row, y := t.Root.Row, 0; row <= last; row, y = row+1, y+1 {
		if edgeAbove[row] {
			y++
			if t.Layout == view.OfLists {
				y++ // for the label
			}
		}
		d.lines[row] = y
	}
	margin, width := 0, d.measure(t.Root).width
	for _, line := range margins {
		margin = max(margin, cells(plain(line.Number))+2)
	}
	if margin+width+10*min(len(margins), 1) > columns {
		return nil
	}
	d.draw(t.Root, margin)
	for row, line := range margins {
		d.put(margin-2-cells(plain(line.Number)), d.lines[row], plain(line.Number))
		d.put(margin+width+3, d.lines[row], plain(line.Reason)+" "+plain(line.Steps))
	}
	var lines []string
	for y := 0; y <= d.lines[last] || d.pieces[y] != nil; y++ {
		text := ""
		for _, p := range slices.SortedFunc(slices.Values(d.pieces[y]), func(a, b piece) int { return a.x - b.x }) {
			text = padded(text, p.x) + p.text
		}
		lines = append(lines, text)
	}
	return lines
}

func (d drawing) put(x, y int, text string) { d.pieces[y] = append(d.pieces[y], piece{x, text}) }

func (d drawing) measure(n *view.Node) span {
	const gap = 3
	note := cells(plain(n.Note))
	left, right := note/2, max(note-note/2, cells(plain(n.Label))+2)
	for _, e := range n.Entries {
		before, text, after := entry(e, d.layout)
		left, right = max(left, cells(before)+cells(text)/2), max(right, cells(text+after)-cells(text)/2)
	}
	var s span
	for i, child := range n.Children {
		c, start := d.measure(child), s.width+i*gap
		s = span{start + c.width, (s.axis + start + c.axis) / (i + 1), append(s.starts, start)}
	}
	shift := max(left-s.axis, 0)
	for i := range s.starts {
		s.starts[i] += shift
	}
	s.axis += shift
	s.width = max(s.width+shift, s.axis+right)
	d.spans[n] = s
	return s
}

func (d drawing) draw(n *view.Node, left int) {
	s := d.spans[n]
	x, y := left+s.axis, -1
	for i, e := range n.Entries {
		before, text, after := entry(e, d.layout)
		y = d.lines[n.Row+i]
		d.put(x-cells(before)-cells(text)/2, y, before+text+after)
	}
	if len(n.Children) == 0 {
		d.put(x, y+1, plain(n.EndSymbol))
		note := plain(n.Note)
		if note != "" {
			d.put(x-cells(note)/2, y+2, note)
		}
		return
	}
	fork := d.lines[n.Children[0].Row] - 1
	for label := " " + plain(n.Label); y+1 < fork; y, label = y+1, "" {
		d.put(x, y+1, strings.TrimSpace("│"+label))
	}
	var ends []int
	for i, child := range n.Children {
		d.draw(child, left+s.starts[i])
		ends = append(ends, left+s.starts[i]+d.spans[child].axis)
	}
	if len(ends) == 1 {
		d.put(x, fork, "│")
	} else {
		d.put(ends[0], fork, "┌"+strings.Repeat("─", x-ends[0]-1)+"┴"+strings.Repeat("─", ends[1]-x-1)+"┐")
	}
}

// sideways sets a tree as an outline, which grows down instead of across.
func sideways(t *view.Tree) (lines []string) {
	var walk func(n *view.Node, first, rest string)
	walk = func(n *view.Node, first, rest string) {
		for _, e := range n.Entries {
			_, text, tick := entry(e, view.Bare)
			text += tick
			if e.Line != nil {
				text = plain(e.Line.Number) + " " + text + "   " + plain(e.Line.Reason)
			} else {
				text += "   " + plain(n.Label)
			}
			lines = append(lines, first+text)
			first = rest
		}
		switch len(n.Children) {
		case 0:
			lines = append(lines, rest+plain(n.EndSymbol)+" "+plain(n.Note))
		case 1:
			walk(n.Children[0], rest, rest)
		default:
			walk(n.Children[0], rest+"├─ ", rest+"│  ")
			walk(n.Children[1], rest+"└─ ", rest+"   ")
		}
	}
	walk(t.Root, "", "")
	return lines
}
