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

	// Cells has a row for each of the Students. Identifiers are its columns of ids, logins and addresses, and Names
	// those of names.
	Cells              *Cells
	Identifiers, Names []int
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
	reader := &roster.Reader{IDColumn: o.IDColumn, NameColumns: o.NameColumns, Headings: roster.NewHeadings(o.Wordings), Key: fileKey}
	students, messages, err := readRoster(name, r, o.Encoding, reader)
	if err != nil {
		return nil, err
	}
	list := &Roster{Cells: cellsOf(reader.Table), Identifiers: reader.Table.Identifiers, Names: reader.Table.Names}
	for _, s := range students {
		list.Students = append(list.Students, Student(s))
	}
	for _, d := range messages {
		if d.Severity == Note {
			list.Notes = append(list.Notes, d)
		} else {
			list.Warnings = append(list.Warnings, d)
		}
	}
	return list, nil
}

// readRoster gives a file to a reader, as a workbook or as text.
func readRoster(name string, r io.Reader, encoding string, reader *roster.Reader) ([]roster.Student, Diagnostics, error) {
	data, err := readAll(r)
	if err != nil {
		return nil, nil, err
	}
	found := &report{File: source.NewFile(name, "")}
	isWorkbook := len(data) <= source.MaxSize && bytes.HasPrefix(data, []byte(zipSignature))
	if !isWorkbook {
		found, err = decode(name, data, encoding)
		if err != nil {
			return nil, nil, err
		}
	}
	found.kind = KindRoster
	reader.Reporter, reader.File = rosterReport{found}, found.File
	var students []roster.Student
	switch {
	case isWorkbook:
		students = reader.Workbook(data)
	case found.errors == 0:
		students = reader.CSV()
	}
	if found.errors > 0 {
		return nil, nil, found.sorted()
	}
	return students, found.sorted(), nil
}

type rosterReport struct{ *report }

func (r rosterReport) Note(pos source.Pos, message string) { r.add(pos, Note, r.kind, message, "") }
