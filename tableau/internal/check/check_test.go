package check

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
)

// TestCases runs the cases in testdata, whose README.md describes their format.
func TestCases(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txt")
	if err != nil || paths == nil {
		t.Fatalf("no cases were found: %v", err)
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range archive.Files {
			t.Run(filepath.Base(path)+"/"+file.Name, func(t *testing.T) { runCase(t, string(file.Data)) })
		}
	}
}

func runCase(t *testing.T, text string) {
	f := readFields(t, text)
	task := readTask(t, f)
	tree := readBranch(t, strings.Split(f.take("tree"), "\n"), task.Rules.FirstOrder)
	want := f.take("faults")
	wantLenient := cmp.Or(f.take("with shortcuts"), want)
	wantHead := f.take("head")
	if len(f) > 0 {
		t.Fatalf("unknown fields: %v", f)
	}

	faults := task.Check(tree)
	if got := describe(task, task.NameShortcuts(tree, faults)); got != want {
		t.Errorf("faults:\n%s\nwant:\n%s", got, want)
	}
	if got := describe(task, task.With(AllShortcuts).Check(tree)); got != wantLenient {
		t.Errorf("with shortcuts:\n%s\nwant:\n%s", got, wantLenient)
	}
	begins := faults == nil || faults[0].Kind != fault.NotGiven && faults[0].Kind != fault.LateGiven
	if task.Begins(tree) != begins {
		t.Errorf("Begins is %v, but Check gives %s", !begins, describe(task, faults))
	}
	if got := strconv.Itoa(task.Given(tree)); wantHead != "" && got != wantHead {
		t.Errorf("the head has %s lines, want %s", got, wantHead)
	}
}

// TestATreeThatNeedsTooMuchWorkIsNotJudged takes a De Morgan step for each of many long formulas. Each step is compared
// with the lines above it, so the work grows with the square of their number.
func TestATreeThatNeedsTooMuchWorkIsNotJudged(t *testing.T) {
	const letterLength = 1000
	for count, want := range map[int]string{100: "none", 200: "too-large after 401"} {
		task, tree := &Task{}, &Branch{End: tableau.Closed}
		var rewritten []formula.Signed
		for i := range count {
			long, q := formula.Var(fmt.Sprint(strings.Repeat("p", letterLength), i)), formula.Var("q")
			task.Root = append(task.Root, formula.Signed{Formula: formula.Join(formula.And, long, q)})
			either := formula.Join(formula.Or, formula.Negate(long), formula.Negate(q))
			rewritten = append(rewritten, formula.Signed{Sign: true, Formula: either})
		}
		task.Root = append(task.Root, formula.Signed{Sign: true, Formula: formula.Const(false)})
		for i, s := range append(task.Root, rewritten...) {
			tree.Lines = append(tree.Lines, &Line{Signed: s, Number: i + 1})
		}
		if got := describe(task, task.With(Rewriting).Check(tree)); got != want {
			t.Errorf("%d steps give %s, want %s", count, got, want)
		}
	}
}
