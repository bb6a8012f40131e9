// Package html writes the handout as one web page that a student can step through.
package html

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html/template"
	"io"
	"maps"
	"slices"
	"strings"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/font"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/render/internal/svg"
)

// page is the data of handout.html. Its template.HTML values are built here, from escaped text.
type page struct {
	Language, Title, Course, Byline string
	Words                           style.Words
	Style                           template.CSS
	Script                          template.JS
	Intro, Legend                   []template.HTML
	Rules                           []drawing
	Exercises                       []exercise

	usage font.Usage
}

type exercise struct {
	Anchor, Heading, Points string
	Paragraphs, Remarks     []template.HTML
	Views                   []drawing
	Steps                   int
	Link                    string // JSON for the script
	Outline, Answer         template.HTML
}

type drawing struct {
	Form, Title   string
	Width, Height string // in points
	Ems           string // the width at which its type has the size of the page's
	Body          template.HTML
}

const (
	textSize = 10
	pageW    = 750 // the text width of the PDF
)

// Write writes the page.
func Write(w io.Writer, d *form.Document) error {
	p := &page{Language: d.Language, Title: d.Name(), Course: d.Course, Byline: d.Byline(), Words: d.Words,
		Script: template.JS(style.Source(d.Style, "html/handout.js"))}
	p.embed(font.Bold, p.Title+d.Words["answer"])
	p.embed(font.Serif, p.Byline)
	p.Intro, p.Legend = p.texts(d.Introduction()), p.texts(d.Legend())
	for _, rule := range d.RuleBox() {
		var parts []string
		rule.Root.Walk(func(n *form.Node) {
			for _, e := range n.Entries {
				parts = append(parts, e.Text.String())
			}
			parts = append(parts, ";")
		})
		v := form.View{Tree: rule, Title: rule.Root.Label.String() + ": " + strings.Join(parts, " ")}
		p.Rules = append(p.Rules, p.drawing(v, figure.Alone(v, textSize, pageW)))
	}
	for i := range d.Len() {
		e, err := p.exercise(d.Exercise(i), i)
		if err != nil {
			return err
		}
		p.Exercises = append(p.Exercises, e)
	}
	p.Style = template.CSS(p.fonts() + colors(style.ThemeOf(d.Style)) + style.Source(d.Style, "html/handout.css"))
	text, err := style.Execute(d.Style, "html/handout.html", p)
	if err == nil {
		_, err = w.Write(text)
	}
	return err
}

func (p *page) exercise(e *form.Exercise, index int) (exercise, error) {
	out := exercise{Anchor: fmt.Sprint("exercise-", index+1), Heading: e.Heading, Points: e.Points, Answer: p.text(e.Answer),
		Paragraphs: p.texts(slices.Concat(e.Text, []rich.Text{e.Question}, e.Rewriting)), Remarks: p.texts(e.Remarks)}
	p.embed(font.Bold, e.Heading)
	if p.embed(font.Serif, e.Points); len(e.Views) == 0 {
		return out, nil
	}
	columns, ok := figure.Beside(e.Views, textSize, pageW, 2*pageW, p.Words, false)
	for i, v := range e.Views {
		switch {
		case ok && v.Tree != nil:
			out.Views = append(out.Views, p.drawing(v, columns[i].Layout.Roomy(columns[i].Width)))
		case ok:
			out.Views = append(out.Views, p.drawing(v, figure.Alone(v, textSize, columns[i].Width)))
		case v.Rows != nil:
			out.Views = append(out.Views, p.drawing(v, figure.Alone(v, textSize, pageW/2)))
		default:
			out.Views = append(out.Views, p.drawing(v, figure.Alone(v, textSize, pageW)))
		}
	}
	link := e.Link()
	data, err := json.Marshal(link)
	out.Link, out.Steps, out.Outline = string(data), len(link.Steps), p.outline(e.Outline(), link)
	return out, err
}

func (p *page) drawing(v form.View, f figure.Figure) drawing {
	f = f.Padded(4)
	return drawing{string(v.Form), v.Title, svg.Number(f.W), svg.Number(f.H), svg.Number(f.W / textSize), template.HTML(svg.Inline(f, &p.usage))}
}

func (p *page) fonts() string {
	var css strings.Builder
	for face := range font.Faces {
		if subset := p.usage.Subset(face); subset != nil {
			fmt.Fprintf(&css, "@font-face{font-family:tableaux%d;%ssrc:url(data:font/ttf;base64,%s)}\n.f%[1]d{font-family:tableaux%[1]d,serif}\n",
				face, map[font.Face]string{font.Italic: "font-style:italic;", font.Bold: "font-weight:bold;"}[face], base64.StdEncoding.EncodeToString(subset))
		}
	}
	return css.String()
}

func colors(theme *style.Theme) string {
	css, hex := ":root{", theme.Hex()
	for _, name := range slices.Sorted(maps.Keys(hex)) {
		css += "--" + name + ":#" + hex[name] + ";"
	}
	return css + "}\n"
}
