package marking

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

// A student without a file has not always handed in nothing. The teacher may have named only the zip of late work, and
// so left out everyone else's hand-in. The teacher's points alone would then make too low a total. So a student who is
// known to have a hand-in gets no total without it. There are two ways to know: a row of the reviewed file shows some
// of that hand-in, or the last run's marks.csv has a grade for it.

// leftOutRemark stands in the tables of such a student. In marks.csv it also tells the next run about the hand-in.
const leftOutRemark = "Their hand-in is not among those given."

// isLeftOut reports whether s has a hand-in that this run was not given.
func (s *student) isLeftOut() bool { return s.files == nil && s.hasEarlierHandIn }

// showsHandIn reports whether the tool wrote the row for a student who had a file.
func (r reviewRow) showsHandIn() bool { return r.showsWork() && r.checksum != absentChecksum }

// hasRowFromHandIn reports whether any of the student's rows proves that they have a hand-in.
func (s *student) hasRowFromHandIn() bool {
	// A blank prose answer without a checksum looks the same whether it is from a file or from work on paper. But a
	// student without a file gets such a row only after the teacher has added points for them by hand.
	hasPointsByHand := slices.ContainsFunc(s.rows, func(r reviewRow) bool { return !r.showsWork() && r.points != "" })
	return slices.ContainsFunc(s.rows, func(r reviewRow) bool {
		isBlankProse := !r.hasChecksum() && r.written == "" && r.reason == proseReason
		return r.showsHandIn() && (!isBlankProse || !hasPointsByHand)
	})
}

// idsMarkedBefore returns the ids of the students for whom the last run in this output folder knew of a hand-in.
func (m *marker) idsMarkedBefore() map[string]bool {
	path := filepath.Join(m.job.Dir(), marksFolder, marksName)
	in, err := os.Open(path)
	if err != nil {
		return nil // this is the first run
	}
	defer func() { _ = in.Close() }() // it is only read
	table, err := sheet.LoadCells(path, in, m.job.Sheet.Encoding, "id", "tableau", "answer", "remark")
	if err != nil {
		return nil // it was edited, and is no record any more
	}
	gradesOfWork := []mark.Grade{mark.Right, mark.Wrong, mark.Review}
	ids := map[string]bool{}
	for _, row := range table.Rows {
		cell := func(heading string) string { return job.Unguarded(row.Cell(table.Column(heading))) }
		isGraded := func(heading string) bool { return slices.Contains(gradesOfWork, mark.Grade(cell(heading))) }
		if isGraded("tableau") || isGraded("answer") || strings.HasPrefix(cell("remark"), leftOutRemark) {
			ids[cell("id")] = true
		}
	}
	return ids
}

// warnOfGaps names the students whose total is made of the teacher's points for only some of the questions. That is
// right for work on paper, but not for a hand-in that was left out without a trace.
func (m *marker) warnOfGaps() {
	var ids []string
	for _, s := range m.class.students {
		if s.outcome.status == marked && s.outcome.hasGaps {
			ids = append(ids, s.ID)
		}
	}
	if ids != nil {
		message := "no hand-in is given for " + job.FirstFew(ids, ", ") + ", so each exercise without your points counts 0"
		m.job.Say(sheet.Warning, sheet.KindHandIn, message, "if they have handed in a file, name it too")
	}
}

// addReviewedStudents is for a class without a class list, which is made up from the files. It adds the students whom
// the reviewed file names although they have no file, unless the id may be a slip in a row that was added by hand.
func (m *marker) addReviewedStudents(markedBefore map[string]bool) {
	for _, row := range m.reviewed {
		isKnown := row.showsWork() || markedBefore[row.id]
		isNew := row.id != "" && len(m.class.candidates(row.id)) == 0
		if row.isReviewed() && isKnown && isNew {
			m.class.add(sheet.Student{ID: row.id})
		}
	}
}
