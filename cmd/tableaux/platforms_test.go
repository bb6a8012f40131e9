package main

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const (
	markedSheet = "exercises: [{valid: p -> p, points: 3}]"
	wholeAnswer = "answers:\n- exercise: 1\n  tree: |\n    F p -> p\n    T p\n    F p\n    = closed\n  verdict: valid\n"
	halfAnswer  = "answers:\n- exercise: 1\n  verdict: valid\n"
)

func saveZip(t *testing.T, dir string, entries map[string]string) {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, name := range slices.Sorted(maps.Keys(entries)) {
		w, err := archive.Create(name)
		must(t, err)
		_, err = w.Write([]byte(entries[name]))
		must(t, err)
	}
	must(t, archive.Close())
	save(t, dir, "in.zip", data.String())
}

// markZip marks in.zip against s.yaml, and returns what is printed and the files of the marks.
func markZip(t *testing.T, dir string, flags ...string) (string, map[string]string) {
	t.Helper()
	cmd := exec.Command("tableaux", append([]string{"mark", "s.yaml", "in.zip"}, flags...)...)
	cmd.Dir = dir
	text, _ := cmd.CombinedOutput() // a hand-in that is not marked gives the status 1
	_, err := os.Stat(filepath.Join(dir, "out/s/marks"))
	if err != nil {
		return string(text), nil
	}
	return string(text), files(t, filepath.Join(dir, "out/s/marks"))
}

func rowsOf(t *testing.T, text string) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(text, "\uFEFF"))).ReadAll()
	must(t, err)
	return rows[1:]
}

func totalsOf(t *testing.T, marks map[string]string) string {
	var all []string
	for _, row := range rowsOf(t, marks["totals.csv"]) {
		all = append(all, row[0]+" "+row[2]+row[4])
	}
	return strings.Join(all, "; ")
}

func TestFromEachPlatformsZipToItsGradebook(t *testing.T) {
	utf16 := func(text string) string {
		encoded, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
		return encoded
	}
	legacy, _ := charmap.CodePage850.NewEncoder().String("12-9 - Rózsa Péter - Sep 4, 2026 926 AM - x.yaml")
	const roster = "id,name,username\n1001,Kurt Gödel,k_g\n1002,Rózsa Péter,g\n1003,Alan Turing,at\n"
	for _, c := range []struct {
		name         string
		entries      map[string]string
		book         string // with A, B and C for the three cells of grades
		half, totals string
		encode       func(string) string
		flags        []string
	}{{
		name: "Moodle",
		entries: map[string]string{
			"Kurt Gödel_11_assignsubmission_file/x.yaml":                  "student: kurt@example.edu\n" + wholeAnswer,
			"Kurt Gödel_11_assignsubmission_file/copy.yaml":               "student: kurt@example.edu\n" + wholeAnswer,
			"__MACOSX/Kurt Gödel_11_assignsubmission_file/._x.yaml":       "\x00",
			"Participant_12_assignsubmission_onlinetext_/onlinetext.html": "<p>exercise: 1</p><p>verdict:&nbsp;valid</p>",
			"Alan Turing_13_assignsubmission_file_x.yaml":                 "student: Kurt Gödel\n" + wholeAnswer,
		},
		book: "\uFEFFID;\"Vollständiger Name\";E-Mail-Adresse;Bewertung;Bestwertung;Kommentar\r\nTeilnehmer/in11;\"Kurt Gödel\";kurt@example.edu;<A>;3,00;\"a\r\nb\"\r\n" +
			"Teilnehmer/in12;\"Rózsa Péter\";rp@example.edu;<B>;3,00;=1\r\nTeilnehmer/in13;\"Alan Turing\";at@example.edu;2,00;3,00;\r\n",
		half: "1,5", totals: "Teilnehmer/in11 3marked; Teilnehmer/in12 1.5marked; Teilnehmer/in13 review",
	}, {
		name: "Canvas",
		entries: map[string]string{
			"gödelkurt_1002_880_x.yaml": halfAnswer, "gödelkurt_LATE_1002_900_x-1.yaml": "student: 1001\n" + wholeAnswer,
			"péterrózsa_1001_text.html": "<html><title>Sheet: x</title>exercise: 1<br>verdict: valid", "turingalan_77_901_photo.jpg": "\xff\xd8",
		},
		book: "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7),Sheet 4 (77)\n    Points Possible,,,,,5,3\n\"Gödel, Kurt\",1002,1001,k_g,A,1,<A>\n" +
			"\"Péter, Rózsa\",1001,1002,g,A,,<B>\n\"Turing, Alan\",77,1003,at,A,,\n\"Student, Test\",5,,x,A,,",
		half: "1.5", totals: "1001 3marked; 1002 1.5marked; 1003 review", flags: []string{"--roster", "roster.csv", "--column", "sheet 4"},
	}, {
		name: "Blackboard",
		entries: map[string]string{
			"Sheet_4_k_g_attempt_2026-03-02-14-05-09_x.yaml": halfAnswer, "Sheet_4_k_g_attempt_2026-03-02-14-05-09.txt": "Name: Kurt",
			"Sheet_4_k_g_attempt_2026-03-10-09-00-00_y.yaml": wholeAnswer, "Sheet_4_g_attempt_2026-03-02-14-05-09_x.yaml": halfAnswer,
			"Sheet_4_at_attempt_2026-03-02-14-05-09_x.yaml": strings.Repeat(" ", 201<<20),
		},
		book: "\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Sheet 4 [Total Pts: 3 Score] |123\"\r\n\"Gödel\"\t\"Kurt\"\t\"k_g\"\t\"<A>\"\r\n" +
			"\"Péter\"\t\"Rózsa\"\t\"g\"\t\"<B>\"\r\n\"Turing\"\t\"Alan\"\t\"at\"\t\"Needs Grading\"\r\n",
		half: "1.5", totals: "k_g 3marked; g 1.5marked; at review", encode: utf16,
	}, {
		name: "Brightspace",
		entries: map[string]string{
			"11-9 - Kurt Gödel - Sep 24, 2026 1026 AM/x.yaml": halfAnswer, "11-9 - Kurt Gödel - Sep 24, 2026 126 PM/x.yaml": wholeAnswer,
			legacy: halfAnswer, "index.html": "<p>Files",
		},
		book: "OrgDefinedId,Username,Sheet 4 Points Grade <Numeric MaxPoints:3>,End-of-Line Indicator\n#1002,#g,<B>,#\n#1001,#k_g,<A>,#\n#1003,#at,,#\n",
		half: "1.5", totals: "1001 3marked; 1002 1.5marked; 1003 missing", flags: []string{"--roster", "roster.csv"},
	}, {
		name:    "ILIAS",
		entries: map[string]string{"Sheet 4/Abgaben/Goedel_Kurt_k_g_6021/x.yaml": wholeAnswer, `Sheet 4\Abgaben\Peter_Rozsa_g_6022\x.txt`: halfAnswer},
		book:    "name;login;total\rKurt G\xf6del;k_g;<A>\rR\xf3zsa P\xe9ter;g;<B>\rAlan Turing;at;\r",
		half:    "1.5", totals: "k_g 3marked; g 1.5marked; at missing", flags: []string{"--column", "total"},
	}} {
		t.Run(c.name, func(t *testing.T) {
			dir := t.TempDir()
			book := func(a, b string) string {
				text := strings.NewReplacer("<A>", a, "<B>", b).Replace(c.book)
				if c.encode != nil {
					return c.encode(text)
				}
				return text
			}
			save(t, dir, "s.yaml", markedSheet)
			save(t, dir, "roster.csv", roster)
			save(t, dir, "book.csv", book("", "1"))
			saveZip(t, dir, c.entries)
			said, marks := markZip(t, dir, append(c.flags, "--gradebook", "book.csv")...)
			if marks == nil || totalsOf(t, marks) != c.totals || marks["gradebook.csv"] != book("3", c.half) || strings.Contains(said, "maximum") {
				t.Fatalf("%s\n%s\n%q", said, marks["totals.csv"], marks["gradebook.csv"])
			}
			isMoodle := strings.Contains(marks["feedback.zip"], "Kurt Gödel_11_assignsubmission_file_feedback.pdf")
			if isMoodle != (c.name == "Moodle") {
				t.Errorf("feedback.zip has %d bytes", len(marks["feedback.zip"]))
			}
		})
	}
}

func TestAGradebookIsNotGuessedAt(t *testing.T) {
	dir := t.TempDir()
	save(t, dir, "s.yaml", markedSheet)
	save(t, dir, "book.csv", "Student,ID,SIS Login ID,Quiz (7),Sheet 4 (77)\nPoints Possible,,,5,3\n\"Post, Emil\",1,ep,,\n")
	saveZip(t, dir, map[string]string{"postemil_1_2_x.yaml": wholeAnswer})
	for _, c := range [][2]string{{"", `more than one column could be meant`}, {"Test", `there is no column "Test"`}, {"ID", "says who the students are"}, {"Quiz", "is 5, but the sheet has 3"}} {
		flags := []string{"--gradebook", "book.csv"}
		if c[0] != "" {
			flags = append(flags, "--column", c[0])
		}
		said, marks := markZip(t, dir, flags...)
		if !strings.Contains(said, c[1]) || (marks != nil) != (c[0] == "Quiz") {
			t.Errorf("%q: %s", c[0], said)
		}
	}
}

func TestTheTeachersReviewOverrulesAndIsNeverLost(t *testing.T) {
	need(t, "pdftotext")
	dir := t.TempDir()
	const review = "out/s/marks/review.csv"
	save(t, dir, "s.yaml", "exercises: [{valid: p -> p, points: 3}, {ask: Why, points: 2}]")
	entries := map[string]string{"a.yaml": "student: a\n" + strings.Replace(wholeAnswer, "T p", "T (p", 1) + "- exercise: 2\n  answer: =SUM(1); it closes"}
	saveZip(t, dir, entries)
	_, marks := markZip(t, dir)
	rows := rowsOf(t, marks["review.csv"])
	if len(rows) != 2 || !strings.Contains(rows[0][6], "never closed") || rows[1][7] != "'=SUM(1); it closes" || totalsOf(t, marks) != "a review" {
		t.Fatal(marks["review.csv"])
	}
	filled := strings.NewReplacer("a,,1,,3,,", "a,,1,\"2,5\",3,Mind the bracket,", "a,,2,,2,,", "a,,2,2,2,,").Replace(marks["review.csv"])
	save(t, dir, review, filled)
	for _, flags := range [][]string{{"--reviewed", review}, nil, {"--reviewed", review}} {
		_, marks = markZip(t, dir, flags...)
		if marks["review.csv"] != filled || (totalsOf(t, marks) == "a 4.5marked") != (flags != nil) {
			t.Fatal(flags, marks["review.csv"], marks["totals.csv"])
		}
	}
	feedback := strings.Join(strings.Fields(output(t, dir, "pdftotext", "out/s/marks/a.pdf", "-")), " ")
	for _, want := range []string{"4.5 / 5", "Mind the bracket", "=SUM(1); it closes", "never closed"} {
		if !strings.Contains(feedback, want) {
			t.Errorf("the feedback lacks %q: %s", want, feedback)
		}
	}
	entries["late.yaml"] = "student: b\n" + wholeAnswer
	saveZip(t, dir, entries)
	for range 2 {
		_, marks = markZip(t, dir, "--reviewed", review)
		if totalsOf(t, marks) != "a 4.5marked; b review" || len(rowsOf(t, marks["review.csv"])) != 3 {
			t.Fatal(marks["review.csv"], marks["totals.csv"])
		}
	}
	for row, want := range map[string]string{"c,1,1": "r.csv:2:1: \"c\" is no one student", "a,9,1": "no exercise", "a,1,-1": "no number", "a,1,4": "at most 3", "a,1,1\nA,1,2": "twice", "a,1,1,5": "more cells"} {
		save(t, dir, "r.csv", "id,exercise,points\n"+row)
		said, after := markZip(t, dir, "--reviewed", "r.csv")
		if !strings.Contains(said, want) || !maps.Equal(after, marks) {
			t.Errorf("%s: %s", row, said)
		}
	}
}

func TestEachStudentWhoHandedInHasPointsOrAReason(t *testing.T) {
	const students = 150
	random := rand.New(rand.NewPCG(20, 3))
	dir, roster, entries := t.TempDir(), "id,name\n", map[string]string{}
	for i := range students {
		text := fmt.Sprintf("student: %d\n%s", i, wholeAnswer)
		for range 1 + random.IntN(3) {
			from := random.IntN(len(text) + 1)
			to := min(from+random.IntN(12), len(text))
			text = text[:from] + []string{"", "\n", "\x00\xff", ": [", "\"", "=1+1", "\t", text[from:to] + text[from:to]}[random.IntN(8)] + text[to:]
		}
		roster += fmt.Sprintf("%d,Student %d\n", i, i)
		entries[fmt.Sprintf("Student %d_%d_assignsubmission_file/x.%s", i, 500+i, []string{"yaml", "yaml", "txt", "docx"}[i%4])] = text
	}
	save(t, dir, "s.yaml", markedSheet)
	save(t, dir, "roster.csv", roster)
	saveZip(t, dir, entries)
	_, marks := markZip(t, dir, "--roster", "roster.csv")
	reasons, statuses := map[string]bool{}, map[string]int{}
	for _, row := range rowsOf(t, marks["review.csv"]) {
		reasons[row[0]] = row[6] != ""
	}
	for _, row := range rowsOf(t, marks["totals.csv"]) {
		statuses[row[4]]++
		hasPoints := row[2] != ""
		if hasPoints == reasons[row[0]] || hasPoints != (row[4] == "marked") {
			t.Errorf("%q", row)
		}
	}
	if statuses["marked"] < 10 || statuses["marked"]+statuses["review"] != students {
		t.Error(statuses)
	}
}
