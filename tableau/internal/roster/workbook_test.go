package roster

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"tableaux/tableau/internal/source"
)

const firstSheet = "Sheet1"

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

// newBook returns a workbook with the given rows, from the cell A1 on.
func newBook(t *testing.T, rows ...[]any) *excelize.File {
	t.Helper()
	book := excelize.NewFile()
	for i, row := range rows {
		must(t, book.SetSheetRow(firstSheet, fmt.Sprint("A", i+1), &row))
	}
	return book
}

func bytesOf(t *testing.T, book *excelize.File) []byte {
	t.Helper()
	data, err := book.WriteToBuffer()
	must(t, err)
	return data.Bytes()
}

func zipOf(t *testing.T, files map[string]string) []byte {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, text := range files {
		w, err := archive.Create(name)
		must(t, err)
		_, err = w.Write([]byte(text))
		must(t, err)
	}
	must(t, archive.Close())
	return data.Bytes()
}

func readWorkbook(data []byte) *reading {
	r := &reading{}
	r.students = r.reader("").Workbook(data)
	return r
}

func TestANumberIsReadAsItsFormatShowsIt(t *testing.T) {
	header := []any{"Student ID", "Name", "Group"}
	book := newBook(t, nil, header, []any{7, "One, A"}, nil, []any{123456789012, "Two", "x"})
	threeDigits := "000"
	style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &threeDigits})
	must(t, err, book.SetCellStyle(firstSheet, "A3", "A3", style))
	readWorkbook(bytesOf(t, book)).expect(t, "student 007: One, A", "student 123456789012: Two")
}

func TestAwkwardWorkbooks(t *testing.T) {
	for _, c := range []struct {
		name   string
		change func(*excelize.File) error // changes a workbook in which Ann has the id 1
		want   []string
	}{
		{"the first worksheet is hidden", func(b *excelize.File) error {
			index, err := b.NewSheet("New")
			b.SetActiveSheet(index)
			return errors.Join(err, b.SetSheetRow("New", "A1", &[]any{"id", "name"}),
				b.SetSheetRow("New", "A2", &[]any{2, "Bo"}), b.SetSheetVisible(firstSheet, false))
		}, []string{"student 2: Bo", `warning 0:0: the students are those of the worksheet "New"`}},

		{"another worksheet is too large", func(b *excelize.File) error {
			_, err := b.NewSheet("Log")
			return errors.Join(err, b.SetCellStr("Log", "A100500", "x"))
		}, []string{"student 1: Ann", `warning 0:0: the students are those of the worksheet "Sheet1"`}},

		{"the heading of the names is merged", func(b *excelize.File) error {
			return errors.Join(b.SetCellStr(firstSheet, "C2", "Lee"), b.MergeCell(firstSheet, "B1", "C1"))
		}, []string{"student 1: Ann Lee"}},

		{"an id of 16 digits is a number", func(b *excelize.File) error {
			integer, err := b.NewStyle(&excelize.Style{NumFmt: 1})
			return errors.Join(err, b.SetCellValue(firstSheet, "A2", 1234567890123456),
				b.SetCellStyle(firstSheet, "A2", "A2", integer))
		}, []string{"error 2:1: row 2 has an id of more than 15 digits"}},

		{"an id of 16 digits is text", func(b *excelize.File) error {
			return b.SetCellStr(firstSheet, "A2", "1234567890123456")
		}, []string{"student 1234567890123456: Ann"}},

		{"a row is hidden", func(b *excelize.File) error {
			return errors.Join(b.SetSheetRow(firstSheet, "A5", &[]any{2, "Bo"}), b.SetRowVisible(firstSheet, 5, false))
		}, []string{"student 1: Ann", "student 2: Bo", "note 5:1: row 5 is hidden, but gets a paper"}},

		{"a filter hides two rows", func(b *excelize.File) error {
			return errors.Join(b.SetSheetRow(firstSheet, "A3", &[]any{2, "Bo"}), b.SetSheetRow(firstSheet, "A4", &[]any{3, "Cy"}),
				b.AutoFilter(firstSheet, "A1:B4", []excelize.AutoFilterOptions{{Column: "B", Expression: "x == Bo"}}),
				b.SetRowVisible(firstSheet, 2, false), b.SetRowVisible(firstSheet, 4, false))
		}, []string{"student 1: Ann", "student 2: Bo", "student 3: Cy", "note 2:1: rows 2, 4 are hidden, but get papers"}},

		{"an id is repeated", func(b *excelize.File) error {
			return b.SetSheetRow(firstSheet, "A4", &[]any{1, "Bo"})
		}, []string{"error 4:1: row 4 repeats the id"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			book := newBook(t, []any{"id", "name"}, []any{1, "Ann"})
			must(t, c.change(book))
			readWorkbook(bytesOf(t, book)).expect(t, c.want...)
		})
	}
}

func TestAHiddenRowOfAnyTableCounts(t *testing.T) {
	book := newBook(t, []any{"id", "exercise", "points"}, []any{"ann", 1, 2}, []any{"bo", 1, 3})
	must(t, book.SetRowVisible(firstSheet, 2, false))
	if got := strings.Join(readCells(t, bytesOf(t, book)), " "); got != "ann,1,2 bo,1,3" {
		t.Error(got)
	}
}

// bookEndingIn returns a workbook with a header, Ann's row, and a third row that holds the XML of one cell.
func bookEndingIn(t *testing.T, cell string) []byte {
	t.Helper()
	const (
		schemas       = "http://schemas.openxmlformats.org/"
		spreadsheet   = schemas + "spreadsheetml/2006/main"
		document      = schemas + "officeDocument/2006/relationships"
		relationships = `<Relationships xmlns="` + schemas + `package/2006/relationships">%s</Relationships>`
		text          = `<c t="inlineStr"><is><t>%s</t></is></c>`
	)
	rows := fmt.Sprintf("<row>"+text+text+"</row><row>"+text+text+"</row>", "id", "name", "1", "Ann")
	return zipOf(t, map[string]string{
		"_rels/.rels": fmt.Sprintf(relationships,
			`<Relationship Id="r1" Type="`+document+`/officeDocument" Target="xl/workbook.xml"/>`),
		"xl/_rels/workbook.xml.rels": fmt.Sprintf(relationships, `<Relationship Id="r1" Target="worksheets/sheet1.xml"/>`),
		"xl/workbook.xml": `<workbook xmlns="` + spreadsheet + `" xmlns:r="` + document + `">` +
			`<sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets></workbook>`,
		"xl/worksheets/sheet1.xml": `<worksheet xmlns="` + spreadsheet + `">` +
			`<sheetData>` + rows + `<row r="3">` + cell + `</row></sheetData></worksheet>`,
	})
}

func TestAFormulaWithoutAValueIsToldFromOneWhoseValueIsEmpty(t *testing.T) {
	const withoutValue, withEmptyText = `<c r="A3"><f>B9</f><v></v></c>`, `<c r="A3" t="str"><f>B9</f><v></v></c>`
	readWorkbook(bookEndingIn(t, withoutValue)).expect(t, "error 3:1: row 3 has formulas whose values were never stored")
	readWorkbook(bookEndingIn(t, withEmptyText)).expect(t, "student 1: Ann")
}

func TestArchivesThatAreNotRead(t *testing.T) {
	hugeCell := `<c t="inlineStr"><is><t>` + strings.Repeat("x", source.MaxSize) + `</t></is></c>`
	for want, data := range map[string][]byte{
		"unpacked, the workbook is past the limit of 10 MB": bookEndingIn(t, hugeCell),
		"this is no .xlsx workbook":                         bytesOf(t, newBook(t, []any{"id", "name"}))[:2000],
		"this is an OpenDocument spreadsheet (ODS)":         zipOf(t, map[string]string{"content.xml": "<x/>"}),
	} {
		readWorkbook(data).expect(t, "error 0:0: "+want)
	}
}
