// Package html writes a document as one web page that a student can step through.
package html

import (
	"fmt"
	"html"
	"html/template"
	"io"
	"slices"
	"strings"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/figure"
	"tableaux/render/internal/font"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/render/internal/svg"
	"tableaux/render/internal/view"
)

// page is the data of handout.html. Its template.HTML values are built here, from escaped text.
// Teachers keep edited templates, so no field may go or change its sense.
type page struct {
	Language, Title, Course, Byline string
	RichTitle                       template.HTML // the Title with its mathematics set; "" if it has none
	Words                           style.Words
	Style                           template.CSS
	Script                          template.JS
	Intro, Legend                   []template.HTML
	Rules                           []drawing
	Exercises                       []*passage
	Setup                           string // of a practice page: JSON for the script
	// A homework page has its questions as Paper, or for a class all its Papers, packed.
	Paper  template.HTML
	Papers string

	showsRules bool
	usage      font.Usage
	figures    svg.Inline
	numbers    map[doc.Role]int // of the sections and exercises so far
	anchor     string           // of the last passage with a heading
	following  int              // passages since then
	label      template.HTML    // of a part, until its first paragraph is out
	err        error
}

// passage is paragraphs, then the forms of one tableau, then an answer. An exercise takes one or more;
// only the first has a heading.
type passage struct {
	Anchor, Heading, Points string
	RichHeading             template.HTML // as RichTitle
	Section                 bool          // the heading is a section's
	InSection               bool
	Compact                 bool // it is a whole part or case, and may stand beside another
	Paragraphs, Remarks     []template.HTML
	Views                   []drawing
	Steps                   int
	Link                    string // JSON for the script
	Practice                string // the same, on a practice page
	Outline, Answer         template.HTML

	isChecked bool // the practice page can check its moves
}

type drawing struct {
	Form, Title   string
	Width, Height string // in points
	Ems           string // the width at which its type has the size of the page's
	Body          template.HTML
}

const (
	textSize  = svg.TextSize
	textWidth = 750 // as in the PDF
	padding   = 4
)

// Write writes the page.
func Write(w io.Writer, d *doc.Document) error {
	p := newPage(d)
	p.Script = template.JS(style.Source(d.Style, "html/spots.js") + style.Source(d.Style, "html/handout.js"))
	return p.write(w, d, "html/handout.html")
}

func newPage(d *doc.Document) *page {
	p := &page{Language: d.Language, Title: d.Name, Course: d.Course, Words: d.Words, numbers: map[doc.Role]int{}}
	p.figures.Classed = &p.usage
	p.Byline = doc.Dotted(d.Byline, d.Student, d.Copy)
	p.embed(font.Bold, p.Title+d.Words["answer"])
	p.RichTitle = p.withMath(d.NameText())
	p.embed(font.Serif, p.Byline)
	for _, entry := range d.Legend {
		p.Legend = append(p.Legend, p.text(entry))
	}
	p.blocks(d.Blocks)
	return p
}

// write fills a template. The page has the handout's style, and then any more.
func (p *page) write(w io.Writer, d *doc.Document, name string, moreStyles ...string) error {
	if p.err != nil {
		return p.err
	}
	css := p.fonts() + colors(style.ThemeOf(d.Style))
	for _, sheet := range append([]string{"html/blocks.css", "html/handout.css"}, moreStyles...) {
		css += style.Source(d.Style, sheet)
	}
	p.Style = template.CSS(css)
	text, err := style.Execute(d.Style, name, p)
	if err != nil {
		return err
	}
	_, err = w.Write(text)
	return err
}

// IsList tells the template which paragraphs cannot stand in a p element.
func (*page) IsList(text template.HTML) bool {
	return slices.ContainsFunc([]string{"<ul", "<ol", "<dl", "<div"}, func(tag string) bool { return strings.HasPrefix(string(text), tag) })
}

func (p *page) current() *passage { return p.Exercises[len(p.Exercises)-1] }

// follow begins a passage that continues the exercise, and so has no heading.
func (p *page) follow() {
	p.following++
	p.Exercises = append(p.Exercises, &passage{Anchor: fmt.Sprint(p.anchor, "-", p.following)})
}

func (p *page) blocks(blocks []doc.Block) {
	for _, b := range blocks {
		switch b := b.(type) {
		case *doc.Group:
			p.headed(b)
		case doc.Series:
			p.series(b)
		case doc.Rules:
			p.rules(b)
		case doc.Forms:
			p.forms(b)
		case doc.Practice:
			p.current().Practice, p.current().isChecked = p.practice(b.Practice), b.Checks != nil
		case doc.Answer:
			p.answer(b)
		default:
			p.paragraph(b)
		}
	}
}

func (p *page) headed(g *doc.Group) {
	p.numbers[g.Role]++
	p.anchor, p.following = fmt.Sprint("exercise-", p.numbers[g.Role]), 0
	if g.Role == doc.Section {
		p.anchor = fmt.Sprint("section-", p.numbers[g.Role])
	}
	p.embed(font.Bold, g.Heading)
	p.embed(font.Serif, g.Points)
	p.Exercises = append(p.Exercises, &passage{
		Anchor:      p.anchor,
		Heading:     g.Heading,
		RichHeading: p.withMath(g.HeadingText()),
		Points:      g.Points,
		Section:     g.Role == doc.Section,
		InSection:   g.Role != doc.Section && p.numbers[doc.Section] > 0,
	})
	p.blocks(g.Blocks)
}

// withMath returns a title with its mathematics set, or "" if the title is only words.
func (p *page) withMath(title rich.Text) template.HTML {
	if !slices.ContainsFunc(title, func(a rich.Atom) bool { return a.Kind >= rich.Letter }) {
		return ""
	}
	return p.text(title)
}

func (p *page) series(series doc.Series) {
	for _, g := range series {
		p.follow()
		first := p.current()
		if g.Role == doc.Part {
			p.embed(font.Serif, g.Heading+g.Points)
			p.label = template.HTML(`<span class="label">` + html.EscapeString(g.Heading) + `</span> `)
		}
		if g.Points != "" {
			p.label += template.HTML(`<span class="points">` + html.EscapeString(g.Points) + `</span> `)
		}
		p.blocks(g.Blocks)
		first.Compact = first == p.current() && len(first.Views) <= 1 && first.Practice == "" && len(series) > 1
	}
}

// ended reports whether the current passage can take no more text.
func (p *page) ended() bool {
	c := p.current()
	return c.Views != nil || c.Practice != "" || c.Answer != "" || c.Compact
}

func (p *page) paragraph(b doc.Block) {
	var text template.HTML
	if p.label == "" {
		text = p.prose(b)
	} else {
		text = p.label + p.besideLabel(b.(doc.Paragraph))
	}
	p.label = ""
	if p.Exercises == nil {
		p.Intro = append(p.Intro, text)
		return
	}
	if p.ended() {
		p.follow()
	}
	p.current().Paragraphs = append(p.current().Paragraphs, text)
}

// besideLabel writes the first paragraph of a part. Premises on lines of their own all begin where the first one does.
func (p *page) besideLabel(b doc.Paragraph) template.HTML {
	text := p.prose(doc.Paragraph{Lines: b.Lines})
	if b.Displayed && len(b.Lines) > 1 {
		return `<span style="display:inline-block;vertical-align:top">` + text + "</span>"
	}
	return text
}

func (p *page) answer(a doc.Answer) {
	if p.current().Answer != "" || p.current().Compact {
		p.follow()
	}
	c := p.current()
	for _, b := range a.Blocks {
		c.Remarks = append(c.Remarks, p.prose(b))
	}
	c.Answer = " "
	if !p.IsList(c.Remarks[0]) {
		c.Answer, c.Remarks = c.Remarks[0], c.Remarks[1:]
	}
	for _, remark := range a.Remarks {
		c.Remarks = append(c.Remarks, p.text(remark))
	}
}

func (p *page) rules(rules doc.Rules) {
	p.showsRules = !rules.OnRequest
	for _, rule := range rules.Trees {
		var parts []string
		rule.Root.Walk(func(n *view.Node) {
			for _, e := range n.Entries {
				parts = append(parts, e.Text.String())
			}
			parts = append(parts, ";")
		})
		v := view.View{Title: rule.Root.Label.String() + ": " + strings.Join(parts, " ")}
		p.Rules = append(p.Rules, p.drawing(v, figure.Alone(rule, textSize, textWidth, p.Words)))
	}
}

func (p *page) forms(forms doc.Forms) {
	c := p.current()
	area := figure.Area{W: textWidth, H: 2 * textWidth, Words: p.Words}
	arrangement, sideBySide := area.Beside(forms.Views, textSize)
	for i, v := range forms.Views {
		_, isRows := v.Shape.(*view.Rows)
		switch {
		case sideBySide:
			c.Views = append(c.Views, p.drawing(v, arrangement.Cells[i].Draw(arrangement.Cells[i].W)))
		case isRows:
			c.Views = append(c.Views, p.drawing(v, figure.Alone(v.Shape, textSize, textWidth/2, p.Words)))
		default:
			c.Views = append(c.Views, p.drawing(v, figure.Alone(v.Shape, textSize, textWidth, p.Words)))
		}
		table, isTable := v.Shape.(*view.Table)
		if isTable {
			c.Outline += p.table(table)
		}
	}
	if forms.Narrate != nil {
		narration := forms.Narrate()
		c.Link, c.Steps = link(narration), len(narration.Steps)
		c.Outline += outline(narration.Outline)
	}
}

// link returns what the script needs to step through a tableau.
func link(n *view.Narration) string {
	type step struct {
		Uses int
		Text string
	}
	data := struct {
		Steps   []step
		Sources []int
		Models  map[int]string
	}{Sources: n.Sources, Models: n.Models}
	for _, s := range n.Steps {
		data.Steps = append(data.Steps, step{s.Uses, s.Text.String()})
	}
	return encode(data)
}

func (p *page) drawing(v view.View, f figure.Figure) drawing {
	f = f.Padded(padding)
	return drawing{v.Form, v.Title, svg.Number(f.W), svg.Number(f.H), svg.Number(f.W / textSize), template.HTML(p.figures.Draw(f))}
}
