package compose

import (
	"slices"

	"tableaux/render/internal/doc"
	"tableaux/tableau"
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
	if !slices.Equal(item.Forms, []sheet.Form{sheet.Table}) {
		for _, root := range roots {
			work = max(work, roomForFormula*float64(longestBranch(item.Settings, root.Start)))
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

// longestBranch counts the formulas of the longest branch that a tableau could have, were none to close.
func longestBranch(rules tableau.Settings, root []formula.Signed) int {
	known := map[formula.Signed]int{}
	var length func(list []formula.Signed) int
	length = func(list []formula.Signed) int {
		sum := 0
		for _, s := range list {
			below, counted := known[s]
			if !counted {
				for _, branch := range rules.Apply(s) {
					below = max(below, length(branch))
				}
				known[s] = below
			}
			sum = min(sum+1+below, mostFormulas)
		}
		return sum
	}
	return length(root)
}
