package compose

import (
	"cmp"
	"slices"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/render/internal/view"
	"tableaux/tableau/formula"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

// Feedback returns a student's marked work: the points, and then each question that was tried, with their own tree and its faults.
// There is a result for each question of the edition's paper.
func (e *Edition) Feedback(student sheet.Student, results []mark.Result) *doc.Document {
	c := &composer{Edition: e, audience: Feedback}
	d := c.front()
	d.Student = doc.Dotted(printable(student).Name, student.ID)
	table := doc.Table{Title: c.words["feedback"], Columns: []doc.Column{
		{Head: c.words["column-exercise"]},
		{Head: c.words["column-tableau"]},
		{Head: c.words["column-answer"], Wide: true},
		{Head: c.words["column-points"], Numeric: true},
	}}
	var groups []doc.Block
	var points, outOf float64
	for _, exercise := range c.outline {
		for _, question := range exercise.Questions() {
			r := results[len(table.Rows)]
			number := rich.Words(numberOf(exercise, question))
			if question.Tableaux == nil {
				table.Rows = append(table.Rows, []rich.Text{number, nil, c.words.Say("by-hand", nil).In(rich.Muted), nil})
				continue
			}
			score := c.score(r.Points(), r.OutOf())
			table.Rows = append(table.Rows, []rich.Text{number, c.grade(r.Tableau), c.grade(r.Answer), rich.Words(score)})
			if r.Tableau != mark.Missing || r.Answer != mark.Missing {
				groups = append(groups, &doc.Group{Role: doc.Exercise, Heading: c.heading(exercise, question), Points: score, Blocks: c.marked(r)})
			}
			points += r.Points()
			outOf += r.OutOf()
		}
	}
	table.Foot = []rich.Text{rich.Words(c.words["total"]).With(rich.Bold), nil, nil, rich.Words(c.score(points, outOf)).With(rich.Bold)}
	d.Blocks = append([]doc.Block{table}, groups...)
	d.Legend = c.legend.entries(e.words)
	return d
}

func (c *composer) score(points, outOf float64) string {
	return cmp.Or(c.decimal(points), "0") + " / " + cmp.Or(c.decimal(outOf), "0")
}

var gradeTones = map[mark.Grade]rich.Tone{mark.Right: rich.Open, mark.Wrong: rich.Closed, mark.Missing: rich.Muted}

func (c *composer) grade(g mark.Grade) rich.Text {
	return c.words.Say("grade-"+string(g), nil).In(gradeTones[g])
}

// marked returns a question, the student's work, and what is to be said of it.
func (c *composer) marked(r mark.Result) []doc.Block {
	p := c.plan(r.Question, nil)
	t := p.tableaux[0]
	blocks := slices.Concat(prose(t.Notation, r.Question.Text), prose(t.Notation, r.Question.Ask), c.instruction(p, preface{}))
	for _, tree := range r.Trees {
		own := view.View{Title: c.words["your-tableau"], Shape: t.StudentTree(tree, r.Faults, c.words)}
		blocks = append(blocks, doc.Forms{Views: []view.View{own}})
		c.legend.addEnds(t)
	}
	grades := c.words.Say("grades", style.With{"tableau": c.grade(r.Tableau), "answer": c.grade(r.Answer)})
	result := doc.Answer{Label: c.words["marking"], Blocks: []doc.Block{doc.Text(grades)}}
	if r.Verdict != "" {
		said := []rich.Text{c.words.Say(r.Verdict, nil)}
		for _, model := range r.Models[:min(len(r.Models), mostQuotedModels)] {
			said = append(said, form.Set(entries(t.Notation, model)))
		}
		if len(r.Models) > mostQuotedModels {
			said = append(said, ellipsis)
		}
		result.Blocks = append(result.Blocks, doc.Text(c.words.Say("your-answer", style.With{"answer": form.Lists(said)})))
	}
	if r.Values != nil {
		result.Blocks = append(result.Blocks, doc.Text(c.words.Say("your-values", style.With{"answer": columns(t, r.Values)})))
	}
	if r.Formula != nil {
		result.Blocks = append(result.Blocks, doc.Text(c.words.Say("your-answer", style.With{"answer": studentsFormula(t, r.Formula)})))
	}
	var faults doc.List
	for i, sentence := range c.Faults(r) {
		faults.Items = append(faults.Items, doc.Item{Marker: form.FaultLabel(i + 1), Blocks: []doc.Block{doc.Text(sentence)}})
	}
	if faults.Items != nil {
		result.Blocks = append(result.Blocks, faults)
	}
	return append(blocks, result)
}

// columns writes the values of a student's truth table.
func columns(t *form.Tableau, values [][]bool) rich.Text {
	var texts []rich.Text
	for _, column := range values {
		var signs []rich.Text
		for _, value := range column {
			signs = append(signs, t.Value(value))
		}
		texts = append(texts, rich.Join(signs, rich.Words(" ")))
	}
	return form.Lists(texts)
}

// studentsFormula writes a student's normal form. It has all its brackets if it is not of the right shape.
func studentsFormula(t *form.Tableau, f *formula.Formula) rich.Text {
	_, isNormal := t.Task.Terms(f)
	if isNormal {
		return t.Notation.NormalForm(t.Task, f)
	}
	return t.Formula(f)
}

const mostQuotedModels = 16

func entries(n form.Notation, list []formula.Signed) []rich.Text {
	var texts []rich.Text
	for _, s := range list {
		texts = append(texts, n.Entry(s))
	}
	return texts
}

// Faults words each fault of a result.
func (e *Edition) Faults(r mark.Result) []rich.Text {
	var sentences []rich.Text
	for _, f := range r.Faults {
		sentences = append(sentences, e.fault(f, form.NotationOf(r.Question.Exercise)))
	}
	return sentences
}

func (e *Edition) fault(f mark.Fault, n form.Notation) rich.Text {
	key := "fault-" + string(f.Kind)
	with := style.With{"text": rich.Words(f.Text), "verdict": e.words.Say(f.Text, nil)}
	if f.Line != nil {
		with["n"] = rich.Number(f.Line.Number)
	}
	if f.Source != nil {
		with["source"] = rich.Number(f.Source.Number)
	}
	var numbers []rich.Text
	for _, number := range f.Numbers {
		numbers = append(numbers, rich.Number(max(number, 0)))
	}
	with["lines"] = rich.Join(numbers, rich.Words(", "))
	if f.Formulas != nil {
		with["results"] = form.List(entries(n, f.Formulas[0]))
		with["model"] = form.Set(entries(n, f.Formulas[0]))
	}
	if len(f.Formulas) == 2 {
		with["results"] = e.words.Say("two-branches", style.With{"left": with["results"], "right": form.List(entries(n, f.Formulas[1]))})
		// For a model, the second is the given formula that it does not bear out.
		with["formula"] = n.Formula(f.Formulas[1][0].Formula)
		with["value"] = e.words.Say(map[bool]string{true: "value-false", false: "value-true"}[f.Formulas[1][0].Sign], nil)
	}
	return e.words.Say(key, with)
}
