package roster

import (
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// area is a merged cell. Its lines count from 1 and its columns from 0, and both ends belong to it.
type area struct{ top, bottom, left, right int }

func (a area) hasColumn(column int) bool { return a.left <= column && column <= a.right }

// unmerge makes the rows of tab below the header h say what a reader of the worksheet sees. A workbook stores the text
// of a merged cell only in its top left corner, so the other rows and columns would seem to be empty:
//
//	  id   name         role          id   name      role
//	| 1  | Ann | Lee  | TA   |        1    Ann Lee   TA
//	| 2  | Bo  | Ray  |      |        2    Bo Ray    TA
//
// Here the heading "name" is merged over two columns, and the role over two rows.
func unmerge(book *excelize.File, tab worksheet, h header) error {
	merged, err := book.GetMergeCells(tab.name, true)
	var areas []area
	for _, cell := range merged {
		left, top, _ := excelize.CellNameToCoordinates(cell.GetStartAxis()) // negative on an error
		right, bottom, _ := excelize.CellNameToCoordinates(cell.GetEndAxis())
		if top >= h.line && top <= min(bottom, len(tab.rows)) {
			areas = append(areas, area{top, min(bottom, len(tab.rows)), left - 1, right - 1})
		}
	}
	for _, a := range areas {
		a.spread(h, tab.rows)
	}
	for _, a := range areas { // only after spreading, since a part of a name may be merged too
		a.joinNames(h, tab.rows[h.line:])
	}
	markContinuations(h, tab.rows)
	return err
}

// spread copies the text of a into each of its rows: into its first column, and into the column of roles if it covers
// that. An empty row stays empty, and a cell with a text of its own keeps it. rows are all rows of the worksheet.
func (a area) spread(h header, rows []row) {
	first := rows[a.top-1]
	if a.left >= min(len(first.cells), len(h.cells)) {
		return
	}
	for line := max(a.top, h.line+1); line <= a.bottom; line++ {
		r := &rows[line-1]
		if line > a.top && a.hasColumn(h.ids[0]) && r.cell(h.ids[0]) == "" {
			r.sharesIDWith = a.top
		}
		if a.top == h.line || r.filled() == 0 {
			continue
		}
		r.fillIfEmpty(a.left, first.cells[a.left])
		if a.hasColumn(h.role) {
			r.fillIfEmpty(h.role, first.cells[a.left])
		}
	}
}

func (r *row) fillIfEmpty(column int, text string) {
	if r.cell(column) == "" {
		r.cells = append(r.cells, make([]string, max(column+1-len(r.cells), 0))...)
		r.cells[column] = text
	}
}

// joinNames does nothing unless a is a merged heading over names. It then joins each row's cells under that heading
// into the first of those cells.
func (a area) joinNames(h header, rows []row) {
	if a.top != h.line || a.right <= a.left || !slices.Contains(h.names(), a.left) {
		return
	}
	for _, r := range rows {
		if a.left < len(r.cells) {
			r.cells[a.left] = strings.Join(r.cells[a.left:min(a.right+1, len(r.cells))], " ")
		}
	}
}

// markContinuations finds the rows that only continue an earlier row: they share its merged id, and are part of the
// header or have no other name. A row that shares an id under another name stays, and is refused for that id.
func markContinuations(h header, rows []row) {
	for i, r := range rows {
		if r.sharesIDWith == 0 {
			continue
		}
		name := nameIn(h, r)
		rows[i].isContinuation = r.sharesIDWith == h.line || name == "" || name == nameIn(h, rows[r.sharesIDWith-1])
	}
}
