package marking

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau/sheet"
)

// stageReview stages review.csv, the table of what needs the teacher. If the teacher has filled in the last run's
// file in the output folder, that file is brought up to date, and otherwise it is replaced.
func (m *marker) stageReview() error {
	path := filepath.Join(m.job.Dir(), marksFolder, reviewName)
	data, readErr := os.ReadFile(path)
	table, loadErr := m.loadReview(path, data)
	// An edited file that cannot be read is not lost either: the output folder keeps it under another name.
	isFilledIn := readErr == nil && loadErr == nil && slices.ContainsFunc(table.rows(), reviewRow.isReviewed)
	isNamed := m.lists.Reviewed != "" && find.IsOneOf(path, []string{m.lists.Reviewed})
	if !isNamed {
		m.warnOfReopened(path)
	}
	switch {
	case !isFilledIn:
		table = newReviewTable()
	case !isNamed && slices.ContainsFunc(table.rows(), m.isIgnored):
		message := path + " is filled in, and its rows stay, but they do not count in this run"
		m.job.Say(sheet.Warning, sheet.KindOutput, message, "name it with --reviewed")
	}
	isRefitted := m.refitRows(table)
	isExtended := m.addOpenRows(table)
	if isFilledIn && !isRefitted && !isExtended {
		return m.stageBytes(reviewName, data)
	}
	return m.stageCSV(reviewName, table.records())
}

// isIgnored reports whether row has points, a remark or an assignment that the reviewed file does not have too.
func (m *marker) isIgnored(row reviewRow) bool {
	saysTheSame := func(other reviewRow) bool {
		return [...]string{other.id, other.exercise, other.points, other.remark} ==
			[...]string{row.id, row.exercise, row.points, row.remark}
	}
	return (row.isFilled() || row.assignsFile()) && !slices.ContainsFunc(m.reviewed, saysTheSame)
}

// warnOfReopened tells a teacher who keeps the reviewed file elsewhere that the rows to fill in are at path.
func (m *marker) warnOfReopened(path string) {
	if count := m.countReopened(); count > 0 {
		message := fmt.Sprintf("%s opened again, since the work or its points have changed", job.Plural(count, "row"))
		hint := "copy each from " + path + " into this file, and fill it in"
		warning := sheet.Diagnostic{File: m.lists.Reviewed, Message: message, Hint: hint}
		m.job.Warn(sheet.Diagnostics{warning.With(sheet.Warning, sheet.KindHandIn)})
	}
}

func (m *marker) countReopened() int {
	count := 0
	for _, s := range m.class.students {
		for _, row := range s.outcome.openRows {
			if row.isReopened() {
				count++
			}
		}
	}
	return count
}

// subject is what a row with an id and an exercise is about.
type subject struct {
	student  *student // nil if the id is nobody's
	exercise string
}

func (m *marker) subjectOf(row reviewRow) subject {
	return subject{m.class.meantBy(row.id), row.exercise}
}

// question returns the subject's question, unless this run has no work to compare a row with.
func (s subject) question() (question, bool) {
	if s.student == nil || s.student.isLeftOut() {
		return question{}, false
	}
	q, ok := s.student.outcome.questions[s.exercise]
	return q, ok
}

// refitRows makes each row of table show the work that this run has found, and reports whether it changed any. A row
// for other work is removed if the teacher has typed nothing into it, and the new work needs no review.
func (m *marker) refitRows(table reviewTable) (isChanged bool) {
	rows := table.rows()
	hasFittingRow := map[subject]bool{}
	for _, row := range rows {
		if q, ok := m.subjectOf(row).question(); ok && row.fits(q) && row.isReviewed() {
			hasFittingRow[m.subjectOf(row)] = true
		}
	}
	for i, row := range slices.Backward(rows) {
		about := m.subjectOf(row)
		q, ok := about.question()
		if !ok || row.fits(q) || hasFittingRow[about] {
			continue
		}
		isChanged = true
		if row.isReviewed() || table.hasOwnNotes(i) || about.student.outcome.isOpen(row.exercise) {
			table.set(i, row.refitted(q))
			hasFittingRow[about] = row.isReviewed()
		} else {
			table.Rows = slices.Delete(table.Rows, i, i+1)
		}
	}
	return isChanged
}

// addOpenRows adds a row to table for each question that needs the teacher, and for each file that is nobody's,
// unless the table has one. It reports whether it added any.
func (m *marker) addOpenRows(table reviewTable) (isChanged bool) {
	rows := table.rows()
	hasRow := map[subject]bool{}
	for _, row := range rows {
		hasRow[m.subjectOf(row)] = true
	}
	for _, s := range m.class.students {
		for _, row := range s.outcome.openRows {
			if !hasRow[subject{s, row.exercise}] {
				table.add(row)
			}
		}
	}
	fileRows := rowsOfFiles(m.files, rows)
	for _, f := range m.unassigned {
		if _, ok := fileRows[f]; !ok {
			table.add(f.row())
		}
	}
	return len(table.Rows) > len(rows)
}
