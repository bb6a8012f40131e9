package html

import (
	"html"
	"html/template"
	"slices"
	"strconv"
	"strings"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/figure"
	"tableaux/render/internal/font"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/view"
	"tableaux/tableau/mathtext"
)

// prose returns a list, a grid, or what stands inside a paragraph.
func (p *page) prose(b doc.Block) template.HTML {
	switch b := b.(type) {
	case doc.Paragraph:
		var lines []string
		for _, line := range b.Lines {
			lines = append(lines, string(p.text(line)))
		}
		text := template.HTML(strings.Join(lines, "<br>"))
		if b.Centred {
			return `<span style="display:block;text-align:center">` + text + "</span>"
		}
		if b.Displayed {
			return `<span class="displayed">` + text + "</span>"
		}
		return text
	case doc.List:
		return p.list(b)
	case doc.Table:
		if b.Grid {
			return p.gridTable(b)
		}
	}
	p.err = doc.Unsupported("a web page", b)
	return ""
}

// paragraphs returns blocks of prose, with each paragraph in a p element.
func (p *page) paragraphs(blocks []doc.Block) template.HTML {
	var all template.HTML
	for _, b := range blocks {
		text := p.prose(b)
		if !p.IsList(text) {
			text = "<p>" + text + "</p>"
		}
		all += text
	}
	return all
}

func (p *page) list(l doc.List) template.HTML {
	var items, listStyle, itemStyle template.HTML
	if slices.ContainsFunc(l.Items, holdsTable) {
		listStyle, itemStyle = listAroundGrid, itemAroundGrid
	}
	for _, item := range l.Items {
		content := p.paragraphs(item.Blocks)
		switch l.Kind {
		case doc.Meanings:
			items += "<dt>" + p.text(item.Marker) + "</dt><dd" + itemStyle + ">" + content + "</dd>"
		case doc.Numbered:
			p.embed(font.Serif, item.Marker.String())
			items += numberedItem(item.Marker.String()) + content + "</li>"
		default:
			items += "<li>" + content + "</li>"
		}
	}
	switch l.Kind {
	case doc.Meanings:
		return `<dl class="meanings"` + listStyle + ">" + items + "</dl>"
	case doc.Numbered:
		return `<ol class="prose-list">` + items + "</ol>"
	}
	return `<ul class="prose-list">` + items + "</ul>"
}

// numberedItem opens an item with its number or sign as it was typed.
func numberedItem(marker string) template.HTML {
	number, err := strconv.Atoi(strings.TrimSuffix(marker, "."))
	if err == nil && marker == strconv.Itoa(number)+"." {
		return template.HTML(`<li value="` + strconv.Itoa(number) + `">`)
	}
	return template.HTML(`<li style="list-style-type:` + html.EscapeString(cssString(marker+" ")) + `">`)
}

// cssString quotes one line of text for CSS, which does not know Go's escapes such as \u00a0.
func cssString(text string) string {
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(text) + `"`
}

// embed records those characters of a text that a face has, so that the page includes them. The browser finds the
// others in its own fonts.
func (p *page) embed(face font.Face, text string) {
	for _, r := range text {
		found, printed, _ := face.Find(r)
		if found == face && printed == r && !mathtext.GlyphOf(string(r)).Circle {
			p.usage.Add(face, string(r))
		}
	}
}

// text writes running text, which the browser wraps.
func (p *page) text(t rich.Text) template.HTML { return p.textAt(t, inText) }

func (p *page) textAt(t rich.Text, level figure.Level) template.HTML {
	var b strings.Builder
	p.embed(font.Serif, t.String())
	for len(t) > 0 {
		a, n := t[0], 1
		text := html.EscapeString(a.Text)
		switch a.Kind {
		case rich.Word, rich.Space:
			for n < len(t) && t[n].Kind <= rich.Space && t[n].Look == a.Look && t[n].Tone == a.Tone && t[n].Used == a.Used {
				n++
			}
			words := t[:n].String()
			switch {
			case a.Look&rich.Emphasis != 0 && a.Look&rich.Bold != 0:
				text = "<strong><em>" + p.inFace(font.BoldItalic, words) + "</em></strong>"
			case a.Look&rich.Emphasis != 0:
				text = "<em>" + p.inFace(font.Italic, words) + "</em>"
			case a.Look&rich.Bold != 0:
				text = "<strong>" + p.inFace(font.Bold, words) + "</strong>"
			case a.Used < 0:
				text = "<u>" + html.EscapeString(words) + "</u>"
			default:
				text = html.EscapeString(words)
			}
		case rich.Letter:
			if figure.FaceOf(a) == font.Italic {
				text = "<var>" + p.ownFace(a) + "</var>"
			}
		case rich.Index:
			text = "<sub>" + text + "</sub>"
		case rich.Scripts:
			text = p.scripts(a.Nest, level)
		case rich.Accented:
			text = p.accented(a, level)
		case rich.Bracket:
			if len(a.Text) > 1 { // the text font has only those of ASCII
				text = p.ownFace(a)
			}
		case rich.Sign:
			text = p.sign(a)
		case rich.RuleSign:
			text = p.inFace(font.Sans, a.Text)
		case rich.Symbol, rich.Indicator:
			text = p.ownFace(a)
		case rich.Infix, rich.Relation:
			text = "&nbsp;" + p.ownFace(a) + " "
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

// outline writes a tableau as nested lists of sentences, for a screen reader.
func outline(sentences []view.Sentence) template.HTML {
	var b strings.Builder
	var write func([]view.Sentence)
	write = func(sentences []view.Sentence) {
		b.WriteString("<ul>")
		for _, s := range sentences {
			b.WriteString("<li>" + html.EscapeString(s.Text))
			if s.Branch != nil {
				write(s.Branch)
			}
			b.WriteString("</li>")
		}
		b.WriteString("</ul>")
	}
	write(sentences)
	return template.HTML(b.String())
}

// table writes a truth table for a screen reader, with a column for each letter and each whole formula.
func (p *page) table(t *view.Table) template.HTML {
	var b strings.Builder
	b.WriteString("<table><tr>")
	for _, head := range t.Heads() {
		b.WriteString(`<th scope="col">` + html.EscapeString(head.String()) + "</th>")
	}
	b.WriteString("<td></td></tr>")
	for row, answering := range t.Answering {
		b.WriteString("<tr>")
		for _, value := range t.Wholes(row) {
			b.WriteString("<td>" + html.EscapeString(value.String()) + "</td>")
		}
		remark := ""
		if answering {
			remark = p.Words.Plain("legend-row", "mark", view.Arrow)
		}
		b.WriteString("<td>" + html.EscapeString(remark) + "</td></tr>")
	}
	return template.HTML(b.String() + "</table>")
}
