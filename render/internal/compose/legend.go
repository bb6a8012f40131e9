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

// legend collects the symbols that a document explains at the foot of its pages. They follow from the settings, so the
// legend gives no answer away.
type legend struct{ symbols map[string][]rich.Text }

var legendOrder = []string{"step", "used", "tick", "closed", "open", "unfinished", "gap", "row"}

func (l *legend) add(p plan, words style.Words) {
	t := p.tableaux[0]
	if p.AsksForTable() && p.disclosure == formWithGaps { // a grid has no symbols
		return
	}
	for _, f := range p.forms {
		for _, key := range form.Legend(f) {
			l.addSymbol(key, symbolOfForms(key, words))
		}
	}
	if len(p.ofRun) == 0 {
		return
	}
	l.addEnds(t)
	if t.StopAtFirstOpen || t.FirstOrder {
		l.addSymbol("unfinished", t.EndSymbol(tableau.Unfinished))
	}
	if p.options[0].Gaps == form.FilledGaps {
		l.addSymbol("gap", rich.Of(rich.Letter, "φ").With(rich.Boxed))
	}
}

// symbolOfForms returns the symbol that an entry of form.Legend explains.
func symbolOfForms(key string, words style.Words) rich.Text {
	switch key {
	case "row":
		return rich.Of(rich.Indicator, view.Arrow).In(rich.Accent)
	case "tick":
		return rich.Of(rich.Indicator, view.Tick)
	case "step":
		return form.StepNumbers(1)
	}
	return rich.Text{{Text: words["legend-underlined"], Tone: rich.Accent, Used: -1}}
}

func (l *legend) addEnds(t *form.Tableau) {
	l.addSymbol("closed", t.EndSymbol(tableau.Closed))
	l.addSymbol("open", t.EndSymbol(tableau.Open))
}

func (l *legend) addSymbol(key string, symbol rich.Text) {
	if l.symbols == nil {
		l.symbols = map[string][]rich.Text{}
	}
	if !slices.ContainsFunc(l.symbols[key], func(t rich.Text) bool { return slices.Equal(t, symbol) }) {
		l.symbols[key] = append(l.symbols[key], symbol)
	}
}

func (l *legend) join(other legend) {
	for key, symbols := range other.symbols {
		for _, symbol := range symbols {
			l.addSymbol(key, symbol)
		}
	}
}

func (l *legend) entries(words style.Words) []rich.Text {
	var entries []rich.Text
	for _, key := range legendOrder {
		if l.symbols[key] == nil {
			continue
		}
		entry := words.Say("legend-"+key, style.With{"mark": rich.Join(l.symbols[key], rich.Of(rich.Space, " "))})
		entries = append(entries, entry.Change(func(a *rich.Atom) { a.Tone = cmp.Or(a.Tone, rich.Muted) }))
	}
	return entries
}
