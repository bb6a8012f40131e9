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
// does without it if it is not there. It tells a later run three things that the hand-ins cannot:
//
//   - A student has a hand-in, although this run was not given it (leftout.go).
//   - A student has answered an exercise that their files in this run leave out, so it is not simply worth nothing.
//   - An answer is older than a correction of the sheet. Suppose that Ana's tree for p → q, p ∴ q was right, and the
//     teacher then changes the exercise to p → q, q ∴ p. Her tree now looks as if she had miscopied the question, and
//     a typed hand-in need not have a copy code that says otherwise. The history sends it to review.

const historyName = outdir.Private + "/marked"

// history has, by the student's id, each piece of their work that has been marked.
type history map[string]map[answerKey]questionKey

// answerKey stands for what a student has written for one exercise. Its checksum is "" if they have written nothing.
type answerKey struct{ exercise, checksum string }

func answerKeyOf(r mark.Result) answerKey {
	if r.Written == "" {
		return answerKey{exercise: r.Question.ID}
	}
	return answerKey{r.Question.ID, work{text: r.Written}.checksum()}
}

// questionKey stands for a question, and has its points.
type questionKey struct{ checksum, outOf string }

// questionKeyOf returns the key of the question of r. A question with formulas is known by them, and any other by its words.
func questionKeyOf(r mark.Result) questionKey {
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
	return questionKey{job.Digest(parts...), job.Decimal(r.OutOf())}
}

// readHistory returns the history in the output folder. It is empty if there is none, or if the file is damaged.
func (m *marker) readHistory() history {
	data, _ := os.ReadFile(filepath.Join(m.job.Dir(), filepath.FromSlash(historyName))) // no data on an error
	reader := csv.NewReader(bytes.NewReader(data))
	reader.FieldsPerRecord = 5
	rows, _ := reader.ReadAll() // no rows on an error
	h := history{}
	for _, row := range rows {
		h.add(row[0], answerKey{row[1], row[2]}, questionKey{row[3], row[4]})
	}
	return h
}

// add records an answer of a student, unless it has been marked before.
func (h history) add(id string, a answerKey, question questionKey) {
	if h[id] == nil {
		h[id] = map[answerKey]questionKey{}
	}
	h[id][a] = cmp.Or(h[id][a], question)
}

// stageHistory stages the history with this run's work added. A hand-in for another sheet is left out of it.
func (m *marker) stageHistory() error {
	for _, s := range m.class.students {
		switch {
		case s.files == nil || s.refusal == otherSheet:
		case s.refusal != "": // the student has a hand-in, but none of it was marked
			m.history.add(s.ID, answerKey{}, questionKey{})
		default:
			for _, current := range s.outcome.items {
				m.history.add(s.ID, current.answerKey, current.questionKey)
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

// doubtFromHistory says that s has answered r in a file that is not given, or that their answer was saved or first
// marked for other formulas. It returns "" if neither is so. There is no doubt about a tree that begins with today's
// formulas, nor about a right truth table.
func (m *marker) doubtFromHistory(s *student, r mark.Result, current item) string {
	if r.Written == "" {
		if s.files != nil && r.OutOf() > 0 && m.history.hasAnswered(s.ID, r.Question.ID) {
			return "This was answered in an earlier hand-in, which is not among those given."
		}
		return ""
	}
	first, isKnown := m.history[s.ID][current.answerKey]
	isForOtherFormulas := isFromOtherPage(r) || isKnown && first.checksum != current.questionKey.checksum
	beginsOtherwise := slices.ContainsFunc(r.Faults, func(f mark.Fault) bool { return f.Kind == "not-given" })
	showsItsFormulas := r.Tableau == mark.Right || r.Trees != nil && !beginsOtherwise
	if isForOtherFormulas && !isProse(r) && !showsItsFormulas {
		return "This was written before the exercise was changed."
	}
	return ""
}

func (h history) hasAnswered(id, exercise string) bool {
	for a := range h[id] {
		if a.exercise == exercise && a.checksum != "" {
			return true
		}
	}
	return false
}

// warnOfCorrections warns of two corrections of the sheet that no row of review.csv notices: an exercise has another
// number, or it has other points while a row does not say what its points are out of.
func (m *marker) warnOfCorrections() {
	moved, unscaled := map[string]bool{}, map[string]bool{}
	for _, s := range m.class.students {
		exerciseWith := map[string]string{} // by the question's checksum
		for exercise, current := range s.outcome.items {
			exerciseWith[current.questionKey.checksum] = max(exerciseWith[current.questionKey.checksum], exercise)
		}
		for exercise, current := range s.outcome.items {
			first := m.history[s.ID][current.answerKey]
			isForOtherQuestion := current.answerKey.checksum != "" && first.checksum != current.questionKey.checksum
			if now := exerciseWith[first.checksum]; now != "" && isForOtherQuestion {
				moved[exercise+" is now "+now] = true
			}
		}
		for _, row := range s.rows {
			_, statesOutOf := parsePoints(row.outOf)
			outOf := s.outcome.items[row.exercise].questionKey.outOf
			if row.points != "" && !statesOutOf && m.history.hadOtherPoints(row.exercise, outOf) {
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
