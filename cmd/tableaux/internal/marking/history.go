package marking

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/outdir"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

// The output folder remembers which question each piece of work was first marked against. It holds no marks, and a run
// does without it if it is not there. It tells a later run two things that the hand-ins cannot:
//
//   - A student has a hand-in, although this run was not given it (leftout.go).
//   - An answer is older than a correction of the sheet. Suppose that Ana's tree for p → q, p ∴ q was right, and the
//     teacher then changes the exercise to p → q, q ∴ p. Her tree now looks as if she had miscopied the question, and
//     a typed hand-in need not have a copy code that says otherwise. The history sends it to review.

const historyName = outdir.Private + "/marked"

// history has, by the student's id, each piece of their work that has been marked.
type history map[string]map[answer]asked

// answer is one piece of work, by its exercise and its checksum.
type answer struct{ exercise, checksum string }

// asked is a question, by its checksum and its points.
type asked struct{ checksum, outOf string }

// askedIn returns the question of r. A question with formulas is known by them, and any other by its words.
func askedIn(r mark.Result) asked {
	var parts []string
	if isProse(r) {
		for _, span := range slices.Concat(slices.Concat(r.Question.Text, r.Question.Ask)...) {
			parts = append(parts, span.Text)
		}
	} else {
		parts = r.Question.Verdicts()
		for _, root := range r.Question.Roots() {
			for _, given := range root.Given {
				parts = append(slices.Clip(parts), fmt.Sprint(given.Sign, " ", given.Formula))
			}
		}
	}
	return asked{job.Digest(parts...), job.Decimal(r.OutOf())}
}

// readHistory returns the history in the output folder. It is empty if there is none, or if the file is damaged.
func (m *marker) readHistory() history {
	data, _ := os.ReadFile(filepath.Join(m.job.Dir(), filepath.FromSlash(historyName))) // no data on an error
	reader := csv.NewReader(bytes.NewReader(data))
	reader.FieldsPerRecord = 5
	rows, _ := reader.ReadAll() // no rows on an error
	h := history{}
	for _, row := range rows {
		h.add(row[0], answer{row[1], row[2]}, asked{row[3], row[4]})
	}
	return h
}

// add records an answer of a student, unless it has been marked before.
func (h history) add(id string, a answer, question asked) {
	if h[id] == nil {
		h[id] = map[answer]asked{}
	}
	h[id][a] = cmp.Or(h[id][a], question)
}

// stageHistory stages the history with this run's work added. A hand-in for another sheet is left out of it.
func (m *marker) stageHistory() error {
	for _, s := range m.class.students {
		if s.files == nil || s.refusal == otherSheet {
			continue
		}
		for _, q := range s.outcome.questions {
			if s.refusal == "" {
				m.history.add(s.ID, q.answer(), q.asked)
			} else { // the student has a hand-in, but none of it was marked
				m.history.add(s.ID, answer{}, asked{})
			}
		}
	}
	var rows [][]string
	for id, answers := range m.history {
		for a, question := range answers {
			rows = append(rows, []string{id, a.exercise, a.checksum, question.checksum, question.outOf})
		}
	}
	slices.SortFunc(rows, slices.Compare)
	return m.job.Stage.Write(manifestGroup, historyName, m.origin(), func(w io.Writer) error {
		return csv.NewWriter(w).WriteAll(rows)
	})
}

func (q question) answer() answer { return answer{q.row.exercise, q.row.checksum} }

// doubtAboutAge says that the work of s on r was first marked against other formulas, or returns "". There is no doubt
// about a tree that begins with today's formulas, nor about a right truth table.
func (m *marker) doubtAboutAge(s *student, r mark.Result) string {
	first, isKnown := m.history[s.ID][answer{r.Question.ID, s.workOn(r).checksum()}]
	isForOtherFormulas := isKnown && !isProse(r) && first.checksum != askedIn(r).checksum
	beginsOtherwise := slices.ContainsFunc(r.Faults, func(f mark.Fault) bool { return f.Kind == "not-given" })
	showsItsFormulas := r.Tableau == mark.Right || r.Trees != nil && !beginsOtherwise
	if !isForOtherFormulas || showsItsFormulas || r.Written == "" {
		return ""
	}
	return "This was written before the exercise was changed."
}

// warnOfCorrections warns of two corrections of the sheet that no row of review.csv notices: an exercise has another
// number, or it has other points while a row that was added by hand does not say what its points are out of.
func (m *marker) warnOfCorrections() {
	moved, unscaled := map[string]bool{}, map[string]bool{}
	for _, s := range m.class.students {
		exerciseWith := map[string]string{} // by the question's checksum
		for exercise, q := range s.outcome.questions {
			exerciseWith[q.asked.checksum] = max(exerciseWith[q.asked.checksum], exercise)
		}
		for exercise, q := range s.outcome.questions {
			first := m.history[s.ID][q.answer()]
			if now := exerciseWith[first.checksum]; now != "" && first.checksum != q.asked.checksum && q.work.text != "" {
				moved[exercise+" is now "+now] = true
			}
		}
		for _, row := range s.rows {
			isBare := row.points != "" && row.outOf == "" && !row.showsWork()
			if isBare && m.history.hadOtherPoints(row.exercise, s.outcome.questions[row.exercise].asked.outOf) {
				unscaled[s.ID+" in exercise "+row.exercise] = true
			}
		}
	}
	list := func(items map[string]bool) string { return job.FirstFew(slices.Sorted(maps.Keys(items)), ", ") }
	if len(moved) > 0 {
		message := "exercises have moved since they were marked, but the answers have the earlier numbers: " + list(moved)
		m.job.Say(sheet.Warning, sheet.KindHandIn, message, "give each its earlier number as its id, and mark again")
	}
	if len(unscaled) > 0 {
		message := "your points count as they stand, although the exercise's points have changed: " + list(unscaled)
		m.job.Say(sheet.Warning, sheet.KindHandIn, message, "check each of these rows, and fill in its out_of")
	}
}

// hadOtherPoints reports whether the exercise was ever marked out of other points than outOf.
func (h history) hadOtherPoints(exercise, outOf string) bool {
	for _, answers := range h {
		for a, question := range answers {
			if a.exercise == exercise && question.outOf != outOf {
				return true
			}
		}
	}
	return false
}
