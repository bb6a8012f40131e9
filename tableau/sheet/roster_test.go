package sheet_test

import (
	"archive/zip"
	"errors"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"

	"tableaux/tableau/sheet"
)

func TestRostersAsExported(t *testing.T) {
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("id\tname\r\n007\tÑ, One\r\nb\tTwo\r\n")
	for _, text := range []string{
		"id,name\n007,\"Ñ, One\"\nb,Two",
		"\uFEFFsep=;\nName;Group;ID\r\nÑ, One;x;007\r\n;;\r\n\r\nTwo;y; b \r\n",
		"Logic, spring term\n\n\"Student ID\", \"Full name\"\n\"=\"\"007\"\"\", \"Ñ, One\"\nb,Two,,\n",
		"id;name\n007;\xd1, One\nb;Two\n",
		"Surname,First name,ID number\nOne,\"Ñ,\",007\nTwo,,b\n",
		"id,name,remark\n007,\"Ñ,\nOne\",\"two\nlines\"\nb,Two\n",
		wide,
	} {
		roster, err := sheet.LoadRoster("r.csv", strings.NewReader(text))
		if err != nil || fmt.Sprint(roster.Students) != "[{007 Ñ, One} {b Two}]" {
			t.Errorf("%q: %v, %v", text, roster, err)
		}
	}
}

func TestARowWithoutANameIsPointedOut(t *testing.T) {
	roster, err := sheet.LoadRoster("r.csv", strings.NewReader("id,name\n1,A\nTotal,\n"))
	if err != nil || len(roster.Warnings) != 1 || roster.Warnings[0].Line != 3 {
		t.Errorf("%v, %v", roster, err)
	}
}

func TestBadRostersNameTheRow(t *testing.T) {
	var many strings.Builder
	for i := range 10_001 {
		fmt.Fprintf(&many, "%d,x\n", i)
	}
	for text, want := range map[string]string{
		"title\nid,name\n1,A\n\n1,B\n": `r.csv:5:1: row 5 repeats the id "1" of row 3`,
		"id,name\na,A\nA,B\n":          "row 3 repeats",
		"name,id\nA,1\nB,\n":           "r.csv:3:3: row 3 has no id",
		"id,name\n1,\"A\n2,B\n":        "row 2 has a quote that runs on",
		"id,name\n1,One, A\n":          "row 2 has more cells",
		"id,name\n1;A\n":               "row 2 has one cell only",
		"id,name\n1.23E+11,A\n":        "row 2 has an id that the spreadsheet has rounded",
		"id,name,ID\n1,A,2\n":          "two columns are headed id",
		"number,who\n1,A\n":            "no header row",
		"id,name\n":                    "no students",
		"id,name\n" + many.String():    "limit of 10,000 copies",
	} {
		if _, err := sheet.LoadRoster("r.csv", strings.NewReader(text)); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%.40q: got %v, want %s", text, err, want)
		}
	}
}

func read(o sheet.RosterOptions, text string) (students, messages string) {
	roster, err := o.Load("r.csv", strings.NewReader(text))
	if err != nil {
		return "", err.Error()
	}
	return fmt.Sprint(roster.Students), roster.Notes.Error() + "\n" + roster.Warnings.Error()
}

func TestExportsOfPlatforms(t *testing.T) {
	for text, want := range map[string][2]string{
		"id,name,mail\n1,\"One, A\"  ,x\n2,\"Two, B\",y\n": {"[{1 One, A} {2 Two, B}]", `ids are those of the column "id"`},
		"Nachname;Name;ID\nOne;A;1\n":                      {"[{1 A One}]", `"Name", "Nachname"`},
		"Prénom,Nom,Numéro d'identification\nA,One,1\n":    {"[{1 A One}]", ""},
		"Nome,Sobrenome,Número de identificação\nA,One,1":  {"[{1 A One}]", ""},
		"legajo,nombre,apellido 1,apellido 2\n1,A,B,C\n":   {"[{1 A B C}]", ""},
		"Matrikelnummer;Vorname;Nachname\n1;A;One\n":       {"[{1 A One}]", ""},
		"Student No.,Name,Surname\n1,A One,One\n":          {"[{1 A One}]", ""},
		"SID,ID,name\n9,1,A\n":                             {"[{1 A}]", ""},
		"id,name\n#1,Test Student\n":                       {"[{#1 Test Student}]", ""},
		"id,name\n1001.0,A\n":                              {"[{1001.0 A}]", "a number that a spreadsheet has formatted"},
		"id,First name\n1,A\n":                             {"[{1 A}]", "only half of each name"},
		"1,A\nid,name\n2,B\n":                              {"[{2 B}]", "row 1 stands above the header, so it gets no paper"},
		"id,name,group\n1,One, A,\n":                       {"[{1 One}]", "row 2 has 4 cells and the header 3"},
		"Name,ID number,Username,Email\nA,,one,a@x\n":      {"[{one A}]", `column "Username"`},
		"Last Name,First Name,Email Address\nOne,A,a@x\n":  {"[{a@x A One}]", ""},
		"OrgDefinedId,Last Name,First Name\n#01,One,A\n":   {"[{01 A One}]", ""},
		"Name,SID,Role\nA,1,Student\nB,,TA\n":              {"[{1 A}]", "row 3 is passed over: B has the role TA"},

		"Student,ID,SIS Login ID,Quiz\n,,,Muted\n  Points Possible,,,5\nA,1,a,4\nTest Student,2,b,\n": {"[{1 A}]", `"Test Student" is no student`},

		"id,name\n2E+09,A\n": {"", "rounded"},
		"Nr;Wer\n1;A\n":      {"", `the headings seen are "Nr", "Wer"` + "\n    Nr;Wer\n    ^\n  hint: name the columns with --id-column"},
	} {
		if students, messages := read(sheet.RosterOptions{}, text); students != want[0] || !strings.Contains(messages, want[1]) {
			t.Errorf("%q: got %s and %s", text, students, messages)
		}
	}
}

func TestRosterOptions(t *testing.T) {
	for text, o := range map[string]sheet.RosterOptions{
		"id,Nr 2,Nr 1,Y,X\n9,8,1,Łąka,A\n": {IDColumn: "nr 1", NameColumns: []string{"X", "Y"}},
		"id;name\n1;A \xa3\xb9ka\n":        {Encoding: "windows-1250"},
		"id;name\n1;A Łąka\n":              {Encoding: "windows-1250"},
		"Indeks,Imię,Nazwisko\n1,A,Łąka\n": {Wordings: []map[string]string{{"roster-id": "indeks", "roster-given-name": "imie", "roster-family-name": "nazwisko"}}},
	} {
		if students, messages := read(o, text); students != "[{1 A Łąka}]" || strings.Contains(messages, "warning") {
			t.Errorf("%q: got %s and %s", text, students, messages)
		}
	}
}

func workbook(t *testing.T, rows ...[]any) string {
	t.Helper()
	book := excelize.NewFile()
	padded := "000"
	style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &padded})
	for i, row := range rows {
		err = errors.Join(err, book.SetSheetRow("Sheet1", fmt.Sprint("A", i+2), &row))
	}
	var out strings.Builder
	if err := errors.Join(err, book.SetCellStyle("Sheet1", "A3", "A3", style), book.Write(&out)); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestWorkbooks(t *testing.T) {
	header := []any{"Student ID", "Name", "Group"}
	students, messages := read(sheet.RosterOptions{}, workbook(t, header, []any{7, "One, A"}, nil, []any{123456789012, "Two", "x"}))
	if students != "[{007 One, A} {123456789012 Two}]" || strings.Contains(messages, "warning") {
		t.Errorf("got %s and %s", students, messages)
	}
	large := [][]any{header}
	for i := range 400 {
		large = append(large, []any{i, "A", fmt.Sprint(i, strings.Repeat("x", 30_000))})
	}
	for want, data := range map[string]string{
		"r.csv:4:1: row 4 repeats the id": workbook(t, header, []any{"a", "A"}, []any{"a", "B"}),
		"past the limit of 10 MB":         workbook(t, large...),
		"no .xlsx workbook":               workbook(t, header)[:2000],
	} {
		if _, messages := read(sheet.RosterOptions{}, data); !strings.Contains(messages, want) {
			t.Errorf("got %s, want %s", messages, want)
		}
	}
}

// A student whose row is not read as it was written must be told of: by a message about that row, or
// about an earlier one whose quote runs on into it.
func TestEachRowOfADamagedRosterGivesAPaperOrAMessage(t *testing.T) {
	rng := rand.New(rand.NewPCG(10, 10))
	damaged := 0
	for range 3000 {
		comma := []string{",", ";", "\t"}[rng.IntN(3)]
		lines := []string{strings.Join([]string{"id", "name", "group"}, comma)}
		const students = 5
		for i := range students {
			name := []string{"Ab Cd", `"Ab` + comma + ` Cd"`}[rng.IntN(2)]
			lines = append(lines, strings.Join([]string{fmt.Sprint("s", i), name, []string{"g", ""}[rng.IntN(2)]}, comma))
		}
		for range 1 + rng.IntN(3) {
			line := &lines[1+rng.IntN(students)]
			at := 3 + rng.IntN(len(*line)-2)
			switch rng.IntN(3) {
			case 0:
				*line = (*line)[:at] + []string{`"`, `" `, " ", comma}[rng.IntN(4)] + (*line)[at:]
			case 1:
				*line = strings.Replace(*line, `"`, "", 1+rng.IntN(2))
			default:
				*line = strings.Replace(*line, `"`+comma, comma, 1)
			}
		}
		text := strings.Join(lines, "\n") + "\n"
		roster, err := sheet.LoadRoster("r.csv", strings.NewReader(text))
		if err != nil {
			damaged++
			continue // it names a row, and nobody gets a paper until that is mended
		}
		for i := range students {
			whole := slices.ContainsFunc(roster.Students, func(s sheet.Student) bool {
				letters := regexp.MustCompile(`[^A-Za-z]`).ReplaceAllString(s.Name, "")
				return s.ID == fmt.Sprint("s", i) && strings.HasPrefix(letters, "AbCd")
			})
			told := slices.ContainsFunc(roster.Warnings, func(d sheet.Diagnostic) bool {
				return d.Line == i+2 || d.Line < i+2 && strings.Contains(d.Message, "several lines")
			})
			if !whole && !told {
				t.Fatalf("student %d of\n%s\nis lost or halved in %q, with %v", i, text, roster.Students, roster.Warnings)
			}
		}
	}
	if damaged < 300 || damaged > 2700 {
		t.Errorf("%d of 3000 were refused", damaged)
	}
}

// described returns the students of a roster, and then all its errors, warnings and notes.
func described(data string) string {
	roster, err := sheet.LoadRoster("r", strings.NewReader(data))
	if err != nil {
		return err.Error()
	}
	return fmt.Sprint(roster.Students, roster.Warnings, roster.Notes)
}

func TestNamesAreWholeAndHoldNothingElse(t *testing.T) {
	for text, want := range map[string]string{
		"id,name,middle name\n1,Ann Lee,Marie":                                              "[{1 Ann Lee}]",
		"id,name,middle name,surname\n1,Ann,Marie,Lee":                                      "[{1 Ann Marie Lee}]",
		"id,full name,first name,last name\n1,Ann Lee,Annie,Lee":                            "[{1 Ann Lee}]",
		"id,full name,first name\n1,Ann Lee,Annie":                                          "[{1 Ann Lee}]",
		"id,Name,Vorname\n1,von Berg,Ann":                                                   "[{1 Ann von Berg}]",
		"Username,Student#,First Name,Last Name\nmf,4711,Mia,Fern":                          "[{mf Mia Fern}]",
		"Last Name,First Name,Email Address,A\nDate,,,1 May\nPoints,,,10\nLee,Ann,a@x.org,": "[{a@x.org Ann Lee}]",
		"FAMILY_NAME_OF_STUDENT;FIRST_NAME_OF_STUDENT;REGISTRATION_NUMBER\nLee;Ann;7":       "[{7 Ann Lee}]",
		"ID,Vollständiger Name\nTeilnehmer/in4711,Ann Lee":                                  "may change with each assignment",
		"id,name\n#N/A,Bob": "row 2 has the spreadsheet's error #N/A",
		"id,name\n1,#REF!":  "row 2 has a spreadsheet's error in its name",
	} {
		got := described(text)
		if !strings.Contains(got, want) {
			t.Errorf("%q: got %s", text, got)
		}
	}
}

func TestAwkwardWorkbooks(t *testing.T) {
	const first = "Sheet1"
	for want, change := range map[string]func(*excelize.File) error{
		"[{2 Bo}]": func(b *excelize.File) error {
			index, err := b.NewSheet("New")
			b.SetActiveSheet(index)
			return errors.Join(err, b.SetSheetRow("New", "A1", &[]any{"id", "name"}), b.SetSheetRow("New", "A2", &[]any{2, "Bo"}), b.SetSheetVisible(first, false))
		},
		"[{1 Ann}]": func(b *excelize.File) error {
			_, err := b.NewSheet("Log")
			return errors.Join(err, b.SetCellStr("Log", "A100500", "x"))
		},
		"[{1 Ann Lee}]": func(b *excelize.File) error {
			return errors.Join(b.SetCellStr(first, "C2", "Lee"), b.MergeCell(first, "B1", "C1"))
		},
		"row 2 has an id of more than 15 digits": func(b *excelize.File) error {
			whole, err := b.NewStyle(&excelize.Style{NumFmt: 1})
			return errors.Join(err, b.SetCellValue(first, "A2", 1234567890123456), b.SetCellStyle(first, "A2", "A2", whole))
		},
		"[{1234567890123456 Ann}]": func(b *excelize.File) error { return b.SetCellStr(first, "A2", "1234567890123456") },
	} {
		book := excelize.NewFile()
		err := errors.Join(book.SetSheetRow(first, "A1", &[]any{"id", "name"}), book.SetSheetRow(first, "A2", &[]any{1, "Ann"}), change(book))
		data, writeErr := book.WriteToBuffer()
		if err != nil || writeErr != nil {
			t.Fatal(err, writeErr)
		}
		got := described(data.String())
		if !strings.Contains(got, want) {
			t.Errorf("want %q, got %s", want, got)
		}
	}
}

func zipOf(t *testing.T, files map[string]string) string {
	var data strings.Builder
	archive := zip.NewWriter(&data)
	for name, text := range files {
		w, err := archive.Create(name)
		if err == nil {
			_, err = w.Write([]byte(text))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	err := archive.Close()
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestUncalculatedFormulasAndODSAreNamed(t *testing.T) {
	const text = `<c t="inlineStr"><is><t>%s</t></is></c>`
	rows := fmt.Sprintf("<row>"+text+text+"</row><row>"+text+text+"</row>", "id", "name", "1", "Ann")
	book := func(cell string) map[string]string {
		return map[string]string{
			"xl/workbook.xml":            `<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets></workbook>`,
			"xl/_rels/workbook.xml.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="r1" Target="worksheets/sheet1.xml"/></Relationships>`,
			"_rels/.rels":                `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="r1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
			"xl/worksheets/sheet1.xml":   `<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>` + rows + `<row r="3">` + cell + `</row></sheetData></worksheet>`,
		}
	}
	for want, files := range map[string]map[string]string{
		"row 3 has formulas whose values were never stored": book(`<c r="A3"><f>B9</f><v></v></c>`),
		"[{1 Ann}]": book(`<c r="A3" t="str"><f>B9</f><v></v></c>`),
		"(ODS)":     {"content.xml": "<x/>"},
	} {
		got := described(zipOf(t, files))
		if !strings.Contains(got, want) {
			t.Errorf("want %q, got %s", want, got)
		}
	}
}
