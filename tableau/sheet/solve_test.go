package sheet_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"tableaux/tableau/sheet"
)

func papers(t *testing.T, text string, c sheet.Copy) (lines []string) {
	t.Helper()
	solution, err := load(t, text).Solve(c)
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range solution.Exercises {
		lines = append(lines, fmt.Sprint(e.Problem.Formulas, e.Trace.Verdict(), " ", e.Trace.Steps(), " ", e.Seed))
	}
	return lines
}

// A key must be rebuildable next term. This file has no update switch: if the test fails, a change has
// altered students' papers, and it is the change that has to go.
func TestPapersNeverChange(t *testing.T) {
	text, err := os.ReadFile("testdata/papers.yaml")
	if err != nil {
		t.Fatal(err)
	}
	var got strings.Builder
	for _, c := range []sheet.Copy{{}, {Student: sheet.Student{ID: "1"}}, {Seed: "spring", Student: sheet.Student{ID: "s042"}}} {
		fmt.Fprintf(&got, "seed %q, student %q, code %q\n%s\n", c.Seed, c.Student.ID, c.Code(), strings.Join(papers(t, string(text), c), "\n"))
	}
	if want, _ := os.ReadFile("testdata/papers.golden"); got.String() != string(want) {
		t.Errorf("got\n%s", got.String())
	}
}

func TestAPaperDependsOnlyOnSeedStudentAndExercise(t *testing.T) {
	const exercise = "- random: {task: argument}\n  count: 3\n"
	c := sheet.Copy{Seed: "x", Student: sheet.Student{ID: "7", Name: "Student 7"}}
	want := papers(t, "exercises:\n"+exercise, c)
	c.Student.Name = "renamed"
	if got := papers(t, "title: other\nexercises:\n- random: {task: valid}\n"+exercise+"  points: 2\n", c); !slices.Equal(got[1:], want) {
		t.Errorf("got %q, want %q", got[1:], want)
	}
	for _, other := range []sheet.Copy{{Seed: "y", Student: c.Student}, {Seed: "x", Student: sheet.Student{ID: "8"}}} {
		if slices.Equal(papers(t, "exercises:\n"+exercise, other), want) {
			t.Errorf("%v has the same paper", other)
		}
	}
}

func TestVaryCarriesStepsAndTextAlong(t *testing.T) {
	s := load(t, "exercises:\n- id: v\n  text: Begin with $p | q$.\n  models: [p | q, r & s]\n  steps: [p | q]\n  vary: true\n  count: 4\n")
	solution, err := s.Solve(sheet.Copy{})
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]bool{}
	for i, e := range solution.Exercises {
		used, _ := e.Trace.Root().Used()
		if !used.Formula.Equal(e.Text[0][1].Formulas[0].Formula) || e.Trace.Steps() != 3 || e.ID != fmt.Sprint("v-", i+1) {
			t.Errorf("%s uses %v, and its text names %v", e.ID, used, e.Text[0][1].Formulas[0])
		}
		seen[e.Fingerprint()] = true
	}
	if len(seen) != 4 {
		t.Errorf("%d different variants", len(seen))
	}
}

// As papers.golden, for fair papers, pools, parts and the copy codes.
func TestFairPapersNeverChange(t *testing.T) {
	text, err := os.ReadFile("testdata/fair.yaml")
	if err != nil {
		t.Fatal(err)
	}
	var got strings.Builder
	for _, student := range []string{"", "1", "s042"} {
		c := sheet.Copy{Student: sheet.Student{ID: student}}
		fmt.Fprintf(&got, "%s\n%s\n", solve(t, string(text), student).Code(), strings.Join(papers(t, string(text), c), "\n"))
	}
	if want, _ := os.ReadFile("testdata/fair.golden"); got.String() != string(want) {
		t.Errorf("got\n%s", got.String())
	}
}
