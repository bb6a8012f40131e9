package latex

import (
	"slices"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/rich"
	"tableaux/tableau/sheet"
)

// slideArea is the room for a tree on a 16:9 slide. A slide is 160 mm wide and is enlarged on the wall,
// so 6 pt on it is like 12 pt on paper.
var slideArea = area{420, 166, 6}

// slides is the data of slides.tex.
type slides struct {
	front
	Exercises []slide
}

type slide struct {
	Comment, Heading, Question, Answer string
	Paragraphs                         []string
	Long                               bool // the question needs a slide of its own
	AnswerApart                        bool // and so does the answer
	Frames                             []frame
}

type frame struct {
	Title, File string
	First       bool // it holds the tree's root
	AnswerAt    int  // the click that shows the answer, or 0
}

// slides emits a stepwise fragment of each tree, and plans frames for those among the chosen forms.
// A cut tree has a file for each piece, since each needs a frame.
func (s source) slides(chosen []sheet.Form, emit Emit) (slide, error) {
	lines := func(t rich.Text) int { return len(figure.Wrap(t, 9, slideArea.w/wider, slideArea.w/wider)) }
	sl := slide{Comment: comment(s.Heading), Heading: escape(s.Heading), Question: prose.text(s.Question), Answer: s.answer(),
		Paragraphs: paragraphs(s.Text, []rich.Text{s.Question}, s.Rewriting), AnswerApart: true}
	sl.Long = len(sl.Paragraphs) > 1 || lines(s.Question) > 2 || len(s.Views) == 0
	if !slices.Contains(chosen, sheet.Tree) {
		chosen = []sheet.Form{sheet.Smullyan}
	}
	clicks := 0
	for _, v := range s.Views {
		if v.Tree == nil {
			continue
		}
		layout, pieces := slideArea.fit(v.Tree, s.Words)
		for _, p := range pieces {
			f, name := s.forest(layout, p, v, "steps"), s.File+"."+string(v.Form)+".steps"
			if f.stepwise(); p.Label != "" {
				name += "-" + p.Label
			}
			size := 0.0
			if len(pieces) > 1 {
				size = layout.Size
			}
			text, err := s.tree(v, size, f.String())
			if err == nil {
				err = emit(name+".tex", text)
			}
			if err != nil {
				return sl, err
			}
			if slices.Contains(chosen, v.Form) {
				sl.Frames, clicks = append(sl.Frames, frame{Title: escape(v.Title), File: name + ".tex", First: p.Label == ""}), len(f.steps)+1
			}
		}
	}
	if len(sl.Frames) > 0 && len(s.Remarks) == 0 && lines(rich.Concat(rich.Words(s.Words["answer"]), s.Answer)) <= 2 {
		sl.Frames[len(sl.Frames)-1].AnswerAt, sl.AnswerApart = clicks, false
	}
	return sl, nil
}
