package roster

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"tableaux/tableau/internal/source"
)

// The most columns and rows that are read of a worksheet. A tiny file can name a very distant cell, and reading it
// would create all the empty cells before that one.
const (
	mostColumns = 1000
	mostRows    = 10 * MaxStudents
)

// Workbook reads the first worksheet of an .xlsx file that has a header, and a hidden one only if no visible one has.
// It fills File with that worksheet's rows, for the messages.
func (r *Reader) Workbook(data []byte) []Student {
	size, isODS := inspect(data)
	switch {
	case isODS:
		r.Fail(source.Pos{}, "this is an OpenDocument spreadsheet (ODS), which is not read", "save it as .xlsx or as CSV")
		return nil
	case size > source.MaxSize:
		r.Exceed(source.Pos{}, "unpacked, the workbook is past the limit of 10 MB", "save only the class list, as a workbook or as CSV")
		return nil
	}
	students, err := r.book(data)
	if err != nil {
		r.Fail(source.Pos{}, "this is no .xlsx workbook that can be read: "+err.Error(), "save it again as .xlsx, or as CSV")
	}
	return students
}

func (r *Reader) book(data []byte) (students []Student, err error) {
	err = withBook(data, func(book *excelize.File, tabs []worksheet) error {
		for _, tab := range tabs {
			h, found := r.findHeader(tab.top())
			if found {
				r.announceWorksheet(tab, tabs)
				err := mend(book, tab, h)
				students = r.students(h, tab.rows[:h.line-1], tab.rows[h.line:])
				return err
			}
		}
		first := append(tabs, worksheet{})[0]
		if first.isTooLarge {
			return errTooLarge
		}
		r.show(first)
		r.refuse(first.top())
		return nil
	})
	return students, err
}

// announceWorksheet says which worksheet is read, unless it is the only one and visible.
func (r *Reader) announceWorksheet(tab worksheet, tabs []worksheet) {
	r.show(tab)
	if tab.isHidden {
		r.Warn(source.Pos{}, fmt.Sprintf("the students are those of the hidden worksheet %q", tab.name), "check that it is the right class")
	}
	for _, other := range tabs {
		if other.name != tab.name {
			r.Warn(source.Pos{}, fmt.Sprintf("the students are those of the worksheet %q; %q is passed over", tab.name, other.name),
				"if that has students too, put all on one worksheet")
		}
	}
}

// inspect returns the unpacked size that the archive declares, and whether it is an OpenDocument file. The size can be
// trusted, because archive/zip refuses to read more of an entry than the entry declares.
func inspect(data []byte) (unpacked uint64, isODS bool) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return 0, false // the error is reported when the workbook is opened
	}
	for _, entry := range archive.File {
		unpacked += min(entry.UncompressedSize64, source.MaxSize+1)
		isODS = isODS || entry.Name == "content.xml"
	}
	return unpacked, isODS
}

type worksheet struct {
	name       string
	rows       []row
	isHidden   bool
	isTooLarge bool // it is past the limits, so rows is empty
}

var errTooLarge = errors.New("it has cells past the limit of 100,000 rows or 10 million cells")

func (w worksheet) top() []row { return w.rows[:min(len(w.rows), mostLinesAbove)] }

// show replaces r.File by the rows of w as text, so that messages can quote them.
func (r *Reader) show(w worksheet) {
	var lines []string
	for _, shown := range w.rows {
		lines = append(lines, strings.ReplaceAll(strings.Join(shown.cells, " | "), "\n", " "))
	}
	*r.File = *source.NewFile(r.File.Name, strings.Join(lines, "\n"))
}

// withBook opens a workbook, and calls use with the worksheets that are not empty, the visible ones first.
func withBook(data []byte, use func(*excelize.File, []worksheet) error) (err error) {
	defer func() { // excelize can panic on an index in a damaged file
		failure := recover()
		if failure != nil {
			err = errors.New("it is damaged")
		}
	}()
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: source.MaxSize, UnzipXMLSizeLimit: source.MaxSize})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, book.Close()) }()
	if book.SheetCount == 0 {
		return errors.New("it has no worksheet")
	}
	var visible, hidden []worksheet
	for _, name := range book.GetSheetList() {
		rows, err := rowsOf(book, name)
		isVisible, _ := book.GetSheetVisible(name) // it fails only for a name that the workbook lacks
		tab := worksheet{name, rows, !isVisible, errors.Is(err, errTooLarge)}
		switch {
		case err != nil && !tab.isTooLarge:
			return err
		case err == nil && !slices.ContainsFunc(rows, func(r row) bool { return r.filled() > 0 }):
		case isVisible:
			visible = append(visible, tab)
		default:
			hidden = append(hidden, tab)
		}
	}
	return use(book, append(visible, hidden...))
}

// rowsOf returns the cells as the spreadsheet shows them, so that 7 in the format 000 is 007.
// The exception is a number that is shown rounded, such as 1.23E+11, for which the stored digits are returned.
func rowsOf(book *excelize.File, name string) ([]row, error) {
	rows, err := cellsOf(book, name, false)
	if err != nil {
		return nil, err
	}
	stored, err := cellsOf(book, name, true)
	if err != nil {
		return nil, err
	}
	for i := range rows {
		for j, cell := range rows[i].cells {
			if rounded.MatchString(cell) && len(stored[i].cell(j)) <= exactDigits {
				rows[i].cells[j] = stored[i].cell(j)
			}
		}
	}
	return rows, nil
}

// exactDigits is how many digits of a number a spreadsheet keeps.
const exactDigits = 15

func cellsOf(book *excelize.File, name string, raw bool) ([]row, error) {
	cursor, err := book.Rows(name)
	if err != nil {
		return nil, err
	}
	var rows []row
	cells := 0
	for cursor.Next() {
		isHidden := cursor.GetRowOpts().Hidden
		values, err := cursor.Columns(excelize.Options{RawCellValue: raw})
		if err != nil {
			return nil, err
		}
		cells += len(values)
		if len(values) > 0 && len(rows) >= mostRows || cells > source.MaxSize {
			return nil, errors.Join(errTooLarge, cursor.Close())
		}
		values = slices.Clone(values[:min(len(values), mostColumns)])
		for i := range values {
			values[i] = source.Clean(values[i])
		}
		if len(rows) < mostRows {
			rows = append(rows, row{cells: values, line: len(rows) + 1, isHidden: isHidden})
		}
	}
	return rows, errors.Join(cursor.Error(), cursor.Close())
}
