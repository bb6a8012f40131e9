//go:build linux || darwin

package main

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// Both weeks ask the same question in words.
const weeklySheet = `title: %s
exercises:
  - {valid: %s, points: 2}
  - {ask: Explain your answer to exercise 1., points: %d}
`

// Canvas's gradebook at the start of the term. Di is excused from week 1, but hands it in all the same.
const termGradebook = `Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (71),Week 2 (72)
    Points Possible,,,,,6,6
"Ruiz, Ana",501,1001,aruiz,A,,
"Ode, Ben",502,1002,bode,A,,
"Young, Cy",503,1003,cyoung,A,,
"Prima, Di",504,1004,dprima,A,EX,
`

func typedHandIn(secondLine, prose string) string {
	return "answers:\n- exercise: 1\n  tree: |\n    F p -> p\n    " + secondLine + "\n    F p\n    = closed\n" +
		"  verdict: valid\n- exercise: 2\n  answer: " + prose + "\n"
}

// teacher works in one folder, whose grades.csv stands for the platform's gradebook.
type teacher struct {
	*testing.T
	dir     string
	remarks []string // all that the teacher has typed about week 1
}

func (c *teacher) run(args ...string) string {
	c.Helper()
	return output(c.T, c.dir, "tableaux", args...)
}

func (c *teacher) download(name string, entries map[string]string) {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, entry := range slices.Sorted(maps.Keys(entries)) {
		w, err := archive.Create(entry)
		must(c.T, err)
		_, err = w.Write([]byte(entries[entry]))
		must(c.T, err)
	}
	must(c.T, archive.Close())
	save(c.T, c.dir, name, data.String())
}

func (c *teacher) table(path string) [][]string {
	c.Helper()
	text := files(c.T, filepath.Join(c.dir, filepath.Dir(path)))[filepath.Base(path)]
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(text, "\uFEFF"))).ReadAll()
	must(c.T, err)
	return rows
}

func reviewOf(week int) string { return fmt.Sprintf("out/week%d/marks/review.csv", week) }

// mark marks a week's zips, and uploads the result. It then checks each student's two cells, as in "5/- -/-".
func (c *teacher) mark(step string, week int, want string, zips ...string) {
	c.Helper()
	args := append([]string{"mark", fmt.Sprintf("week%d.yaml", week)}, zips...)
	args = append(args, "--gradebook", "grades.csv", "--column", fmt.Sprint("Week ", week))
	if _, isMarked := files(c.T, c.dir)[reviewOf(week)]; isMarked {
		args = append(args, "--reviewed", reviewOf(week))
	}
	printed := c.run(args...)
	all := files(c.T, c.dir)
	save(c.T, c.dir, "grades.csv", all[fmt.Sprintf("out/week%d/marks/gradebook.csv", week)])
	var cells []string
	for _, row := range c.table("grades.csv")[2:] {
		cells = append(cells, cmp.Or(row[5], "-")+"/"+cmp.Or(row[6], "-"))
	}
	if got := strings.Join(cells, " "); got != want {
		c.Fatalf("%s: the gradebook has %s, want %s\n%s\n%s", step, got, want, printed, all[reviewOf(week)])
	}
	for _, remark := range c.remarks {
		if !strings.Contains(all[reviewOf(1)], remark) {
			c.Fatalf("%s: the remark %q is lost:\n%s", step, remark, all[reviewOf(1)])
		}
	}
}

// review fills in the open row of a student's exercise, which must show the given work and reason.
func (c *teacher) review(week int, name, exercise, shown, points, remark string) {
	c.Helper()
	rows := c.table(reviewOf(week))
	i := slices.IndexFunc(rows, func(row []string) bool { return strings.Contains(row[1], name) && row[2] == exercise })
	if i < 0 || rows[i][3] != "" || !strings.Contains(strings.Join(rows[i], " "), shown) {
		c.Fatalf("no open row of %s for exercise %s shows %q: %q", name, exercise, shown, rows)
	}
	rows[i][3] = points
	if remark != "" {
		rows[i][5], c.remarks = remark, append(c.remarks, remark)
	}
	var text strings.Builder
	must(c.T, csv.NewWriter(&text).WriteAll(rows))
	save(c.T, c.dir, reviewOf(week), text.String())
}

// TestATerm plays two weeks of a course. After each step, every cell of the gradebook is right or untouched, and
// nothing that the teacher or a student has typed is lost.
func TestATerm(t *testing.T) {
	t.Parallel()
	ana := &student{T: t, page: openPage(t)}
	c := &teacher{T: t, dir: t.TempDir()}
	save(t, c.dir, "grades.csv", termGradebook)
	save(t, c.dir, "week1.yaml", fmt.Sprintf(weeklySheet, "Week 1", "p -> p", 4))
	save(t, c.dir, "week2.yaml", fmt.Sprintf(weeklySheet, "Week 2", "q -> q", 4))
	c.run("build", "week1.yaml", "week2.yaml", "--only", "homework")
	site := httptest.NewServer(http.FileServer(http.Dir(filepath.Join(c.dir, "out"))))
	defer site.Close()
	goTo := func(week int) {
		ana.page.MustNavigate(fmt.Sprintf("%s/week%d/homework.html", site.URL, week)).MustWaitLoad()
		ana.exercise = "#exercise-2"
	}

	// Ana does both sheets in one browser. Ben and Di type their hand-ins, and Ben leaves a bracket open.
	for i, letter := range []string{"p", "q"} {
		goTo(i + 1)
		ana.expect("[data-id=answer]", "")
		ana.at("answer").MustInput("Only about " + letter + ".")
		ana.exercise = "#exercise-1"
		ana.click("line-0")
		ana.press(strings.ReplaceAll("F # -> #<Enter>T #<Tab>1<Enter>F #<Tab>1<Alt+x>", "#", letter))
		ana.page.MustElement("#exercise-1 [value=valid]").MustClick()
		ana.page.MustElement("[name=student]").MustSelectAllText().MustInput("aruiz")
	}
	c.download("week2.zip", map[string]string{"ruizana_501_950_week2.yaml": ana.save()})
	goTo(1)
	ana.expect("[data-id=answer]", "Only about p.")
	onTime := map[string]string{
		"ruizana_501_900_week1.yaml": ana.save(),
		"odeben_502_901_week1.yaml":  typedHandIn("T (p", "Both signs of p."),
		"primadi_504_902_week1.yaml": typedHandIn("T p", "It closes."),
	}
	c.download("week1.zip", onTime)
	c.mark("the first marking", 1, "-/- -/- -/- EX/-", "week1.zip")

	c.review(1, "Ana", "2", "Only about p.", "0", "Say why it closes.")
	c.review(1, "Ben", "1", "T (p", "1.5", "Mind the bracket.")
	c.review(1, "Ben", "2", "Both signs of p.", "3", "")
	c.review(1, "Di", "2", "It closes.", "4", "")
	c.mark("the review", 1, "2/- 4.5/- -/- EX/-", "week1.zip")

	ana.at("answer").MustSelectAllText().MustInput("The branch has T p and F p.")
	delete(onTime, "ruizana_501_900_week1.yaml")
	onTime["ruizana_501_910_week1-1.yaml"] = ana.save()
	c.download("week1.zip", onTime)
	c.mark("the resubmission", 1, "2/- 4.5/- -/- EX/-", "week1.zip")
	c.review(1, "Ana", "2", "You gave 0 of 4", "4", "Much better.")
	c.mark("the review of the resubmission", 1, "6/- 4.5/- -/- EX/-", "week1.zip")

	c.download("late.zip", map[string]string{"youngcy_LATE_503_920_week1.yaml": typedHandIn("T p", "Sorry, late.")})
	c.mark("the late zip alone", 1, "6/- 4.5/- -/- EX/-", "late.zip")
	c.review(1, "Cy", "2", "Sorry, late.", "1", "")
	c.mark("the review of the late zip", 1, "6/- 4.5/- 3/- EX/-", "late.zip")

	// The teacher corrects the title, and makes the question in words worth 8 points.
	save(t, c.dir, "week1.yaml", fmt.Sprintf(weeklySheet, "Week 1, corrected", "p -> p", 8))
	if printed := c.run("build", "week1.yaml", "--only", "homework"); !strings.Contains(printed, "hint: mark again") {
		t.Errorf("the build does not say to mark again:\n%s", printed)
	}
	goTo(1)
	ana.expect("[data-id=answer]", "The branch has T p and F p.")
	goTo(2)
	ana.expect("[data-id=answer]", "Only about q.")
	c.mark("the corrected sheet", 1, "6/- 4.5/- 3/- EX/-", "week1.zip", "late.zip")
	c.review(1, "Ana", "2", "You gave 4 of 4", "8", "")
	c.review(1, "Ben", "2", "You gave 3 of 4", "6", "")
	c.review(1, "Cy", "2", "You gave 1 of 4", "2", "")
	c.mark("the second marking", 1, "10/- 7.5/- 4/- EX/-", "week1.zip", "late.zip")

	c.mark("the next week", 2, "10/- 7.5/- 4/- EX/-", "week2.zip")
	c.review(2, "Ana", "2", "Only about q.", "3", "")
	c.mark("the next week's review", 2, "10/5 7.5/- 4/- EX/-", "week2.zip")
}
