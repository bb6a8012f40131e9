package html

import (
	"encoding/json"
	"html/template"
	"io"
	"strings"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/font"
	"tableaux/render/internal/style"
	"tableaux/render/internal/view"
)

// practiceScripts make one script, in this order.
var practiceScripts = []string{"html/practice-work.js", "html/practice-forms.js", "html/practice-desk.js", "html/practice-fields.js", "html/practice.js"}

// WritePractice writes a page on which a student works the document's exercises.
func WritePractice(w io.Writer, d *doc.Document) error {
	p := newPage(d)
	var script strings.Builder
	for _, name := range practiceScripts {
		script.WriteString(style.Source(d.Style, name))
	}
	p.Script = template.JS(script.String())
	words := map[string]string{}
	for key, line := range d.Words {
		name, isOurs := strings.CutPrefix(key, "practice-")
		if isOurs || key == "given" || key == "line" || key == "branch" || key == "two-branches" {
			words[name] = line
			p.embed(font.Serif, line)
		}
	}
	p.embed(font.Serif, "0123456789()[]{},.=")
	p.embed(font.Italic, "M")
	p.embed(font.Math, "∪∅✓")
	p.Setup = encode(struct {
		Words         map[string]string
		Student, Copy string
	}{words, d.StudentID, d.Code})
	return p.write(w, d, "html/practice.html", "html/practice.css")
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
		Signed       []signed
		Letters      []letter
		Closed, Open template.HTML
		Grid         *grid `json:",omitempty"`
	}{Practice: table, Grid: p.grid(table.Grid), Letters: []letter{}, Closed: p.text(table.Closed), Open: p.text(table.Open)}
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
