package roster

import (
	"encoding/csv"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

const separators = ",;\t|"

// CSV reads the file as text with separators.
func (r *Reader) CSV() []Student {
	var candidates []row
	for i, line := range r.File.Lines[:min(len(r.File.Lines), mostLinesAbove)] {
		for _, comma := range separators {
			candidates = append(candidates, records([]string{line}, i+1, comma)...)
		}
	}
	h, found := r.findHeader(candidates)
	if !found {
		r.refuse(candidates)
		return nil
	}
	above := slices.DeleteFunc(candidates, func(c row) bool { return c.line >= h.line || c.comma != h.comma })
	below := records(r.File.Lines[h.line:], h.line+1, h.comma)
	for i := range below {
		r.checkQuotes(&below[i], len(h.cells))
	}
	return r.students(h, above, below)
}

// padding matches the spaces after a closing quote. With them, the parser would take the quote as text.
var padding = map[rune]*regexp.Regexp{}

func init() {
	for _, comma := range separators {
		padding[comma] = regexp.MustCompile(`([^"]"(?:"")*) +(` + regexp.QuoteMeta(string(comma)) + `|$)`)
	}
}

func newCSV(lines []string, comma rune) *csv.Reader {
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(padding[comma].ReplaceAllString(line, "$1$2") + "\n")
	}
	reader := csv.NewReader(strings.NewReader(text.String()))
	reader.Comma = comma
	reader.FieldsPerRecord = -1
	reader.TrimLeadingSpace = comma != '\t'
	return reader
}

// records reads lines, of which the first has the given number. A quote out of place is taken as text.
func records(lines []string, first int, comma rune) []row {
	reader := newCSV(lines, comma)
	reader.LazyQuotes = true
	var rows []row
	for {
		cells, err := reader.Read()
		if err != nil { // with lazy quotes and any number of cells, only the end is one
			return rows
		}
		line, _ := reader.FieldPos(0)
		r := row{cells: cells, line: first + line - 1, comma: comma}
		for i := range cells {
			at, column := reader.FieldPos(i)
			if at == line && i < mostColumns {
				text := lines[line-1]
				r.columns = append(r.columns, 1+utf8.RuneCountInString(text[:min(column-1, len(text))]))
			}
		}
		rows = append(rows, r)
	}
}

// checkQuotes records a fault for a row that runs over several lines because a quote was left open.
func (r *Reader) checkQuotes(record *row, columns int) {
	breaks, swallows := 0, false
	for _, cell := range record.cells {
		breaks += strings.Count(cell, "\n")
		_, rest, broken := strings.Cut(cell, "\n")
		swallows = swallows || broken && strings.Count(rest, string(record.comma)) >= max(columns-1, 1)
	}
	if breaks == 0 {
		return
	}
	lines := r.File.Lines[record.line-1 : min(record.line+breaks, len(r.File.Lines))]
	_, err := newCSV(lines, record.comma).Read()
	if swallows && !r.OnlyCells || err != nil {
		record.fault, record.hint = "has a quote that runs on into the next row", "close the quote"
	}
}
