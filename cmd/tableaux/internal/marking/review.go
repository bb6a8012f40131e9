package marking

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

// No marks are kept between runs. Each run marks every hand-in afresh, and then lays the rows of the reviewed file over
// the results, exercise by exercise. Suppose that the tool gives Ana 1.5 of 3 points for exercise 1, and leaves 2 and 3
// to review:
//
//	id,exercise,points,remark
//	ana,1,3,                      her 1.5 points become 3, although this exercise was not under review
//	ana,2,"0,5",Too short         she gets 0.5 points, and this remark replaces the tool's
//	ana,3,,Come and see me        only the remark changes, so exercise 3 stays under review
//
// These rows were added by hand, and count whatever Ana has written. A row that the tool wrote counts only for the work
// that it shows (work.go), and is otherwise opened again (reopen.go). A faulty row stops the run before any file is
// replaced.

// readReviewed reads the rows of the reviewed file, if there is one.
func (m *marker) readReviewed() error {
	if m.lists.Reviewed == "" {
		return nil
	}
	data, err := os.ReadFile(m.lists.Reviewed)
	if err != nil {
		return fmt.Errorf("cannot read the reviewed file: %w", err)
	}
	table, err := m.loadReview(m.lists.Reviewed, data)
	if err == nil {
		m.reviewed = table.rows()
	}
	return err
}

// rowFault returns an error that points at a row of the reviewed file.
func (m *marker) rowFault(row reviewRow, message, hint string) sheet.Diagnostics {
	return sheet.Diagnostics{{
		File: m.lists.Reviewed, Line: row.line, Column: 1,
		Source:  row.id + ", " + row.exercise + ", " + row.points,
		Message: message, Hint: hint, Kind: sheet.KindHandIn,
	}}
}

// shareOutReviewed gives each row of the reviewed file to its student. Any student's paper will do, since it only
// tells which exercises there are.
func (m *marker) shareOutReviewed(paper *sheet.Solution) error {
	var exercises []string
	for _, r := range (&mark.HandIn{}).Mark(paper) { // even an empty hand-in gets a result for each question
		exercises = append(exercises, r.Question.ID)
	}
	var faults sheet.Diagnostics
	for _, row := range m.reviewed {
		s := m.class.meantBy(row.id)
		faults = append(faults, m.checkRow(row, s, exercises)...)
		if s != nil {
			s.rows = append(s.rows, row)
		}
	}
	if faults != nil {
		return faults
	}
	return nil
}

// checkRow returns what is wrong with a row whose id means s, which may be nil.
func (m *marker) checkRow(row reviewRow, s *student, exercises []string) sheet.Diagnostics {
	_, isNumber := parsePoints(row.points)
	isAboutFile := row.exercise == "" && row.points == ""
	switch {
	case !row.isReviewed(), isAboutFile && row.id == "":
		return nil
	case s == nil:
		hint := "write the id as totals.csv has it, or delete the row if the student has left"
		return m.rowFault(row, fmt.Sprintf("%q is no one student of the class", row.id), hint)
	case isAboutFile && row.assignsFile():
		return nil
	case row.assignsFile():
		hint := "leave the points empty, and mark again; the file then gets a row for each exercise that needs you"
		return m.rowFault(row, "this row is about a whole file, and cannot have points", hint)
	case !slices.Contains(exercises, row.exercise):
		hint := "its exercises are " + job.FirstFew(exercises, ", ")
		return m.rowFault(row, fmt.Sprintf("the sheet has no exercise %q", row.exercise), hint)
	case row.points != "" && !isNumber:
		hint := "write a number from 0 on, such as 1.5"
		return m.rowFault(row, fmt.Sprintf("%q is no number of points", row.points), hint)
	}
	return nil
}

// typedPoints matches points as a teacher types them: 2, 1.5, 1,5 or .5.
var typedPoints = regexp.MustCompile(`^(?:\d+(?:[.,]\d*)?|[.,]\d+)$`)

func parsePoints(typed string) (points float64, isNumber bool) {
	if !typedPoints.MatchString(typed) {
		return 0, false
	}
	// A number that is too large gives infinity, which award refuses as more than the exercise has.
	points, _ = strconv.ParseFloat(strings.Replace(typed, ",", ".", 1), 64)
	return points, true
}

// rowFor returns the row that counts for the current item, among those that the teacher has reviewed for s, or an empty
// row. If the teacher's points are only in a row that does not fit the item, that row is refitted.
func (m *marker) rowFor(s *student, current item) (reviewRow, error) {
	var filled, reopened, outdated reviewRow
	for _, row := range s.rows {
		switch {
		case row.exercise != current.row.exercise || !row.isReviewed():
		case s.isLeftOut() && row.showsWork(): // there is no work to compare it with
		case !row.fits(current):
			outdated = row
		case row.isReopened():
			reopened = row
		case filled.isFilled():
			message := fmt.Sprintf("exercise %s of %q is filled in twice", row.exercise, s.ID)
			return reviewRow{}, m.rowFault(row, message, "keep one row")
		default:
			filled = row
		}
	}
	switch {
	case filled.points != "":
	case reopened.isReviewed():
		return reopened, nil
	case outdated.isReviewed():
		return outdated.refitted(current), nil
	}
	return filled, nil
}

// award lays the points and the remark of row, if it has any, over r.
func (m *marker) award(r *mark.Result, row reviewRow) error {
	r.Remark = row.remark
	points, hasPoints := parsePoints(row.points)
	switch {
	case !hasPoints:
	case job.Decimal(points) == job.Decimal(r.OutOf()):
		// The tables round 0.6666 to 0.667, so a teacher who copies that number means full points.
		r.Award(r.OutOf())
	case points > r.OutOf():
		message := fmt.Sprintf("exercise %s has at most %s points", row.exercise, job.Decimal(r.OutOf()))
		return m.rowFault(row, message, "give fewer, or change its points in the sheet")
	default:
		r.Award(points)
	}
	return nil
}
