package marking

import (
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const reviewPath = "out/s/marks/review.csv"

// fillInReview marks the student a, whose tree has an open bracket and whose prose looks like a spreadsheet's formula.
// It then fills in review.csv where it stands, and returns that text and the entries of the zip.
func fillInReview(t *testing.T) (filled string, entries map[string]string) {
	inNewFolder(t)
	save(t, "s.yaml", "exercises: [{valid: p -> p, points: 3}, {ask: Why, points: 2}]")
	tree := strings.Replace(wholeAnswer, "T p", "T (p", 1)
	entries = map[string]string{"a.yaml": "student: a\n" + tree + "- exercise: 2\n  answer: =SUM(1); it closes"}
	saveZip(t, "in.zip", entries)
	out := markClass(t, arguments{})
	rows := out.rows(t, "review.csv")
	if len(rows) != 2 || out.totals(t) != "a review" {
		t.Fatal(out.files["review.csv"], out.files["totals.csv"])
	}
	reason, written := rows[0][6], rows[1][7]
	if !strings.Contains(reason, "never closed") || written != "'=SUM(1); it closes" {
		t.Fatal(out.files["review.csv"])
	}
	fill := strings.NewReplacer("a,,1,,3,,", `a,,1,"2,5",3,Mind the bracket,`, "a,,2,,2,,", "a,,2,2,2,,")
	filled = fill.Replace(out.files["review.csv"])
	save(t, reviewPath, filled)
	return filled, entries
}

func TestTheTeachersReviewOverrulesAndIsNeverLost(t *testing.T) {
	filled, entries := fillInReview(t)
	for _, reviewed := range []string{reviewPath, "", reviewPath} {
		out := markClass(t, arguments{reviewed: reviewed})
		counts := out.totals(t) == "a 4.5 marked"
		isWarned := strings.Contains(out.messages, "do not count in this run")
		if out.files["review.csv"] != filled || counts != (reviewed != "") || isWarned == counts {
			t.Fatalf("--reviewed %q:\n%s%s%s", reviewed, out.messages, out.files["review.csv"], out.files["totals.csv"])
		}
	}
	entries["late.yaml"] = "student: b\n" + wholeAnswer
	saveZip(t, "in.zip", entries)
	for range 2 {
		out := markClass(t, arguments{reviewed: reviewPath})
		if out.totals(t) != "a 4.5 marked; b review" || len(out.rows(t, "review.csv")) != 3 {
			t.Fatal(out.files["review.csv"], out.files["totals.csv"])
		}
	}
}

func TestTheFeedbackHasTheTeachersPointsAndRemarks(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil && os.Getenv("CI") == "" {
		t.Skip("skipped: pdftotext is not installed")
	}
	fillInReview(t)
	markClass(t, arguments{reviewed: reviewPath})
	text, err := exec.Command("pdftotext", "out/s/marks/a.pdf", "-").Output()
	must(t, err)
	feedback := strings.Join(strings.Fields(string(text)), " ")
	for _, want := range []string{"4.5 / 5", "Mind the bracket", "=SUM(1); it closes", "never closed"} {
		if !strings.Contains(feedback, want) {
			t.Errorf("the feedback lacks %q: %s", want, feedback)
		}
	}
}

func TestAFaultyReviewChangesNoFile(t *testing.T) {
	fillInReview(t)
	before := markClass(t, arguments{reviewed: reviewPath})
	for row, want := range map[string]string{
		"c,1,1":        `r.csv:2:1: "c" is no one student`,
		",1,1":         `"" is no one student`,
		"a,9,1":        "no exercise",
		"a,1,-1":       "no number",
		"a,1,4":        "at most 3",
		"a,1,1\nA,1,2": "twice",
		"a,1,1,5":      "more cells",
	} {
		save(t, "r.csv", "id,exercise,points\n"+row)
		after := markClass(t, arguments{reviewed: "r.csv"})
		if !strings.Contains(after.messages, want) || !maps.Equal(after.files, before.files) {
			t.Errorf("%s: %s", row, after.messages)
		}
	}
}

// The teacher has saved review.csv with semicolons, in another order of columns, and has changed a reason.
func TestNewRowsFitTheTeachersTable(t *testing.T) {
	const edited = "id;points;exercise;reason\na;2;1;my own words\n"
	const prose = "answers: [{exercise: 1, answer: It closes.}]"
	inNewFolder(t)
	save(t, "s.yaml", "exercises: [{ask: Why, points: 2}]")
	save(t, "in/a.yaml", "student: a\n"+prose)
	markClass(t, arguments{handIns: "in"})
	save(t, reviewPath, edited)
	if out := markClass(t, arguments{handIns: "in"}); out.files["review.csv"] != edited {
		t.Errorf("without new rows the file must keep its bytes: %q", out.files["review.csv"])
	}
	save(t, "in/b.yaml", "student: b\n"+prose)
	save(t, "in/x.yaml", prose)
	out := markClass(t, arguments{handIns: "in", reviewed: reviewPath})
	lines := strings.Split(out.text("review.csv"), "\n")
	want := []string{
		"id,points,exercise,reason,out_of,written,checksum",
		"a,2,1,my own words,,,",
		"b,,1,A prose question.,2,It closes.,w",
		`,,,"` + filepath.FromSlash("in/x.yaml") + ": the hand-in names no student",
		"",
	}
	if !slices.EqualFunc(lines, want, strings.HasPrefix) {
		t.Errorf("got:\n%s", out.text("review.csv"))
	}
}
