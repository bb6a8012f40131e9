package compose

import (
	"fmt"
	"slices"

	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// normalForm gives the normal form of each method that is shown, after a sentence on how it is read off. That of a
// truth table comes first. If both methods give the same terms, they are printed once.
func (c *composer) normalForm(p plan) rich.Text {
	t := p.tableaux[0]
	if !t.PrintsNormalForm() {
		return c.words.Say("normal-form-too-long", style.With{"limit": rich.Number(sheet.MaxNormalForm)})
	}
	is := p.task.Key + "-is"
	give := func(key string, f *formula.Formula) rich.Text {
		if c.yields(key, is) {
			key = is
		}
		return c.words.Say(key, style.With{"formula": t.Notation.NormalForm(p.task, f)})
	}
	found := normalForms(t, p.showsTable())
	if len(found) == 1 {
		return sentences(c.methodOfRows(p), c.methodOfBranches(p), give(is, found[0]))
	}
	second := "other-normal-form"
	if found[1].Len() < found[0].Len() {
		second = "shorter-normal-form"
	}
	return sentences(c.methodOfRows(p), give(is, found[0]), c.methodOfBranches(p), give(second, found[1]))
}

// methodOfRows says how a normal form is read off the truth table, if that is shown.
func (c *composer) methodOfRows(p plan) rich.Text {
	if !p.showsTable() {
		return nil
	}
	key := p.task.Key + "-rows"
	if p.tableaux[0].MarkedRows() == nil {
		key = p.task.Key + "-no-row"
	}
	if c.yields(key, p.task.Key+"-is") {
		return nil
	}
	return c.words.Say(key, nil)
}

// methodOfBranches says how a normal form is read off the tableau, if that is shown.
func (c *composer) methodOfBranches(p plan) rich.Text {
	switch {
	case len(p.ofRun) == 0:
		return nil
	case len(p.tableaux[0].Trace.Models()) == 0:
		return c.words.Say("all-closed", nil)
	}
	return c.words.Say(p.task.Key+"-method", nil)
}

// normalForms returns the normal form of the marked rows if withTable is set, and then that of the tableau unless it
// has the same terms.
func normalForms(t *form.Tableau, withTable bool) []*formula.Formula {
	ofBranches := t.Solved.NormalForm
	if !withTable {
		return []*formula.Formula{ofBranches}
	}
	ofRows := normalFormOfRows(t)
	if slices.Equal(sortedTerms(t.Task, ofRows), sortedTerms(t.Task, ofBranches)) {
		return []*formula.Formula{ofRows}
	}
	return []*formula.Formula{ofRows, ofBranches}
}

// normalFormOfRows has one term for each marked row.
func normalFormOfRows(t *form.Tableau) *formula.Formula {
	var terms []*formula.Formula
	for _, row := range t.MarkedRows() {
		terms = append(terms, termOf(t.Task, t.Trace.Letters(), row))
	}
	return chain(t.Task.Outer, terms)
}

// termOf returns the term that the values of the letters give to the task's normal form. If a is true and b is false,
// it is a ∧ ¬b in a disjunctive normal form, and ¬a ∨ b in a conjunctive one.
func termOf(asked task.Task, letters []string, values map[string]bool) *formula.Formula {
	var literals []*formula.Formula
	for _, name := range letters {
		literal := formula.Var(name)
		if values[name] != asked.Sign() {
			literal = formula.Negate(literal)
		}
		literals = append(literals, literal)
	}
	return chain(asked.Inner(), literals)
}

// chain joins formulas from the left. An empty conjunction is ⊤, and an empty disjunction is ⊥.
func chain(op formula.Op, parts []*formula.Formula) *formula.Formula {
	if len(parts) == 0 {
		return formula.Const(op == formula.And)
	}
	joined := parts[0]
	for _, part := range parts[1:] {
		joined = formula.Join(op, joined, part)
	}
	return joined
}

// sortedTerms returns the text of each term of a normal form, in an order that serves to compare two forms.
func sortedTerms(t task.Task, f *formula.Formula) []string {
	terms, _ := t.Terms(f)
	texts := make([]string, len(terms))
	for i, term := range terms {
		texts[i] = fmt.Sprint(term)
	}
	slices.Sort(texts)
	return texts
}
