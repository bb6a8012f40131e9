// Package roster reads class lists. Each row under the header gives a student or a message.
//
// Reader.CSV and Reader.Workbook each turn a file into rows, and look near the top for the header: a row whose
// headings name an id and a name (header.go). Reader.students then reads the rows below it in the same way for both.
package roster

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"tableaux/tableau/internal/source"
)

// MaxStudents is the most rows of students that a roster may have.
const MaxStudents = 10_000

// The greatest lengths of an id and of a name, in bytes. An id also names a folder.
const (
	longestID   = 100
	longestName = 200
)

// Student is the id and the name in one row.
type Student struct{ ID, Name string }

// Reporter takes notes as well as errors and warnings.
type Reporter interface {
	source.Reporter
	Note(pos source.Pos, message string)
}

// Reader reads one roster.
type Reader struct {
	Reporter
	File        *source.File
	Headings    Headings
	IDColumn    string                 // the heading of the ids, if the teacher has named it
	NameColumns []string               // the headings of the names, if the teacher has named them
	Key         func(id string) string // two ids with the same key count as a repeated id
	OnlyCells   bool                   // the file is not a class list, so it gives a Table and no students
	Table       Table                  // is filled by CSV and Workbook
}

// row is one record, whatever the format.
type row struct {
	cells   []string
	line    int
	columns []int // where each cell begins on that line; nil if that is not known
	comma   rune  // the separator of a CSV file; 0 in a workbook
	// fault says what is wrong with the way the row is written, and hint how to mend it. Both are "" for a sound row.
	fault, hint string

	// Only the rows of a workbook have these.
	isHidden       bool // by hand or by a filter
	sharesIDWith   int  // the line of an earlier row into whose id this row's id is merged, or 0
	isContinuation bool // it is a further line of that earlier row
}

var textFormula = regexp.MustCompile(`^="(.*)"$`) // how some exports keep leading zeros

func (r row) cell(column int) string {
	if column < 0 || column >= len(r.cells) {
		return ""
	}
	return textFormula.ReplaceAllString(strings.Join(strings.Fields(r.cells[column]), " "), "$1")
}

func (r row) filled() int {
	count := 0
	for _, cell := range r.cells {
		if strings.TrimSpace(cell) != "" {
			count++
		}
	}
	return count
}

func (r row) pos(column int) source.Pos {
	if column >= len(r.columns) {
		return source.Pos{Line: r.line, Column: 1}
	}
	return source.Pos{Line: r.line, Column: r.columns[column]}
}

// students returns the students in the rows below the header h, and reports each row that is passed over or is wrong.
func (r *Reader) students(h header, above, below []row) []Student {
	r.beginTable(h)
	if r.OnlyCells {
		r.takeCells(h, below)
		return nil
	}
	r.passOverAbove(h, above)
	below = slices.DeleteFunc(below, func(candidate row) bool { return r.passOver(h, candidate) })
	id := idColumn(h, below)
	r.announce(h, id)
	prefix := prefixOfIDs(h)

	var students []Student
	seen := map[string]int{}
	for _, current := range below {
		s := Student{strings.TrimPrefix(current.cell(id), prefix), nameIn(h, current)}
		pos := current.pos(id)
		fault, hint := faultOf(h, current, s)
		switch {
		case r.Full():
			return nil
		case fault != "":
			r.Fail(pos, fmt.Sprintf("row %d %s", current.line, fault), hint)
		case seen[r.Key(s.ID)] > 0:
			r.Fail(pos, fmt.Sprintf("row %d repeats the id %q of row %d", current.line, s.ID, seen[r.Key(s.ID)]),
				"each student needs an id that differs in more than letter case and punctuation")
		case len(students) == MaxStudents:
			r.Exceed(pos, "the roster is past the limit of 10,000 copies", "split it")
			return nil
		default:
			students = append(students, s)
			r.Table.Rows = append(r.Table.Rows, current.record())
			seen[r.Key(s.ID)] = current.line
			r.doubt(h, current, s)
		}
	}
	r.doubtIDs(below, id)
	r.noteHidden(below)
	if len(below) == 0 {
		r.Fail(source.Pos{Line: h.line}, "the roster has no students", "add a row for each below the header")
	}
	return students
}

// noteHidden says which of the students' rows are hidden. They get papers all the same, because a filter that was left
// on looks no different from students who have been struck off.
func (r *Reader) noteHidden(rows []row) {
	const mostListed = 10
	hidden := slices.DeleteFunc(slices.Clone(rows), func(current row) bool { return !current.isHidden })
	if len(hidden) == 0 {
		return
	}
	var lines []string
	for _, current := range hidden[:min(len(hidden), mostListed)] {
		lines = append(lines, strconv.Itoa(current.line))
	}
	listed := strings.Join(lines, ", ")
	if len(hidden) > mostListed {
		listed += fmt.Sprintf(" and %d more", len(hidden)-mostListed)
	}
	message := "rows " + listed + " are hidden, but get papers; delete those that should get none"
	if len(hidden) == 1 {
		message = "row " + listed + " is hidden, but gets a paper; delete the row if it should get none"
	}
	r.Note(hidden[0].pos(0), message)
}

// doubtIDs warns if the ids in the column id may be different in the next export, which would change the papers.
func (r *Reader) doubtIDs(rows []row, id int) {
	at := slices.IndexFunc(rows, func(current row) bool { return formattedNumber.MatchString(current.cell(id)) })
	if at >= 0 {
		r.Warn(rows[at].pos(id), fmt.Sprintf("the id %q is taken as it stands, but may be a number that a spreadsheet has formatted", rows[at].cell(id)),
			"if so, format the column as text and export it again: each spelling gives another paper")
	}
	if len(rows) > 0 && (r.Headings.has(participantList, rows[0].cell(id)) || looksLikeWorksheet(rows, id)) {
		r.Warn(rows[0].pos(id), fmt.Sprintf("the id %q is that of a Moodle grading worksheet, and may change with each assignment", rows[0].cell(id)),
			"use this same file to mark the papers, or take the addresses with --id-column")
	}
}

var (
	wordAndNumber = regexp.MustCompile(`^\pL[^\d@]+[1-9]\d*$`)
	decimal       = regexp.MustCompile(`^\d+[.,]\d+$`)
)

// looksLikeWorksheet reports whether the ids in the column id are those of a Moodle grading worksheet in any language:
// each row begins with the same word and a number, and has the same maximum in some column, right after its grade.
func looksLikeWorksheet(rows []row, id int) bool {
	hasOtherID := func(r row) bool {
		return !wordAndNumber.MatchString(r.cell(0)) || fold(r.cell(0)) != fold(rows[0].cell(0))
	}
	if id != 0 || slices.ContainsFunc(rows, hasOtherID) {
		return false
	}
	for column := range rows[0].cells {
		maximum := rows[0].cell(column)
		doesNotFit := func(r row) bool {
			return r.cell(column) != maximum || strings.ContainsFunc(r.cell(column-1), unicode.IsLetter)
		}
		if decimal.MatchString(maximum) && !slices.ContainsFunc(rows, doesNotFit) {
			return true
		}
	}
	return false
}

// idColumn returns the best column for ids that is not empty.
func idColumn(h header, rows []row) int {
	for _, column := range h.ids {
		isUsed := slices.ContainsFunc(rows, func(r row) bool { return strings.TrimPrefix(r.cell(column), prefixOfIDs(h)) != "" })
		if isUsed {
			return column
		}
	}
	return h.ids[0]
}

// prefixOfIDs returns the # that Brightspace puts before its ids. Under any other heading it is part of the id.
func prefixOfIDs(h header) string {
	heading := h.folded[h.ids[0]]
	if heading == "orgdefinedid" || heading == "username" && slices.Contains(h.folded, "endoflineindicator") {
		return "#"
	}
	return ""
}

// nameIn returns the name in row r. It joins the cells of the name, and leaves out a part that the column h.whole has
// already: Name "Ann Lee" with Surname "Lee" gives "Ann Lee". If the header also has both halves, h.whole is taken
// alone when it has several words and contains the family name. Otherwise the halves are taken, unless they are empty.
func nameIn(h header, r row) string {
	whole := ""
	if len(h.whole) > 0 {
		whole = " " + strings.ReplaceAll(r.cell(h.whole[0]), ",", " ") + " "
	}
	columns := h.names()
	switch {
	case h.hasBothHalves && strings.Contains(strings.ToLower(whole), strings.ToLower(r.cell(h.family[0]))) && len(strings.Fields(whole)) > 1:
		columns = h.whole
	case h.hasBothHalves && r.cell(h.given[0])+r.cell(h.family[0]) != "":
		columns, whole = slices.Concat(h.given, h.family), ""
	}
	var parts []string
	for _, column := range columns {
		part := r.cell(column)
		if spreadsheetError.MatchString(part) {
			continue
		}
		isWithin := strings.Contains(whole, " "+part+" ") && whole != " "+part+" "
		if slices.Contains(h.whole, column) || !isWithin {
			parts = append(parts, part)
		}
	}
	return strings.Join(strings.Fields(strings.Join(parts, " ")), " ")
}

// passOverAbove reports the rows above the header. Sorting a spreadsheet can move students there.
func (r *Reader) passOverAbove(h header, above []row) {
	for _, title := range above {
		switch {
		case title.filled() == 0 || strings.HasPrefix(title.cell(0), "sep="):
		case title.filled() > 1 && title.cell(h.ids[0]) != "":
			r.Warn(title.pos(0), fmt.Sprintf("row %d stands above the header, so it gets no paper", title.line), "if it is a student, move the header to the top")
		default:
			r.Note(title.pos(0), fmt.Sprintf("row %d stands above the header, and is passed over", title.line))
		}
	}
}

// passOver reports whether candidate is a row without a student. Unless the row is empty, a note says why.
func (r *Reader) passOver(h header, candidate row) bool {
	isCanvas := slices.Contains(h.folded, "sisuserid") || slices.Contains(h.folded, "sisloginid")
	name := nameIn(h, candidate)
	var why string
	switch {
	case candidate.fault != "":
		return false
	case candidate.filled() == 0:
		return true
	case candidate.isContinuation:
		why = fmt.Sprintf("it is merged with row %d", candidate.sharesIDWith)
	case slices.Equal(candidate.cells, h.cells):
		why = "it repeats the header"
	case r.Headings.has(staffList, candidate.cell(h.role)):
		why = fmt.Sprintf("%s has the role %s", name, candidate.cell(h.role))
	case isCanvas && r.Headings.has(notStudentList, name):
		why = fmt.Sprintf("%q is no student", name)
	case r.Headings.has(aboutList, candidate.cell(0)) && candidate.cell(h.ids[0]) == "":
		why = fmt.Sprintf("%q is no student", candidate.cell(0))
	case isCanvas && name == "" && candidate.cell(h.ids[0]) == "":
		why = "it has neither an id nor a name"
	default:
		return false
	}
	r.Note(candidate.pos(0), fmt.Sprintf("row %d is passed over: %s", candidate.line, why))
	return true
}

var formattedNumber = regexp.MustCompile(`^(\d+[.,]0+|\d{1,3}([., ]\d{3})+)$`)

// spreadsheetError matches #N/A, #REF! and their like, in any language.
var spreadsheetError = regexp.MustCompile(`^#(?:N/[ADV]|NV|¡?¿?[\p{Lu}/0]+[!?])$`)

var rounded = regexp.MustCompile(`^\d([.,]\d+)?[eE]\+\d+$`)

// faultOf says why the student s, read from row r, cannot get a paper. It returns "" if nothing is wrong.
func faultOf(h header, r row, s Student) (fault, hint string) {
	switch {
	case r.fault != "":
		return r.fault, r.hint
	case len(r.cells) > len(h.cells) && r.comma != 0 && strings.TrimSpace(strings.Join(r.cells[len(h.cells):], "")) != "":
		return "has more cells than the header", "put a name that holds the separator in double quotes"
	case spreadsheetError.MatchString(s.ID):
		return "has the spreadsheet's error " + s.ID + " for its id", "mend the formula of that cell"
	case s.ID == "":
		return "has no id", "give each student an id, take another column with --id-column, or remove the row"
	case len(s.ID) > longestID || len(s.Name) > longestName:
		return "has an id or a name that is too long", "an id may have 100 bytes, and a name 200"
	case rounded.MatchString(s.ID):
		return "has an id that the spreadsheet has rounded", "format the column as text and export it again"
	case len(r.cells) == 1 && len(h.cells) > 1 && r.comma != 0:
		return "has one cell only", "write the id, the separator and the name, or remove the row"
	}
	return "", ""
}

// doubt warns of a row that gets a copy, but may have been misread.
func (r *Reader) doubt(h header, current row, s Student) {
	names := h.names()
	if len(names) == 0 {
		return
	}
	pos := current.pos(names[0])
	shifted := len(current.cells) > len(h.cells) && current.cell(slices.Max(names)+1) != "" || len(current.cells) < len(h.cells)
	switch {
	case slices.ContainsFunc(names, func(column int) bool { return spreadsheetError.MatchString(current.cell(column)) }):
		r.Warn(pos, fmt.Sprintf("row %d has a spreadsheet's error in its name, which is left out", current.line), "mend the formula of that cell")
	case s.Name == "":
		r.Warn(pos, fmt.Sprintf("row %d has no name, but gets a paper", current.line), "remove the row if it is no student")
	case current.comma == 0:
	case mayHideARow(h, current):
		r.Warn(pos, fmt.Sprintf("row %d has a quote that runs over several lines, which are read as the one student %q", current.line, s.ID),
			"if they are several students, close the quote")
	case shifted:
		r.Warn(pos, fmt.Sprintf("row %d has %d cells and the header %d, so check the id %q and the name %q", current.line, len(current.cells), len(h.cells), s.ID, s.Name),
			"put a name that holds the separator in double quotes")
	}
}
