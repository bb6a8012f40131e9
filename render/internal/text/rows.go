package text

import (
	"strings"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/view"
)

// restIndent sets the rest of a list that is wider than the line further in than a new list.
const restIndent = "    "

// rows writes a list of lists or a calculation in lines that have at most a number of columns, unless one formula
// needs more.
func rows(r *view.Rows, columns int) (lines []string) {
	labels := 0
	for _, row := range r.Rows {
		labels = max(labels, cells(plain(row.Label)))
	}
	for i, row := range r.Rows {
		margin := "  = "
		switch {
		case !r.Equations:
			margin = padded(plain(row.Label), labels+2)
		case i == 0:
			margin = "    "
		case row.Label != nil:
			lines = append(lines, "  "+plain(row.Label))
		}
		blank := padded("", cells(margin))
		for _, line := range wrapRow(row.Text, columns-cells(margin)) {
			text, hats := withHats(line)
			if hats != "" {
				lines = append(lines, blank+hats)
			}
			lines = append(lines, margin+text)
			margin = blank
		}
	}
	return lines
}

// wrapRow breaks a row between its lists. A list that is wider than the room is broken between its formulas, and has
// its lines to itself.
func wrapRow(row rich.Text, room int) (lines []rich.Text) {
	for _, line := range fill(figure.SplitAfter(row, rich.BetweenLists), room, nil) {
		lines = append(lines, fill(figure.SplitAfter(line, rich.BetweenFormulas), room, rich.Of(rich.Space, restIndent))...)
	}
	return lines
}

// fill puts as many parts on each line as fit the room, and at least one. Each line but the first is indented.
func fill(parts []rich.Text, room int, indent rich.Text) (lines []rich.Text) {
	for i, part := range parts {
		if i == 0 {
			lines = append(lines, part)
			continue
		}
		longer := rich.Concat(lines[len(lines)-1], part)
		if cells(plain(longer)) <= room {
			lines[len(lines)-1] = longer
		} else {
			lines = append(lines, rich.Concat(indent, part))
		}
	}
	return lines
}

// withHats writes a line, and the line that goes above it to draw its hats. The second is "" if it has no hat.
//
//	    ╭───^────╮
//	∅ ∪ {T p, F q}
func withHats(line rich.Text) (text, hats string) {
	var bare rich.Text
	for _, a := range line {
		if !a.IsHattedSet() {
			bare = append(bare, a)
			continue
		}
		bare = append(bare, a.Nest.Body...)
		width := cells(plain(a.Nest.Body))
		hats = padded(hats, cells(plain(bare))-width) + hat(width)
	}
	return plain(bare), hats
}

func hat(width int) string {
	strokes := width - cells("╭^╮")
	if strokes < 0 { // over the empty set
		return `/\`
	}
	return "╭" + strings.Repeat("─", strokes/2) + "^" + strings.Repeat("─", strokes-strokes/2) + "╮"
}
