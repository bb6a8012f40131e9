// Package latex writes fragments to \input, their preamble, a handout and a beamer deck.
//
// Trees are set by the package forest, with our own line numbers: prooftrees numbers lines its own way,
// is three times slower, and fails on some correct trees.
package latex

import (
	"crypto/sha256"
	"fmt"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
)

// Emit receives one file.
type Emit func(name string, data []byte) error

// LaTeX's mathematics is about this much wider, and its trees this much taller, than ours.
const (
	wider  = 1.14
	taller = 1.08
)

// area is the room for a tree, in points, and the smallest type that is worth using to avoid a cut.
type area struct{ w, h, size float64 }

// fragmentArea is a page of an article with narrow margins.
var fragmentArea = area{480, 580, figure.MinSize}

// fit returns a layout that fits the area whole if there is one, and otherwise one to cut.
func (a area) fit(t *form.Tree, words style.Words) (*figure.Tree, []figure.Piece) {
	w, h := a.w/wider, a.h/taller
	for _, size := range []float64{10, a.size} {
		for _, layout := range figure.Variants(t, size, w, words) {
			if layout.Bands = true; layout.Fits(layout.Whole(), w, h) {
				return layout, []figure.Piece{layout.Whole()}
			}
		}
	}
	layout := figure.ToCut(t, a.size+0.5, w, words)
	layout.Bands = true
	return layout, layout.Pieces(w, h)
}

// source writes the LaTeX of one exercise.
type source struct {
	*form.Document
	*form.Exercise
}

func (s source) comment(v form.View) string {
	return comment(form.Dotted(s.Document.Title, s.Heading, v.Title))
}

// forest begins a piece. Its labels are unique to the sheet, the exercise, the form and the use.
func (s source) forest(layout *figure.Tree, p figure.Piece, v form.View, use string) *forest {
	sum := sha256.Sum256([]byte(s.Document.Title + "\x00" + s.ID + "\x00" + s.Question.String() + string(v.Form) + use))
	return &forest{Tree: layout, Piece: p, words: s.Words, prefix: fmt.Sprintf("tbx%x", sum[:4])}
}

// tree fills the template of a tree. Size is 0 to keep that of the surrounding text.
func (s source) tree(v form.View, size float64, pieces ...string) ([]byte, error) {
	return style.Execute(s.Style, "latex/tree.tex", struct {
		Comment string
		Size    float64
		Pieces  []string
	}{s.comment(v), size, pieces})
}

func (s source) rows(v form.View) ([]byte, error) {
	type row struct{ Label, Text string }
	data := struct {
		Comment, Margin string
		Rows            []row
	}{Comment: s.comment(v), Margin: fmt.Sprintf("%.1fem", figure.Rows{Rows: v.Rows, Size: 8}.Margin()*wider/8)}
	for i, r := range v.Rows.Rows {
		label := `\tbxsmall{` + writer{}.text(r.Label) + "}"
		switch {
		case v.Rows.Equations && i > 0:
			label = `\tbxequals{` + writer{}.text(r.Label) + "}"
		case r.Label == nil:
			label = ""
		}
		data.Rows = append(data.Rows, row{label, prose.text(r.Text)})
	}
	return style.Execute(s.Style, "latex/rows.tex", data)
}

func (s source) fragment(v form.View) ([]byte, error) {
	if v.Rows != nil {
		return s.rows(v)
	}
	layout, pieces := fragmentArea.fit(v.Tree, s.Words)
	var texts []string
	for _, p := range pieces {
		texts = append(texts, s.forest(layout, p, v, "fragment").String())
	}
	if len(pieces) > 1 {
		return s.tree(v, layout.Size, texts...)
	}
	return s.tree(v, 0, texts...)
}

// Fragment returns one view of an exercise, to \input after the preamble.
func Fragment(d *form.Document, e *form.Exercise, v form.View) ([]byte, error) {
	return source{d, e}.fragment(v)
}

// answer returns the answer and its remarks.
func (s source) answer() string {
	if s.Answer == nil {
		return ""
	}
	text := rich.Concat(rich.Words(s.Words["answer"]).With(rich.Bold), rich.Words(" "), s.Answer)
	for _, remark := range s.Remarks {
		text = rich.Concat(text, rich.Words(" "), remark)
	}
	return prose.text(text)
}

func paragraphs(texts ...[]rich.Text) (latex []string) {
	for _, list := range texts {
		for _, t := range list {
			latex = append(latex, prose.text(t))
		}
	}
	return latex
}

// front is what both whole documents say of the sheet.
type front struct{ Title, Course, Byline string }

func frontOf(d *form.Document) front {
	return front{escape(d.Title), escape(d.Course), escape(d.Byline())}
}

// Write emits every file: figures is the sheet with all forms worked, and handout as show allows.
func Write(figures, handout *form.Document, emit Emit) error {
	fill := func(name string, data any) error {
		text, err := style.Execute(figures.Style, "latex/"+name, data)
		if err != nil {
			return err
		}
		return emit(name, text)
	}
	if err := fill("preamble.tex", struct{ Colors map[string]string }{style.ThemeOf(figures.Style).Hex()}); err != nil {
		return err
	}
	deck := slides{front: frontOf(figures)}
	for i := range figures.Len() {
		s := source{figures, figures.Exercise(i)}
		if err := s.fragments(emit); err != nil {
			return err
		}
		slide, err := s.slides(figures.Chosen(i), emit)
		if err != nil {
			return err
		}
		deck.Exercises = append(deck.Exercises, slide)
	}
	if err := fill("slides.tex", deck); err != nil {
		return err
	}
	pages, err := newHandout(handout)
	if err != nil {
		return err
	}
	return fill("handout.tex", pages)
}

// fragments emits a file for each form. One that is not drawn holds the answer and the note instead,
// so that a document which reads it still compiles.
func (s source) fragments(emit Emit) error {
	for _, f := range form.AllForms {
		text := []byte("% " + comment(s.Heading) + "\n" + s.answer() + "\n")
		for _, v := range s.Views {
			if v.Form != f {
				continue
			}
			var err error
			if text, err = s.fragment(v); err != nil {
				return err
			}
		}
		if err := emit(s.File+"."+string(f)+".tex", text); err != nil {
			return err
		}
	}
	return nil
}
