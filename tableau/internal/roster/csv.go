package roster

import (
	"encoding/csv"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

const separators = ",;\t|"

// CSV reads r.File as CSV. It splits each of the first lines at each possible separator, and looks for the header
// among the results. The separator that gives the header is used for the rest of the file.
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

// padding has, for each separator, a pattern for the spaces after a closing quote, as in `"Lee, Ann"  ,7`.
// They are removed, because encoding/csv would take a quote before a space as text.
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

// records splits lines into rows at the separator comma. first is the number that lines[0] has in the file.
// A quote out of place is taken as text.
func records(lines []string, first int, comma rune) []row {
	reader := newCSV(lines, comma)
	reader.LazyQuotes = true
	var rows []row
	for {
		cells, err := reader.Read()
		if err != nil { // with lazy quotes and any number of cells, the only error is io.EOF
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

// checkQuotes gives record a fault if it runs over several lines because a quote was left open. That is assumed if a
// strict parser refuses those lines, or if a cell of a class list has a further line with enough separators for a
// whole row. columns is the number of cells in the header.
func (r *Reader) checkQuotes(record *row, columns int) {
	isWholeRow := func(line string) bool { return strings.Count(line, string(record.comma)) >= max(columns-1, 1) }
	breaks, swallows := 0, false
	for _, cell := range record.cells {
		breaks += strings.Count(cell, "\n")
		swallows = swallows || slices.ContainsFunc(strings.Split(cell, "\n")[1:], isWholeRow)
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

// mayHideARow reports whether a line break within a cell of record could be the end of another student's row. It could
// if the cell is an id or a name, or if a separator follows the break. Other cells, such as the words of a Moodle scale,
// may well have several lines.
func mayHideARow(h header, record row) bool {
	for column, cell := range record.cells {
		_, rest, isBroken := strings.Cut(cell, "\n")
		namesTheStudent := slices.Contains(h.ids, column) || slices.Contains(h.names(), column)
		if isBroken && (namesTheStudent || strings.ContainsRune(rest, record.comma)) {
			return true
		}
	}
	return false
}
