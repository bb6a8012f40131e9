package marking

import (
	"fmt"
	"strings"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau/sheet"
)

const gradebookName = "gradebook.csv"

// stageGradebook stages a copy of the gradebook with the totals of the students whose status is marked.
func (m *marker) stageGradebook() error {
	book := m.lists.Book
	if book == nil {
		return nil
	}
	var points map[int]string
	if book.HasScale() {
		message := fmt.Sprintf("the column %q takes only the words of a scale, and Moodle would drop points without a "+
			"word; so no cell is filled, and the points are only in totals.csv", book.Heading())
		m.sayOfBook(sheet.Warning, message, "set the assignment's grade type to points, and download the worksheet again")
	} else {
		points = m.pointsByRow()
		m.checkMaximum()
	}
	data, err := book.Filled(points)
	if err != nil {
		return err
	}
	return m.stageBytes(gradebookName, data)
}

// pointsByRow returns the totals of the marked students by their rows of the gradebook. It names each of those students
// whose total will not be in the gradebook.
func (m *marker) pointsByRow() map[int]string {
	points := map[int]string{}
	var withoutRow []string
	for _, s := range m.class.students {
		total := job.Decimal(s.outcome.points)
		switch {
		case s.outcome.status != marked:
		case s.bookRow == noRow:
			withoutRow = append(withoutRow, s.ID)
		case m.lists.Book.Words(s.bookRow) != "":
			message := fmt.Sprintf("the cell of %q says %q, which is kept, so their total of %s is only in totals.csv",
				strings.TrimSpace(s.ID+" "+s.Name), m.lists.Book.Words(s.bookRow), total)
			m.sayOfBook(sheet.Note, message, "to have the total filled in, empty that cell and mark again")
		default:
			points[s.bookRow] = total
		}
	}
	if withoutRow != nil {
		message := "no row is surely that of " + job.FirstFew(withoutRow, ", ") + ", so their points are only in totals.csv"
		m.sayOfBook(sheet.Warning, message, "use a roster that shares an id or an address with the gradebook")
	}
	return points
}

// checkMaximum warns if the gradebook states a maximum that is not the sheet's total.
func (m *marker) checkMaximum() {
	maximum, isKnown := m.lists.Book.Maximum()
	total := job.Decimal(m.class.students[0].outcome.outOf)
	if isKnown && job.Decimal(maximum) != total {
		message := fmt.Sprintf("the maximum of %q is %s, but the sheet has %s points; the points are not scaled",
			m.lists.Book.Heading(), job.Decimal(maximum), total)
		const hint = "change one of the two: a platform may skip a grade above its maximum without a word"
		m.sayOfBook(sheet.Warning, message, hint)
	}
}

func (m *marker) sayOfBook(severity sheet.Severity, message, hint string) {
	d := sheet.Diagnostic{File: m.lists.Book.Path, Message: message, Hint: hint}
	m.job.Warn(sheet.Diagnostics{d.With(severity, sheet.KindRoster)})
}
