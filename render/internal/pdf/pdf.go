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

// Page is a finished page, which can stand in several files.
type Page struct {
	width, height float64
	content       []byte // compressed
	Bookmarks     []page.Bookmark
}

// File collects pages. Files can be made in parallel and then joined.
type File struct {
	Info
	Pages []Page
	theme *style.Theme
	usage font.Usage
	logo  bool
}

// New returns a file without pages.
func New(info Info, theme *style.Theme) *File { return &File{Info: info, theme: theme} }

// Add appends a page.
func (f *File) Add(p *page.Page) {
	p.Figure = p.Flat()
	c := content{theme: f.theme, height: p.H, out: make([]byte, 0, 32*len(p.Items))}
	for i := range p.Items {
		switch it := &p.Items[i]; it.Kind {
		case figure.Run:
			f.usage.Add(it.Face, it.Text)
		case figure.Logo:
			f.logo = true
		}
	}
	f.Pages = append(f.Pages, Page{p.W, p.H, compress(c.draw(p.Items)), p.Bookmarks})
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
	f.logo = f.logo || other.logo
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
	names := f.embed(doc)
	doc.SetCompression(false) // see splice
	for _, p := range f.Pages {
		doc.AddPage()
		for _, b := range p.Bookmarks {
			doc.Bookmark(basic(b.Title), b.Level, b.Y)
		}
		doc.RawWriteStr(spare + string(p.content))
	}
	var out bytes.Buffer
	err := doc.Output(&out)
	if err == nil {
		err = splice(out.Bytes(), f.Pages, names)
	}
	if err != nil {
		return fmt.Errorf("making the PDF: %w", err)
	}
	_, err = out.WriteTo(w)
	return err
}

var resourceName = regexp.MustCompile(`/[FI][0-9a-f]{40}`)

// embed adds the fonts and the logo, and maps gofpdf's names for them to ours. Each is used once in a
// template that is never placed: that shows its name, and tells gofpdf which characters to keep.
func (f *File) embed(doc *gofpdf.Fpdf) map[string]string {
	names := map[string]string{}
	learn := func(ours string, use func(*gofpdf.Tpl)) {
		if found := resourceName.FindAll(doc.CreateTemplate(use).Bytes(), -1); found != nil {
			names[string(found[len(found)-1])] = ours
		} else {
			doc.SetError(errUnexpected)
		}
	}
	if f.logo {
		options := gofpdf.ImageOptions{ImageType: "png"}
		doc.RegisterImageOptionsReader("logo", options, bytes.NewReader(f.theme.Logo))
		learn(logoName, func(t *gofpdf.Tpl) { t.ImageOptions("logo", 0, 0, 1, 1, false, options, 0, "") })
	}
	for face := range font.Faces {
		if subset := f.usage.Subset(face); subset != nil {
			doc.AddUTF8FontFromBytes(face.String(), "", subset)
			learn(fontNames[face], func(t *gofpdf.Tpl) {
				t.SetFont(face.String(), "", 10)
				t.Text(0, 0, string(slices.Collect(maps.Keys(f.usage[face]))))
			})
			doc.SetFont(face.String(), "", 10) // Bookmark encodes its text only under a UTF-8 font
		}
	}
	return names
}
