package compose

import (
	"slices"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/form"
	"tableaux/render/internal/view"
	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// The room that handwriting takes, in points.
const (
	cm                 = 72 / 2.54
	roomForFormula     = 1 * cm
	roomForTableRow    = 0.7 * cm
	roomForVerdict     = 1.5 * cm // and for the marks under the branches
	roomForProse       = 4 * cm
	roomForTranslation = 12 * cm // its formulas are not to be told, even by their size
	mostTableRows      = 64
)

// workspace returns what a worksheet has under a question: the grid of a truth table, and room to work.
func (c *composer) workspace(item sheet.Item) []doc.Block {
	var blocks []doc.Block
	grid := c.grid(item)
	if grid.Shape != nil {
		blocks = append(blocks, doc.Forms{Views: []view.View{grid}, Untitled: true})
	}
	switch {
	case item.Space == sheet.NoSpace:
	case item.Space == 0 && grid.Shape != nil:
		blocks = append(blocks, doc.Room{Height: roomForVerdict, Least: roomForFormula})
	default:
		blocks = append(blocks, room(item))
	}
	return blocks
}

// grid returns the truth table that a question asks for, with only its letters filled in. Its Shape is nil if there
// is none, and for a translation, whose formulas it would show.
func (c *composer) grid(item sheet.Item) view.View {
	if !item.AsksForTable() || item.Translate {
		return view.View{}
	}
	return c.tableau(item.Tableaux[0]).View(sheet.Table, form.Options{Gaps: form.BlankGaps})
}

// room returns the room to work on a question. Unless the teacher has set it, it is judged from the
// question alone, so that it gives nothing away.
func room(item sheet.Item) doc.Room {
	switch {
	case item.Space == sheet.WholePage:
		return doc.Room{Page: true, Wide: true}
	case item.Space > 0:
		return doc.Room{Height: float64(item.Space), Least: float64(item.Space), Wide: item.Translate || item.Tableaux == nil}
	case item.Tableaux == nil:
		return doc.Room{Height: roomForProse, Least: roomForProse - cm, Wide: true}
	case item.Translate:
		return doc.Room{Height: roomForTranslation, Least: roomForTranslation - roomForVerdict, Wide: true}
	}
	work := 0.0
	roots := item.Roots()
	if !item.AsksForTable() {
		for _, root := range roots {
			work = max(work, roomForFormula*float64(longestBranch(form.NotationOf(item.Exercise), root.Start)))
		}
	}
	if slices.Contains(item.Forms, sheet.Table) {
		rows := 1 + min(1<<min(len(item.Tableaux[0].Trace.Letters()), 30), mostTableRows)
		work = max(work, roomForTableRow*float64(rows))
	}
	if task.Named(item.Task()).Answer == task.NormalForm {
		work += roomForFormula
	}
	wide := len(roots) > 1 || slices.Contains(item.Forms, sheet.Table) && len(item.Forms) > 1
	return doc.Room{Height: work + roomForVerdict, Least: work, Wide: wide}
}

// mostFormulas is more than a page has room for. It keeps the count from overflowing.
const mostFormulas = 1000

// usualInstances is how many instances of a reusable formula there is room for.
const usualInstances = 2

// longestBranch counts the formulas of the longest branch that a tableau could have, were none to close.
func longestBranch(rules form.Notation, root []formula.Signed) int {
	known := map[formula.Signed]int{}
	var length func(list []formula.Signed) int
	length = func(list []formula.Signed) int {
		sum := 0
		for _, s := range list {
			below, counted := known[s]
			if !counted {
				for _, branch := range rules.Unfold(s) {
					below = max(below, length(branch))
				}
				if rules.TakesAnyTerm(s) {
					below *= usualInstances
				}
				if s.Formula.Op() == formula.Identity && s.Sign {
					below = 1 // a substitution
				}
				known[s] = below
			}
			sum = min(sum+1+below, mostFormulas)
		}
		return sum
	}
	return length(root)
}
