package mark

import (
	"slices"

	"tableaux/tableau/internal/fault"
	"tableaux/tableau/internal/handin"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// marker marks one answer to one question. Its judge methods return the faults that they find, and put into the result
// the work that feedback shows, such as the student's trees. Only mark sets the result's grades and faults.
type marker struct {
	handIn   *HandIn
	question sheet.Item
	task     task.Task
	answer   *handin.Answer
	reader   *handin.Reader
	standIns *standIns
	result   *Result
}

func newMarker(h *HandIn, paper *handin.Paper, answer *handin.Answer, result *Result) *marker {
	question := result.Question
	reader := paper.Reader(question, answer)
	return &marker{
		handIn:   h,
		question: question,
		task:     task.Named(question.Task()),
		answer:   answer,
		reader:   reader,
		standIns: newStandIns(question, reader),
		result:   result,
	}
}

// half is the marking of the tableau or of the answer, each of which earns half of the points.
type half struct {
	grade  Grade
	faults []Fault
}

// graded gives written work the grade that its faults call for. One doubt outweighs any number of mistakes.
func graded(faults []Fault) half {
	switch {
	case slices.ContainsFunc(faults, isDoubt):
		return half{Review, faults}
	case len(faults) > 0:
		return half{Wrong, faults}
	}
	return half{grade: Right}
}

// mark fills in the result, and returns what the answer shows about the formulas that it was written for.
func (m *marker) mark() origin {
	work, shown := m.judgeTableau()
	answer := m.judgeAnswer(shown.verdict)
	if slices.ContainsFunc(m.question.Tableaux, func(key *sheet.Solved) bool { return !key.Trace.Decided() }) {
		work, answer = despiteUndecidedKey(work, answer)
	}

	r := m.result
	r.Tableau, r.Answer = work.grade, answer.grade
	isRightWithoutTree := work.grade == Right || answer.grade == Right && r.Formula != nil
	if r.Trees == nil && isRightWithoutTree {
		shown.origin = thisQuestion // A right truth table or normal form is hardly right by chance.
	}
	r.Faults = slices.Concat(work.faults, answer.faults)
	if m.answer.PassedOver > 0 && r.Points() < r.OutOf() { // The unread line may have what is missing or wrong.
		r.Tableau, r.Answer = reviewUnlessRight(r.Tableau), reviewUnlessRight(r.Answer)
		r.Faults = append(r.Faults, m.handIn.faultAtLine(fault.PassedOver, m.answer.PassedOver))
	}
	return shown.origin
}

// judgeTableau judges the student's truth table if the question asks for one and the student has written one.
// Otherwise it judges the trees.
func (m *marker) judgeTableau() (half, shownByTrees) {
	if m.question.AsksForTable() {
		if table := m.reader.Table(); table.IsWritten() {
			return graded(m.judgeTable(table)), shownByTrees{}
		}
	}
	if m.reader.TreeCount() == 0 {
		if doubt := m.reader.TreeInProse(); doubt != nil {
			return graded([]Fault{m.faultFor(doubt)}), shownByTrees{}
		}
		return half{grade: Missing}, shownByTrees{}
	}
	faults, shown := m.judgeTrees()
	return graded(faults), shown
}

func reviewUnlessRight(g Grade) Grade {
	if g == Right {
		return g
	}
	return Review
}

// despiteUndecidedKey marks the two halves again for a key that the engine could not decide. A first-order search may
// run out of work, and no points are then lost on the key's word. So a wrong answer goes to review, and so does a tree
// whose only fault is that it stops. The other faults of a tree hold whatever the true verdict is, and they stay.
func despiteUndecidedKey(work, answer half) (half, half) {
	undecided := []Fault{{Kind: fault.Undecided}}
	others := slices.DeleteFunc(slices.Clone(work.faults), func(f Fault) bool { return f.Kind == fault.Unsettled })
	switch {
	case len(others) > 0:
		work = graded(others)
	case len(work.faults) > 0:
		work, undecided = graded(undecided), nil // The reason is given once.
	}
	if answer.grade == Wrong {
		answer = half{Review, undecided}
	}
	return work, answer
}
