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

// formulaStart matches where a spreadsheet would begin a formula, also one that splits cells at semicolons.
var formulaStart = regexp.MustCompile(`(^|;)([\s"]*[=+\-@＝＋－＠])`)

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
