package roster

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// mergedBook returns a workbook with the lines of text as its rows, and with the areas, such as "C2:C3", merged.
func mergedBook(t *testing.T, text string, areas ...string) []byte {
	t.Helper()
	book := newBook(t)
	for i, line := range strings.Split(text, "\n") {
		cells := strings.Split(line, ",")
		must(t, book.SetSheetRow(firstSheet, fmt.Sprint("A", i+1), &cells))
	}
	for _, merged := range areas {
		from, to, _ := strings.Cut(merged, ":")
		must(t, book.MergeCell(firstSheet, from, to))
	}
	return bytesOf(t, book)
}

func TestMergedCells(t *testing.T) {
	for _, c := range []struct {
		name, rows, areas string
		want              []string
	}{
		{"a role over two rows", "id,name,role\n1,Ann,TA\n2,Bo\n3,Cy,Student\n4,Di", "C2:C3 C4:C5", []string{
			"note 2:1: row 2 is passed over: Ann has the role TA", "note 3:1: row 3 is passed over: Bo has the role TA",
			"student 3: Cy", "student 4: Di",
		}},
		{"a role over two rows and two columns", "id,name,group,role\n1,Ann,TA\n2,Bo\n3,Cy,A", "C2:D3",
			[]string{"student 3: Cy"}},
		{"a role that reaches over empty rows", "id,name,role\n1,Ann,Student\n\n2,Bo", "C2:C900",
			[]string{"student 1: Ann", "student 2: Bo"}},
		{"a family name over two rows", "id,first name,surname\n1,Ann,Lee\n2,Bo", "C2:C3",
			[]string{"student 1: Ann Lee", "student 2: Bo Lee"}},
		{"a family name under a merged heading", "id,name,,group\n1,Ann,Lee\n2,Bo", "B1:C1 C2:C3",
			[]string{"student 1: Ann Lee", "student 2: Bo Lee"}},
		{"a name over both its columns", "id,first name,surname\n1,Plato", "B2:C2", []string{"student 1: Plato"}},
		{"a student over two rows", "id,name,group\n1,Ann,A\n,,B\n2,Bo", "A2:A3 B2:B3",
			[]string{"student 1: Ann", "note 3:1: row 3 is passed over: it is merged with row 2", "student 2: Bo"}},
		{"one id for two students", "id,name\n1,Ann\n,Bo", "A2:A3", []string{`error 3:1: row 3 repeats the id "1"`}},
		{"a header of two rows", "id,name\n,first,last\n1,Ann,Lee", "A1:A2 B1:C1",
			[]string{"note 2:1: row 2 is passed over: it is merged with row 1", "student 1: Ann Lee"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			readWorkbook(mergedBook(t, c.rows, strings.Fields(c.areas)...)).expect(t, c.want...)
		})
	}
}

// readCells reads a workbook as a table that is no class list, and returns each row with commas between its cells.
func readCells(t *testing.T, data []byte) []string {
	t.Helper()
	result := &reading{}
	reader := result.reader("")
	reader.OnlyCells, reader.IDColumn, reader.NameColumns = true, "id", []string{"id", "exercise", "points"}
	reader.Workbook(data)
	result.expect(t)
	var rows []string
	for _, record := range reader.Table.Rows {
		rows = append(rows, strings.Join(record.Cells, ","))
	}
	return rows
}

func TestAMergedCellOfAnyTableHoldsForEachOfItsRows(t *testing.T) {
	got := readCells(t, mergedBook(t, "id,exercise,points\nann,1,2\n,2,3\nbo,2", "A2:A3", "C3:C4"))
	if want := []string{"ann,1,2", "ann,2,3", "bo,2,3"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
