package compose

import (
	"cmp"
	"slices"

	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/render/internal/view"
	"tableaux/tableau"
)

// legend collects the marks that a document can hold. It follows from the settings, not from the answers.
type legend struct{ marks map[string][]rich.Text }

var legendOrder = []string{"step", "used", "tick", "closed", "open", "unfinished", "gap", "row"}

func (l *legend) add(p plan, words style.Words) {
	t := p.tableaux[0]
	for _, f := range p.forms {
		for _, key := range form.Legend(f) {
			l.mark(key, symbolOfForms(key, words))
		}
	}
	if len(p.ofRun) == 0 {
		return
	}
	l.addEnds(t)
	if t.StopAtFirstOpen {
		l.mark("unfinished", t.Mark(tableau.Unfinished))
	}
	if p.options[0].Gaps == form.FilledGaps {
		l.mark("gap", rich.Of(rich.Letter, "φ").With(rich.Boxed))
	}
}

// symbolOfForms returns the symbol that an entry of form.Legend explains.
func symbolOfForms(key string, words style.Words) rich.Text {
	switch key {
	case "row":
		return rich.Of(rich.Mark, view.Pointer).In(rich.Accent)
	case "tick":
		return rich.Of(rich.Mark, view.Tick)
	case "step":
		return form.StepNumbers(1)
	}
	return rich.Text{{Text: words["legend-underlined"], Tone: rich.Accent, Used: -1}}
}

func (l *legend) addEnds(t *form.Tableau) {
	l.mark("closed", t.Mark(tableau.Closed))
	l.mark("open", t.Mark(tableau.Open))
}

func (l *legend) mark(key string, mark rich.Text) {
	if l.marks == nil {
		l.marks = map[string][]rich.Text{}
	}
	if !slices.ContainsFunc(l.marks[key], func(t rich.Text) bool { return slices.Equal(t, mark) }) {
		l.marks[key] = append(l.marks[key], mark)
	}
}

func (l *legend) join(other legend) {
	for key, marks := range other.marks {
		for _, mark := range marks {
			l.mark(key, mark)
		}
	}
}

func (l *legend) entries(words style.Words) []rich.Text {
	var entries []rich.Text
	for _, key := range legendOrder {
		if l.marks[key] == nil {
			continue
		}
		entry := words.Say("legend-"+key, style.With{"mark": rich.Join(l.marks[key], rich.Of(rich.Space, " "))})
		entries = append(entries, entry.Change(func(a *rich.Atom) { a.Tone = cmp.Or(a.Tone, rich.Muted) }))
	}
	return entries
}
