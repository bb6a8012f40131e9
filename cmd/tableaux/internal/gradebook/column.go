package gradebook

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"tableaux/cmd/tableaux/internal/platform"
)

// assignment is a column of grades.
type assignment struct {
	column   int
	title    string // "Sheet 4", for Canvas's heading "Sheet 4 (77)"
	platform *platform.Platform
	hasScale bool
}

// chooseColumn chooses the column that heading names, or the only assignment if heading is "". It never guesses
// between several columns.
func (b *Book) chooseColumn(heading string) error {
	assignments := b.assignments()
	candidates := assignments
	if heading != "" {
		candidates = b.columnsNamed(strings.Join(strings.Fields(heading), " "), assignments)
	}
	switch {
	case len(candidates) > 1:
		return b.askForColumn("more than one column could be meant", assignments)
	case candidates == nil && heading != "":
		return b.askForColumn(fmt.Sprintf("there is no column %q", heading), assignments)
	case candidates == nil:
		return b.askForColumn("no column is known to be for grades", assignments)
	}
	b.column, b.platform, b.hasScale = candidates[0].column, candidates[0].platform, candidates[0].hasScale
	if slices.Contains(b.Identifiers, b.column) || slices.Contains(b.Names, b.column) {
		message := fmt.Sprintf("the column %q says who the students are", b.Heading())
		return b.fault(message, "name a column of grades with --column")
	}
	return nil
}

// askForColumn returns an error whose hint lists the headings of the assignments, or all headings if there are none.
func (b *Book) askForColumn(message string, assignments []assignment) error {
	var headings []string
	for column := range b.Cells.Header.Cells {
		if _, ok := assignmentIn(column, assignments); ok || assignments == nil {
			headings = append(headings, strconv.Quote(b.Cells.Header.Cell(column)))
		}
	}
	return b.fault(message, "name one with --column: "+strings.Join(headings, ", "))
}

// assignmentIn returns the assignment whose grades are in column. If there is none, the result has only the column.
func assignmentIn(column int, assignments []assignment) (assignment, bool) {
	for _, a := range assignments {
		if a.column == column {
			return a, true
		}
	}
	return assignment{column: column}, false
}

// columnsNamed returns the columns whose heading is name, or else the assignments whose title is name.
func (b *Book) columnsNamed(name string, assignments []assignment) []assignment {
	var found []assignment
	for column := range b.Cells.Header.Cells {
		if strings.EqualFold(b.Cells.Header.Cell(column), name) {
			a, _ := assignmentIn(column, assignments)
			found = append(found, a)
		}
	}
	if found != nil {
		return found
	}
	for _, a := range assignments {
		if strings.EqualFold(a.title, name) {
			found = append(found, a)
		}
	}
	return found
}

// assignments returns the columns of grades, according to the first platform that recognises any.
func (b *Book) assignments() []assignment {
	var found []assignment
	for _, p := range platform.All() {
		if p.HasWorksheet && IsWorksheet(b.Cells) {
			if column, hasScale := worksheetGrades(b.Cells); column >= 0 {
				return []assignment{{column, b.Cells.Header.Cell(column), p, hasScale}}
			}
		}
		for column := range b.Cells.Header.Cells {
			heading := b.Cells.Header.Cell(column)
			if p.GradeHeading != nil && p.GradeHeading.MatchString(heading) {
				title := platform.Groups(p.GradeHeading, heading)["title"]
				found = append(found, assignment{column: column, title: title, platform: p})
			}
		}
		if found != nil {
			return found
		}
	}
	return nil
}

// Heading returns the heading of the chosen column.
func (b *Book) Heading() string { return b.Cells.Header.Cell(b.column) }

// Maximum returns the maximum points of the chosen column, and whether the gradebook states them.
func (b *Book) Maximum() (points float64, ok bool) {
	points, err := strconv.ParseFloat(strings.Replace(b.maximumText(), ",", ".", 1), 64)
	return points, err == nil
}

// maximumText returns the maximum points of the chosen column as the gradebook writes them, or "".
func (b *Book) maximumText() string {
	switch {
	case b.platform == nil || b.hasScale:
		return ""
	case b.platform.Maximum == platform.AfterGrade:
		return b.Cells.Rows[0].Cell(b.column + 1)
	case b.platform.Maximum == platform.InHeading:
		return platform.Groups(b.platform.GradeHeading, b.Heading())["maximum"]
	}
	// The maximum is under the heading, in a row that the roster leaves out because it is no student's.
	for line := b.Cells.Header.Line + 1; line < b.Cells.Rows[0].Line; line++ {
		cell := b.file.cell(line, b.column)
		if number.MatchString(cell) {
			return cell
		}
	}
	return ""
}
