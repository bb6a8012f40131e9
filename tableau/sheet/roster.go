package sheet

import (
	"bytes"
	"io"

	"tableaux/tableau/internal/roster"
	"tableaux/tableau/internal/source"
)

// MaxCopies is the most students that one build serves.
const MaxCopies = roster.MaxStudents

// Student is one row of a roster.
type Student struct{ ID, Name string }

// FileName returns the id as it names the student's folder.
func (s Student) FileName() string { return fileName(s.ID) }

// Roster is a class list.
type Roster struct {
	Students []Student
	Warnings Diagnostics
	Notes    Diagnostics // which columns were taken, and which rows were passed over
}

// RosterOptions say how to read a roster. The zero value finds all out from the file.
type RosterOptions struct {
	IDColumn    string   // a heading
	NameColumns []string // headings, in the order of reading
	Encoding    string   // the code page of a file that is not Unicode, such as windows-1250
	// Wordings are language files whose roster-… lines name further headings.
	Wordings []map[string]string
}

// LoadRoster reads a class list as a course platform or a spreadsheet exports it, as CSV or .xlsx.
// Faults of the file come as one Diagnostics.
func LoadRoster(name string, r io.Reader) (*Roster, error) { return RosterOptions{}.Load(name, r) }

// Load is LoadRoster with options.
func (o RosterOptions) Load(name string, r io.Reader) (*Roster, error) {
	data, err := readAll(r)
	if err != nil {
		return nil, err
	}
	found := &report{File: source.NewFile(name, "")}
	isWorkbook := len(data) <= source.MaxSize && bytes.HasPrefix(data, []byte(zipSignature))
	if !isWorkbook {
		found, err = decode(name, data, o.Encoding)
		if err != nil {
			return nil, err
		}
	}
	found.kind = KindRoster
	reader := roster.Reader{Reporter: rosterReport{found}, File: found.File, IDColumn: o.IDColumn, NameColumns: o.NameColumns,
		Headings: roster.NewHeadings(o.Wordings), Key: fileKey}
	var students []roster.Student
	switch {
	case isWorkbook:
		students = reader.Workbook(data)
	case found.errors == 0:
		students = reader.CSV()
	}
	if found.errors > 0 {
		return nil, found.sorted()
	}
	list := &Roster{}
	for _, s := range students {
		list.Students = append(list.Students, Student(s))
	}
	for _, d := range found.sorted() {
		if d.Severity == Note {
			list.Notes = append(list.Notes, d)
		} else {
			list.Warnings = append(list.Warnings, d)
		}
	}
	return list, nil
}

type rosterReport struct{ *report }

func (r rosterReport) Note(pos source.Pos, message string) { r.add(pos, Note, r.kind, message, "") }
