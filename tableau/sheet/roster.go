package sheet

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"tableaux/tableau/internal/source"
)

// MaxCopies is the most students that one build serves.
const MaxCopies = 10_000

// Student is one row of a roster.
type Student struct{ ID, Name string }

// FileName returns the id as it names the student's folder.
func (s Student) FileName() string { return fileName(s.ID) }

// Roster is a class list.
type Roster struct {
	Students []Student
	Warnings Diagnostics
}

// The headings that can name each column, best first, in lower case and without punctuation.
var (
	idHeadings    = []string{"id", "studentid", "idnumber", "studentnumber"}
	nameHeadings  = []string{"name", "fullname", "studentname", "student"}
	firstHeadings = []string{"firstname", "givenname"}
	lastHeadings  = []string{"lastname", "surname", "familyname"}
)

type row struct {
	cells []string
	line  int
}

// LoadRoster reads a CSV file with the columns id and name, as a spreadsheet exports it.
// Faults of the file come as one Diagnostics.
func LoadRoster(name string, r io.Reader) (*Roster, error) {
	report, err := source.Read(name, r)
	if err != nil {
		return nil, err
	}
	roster := &Roster{}
	if report.Errors == 0 {
		roster.Students = readStudents(report)
	}
	if report.Errors > 0 {
		return nil, report.Sorted()
	}
	roster.Warnings = report.Sorted()
	return roster, nil
}

// header is the row that names the columns.
type header struct {
	row
	comma rune
	id    int
	names []int // the name's parts, in the order of reading
}

// findHeader takes the first line that has both columns under some separator.
func findHeader(r *source.Report) (h header, found bool) {
	for i, line := range r.Lines[:min(len(r.Lines), 100)] {
		for _, comma := range ",;\t|" {
			cells, err := newCSV(line, comma).Read()
			if err != nil {
				continue
			}
			for j, cell := range cells {
				cells[j] = strings.ToLower(strings.Join(strings.FieldsFunc(cell, func(r rune) bool { return !unicode.IsLetter(r) }), ""))
			}
			column := func(headings []string) int {
				for _, heading := range headings {
					if j := slices.Index(cells, heading); j >= 0 {
						return j
					}
				}
				return -1
			}
			h = header{row{cells, i + 1}, comma, column(idHeadings), []int{column(nameHeadings)}}
			if h.names[0] < 0 {
				h.names = []int{column(firstHeadings), column(lastHeadings)}
			}
			if h.id >= 0 && slices.Min(h.names) >= 0 {
				return h, true
			}
		}
	}
	return h, false
}

func newCSV(text string, comma rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = comma, -1, true, comma != '\t'
	return reader
}

var (
	textFormula = regexp.MustCompile(`^="(.*)"$`) // how some exports keep leading zeros
	rounded     = regexp.MustCompile(`^\d[.,]\d+[eE]\+\d+$`)
)

func readStudents(r *source.Report) (students []Student) {
	h, found := findHeader(r)
	if !found {
		r.Fail(source.Pos{}, "the roster has no header row with the columns id and name", "begin it with the line id,name")
		return nil
	}
	for _, j := range append([]int{h.id}, h.names...) {
		if slices.Contains(h.cells[j+1:], h.cells[j]) {
			r.Fail(source.Pos{Line: h.line}, "two columns are headed "+h.cells[j], "rename the one that is not meant")
		}
	}
	reader := newCSV(strings.Join(r.Lines[h.line:], "\n"), h.comma)
	seen := map[string]int{}
	for !r.Full() {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			r.Fail(source.Pos{Line: h.line + 1}, "cannot read the rows: "+err.Error(), "export the roster as CSV again")
			return nil
		}
		line, _ := reader.FieldPos(0)
		pos := source.Pos{Line: h.line + line, Column: 1}
		if strings.TrimSpace(strings.Join(cells, "")) == "" {
			continue
		}
		if at, column := reader.FieldPos(min(h.id, len(cells)-1)); at == line {
			text := r.Lines[pos.Line-1]
			pos.Column += len([]rune(text[:min(column-1, len(text))]))
		}
		student, fault, hint := h.student(cells)
		key := fileKey(student.ID)
		switch {
		case fault != "":
			r.Fail(pos, fmt.Sprintf("row %d %s", pos.Line, fault), hint)
		case seen[key] > 0:
			r.Fail(pos, fmt.Sprintf("row %d repeats the id %q of row %d", pos.Line, student.ID, seen[key]),
				"each student needs an id that differs in more than letter case and punctuation")
		case len(students) == MaxCopies:
			r.Fail(pos, "the roster is past the limit of 10,000 copies", "split it")
			return nil
		default:
			if students, seen[key] = append(students, student), pos.Line; student.Name == "" {
				r.Warn(pos, fmt.Sprintf("row %d has no name, but gets a paper", pos.Line), "remove the row if it is no student")
			}
		}
	}
	if len(students)+r.Errors == 0 {
		r.Fail(source.Pos{Line: h.line}, "the roster has no students", "add a row for each below the header")
	}
	return students
}

func (h header) student(cells []string) (s Student, fault, hint string) {
	cell := func(j int) string {
		if j >= len(cells) {
			return ""
		}
		return textFormula.ReplaceAllString(strings.Join(strings.Fields(cells[j]), " "), "$1")
	}
	s.ID = cell(h.id)
	for _, j := range h.names {
		s.Name = strings.TrimSpace(s.Name + " " + cell(j))
	}
	// A quote that is never closed makes one cell of the following rows.
	swallows := slices.ContainsFunc(cells, func(c string) bool {
		_, rest, _ := strings.Cut(c, "\n")
		return strings.Count(rest, string(h.comma)) >= len(h.cells)-1
	})
	switch {
	case swallows:
		return s, "has a quote that runs on into the next row", "close the quote"
	case len(cells) > len(h.cells) && strings.TrimSpace(strings.Join(cells[len(h.cells):], "")) != "":
		return s, "has more cells than the header", "put a name that holds the separator in double quotes"
	case s.ID == "":
		return s, "has no id", "give each student an id, or remove the row"
	case len(s.ID) > longestName || len(s.Name) > 2*longestName:
		return s, "has an id or a name that is too long", "an id may have 100 bytes, and a name 200"
	case rounded.MatchString(s.ID):
		return s, "has an id that the spreadsheet has rounded", "format the column as text and export it again"
	case len(cells) == 1:
		return s, "has one cell only", "write the id, the separator and the name, or remove the row"
	}
	return s, "", ""
}
