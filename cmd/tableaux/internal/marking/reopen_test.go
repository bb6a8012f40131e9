package marking

import (
	"cmp"
	"encoding/csv"
	"os"
	"slices"
	"strings"
	"testing"
)

const (
	treeAndProse = "exercises: [{valid: p -> p, points: 3}, {ask: Why, points: 4}]"
	threeRows    = "Identifier,Full name,Grade,Maximum grade\nParticipant 11,Ana Ruiz,,7\nParticipant 12,Ben Ode,,7\n" +
		"Participant 13,Cy Young,,7\n"
	anasFolder = "Ana Ruiz_11_assignsubmission_file/"
	bensFolder = "Ben Ode_12_assignsubmission_file/"
	cysFolder  = "Cy Young_13_assignsubmission_file/"
)

func withProse(prose string) string { return wholeAnswer + "- exercise: 2\n  answer: " + prose + "\n" }

// course is a teacher who marks a Moodle class again and again in one folder, and fills in review.csv where it stands.
type course struct {
	*testing.T
	args arguments
	out  output
}

func newCourse(t *testing.T, entries map[string]string) *course {
	return newCourseOf(t, treeAndProse, entries)
}

func newCourseOf(t *testing.T, sheet string, entries map[string]string) *course {
	inNewFolder(t)
	save(t, "s.yaml", sheet)
	save(t, "book.csv", threeRows)
	saveZip(t, "in.zip", entries)
	c := &course{T: t, args: arguments{gradebook: "book.csv"}}
	c.out = markClass(t, c.args)
	c.args.reviewed = reviewPath
	return c
}

// mark marks the entries, and checks the gradebook's three cells, with a dash for an empty one. Marking them once more
// must change nothing.
func (c *course) mark(entries map[string]string, want string) {
	c.Helper()
	saveZip(c.T, "in.zip", entries)
	c.out = markClass(c.T, c.args)
	var cells []string
	for _, row := range c.out.rows(c.T, "gradebook.csv") {
		cells = append(cells, cmp.Or(row[2], "-"))
	}
	if got := strings.Join(cells, " "); got != want || strings.Contains(c.out.messages, "failure") {
		c.Fatalf("the gradebook has %q, want %q\n%s%s", got, want, c.out.messages, c.out.text("review.csv"))
	}
	again := markClass(c.T, c.args)
	for _, name := range []string{"gradebook.csv", "review.csv", "marks.csv"} {
		if again.files[name] != c.out.files[name] {
			c.Fatalf("a second run changed %s from\n%s\nto\n%s", name, c.out.files[name], again.files[name])
		}
	}
}

func (c *course) readReview() [][]string {
	c.Helper()
	data, err := os.ReadFile(reviewPath)
	must(c.T, err)
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(string(data), "\uFEFF"))).ReadAll()
	must(c.T, err)
	return rows
}

func (c *course) writeReview(path string, rows [][]string) {
	c.Helper()
	var text strings.Builder
	must(c.T, csv.NewWriter(&text).WriteAll(rows))
	save(c.T, path, text.String())
}

// cell returns the place of a cell in the only row that has the given name and exercise.
func (c *course) cell(rows [][]string, name, exercise, heading string) *string {
	c.Helper()
	found := slices.DeleteFunc(slices.Clone(rows), func(row []string) bool { return row[1] != name || row[2] != exercise })
	if len(found) != 1 {
		c.Fatalf("%d rows for %q and %q in %q", len(found), name, exercise, rows)
	}
	return &found[0][slices.Index(rows[0], heading)]
}

// fill types into a row; cells has headings and texts in turn.
func (c *course) fill(name, exercise string, cells ...string) {
	c.Helper()
	rows := c.readReview()
	for pair := range slices.Chunk(cells, 2) {
		*c.cell(rows, name, exercise, pair[0]) = pair[1]
	}
	c.writeReview(reviewPath, rows)
}

// addRow adds a row by hand.
func (c *course) addRow(name, exercise, points string) {
	rows := c.readReview()
	c.writeReview(reviewPath, append(rows, padded([]string{name, "", exercise, points}, len(rows[0]))))
}

// expect checks that a cell begins with want, or is empty if want is.
func (c *course) expect(name, exercise, heading, want string) {
	c.Helper()
	if got := *c.cell(c.readReview(), name, exercise, heading); !strings.HasPrefix(got, want) || want == "" && got != "" {
		c.Errorf("%s of %s for %s is %q, want %q", heading, name, exercise, got, want)
	}
}

func TestARowIsOpenedAgainForNewWork(t *testing.T) {
	first := map[string]string{anasFolder + "x.yaml": withProse("No idea."), bensFolder + "x.yaml": withProse("1/2")}
	second := map[string]string{anasFolder + "y.yaml": withProse("It closes."), bensFolder + "y.yaml": withProse("1/2")}
	c := newCourse(t, first)
	c.fill("Ana Ruiz", "2", "points", "0", "remark", "Try again,\nplease")
	c.fill("Ben Ode", "2", "points", "1,5", "written", "02-Jan") // as a spreadsheet saves it
	c.mark(first, "3 4.5 -")

	c.mark(second, "- 4.5 -")
	c.expect("Ana Ruiz", "2", "points", "")
	c.expect("Ana Ruiz", "2", "remark", "")
	c.expect("Ana Ruiz", "2", "written", "It closes.")
	c.expect("Ana Ruiz", "2", "reason", "Opened again, since the work has changed. You gave 0 of 4.")
	if earlier := *c.cell(c.readReview(), "Ana Ruiz", "2", "earlier"); !strings.HasSuffix(earlier, ": Try again,\nplease") {
		t.Errorf("the remark is lost: %q", earlier)
	}
	if !strings.Contains(c.out.summary, "Opened again, since the work or its points have changed: 1 row.") ||
		strings.Contains(c.out.messages, "copy each") {
		t.Error(c.out.summary, c.out.messages)
	}
	c.fill("Ana Ruiz", "2", "points", "4")
	c.mark(second, "7 4.5 -")

	// The wrong zip does no lasting harm.
	c.mark(first, "3 4.5 -")
	c.expect("Ana Ruiz", "2", "remark", "Try again,\nplease")
	c.mark(second, "7 4.5 -")
}

func TestAnOpenedRowWaitsEvenIfTheToolCanMarkTheNewWork(t *testing.T) {
	first := map[string]string{anasFolder + "x.yaml": strings.Replace(withProse("So."), "T p", "T (p", 1)}
	second := map[string]string{anasFolder + "x.yaml": withProse("So.")}
	c := newCourse(t, first)
	c.fill("Ana Ruiz", "1", "points", "2")
	c.fill("Ana Ruiz", "2", "points", "4")
	c.mark(second, "- - -")
	c.expect("Ana Ruiz", "1", "reason", "Opened again, since the work has changed. You gave 2 of 3. It would now earn 3.")
	c.writeReview(reviewPath, slices.Delete(c.readReview(), 1, 2))
	c.mark(second, "7 - -")
}

func TestAnEmptyRowFollowsTheWork(t *testing.T) {
	open := strings.Replace(withProse("So."), "T p", "T (p", 1)
	c := newCourse(t, map[string]string{anasFolder + "x.yaml": open, bensFolder + "x.yaml": withProse("So.")})
	c.fill("Ben Ode", "2", "points", "1")
	c.mark(map[string]string{anasFolder + "x.yaml": withProse("Because."), bensFolder + "x.yaml": withProse("So.")}, "- 4 -")
	c.expect("Ana Ruiz", "2", "written", "Because.")
	c.expect("Ana Ruiz", "2", "reason", "A prose question.")
	if rows := c.readReview(); len(rows) != 3 {
		t.Errorf("the row of the mended tree should be gone: %q", rows)
	}
}

func TestARowIsOpenedAgainForOtherPoints(t *testing.T) {
	entries := map[string]string{anasFolder + "x.yaml": withProse("So.")}
	c := newCourse(t, entries)
	c.fill("Ana Ruiz", "2", "points", "3", "remark", "Nearly", "out_of", "4,00")
	c.mark(entries, "6 - -")
	for _, outOf := range []string{"40", "2"} {
		save(t, "s.yaml", strings.Replace(treeAndProse, "4", outOf, 1))
		c.mark(entries, "- - -")
		c.expect("Ana Ruiz", "2", "reason", "Opened again, since the exercise's points have changed. You gave 3 of 4.")
		c.expect("Ana Ruiz", "2", "out_of", outOf)
		c.expect("Ana Ruiz", "2", "remark", "Nearly")
	}
	save(t, "s.yaml", treeAndProse)
	c.mark(entries, "6 - -")
}

func TestARowIsOpenedAgainForAnotherPhoto(t *testing.T) {
	photo := func(bytes string) map[string]string {
		return map[string]string{anasFolder + "x.yaml": wholeAnswer, anasFolder + "prose.jpg": bytes}
	}
	c := newCourse(t, photo("blurred"))
	c.expect("Ana Ruiz", "2", "reason", "A prose question. What is missing may be in ")
	c.fill("Ana Ruiz", "2", "points", "0")
	c.mark(photo("blurred"), "3 - -")

	for name, text := range photo("blurred") {
		save(t, "unpacked/"+name, text)
	}
	if out := markClass(t, arguments{handIns: "unpacked", gradebook: "book.csv", reviewed: reviewPath}); !strings.HasPrefix(out.totals(t), "Participant 11 3 marked") {
		t.Errorf("unpacking the zip changed the work: %s", out.totals(t))
	}
	c.mark(photo("sharp"), "- - -")
}

func TestAPhotoThatTheTeacherHasMarkedIsNoError(t *testing.T) {
	entries := map[string]string{anasFolder + "all.jpg": "x"}
	c := newCourse(t, entries)
	c.fill("Ana Ruiz", "1", "points", "3")
	c.fill("Ana Ruiz", "2", "points", "3")
	if c.mark(entries, "6 - -"); c.out.messages != "" {
		t.Error(c.out.messages)
	}
}

func TestARowByHandCountsForAnyWork(t *testing.T) {
	c := newCourse(t, map[string]string{anasFolder + "x.yaml": withProse("So.")})
	c.fill("Ana Ruiz", "2", "points", "4")
	c.addRow("Ana Ruiz", "1", "1")
	c.fill("", "1", "reason", "She asked for a regrade.")
	c.mark(map[string]string{anasFolder + "x.yaml": strings.Replace(withProse("So."), "valid", "invalid", 1)}, "5 - -")
}

func TestAReviewedFileElsewhereIsNeverChanged(t *testing.T) {
	second := map[string]string{anasFolder + "x.yaml": withProse("It closes.")}
	c := newCourse(t, map[string]string{anasFolder + "x.yaml": withProse("No idea.")})
	mine := c.readReview()
	*c.cell(mine, "Ana Ruiz", "2", "points") = "0"
	c.writeReview("mine.csv", mine)
	c.args.reviewed = "mine.csv"
	c.mark(second, "- - -")
	c.expect("Ana Ruiz", "2", "earlier", "0 of 4")
	if !strings.Contains(c.out.messages, "mine.csv: warning: 1 row opened again") {
		t.Error(c.out.messages)
	}
	opened := c.readReview()[1]
	opened[3] = "4"
	c.writeReview("mine.csv", append(mine, opened))
	for points, isIgnored := range map[string]bool{"4": false, "3": true} {
		c.fill("Ana Ruiz", "2", "points", points)
		c.mark(second, "7 - -")
		if strings.Contains(c.out.messages, "do not count in this run") != isIgnored {
			t.Errorf("with %s points in the output folder: %s", points, c.out.messages)
		}
	}
}

func TestTheTeachersOwnNotesStay(t *testing.T) {
	open := strings.Replace(withProse("So."), "T p", "T (p", 1)
	c := newCourse(t, map[string]string{anasFolder + "x.yaml": open})
	rows := c.readReview()
	rows[0], rows[1], rows[2] = append(rows[0], "note"), append(rows[1], "Ask her"), append(rows[2], "")
	c.writeReview(reviewPath, rows)
	c.mark(map[string]string{anasFolder + "x.yaml": open}, "- - -")
	c.fill("Ana Ruiz", "2", "points", "1", "earlier", "She had 2\nlast year")
	c.mark(map[string]string{anasFolder + "x.yaml": withProse("Because.")}, "- - -")
	c.expect("Ana Ruiz", "1", "note", "Ask her")
	c.expect("Ana Ruiz", "2", "earlier", "She had 2\nlast year\n1 of 4 for work w")
}

func TestAChangePastTheExcerptIsNoticed(t *testing.T) {
	long := strings.Repeat("a", maxExcerpt)
	c := newCourse(t, map[string]string{anasFolder + "x.yaml": withProse(long + " so")})
	c.expect("Ana Ruiz", "2", "written", long+"…")
	c.fill("Ana Ruiz", "2", "points", "1")
	c.mark(map[string]string{anasFolder + "x.yaml": withProse(long + " so")}, "4 - -")
	c.mark(map[string]string{anasFolder + "x.yaml": withProse(long + " not so")}, "- - -")
}

func TestPointsThatComeBackKeepBothRemarks(t *testing.T) {
	first := map[string]string{anasFolder + "x.yaml": withProse("So.")}
	c := newCourse(t, first)
	c.fill("Ana Ruiz", "2", "points", "3", "remark", "First.")
	c.mark(map[string]string{anasFolder + "x.yaml": withProse("Because.")}, "- - -")
	save(t, "s.yaml", strings.Replace(treeAndProse, "4", "5", 1))
	c.mark(first, "- - -")
	c.fill("Ana Ruiz", "2", "remark", "Second.")
	save(t, "s.yaml", treeAndProse)
	c.mark(first, "6 - -")
	c.expect("Ana Ruiz", "2", "remark", "First. Second.")
}

func TestARemarkByHandDoesNotHoldBackTheToolsRow(t *testing.T) {
	c := newCourse(t, map[string]string{anasFolder + "x.yaml": withProse("So.")})
	c.fill("Ana Ruiz", "2", "points", "1")
	c.addRow("Ana Ruiz", "2", "")
	c.fill("", "2", "remark", "See me.")
	c.mark(map[string]string{anasFolder + "x.yaml": withProse("Because.")}, "- - -")
	c.expect("Ana Ruiz", "2", "written", "Because.")
}
