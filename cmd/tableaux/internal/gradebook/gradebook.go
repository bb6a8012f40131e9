// Package gradebook fills one column of a course platform's own export, and leaves every other byte as it was.
// The teacher can then upload the file to the platform that it came from.
//
// [Open] reads the file twice: as a roster, to learn who the students are, and as plain CSV, to learn where each cell
// stands (file.go). The two readings meet in the number of the line on which a row begins. Open then chooses the
// column of grades (column.go), and [Book.Filled] writes the points into that column.
package gradebook

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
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
	platform *platform.Platform // nil if the column is not known as a platform's
	hasScale bool               // the column takes only the words of a Moodle scale
}

// workbookSignature begins an .xlsx file, like any other zip.
const workbookSignature = "PK\x03\x04"

// Open reads the gradebook at path. The column to fill is named by heading, which may also be an assignment's title.
// It may be "" if the gradebook has only one assignment.
func Open(path, heading string, options sheet.RosterOptions) (*Book, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read the gradebook: %w", err)
	}
	b := &Book{Path: path}
	if bytes.HasPrefix(data, []byte(workbookSignature)) {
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
	b.file.findCells(b.Cells.Separator, b.Cells.Header.Line)
	for _, row := range b.Cells.Rows {
		if len(b.file.rows[row.Line]) != len(row.Cells) { // the readings disagree, so points could land in the wrong cell
			message := fmt.Sprintf("row %d cannot be filled in safely", row.Line)
			return nil, b.fault(message, "download the gradebook again, and do not edit it")
		}
	}
	return b, b.chooseColumn(heading)
}

// idHeadings head the column of ids in gradebooks that have no names, such as Brightspace's, or Moodle's under blind
// marking.
var idHeadings = []string{"OrgDefinedId", "Username", "Identifier", "Identificador", "Identifiant", "ID"}

// readRoster reads the gradebook as a roster. If that fails and the teacher has named no column of ids, it tries each
// of idHeadings, and then whether the file is Moodle's worksheet in another language, which has its ids in the first
// column. If all that fails, it returns the first error.
func (b *Book) readRoster(options sheet.RosterOptions) (*sheet.Roster, error) {
	data := b.file.forRosterReader()
	roster, firstErr := options.Load(b.Path, bytes.NewReader(data))
	if firstErr == nil || options.IDColumn != "" {
		return roster, firstErr
	}
	for _, heading := range idHeadings {
		options.IDColumn = heading
		roster, err := options.Load(b.Path, bytes.NewReader(data))
		if err == nil {
			return roster, nil
		}
	}
	options.IDColumn = b.file.firstCell()
	if roster, err := options.Load(b.Path, bytes.NewReader(data)); err == nil && IsWorksheet(roster.Cells) {
		return roster, nil
	}
	return nil, firstErr
}

func (b *Book) fault(message, hint string) error {
	return sheet.Diagnostic{File: b.Path, Message: message, Hint: hint, Kind: sheet.KindRoster}
}

// number matches points, with a decimal point or a decimal comma.
var number = regexp.MustCompile(`^\d+(?:[.,]\d+)?$`)

// fillable matches a cell whose place points may take: it is empty, or has a dash or an earlier number, or has the words
// with which Blackboard says that work waits for its grade.
var fillable = regexp.MustCompile(`(?i)^(?:[-–—+\d.,]*$|needs (?:grading|marking)|in progress|ready to post)`)

// Words returns the cell of a student, given as an index into Students, if it holds words that points must not replace,
// such as Canvas's EX for "excused". For any other cell it returns "".
func (b *Book) Words(student int) string {
	cell := b.Cells.Rows[student].Cell(b.column)
	if fillable.MatchString(cell) {
		return ""
	}
	return cell
}

// HasScale reports whether the chosen column takes only the words of a Moodle scale. Filled then changes nothing.
func (b *Book) HasScale() bool { return b.hasScale }

// usesDecimalComma reports whether the column's maximum has a decimal comma. If the maximum has no decimal mark, the
// grades that the column already has decide.
func (b *Book) usesDecimalComma() bool {
	if maximum := b.maximumText(); strings.ContainsAny(maximum, ".,") {
		return strings.Contains(maximum, ",")
	}
	return slices.ContainsFunc(b.Cells.Rows, func(row sheet.Row) bool {
		return number.MatchString(row.Cell(b.column)) && strings.Contains(row.Cell(b.column), ",")
	})
}

// Filled returns the file with points in the chosen column. The keys of points are indexes into Students. The cells of
// all other students stay, and so does a cell that has Words.
func (b *Book) Filled(points map[int]string) ([]byte, error) {
	byLine, usesComma := map[int]string{}, b.usesDecimalComma()
	for student, text := range points {
		if !number.MatchString(text) {
			return nil, errors.New("points must be a number: " + text)
		}
		if usesComma {
			text = strings.Replace(text, ".", ",", 1)
		}
		if !b.hasScale && b.Words(student) == "" {
			byLine[b.Cells.Rows[student].Line] = text
		}
	}
	return b.file.withCells(b.column, byLine)
}
