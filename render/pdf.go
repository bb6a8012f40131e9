package render

import (
	"errors"
	"io"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/form"
	"tableaux/render/internal/page"
	"tableaux/render/internal/pdf"
	"tableaux/render/internal/style"
	"tableaux/tableau/sheet"
)

// PDF is a document that has been laid out.
type PDF struct {
	file  *pdf.File
	blank *pdf.File // pads a student's copy to an even number of pages
	label string
}

// Handout lays out each exercise in its forms side by side, as far as its show setting allows.
func Handout(s *sheet.Solution, st *Style) (*PDF, error) { return newPDF(s, st, form.Handout) }

// Worksheet lays out the questions with room to work, and nothing of the answers.
func Worksheet(s *sheet.Solution, st *Style) (*PDF, error) { return newPDF(s, st, form.Worksheet) }

// Key lays out a table of answers and points, then each exercise worked and checked.
func Key(s *sheet.Solution, st *Style) (*PDF, error) { return newPDF(s, st, form.Key) }

func newPDF(s *sheet.Solution, st *Style, audience form.Audience) (*PDF, error) {
	d, err := form.New(s, st, audience)
	if err != nil {
		return nil, err
	}
	info, theme := pdf.Info{Title: d.Name(), Author: d.Author, Subject: d.Course}, style.ThemeOf(d.Style)
	p := &PDF{file: pdf.New(info, theme), blank: pdf.New(info, theme), label: form.Dotted(d.Student.ID, d.Student.Name)}
	pages := page.Set(d)
	for i := range pages {
		p.file.Add(pages[i])
		pages[i] = nil
	}
	if len(pages)%2 == 1 && d.Code != "" && audience != form.Handout {
		p.blank.Add(page.Blank(d))
	}
	return p, nil
}

// Figure lays out one form of the i-th exercise on a page cropped to it.
func Figure(s *sheet.Solution, i int, f sheet.Form, st *Style) (*PDF, error) {
	const size, width = 10, 450
	const largest = 14_000 // points; viewers and pdfLaTeX refuse a larger page
	d, e, err := view(s, i, f, st)
	if err != nil {
		return nil, err
	}
	fig := figure.Alone(e.Views[0], size, width).Padded(3)
	file := pdf.New(pdf.Info{Title: form.Dotted(e.Heading, e.Views[0].Title)}, style.ThemeOf(d.Style))
	file.Add(&page.Page{Figure: fig.Scaled(min(1, largest/max(fig.W, fig.H)))})
	return &PDF{file: file}, nil
}

// Write writes the document.
func (p *PDF) Write(w io.Writer) error { return p.file.Write(w) }

// Binder joins the worksheets, or the keys, of a class into one document. Each student's begins on an
// odd page, and so on a fresh sheet when printed on both sides. The zero value is empty.
type Binder struct{ file *pdf.File }

// Add appends a student's document.
func (b *Binder) Add(p *PDF) {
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
	if b.file == nil {
		return errors.New("the binder is empty")
	}
	return b.file.Write(w)
}
