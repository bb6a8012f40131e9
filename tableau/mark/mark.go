package mark

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"tableaux/tableau/internal/fault"
	"tableaux/tableau/internal/handin"
	"tableaux/tableau/sheet"
)

// Mark returns a result for each question of a paper. An empty HandIn has them all missing.
func (h *HandIn) Mark(solution *sheet.Solution) []Result {
	paper := handin.NewPaper(solution, h.wordings)
	answers, unassignedLine := h.assign(paper)
	results := make([]Result, len(paper.Questions))
	origins := make([]origin, len(results))
	for i, question := range paper.Questions {
		r := &results[i]
		r.Question = question
		for _, a := range answers[i] {
			r.Written = strings.TrimSpace(r.Written + "\n" + a.Written())
			r.Prose = strings.TrimSpace(r.Prose + "\n" + a.Prose())
		}
		switch {
		case question.Tableaux == nil: // Prose is the teacher's to mark.
		case answers[i] == nil && unassignedLine > 0:
			r.referFor(h.faultAtLine(fault.Unassigned, unassignedLine))
		case h.file.IsUnread:
			r.referFor(Fault{Kind: fault.NothingRead})
		case answers[i] == nil:
			r.Tableau, r.Answer = Missing, Missing
		case len(answers[i]) > 1 || answers[i][0].RepeatsKey:
			last := answers[i][len(answers[i])-1]
			message := "exercise " + question.ID + " is answered twice, so neither answer is marked"
			h.warn(last.Pos, message, "delete one, and mark again")
			r.referFor(Fault{Kind: fault.AnsweredTwice})
		default:
			origins[i] = newMarker(h, paper, answers[i][0], r).mark()
		}
	}
	h.checkPaper(results, origins, solution.Code())
	return results
}

// assign returns the answers to each question of the paper, without empty answers and exact repeats. It also returns a
// line of the file with work that no question has got, or 0. That work may be meant for any unanswered question.
func (h *HandIn) assign(paper *handin.Paper) (answers [][]*handin.Answer, unassignedLine int) {
	answers = make([][]*handin.Answer, len(paper.Questions))
	for _, a := range h.file.Answers {
		i, isFound := paper.Find(a.Exercise())
		if !isFound {
			message := fmt.Sprintf("the paper has no exercise %q, so this answer is not marked", a.Exercise())
			h.warn(a.Pos, message, "a part is named with its letter, as in 1b")
		}
		isSame := func(other *handin.Answer) bool { return other.Written() == a.Written() }
		switch {
		case !isFound && (!a.IsEmpty() || a.MayHoldWorkInName()):
			unassignedLine = cmp.Or(unassignedLine, a.Pos.Line)
		case a.IsEmpty():
		case !slices.ContainsFunc(answers[i], isSame):
			answers[i] = append(answers[i], a)
		}
	}
	return answers, cmp.Or(unassignedLine, h.file.LooseWork)
}

// faultAtLine returns a fault that quotes a line of the file.
func (h *HandIn) faultAtLine(kind fault.Kind, line int) Fault {
	line, text := h.file.Line(line)
	return Fault{Kind: kind, Numbers: []int{line}, Text: clipped(text)}
}

// clipped keeps a student's words short enough to quote.
func clipped(text string) string {
	const longestQuote = 60 // characters
	runes := []rune(strings.Join(strings.Fields(text), " "))
	if len(runes) > longestQuote {
		return string(runes[:longestQuote]) + "…"
	}
	return string(runes)
}
