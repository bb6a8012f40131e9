package latex

import (
	"cmp"
	"fmt"
	"strings"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/form"
	"tableaux/render/internal/page"
	"tableaux/render/internal/rich"
	"tableaux/tableau/sheet"
)

// handout is the data of handout.tex. It holds its own figures, fitted to its pages.
type handout struct {
	front
	Paper                string
	Landscape            bool
	Intro, Legend, Rules []string
	RulesTitle           string
	Exercises            []exercise
}

type exercise struct {
	Comment, Heading, Points, Answer string
	Paragraphs                       []string
	Glued                            bool // the question stands in the block of the first row
	LongAnswer                       bool // it may need more than a page
	Rows                             []row
}

// row is forms side by side, or one piece of a tree, or rows that run on.
type row struct {
	Whole   bool // it stays on one page
	Size    float64
	Columns []column
}

type column struct{ Title, Share, Body string }

func newHandout(d *form.Document) (handout, error) {
	h := handout{front: frontOf(d), Paper: string(cmp.Or(d.Paper, sheet.A4)), Landscape: d.SideBySide(),
		Intro: paragraphs(d.Introduction()), Legend: paragraphs(d.Legend()), RulesTitle: escape(d.Words["rules"])}
	for _, rule := range d.RuleBox() {
		layout := figure.Variants(rule, 9, 1000, nil)[0]
		h.Rules = append(h.Rules, (&forest{Tree: layout, Piece: layout.Whole()}).String())
	}
	w, height := page.TextArea(d.Paper, h.Landscape)
	for i := range d.Len() {
		s := source{d, d.Exercise(i)}
		e := exercise{Comment: comment(s.Heading), Heading: escape(s.Heading), Points: escape(s.Points), Answer: s.answer(),
			Paragraphs: paragraphs(s.Text, []rich.Text{s.Question}, s.Rewriting)}
		e.LongAnswer = figure.Paragraph(s.Answer, 10, w/wider).H > height/4
		var err error
		if e.Rows, err = s.arrange(w, 0.76*height); err != nil {
			return h, err
		}
		question := figure.Paragraph(rich.Concat(append(append(s.Text, s.Question), s.Rewriting...)...), 10, w/wider)
		e.Glued = len(e.Rows) > 0 && e.Rows[0].Whole && question.H+14*float64(len(e.Paragraphs)) < height/3
		h.Exercises = append(h.Exercises, e)
	}
	return h, nil
}

// arrange puts as many forms in each row as fit, as the PDF does.
func (s source) arrange(w, h float64) (rows []row, err error) {
	for rest := s.Views; len(rest) > 0 && err == nil; {
		var more []row
		columns, size := s.beside(rest, w/wider, h/taller)
		if columns != nil {
			more, err = s.whole(columns, size, w/wider)
		} else {
			more, err = s.runOn(rest[0], w, h)
		}
		rows, rest = append(rows, more...), rest[max(len(columns), 1):]
	}
	return rows, err
}

func (s source) beside(views []form.View, w, h float64) ([]figure.Column, float64) {
	for n := len(views); n > 1 || n == 1 && views[0].Tree != nil; n-- {
		for _, size := range figure.Sizes {
			if columns, ok := figure.Beside(views[:n], size, w, h, s.Words, true); ok {
				return columns, size
			}
		}
	}
	return nil, 0
}

// body drops a fragment's opening comments, which are for a file of its own.
func body(fragment []byte) string {
	text := string(fragment)
	for strings.HasPrefix(text, "%") {
		_, text, _ = strings.Cut(text, "\n")
	}
	return strings.TrimSpace(text)
}

func (s source) whole(columns []figure.Column, size, w float64) ([]row, error) {
	r := row{Whole: true, Size: size}
	for _, c := range columns {
		var text []byte
		var err error
		if c.Rows != nil {
			text, err = s.rows(c.View)
		} else {
			text, err = s.tree(c.View, 0, s.forest(c.Layout, c.Layout.Whole(), c.View, "handout").String())
		}
		if err != nil {
			return nil, err
		}
		r.Columns = append(r.Columns, column{escape(c.Title), fmt.Sprintf("%.3f", c.Width/w-0.001), body(text)})
	}
	return []row{r}, nil
}

func (s source) runOn(v form.View, w, h float64) (rows []row, err error) {
	if v.Rows != nil {
		text, err := s.rows(v)
		return []row{{Size: 9, Columns: []column{{Title: escape(v.Title), Body: body(text)}}}}, err
	}
	layout, pieces := area{w, h, figure.MinSize}.fit(v.Tree, s.Words)
	for title := escape(v.Title); len(pieces) > 0; title = "" {
		// Small pieces share a row.
		var widths []float64
		total := 0.0
		for _, p := range pieces {
			width, _ := layout.Measure(p)
			if width += figure.ColumnGap; len(widths) > 0 && (total+width > w/wider || title != "") {
				break
			}
			widths, total = append(widths, width), total+width
		}
		r := row{Whole: true, Size: layout.Size}
		for i, width := range widths {
			text, err := s.tree(v, 0, s.forest(layout, pieces[i], v, "handout").String())
			if err != nil {
				return nil, err
			}
			r.Columns = append(r.Columns, column{title, fmt.Sprintf("%.3f", width/total-0.002), body(text)})
		}
		rows, pieces = append(rows, r), pieces[len(widths):]
	}
	return rows, nil
}
