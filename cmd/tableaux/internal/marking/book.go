package marking

import (
	"fmt"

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
	warn := func(message, hint string) {
		warning := sheet.Diagnostic{File: book.Path, Message: message, Hint: hint}
		m.job.Warn(sheet.Diagnostics{warning.With(sheet.Warning, sheet.KindRoster)})
	}
	points := map[int]string{}
	var withoutRow []string
	for _, s := range m.class.students {
		switch {
		case s.outcome.status != marked:
		case s.bookRow == noRow:
			withoutRow = append(withoutRow, s.ID)
		default:
			points[s.bookRow] = job.Decimal(s.outcome.points)
		}
	}
	if withoutRow != nil {
		warn("no row is surely that of "+job.FirstFew(withoutRow, ", ")+", so their points are only in totals.csv",
			"use a roster that shares an id or an address with the gradebook")
	}
	maximum, isKnown := book.Maximum()
	total := job.Decimal(m.class.students[0].outcome.outOf)
	if isKnown && job.Decimal(maximum) != total {
		message := fmt.Sprintf("the maximum of %q is %s, but the sheet has %s points; the points are not scaled",
			book.Heading(), job.Decimal(maximum), total)
		warn(message, "change one of the two: a platform may skip a grade above its maximum without a word")
	}
	data, err := book.Filled(points)
	if err != nil {
		return err
	}
	return m.stageBytes(gradebookName, data)
}
