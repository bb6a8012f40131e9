package marking

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau/sheet"
)

var (
	markColumns  = []string{"id", "name", "exercise", "tableau", "answer", "points", "out_of", "remark"}
	totalColumns = []string{"id", "name", "points", "out_of", "status", "remark"}
)

// stageCSV prepares a table. It replaces what a text file cannot hold, so that the table can be read again.
func (m *marker) stageCSV(name string, rows [][]string) error {
	for _, row := range rows {
		for i, cell := range row {
			row[i] = strings.Map(func(r rune) rune {
				if r == utf8.RuneError || r != '\n' && unicode.IsControl(r) || unicode.Is(unicode.Noncharacter_Code_Point, r) {
					return '?'
				}
				return r
			}, cell)
		}
	}
	return m.stage(name, func(w io.Writer) error { return job.WriteCSV(w, rows) })
}

func (m *marker) stageTables() error {
	marks, totals := [][]string{slices.Clone(markColumns)}, [][]string{slices.Clone(totalColumns)}
	for _, s := range m.students {
		marks = append(marks, s.marks...)
		points, remark := "", ""
		switch {
		case s.status == marked:
			points = job.Decimal(s.points)
		case s.status == underReview && s.refusal != "":
			remark = "Not marked: " + s.refusal + "."
		case s.status == underReview:
			remark = "To review: " + strings.Join(s.waiting, ", ") + "."
		case m.unassigned != nil:
			remark = mayBeUnassigned
		}
		totals = append(totals, []string{s.ID, s.Name, points, job.Decimal(s.outOf), s.status, remark})
	}
	err := m.stageCSV("marks.csv", marks)
	if err != nil {
		return err
	}
	return m.stageCSV("totals.csv", totals)
}

func (m *marker) stageGradebook() error {
	if m.Book == nil {
		return nil
	}
	warn := func(message, hint string) {
		m.Warn(sheet.Diagnostics{sheet.Diagnostic{File: m.Book.Path, Message: message, Hint: hint}.With(sheet.Warning, sheet.KindRoster)})
	}
	points := map[int]string{}
	var absent []string
	for _, s := range m.students {
		switch {
		case s.status != marked:
		case s.bookRow < 0:
			absent = append(absent, s.ID)
		default:
			points[s.bookRow] = job.Decimal(s.points)
		}
	}
	if absent != nil {
		warn("no row is surely that of "+job.FirstFew(absent, ", ")+", so their points are only in totals.csv", "use a roster that shares an id or an address with the gradebook")
	}
	most, isKnown := m.Book.Maximum()
	total := job.Decimal(m.students[0].outOf)
	if isKnown && job.Decimal(most) != total {
		warn(fmt.Sprintf("the maximum of %q is %s, but the sheet has %s points; the points are not scaled", m.Book.Heading(), job.Decimal(most), total),
			"change one of the two: a platform may skip a grade above its maximum without a word")
	}
	data, err := m.Book.Filled(points)
	if err != nil {
		return err
	}
	return m.stageBytes("gradebook.csv", data)
}
