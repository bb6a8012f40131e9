package sheet_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"tableaux/tableau"
	"tableaux/tableau/sheet"
)

func leaves(item sheet.Item) (n int) {
	for _, e := range item.Tableaux {
		for node := range e.Trace.Walk() {
			if node.Status() != tableau.Inner {
				n++
			}
		}
	}
	return n
}

func TestFairPapersAreEquallyHard(t *testing.T) {
	s := load(t, `fair: true
exercises:
- {id: a, random: {task: argument, steps: [5, 8]}, count: 4}
- {id: b, random: {task: classify}, count: 3}
- {id: c, parts: [{random: {task: models}, count: 2}]}
- {id: d, random: {task: valid, connectives: [and, or]}}
- {id: e, random: {task: equivalent, letters: 2}, strategy: shortest}
`)
	efforts, mixes, orders, papers := map[string]bool{}, map[string]bool{}, map[string]bool{}, map[string]bool{}
	const students = 25
	for student := range students {
		solution, err := s.Solve(sheet.Copy{Seed: "x", Student: sheet.Student{ID: fmt.Sprint(student)}})
		if err != nil {
			t.Fatal(err)
		}
		effort, verdicts, own := "", []string{}, map[string]bool{}
		for _, exercise := range solution.Outline() {
			for _, q := range exercise.Questions() {
				effort += fmt.Sprintln(q.ID, q.Steps(), leaves(q))
				verdicts = append(verdicts, q.ID[:1]+q.Verdict())
				own[q.Tableaux[0].Fingerprint()] = true
			}
		}
		if len(own) != len(verdicts) {
			t.Errorf("student %d has an exercise twice", student)
		}
		efforts[effort], orders[fmt.Sprint(verdicts)], papers[solution.Exercises[0].Fingerprint()] = true, true, true
		mixes[fmt.Sprint(slices.Sorted(slices.Values(verdicts)))] = true
	}
	if len(efforts) != 1 || len(mixes) != 1 || len(orders) < 3 || len(papers) < students-5 {
		t.Errorf("efforts %q, mixes %q, %d orders of verdicts, %d first exercises",
			slices.Collect(maps.Keys(efforts)), slices.Collect(maps.Keys(mixes)), len(orders), len(papers))
	}
}

func TestAnImpossibleFairExerciseNamesItsConstraints(t *testing.T) {
	expect(t, "fair: true\nexercises:\n- random: {task: valid, verdict: valid, connectives: [and]}",
		"3:3: exercise 1: cannot make a fair exercise with {task: valid, letters: 3, connectives: [and], verdict: valid}")
	expect(t, "fair: true\nexercises:\n- {random: {task: valid, letters: 1, steps: 1}, count: 50}",
		"3:4: exercise 1: cannot make a fair exercise with {…steps: [1, 1]}: those found took")
}

func TestTheCodeChangesWithTheQuestionsAlone(t *testing.T) {
	const paper = "intro: Work.\nexercises: [{text: Look., valid: p -> q, vary: true, points: 1}, {ask: Why, answer: So}]"
	code := solve(t, paper, "1").Code()
	if !strings.HasPrefix(code, "4PA-EGD-") || len(code) != 11 {
		t.Errorf("got %s", code)
	}
	for edit, changes := range map[[2]string]bool{
		{"p -> q", "p -> p"}: true, {"Look", "See"}: true, {"Why", "How"}: true, {"Work", "Rest"}: true, {"valid", "tautology"}: true,
		{"So", "Thus"}: false, {"points: 1", "points: 1, strategy: shortest"}: false, {"p -> q", "(p → q)"}: false,
	} {
		if got := solve(t, strings.Replace(paper, edit[0], edit[1], 1), "1").Code(); (got != code) != changes {
			t.Errorf("%q: %s became %s", edit, code, got)
		}
	}
	if solve(t, paper, "").Code() == "" || solve(t, "exercises: [valid: p]", "").Code() != "" {
		t.Error("without copies, only a sheet that depends on the seed has a code")
	}
}

func TestVaryRenamesOnlyTheExercisesOwnLetters(t *testing.T) {
	moved := 0
	for student := range 60 {
		e := solve(t, "exercises:\n- valid: A -> B\n  vary: true\n  text: The sign $F$, a tree $T$ for $\\Gamma$, $A$ and $S$.", fmt.Sprint(student)).Exercises[0]
		a, b := e.Problem.Formulas[0].Formula.Left().Name(), e.Problem.Formulas[0].Formula.Right().Name()
		rest, ok := strings.CutPrefix(marked(e.Text), "The sign <F>, a tree <T> for <Γ>, <"+a+"> and <")
		taken := a == "S" || b == "S"
		if !ok || rest[:1] == a || rest[:1] == b || (rest[:1] == "S") == taken {
			t.Fatalf("%s beside %s -> %s", marked(e.Text), a, b)
		}
		if taken {
			moved++
		}
	}
	if moved == 0 {
		t.Error("no letter ever took the name of another")
	}
}

func TestWordsThatCannotFollowARenamingGetAWarning(t *testing.T) {
	for text, want := range map[string]string{
		"exercises: [{valid: L, vary: true, text: 'L: the lamp is lit'}]":           "vary renames L, but not where it stands in its text",
		"exercises: [{valid: A, vary: true, text: Let A be the first.}]":            "vary renames A",
		"intro: Take $p$.\nexercises: [{valid: p, vary: true}]":                     "vary renames p, but not where it stands in intro",
		"exercises: [{valid: p, vary: true, title: On $p$}]":                        "vary renames p, but not where it stands in its title",
		"exercises: [{section: S, text: $p$}, {vary: true, parts: [valid: p]}]":     "in the section",
		"exercises: [{text: $p$, parts: [{valid: p, vary: true}, {valid: p}]}]":     "in its text",
		"exercises: [{valid: A | s, vary: true, text: \"A tree. It's $A$, (s).\"}]": "",
		"exercises: [{text: $p$, vary: true, parts: [valid: p, valid: p | q]}]":     "",
		"intro: Take $p$.\nexercises: [{valid: rain, vary: true}, valid: p]":        "",
	} {
		got := load(t, text).Warnings
		if want == "" && got != nil || want != "" && (len(got) != 1 || !strings.Contains(got[0].Message, want) || !strings.Contains(got[0].Hint, "where")) {
			t.Errorf("%s: got %v", text, got)
		}
	}
}
