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
	isKept := readErr == nil && loadErr == nil && table.hasTeachersText()
	isTheReviewedFile := m.lists.Reviewed != "" && find.IsOneOf(path, []string{m.lists.Reviewed})
	if !isTheReviewedFile {
		m.warnOfReopened(path)
	}
	switch {
	case !isKept:
		table = newReviewTable()
	case !isTheReviewedFile && slices.ContainsFunc(table.rows(), m.isIgnored):
		message := path + " is filled in, and its rows stay, but they do not count in this run"
		m.job.Say(sheet.Warning, sheet.KindOutput, message, "name it with --reviewed")
	}
	isRefitted := m.refitRows(table)
	isExtended := m.addOpenRows(table)
	if isKept && !isRefitted && !isExtended {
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

// item returns the subject's item, unless this run has no work to compare a row with.
func (s subject) item() (item, bool) {
	if s.student == nil || s.student.isLeftOut() {
		return item{}, false
	}
	current, ok := s.student.outcome.items[s.exercise]
	return current, ok
}

// refitRows makes each row of table show the work that this run has found, and reports whether it changed any. A row
// for other work is removed if the teacher has typed nothing into it, and the new work needs no review.
func (m *marker) refitRows(table reviewTable) (isChanged bool) {
	rows := table.rows()
	isSettled := map[subject]bool{} // a row that fits has points, or is open already
	for _, row := range rows {
		if current, ok := m.subjectOf(row).item(); ok && row.fits(current) && (row.points != "" || row.isReopened()) {
			isSettled[m.subjectOf(row)] = true
		}
	}
	for i, row := range slices.Backward(rows) {
		about := m.subjectOf(row)
		current, ok := about.item()
		if !ok || row.fits(current) || isSettled[about] {
			continue
		}
		isChanged = true
		if row.isReviewed() || table.hasOwnNotes(i) || about.student.outcome.isOpen(row.exercise) {
			table.set(i, row.refitted(current))
			isSettled[about] = row.isReviewed()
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
