package html

import (
	"encoding/json"
	"html/template"
	"io"
	"slices"
	"strings"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/font"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/render/internal/view"
)

// sharedWords are the keys of the lines that the practice page's script has in common with the documents.
var sharedWords = []string{"given", "line", "branch", "two-branches", "rules", "your-tableau", "margin-step"}

// WritePractice writes a page on which a student works the document's exercises.
func WritePractice(w io.Writer, d *doc.Document) error {
	p := newPage(d)
	p.setUp(d, "practice", func(key string) bool {
		return strings.HasPrefix(key, "practice-") || slices.Contains(sharedWords, key)
	})
	p.embed(font.Math, "∪∅✓†"+rich.ScriptM)
	edited := style.EditedPracticeScript(d.Style)
	if edited == "" {
		p.Script = script(d, slices.Concat(workScripts, guideScripts))
		p.Intro = append(p.Intro, p.noScriptNotice(), p.instructions(d.Instructions, ""))
		return p.write(w, d, "html/practice.html", workStyles...)
	}
	p.Intro = append(p.Intro, "<div><noscript>"+p.noScriptNotice()+"</noscript></div>") // that script would not remove it
	p.embed(font.Italic, "M")                                                           // for that script's calculation
	// That script takes only the questions that it can check, and cannot hide the rules.
	for _, passage := range p.Exercises {
		if !passage.isChecked {
			passage.Practice = ""
		}
	}
	if !p.showsRules {
		p.Rules = nil
	}
	p.Script = template.JS(edited)
	return p.write(w, d, "html/practice.html", "html/practice.css")
}

// setUp gives the script its words: the lines under "page-", and those that it wants beside them.
func (p *page) setUp(d *doc.Document, kind string, wants func(key string) bool) {
	words := map[string]string{}
	for key, line := range d.Words {
		if strings.HasPrefix(key, "page-") || wants(key) {
			words[strings.TrimPrefix(strings.TrimPrefix(key, "page-"), "practice-")] = line
			p.embed(font.Serif, line)
		}
	}
	for typed := ' '; typed <= '~'; typed++ {
		p.embed(font.Serif, string(typed))
	}
	p.Setup = encode(struct {
		Words               map[string]string
		Page, Student, Copy string
		TypedTitle, Source  string
		ShowsRules          bool
	}{words, kind, d.StudentID, d.Code, d.TypedTitle, d.Source, p.showsRules})
}

func encode(data any) string {
	text, _ := json.Marshal(data) // numbers and strings always encode
	return string(text)
}

// practice returns a table for the script, with its texts as HTML.
func (p *page) practice(table *view.Practice) string {
	type signed struct {
		HTML, Rule template.HTML
		Typed      string
		Results    [][]int
		Parts      [][2]int
		Clashes    []int
	}
	type letter struct {
		HTML     template.HTML
		Name     string
		Literals [2]int
	}
	data := struct {
		*view.Practice
		Signed       []signed      `json:",omitzero"`
		Letters      []letter      `json:",omitzero"`
		Closed, Open template.HTML `json:",omitempty"`
		Grid         *grid         `json:",omitempty"`
	}{Practice: table, Grid: p.grid(table.Grid), Closed: p.text(table.Closed), Open: p.text(table.Open)}
	p.embed(font.Math, strings.Join(table.Symbols, ""))
	if table.Checks == nil {
		return encode(data)
	}
	data.Letters = []letter{}
	for _, s := range table.Signed {
		data.Signed = append(data.Signed, signed{p.text(s.Text), p.text(s.Rule), s.Typed, s.Results, s.Parts, s.Clashes})
	}
	for _, l := range table.Letters {
		data.Letters = append(data.Letters, letter{p.text(l.Name), l.Name.String(), l.Literals})
	}
	return encode(data)
}

// grid is a truth table for a student to fill in.
type grid struct {
	Letters, Formulas []template.HTML
	Rows              [][]string // the values of the letters
	Values            []string   // true and false
}

func (p *page) grid(t *view.Table) *grid {
	if t == nil {
		return nil
	}
	var heads []template.HTML
	for _, head := range t.Heads() {
		heads = append(heads, p.text(head))
	}
	g := &grid{Letters: heads[:t.Letters], Formulas: heads[t.Letters:], Values: []string{t.Values[1].String(), t.Values[0].String()}}
	for row := range t.Answering {
		values := []string{}
		for _, value := range t.Wholes(row)[:t.Letters] {
			values = append(values, value.String())
		}
		g.Rows = append(g.Rows, values)
	}
	return g
}
