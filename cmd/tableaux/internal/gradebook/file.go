package gradebook

import (
	"bytes"
	"errors"
	"maps"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

// file is a CSV file in which cells can be replaced while every other byte stays.
//
// Reading the rows and writing them again would change quotes, spaces and line ends. So findCells only records where
// each cell begins and ends in the text, and withCells copies the text around the cells that it replaces. In the row
//
//	"Ruiz, Ana",,"10,00"
//
// the cells are the bytes 0 to 11, 12 to 12, and 13 to 20. Putting 7,5 into the second cell gives
//
//	"Ruiz, Ana","7,5","10,00"
//
// The new cell has quotes because it holds the separator.
type file struct {
	// encoding is UTF-16 or encoding.Nop. UTF-8 and the code pages need no decoding, because they write separators,
	// quotes and digits as ASCII does.
	encoding  encoding.Encoding
	text      string
	separator string
	rows      map[int][]span // the cells of each row, by the number of the line on which the row begins
}

// span is where a cell stands in the text, with its quotes: text[from:to].
type span struct{ from, to int }

// newFile decodes data. It fails if encoding the text again would not give the same bytes.
func newFile(data []byte) (*file, error) {
	f := &file{encoding: encodingOf(data)}
	decoded, err := f.encoding.NewDecoder().Bytes(data)
	f.text = string(decoded)
	encodedAgain, _ := f.encode(f.text) // an error gives nil, which differs from data
	if err != nil || !bytes.Equal(encodedAgain, data) {
		return nil, errors.New("the gradebook is damaged, or in an encoding that cannot be written")
	}
	return f, nil
}

// encodingOf recognises UTF-16 by its byte-order mark, or by the zero byte of its first character. The mark stays
// part of the text, so that it is written back only if it was there.
func encodingOf(data []byte) encoding.Encoding {
	switch {
	case len(data) < 2:
	case bytes.HasPrefix(data, []byte("\xFF\xFE")) || data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xFE\xFF")) || data[0] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return encoding.Nop
}

func (f *file) encode(text string) ([]byte, error) {
	return f.encoding.NewEncoder().Bytes([]byte(text))
}

// lineEnd returns the character that ends the lines of the text. Any number of \r may stand before a \n, as they do in
// a file whose line ends were converted twice.
func (f *file) lineEnd() string {
	if strings.Contains(f.text, "\n") {
		return "\n"
	}
	return "\r"
}

// otherLineEnds blanks the characters that end a line for the roster's reader, but not for findCells.
var otherLineEnds = strings.NewReplacer("\r", " ", "\v", " ", "\f", " ", "\u0085", " ", "\u2028", " ", "\u2029", " ")

// forRosterReader returns the file with \n as its only line end. The roster's reader then gives each row the same
// line number as findCells does.
func (f *file) forRosterReader() []byte {
	lines := strings.Split(f.text, f.lineEnd())
	for i, line := range lines {
		lines[i] = otherLineEnds.Replace(strings.TrimRight(line, "\r"))
	}
	data, _ := f.encode(strings.Join(lines, "\n")) // newFile has checked that the text can be encoded
	return data
}

const byteOrderMark = "\uFEFF"

// firstCell returns the first cell of the file, before its separator is known.
func (f *file) firstCell() string {
	end := max(strings.IndexAny(f.text, ",;\t"), 0)
	return strings.Trim(f.text[:end], `" `+byteOrderMark)
}

// cellPattern matches one cell at the start of a text. Its first group is the cell without the spaces around it, and
// its second group is the separator or the line end that follows. As in the roster's reader, a quoted cell ends at
// the first quote that is not doubled and is followed by one of those two.
func cellPattern(separator, lineEnd string) *regexp.Regexp {
	separator = regexp.QuoteMeta(separator)
	quoted := `"(?:[^"]|""|"[^"])*?"`
	plain := `[^` + separator + lineEnd + `]*?`
	return regexp.MustCompile(`^ *(` + quoted + `|` + plain + `)[ \r]*?(` + separator + `|\r*` + lineEnd + `|$)`)
}

// findCells records where each cell stands, from the header on. A title above the header need not be CSV.
func (f *file) findCells(separator rune, headerLine int) {
	f.separator, f.rows = string(separator), map[int][]span{}
	lineEnd := f.lineEnd()
	at := len(f.text) - len(strings.TrimPrefix(f.text, byteOrderMark))
	for range headerLine - 1 {
		at += strings.Index(f.text[at:], lineEnd) + 1
	}
	pattern := cellPattern(f.separator, lineEnd)
	line, rowStart := headerLine, at
	for {
		match := pattern.FindStringSubmatchIndex(f.text[at:]) // any text begins with a plain cell
		f.rows[line] = append(f.rows[line], span{at + match[2], at + match[3]})
		follower := f.text[at+match[4] : at+match[5]]
		at += match[1]
		switch follower {
		case "":
			return
		case f.separator:
		default:
			line += strings.Count(f.text[rowStart:at], lineEnd)
			rowStart = at
		}
	}
}

// cell returns a cell of the row that begins on line, without its quotes. It returns "" if there is no such cell.
func (f *file) cell(line, column int) string {
	row := f.rows[line]
	if column >= len(row) {
		return ""
	}
	return strings.Trim(f.text[row[column].from:row[column].to], `" `)
}

// withCells returns the file with new numbers in column. The keys of numbers are the lines on which the rows begin.
// A cell that had quotes keeps them, and a row that ends before column gets the separators that it lacks.
func (f *file) withCells(column int, numbers map[int]string) ([]byte, error) {
	var out strings.Builder
	copied := 0 // how much of f.text has been copied or replaced
	for _, line := range slices.Sorted(maps.Keys(numbers)) {
		row, text := f.rows[line], numbers[line]
		old := row[min(column, len(row)-1)]
		missingCells := max(column+1-len(row), 0)
		if missingCells > 0 {
			old.from = old.to // the new cell follows the row's last, and replaces nothing
		}
		hadQuotes := strings.HasPrefix(f.text[old.from:old.to], `"`)
		if hadQuotes || strings.Contains(text, f.separator) {
			text = `"` + text + `"`
		}
		out.WriteString(f.text[copied:old.from] + strings.Repeat(f.separator, missingCells) + text)
		copied = old.to
	}
	return f.encode(out.String() + f.text[copied:])
}
