package html

import (
	"html/template"
	"strconv"
	"strings"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/font"
)

// What this file makes is added to the page's Intro, so that a template from an earlier release shows it too.

func escape(text string) template.HTML { return template.HTML(template.HTMLEscapeString(text)) }

// noScriptNotice tells a student whose page does not run to download it. The script removes the notice. A noscript
// element would not do, since it stays hidden where a site's security policy blocks the script.
func (p *page) noScriptNotice() template.HTML {
	text := p.Words["practice-no-script"] + " " + p.Words["page-download"]
	return `<div id="no-script" class="notice">` + escape(text) + "</div>"
}

// instructions returns a box that can be folded away. Its state is "open", or "" if it begins folded.
func (p *page) instructions(in *doc.Instructions, state template.HTML) template.HTML {
	text := `<div class="how-to"><details ` + state + "><summary>" + escape(in.Title) + "</summary>"
	text += `<div class="columns"><div class="instructions">` + p.paragraphs(in.Blocks) + "</div>"
	if in.Example != nil {
		text += p.example(in.Example)
	}
	return text + "</div></details></div>"
}

func (p *page) example(e *doc.Example) template.HTML {
	text := `<div class="example"><p class="caption">` + escape(e.Title) + "</p><p>" + p.text(e.Question) + "</p>"
	text += `<div class="example-tree" tabindex="0">` + p.exampleBranch(e.Tree) + "</div>"
	for _, field := range e.Fields {
		text += `<p class="example-field"><span class="caption">` + escape(field.Label) + "</span> "
		text += `<span class="typed">` + p.text(field.Value) + "</span></p>"
	}
	return text + "</div>"
}

// exampleBranch draws a branch as the editor does, with boxes where the editor has fields.
func (p *page) exampleBranch(b doc.ExampleBranch) template.HTML {
	text := template.HTML(`<div class="branch">`)
	for _, line := range b.Lines {
		number := strconv.Itoa(line.Number) + "."
		p.embed(font.Serif, number)
		text += `<div class="example-line"><small class="muted">` + escape(number) + "</small> "
		text += `<span class="typed">` + p.text(line.Text) + "</span> "
		if line.From > 0 {
			text += cited(line.From)
		}
		text += "</div>"
	}
	if b.Branches == nil {
		return text + "<div>" + p.text(b.End) + " " + cited(b.Clash...) + "</div></div>"
	}
	text += `<div class="fork">`
	for _, below := range b.Branches {
		text += p.exampleBranch(below)
	}
	return text + "</div></div>"
}

func cited(numbers ...int) template.HTML {
	if numbers == nil {
		return ""
	}
	var texts []string
	for _, number := range numbers {
		texts = append(texts, strconv.Itoa(number))
	}
	return `<span class="cited">` + escape(strings.Join(texts, ", ")) + "</span>"
}
