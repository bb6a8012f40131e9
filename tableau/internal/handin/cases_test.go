package handin

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"tableaux/tableau/sheet"
)

var update = flag.Bool("update", false, "rewrite the expected readings in testdata")

// runCases runs a file of testdata. A case has a heading, a hand-in, the line "=>", and the expected reading. For each
// case, describe returns one or more readings, and each of them must be the expected one.
func runCases(t *testing.T, name string, describe func(heading string, file *File) []string) {
	t.Helper()
	path := filepath.Join("testdata", name)
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for i, c := range archive.Files {
		text, want, ok := strings.Cut(string(c.Data), "=>\n")
		if !ok {
			t.Fatalf("%s: the case %q has no line =>", path, c.Name)
		}
		readings := describe(c.Name, read(t, text))
		if *update {
			want = readings[0]
			archive.Files[i].Data = []byte(text + "=>\n" + strings.TrimSpace(want) + "\n\n")
		}
		for j, got := range readings {
			if strings.TrimSpace(got) != strings.TrimSpace(want) {
				t.Errorf("%s: %s\n%sreading %d is\n%s\nwant\n%s", path, c.Name, text, j+1, got, want)
			}
		}
	}
	if *update {
		if err := os.WriteFile(path, []byte(strings.TrimSuffix(string(txtar.Format(archive)), "\n")), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

// runAnswers runs a file of testdata in which each heading is an exercise. It describes each answer of a case.
func runAnswers(t *testing.T, name string, describe func(*Reader) string) {
	t.Helper()
	runCases(t, name, func(exercise string, file *File) []string {
		if len(file.Answers) == 0 || file.Warnings != nil {
			t.Fatalf("%s: %d answers, and the warnings %v", exercise, len(file.Answers), file.Warnings)
		}
		paper := paperOf(t, "exercises:\n- "+exercise)
		var readings []string
		for _, answer := range file.Answers {
			readings = append(readings, describe(paper.Reader(paper.Questions[0], answer)))
		}
		return readings
	})
}

// describeReadings describes each different reading with its doubt, and then why the text may mean something else.
func describeReadings[T any](readings Readings[T], describe func(T) string) string {
	var all []string
	for _, reading := range readings.All {
		text := describe(reading.Value)
		if reading.Doubt != nil {
			text = fmt.Sprintf("in doubt (%s):\n%s", reading.Doubt.Kind, text)
		}
		all = append(all, text)
	}
	switch why := readings.Unread; {
	case !readings.IsWritten():
		return "not written"
	case why != nil && why.Why != "":
		all = append(all, fmt.Sprintf("unreadable at %d:%d (%s): %s", why.Pos.Line, why.Pos.Column, why.Why, why.Message))
	case why != nil:
		all = append(all, fmt.Sprintf("unread (%s)", why.Kind))
	}
	return strings.Join(slices.Compact(all), "\nor:\n")
}

func read(t *testing.T, text string) *File {
	t.Helper()
	file, err := Read("h", strings.NewReader(text), "")
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	return file
}

func paperOf(t *testing.T, sheetText string, wordings ...map[string]string) *Paper {
	t.Helper()
	s, err := sheet.Load("s.yaml", strings.NewReader(sheetText), sheet.Options{})
	if err != nil {
		t.Fatal(err)
	}
	solution, err := s.Solve(sheet.Copy{})
	if err != nil {
		t.Fatal(err)
	}
	return NewPaper(solution, wordings)
}

// readerOf returns a Reader for the first answer in text, as an answer to exercise.
func readerOf(t *testing.T, exercise, text string, wordings ...map[string]string) *Reader {
	t.Helper()
	paper := paperOf(t, "exercises:\n- "+exercise, wordings...)
	return paper.Reader(paper.Questions[0], read(t, text).Answers[0])
}
