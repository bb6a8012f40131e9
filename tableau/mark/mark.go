package mark

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/check"
	"tableaux/tableau/internal/source"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// A student's tree, and what is wrong with it.
type (
	// Line is one written formula, with its Number and the line that it is By.
	Line = check.Line
	// Branch is Lines, and then further Branches or an End.
	Branch = check.Branch
	// Fault has a Kind, a place (Line, Branch) and the values that its sentence names.
	Fault = check.Fault
)

// The faults that are not in a tree.
const (
	unread        check.Kind = "unreadable"
	twice         check.Kind = "twice"
	oneSign       check.Kind = "one-sign"
	noVerdict     check.Kind = "no-verdict"
	unknownWord   check.Kind = "unknown-verdict"
	wrongVerdict  check.Kind = "verdict"
	unsupported   check.Kind = "unsupported"
	noModel       check.Kind = "no-model"
	notLiterals   check.Kind = "not-literals"
	wrongModel    check.Kind = "model"
	missingModels check.Kind = "missing-models"
	tooLarge      check.Kind = "too-large"
	valueCount    check.Kind = "value-count"
	wrongValue    check.Kind = "value"
	notAFormula   check.Kind = "not-a-formula"
	notNormal     check.Kind = "not-normal"
	notEquivalent check.Kind = "not-equivalent"
)

// Grade is how half of a question went.
type Grade string

// The grades. A prose question has neither, and so "".
const (
	Right   Grade = "right"
	Wrong   Grade = "wrong"
	Missing Grade = "missing"
)

// Tree is a tableau that could be read.
type Tree struct {
	*Branch
	Given int // its first lines, which are the task's
}

// Result is the marking of one exercise or part.
type Result struct {
	Question        sheet.Item
	Tableau, Answer Grade
	Trees           []Tree
	Verdict         string             // the student's, in the words of the question; "" if there is none
	Models          [][]formula.Signed // those of the student's that could be read
	Formula         *formula.Formula   // the student's normal form, if it could be read
	Values          [][]bool           // the columns of the student's truth table, if they could be read
	Faults          []Fault
}

// OutOf returns the points to be had: the question's, or 1 if it has a tableau and no points.
func (r Result) OutOf() float64 {
	if r.Question.Tableaux == nil {
		return r.Question.Points
	}
	return cmp.Or(r.Question.Points, 1)
}

// Points returns half of OutOf for each of the two grades that is right.
func (r Result) Points() float64 {
	points := 0.0
	for _, grade := range []Grade{r.Tableau, r.Answer} {
		if grade == Right {
			points += r.OutOf() / 2
		}
	}
	return points
}

// Mark returns a result for each question of a paper. An empty HandIn has them all missing.
func (h *HandIn) Mark(solution *sheet.Solution) []Result {
	var results []Result
	byID, byNumber := map[string]int{}, map[string]int{}
	for _, exercise := range solution.Outline() {
		for _, question := range exercise.Questions() {
			printed := exercise.Number
			if exercise.Parts != nil {
				printed += question.Number
			}
			results = append(results, Result{Question: question})
			byID[simplified(question.ID)], byNumber[simplified(printed)] = len(results), len(results)
		}
	}
	answers := make([][]answer, len(results))
	for _, a := range h.answers {
		place := slices.IndexFunc(results, func(r Result) bool { return r.Question.ID == a.exercise }) + 1
		place = cmp.Or(place, byID[simplified(a.exercise)], byNumber[simplified(a.exercise)])
		if place == 0 {
			h.warn(a.pos, fmt.Sprintf("the paper has no exercise %q, so this answer is not marked", a.exercise), "a part is named with its letter, as in 1b")
			continue
		}
		answers[place-1] = append(answers[place-1], a)
	}
	for i := range results {
		if results[i].Question.Settings.FirstOrder {
			h.warn(source.Pos{}, "exercise "+results[i].Question.ID+" is first-order, so it is passed over", "mark it by hand")
			results[i].Question.Tableaux = nil
		}
		if results[i].Question.Tableaux != nil {
			h.mark(&results[i], answers[i])
		}
	}
	return results
}

// simplified makes "1 (B)" the same as "1b".
func simplified(id string) string {
	return strings.NewReplacer(" ", "", "(", "", ")", "").Replace(strings.ToLower(id))
}

// marker marks one question.
type marker struct {
	*Result
	answer
	task    task.Task
	handIn  *HandIn
	dialect formula.Dialect
	// shown is how the student's trees end, for each root: Closed, Open, or 0 if they do not say.
	shown []tableau.Status
}

func (h *HandIn) mark(r *Result, answers []answer) {
	switch len(answers) {
	case 0:
		r.Tableau, r.Answer = Missing, Missing
	case 1:
		m := &marker{Result: r, answer: answers[0], task: task.Named(r.Question.Task()), handIn: h, dialect: r.Question.Dialect()}
		if m.values != nil && r.Question.AsksForTable() {
			r.Tableau = m.grade(true, m.markValues)
		} else {
			r.Tableau = m.grade(m.trees != nil, m.markTrees)
		}
		if m.task.Answer == task.NormalForm {
			r.Answer = m.grade(m.formula != "", m.markNormalForm)
			return
		}
		r.Answer = m.grade(m.verdict != "" || m.model != nil || m.countermodel != nil || m.models != nil, m.markAnswer)
		m.compareWithTrees()
	default:
		h.warn(answers[1].pos, "exercise "+r.Question.ID+" is answered twice, so neither answer is marked", "delete one, and mark again")
		r.Tableau, r.Answer, r.Faults = Wrong, Wrong, []Fault{{Kind: twice}}
	}
}

func (m *marker) grade(written bool, mark func()) Grade {
	if !written {
		return Missing
	}
	before := len(m.Faults)
	mark()
	if len(m.Faults) > before {
		return Wrong
	}
	return Right
}

func (m *marker) fault(f Fault) { m.Faults = append(m.Faults, f) }

func (m *marker) markTrees() {
	tasks := tasksOf(m.Question)
	m.shown = make([]tableau.Status, len(tasks))
	if len(m.trees) > len(tasks) {
		m.fault(Fault{Kind: twice})
		return
	}
	for i, written := range m.trees {
		tree, failure := readTree(written, m.dialect)
		if failure != nil {
			m.unreadable(failure)
			continue
		}
		which := slices.IndexFunc(tasks, func(t *check.Task) bool { return t.Begins(tree) })
		if which < 0 {
			which = i
		}
		m.Trees = append(m.Trees, Tree{tree, tasks[which].Given(tree)})
		m.Faults = append(m.Faults, tasks[which].Check(tree)...)
		switch {
		case tree.IsClosed():
			m.shown[which] = tableau.Closed
		case tree.Ends(tableau.Open) > 0:
			m.shown[which] = tableau.Open
		}
	}
	if slices.Contains(m.shown, tableau.Closed) { // one closed tree classifies, however far the other has got
		m.Faults = slices.DeleteFunc(m.Faults, func(f Fault) bool { return f.Kind == check.Unsettled })
	}
	if m.task.BothSigns && len(m.Faults) == 0 && m.shownVerdict() == "" {
		m.fault(Fault{Kind: oneSign})
	}
}

func (m *marker) unreadable(failure *unreadable) {
	m.handIn.warn(failure.pos, "the tree of exercise "+m.Question.ID+" cannot be read: "+failure.message, failure.hint)
	lines := m.handIn.file.Lines
	line := min(failure.pos.Line, len(lines))
	m.fault(Fault{Kind: unread, Numbers: []int{line}, Text: clipped(lines[line-1])})
}

// clipped keeps a student's words short enough to quote.
func clipped(text string) string {
	const most = 60
	runes := []rune(strings.Join(strings.Fields(text), " "))
	if len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return string(runes)
}

// shownVerdict returns the verdict that the student's trees give as they are marked, right or not.
func (m *marker) shownVerdict() string {
	if m.shown == nil {
		return ""
	}
	return m.Question.VerdictOf(m.shown...)
}

// compareWithTrees says so where a verdict and the student's own tree disagree. That costs nothing more.
func (m *marker) compareWithTrees() {
	shown := m.shownVerdict()
	if m.Verdict == "" || shown == "" || shown == m.Verdict {
		return
	}
	m.Faults = slices.DeleteFunc(m.Faults, func(f Fault) bool { return f.Kind == wrongVerdict && shown == m.Question.Verdict() })
	m.fault(Fault{Kind: unsupported, Text: shown})
}
