package page

import (
	"slices"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
)

const (
	exerciseGap  = 16
	blockGap     = 6
	headerHeight = 18 // of a column's heading and its rule
	writingLine  = 19 // a handwritten line
)

// setter sets one exercise.
type setter struct {
	*flow
	*form.Exercise
	head   *figure.Figure // until it is placed, with the first block
	next   *form.Exercise
	labels figure.Labels
}

func (f *flow) newSetter(e *form.Exercise) *setter {
	head := f.heading(e)
	return &setter{flow: f, Exercise: e, head: &head}
}

// exercise sets one exercise. The next one, if there is one, may persuade it to leave room.
func (f *flow) exercise(e, next *form.Exercise) {
	f.carried = ""
	f.skip(exerciseGap)
	s := f.newSetter(e)
	s.next = next
	if f.Audience == form.Worksheet {
		// Room to work may shrink a little to fill a page, and never needs a second one.
		want := min(float64(e.Room*writingLine), max(f.height-s.head.H, f.height/2))
		s.begin(0.75 * want)
		f.y, f.fresh = f.y+min(want, f.room()), false
		return
	}
	if s.withAnswerBeside() {
		return
	}
	answer := s.answer(f.width)
	if s.views(answer.H); len(e.Views) == 0 {
		s.begin(min(answer.H, 60))
	}
	if answer.H > 0 {
		f.skip(blockGap)
		if answer.H < f.height/4 {
			f.need(answer.H)
		}
		f.pour(answer)
	}
}

func (f *flow) heading(e *form.Exercise) figure.Figure {
	points := figure.Label(rich.Words(e.Points), 9.5)
	fig := figure.Paragraph(rich.Words(e.Heading).With(rich.Bold), 12, f.width-points.W-16)
	fig.Put(points, f.width-points.W, 2.4)
	for _, paragraph := range slices.Concat(e.Text, []rich.Text{e.Question}, e.Rewriting) {
		fig.Below(figure.Paragraph(paragraph, textSize, f.width), 3)
	}
	return fig
}

func (s *setter) answer(width float64) (fig figure.Figure) {
	const pad = 5
	if s.Answer == nil {
		return fig
	}
	text := figure.Paragraph(rich.Concat(rich.Words(s.Words["answer"]+" ").With(rich.Bold), s.Answer), textSize, width-2*pad)
	for _, remark := range s.Remarks {
		text.Below(figure.Paragraph(remark, 9.5, width-2*pad), 3)
	}
	fig.Items = []figure.Item{{Kind: figure.Fill, W: width, H: text.H + 2*pad - 2, Tone: rich.Shade}}
	fig.Put(text, pad, pad-1)
	fig.W, fig.H = width, fig.Items[0].H
	return fig
}

// pending is the height of the heading, if that still has to be placed before a block.
func (s *setter) pending() float64 {
	if s.head == nil {
		return blockGap
	}
	return s.head.H + blockGap
}

// here and anew are the heights that a block can have on this page and on a new one.
func (s *setter) here() float64 { return s.room() - s.pending() }

func (s *setter) anew() float64 {
	if s.head == nil || s.head.H > s.height/2 {
		return s.height - carriedHeight
	}
	return s.height - s.pending()
}

// begin makes room for a block of the given height, and keeps the exercise's heading with the first one.
func (s *setter) begin(height float64) {
	if s.head != nil {
		if s.head.H > s.height/2 {
			s.need(s.height / 4)
		} else {
			s.need(s.pending() + height)
		}
		s.page().Bookmarks = append(s.page().Bookmarks, Bookmark{s.Heading, top + s.y})
		s.carried = s.Heading
		s.pour(*s.head)
		s.head = nil
	}
	if height > 0 {
		s.skip(blockGap)
		s.need(height)
	}
}

// withAnswerBeside sets a narrow single tree with its answer to the right, if that fits a page.
func (s *setter) withAnswerBeside() bool {
	if len(s.Views) != 1 || s.Views[0].Tree == nil || s.Answer == nil {
		return false
	}
	for _, share := range []float64{0.5, 0.62} {
		w := share * s.width
		columns, ok := figure.Beside(s.Views, figure.Sizes[0], w, s.anew()-headerHeight, s.Words, false)
		if !ok {
			continue
		}
		block, answer := s.columns(columns, figure.Sizes[0]), s.answer(s.width-w-figure.ColumnGap)
		if answer.H > block.H+30 || answer.H+2 > s.anew() || s.wastes(block.H) {
			return false
		}
		block.Put(answer, w+figure.ColumnGap, 2)
		s.begin(block.H)
		s.pour(block)
		return true
	}
	return false
}

// wastes reports whether a block would move to a new page and leave this one mostly empty.
func (s *setter) wastes(height float64) bool { return height > s.here() && s.room() > 0.55*s.height }

// views sets the forms: side by side if any size allows, else as many in each row as fit.
func (s *setter) views(answer float64) {
	for rest := s.Views; len(rest) > 0; {
		n := len(rest)
		for ; n > 0; n-- {
			tail := 0.0 // the answer stays with the last row
			if n == len(rest) && answer > 0 && answer < s.height/4 {
				tail = answer + blockGap
			}
			if s.row(rest[:n], tail) {
				break
			}
		}
		if n == 0 && rest[0].Rows != nil {
			s.rows(rest[0])
		} else if n == 0 {
			s.pieces(rest[0])
		}
		rest = rest[max(n, 1):]
	}
}

// fit sets views side by side in the first of the sizes that stays within the height. Else size is 0.
func (s *setter) fit(views []form.View, sizes []float64, height float64) (block figure.Figure, size float64) {
	for _, size := range sizes {
		if columns, ok := figure.Beside(views, size, s.width, height-headerHeight, s.Words, false); ok {
			return s.columns(columns, size), size
		}
	}
	return block, 0
}

// row sets views side by side in the largest size that fits a page, and reports whether there is one.
func (s *setter) row(views []form.View, tail float64) bool {
	if len(views) == 1 && views[0].Rows != nil {
		return false // alone, rows run on from page to page
	}
	block, size := s.fit(views, figure.Sizes, s.anew()-tail)
	if size == 0 {
		return false
	}
	smaller := figure.Sizes[slices.Index(figure.Sizes, size):]
	if block.H+tail > s.here() {
		// Type down to 8 pt is a fair price for filling the page, and any size for not leaving it mostly empty.
		sizes := smaller
		if s.room() < 0.65*s.height {
			sizes = sizes[:len(sizes)-1]
		}
		if squeezed, size := s.fit(views, sizes, s.here()-tail); size > 0 {
			block, smaller = squeezed, nil
		} else if s.room() > 0.7*s.height && !s.fresh && len(views) > 1 {
			return false
		}
	}
	if len(views) > 1 && len(views) == len(s.Views) && len(smaller) > 1 {
		block = s.sharing(block, smaller[:len(smaller)-1], tail)
	}
	s.begin(block.H + tail)
	s.pour(block)
	return true
}

// sharing returns the exercise in the largest size at which the next one fits under it, or else as it is.
func (s *setter) sharing(block figure.Figure, sizes []float64, tail float64) figure.Figure {
	room := s.here()
	if block.H+tail > room {
		room = s.anew()
	}
	if s.next == nil || len(s.next.Views) == 0 || block.H > 0.6*room {
		return block
	}
	next := s.newSetter(s.next)
	room -= tail + exerciseGap + next.pending() + blockGap + next.answer(s.width).H
	for i := range sizes {
		own, size := s.fit(s.Views, sizes[i:i+1], room)
		if size == 0 {
			continue
		}
		if _, size := next.fit(next.Views, sizes[i:min(i+2, len(sizes))], room-own.H); size > 0 {
			return own
		}
	}
	return block
}

func header(title string, width float64) figure.Figure {
	fig := clipped(figure.Heading(title), figure.HeadingSize, width+0.1)
	fig.Rule(0, headerHeight-5, width, rich.Rule)
	fig.H = headerHeight
	return fig
}

func (s *setter) columns(columns []figure.Column, size float64) (block figure.Figure) {
	x := 0.0
	for _, c := range columns {
		block.Put(header(c.Title, c.Width), x, 0)
		block.Put(c.Draw(size), x, headerHeight)
		x += c.Width + figure.ColumnGap
	}
	return block
}

// rows sets a list of lists or a calculation across the page, and on as many pages as it takes.
func (s *setter) rows(v form.View) {
	rows := figure.Rows{Rows: v.Rows, Size: figure.Sizes[0]}
	if whole, _ := rows.Natural(); whole > s.width {
		rows.Size = figure.Sizes[1]
	}
	figures := rows.Each(s.width)
	s.begin(headerHeight + min(figures[0].H, s.height/4) + 3*rows.Size)
	s.pour(header(v.Title, s.width))
	for i, row := range figures {
		if i > 0 {
			s.skip(figure.RowGap * rows.Size)
		}
		if row.H < s.height/4 {
			s.need(row.H)
		}
		s.pour(row)
	}
}
