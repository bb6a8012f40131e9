package latex

import (
	"strings"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/figure"
	"tableaux/render/internal/slide"
	"tableaux/render/internal/style"
	"tableaux/render/internal/view"
)

// slideArea is the room for a stepwise figure on a frame of 160 mm. It decides where one is cut, and so
// the names of files that teachers' decks read.
var slideArea = area{420, 166, 6, false}

// stepwise emits the stepwise fragments of a figure.
func (f *filler) stepwise(fig doc.Figure) {
	for _, s := range f.slidesOf(fig) {
		f.save(stepwiseName(fig, s), guarded(f.fill("steps.tex", struct{ Comment, Picture string }{
			captionOf(fig),
			pictureOf(s, s.Body.W, s.Body.H, fig.Identity+fig.Form+"steps", f.words),
		})))
	}
}

func stepwiseName(fig doc.Figure, s *slide.Slide) string {
	return strings.TrimSuffix(stemOf(fig)+".steps-"+s.Label, "-") + ".tex"
}

// slidesOf returns a slide for each frame that a figure needs. A figure without steps has none.
func (f *filler) slidesOf(fig doc.Figure) []*slide.Slide {
	const rowsSize = 8 // at which rows are to fill the area
	switch shape := fig.Shape.(type) {
	case *view.Tree:
		layout, pieces := slideArea.fit(shape, f.words)
		drawn := &figure.Tree{Tree: shape, Size: textSize, ListWidth: layout.ListWidth, Words: f.words}
		drawn.MaxWidth = layout.MaxWidth * textSize / layout.Size
		return slide.OfPieces(drawn, pieces, slideArea.w)
	case *view.Rows:
		return slide.OfRows(shape, textSize, slideArea.w*textSize/rowsSize, slideArea.h*textSize/rowsSize)
	}
	return nil
}

// deck is the data of slides.tex.
type deck struct {
	front
	Width int    // of a picture
	Logo  string // the name of its file, if there is one

	filler   *filler
	document *doc.Document
	slides   []*slide.Slide
	figures  []doc.Figure
}

// deckSlide is one frame.
type deckSlide struct {
	Comment, Heading, Title, Picture string
	Bookmarks                        []bookmark
}

type bookmark struct {
	Level int
	Title string
}

const logoFile = "logo.png"

func (f *filler) deck(slides slide.Deck, figures []doc.Figure) string {
	d := slides.Document
	data := deck{front: f.frontOf(d), Width: slide.BodyWidth, filler: f, document: d, slides: slides.Slides, figures: figures}
	logo := style.ThemeOf(d.Style).Logo
	if logo != nil {
		data.Logo = logoFile
		f.save(logoFile, string(logo))
	}
	return f.fill("slides.tex", data)
}

// Slides returns the slides of slides.pdf.
func (d deck) Slides() []deckSlide {
	var frames []deckSlide
	for _, s := range d.slides {
		frame := deckSlide{
			Comment: comment(doc.Dotted(s.Heading, s.Title)),
			Heading: escape(s.Heading),
			Title:   escape(s.Title),
			Picture: pictureOf(s, slide.BodyWidth, slide.BodyHeight, "slides", d.document.Words),
		}
		for _, b := range s.Bookmarks {
			frame.Bookmarks = append(frame.Bookmarks, bookmark{b.Level, pdfString(b.Title)})
		}
		frames = append(frames, frame)
	}
	return frames
}

// Exercises is for edited templates; see framer.
func (d deck) Exercises() []*framed { return d.filler.framedExercises(d.document, d.figures) }
