package compose

import (
	"slices"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// preface says what has been printed above a part, so that the part does not repeat it.
type preface struct {
	exercise   *sheet.Item // that it is a part of, or nil
	instructed bool        // an instruction above covers it
	generated  bool        // and that is ours, so it also covers gaps and rewriting
}

// question returns an exercise without parts, or a part: what is asked, then what the audience gets of its solution.
func (c *composer) question(item sheet.Item, s preface) []doc.Block {
	p := c.plan(item, c.audience.forms(item.Exercise))
	n := form.NotationOf(item.Exercise)
	blocks := slices.Concat(prose(n, item.Text), c.meanings(n, item, s.exercise), prose(n, item.Ask))
	if item.Tableaux != nil {
		blocks = append(blocks, c.instruction(p, s)...)
	}
	if item.Tableaux != nil && p.disclosure != nothing {
		blocks = append(blocks, c.preliminaries(p, s)...)
		blocks = append(blocks, c.figures(p, s.exercise != nil)...)
	}
	switch {
	case c.audience == Worksheet:
		blocks = append(blocks, c.workspace(item)...)
	case c.audience == Practice || c.audience == Homework:
		blocks = append(blocks, c.fields(item, s.exercise))
	case p.disclosure == everything && (item.Tableaux != nil || item.Answer != nil):
		blocks = append(blocks, c.answer(p))
	}
	return blocks
}

// instruction returns the generated instruction, or the formulas that stand under another.
func (c *composer) instruction(p plan, s preface) []doc.Block {
	width := c.lineWidth(p, s)
	if !s.instructed && p.Ask == nil {
		return c.ask(p, width)
	}
	var blocks []doc.Block
	if !p.Translate {
		blocks = append(blocks, c.display(p, width))
	}
	if !s.generated && leavesGaps(p) {
		blocks = append(blocks, doc.Text(c.askGaps(p)))
	}
	return blocks
}

// ask words the task of one question. Formulas that do not fit its first line, of the given width, are displayed.
func (c *composer) ask(p plan, width float64) []doc.Block {
	if p.Translate {
		key := "ask-then-" + p.Task()
		return []doc.Block{doc.Text(sentences(c.words.Say("ask-translate", nil), c.words.Say(key, nil), c.provisos(p, key)))}
	}
	kind, formulas := p.Task(), c.formulas(p)
	if p.task.Input == task.Argument && !hasPremises(p) { // a turnstile can begin a claim, but ∴ cannot
		kind = "claim"
		if p.Turnstile() != "⊨" && p.Turnstile() != "⊢" {
			kind, formulas = "no-premises", p.tableaux[0].Given()[0]
		}
	}
	values := style.With{"set": formulas, "formula": formulas, "argument": formulas}
	if p.task.Input == task.Pair {
		values = sides(p.tableaux[0])
	}
	inLine, above := "ask-"+kind, "ask-this-"+kind
	question := c.words.Say(inLine, values)
	switch {
	case formulasFit(question, width):
	case !c.yields(above, inLine):
		shown := c.displayApart(p, width)
		if kind == "no-premises" {
			shown = displayed(formulas)
		}
		return []doc.Block{doc.Text(sentences(c.words.Say(above, nil), c.provisos(p, above))), shown}
	case hasPremises(p): // the teacher's own sentence goes around the display
		before, after := c.around(inLine, "argument", values)
		blocks := []doc.Block{doc.Text(before), c.displayApart(p, width), doc.Text(sentences(after, c.provisos(p, inLine)))}
		return slices.DeleteFunc(blocks, isBlank)
	}
	return []doc.Block{doc.Text(sentences(withFirstWordTied(question), c.provisos(p, inLine)))}
}

func hasPremises(p plan) bool { return p.task.Input == task.Argument && len(p.Problem.Formulas) > 1 }

// askEach returns the instruction of a part in the plural, as it is printed over several parts that share it. It
// returns nil for a part without a task or with its own instruction.
func (c *composer) askEach(part sheet.Item) rich.Text {
	if part.Tableaux == nil || part.Ask != nil {
		return nil
	}
	var translate rich.Text
	if part.Translate {
		translate = c.words.Say("ask-each-translate", nil)
	}
	p := c.plan(part, c.audience.forms(part.Exercise))
	key := "ask-each-" + part.Task()
	return sentences(translate, c.words.Say(key, nil), c.provisos(p, key))
}

// provisos returns the sentences that follow the instruction with the given key. They name the method, such as a
// tableau or filling the gaps, and the connectives that it is limited to.
func (c *composer) provisos(p plan, instruction string) rich.Text {
	var rewrite, method rich.Text
	if p.Settings.NotAnd {
		rewrite = c.askRewrite(p.tableaux[0].Notation)
	}
	switch {
	case leavesGaps(p):
		method = c.askGaps(p)
	case p.AsksForTable():
		method = c.words.Say("ask-table", nil)
	case !c.yields("ask-tableau", instruction):
		method = c.words.Say("ask-tableau", nil)
	}
	return sentences(method, rewrite)
}

// askRewrite tells the student to rewrite the formulas with ¬ and ∧ first.
func (c *composer) askRewrite(n form.Notation) rich.Text {
	return c.words.Say("ask-rewrite", style.With{"not": n.Connective(formula.Not), "and": n.Connective(formula.And)})
}

func (c *composer) askGaps(p plan) rich.Text {
	if p.AsksForTable() {
		return c.words.Say("ask-grid", nil)
	}
	return c.words.Say("ask-gaps", nil)
}

func leavesGaps(p plan) bool {
	t := p.tableaux[0]
	return p.disclosure == formWithGaps && (t.Trace.Steps() > 0 || p.AsksForTable()) && t.Limit(p.forms[0]) == form.Drawn
}

// formulas writes what a question is about: a set, an argument, a pair, or one formula.
func (c *composer) formulas(p plan) rich.Text {
	t := p.tableaux[0]
	switch p.task.Input {
	case task.Formula:
		return t.Given()[0]
	case task.Argument:
		return form.Argument(t.Given(), p.Turnstile())
	case task.Pair:
		return c.words.Say("pair", sides(t))
	}
	return form.Set(t.Given())
}

func sides(t *form.Tableau) style.With {
	given := t.Given()
	return style.With{"left": given[0], "right": given[1]}
}

// preliminaries returns what is done before the tableau: the translation, and the rewriting to ¬ and ∧.
func (c *composer) preliminaries(p plan, s preface) []doc.Block {
	var blocks []doc.Block
	if p.Translate {
		blocks = c.translation(p, c.lineWidth(p, s))
	}
	if !p.Settings.NotAnd || len(p.ofRun) == 0 {
		return blocks
	}
	t := p.tableaux[0]
	root := p.Roots()[0]
	for i, start := range root.Start {
		from, to := t.Entry(root.Given[i]), t.Entry(start)
		if !slices.Equal(from, to) {
			blocks = append(blocks, doc.Text(c.words.Say("rewritten", style.With{"from": from, "to": to})))
		}
	}
	return blocks
}

// translation gives the formulas of a translation, which are displayed if they do not fit a line of the given width.
func (c *composer) translation(p plan, width float64) []doc.Block {
	values := style.With{"formulas": c.formulas(p)}
	if line := c.words.Say("translation", values); formulasFit(line, width) {
		return []doc.Block{doc.Text(line)}
	}
	before, after := c.around("translation", "formulas", values)
	return slices.DeleteFunc([]doc.Block{doc.Text(before), c.displayApart(p, width), doc.Text(after)}, isBlank)
}

func sentences(texts ...rich.Text) rich.Text {
	return rich.Join(slices.DeleteFunc(texts, func(t rich.Text) bool { return len(t) == 0 }), rich.Words(" "))
}
