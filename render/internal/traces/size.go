package traces

import (
	"fmt"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
)

// Each node repeats its whole list, so the file can be far larger than the trace.
const (
	megabyte   = 1_000_000
	largeFile  = 100 * megabyte
	mostForOne = 2 << 30
)

// Check reckons the size of traces.json without writing it. It warns of a large file, and refuses an
// exercise that is past the limit.
func Check(solution *sheet.Solution) (sheet.Diagnostics, error) {
	const hint = "simplify the exercise, set stop: first-open, or leave traces out with --only"
	var total, most int64
	var largest *sheet.Solved
	for i := range solution.Exercises {
		e := &solution.Exercises[i]
		size := sizeOf(e.Trace)
		if e.NormalForm != nil {
			size += int64(e.NormalForm.Len())
		}
		if size > mostForOne {
			message := fmt.Sprintf("past the limit of 2 GB for one exercise in traces.json, with about %d MB", size/megabyte)
			return nil, e.Warning(message, hint).With(sheet.Error, sheet.KindLimit)
		}
		total += size
		if size > most {
			most, largest = size, e
		}
	}
	if total <= largeFile {
		return nil, nil
	}
	message := fmt.Sprintf("traces.json will take about %d MB, of which this exercise %d", total/megabyte, most/megabyte)
	return sheet.Diagnostics{largest.Warning(message, hint).With(sheet.Warning, sheet.KindLimit)}, nil
}

// The bytes around what is written, about.
const (
	aroundNode    = 80
	aroundFormula = 6 // its quotes, its comma and its sign
	aroundLiteral = 10
)

func sizeOf(t *tableau.Trace) int64 {
	length := func(s formula.Signed) int64 { return int64(s.Formula.Len() + aroundFormula) }
	copies := map[formula.Signed]int64{} // in the list of the node that is being visited
	var total int64
	var visit func(n tableau.Node, list int64)
	visit = func(n tableau.Node, list int64) {
		added := n.Added()
		for _, s := range added {
			copies[s]++
			list += length(s)
			total += length(s)
		}
		total += aroundNode + list
		used, inner := n.Used()
		if inner {
			removed := copies[used]
			if n.Keeps() {
				removed = 0
			}
			copies[used] -= removed
			total += length(used)
			for _, child := range n.Children() {
				visit(child, list-removed*length(used))
			}
			copies[used] += removed
		}
		for _, s := range added {
			copies[s]--
		}
	}
	visit(t.Root(), 0)
	leaves := t.Models()
	if len(leaves) > 0 {
		for letter := range leaves[0].Model() {
			total += int64(len(leaves) * (len(letter) + aroundLiteral))
		}
	}
	return total
}
