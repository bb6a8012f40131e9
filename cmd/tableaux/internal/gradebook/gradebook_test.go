package gradebook

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"tableaux/tableau/sheet"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// openText saves a gradebook as book.csv, and opens it.
func openText(t *testing.T, text, heading string, options sheet.RosterOptions) (*Book, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "book.csv")
	must(t, os.WriteFile(path, []byte(text), 0o666))
	return Open(path, heading, options)
}

// format is one way in which a platform or a spreadsheet saves a text.
type format struct {
	name     string
	encoding encoding.Encoding
	lineEnd  string
}

var formats = []format{
	{"UTF-8", encoding.Nop, "\n"},
	{"UTF-8 with BOM and CRLF", unicode.UTF8BOM, "\r\n"},
	{"UTF-8 with CRCRLF", encoding.Nop, "\r\r\n"},
	{"Windows-1252 with CR", charmap.Windows1252, "\r"},
	{"UTF-16LE with BOM and CRLF", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "\r\n"},
	{"UTF-16BE with BOM", unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "\n"},
	{"UTF-16LE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "\n"},
	{"UTF-16BE", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "\n"},
}

func (f format) encode(t *testing.T, text string) string {
	t.Helper()
	encoded, err := f.encoding.NewEncoder().String(strings.ReplaceAll(text, "\n", f.lineEnd))
	must(t, err)
	return encoded
}

// TestFilling runs each case of testdata in each of the formats. A case has these files:
//
//	column        the heading that the teacher names; optional
//	download.csv  the platform's export
//	points        a line "id = points" for each student who gets points
//	found         the heading of the column that is chosen, and its maximum or scale
//	filled.csv    the export with those points
func TestFilling(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txtar")
	if err != nil || len(paths) == 0 {
		t.Fatal("no cases in testdata", err)
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		must(t, err)
		files := map[string]string{}
		for _, f := range archive.Files {
			files[f.Name] = string(f.Data)
		}
		for _, f := range formats {
			t.Run(filepath.Base(path)+"/"+f.name, func(t *testing.T) { checkFilling(t, files, f) })
		}
	}
}

func checkFilling(t *testing.T, files map[string]string, f format) {
	book, err := openText(t, f.encode(t, files["download.csv"]), strings.TrimSpace(files["column"]), sheet.RosterOptions{})
	must(t, err)
	found := book.Heading() + "\nno maximum\n"
	if maximum, ok := book.Maximum(); ok {
		found = fmt.Sprintf("%s\nmaximum %v\n", book.Heading(), maximum)
	}
	if book.HasScale() {
		found += "a scale\n"
	}
	if found != files["found"] {
		t.Errorf("found:\n%swant:\n%s", found, files["found"])
	}
	points := map[int]string{}
	for line := range strings.Lines(files["points"]) {
		id, number, _ := strings.Cut(strings.TrimSpace(line), " = ")
		student := slices.IndexFunc(book.Students, func(s sheet.Student) bool { return s.ID == id })
		if student < 0 {
			t.Fatalf("%q is not among %q", id, book.Students)
		}
		points[student] = number
	}
	filled, err := book.Filled(points)
	must(t, err)
	if want := f.encode(t, files["filled.csv"]); string(filled) != want {
		t.Errorf("got  %q\nwant %q", filled, want)
	}
}

// These bytes would not be visible in a file of testdata.
func TestUnusualBytesStay(t *testing.T) {
	for name, text := range map[string]string{
		"no line end at the end":         "id,name,total\n1,Ana,\n2,Ben,<points>",
		"line ends converted twice":      "id,name,total\r\r\n1,Ana,\r\r\n2,Ben,<points>\r\r\n",
		"the same, after quoted cells":   "id,name,total,note\r\r\n1,Ana,,\"a\"\r\r\n2,Ben,<points>,\"b\r\r\nc\"\r\r\n",
		"the same, after a quoted grade": "id,name,total\r\r\n1,Ana,\"\"\r\r\n2,Ben,\"<points>\"\r\r\n",
		"spaces after a quoted cell":     "id,name,total,note\n1,Ana,,\n2,\"Ode, Ben\"  ,<points> ,\"y\"\n",
		"a title with an open quote":     "\"Logic\n\nid,name,total\n1,Ana,\n2,Ben,<points>\n",
		"a doubled quote before a comma": "id,name,note,total\n1,Ana,,\n2,Ben,\"a \"\"b\"\", c\",<points>\n",
		"grades in the first column":     "\uFEFFtotal,id,name\n,1,Ana\n<points>,2,Ben\n",
		"line separators within a cell":  "id,name,note,total\n1,Ana,a\u2028b\vc\fd,\n2,Ben,,<points>\n",
		"spaces around a separator":      "id, name, total, note\n1, Ana, 7, x\n2, Ben, <points>, y\n",
		"empty cells between tabs":       "id\tname\tnote\ttotal\tlast\n1\tAna\t\t\tx\n2\tBen\t\t<points>\ty\n",
		"a quote within an unquoted one": "id,name,note,total\n1,Ana,,\n2,Ben,5\" tall,<points>\n",
	} {
		t.Run(name, func(t *testing.T) {
			book, err := openText(t, strings.Replace(text, "<points>", "0", 1), "total", sheet.RosterOptions{})
			must(t, err)
			filled, err := book.Filled(map[int]string{1: "2.5"})
			must(t, err)
			if want := strings.Replace(text, "<points>", "2.5", 1); string(filled) != want {
				t.Errorf("got  %q\nwant %q", filled, want)
			}
		})
	}
}

func TestAGradebookIsNotGuessedAt(t *testing.T) {
	const (
		canvas = "Student,ID,SIS Login ID,Quiz (7),Sheet 4 (77)\nPoints Possible,,,5,3\n\"Post, Emil\",1,ep,,\n"
		own    = "id,name,total\n1,Ana,\n"
	)
	for _, c := range []struct{ text, heading, idColumn, want string }{
		{text: canvas, want: "more than one column could be meant"},
		{text: canvas, want: `--column: "Quiz (7)", "Sheet 4 (77)"`},
		{text: canvas, heading: "Test", want: `there is no column "Test"`},
		{text: canvas, heading: "ID", want: "says who the students are"},
		{text: canvas, heading: "Student", want: "says who the students are"},
		{text: canvas, heading: "Quiz", idColumn: "Matricula", want: "Matricula"},
		{text: own, want: "no column is known to be for grades"},
		{text: "id,name,group,year\nstud1,Ana,1,2026\nstud2,Ben,2,2026\n", want: "no column is known to be for grades"},
		{text: own, want: `--column: "id", "name", "total"`},
		{text: "id,name,total,Total\n1,Ana,,\n", heading: "total", want: "more than one column could be meant"},
		{text: "PK\x03\x04", want: "a workbook cannot be filled in"},
		{text: "\xFF\xFEi\x00d", want: "the gradebook is damaged"},
		{text: "x", want: "book.csv"},
		{text: "", want: "book.csv"},
	} {
		_, err := openText(t, c.text, c.heading, sheet.RosterOptions{IDColumn: c.idColumn})
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q with the heading %q: got %v, want %q", c.text, c.heading, err, c.want)
		}
	}
}

func TestOnlyANumberIsFilledIn(t *testing.T) {
	book, err := openText(t, "id,name,total\n1,Ana,\n", "total", sheet.RosterOptions{})
	must(t, err)
	for _, points := range []string{"", "-1", "=1+1", "1\n2"} {
		if filled, err := book.Filled(map[int]string{0: points}); err == nil {
			t.Errorf("%q gives %q", points, filled)
		}
	}
}
