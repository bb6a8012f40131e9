// Package gradebook fills one column of a course platform's own export, and leaves every other byte as it was.
package gradebook

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"tableaux/cmd/tableaux/internal/platform"
	"tableaux/tableau/sheet"
)

// Book is a gradebook, with the column that is to be filled.
type Book struct {
	*sheet.Roster
	Path string

	file     *file
	column   int
	platform *platform.Platform // nil for a file of the teacher's own
}

// Open reads a gradebook. The heading may be "" if only one column can be meant.
func Open(path, heading string, options sheet.RosterOptions) (*Book, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read the gradebook: %w", err)
	}
	b := &Book{Path: path}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		return nil, b.fault("a workbook cannot be filled in", "download the gradebook as CSV")
	}
	b.file, err = newFile(data)
	if err != nil {
		return nil, b.fault(err.Error(), "download it again")
	}
	b.Roster, err = b.readRoster(options)
	if err != nil {
		return nil, err
	}
	b.file.split(b.Cells.Separator)
	for _, row := range b.Cells.Rows {
		if b.file.records[row.Line] == nil {
			return nil, b.fault(fmt.Sprintf("row %d cannot be filled in safely", row.Line), "download the gradebook again, and do not edit it")
		}
	}
	return b, b.chooseColumn(heading)
}

// idHeadings are tried for a gradebook without names, as Brightspace and blind marking give it.
var idHeadings = []string{"OrgDefinedId", "Username", "Identifier", "Identificador", "Identifiant", "ID"}

func (b *Book) readRoster(options sheet.RosterOptions) (*sheet.Roster, error) {
	data := b.file.withPlainLineEnds()
	roster, first := options.Load(b.Path, bytes.NewReader(data))
	if first == nil || options.IDColumn != "" {
		return roster, first
	}
	for _, heading := range idHeadings {
		options.IDColumn = heading
		roster, err := options.Load(b.Path, bytes.NewReader(data))
		if err == nil {
			return roster, nil
		}
	}
	return nil, first
}

func (b *Book) fault(message, hint string) error {
	return sheet.Diagnostic{File: b.Path, Message: message, Hint: hint, Kind: sheet.KindRoster}
}

// Heading returns that of the column which is filled.
func (b *Book) Heading() string { return b.Cells.Header.Cell(b.column) }

// assignment is a column of grades.
type assignment struct {
	column   int
	title    string
	platform *platform.Platform
}

func (b *Book) assignments() []assignment {
	var found []assignment
	for _, p := range platform.All() {
		for column := range b.Cells.Header.Cells {
			heading := b.Cells.Header.Cell(column)
			switch {
			case p.Maximum == platform.AfterGrade && p.IDCell.MatchString(b.Cells.Rows[0].Cell(0)) && b.isMaximum(column+1):
				found = []assignment{{column, heading, p}} // the grades too may all be alike, so the last such column counts
			case p.GradeHeading != nil && p.GradeHeading.MatchString(heading):
				found = append(found, assignment{column, platform.Groups(p.GradeHeading, heading)["title"], p})
			}
		}
		if found != nil {
			return found
		}
	}
	return nil
}

var number = regexp.MustCompile(`^\d+(?:[.,]\d+)?$`)

// isMaximum reports whether a column has one number in all its rows, after a column of numbers and blanks.
func (b *Book) isMaximum(column int) bool {
	most := b.Cells.Rows[0].Cell(column)
	return number.MatchString(most) && !slices.ContainsFunc(b.Cells.Rows, func(row sheet.Row) bool {
		grade := strings.Trim(row.Cell(column-1), "-")
		return row.Cell(column) != most || grade != "" && !number.MatchString(grade)
	})
}

func (b *Book) chooseColumn(heading string) error {
	all := b.assignments()
	meant := all
	if heading != "" {
		meant = b.named(strings.Join(strings.Fields(heading), " "), all)
	}
	if len(meant) == 1 {
		b.column, b.platform = meant[0].column, meant[0].platform
		if slices.Contains(b.Identifiers, b.column) || slices.Contains(b.Names, b.column) {
			return b.fault(fmt.Sprintf("the column %q says who the students are", b.Heading()), "name a column of grades with --column")
		}
		return nil
	}
	var headings []string
	for column := range b.Cells.Header.Cells {
		if all == nil || slices.ContainsFunc(all, func(a assignment) bool { return a.column == column }) {
			headings = append(headings, strconv.Quote(b.Cells.Header.Cell(column)))
		}
	}
	message := "more than one column could be meant"
	switch {
	case meant == nil && heading != "":
		message = fmt.Sprintf("there is no column %q", heading)
	case meant == nil:
		message = "no column is known to be for grades"
	}
	return b.fault(message, "name one with --column: "+strings.Join(headings, ", "))
}

// named returns the columns with a heading, or else the assignments with that title.
func (b *Book) named(heading string, all []assignment) []assignment {
	var found []assignment
	for column := range b.Cells.Header.Cells {
		if !strings.EqualFold(b.Cells.Header.Cell(column), heading) {
			continue
		}
		known := slices.IndexFunc(all, func(a assignment) bool { return a.column == column })
		if known < 0 {
			found = append(found, assignment{column: column})
		} else {
			found = append(found, all[known])
		}
	}
	isExact := found != nil
	for _, a := range all {
		if !isExact && strings.EqualFold(a.title, heading) {
			found = append(found, a)
		}
	}
	return found
}

// maximum returns the most points of the column as the file writes them, or "".
func (b *Book) maximum() string {
	switch {
	case b.platform == nil:
		return ""
	case b.platform.Maximum == platform.AfterGrade:
		return b.Cells.Rows[0].Cell(b.column + 1)
	case b.platform.Maximum == platform.InHeading:
		return platform.Groups(b.platform.GradeHeading, b.Heading())["most"]
	}
	for line := b.Cells.Header.Line + 1; line < b.Cells.Rows[0].Line; line++ {
		cell := b.file.cell(line, b.column)
		if number.MatchString(cell) {
			return cell
		}
	}
	return ""
}

// Maximum returns the most points of the column, if the file says so.
func (b *Book) Maximum() (points float64, ok bool) {
	points, err := strconv.ParseFloat(strings.Replace(b.maximum(), ",", ".", 1), 64)
	return points, err == nil
}

// Filled returns the file with the points of some of its students, by their places in Students.
func (b *Book) Filled(points map[int]string) ([]byte, error) {
	cells := map[int]string{}
	for student, text := range points {
		if !number.MatchString(text) {
			return nil, errors.New("points must be a number: " + text)
		}
		if strings.Contains(b.maximum(), ",") {
			text = strings.Replace(text, ".", ",", 1)
		}
		cells[b.Cells.Rows[student].Line] = text
	}
	return b.file.with(b.column, cells)
}
