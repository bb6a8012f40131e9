package sheet_test

import (
	"fmt"
	"strings"
	"testing"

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
