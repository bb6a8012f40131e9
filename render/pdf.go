package render

import (
	"errors"
	"io"

	"tableaux/render/internal/compose"
	"tableaux/render/internal/doc"
	"tableaux/render/internal/figure"
	"tableaux/render/internal/page"
	"tableaux/render/internal/pdf"
	"tableaux/render/internal/slide"
	"tableaux/render/internal/style"
	"tableaux/tableau/sheet"
)

// PDF is a document that has been laid out.
type PDF struct {
	file  *pdf.File
	pages int
	blank *pdf.File // pads a student's copy to an even number of pages
	label string
	err   error // why it could not be laid out
}

// Handout lays out each exercise in its forms side by side, as far as its show setting allows.
func Handout(s *sheet.Solution, st *Style) (*PDF, error) { return layOut(s, st, (*Edition).Handout) }

// Worksheet lays out the questions with room to work, and nothing of the answers.
func Worksheet(s *sheet.Solution, st *Style) (*PDF, error) {
	return layOut(s, st, (*Edition).Worksheet)
}

// Key lays out a table of answers and points, then each exercise worked and checked.
func Key(s *sheet.Solution, st *Style) (*PDF, error) { return layOut(s, st, (*Edition).Key) }

func layOut(s *sheet.Solution, st *Style, document func(*Edition) *PDF) (*PDF, error) {
	e, err := NewEdition(s, st)
	if err != nil {
		return nil, err
	}
	return document(e), nil
}

// Figure lays out one form of the i-th tableau on a page cropped to it.
func Figure(s *sheet.Solution, i int, f sheet.Form, st *Style) (*PDF, error) {
	e, err := NewEdition(s, st)
	if err != nil {
		return nil, err
	}
	return e.Figure(i, f)
}

// Handout is as the function of that name.
func (e *Edition) Handout() *PDF { return e.pdf(compose.Handout) }

// Worksheet is as the function of that name.
func (e *Edition) Worksheet() *PDF { return e.pdf(compose.Worksheet) }

// Key is as the function of that name.
func (e *Edition) Key() *PDF { return e.pdf(compose.Key) }

// Slides lays out a deck in 16:9, with a page for each click.
func (e *Edition) Slides() *PDF {
	// Drawing numbers the elements of the shared deck, so it must happen only once.
	return compose.Once(e.composer(), "slides", func() *PDF { return deckPDF(e.deck()) })
}

// deck lays out the slides once for the PDF and the LaTeX.
func (e *Edition) deck() slide.Deck {
	return compose.Once(e.composer(), "deck", func() slide.Deck { return slide.Set(e.composer().Document(compose.Lecture)) })
}

func deckPDF(deck slide.Deck) *PDF {
	return newPDF(deck.Document, func(*doc.Document) (page.Pages, error) { return deck.Pages() })
}

func newPDF(d *doc.Document, layOut func(*doc.Document) (page.Pages, error)) *PDF {
	pages, err := layOut(d)
	if err != nil {
		return &PDF{err: err}
	}
	return &PDF{file: newFile(d, pages), pages: pages.Count}
}

func newFile(d *doc.Document, pages page.Pages) *pdf.File {
	return pdf.New(pdf.Info{Title: d.Name, Author: d.Author, Subject: d.Course, Language: d.Language}, style.ThemeOf(d.Style), pages)
}

func (e *Edition) pdf(audience compose.Audience) *PDF {
	d := e.composer().Document(audience)
	student := e.composer().Student()
	p := newPDF(d, page.Set)
	p.label = doc.Dotted(student.ID, student.Name)
	if p.pages%2 == 1 && d.Student != "" {
		p.blank = newFile(d, page.Of(page.Blank(d)))
	}
	return p
}

// Figure is as the function of that name.
func (e *Edition) Figure(i int, f sheet.Form) (*PDF, error) {
	const size, width, margin = 10, 450, 3
	const largest = 14_000 // points; viewers and pdfLaTeX refuse a larger page
	drawn, err := e.drawn(i, f)
	if err != nil {
		return nil, err
	}
	c := e.composer()
	fig := figure.Alone(drawn.Shape, size, width, c.Words()).Padded(margin)
	if max(fig.W, fig.H) > largest {
		fig = fig.Flat().Scaled(largest / max(fig.W, fig.H))
	}
	info := pdf.Info{Title: doc.Dotted(drawn.Heading, drawn.Title), Language: c.Language()}
	return &PDF{file: pdf.New(info, style.ThemeOf(c.Style()), page.Of(&page.Page{Figure: fig}))}, nil
}

// Write writes the document.
func (p *PDF) Write(w io.Writer) error {
	if p.err != nil {
		return p.err
	}
	return p.file.Write(w)
}

// Binder joins the worksheets, or the keys, of a class into one document. Each student's begins on an
// odd page, and so on a fresh sheet when printed on both sides. The zero value is empty.
type Binder struct {
	file *pdf.File
	err  error
}

// Add appends a student's document.
func (b *Binder) Add(p *PDF) {
	if p.err != nil {
		b.err = p.err
		return
	}
	if b.file == nil {
		b.file = p.file.Emptied()
	}
	b.file.Append(p.file, p.label)
	if p.blank != nil {
		b.file.Append(p.blank, "")
	}
}

// Write writes all that was added.
func (b *Binder) Write(w io.Writer) error {
	if b.err != nil {
		return b.err
	}
	if b.file == nil {
		return errors.New("the binder is empty")
	}
	return b.file.Write(w)
}
