package gradebook

import (
	"regexp"
	"slices"
	"strings"

	"tableaux/cmd/tableaux/internal/platform"
	"tableaux/tableau/sheet"
)

// Moodle translates every heading of its grading worksheet, so the worksheet is recognised by its shape:
//
//	Tunniste,Koko nimi,Tila,Arvosana,Maksimi
//	Opiskelija11,Ana Ruiz,Palautettu,,"10,00"
//	Opiskelija12,Ben Ode,Palautettu,,"10,00"
//
// Each row begins with the same word and a number. The grade stands before the maximum, which is the same in all rows.
// If the assignment is graded on a scale, the place of the maximum has the scale's words, one to a line.

var participantCell = regexp.MustCompile(`^(\pL[^\d@]+?) ?([1-9]\d*)$`)

// Participant splits the first cell of a worksheet's row into Moodle's word for "participant" and the student's number.
// Both are "" if the cell has another form.
func Participant(row sheet.Row) (word, id string) {
	match := participantCell.FindStringSubmatch(row.Cell(0))
	if match == nil {
		return "", ""
	}
	return match[1], match[2]
}

// IsWorksheet reports whether list is Moodle's grading worksheet. Ids such as "stud11" look like Moodle's too, so unless
// the word is known to mean "participant", the list must also have a scale, or a maximum with decimals.
func IsWorksheet(list *sheet.Cells) bool {
	firstWord, _ := Participant(list.Rows[0])
	if platform.MeansParticipant(firstWord) {
		return true
	}
	hasOtherWord := func(row sheet.Row) bool {
		word, _ := Participant(row)
		return word != firstWord
	}
	if firstWord == "" || slices.ContainsFunc(list.Rows, hasOtherWord) {
		return false
	}
	column, hasScale := worksheetGrades(list)
	return hasScale || column >= 0 && strings.ContainsAny(list.Rows[0].Cell(column+1), ".,")
}

var scaleHeading = regexp.MustCompile(`(?i)^(?:scale|skala|escala|scala|barème|échelle)$`)

// worksheetGrades returns the column of a worksheet's grades, or -1, and whether they are words of a scale.
func worksheetGrades(list *sheet.Cells) (column int, hasScale bool) {
	const firstPossible = 2 // for the maximum or the scale, which follow at least the id and the grade
	column = -1
	for next := firstPossible; next < len(list.Header.Cells); next++ {
		switch {
		case scaleHeading.MatchString(list.Header.Cell(next)):
			return next - 1, true
		case looksLikeMaximum(list.Rows, next):
			// If all students have the same grade, the grades look like a maximum too. So the last match counts.
			column = next - 1
		case column < 0 && looksLikeScale(list.Rows, next):
			return next - 1, true
		}
	}
	return column, false
}

// looksLikeMaximum reports whether column has the same number in every row, and the column before it has only
// numbers, blanks and dashes.
func looksLikeMaximum(rows []sheet.Row, column int) bool {
	return number.MatchString(rows[0].Cell(column)) && followsGrades(rows, column, number.MatchString)
}

// looksLikeScale reports whether column has the same several lines in every row, and the column before it has only
// words of those lines, blanks and dashes.
func looksLikeScale(rows []sheet.Row, column int) bool {
	hasSeveralLines := column < len(rows[0].Cells) && strings.Contains(rows[0].Cells[column], "\n")
	isOfScale := func(grade string) bool { return strings.Contains(rows[0].Cell(column), grade) }
	return hasSeveralLines && followsGrades(rows, column, isOfScale)
}

// followsGrades reports whether column is the same in every row, and each cell before it is a grade, a blank or a dash.
func followsGrades(rows []sheet.Row, column int, isGrade func(string) bool) bool {
	return !slices.ContainsFunc(rows, func(row sheet.Row) bool {
		grade := strings.Trim(row.Cell(column-1), "-")
		return row.Cell(column) != rows[0].Cell(column) || grade != "" && !isGrade(grade)
	})
}
