package latex

import (
	"fmt"
	"slices"
	"strings"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/render/internal/view"
)

// forest writes one piece of a tree in the bracket notation of the package forest.
type forest struct {
	*figure.Tree
	figure.Piece
	words  style.Words
	prefix string // makes the labels of a cut tree unique in a document
	// For a stepwise figure: the piece's steps in order, and the clicks at which each formula is used.
	steps []int
	uses  map[int][]string
	out   strings.Builder
}

// stepwise makes the piece grow: click 1 shows its root, and each later click takes a step.
func (f *forest) stepwise() {
	f.steps, f.uses = []int{}, map[int][]string{}
	var inner []*view.Node
	f.Walk(func(n *view.Node) {
		if len(f.Children(n)) > 0 {
			inner = append(inner, n)
		}
	})
	slices.SortFunc(inner, func(a, b *view.Node) int { return a.Step - b.Step })
	for i, n := range inner {
		f.steps, f.uses[n.Uses] = append(f.steps, n.Step), append(f.uses[n.Uses], fmt.Sprint(i+2))
	}
}

// click returns the click by which the piece has taken all its steps up to the given one.
func (f *forest) click(step int) int {
	taken, _ := slices.BinarySearch(f.steps, step+1)
	return taken + 1
}

func (f *forest) from(step int, latex string) string {
	if f.click(step) == 1 || latex == "" {
		return latex
	}
	return fmt.Sprintf(`\tbxfrom{%d}{%s}`, f.click(step), latex)
}

func (f *forest) text(t rich.Text) string {
	var w writer
	if f.steps != nil {
		w.lit = func(step int, latex string) string {
			if !slices.Contains(f.steps, step) {
				return latex
			}
			return fmt.Sprintf(`\tbxat{%d}{%s}`, f.click(step), latex)
		}
	}
	return w.text(t)
}

func (f *forest) small(t rich.Text) string {
	if t == nil {
		return ""
	}
	return `\tbxsmall{` + f.text(t) + "}"
}

// open begins a node on a line of its own. The caller closes it.
func (f *forest) open(depth int, content string, options ...string) {
	options = slices.DeleteFunc(options, func(option string) bool { return option == "" })
	fmt.Fprintf(&f.out, "\n%s[%s", strings.Repeat("  ", min(depth+1, 30)), strings.Join(append([]string{"{" + content + "}"}, options...), ", "))
}

func (f *forest) end(nodes int) { f.out.WriteString(strings.Repeat("]", nodes)) }

const under = "tbx under"

func (f *forest) String() string {
	if f.Lines == nil {
		f.out.WriteString("  tbx lists")
		f.top(0)
		return f.out.String()
	}
	born := map[int]int{} // the first step that writes on each line
	var rows []int
	f.Walk(func(n *view.Node) {
		for row := n.Row; row < n.Row+len(n.Entries); row++ {
			if first, ok := born[row]; !ok || n.Born < first {
				born[row], rows = n.Born, append(rows, row)
			}
		}
	})
	slices.Sort(rows)
	rows = slices.Compact(rows)
	margin := func(anchor string, text func(view.Line) rich.Text) {
		for i, row := range rows {
			options := []string{fmt.Sprint("tbx line=", row)}
			if i == 0 {
				options = append(options, "tbx margin="+anchor)
			}
			f.open(1, f.from(born[row], f.small(text(f.Lines[row-1]))), options...)
		}
		f.end(len(rows))
	}
	f.out.WriteString("  [, tbx smullyan")
	margin("base east", func(l view.Line) rich.Text { return l.Number })
	f.top(1)
	margin("base west", func(l view.Line) rich.Text {
		if l.Steps == nil || f.steps != nil {
			return l.Reason
		}
		return rich.Concat(l.Reason, rich.Words(" "), l.Steps)
	})
	f.end(1)
	return f.out.String()
}

// pointer writes the label at either end of a cut, with the page of the other end.
func (f *forest) pointer(label, here, there string) string {
	const labelMark, pageMark = "LABELHERE", "PAGEHERE"
	text := escape(f.words.Plain("continued-"+here, "label", labelMark, "page", pageMark))
	text = strings.NewReplacer(labelMark, `\textbf{`+label+"}", pageMark, `\pageref{`+f.prefix+label+there+"}").Replace(text)
	return `\tbxpointer{` + f.prefix + label + here + "}{" + text + "}"
}

func (f *forest) top(depth int) {
	if f.Label == "" {
		f.node(f.Root, depth, "")
		return
	}
	f.open(depth, f.pointer(f.Label, "from", "at"))
	f.node(f.Root, depth, under)
	f.end(1)
}

func (f *forest) node(n *view.Node, depth int, edge string) {
	children, opened := f.Children(n), len(n.Entries)
	for i, lines := range f.Broken(n) {
		e := n.Entries[i]
		var texts []string
		for j, line := range lines {
			text := f.text(line)
			if clicks := f.uses[e.Ref]; e.Ref > 0 && clicks != nil {
				text = `\tbxat{` + strings.Join(clicks, ",") + "}{" + text + "}"
			}
			if text = f.from(n.Born, text); e.Tick > 0 && j == len(lines)-1 {
				text = `\tbxticked{` + text + "}{" + f.from(e.Tick, `\tbxtick`) + "}"
			}
			texts = append(texts, text)
		}
		options := []string{edge}
		if f.Lines != nil {
			options = append(options, fmt.Sprint("tbx line=", n.Row+i))
		}
		if n.Label != nil && len(children) > 0 {
			options = append(options, [...]string{1: "tbx label", 2: "tbx fork label"}[len(children)]+"={"+f.from(n.Step, f.small(n.Label))+"}")
		}
		f.open(depth, strings.Join(texts, `\\`), options...)
		edge = under
	}
	if label, cut := f.Cuts[n]; cut {
		f.open(depth, f.from(n.Born, f.pointer(label, "at", "from")), under)
		opened++
	} else if n.Mark != nil {
		mark := f.from(n.Born, f.text(n.Mark))
		if n.Note != nil {
			mark += `\\` + f.from(n.Born, f.small(n.Note))
		}
		f.open(depth, mark, under)
		opened++
	}
	if edge = ""; f.steps != nil {
		edge = fmt.Sprint("tbx from=", f.click(n.Step))
	}
	for _, child := range children {
		f.node(child, depth+len(children)-1, edge)
	}
	f.end(opened)
}
