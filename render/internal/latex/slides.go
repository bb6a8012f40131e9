package latex

import (
	"slices"
	"strings"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/figure"
	"tableaux/render/internal/view"
)

// slideArea is the room for a tree on a 16:9 slide. A slide is 160 mm wide and is enlarged on the wall,
// so 6 pt on it is like 12 pt on paper.
var slideArea = area{420, 166, 6}

// slides is the data of slides.tex.
type slides struct {
	front
	Exercises []*slide

	frames map[string][]frame // by the name of a fragment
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

	clicks int
}

// stepwise emits the stepwise fragment of a tree, and returns the frames that show a figure.
// A cut tree has a file for each piece, since each needs a frame.
func (f *filler) stepwise(fig doc.Figure) []frame {
	name := fig.File + "." + fig.Form
	tree, isTree := fig.Shape.(*view.Tree)
	if !isTree {
		return []frame{{File: name + ".tex", First: true, clicks: 1}}
	}
	var frames []frame
	layout, pieces := slideArea.fit(tree, f.words)
	for _, p := range pieces {
		piece := newForest(layout, p, fig.Identity+fig.Form+"steps")
		piece.stepwise()
		file := strings.TrimSuffix(name+".steps-"+p.Label, "-") + ".tex"
		f.save(file, f.tree(captionOf(fig), sizeIfCut(layout, pieces), piece.String()))
		frames = append(frames, frame{File: file, First: p.Label == "", clicks: len(piece.steps) + 1})
	}
	return frames
}

func newSlides(d *doc.Document, frames map[string][]frame) *slides {
	s := &slides{front: frontOf(d), frames: frames}
	for _, b := range d.Blocks {
		group, isGroup := b.(*doc.Group)
		if isGroup {
			s.group(group, "")
		}
	}
	return s
}

func (s *slides) group(g *doc.Group, outer string) {
	heading := g.Heading
	if g.Role == doc.Part {
		heading = outer + " " + heading
	}
	current := &slide{Comment: comment(heading), Heading: escape(heading), Long: true}
	s.Exercises = append(s.Exercises, current)
	s.blocks(g.Blocks, current, heading)
}

func (s *slides) blocks(blocks []doc.Block, current *slide, heading string) {
	short := func(b doc.Block) bool { return heightOf(b, slideArea.w) <= 2*figure.LineHeight(textSize) }
	long := false
	for _, b := range blocks {
		switch b := b.(type) {
		case *doc.Group:
			s.group(b, heading)
		case doc.Series:
			for _, g := range b {
				if g.Role == doc.Case {
					s.blocks(g.Blocks, current, heading)
				} else {
					s.group(g, heading)
				}
			}
		case doc.Forms:
			current.Long = long || len(current.Paragraphs) > 1
			current.Frames = append(current.Frames, s.framesOf(b)...)
		case doc.Answer:
			current.Answer = answer(b)
			last := len(current.Frames) - 1
			current.AnswerApart = last < 0 || !short(b)
			if !current.AnswerApart {
				current.Frames[last].AnswerAt = current.Frames[last].clicks
			}
		default:
			current.Question = paragraph(b)
			current.Paragraphs = append(current.Paragraphs, current.Question)
			long = long || !short(b)
		}
	}
}

// framesOf returns the frames of the trees and tables among some forms, or else of the Smullyan tree.
func (s *slides) framesOf(forms doc.Forms) []frame {
	var frames []frame
	for _, v := range forms.Views {
		_, isRows := v.Shape.(*view.Rows)
		if isRows {
			continue
		}
		for _, f := range s.frames[forms.File+"."+v.Form] {
			f.Title = escape(v.Title)
			frames = append(frames, f)
		}
	}
	if frames == nil {
		return slices.Clone(s.frames[forms.File+".smullyan"])
	}
	return frames
}
