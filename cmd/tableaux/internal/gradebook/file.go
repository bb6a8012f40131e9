package gradebook

import (
	"bytes"
	"encoding/csv"
	"errors"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

// file is a CSV file in which cells can be replaced.
type file struct {
	encoding  encoding.Encoding // UTF-16, or else none: in any other, a separator or a digit is its own byte
	text      string
	separator string
	records   map[int][]span // by the line that each begins on
}

// span is where a cell stands in the text, with its quotes.
type span struct{ from, to int }

func newFile(data []byte) (*file, error) {
	f := &file{encoding: encoding.Nop}
	switch {
	case len(data) < 2:
	case bytes.HasPrefix(data, []byte("\xFF\xFE")) || data[1] == 0:
		f.encoding = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xFE\xFF")) || data[0] == 0:
		f.encoding = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	decoded, err := f.encoding.NewDecoder().Bytes(data)
	f.text = string(decoded)
	again, _ := f.with(0, nil) // nothing on an error
	if err != nil || !bytes.Equal(again, data) {
		return nil, errors.New("the gradebook is damaged, or in an encoding that cannot be written")
	}
	return f, nil
}

// lines returns the text with the same length, and with \n in each line end.
func (f *file) lines() string {
	if strings.Contains(f.text, "\n") {
		return strings.ReplaceAll(f.text, "\r\r\n", " \r\n")
	}
	return strings.ReplaceAll(f.text, "\r", "\n")
}

// withPlainLineEnds returns the text without what only a roster's reader takes for a line end, so that both count alike.
func (f *file) withPlainLineEnds() []byte {
	plain := strings.NewReplacer("\r", " ", "\v", " ", "\f", " ", "\u0085", " ", "\u2028", " ", "\u2029", " ")
	data, _ := f.encoding.NewEncoder().String(plain.Replace(strings.ReplaceAll(f.lines(), "\r\n", "\n"))) // newFile has encoded it
	return []byte(data)
}

// split finds the cells.
func (f *file) split(separator rune) {
	f.separator, f.records = string(separator), map[int][]span{}
	text := strings.TrimPrefix(f.lines(), "\uFEFF")
	skipped := len(f.text) - len(text)
	starts := []int{0, skipped} // of the lines, from 1
	for line := range strings.Lines(text) {
		starts = append(starts, starts[len(starts)-1]+len(line))
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, true, separator != '\t'
	for {
		cells, err := reader.Read()
		if err != nil { // with lazy quotes and any number of cells, only the end is one
			return
		}
		spans := make([]span, len(cells))
		end := len(strings.TrimRight(f.text[:skipped+int(reader.InputOffset())], "\r\n"))
		for i := range slices.Backward(cells) {
			line, column := reader.FieldPos(i)
			spans[i] = span{min(starts[line]+column-1, end), end}
			end = max(strings.LastIndex(f.text[:spans[i].from], f.separator), 0)
		}
		first, _ := reader.FieldPos(0)
		f.records[first] = spans
	}
}

func (f *file) cell(line, column int) string {
	record := f.records[line]
	if column >= len(record) {
		return ""
	}
	return strings.Trim(f.text[record[column].from:record[column].to], `" `)
}

// with returns the file with other numbers in one column, by their lines. A cell keeps its quotes.
func (f *file) with(column int, cells map[int]string) ([]byte, error) {
	var out strings.Builder
	done := 0
	for _, line := range slices.Sorted(maps.Keys(cells)) {
		record, text := f.records[line], cells[line]
		at := record[min(column, len(record)-1)]
		lacking := max(column+1-len(record), 0)
		if lacking > 0 {
			at.from = at.to
		}
		if strings.Contains(text, f.separator) || strings.HasPrefix(f.text[at.from:at.to], `"`) {
			text = `"` + text + `"`
		}
		out.WriteString(f.text[done:at.from] + strings.Repeat(f.separator, lacking) + text)
		done = at.to
	}
	return f.encoding.NewEncoder().Bytes([]byte(out.String() + f.text[done:]))
}
