package compose

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// This file makes the worked example of the students' pages. It starts from an invalid argument whose tableau has a
// step of each kind, one closed branch and one open branch. The argument is restated for one of the sheet's tasks:
// p ∧ (q ∨ r) ∴ q becomes the formula (p ∧ (q ∨ r)) → q, or the set {p ∧ (q ∨ r), ¬q}.

// workedExample returns an example that is on none of the copies. It has the task and the notation of the first
// question that is no classification or equivalence, whose tableaux would be too large. If all are, it tests validity.
func (c *composer) workedExample(trees []numbered, copies []*Edition) *doc.Example {
	model, asked, verdict := trees[0], task.Named("valid"), string(tableau.Invalid)
	for _, q := range trees {
		if own := task.Named(q.Task()); !own.BothSigns && own.Input != task.Pair {
			model, asked, verdict = q, own, q.VerdictOf(tableau.Open)
			break
		}
	}
	n := form.NotationOf(model.Exercise)
	n.Settings = tableau.Settings{Unsigned: n.Unsigned, NotAnd: n.NotAnd}
	premise, conclusion := unusedArgument(copies, hasCapitals(model.Item))
	problem, given := restated(asked, premise, conclusion, n)
	trace, err := tableau.Expand(problem, n.Settings)
	if err != nil {
		panic(err) // the problem is small and propositional, and a test expands it for every task
	}

	question := c.words.Say("ask-"+asked.Key, style.With{"set": given, "formula": given, "argument": given})
	if n.NotAnd {
		question = sentences(question, c.askRewrite(n))
	}
	writer := exampleWriter{notation: n}
	example := &doc.Example{Title: c.words["howto-example"], Question: question, Tree: writer.branch(trace.Root(), 0, nil)}
	valueOf := trace.Models()[0].Model()
	letters := slices.Sorted(maps.Keys(valueOf))
	if asked.Answer == task.NormalForm { // the only open branch gives the only term
		normalForm := n.NormalForm(asked, termOf(asked, letters, valueOf))
		example.Fields = []doc.ExampleField{{Label: c.words[asked.Key], Value: normalForm}}
		return example
	}
	var values []rich.Text
	for _, name := range letters {
		values = append(values, n.Entry(formula.Signed{Sign: valueOf[name], Formula: formula.Var(name)}))
	}
	example.Fields = []doc.ExampleField{
		{Label: c.words["practice-verdict"], Value: rich.Words(c.words[verdict])},
		{Label: c.words["practice-"+asked.Found], Value: form.List(values)},
	}
	return example
}

// hasCapitals reports whether the letters that a question shows are capitals.
func hasCapitals(q sheet.Item) bool {
	var shown string
	switch {
	case q.Settings.FirstOrder:
	case !q.Translate:
		shown = strings.Join(q.Tableaux[0].Trace.Letters(), "")
	case q.Where != nil:
		shown = q.Where[0].Letter
	}
	return strings.IndexFunc(shown, unicode.IsUpper) == 0
}

// unusedArgument returns the first candidate that no copy has as an exercise, even with other letters or another task.
func unusedArgument(copies []*Edition, inCapitals bool) (premise, conclusion *formula.Formula) {
	used := map[string]bool{}
	for _, e := range copies {
		for i := range e.solution.Exercises {
			root, _ := e.solution.Exercises[i].Trace.Problem().Root() // the problem has been solved
			used[patternOf(root)] = true
		}
	}
	letter := func(name string) *formula.Formula {
		if inCapitals {
			return formula.Var(strings.ToUpper(name))
		}
		return formula.Var(name)
	}
	p, q, r := letter("p"), letter("q"), letter("r")
	and := func(a, b *formula.Formula) *formula.Formula { return formula.Join(formula.And, a, b) }
	qOrR := formula.Join(formula.Or, q, r)
	// Each round adds a letter to the candidates, so the search ends.
	for round := 1; ; round++ {
		for _, candidate := range [][2]*formula.Formula{
			{and(p, qOrR), q},
			{and(p, formula.Join(formula.Implies, q, r)), r},
			{and(formula.Negate(p), qOrR), q},
		} {
			if !used[patternOf([]formula.Signed{asserted(candidate[0]), denied(candidate[1])})] {
				return candidate[0], candidate[1]
			}
		}
		p = and(p, letter("s"+strconv.Itoa(round)))
	}
}

// patternOf returns a text that is the same for roots which differ only in their letters, in their order, or in how an
// argument is restated.
func patternOf(root []formula.Signed) string {
	var parts []formula.Signed
	for _, s := range root {
		parts = append(parts, constituents(s)...)
	}
	// The parts are put in order without regard to their letters, which are then numbered as they come.
	shapeOf := func(s formula.Signed) string {
		return formula.Signed{Sign: s.Sign, Formula: s.Formula.Renamed(func(string) string { return "p" })}.String()
	}
	slices.SortStableFunc(parts, func(a, b formula.Signed) int { return strings.Compare(shapeOf(a), shapeOf(b)) })
	numberedLetters := map[string]string{}
	number := func(name string) string {
		if numberedLetters[name] == "" {
			numberedLetters[name] = "p" + strconv.Itoa(len(numberedLetters))
		}
		return numberedLetters[name]
	}
	var texts []string
	for _, s := range parts {
		texts = append(texts, formula.Signed{Sign: s.Sign, Formula: s.Formula.Renamed(number)}.String())
	}
	return strings.Join(texts, ", ")
}

// constituents undoes a restatement. It takes apart a negation, a false conditional and a true conjunction.
func constituents(s formula.Signed) []formula.Signed {
	switch f := s.Formula; {
	case f.Op() == formula.Not:
		return constituents(formula.Signed{Sign: !s.Sign, Formula: f.Left()})
	case f.Op() == formula.Implies && !s.Sign:
		return append(constituents(asserted(f.Left())), constituents(denied(f.Right()))...)
	case f.Op() == formula.And && s.Sign:
		return append(constituents(asserted(f.Left())), constituents(asserted(f.Right()))...)
	}
	return []formula.Signed{s}
}

// restated returns the problem that a task makes of an argument, and its formulas as the question prints them.
func restated(asked task.Task, premise, conclusion *formula.Formula, n form.Notation) (tableau.Problem, rich.Text) {
	problem := func(formulas ...formula.Signed) tableau.Problem {
		return tableau.Problem{Task: asked.Engine, Formulas: formulas}
	}
	denial, conditional := formula.Negate(conclusion), formula.Join(formula.Implies, premise, conclusion)
	switch {
	case asked.Input == task.Argument:
		given := form.Argument([]rich.Text{n.Formula(premise), n.Formula(conclusion)}, n.Therefore)
		return problem(asserted(premise), asserted(conclusion)), given
	case asked.Input == task.List:
		return problem(asserted(premise), asserted(denial)), form.Set([]rich.Text{n.Formula(premise), n.Formula(denial)})
	case asked.Outer == formula.Or:
		both := formula.Join(formula.And, premise, denial)
		return problem(asserted(both)), n.Formula(both)
	case asked.Outer == formula.And:
		return problem(denied(conditional)), n.Formula(conditional)
	}
	return problem(asserted(conditional)), n.Formula(conditional)
}

// exampleWriter writes a tableau as the editor of the pages has it, with a number for each formula.
type exampleWriter struct {
	notation form.Notation
	lines    int
}

// branch writes the lines from a node to the next split, and the branches under them. The node's formulas come from
// the line numbered from, and above has the number of each formula on the path to the node, by its text.
func (w *exampleWriter) branch(node tableau.Node, from int, above map[string]int) doc.ExampleBranch {
	numbers := map[string]int{}
	maps.Copy(numbers, above)
	var b doc.ExampleBranch
	for {
		for _, s := range node.Added() {
			w.lines++
			numbers[w.notation.Text(s)] = w.lines
			b.Lines = append(b.Lines, doc.ExampleLine{Number: w.lines, Text: w.notation.Entry(s), From: from})
		}
		if used, ok := node.Used(); ok {
			from = numbers[w.notation.Text(used)]
		}
		if len(node.Children()) != 1 {
			break
		}
		node = node.Children()[0]
	}
	for _, child := range node.Children() {
		b.Branches = append(b.Branches, w.branch(child, from, numbers))
	}
	b.End = w.notation.EndSymbol(node.Status())
	for _, s := range node.Clash() {
		b.Clash = append(b.Clash, numbers[w.notation.Text(s)])
	}
	slices.Sort(b.Clash)
	return b
}
