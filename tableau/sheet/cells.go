package sheet

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"tableaux/tableau/internal/roster"
)

// Cells is a CSV or .xlsx file as a table, from its header on.
type Cells struct {
	Header    Row
	Rows      []Row
	Separator rune // 0 for a workbook
}

// Row is one record, with the line or the row of the file that it begins on.
type Row struct {
	Line  int
	Cells []string
}

// Cell returns the words of a cell with single spaces between them, or "" if the row has no such cell.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return strings.Join(strings.Fields(r.Cells[column]), " ")
}

// Column returns the first column with a heading, in any letter case, or -1.
func (c *Cells) Column(heading string) int {
	return slices.IndexFunc(c.Header.Cells, func(cell string) bool { return strings.EqualFold(strings.TrimSpace(cell), heading) })
}

func cellsOf(t roster.Table) *Cells {
	c := &Cells{Header: Row(t.Header), Separator: t.Separator}
	for _, row := range t.Rows {
		c.Rows = append(c.Rows, Row(row))
	}
	return c
}

// LoadCells reads any table that has some headings, in the formats and encodings of a roster.
// Faults of the file come as one Diagnostics.
func LoadCells(name string, r io.Reader, encoding string, headings ...string) (*Cells, error) {
	if len(headings) == 0 {
		return nil, fmt.Errorf("%s: no heading is asked for", name)
	}
	reader := &roster.Reader{IDColumn: headings[0], NameColumns: headings, OnlyCells: true}
	_, _, err := readRoster(name, r, encoding, reader)
	if err != nil {
		return nil, err
	}
	return cellsOf(reader.Table), nil
}
