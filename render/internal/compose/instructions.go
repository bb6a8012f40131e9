package compose

import (
	"slices"
	"strconv"
	"strings"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// This file words the instructions at the top of the students' pages. They speak only of what the sheet asks for.

// numbered is a question with its printed number, such as 3b.
type numbered struct {
	sheet.Item
	number string
}

// Instructions returns the instructions of a page that shows any of the given copies of one sheet. There must be at
// least one copy.
func Instructions(copies ...*Edition) *doc.Instructions {
	var trees []numbered
	hasTable, hasProse := false, false
	for _, e := range copies {
		for _, exercise := range e.outline {
			for _, question := range exercise.Questions() {
				switch {
				case question.Tableaux == nil:
					hasProse = true
				case question.AsksForTable():
					hasTable = true
				default:
					trees = append(trees, numbered{question, numberOf(exercise, question)})
				}
			}
		}
	}
	c := &composer{Edition: copies[0], audience: Homework}
	instructions := &doc.Instructions{Title: c.words["howto"]}
	say := func(key string, values style.With) {
		instructions.Blocks = append(instructions.Blocks, doc.Text(c.words.Say(key, values)))
	}
	if trees != nil {
		say("howto-tableau", nil)
		instructions.Blocks = append(instructions.Blocks, c.stepsOfATableau(trees))
		instructions.Example = c.workedExample(trees, copies)
	}
	if hasTable {
		say("howto-table", nil)
	}
	if hasProse {
		say("howto-prose", nil)
	}
	say("howto-save", style.With{"save": rich.Words(c.words["practice-save"])})
	return instructions
}

// stepsOfATableau returns the numbered list that leads from the first lines to the answer.
func (c *composer) stepsOfATableau(trees []numbered) doc.List {
	say := func(key string) rich.Text { return c.words.Say(key, nil) }
	notation := form.NotationOf(trees[0].Exercise)
	ends := style.With{"closed": notation.EndSymbol(tableau.Closed), "open": notation.EndSymbol(tableau.Open)}
	steps := [][]doc.Block{
		{c.forEach(trees, say("howto-begin"), c.signs), c.beginnings(trees)},
		{c.forEach(trees, say("howto-steps"), c.shortcuts)},
		{c.forEach(trees, c.words.Say("howto-ends", ends), c.whenFinished)},
		{c.forEach(trees, nil, c.whatToAnswer)},
	}
	if slices.ContainsFunc(trees, func(q numbered) bool { return q.Settings.FirstOrder }) {
		unfinished := style.With{"unfinished": notation.EndSymbol(tableau.Unfinished)}
		steps[2] = append(steps[2], doc.Text(c.words.Say("howto-first-order", unfinished)))
	}
	list := doc.List{Kind: doc.Numbered}
	for i, blocks := range steps {
		list.Items = append(list.Items, doc.Item{Marker: rich.Words(strconv.Itoa(i+1) + "."), Blocks: blocks})
	}
	return list
}

// forEach returns lead, and then the commonest sentence that sentenceOf gives for the questions. Each other sentence
// gets a line of its own, after the numbers of its questions: "Exercises 2, 5: …".
func (c *composer) forEach(questions []numbered, lead rich.Text, sentenceOf func(sheet.Item) rich.Text) doc.Paragraph {
	type variant struct {
		text    rich.Text
		numbers []string
	}
	var variants []variant
	for _, q := range questions {
		text := sentenceOf(q.Item)
		at := slices.IndexFunc(variants, func(v variant) bool { return slices.Equal(v.text, text) })
		if at < 0 {
			at, variants = len(variants), append(variants, variant{text: text})
		}
		if !slices.Contains(variants[at].numbers, q.number) {
			variants[at].numbers = append(variants[at].numbers, q.number)
		}
	}
	slices.SortStableFunc(variants, func(a, b variant) int { return len(b.numbers) - len(a.numbers) })
	paragraph := doc.Text(sentences(lead, variants[0].text))
	for _, v := range variants[1:] {
		key := "howto-only"
		if len(v.numbers) == 1 {
			key = "howto-only-one"
		}
		values := style.With{"list": rich.Words(strings.Join(v.numbers, ", ")), "text": v.text}
		paragraph.Lines = append(paragraph.Lines, c.words.Say(key, values))
	}
	return paragraph
}

// The letters that stand for any formulas in the instructions.
var anyA, anyB, anyC = formula.Var("A"), formula.Var("B"), formula.Var("C")

func asserted(f *formula.Formula) formula.Signed { return formula.Signed{Sign: true, Formula: f} }

func denied(f *formula.Formula) formula.Signed { return formula.Signed{Formula: f} }

func (c *composer) signs(q sheet.Item) rich.Text {
	n, key := form.NotationOf(q.Exercise), "howto-signs"
	if n.Unsigned {
		key = "howto-no-signs"
	}
	return c.words.Say(key, style.With{"formula": n.Formula(anyA), "true": n.Entry(asserted(anyA)), "false": n.Entry(denied(anyA))})
}

func (c *composer) shortcuts(q sheet.Item) rich.Text {
	if q.AcceptsShortcuts {
		return c.words.Say("howto-shortcuts", nil)
	}
	return c.words.Say("howto-no-shortcuts", nil)
}

func (c *composer) whenFinished(q sheet.Item) rich.Text {
	if task.Named(q.Task()).Answer == task.OneModel {
		return c.words.Say("howto-one-branch", nil)
	}
	return c.words.Say("howto-all-branches", nil)
}

func (c *composer) whatToAnswer(q sheet.Item) rich.Text {
	if task.Named(q.Task()).Answer != task.NormalForm {
		return c.words.Say("howto-verdict", nil)
	}
	n := form.NotationOf(q.Exercise)
	return c.words.Say("howto-normal-form", style.With{"true": n.Connective(formula.True), "false": n.Connective(formula.False)})
}

// beginnings lists how the tableau begins, for each kind of task among the questions.
func (c *composer) beginnings(trees []numbered) doc.List {
	var keys []string
	byKey := map[string][]numbered{}
	for _, q := range trees {
		key, _, _ := beginningOf(q.Item)
		if byKey[key] == nil {
			keys = append(keys, key)
		}
		byKey[key] = append(byKey[key], q)
	}
	sentenceOf := func(q sheet.Item) rich.Text {
		key, given, root := beginningOf(q)
		var lines []rich.Text
		for _, s := range root {
			lines = append(lines, form.NotationOf(q.Exercise).Entry(s))
		}
		return c.words.Say(key, style.With{"given": given, "lines": form.List(lines)})
	}
	var list doc.List
	for _, key := range keys {
		list.Items = append(list.Items, doc.Item{Blocks: []doc.Block{c.forEach(byKey[key], nil, sentenceOf)}})
	}
	return list
}

// beginningOf returns the key of the sentence on how a question's tableau begins, a question of the same kind about
// A, B and C, and the first lines for that one.
func beginningOf(q sheet.Item) (key string, given rich.Text, root []formula.Signed) {
	n, asked := form.NotationOf(q.Exercise), task.Named(q.Task())
	a, b, c := n.Formula(anyA), n.Formula(anyB), n.Formula(anyC)
	switch {
	case asked.Input == task.Argument:
		given = form.Argument([]rich.Text{a, b, c}, n.Therefore)
		return "howto-begin-argument", given, []formula.Signed{asserted(anyA), asserted(anyB), denied(anyC)}
	case asked.Input == task.List:
		return "howto-begin-set", form.Set([]rich.Text{a, b}), []formula.Signed{asserted(anyA), asserted(anyB)}
	case asked.Input == task.Pair:
		return "howto-begin-pair", form.List([]rich.Text{a, b}), []formula.Signed{denied(formula.Join(formula.Iff, anyA, anyB))}
	case asked.BothSigns:
		return "howto-begin-classify", a, []formula.Signed{denied(anyA), asserted(anyA)}
	case asked.Answer == task.NormalForm:
		return "howto-begin-" + asked.Key, a, []formula.Signed{{Sign: asked.Sign(), Formula: anyA}}
	}
	return "howto-begin-formula", a, []formula.Signed{denied(anyA)}
}
