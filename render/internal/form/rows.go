package form

import (
	"slices"

	"tableaux/render/internal/rich"
	"tableaux/render/internal/view"
	"tableaux/tableau"
)

// A run of more steps than longRun names its finished lists instead of repeating them.
// Past hugeRun steps, or hugeLength characters, it also names the lists that wait for their turn.
const (
	longRun    = 8
	hugeRun    = 60
	hugeLength = 50_000
)

// A term is one list of a state, or several finished ones in a row.
type term struct {
	*runNode
	name    rich.Text // nil if it never needs one
	written bool      // its formulas are shown
	through *runNode  // the last of the several
}

// states returns the terms before the first step and after each.
func (r *run) states() [][]term {
	long, huge := len(r.steps) > longRun, len(r.steps) > hugeRun || r.listsLength > hugeLength
	states := make([][]term, 0, len(r.steps)+1)
	for state, done := []*runNode{r.root}, 0; ; done++ {
		var terms []term
		for _, p := range state {
			t := term{runNode: p, written: true}
			switch {
			case p.leaf > 0 && long && p.born() < len(r.steps):
				t.name, t.written = indexed("L", p.leaf), p.born() == done
			case p.leaf == 0 && huge && p.Step() > p.born()+2:
				t.name, t.written = indexed("Γ", p.Step()), p.born() == done || p.Step() == done+1
			}
			if last := len(terms) - 1; last >= 0 && done < len(r.steps) && t.finishedEarlier() && terms[last].finishedEarlier() {
				terms[last].through = p
			} else {
				terms = append(terms, t)
			}
		}
		states = append(states, terms)
		if done == len(r.steps) {
			return states
		}
		at := slices.Index(state, r.steps[done])
		state = slices.Replace(state, at, at+1, r.steps[done].children...)
	}
}

func (t term) finishedEarlier() bool { return t.leaf > 0 && !t.written }

// names writes the term by its names, each passed through wrap.
func (t term) names(wrap func(rich.Text) rich.Text) []rich.Text {
	names := []rich.Text{wrap(t.name)}
	if t.through == nil {
		return names
	}
	if t.through.leaf > t.leaf+1 {
		names = append(names, ellipsis)
	}
	return append(names, wrap(indexed("L", t.through.leaf)))
}

func (r pen) listOfLists() view.Shape {
	rows := &view.Rows{}
	for done, terms := range r.states() {
		row, last := view.Row{Born: done, LabelBorn: done + 1}, done == len(r.steps)
		var lists []rich.Text
		for _, t := range terms {
			if t.written {
				list := enclose("[", r.items(t.runNode, t.Step() == done+1), "]")
				if t.name != nil {
					list = rich.Concat(t.name, equals, list)
				}
				lists = append(lists, list)
			} else {
				lists = append(lists, t.names(slices.Clone)...)
			}
			if t.leaf > 0 && (last || t.written && t.name != nil) {
				lists[len(lists)-1] = rich.Concat(lists[len(lists)-1], space, r.EndSymbol(t.Status()))
			}
		}
		row.Text = rich.Join(lists, outerComma)
		if !last {
			row.Label = r.label(r.steps[done])
		}
		rows.Rows = append(rows.Rows, row)
	}
	return rows
}

var (
	union    = rich.Text{{Kind: rich.Infix, Text: "∪", Break: rich.BetweenLists}}
	emptySet = rich.Of(rich.Symbol, "∅")
)

func modelsOf(items ...rich.Text) rich.Text {
	return rich.Concat(rich.Of(rich.Letter, "M"), enclose("(", items, ")"))
}

func (r pen) calculation() view.Shape {
	rows := &view.Rows{Equations: true}
	for done, terms := range r.states() {
		var parts []rich.Text
		for _, t := range terms {
			if !t.written {
				parts = append(parts, t.names(func(name rich.Text) rich.Text { return modelsOf(name) })...)
				continue
			}
			items := r.items(t.runNode, t.Step() == done+1)
			if t.name != nil {
				items = []rich.Text{rich.Concat(t.name, equals, enclose("[", items, "]"))}
			}
			parts = append(parts, modelsOf(items...))
		}
		row := view.Row{Text: rich.Join(parts, union), Born: done, LabelBorn: done}
		if done > 0 {
			row.Label = r.label(r.steps[done-1])
		}
		rows.Rows = append(rows.Rows, row)
	}

	// The paper's rule l turns each finished list into ∅ or a set of literals; then the ∅s and repeats go.
	var each, distinct []rich.Text
	seen := map[string]bool{}
	for _, p := range r.leaves {
		value := emptySet
		switch p.Status() {
		case tableau.Open:
			value = r.Model(p.Model())
		case tableau.Unfinished:
			value = modelsOf(r.items(p, false)...)
		}
		each = append(each, value)
		if p.Status() != tableau.Closed && !seen[value.String()] {
			distinct = append(distinct, value)
			seen[value.String()] = true
		}
	}
	if len(distinct) == 0 {
		distinct = append(distinct, emptySet)
	}
	end := view.Row{Label: rich.Of(rich.Letter, "l").In(rich.Accent), Text: rich.Join(each, union), Born: len(r.steps), LabelBorn: len(r.steps)}
	rows.Rows = append(rows.Rows, end)
	if len(distinct) < len(each) {
		end.Label, end.Text = nil, rich.Join(distinct, union)
		rows.Rows = append(rows.Rows, end)
	}
	return rows
}
