package job

import (
	"cmp"
	"encoding/csv"
	"io"
	"math"
	"regexp"
	"strconv"
)

// Decimal writes points to three places.
func Decimal(points float64) string {
	return strconv.FormatFloat(math.Round(points*1000)/1000, 'f', -1, 64)
}

// formulaSign matches what makes a spreadsheet take the rest of a cell for a formula.
const formulaSign = `([\s"]*[=+\-@＝＋－＠])`

// A formula may begin a cell, or follow a semicolon in a spreadsheet that splits cells there.
var (
	formulaStart = regexp.MustCompile(`(^|;)` + formulaSign)
	guardedStart = regexp.MustCompile(`(^|;)'` + formulaSign)
)

// Unguarded returns a cell without the apostrophes that WriteCSV puts before a formula.
func Unguarded(cell string) string { return guardedStart.ReplaceAllString(cell, "$1$2") }

// WriteCSV writes cells that a spreadsheet takes as text. The byte-order mark makes Excel read UTF-8.
func WriteCSV(w io.Writer, rows [][]string) error {
	_, err := io.WriteString(w, "\uFEFF")
	out := csv.NewWriter(w)
	out.UseCRLF = true
	for _, row := range rows {
		var cells []string
		for _, cell := range row {
			cells = append(cells, formulaStart.ReplaceAllString(cell, "$1'$2"))
		}
		if err == nil {
			err = out.Write(cells)
		}
	}
	out.Flush()
	return cmp.Or(err, out.Error())
}
