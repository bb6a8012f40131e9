package marking

import (
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tableaux/cmd/tableaux/internal/job"
)

const marksName = "marks.csv"

var (
	markColumns  = []string{"id", "name", "exercise", "tableau", "answer", "points", "out_of", "remark"}
	totalColumns = []string{"id", "name", "points", "out_of", "status", "remark"}
)

// isUnwritable reports whether r would keep a table from being read again as text.
func isUnwritable(r rune) bool {
	isControl := r != '\n' && unicode.IsControl(r)
	return isControl || r == utf8.RuneError || unicode.Is(unicode.Noncharacter_Code_Point, r)
}

// writable returns text with a question mark for each unwritable character.
func writable(text string) string {
	return strings.Map(func(r rune) rune {
		if isUnwritable(r) {
			return '?'
		}
		return r
	}, text)
}

// stageCSV stages rows as the file name. It makes each cell writable, also in rows itself.
func (m *marker) stageCSV(name string, rows [][]string) error {
	for _, row := range rows {
		for i, cell := range row {
			row[i] = writable(cell)
		}
	}
	return m.stage(name, func(w io.Writer) error { return job.WriteCSV(w, rows) })
}

// stageTables stages marks.csv and totals.csv.
func (m *marker) stageTables() error {
	marks, totals := [][]string{slices.Clone(markColumns)}, [][]string{slices.Clone(totalColumns)}
	for _, s := range m.class.students {
		marks = append(marks, s.outcome.markRows...)
		points, remark := "", ""
		switch {
		case s.outcome.status == marked:
			points = job.Decimal(s.outcome.points)
		case s.outcome.status == underReview && s.refusal != "":
			remark = refusalReason + s.refusal + "."
		case s.outcome.status == underReview:
			var exercises []string
			for _, row := range s.outcome.openRows {
				exercises = append(exercises, row.exercise)
			}
			remark = "To review: " + strings.Join(exercises, ", ") + "."
		default:
			remark = m.whyMissing(s)
		}
		totals = append(totals, []string{s.ID, s.Name, points, job.Decimal(s.outcome.outOf), s.outcome.status, remark})
	}
	err := m.stageCSV(marksName, marks)
	if err != nil {
		return err
	}
	return m.stageCSV("totals.csv", totals)
}
