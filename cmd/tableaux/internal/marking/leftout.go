package marking

import (
	"slices"
	"strings"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau/sheet"
)

// A student without a file has not always handed in nothing. The teacher may have named only the zip of late work, and
// so left out everyone else's hand-in. The teacher's points alone would then make too low a total. So a student who is
// known to have a hand-in gets no total without it. There are two ways to know: a row of the reviewed file shows some
// of that hand-in, or the output folder's history has it (history.go).

// leftOutRemark stands in the tables of such a student.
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
		if isBlankProse && hasPointsByHand {
			return false
		}
		return r.showsHandIn() && (r.isReviewed() || !strings.Contains(r.reason, otherSheet))
	})
}

// warnOfGaps names the students whose total is made of the teacher's points for only some of the questions. That is
// right for work on paper, but not for a hand-in that was left out without a trace.
func (m *marker) warnOfGaps() {
	var ids []string
	for _, s := range m.class.students {
		if s.outcome.status == marked && s.outcome.countsGaps {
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
func (m *marker) addReviewedStudents() {
	for _, row := range m.reviewed {
		isKnown := row.showsWork() || m.history[row.id] != nil
		isNew := row.id != "" && len(m.class.candidates(row.id)) == 0
		if row.isReviewed() && isKnown && isNew {
			m.class.add(sheet.Student{ID: row.id})
		}
	}
}
