package form

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/tableau"
	"tableaux/tableau/sheet"
)

// A form is drawn up to MaxSteps steps and maxLength characters of formulas.
const (
	MaxSteps  = 1000
	maxLength = 1_000_000
)

// AllForms lists the forms in their usual order.
var AllForms = []sheet.Form{sheet.Lists, sheet.Tree, sheet.Smullyan, sheet.Calculation}

// Exercise is all that a document may print of an exercise. What its audience must not see is absent.
type Exercise struct {
	ID, File  string
	Heading   string
	Listed    string // how the key's table names it
	Title     string
	Points    string
	Text      []rich.Text
	Question  rich.Text
	Rewriting []rich.Text
	Views     []View
	Answer    rich.Text   // without the word "Answer."; nil if it is hidden
	Remarks   []rich.Text // checks, minimality, and why a form is not drawn
	Summary   Summary     // for the key's table
	HasGaps   bool
	Room      int // lines to work in, judged from the question alone

	solved      *sheet.Solved
	words       style.Words
	notation    notation
	run         *run // nil if nothing is drawn
	modelNames  map[tableau.Node]int
	numberSteps bool
}

// Summary is an exercise's row in the table of answers.
type Summary struct {
	Verdict, Steps, Points string
	Example                rich.Text
}

// View is one form of a trace: either Tree or Rows.
type View struct {
	Form  sheet.Form
	Title string
	Tree  *Tree
	Rows  *Rows
}

// newExercise words and numbers one exercise. If forms are given, they replace the audience's choice.
func newExercise(solved *sheet.Solved, position int, words style.Words, audience Audience, forms ...sheet.Form) *Exercise {
	e := &Exercise{ID: solved.ID, File: solved.FileName(), Title: solved.Title,
		Points: points(words, solved.Points), solved: solved, words: words, notation: notationOf(&solved.Exercise)}
	e.name(position)
	e.Text, e.Question = e.notation.paragraphs(solved.Text), e.question()
	if !audience.sees(solved) {
		e.Room = room(solved.Problem)
		return e
	}
	gaps := solved.Show == sheet.Gaps && audience != Figures
	if forms == nil {
		forms = chooseForms(solved.Forms, audience, gaps)
	}
	e.Rewriting, e.numberSteps = e.rewriting(), len(forms) > 1
	t := solved.Trace
	if t.Steps() <= MaxSteps {
		e.run = newRun(t, e.notation)
	}
	if audience == Key && e.run != nil {
		e.modelNames = map[tableau.Node]int{}
		for i, leaf := range e.listed() {
			e.modelNames[leaf] = i + 1
		}
	}
	if gaps && e.run != nil && e.run.treeLength <= maxLength {
		e.makeGaps(audience == Key)
	}
	e.makeViews(forms)
	if gaps && audience == Handout { // the answer stays hidden, even where the tree is too large to draw
		if e.Remarks = nil; e.HasGaps {
			e.Question = sentences(e.Question, words.Say("ask-gaps", nil))
		}
		return e
	}
	e.Answer = e.answer()
	if audience == Key {
		e.Remarks = append(e.Remarks, e.checks()...)
		if remark := e.minimality(); remark != nil {
			e.Remarks = append(e.Remarks, remark)
		}
		e.summarise()
	}
	return e
}

// name heads an exercise with an id like 2b or A. An id that is a word is no number, so the position
// stands in for it, and the id for a missing title.
func (e *Exercise) name(position int) {
	numeral, title := e.ID, e.Title
	if e.Listed = e.ID; utf8.RuneCountInString(e.ID) > 3 && (e.ID[0] < '0' || e.ID[0] > '9') {
		numeral, title = strconv.Itoa(position), cmp.Or(e.Title, e.ID)
		e.Listed = numeral + ". " + e.ID
	}
	if e.Heading = e.words.Plain("exercise", "id", numeral); title != "" {
		e.Heading += ". " + title
	}
}

// Undrawn says why some form of an exercise is not drawn, and is "" if all are.
func Undrawn(e *sheet.Solved) string {
	if steps := e.Trace.Steps(); steps > MaxSteps {
		return "its " + number(steps).String() + " steps are past the limit of 1,000 steps for a drawn form"
	}
	if r := newRun(e.Trace, notationOf(&e.Exercise)); max(r.listsLength, r.treeLength) > maxLength {
		return "its formulas are past the limit of 1,000,000 characters for a drawn form"
	}
	return ""
}

func chooseForms(chosen []sheet.Form, audience Audience, gaps bool) []sheet.Form {
	gapForm := sheet.Smullyan // any second form would give the gaps away
	if slices.Contains(chosen, sheet.Tree) && !slices.Contains(chosen, sheet.Smullyan) {
		gapForm = sheet.Tree
	}
	switch {
	case audience == Figures:
		return AllForms
	case gaps && audience == Handout:
		return []sheet.Form{gapForm}
	case gaps && !slices.Contains(chosen, gapForm):
		return append(slices.Clip(chosen), gapForm)
	case chosen != nil:
		return chosen
	case audience == Key:
		return []sheet.Form{sheet.Smullyan}
	}
	return AllForms[:3]
}

func (e *Exercise) makeViews(forms []sheet.Form) {
	if e.run == nil {
		e.Remarks = append(e.Remarks, e.words.Say("too-many-steps", style.With{"steps": number(e.solved.Trace.Steps()), "limit": number(MaxSteps)}))
		return
	}
	for _, f := range forms {
		v := View{Form: f, Title: e.words[string(f)]}
		switch {
		case e.run.treeLength > maxLength || f != sheet.Smullyan && e.run.listsLength > maxLength:
			e.Remarks = append(e.Remarks, e.words.Say("too-long", style.With{"form": rich.Words(v.Title)}))
			continue
		case f == sheet.Lists:
			v.Rows = e.run.listOfLists()
		case f == sheet.Calculation:
			v.Rows = e.run.calculation()
		case f == sheet.Tree:
			v.Tree = e.treeOfLists()
		default:
			v.Tree = e.smullyanTree()
		}
		e.Views = append(e.Views, v)
	}
}

// makeGaps blanks a third of the derived formulas, or boxes them for the key. All blanks are equally wide.
func (e *Exercise) makeGaps(filled bool) {
	derived := slices.Clone(e.run.formulas[len(e.run.root.added):])
	lots := rand.NewPCG(e.solved.Seed, 0)
	count, width := (len(derived)+2)/3, 0
	for i := range count {
		j := i + int(lots.Uint64()%uint64(len(derived)-i))
		derived[i], derived[j] = derived[j], derived[i]
		width = max(width, len(e.run.text(derived[i])))
	}
	for _, w := range derived[:count] {
		if filled {
			w.text = w.text.With(rich.Boxed)
		} else {
			w.text = rich.Text{{Kind: rich.Gap, Text: strings.Repeat("_", min(max(width+2, 7), 24)), Ref: int32(w.ref)}}
		}
	}
	e.HasGaps = count > 0
}

// room estimates a handwritten tree's height from the size of the question.
func room(p tableau.Problem) int {
	length := 0
	for _, s := range p.Formulas {
		length += s.Formula.Len()
	}
	if p.Task == tableau.TaskEquivalent {
		length += length / 2
	}
	return len(p.Formulas) + 4 + length/5
}

func (e *Exercise) summarise() {
	t := e.solved.Trace
	e.Summary = Summary{Verdict: e.words[string(t.Verdict())], Steps: number(t.Steps()).String(), Points: decimal(e.words, e.solved.Points)}
	if models := t.Models(); len(models) > 0 {
		if model := models[0].Model(); len(model) <= 2*mostLetters {
			e.Summary.Example = e.notation.model(model)
		}
		if len(models) > 1 && e.Summary.Example != nil {
			e.Summary.Example = rich.Concat(e.Summary.Example, outerComma, ellipsis)
		}
	}
}
