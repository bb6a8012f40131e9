package form

import (
	"slices"

	"tableaux/render/internal/view"
	"tableaux/tableau/formula"
	"tableaux/tableau/task"
)

// mostTabulated bounds the characters in the table of the practice page. That table grows with the square of a
// formula's depth.
const mostTabulated = 100_000

// tabulator numbers signed subformulas.
type tabulator struct {
	Notation
	formulas []formula.Signed
	index    map[string]int
	length   int
}

// Checks returns a table of every formula that a tableau from the roots can hold, and of the wrong results that a
// student can choose. It returns nil if the table would be too large.
func (n Notation) Checks(roots []task.Root, letters []string) *view.Checks {
	t := &tabulator{Notation: n, index: map[string]int{}}
	p := &view.Checks{}
	for _, root := range roots {
		p.Starts = append(p.Starts, view.Start{Root: t.numbers(root.Start)})
	}
	for _, name := range letters {
		p.Letters = append(p.Letters, view.Letter{Name: Letter(name), Literals: t.bothSigns(formula.Var(name))})
	}
	for i := 0; i < len(t.formulas); i++ { // describing one adds its parts
		if t.length > mostTabulated {
			return nil
		}
		p.Signed = append(p.Signed, t.describe(t.formulas[i]))
	}
	for i, s := range t.formulas {
		p.Signed[i].Clashes = t.clashes(s)
	}
	return p
}

// number makes ¬a the same as F a where there are no signs.
func (t *tabulator) number(s formula.Signed) int {
	text := t.Text(s)
	i, known := t.index[text]
	if known {
		return i
	}
	t.index[text] = len(t.formulas)
	t.formulas = append(t.formulas, t.Normal(s))
	t.length += len(text)
	return len(t.formulas) - 1
}

func (t *tabulator) numbers(list []formula.Signed) []int {
	numbers := []int{}
	for _, s := range list {
		numbers = append(numbers, t.number(s))
	}
	return numbers
}

func (t *tabulator) bothSigns(f *formula.Formula) [2]int {
	return [2]int{t.number(formula.Signed{Sign: true, Formula: f}), t.number(formula.Signed{Formula: f})}
}

func (t *tabulator) describe(s formula.Signed) view.Signed {
	inFull := t.Notation // so that a flat chain reads back with its grouping
	inFull.TypedBrackets = false
	described := view.Signed{Text: t.Entry(s), Typed: inFull.Entry(s).String()}
	results := t.Apply(s)
	if results == nil {
		return described
	}
	described.Rule = t.rule(s)
	parts := []*formula.Formula{s.Formula.Left(), s.Formula.Right()}
	if t.IffImplications && (s.Formula.Op() == formula.Iff || s.Formula.Op() == formula.Xor) {
		parts = append(parts, formula.Join(formula.Implies, parts[0], parts[1]), formula.Join(formula.Implies, parts[1], parts[0]))
	}
	for _, part := range parts {
		if part != nil && !slices.Contains(described.Parts, t.bothSigns(part)) {
			described.Parts = append(described.Parts, t.bothSigns(part))
		}
	}
	for _, side := range results {
		described.Results = append(described.Results, t.numbers(side))
	}
	return described
}

// clashes returns the numbers of those opposites of a formula that are in the table.
func (t *tabulator) clashes(s formula.Signed) []int {
	clashes := []int{}
	for _, opposite := range t.Opposites(s) {
		i, known := t.index[t.Text(opposite)]
		if known {
			clashes = append(clashes, i)
		}
	}
	return clashes
}
