package page

import (
	"tableaux/render/internal/figure"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
)

// opening sets what comes before the exercises. They are given only for a key.
func (f *flow) opening(exercises []*form.Exercise) {
	if f.Title != "" || f.Audience != form.Handout {
		f.pour(figure.Paragraph(rich.Words(f.Name()).With(rich.Bold), 16, f.width))
	}
	byline := f.Byline()
	if f.Code != "" { // the running head is the student's
		byline = form.Dotted(f.Course, byline)
	}
	if byline != "" {
		f.pour(figure.Paragraph(rich.Words(byline).In(rich.Muted), textSize, f.width))
	}
	if f.Audience == form.Worksheet {
		f.skip(16)
		f.add(f.nameLine())
	}
	if f.Audience == form.Key {
		f.skip(12)
		f.table(exercises)
		return
	}
	for _, paragraph := range f.Introduction() {
		f.skip(7)
		f.pour(figure.Paragraph(paragraph, textSize, f.width))
	}
	if rules := f.RuleBox(); rules != nil {
		f.skip(10)
		f.add(f.ruleBox(rules))
	}
}

func (f *flow) nameLine() (fig figure.Figure) {
	label := figure.Label(rich.Words(f.Words["name"]+":"), textSize)
	end := f.width
	if _, total := f.TotalPoints(); total != "" {
		points := figure.Label(rich.Words(f.Words["total"]+": "+total), textSize)
		fig.Put(points, f.width-points.W, 0)
		end -= points.W + 30
	}
	fig.Put(label, 0, 0)
	if f.Student.Name != "" {
		fig.Put(figure.Paragraph(rich.Words(f.Student.Name), textSize, end-label.W-10), label.W+10, 0)
	}
	fig.Rule(label.W+6, fig.H, end-label.W-6, rich.Ink)
	return fig
}

func (f *flow) ruleBox(rules []*form.Tree) figure.Figure {
	const pad, gap = 8, 16
	box := figure.Label(figure.Heading(f.Words["rules"]), figure.HeadingSize)
	var shelves [][]figure.Figure
	x := f.width
	for _, rule := range rules {
		fig := figure.Alone(form.View{Tree: rule}, 9, f.width)
		if x+fig.W > f.width-2*pad {
			shelves, x = append(shelves, nil), 0
		}
		shelves[len(shelves)-1], x = append(shelves[len(shelves)-1], fig), x+fig.W+gap
	}
	for _, shelf := range shelves {
		free := f.width - 2*pad
		for _, fig := range shelf {
			free -= fig.W
		}
		space, y := min(free/float64(len(shelf)), 3*gap), box.H+4
		x = space / 2
		for _, fig := range shelf {
			box.Put(fig, x, y)
			x += fig.W + space
		}
	}
	box = box.Padded(pad)
	box.Rule(0, 0, f.width, rich.Rule)
	box.Rule(0, box.H, f.width, rich.Rule)
	return box
}

// table sets the key's table of answers and points. Its header is repeated on each page.
func (f *flow) table(exercises []*form.Exercise) {
	const size, gap, example = 9.5, 14, 2
	var header []rich.Text
	for _, column := range []string{"exercise", "answer", "example", "steps", "points"} {
		header = append(header, figure.Heading(f.Words["column-"+column]))
	}
	rows := [][]rich.Text{header}
	for _, e := range exercises {
		s := e.Summary
		rows = append(rows, []rich.Text{rich.Words(e.Listed), rich.Words(s.Verdict), s.Example, rich.Words(s.Steps), rich.Words(s.Points)})
	}
	total, _ := f.TotalPoints()
	if total != "" {
		rows = append(rows, []rich.Text{rich.Words(f.Words["total"]).With(rich.Bold), nil, nil, nil, rich.Words(total).With(rich.Bold)})
	}
	widths := make([]float64, len(header))
	widths[example] = f.width
	for i := range widths {
		if i == example {
			continue
		}
		for _, cells := range rows {
			widths[i] = max(widths[i], figure.Width(cells[i], size)+0.1)
		}
		widths[i] = min(widths[i], f.width/4)
		widths[example] -= widths[i] + gap
	}
	set := func(cells []rich.Text) (row figure.Figure) {
		x := 0.0
		for i, cell := range cells {
			fig := figure.Paragraph(cell, size, widths[i])
			if i > example { // numbers stand to the right
				row.Put(fig, x+widths[i]-fig.W, 1.5)
			} else {
				row.Put(fig, x, 1.5)
			}
			x += widths[i] + gap
		}
		row.H += 1.5
		return row
	}
	head := set(header)
	head.Rule(0, 0, f.width, rich.Ink)
	head.Rule(0, head.H, f.width, rich.Rule)
	f.page().Bookmarks = append(f.page().Bookmarks, Bookmark{f.Kind, top + f.y})
	for i, cells := range rows[1:] {
		row := set(cells)
		if i == len(exercises) {
			row.Rule(0, 0, f.width, rich.Rule)
		}
		if i == len(rows)-2 {
			row.Rule(0, row.H, f.width, rich.Ink)
		}
		if f.need(row.H + head.H); i == 0 || f.fresh {
			f.add(head)
		}
		f.add(row)
	}
}
