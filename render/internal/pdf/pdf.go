// Package pdf draws pages with gofpdf. It is the only importer of that library, which is archived.
package pdf

import (
	"bytes"
	"fmt"
	"io"
	"maps"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/jung-kurt/gofpdf"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/font"
	"tableaux/render/internal/page"
	"tableaux/render/internal/style"
)

// Info is a document's metadata.
type Info struct{ Title, Author, Subject string }

// Page is a page in the compact form that a File keeps until all its characters are known.
type Page struct {
	width, height float64
	content       []byte // operators, with fontMark and a face's number where a font is to be named
	logo          *figure.Item
	Bookmarks     []page.Bookmark
}

// File collects pages. Files can be made in parallel and then joined.
type File struct {
	Info
	Pages []Page
	theme *style.Theme
	usage font.Usage
}

// New returns a file without pages.
func New(info Info, theme *style.Theme) *File { return &File{Info: info, theme: theme} }

// Add appends a page.
func (f *File) Add(p *page.Page) {
	c := content{theme: f.theme, height: p.H, out: make([]byte, 0, 32*len(p.Items))}
	added := Page{width: p.W, height: p.H, Bookmarks: p.Bookmarks}
	for i := range p.Items {
		switch it := &p.Items[i]; it.Kind {
		case figure.Run:
			f.usage.Add(it.Face, it.Text)
		case figure.Logo:
			logo := *it
			added.logo = &logo
		}
	}
	added.content = c.draw(p.Items)
	f.Pages = append(f.Pages, added)
}

// Emptied returns a file with the same metadata and theme, and no pages.
func (f *File) Emptied() *File { return New(f.Info, f.theme) }

// Append adds the pages of another file, under one bookmark in place of their own.
func (f *File) Append(other *File, bookmark string) {
	for i, p := range other.Pages {
		if p.Bookmarks = nil; i == 0 && bookmark != "" {
			p.Bookmarks = []page.Bookmark{{Title: bookmark}}
		}
		f.Pages = append(f.Pages, p)
	}
	for face, runes := range other.usage {
		for r := range runes {
			f.usage.Add(font.Face(face), string(r))
		}
	}
}

// date is SOURCE_DATE_EPOCH, or else a fixed day, so that the same input gives the same bytes.
func date() time.Time {
	if seconds, err := strconv.ParseInt(os.Getenv("SOURCE_DATE_EPOCH"), 10, 64); err == nil {
		return time.Unix(seconds, 0).UTC()
	}
	return time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)
}

// basic replaces what gofpdf cannot encode: it panics on a character above U+FFFF.
func basic(text string) string {
	return strings.Map(func(r rune) rune {
		if r > 0xFFFF {
			return utf8.RuneError
		}
		return r
	}, text)
}

// Write writes the PDF. The file must have a page.
func (f *File) Write(w io.Writer) error {
	first := f.Pages[0]
	doc := gofpdf.NewCustom(&gofpdf.InitType{UnitStr: "pt", Size: gofpdf.SizeType{Wd: first.width, Ht: first.height}})
	doc.SetCatalogSort(true)
	doc.SetCreationDate(date())
	doc.SetModificationDate(date())
	doc.SetAutoPageBreak(false, 0)
	doc.SetCreator("tableaux", false)
	for _, field := range []struct {
		text string
		set  func(string, bool)
	}{{f.Title, doc.SetTitle}, {f.Author, doc.SetAuthor}, {f.Subject, doc.SetSubject}} {
		if field.text != "" {
			field.set(basic(field.text), true)
		}
	}
	if f.theme.Logo != nil && first.logo != nil {
		doc.RegisterImageOptionsReader("logo", gofpdf.ImageOptions{ImageType: "png"}, bytes.NewReader(f.theme.Logo))
	}
	for face := range font.Faces {
		if subset := f.usage.Subset(face); subset != nil {
			doc.AddUTF8FontFromBytes(face.String(), "", subset)
		}
	}
	var names [font.Faces]string
	for i, p := range f.Pages {
		if doc.AddPage(); i == 0 {
			names = f.declare(doc)
		}
		for _, b := range p.Bookmarks {
			doc.Bookmark(basic(b.Title), 0, b.Y)
		}
		if it := p.logo; it != nil {
			doc.ImageOptions("logo", it.X, it.Y, it.W, it.H, false, gofpdf.ImageOptions{ImageType: "png"}, 0, "")
		}
		doc.RawWriteStr(withFonts(p.content, &names))
	}
	if err := doc.Output(w); err != nil {
		return fmt.Errorf("writing the PDF: %w", err)
	}
	return nil
}

var fontName = regexp.MustCompile(`(/F\w+) [\d.]+ Tf`)

// declare tells gofpdf which characters to embed, and learns its names for the fonts. Both happen in a
// template that is never placed, since gofpdf's own text calls cost several times the whole layout.
func (f *File) declare(doc *gofpdf.Fpdf) (names [font.Faces]string) {
	for face := range font.Faces {
		if len(f.usage[face]) == 0 {
			continue
		}
		scratch := doc.CreateTemplate(func(t *gofpdf.Tpl) {
			t.SetFont(face.String(), "", 10)
			t.Text(0, 0, string(slices.Collect(maps.Keys(f.usage[face]))))
		})
		if found := fontName.FindAllSubmatch(scratch.Bytes(), -1); found != nil {
			names[face] = string(found[len(found)-1][1])
		} else {
			doc.SetErrorf("the font %s was not loaded", face)
		}
		doc.SetFont(face.String(), "", 10) // Bookmark encodes its text only under a UTF-8 font
	}
	return names
}
