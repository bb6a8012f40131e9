package form

import (
	"cmp"

	"tableaux/render/internal/style"
	"tableaux/tableau"
)

// Link ties the forms together for a reader who steps through them.
type Link struct {
	Steps   []StepNote     // by step-1
	Sources []int          // by Ref-1: the Ref of the formula that it came from, or 0
	Models  map[int]string // by leaf
}

// StepNote says what one step does.
type StepNote struct {
	Uses int // a Ref
	Text string
}

// Link describes the steps. It is empty if nothing is drawn.
func (e *Exercise) Link() Link {
	l := Link{Models: map[int]string{}}
	if len(e.Views) == 0 {
		return l
	}
	for _, p := range e.run.steps {
		note := e.words.Say("step-uses", style.With{"rule": e.run.rule(p.used.Signed), "formula": e.run.text(p.used)})
		l.Steps = append(l.Steps, StepNote{p.used.ref, note.String()})
	}
	for _, w := range e.run.formulas {
		l.Sources = append(l.Sources, cmp.Or(w.source, &written{}).ref)
	}
	for _, p := range e.run.leaves {
		if p.Status() == tableau.Open && !e.HasGaps {
			l.Models[p.leaf] = e.words.Say("branch-open", style.With{"model": e.run.model(p.Model())}).String()
		}
	}
	return l
}

// Outline returns the tree that a text form should follow: the Smullyan tree, drawn or not, unless gaps
// stand in another. It is nil if nothing is drawn.
func (e *Exercise) Outline() *Tree {
	switch {
	case len(e.Views) == 0:
		return nil
	case e.HasGaps:
		return e.Views[0].Tree
	}
	return e.smullyanTree()
}
