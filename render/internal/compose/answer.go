package compose

import (
	"math/big"
	"slices"
	"strconv"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/tableau"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

const (
	mostLetters  = 12      // that an answer lists
	longestSet   = 40      // atoms of a set that an answer repeats
	checkedAtoms = 100_000 // of all checks of one tableau
)

var ellipsis = rich.Of(rich.Symbol, "…")

// answer returns the verdict of a question, the teacher's own answer, and the remarks.
func (c *composer) answer(p plan) doc.Answer {
	a := doc.Answer{Label: c.words["answer"]}
	switch {
	case p.tableaux == nil:
	case p.Settings.FirstOrder:
		a.Blocks = c.firstOrderAnswer(p)
	case p.task.Answer == task.NormalForm:
		a.Blocks = []doc.Block{doc.Text(c.normalForm(p))}
	case p.task.BothSigns:
		a.Blocks = []doc.Block{doc.Text(c.classification(p))}
	default:
		a.Blocks = []doc.Block{doc.Text(c.verdict(p))}
	}
	a.Blocks = append(a.Blocks, prose(form.NotationOf(p.Exercise), p.Answer)...)
	for i, t := range p.tableaux {
		for _, f := range p.forms {
			if t.Limit(f) == form.Drawn {
				continue
			}
			excuse := t.Excuse(f)
			if !slices.ContainsFunc(a.Remarks, func(remark rich.Text) bool { return slices.Equal(remark, excuse) }) {
				a.Remarks = append(a.Remarks, excuse)
			}
		}
		switch {
		case c.audience != Key || len(p.ofRun) == 0:
		case t.FirstOrder:
			a.Remarks = append(a.Remarks, c.structureCheck(t)...)
		default:
			a.Remarks = append(a.Remarks, c.checks(t, p.options[i])...)
			a.Remarks = append(a.Remarks, c.minimality(t.Trace)...)
		}
	}
	return a
}

// listed returns the open leaves that the answer names. A classification needs at most one of each tableau.
func listed(t *form.Tableau) []tableau.Node {
	if t.Task.Answer == task.NormalForm || t.FirstOrder {
		return nil
	}
	leaves, _ := t.Models()
	switch t.Classification {
	case "":
		return leaves
	case task.Contingent:
		return leaves[:1]
	}
	return nil
}

// models writes the listed leaves as sets, with their names if they have any.
func models(t *form.Tableau, o form.Options) []rich.Text {
	var sets []rich.Text
	for i, leaf := range listed(t) {
		set := t.Model(leaf.Model())
		if i < o.Named {
			set = form.Equation(form.ModelName(o.FirstName+i), set)
		}
		sets = append(sets, set)
	}
	return sets
}

// normalForm gives the normal form, after a sentence on how it is read off the tableau if that is shown.
func (c *composer) normalForm(p plan) rich.Text {
	t := p.tableaux[0]
	if !t.PrintsNormalForm() {
		return c.words.Say("normal-form-too-long", style.With{"limit": rich.Number(sheet.MaxNormalForm)})
	}
	var method rich.Text
	switch {
	case len(p.ofRun) == 0:
	case len(t.Trace.Models()) == 0:
		method = c.words.Say("all-closed", nil)
	default:
		method = c.words.Say(p.task.Key+"-method", nil)
	}
	found := t.Notation.NormalForm(p.task, t.Solved.NormalForm)
	return sentences(method, c.words.Say(p.task.Key+"-is", style.With{"formula": found}))
}

func (c *composer) classification(p plan) rich.Text {
	class := p.tableaux[0].Classification
	text := c.words.Say("class-"+string(class), nil)
	if class != task.Contingent {
		return text
	}
	if len(p.tableaux) == 1 { // a program has kept only one of the two
		return text
	}
	countermodel := c.words.Say("first-countermodels", style.With{"list": models(p.tableaux[0], p.options[0])[0]})
	model := c.words.Say("first-models", style.With{"list": models(p.tableaux[1], p.options[1])[0]})
	return sentences(text, countermodel, model)
}

// subject returns the values for the sentence of a verdict.
func (c *composer) subject(t *form.Tableau) style.With {
	set := form.Set(t.Given())
	if len(set) > longestSet {
		set = c.words.Say("the-set", nil)
	}
	return style.With{"set": set}
}

func (c *composer) verdict(p plan) rich.Text {
	t := p.tableaux[0]
	subject := c.subject(t)
	sets := models(t, p.options[0])
	switch {
	case sets == nil && p.showsTableAlone():
		return c.words.Say(p.task.Subject+"-no-row", subject)
	case sets == nil:
		return c.words.Say(p.task.Subject+"-closed", subject)
	}
	_, more := t.Models()
	if more > 0 {
		sets = append(sets, c.words.Say("more", style.With{"n": rich.Number(more)}))
	}
	list := style.With{"list": c.alternatives(sets)}
	verdict := c.words.Say(p.task.Subject+"-open", subject)
	count, counted := t.Trace.ModelCount()
	if !counted {
		return sentences(verdict, c.words.Say("first-"+p.task.Found, list), c.stopped(p))
	}
	letters := t.Trace.Letters()
	total := new(big.Int).Lsh(big.NewInt(1), uint(len(letters)))
	found := c.words.Say(p.task.Found, list)
	if count.Cmp(total) == 0 {
		found = c.words.Say("all-"+p.task.Found, nil)
	}
	if len(letters) == 0 {
		return sentences(verdict, rich.Concat(found, rich.Words(".")))
	}
	return sentences(verdict, c.words.Say("count", style.With{
		"sentence": found,
		"count":    rich.Words(count.String()),
		"total":    rich.Words(total.String()),
		"letters":  letterList(letters),
	}))
}

// stopped says why a tableau has unfinished branches.
func (c *composer) stopped(p plan) rich.Text {
	open, unfinished := p.tableaux[0].Ends()
	switch {
	case len(p.ofRun) == 0 || unfinished == 0:
		return nil
	case open > 1:
		return c.words.Say("stopped-at-several", nil)
	}
	return c.words.Say("stopped", nil)
}

func (c *composer) alternatives(sets []rich.Text) rich.Text {
	last := len(sets) - 1
	if last == 0 {
		return sets[0]
	}
	return c.words.Say("or", style.With{"first": form.Lists(sets[:last]), "last": sets[last]})
}

func letterList(names []string) rich.Text {
	if len(names) > mostLetters {
		return form.List([]rich.Text{form.Letter(names[0]), form.Letter(names[1]), ellipsis, form.Letter(names[len(names)-1])})
	}
	var letters []rich.Text
	for _, name := range names {
		letters = append(letters, form.Letter(name))
	}
	return form.List(letters)
}

// checks evaluates the given formulas in each named model, apart from the tableau. A free letter is taken as false.
func (c *composer) checks(t *form.Tableau, o form.Options) []rich.Text {
	var lines []rich.Text
	letters := t.Trace.Letters()
	atoms := 0
	for i, leaf := range listed(t)[:o.Named] {
		if atoms > checkedAtoms || len(letters) == 0 {
			break
		}
		model := leaf.Model()
		var values, results []rich.Text
		for _, name := range letters {
			values = append(values, form.Equation(form.Letter(name), t.Value(model[name])))
		}
		for _, s := range t.Problem.Formulas {
			value := strconv.FormatBool(s.Formula.Eval(model))
			results = append(results, c.words.Say("is-"+value, style.With{"formula": t.Formula(s.Formula)}))
		}
		line := c.words.Say("check", style.With{
			"model":   form.ModelName(o.FirstName + i),
			"branch":  rich.Number(t.Branch(leaf)),
			"values":  form.List(values),
			"results": rich.Join(results, rich.Words("; ")),
		})
		lines = append(lines, line)
		atoms += len(line)
	}
	return lines
}

// minimality says what the search for the shortest tableau proved, if there was one.
func (c *composer) minimality(t *tableau.Trace) []rich.Text {
	key := "minimal"
	switch {
	case t.Settings().Strategy != tableau.Shortest:
		return nil
	case !t.Minimal():
		key = "not-minimal"
	case len(t.Problem().Steps) > 0:
		key = "minimal-after-steps"
	}
	return []rich.Text{c.words.Say(key, style.With{"n": rich.Number(t.Size())})}
}
