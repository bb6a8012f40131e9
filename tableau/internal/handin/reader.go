package handin

import (
	"slices"
	"strings"
	"sync"

	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// Reader reads the values of one answer in the notation of one question. It reads a value only when asked for it, so a
// value that the question has no use for costs nothing.
type Reader struct {
	answer    *Answer
	question  sheet.Item
	task      task.Task
	notation  *notation
	trees     []text
	hasOwnAsk bool // the teacher has worded the question

	// verdictAndRest returns what readVerdict makes of the verdictText. The rest may hold a model or a reason.
	verdictAndRest func() (verdict, rest string)
}

// Reader returns a Reader for answer, which is taken as an answer to question.
func (p *Paper) Reader(question sheet.Item, answer *Answer) *Reader {
	trees := slices.Concat(answer.values["tree"], answer.values["trees"])
	r := &Reader{
		answer:    answer,
		question:  question,
		hasOwnAsk: p.hasOwnAsk[question.ID],
		task:      task.Named(question.Task()),
		notation:  notationOf(question, p.words),
		trees:     slices.DeleteFunc(trees, func(t text) bool { return t.String() == "" }),
	}
	r.verdictAndRest = sync.OnceValues(func() (string, string) { return r.readVerdict(r.verdictText()) })
	return r
}

// TreeInProse returns a doubt if the prose has several lines with formulas, which may be a tree under the wrong key.
// Otherwise it returns nil.
func (r *Reader) TreeInProse() *Doubt {
	prose := r.answer.Prose()
	if strings.Contains(prose, "\n") && looksLikeWork.MatchString(prose) {
		return unreadable(prose)
	}
	return nil
}

// HasUnknownName reports whether f has a letter, predicate, function or constant that the question lacks.
func (r *Reader) HasUnknownName(f *formula.Formula) bool {
	isUnknown := func(t *formula.Term) bool { return !r.notation.hasName(t.Name()) }
	return len(r.notation.unknownSymbols(f)) > 0 || slices.ContainsFunc(f.ClosedTerms(), isUnknown)
}
