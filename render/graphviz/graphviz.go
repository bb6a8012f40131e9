// Package graphviz draws the two trees as Graphviz diagrams.
//
// It stands apart from package render because importing it starts a WebAssembly build of Graphviz,
// which delays every start of a program.
package graphviz

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"tableaux/render"
	"tableaux/render/internal/compose"
	"tableaux/render/internal/doc"
	"tableaux/render/internal/figure"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/render/internal/view"
	"tableaux/tableau/sheet"
)

// Diagram is one tree of one exercise. It is not safe for concurrent use.
type Diagram struct {
	style   *style.Style
	title   string
	caption string
	nodes   []node
	edges   []edge
	placed  *placed
}

// node is a box with lines of text.
type node struct {
	lines  []line
	status string
	text   figure.Figure
}

type edge struct {
	From, To string
	Straight bool // it leads to an only child
}

const (
	textSize  = 11
	wrapWidth = 300
	padX      = 7
	padY      = 4
)

// New prepares the diagram of a solution's i-th exercise, in the form sheet.Tree or sheet.Smullyan.
// It returns render.ErrNotDrawn past the drawing limit. A nil style is the built-in one.
func New(solution *sheet.Solution, i int, f sheet.Form, st *render.Style) (*Diagram, error) {
	e, err := render.NewEdition(solution, st)
	if err != nil {
		return nil, err
	}
	return Of(e, i, f)
}

// Of is New for an edition, whose other outputs share the work.
func Of(e *render.Edition, i int, f sheet.Form) (*Diagram, error) {
	if f != sheet.Tree && f != sheet.Smullyan {
		return nil, fmt.Errorf("the form %s is not a tree, so Graphviz cannot draw it", f)
	}
	edition := (*compose.Edition)(e)
	fig, err := edition.Figure(i, f)
	if err != nil {
		return nil, err
	}
	tree, drawn := fig.Shape.(*view.Tree)
	if !drawn {
		return nil, render.ErrNotDrawn
	}
	d := &Diagram{style: edition.Style(), title: doc.Dotted(fig.Sheet, fig.Heading, fig.Title)}
	if fig.Titled {
		d.caption = fig.Heading
	}
	d.add(tree.Root)
	return d, nil
}

func id(index int) string { return fmt.Sprint("n", index) }

func (d *Diagram) add(n *view.Node) {
	box := node{status: n.Status.String()}
	for _, e := range n.Entries {
		box.lines = append(box.lines, linesOf(e)...)
	}
	if n.Label != nil { // DOT's labels cannot underline, so the used formula is also named
		used := slices.DeleteFunc(slices.Clone(n.Entries[0].Text), func(a rich.Atom) bool { return a.Used == 0 })
		label := rich.Concat(n.Label, rich.Words(": "), used.Change(func(a *rich.Atom) { a.Used = 0 }))
		box.lines = append(box.lines, wrapped(label, wrapWidth, 2*wrapWidth)...)
	}
	if n.Note != nil {
		box.lines = append(box.lines, line{text: rich.Concat(n.EndSymbol, rich.Of(rich.Space, " "), n.Note)})
	} else if n.EndSymbol != nil {
		box.lines = append(box.lines, line{text: n.EndSymbol})
	}
	box.text = centred(box.lines)
	name := id(len(d.nodes))
	d.nodes = append(d.nodes, box)
	for _, child := range n.Children {
		d.edges = append(d.edges, edge{name, id(len(d.nodes)), len(n.Children) == 1})
		d.add(child)
	}
}

// quote makes a DOT string that Graphviz prints as it stands: it reads escapes and HTML entities in labels.
func quote(lines ...string) string {
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")
	var parts []string // Graphviz limits the length of one string, but joins several
	for chunk := range slices.Chunk([]rune(strings.Join(lines, "\n")), 2000) {
		parts = append(parts, strings.ReplaceAll(escape.Replace(string(chunk)), "\n", `\n`))
	}
	return `"` + strings.Join(parts, `" + "`) + `"`
}

const templateName = "dot/tree.dot"

// source fills the template. Without labels, the nodes' sizes are ours alone and not Graphviz's estimates.
func (d *Diagram) source(labels bool) ([]byte, error) {
	type dotNode struct{ ID, Label, Width, Height, Status string }
	data := struct {
		Title, Caption string
		Colors         map[string]string
		Nodes          []dotNode
		Edges          []edge
	}{Title: quote(d.title), Caption: quote(), Colors: style.ThemeOf(d.style).Hex(), Edges: d.edges}
	if labels {
		data.Caption = quote(d.caption)
	}
	inches := func(points float64) string { return fmt.Sprintf("%.2f", points/72) }
	for i, n := range d.nodes {
		var lines []string
		for _, line := range n.lines {
			if labels {
				lines = append(lines, line.String())
			}
		}
		data.Nodes = append(data.Nodes, dotNode{id(i), quote(lines...), inches(n.text.W + 2*padX), inches(n.text.H + 2*padY), n.status})
	}
	return style.Execute(d.style, templateName, data)
}

// WriteDOT writes the diagram's source, which stock Graphviz accepts.
func (d *Diagram) WriteDOT(w io.Writer) error {
	source, err := d.source(true)
	if err == nil {
		_, err = w.Write(source)
	}
	return err
}
