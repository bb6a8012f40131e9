package graphviz

import (
	"tableaux/render/internal/figure"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/view"
)

// line is a line of a node. Its text stands in the middle, on the branch, whatever is beside it.
type line struct{ number, text, tick, reason rich.Text }

func wrapped(t rich.Text, soft, hard float64) []line {
	var lines []line
	for _, text := range figure.Wrap(t, textSize, soft, hard) {
		lines = append(lines, line{text: text})
	}
	return lines
}

func linesOf(e view.Entry) []line {
	lines := wrapped(e.Text, wrapWidth, 2*wrapWidth)
	last := len(lines) - 1
	if e.Tick > 0 {
		lines[last].tick = rich.Concat(rich.Of(rich.Space, " "), rich.Of(rich.Indicator, view.Tick))
	}
	if e.Line != nil {
		lines[0].number = rich.Concat(e.Line.Number, rich.Of(rich.Space, "  "))
		lines[last].reason = rich.Concat(rich.Of(rich.Space, "   "), e.Line.Reason)
	}
	return lines
}

func (l line) String() string { return rich.Concat(l.number, l.text, l.tick, l.reason).String() }

func width(t rich.Text) float64 { return figure.Width(t, textSize) }

// centred sets lines under one another, with their numbers on the left and their reasons on the right.
func centred(lines []line) figure.Figure {
	const gap = 1
	half := 0.0
	for _, l := range lines {
		half = max(half, width(l.text)/2+max(width(l.number), width(l.tick)+width(l.reason)))
	}
	var f figure.Figure
	for _, l := range lines {
		y := f.H + gap + figure.Baseline(textSize)
		f.Write(l.number, 0, y, textSize, figure.Tag{})
		f.WriteCentred(l.text, half, y, textSize, figure.Tag{})
		f.Write(l.tick, half+width(l.text)/2, y, textSize, figure.Tag{})
		f.Write(l.reason, 2*half-width(l.reason), y, textSize, figure.Tag{})
	}
	return f.Flat()
}
