package marking

import (
	"bytes"
	"slices"
	"strings"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau/sheet"
)

const reviewName = "review.csv"

// reviewColumns are the headings of review.csv. The first release of the file had all but the last two.
var reviewColumns = []string{
	"id", "name", "exercise", "points", "out_of", "remark", "reason", "written", "earlier", "checksum",
}

// reviewRow is a row of review.csv, with the text of each of the reviewColumns.
type reviewRow struct {
	id, name, exercise string
	points, outOf      string
	remark             string // the teacher's
	reason             string // the tool's: why the row needs the teacher
	written            string // the student's work
	earlier            string // the points and remarks that the teacher gave to other work; see reopen.go
	checksum           string // of the student's work; see work.go

	line             int  // in the file that the row was read from
	hasWrittenColumn bool // the teacher may have removed that column from the file
}

// fields returns the row's texts in the order of reviewColumns.
func (r *reviewRow) fields() []*string {
	return []*string{
		&r.id, &r.name, &r.exercise, &r.points, &r.outOf, &r.remark, &r.reason, &r.written, &r.earlier, &r.checksum,
	}
}

// isFilled reports whether the teacher has written points or a remark into the row.
func (r reviewRow) isFilled() bool { return r.points != "" || r.remark != "" }

// isReopened reports whether the row was filled in for other work, and waits for new points.
func (r reviewRow) isReopened() bool { return r.earlier != "" && r.points == "" }

// assignsFile reports whether the row is that of a file which is nobody's, and the teacher has typed an id into it.
func (r reviewRow) assignsFile() bool { return r.id != "" && r.exercise == "" && r.showsWork() }

// isReviewed reports whether the row holds points, a remark or an assignment of the teacher's, now or under "earlier".
func (r reviewRow) isReviewed() bool { return r.isFilled() || r.earlier != "" || r.assignsFile() }

// reviewTable is a review.csv. The teacher may have moved, added or removed columns.
type reviewTable struct{ *sheet.Cells }

func newReviewTable() reviewTable {
	return reviewTable{&sheet.Cells{Header: sheet.Row{Cells: slices.Clone(reviewColumns)}}}
}

func (m *marker) loadReview(path string, data []byte) (reviewTable, error) {
	cells, err := sheet.LoadCells(path, bytes.NewReader(data), m.job.Sheet.Encoding, "id", "exercise", "points")
	return reviewTable{cells}, err
}

// rows returns the rows of the table. A column that the table lacks is empty in each of them.
func (t reviewTable) rows() []reviewRow {
	rows := make([]reviewRow, len(t.Rows))
	for i, row := range t.Rows {
		rows[i].line, rows[i].hasWrittenColumn = row.Line, t.Column("written") >= 0
		for j, field := range rows[i].fields() {
			if column := t.Column(reviewColumns[j]); column >= 0 && column < len(row.Cells) {
				*field = job.Unguarded(strings.TrimSpace(row.Cells[column]))
			}
		}
	}
	return rows
}

// hasOwnNotes reports whether row i has text in a column that the teacher has added.
func (t reviewTable) hasOwnNotes(i int) bool {
	for column := range t.Rows[i].Cells {
		isOurs := slices.ContainsFunc(reviewColumns, func(heading string) bool { return t.Column(heading) == column })
		if !isOurs && t.Rows[i].Cell(column) != "" {
			return true
		}
	}
	return false
}

// hasTeachersText reports whether any row is reviewed, or has notes of the teacher's own.
func (t reviewTable) hasTeachersText() bool {
	for i, row := range t.rows() {
		if row.isReviewed() || t.hasOwnNotes(i) {
			return true
		}
	}
	return false
}

// set writes row over row i, whose cells in the teacher's own columns stay. If the table lacks a column for which row
// has a text, that column is added at the right.
func (t reviewTable) set(i int, row reviewRow) {
	for j, field := range row.fields() {
		if t.Column(reviewColumns[j]) < 0 && *field != "" {
			t.Header.Cells = append(padded(t.Header.Cells, t.width()), reviewColumns[j])
		}
		if column := t.Column(reviewColumns[j]); column >= 0 {
			t.Rows[i].Cells = padded(t.Rows[i].Cells, column+1)
			t.Rows[i].Cells[column] = *field
		}
	}
}

func (t reviewTable) add(row reviewRow) {
	t.Rows = append(t.Rows, sheet.Row{})
	t.set(len(t.Rows)-1, row)
}

// width is the number of cells in the longest row. A workbook can have cells under no heading.
func (t reviewTable) width() int {
	width := len(t.Header.Cells)
	for _, row := range t.Rows {
		width = max(width, len(row.Cells))
	}
	return width
}

// records returns the headings and the rows, all of the same length.
func (t reviewTable) records() [][]string {
	width := t.width()
	records := [][]string{padded(t.Header.Cells, width)}
	for _, row := range t.Rows {
		records = append(records, padded(row.Cells, width))
	}
	return records
}

// padded returns cells with empty ones added, so that there are at least length of them.
func padded(cells []string, length int) []string {
	return append(cells, make([]string, max(0, length-len(cells)))...)
}
