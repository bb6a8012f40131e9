package html

import (
	"fmt"
	"html"
	"html/template"
	"strconv"
	"strings"

	"tableaux/render/internal/font"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/tableau"
)

func (p *page) texts(texts []rich.Text) (out []template.HTML) {
	for _, t := range texts {
		out = append(out, p.text(t))
	}
	return out
}

// embed adds to a face what it has of a text. The browser finds the rest in fonts of its own.
func (p *page) embed(face font.Face, text string) {
	for _, r := range text {
		if found, printed, _ := face.Find(r); found == face && printed == r && r != '○' {
			p.usage.Add(face, string(r))
		}
	}
}

// text writes running text, which the browser wraps.
func (p *page) text(t rich.Text) template.HTML {
	var b strings.Builder
	set := func(face font.Face, text string) string {
		p.embed(face, text)
		return fmt.Sprintf(`<span class="f%d">%s</span>`, face, html.EscapeString(text))
	}
	p.embed(font.Serif, t.String())
	for len(t) > 0 {
		a, n := t[0], 1
		text := html.EscapeString(a.Text)
		switch a.Kind {
		case rich.Word, rich.Space:
			for n < len(t) && t[n].Kind <= rich.Space && t[n].Look == a.Look && t[n].Tone == a.Tone && t[n].Used == a.Used {
				n++
			}
			if text = html.EscapeString(t[:n].String()); a.Look&rich.Emphasis != 0 {
				text = "<em>" + set(font.Italic, t[:n].String()) + "</em>"
			} else if a.Used < 0 {
				text = "<u>" + text + "</u>"
			}
		case rich.Letter:
			if a.Text != "Γ" {
				text = "<var>" + set(font.Italic, a.Text) + "</var>"
			}
		case rich.Index:
			text = "<sub>" + text + "</sub>"
		case rich.Sign:
			text = set(font.Sans, a.Text) + "&#8239;"
		case rich.RuleSign:
			text = set(font.Sans, a.Text)
		case rich.Symbol, rich.Mark:
			text = set(font.Math, a.Text)
		case rich.Infix, rich.Relation:
			if a.Text != "&" {
				text = set(font.Math, a.Text)
			}
			text = "&nbsp;" + text + " "
		case rich.Comma:
			text += " "
		}
		if a.Tone != rich.Ink {
			text = `<span class="` + a.Tone.String() + `">` + text + "</span>"
		}
		b.WriteString(text)
		t = t[n:]
	}
	return template.HTML(b.String())
}

// outline writes a tree as nested lists of sentences, for a screen reader.
func (p *page) outline(t *form.Tree, link form.Link) template.HTML {
	var b strings.Builder
	item := func(text string) { b.WriteString("<li>" + html.EscapeString(text) + "</li>") }
	var walk func(n *form.Node, path string)
	walk = func(n *form.Node, path string) {
		for i, e := range n.Entries {
			if t.Lines == nil {
				item(e.Text.String() + " " + n.Label.String())
			} else {
				item(fmt.Sprintf("%s: %s (%s)", p.Words.Plain("line", "n", strconv.Itoa(n.Row+i)), e.Text, t.Lines[n.Row+i-1].Reason))
			}
		}
		switch {
		case n.Status == tableau.Closed && n.Note != nil:
			item(p.Words.Plain("branch-closed", "lines", n.Note.String()))
		case n.Status == tableau.Unfinished:
			item(p.Words["branch-unfinished"])
		case link.Models[n.Leaf] != "":
			item(link.Models[n.Leaf])
		case n.Status != tableau.Inner:
			item(p.Words.Plain("legend-"+n.Status.String(), "mark", n.Mark.String()))
		case len(n.Children) == 1:
			walk(n.Children[0], path)
		default:
			for i, child := range n.Children {
				name := strings.TrimPrefix(path+"."+strconv.Itoa(i+1), ".")
				b.WriteString("<li>" + html.EscapeString(p.Words.Plain("branch", "n", name)) + "<ul>")
				walk(child, name)
				b.WriteString("</ul></li>")
			}
		}
	}
	walk(t.Root, "")
	return template.HTML("<ul>" + b.String() + "</ul>")
}
