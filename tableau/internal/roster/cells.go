package roster

import (
	"regexp"

	"github.com/xuri/excelize/v2"
)

// mostLookUps is how often mend may ask for the type of a cell, since each look-up reads the whole worksheet.
// Past this limit, a cell is taken to be text.
const mostLookUps = 2000

var longNumber = regexp.MustCompile(`^\d{16,}$`)

// mend corrects the rows of tab below the header h, using what the workbook knows besides the cells' texts. It gives
// a fault to a row of formulas without stored values, and to a row whose id is a number with more digits than a
// spreadsheet keeps. Then it resolves the merged cells.
func mend(book *excelize.File, tab worksheet, h header) error {
	rows := tab.rows[h.line:]
	lookUps := 0
	isText := func(r row, column int) bool {
		lookUps++
		if lookUps > mostLookUps {
			return true
		}
		cell, _ := excelize.CoordinatesToCellName(column+1, r.line) // both count from 1
		kind, _ := book.GetCellType(tab.name, cell)                 // unset on an error
		return kind != excelize.CellTypeUnset && kind != excelize.CellTypeNumber
	}
	for i := range rows {
		r := &rows[i]
		switch {
		case len(r.cells) > 0 && r.filled() == 0 && !isText(*r, len(r.cells)-1):
			r.fault, r.hint = "has formulas whose values were never stored", "open the workbook in a spreadsheet, and save it again"
		case longNumber.MatchString(r.cell(h.ids[0])) && !isText(*r, h.ids[0]):
			r.fault, r.hint = "has an id of more than 15 digits as a number, which a spreadsheet rounds", "format the column as text, and enter the ids again"
		}
	}
	return unmerge(book, tab, h)
}
