package mark

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"tableaux/tableau/internal/fault"
	"tableaux/tableau/internal/truth"
	"tableaux/tableau/sheet"
)

func solve(t testing.TB, text string) *sheet.Solution {
	t.Helper()
	s, err := sheet.Load("s.yaml", strings.NewReader(text), sheet.Options{})
	if err != nil {
		t.Fatal(err)
	}
	solution, err := s.Solve(sheet.Copy{})
	if err != nil {
		t.Fatal(err)
	}
	return solution
}

func marked(t testing.TB, paper *sheet.Solution, text string) Result {
	t.Helper()
	h, err := Options{}.Read("h.yaml", strings.NewReader(text))
	if err != nil {
		t.Fatal(err, "\n", text)
	}
	return h.Mark(paper)[0]
}

// rounds returns how many rounds a property test runs, given the number for a full run.
func rounds(full uint64) uint64 {
	if testing.Short() {
		return max(full/30, 1)
	}
	return full
}

// summary returns the grades of the tableau and the answer, and then the kind of each fault with any line that it is
// at, as in "wrong missing citation@3".
func summary(r Result) string {
	text := string(r.Tableau) + " " + string(r.Answer)
	for _, f := range r.Faults {
		text += " " + string(f.Kind)
		if f.Line != nil {
			text += fmt.Sprint("@", f.Line.Number)
		}
	}
	return text
}

// checkReasons fails unless a result has a fault exactly if it needs one, and a doubt if it is under review.
func checkReasons(t *testing.T, r Result, text string) {
	t.Helper()
	grades := []Grade{r.Tableau, r.Answer}
	hasFault := slices.ContainsFunc(r.Faults, func(f Fault) bool { return f.Kind != fault.SheetChanged })
	needsFault := slices.Contains(grades, Wrong) || slices.Contains(grades, Review)
	lacksDoubt := slices.Contains(grades, Review) && !slices.ContainsFunc(r.Faults, isDoubt)
	if r.Question.Tableaux != nil && needsFault != hasFault || lacksDoubt {
		t.Errorf("%s for\n%s", summary(r), text)
	}
}

// TestCases runs the files in testdata. A case has an exercise as its heading, then a hand-in, and then "=>" with the
// summary of the expected result.
func TestCases(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txt")
	if err != nil || paths == nil {
		t.Fatal("no cases: ", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			archive, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			for _, c := range archive.Files {
				text, want, _ := strings.Cut(string(c.Data), "=> ")
				got := summary(marked(t, solve(t, "exercises:\n- "+c.Name), text))
				if want = strings.TrimSpace(want); got != want {
					t.Errorf("%s\n%sgot %q, want %q", c.Name, text, got, want)
				}
			}
		})
	}
}

const typed = `student: Ñ
answers:
  - exercise: 1
    tree: |
      1. ¬p v q
      + 2. ¬p
        3. F p
        = open
      + 2. q
    verdict: satisfiable
    model: ¬p
`

func TestTheReadingOfTabsThatIsRightCounts(t *testing.T) {
	paper := solve(t, "exercises: [satisfiable: ~p | q]")
	allTabs, oneTab := strings.ReplaceAll(typed, "  ", "\t"), strings.Replace(typed, "        3.", "    \t3.", 1)
	for _, text := range []string{typed, allTabs, oneTab} {
		if got := summary(marked(t, paper, text)); got != "right right" {
			t.Errorf("got %q for\n%s", got, text)
		}
	}
}

func TestAnUnreadableTreeNamesItsLineAndCostsNoMore(t *testing.T) {
	paper := solve(t, "exercises: [satisfiable: ~p | q]")
	for bad, line := range map[string]int{"3. F p &": 7, "= open\n        q": 8} {
		h, err := Read("h.txt", strings.NewReader(strings.Replace(typed, "3. F p", bad, 1)), "")
		if err != nil {
			t.Fatal(err)
		}
		r := h.Mark(paper)[0]
		if summary(r) != "review right unreadable" || r.Faults[0].Numbers[0] != line || h.Warnings[0].Line != line {
			t.Errorf("%q: %s, %v", bad, summary(r), h.Warnings)
		}
	}
}

func TestATableWithTheMostLettersIsMarked(t *testing.T) {
	letters := strings.Split("abcdeghijklmn", "")[:truth.MaxLetters]
	paper := solve(t, "exercises: [{satisfiable: "+strings.Join(letters, " & ")+", forms: table}]")
	text := "exercise: 1\nvalues: T" + strings.Repeat("F", 1<<len(letters)-1)
	if got := summary(marked(t, paper, text)); got != "right missing" {
		t.Errorf("got %q", got)
	}
}

func TestReadPassesOnARefusal(t *testing.T) {
	for text, want := range map[string]string{"verdict: valid": "this is no hand-in", "student: a\nstudent: b": "twice"} {
		if _, err := Read("h", strings.NewReader(text), ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestAnEmptyHandInHasEveryAnswerMissing(t *testing.T) {
	h := &HandIn{}
	if got := summary(h.Mark(solve(t, "exercises: [valid: p]"))[0]); got != "missing missing" || h.Text() != "" {
		t.Errorf("got %q and the text %q", got, h.Text())
	}
}

func TestAFileWithNothingToReadGoesToReview(t *testing.T) {
	paper := solve(t, "exercises: [valid: p]")
	for text, want := range map[string]string{
		"student: Ann":                                   "review review nothing-read",
		`{"student": "Ann"}`:                             "review review nothing-read",
		"student: Ann\n  1 is invalid\nanswers:":         "review review nothing-read",
		"student: Ann\nanswers:\n# 1 is invalid":         "review review nothing-read",
		"student: Ann\nsee my photo":                     "review review unassigned",
		"student: Ann\nexercise: 1 is invalid":           "review review unassigned",
		"student: \"Ann\"\ncopy:\nanswers:\n":            "missing missing",
		"student: Ann\nanswers:\n- exercise: 1\n  tree:": "missing missing",
	} {
		if got := summary(marked(t, paper, text)); got != want {
			t.Errorf("got %q, want %q for\n%s", got, want, text)
		}
	}
}

// The key's tree is written out without its dots, so only the number of its steps can make it right.
func TestTheKeysOwnEndlessTreeIsRight(t *testing.T) {
	for _, exercise := range []string{
		"valid: ∀x∃ySxy → ∃y∀xSxy",
		"{valid: ∀x∃ySxy → ∃y∀xSxy, signed: false}",
		"consistent: ['∀x(Px ∨ ∃y(Rxy ∧ ¬Py))', '∀x∃y(Rxy ∧ x ≠ y)']",
		"valid: ∃x∀y(x = y)",
	} {
		paper := solve(t, "exercises:\n- "+exercise)
		key := paper.Exercises[0].Trace
		if !isCutShort(key) {
			t.Fatalf("%s: the key is finished", exercise)
		}
		writer := &student{Rand: rand.New(rand.NewPCG(1, 1)), Settings: key.Settings()}
		tree := asWritten(key.Root())
		gradeOf := func() Grade {
			lines := writer.write(tree, false, "  ")
			return marked(t, paper, "exercise: 1\ntree: |\n  "+strings.Join(lines, "\n  ")).Tableau
		}
		if got := gradeOf(); got != Right {
			t.Errorf("%s: the key's tree is %s", exercise, got)
		}
		leaf := tree
		for leaf.Branches != nil {
			leaf = leaf.Branches[len(leaf.Branches)-1]
		}
		if leaf == tree {
			leaf.Lines = leaf.Lines[:len(leaf.Lines)-1]
			if got := gradeOf(); got != Review {
				t.Errorf("%s: without its last line, the key's tree is %s", exercise, got)
			}
		}
	}
}

func TestAnUndecidedKeyWithholdsNoFaultOfATree(t *testing.T) {
	const endless = "∀x∃yRxy & ∀x¬Rxx & ∀x∀y∀z(Rxy & Ryz -> Rxz)" // It has only infinite models.
	paper := solveWithLittleWork(t, "exercises: [{equivalent: ['"+endless+"', Pa & ~Pa], expect: not-equivalent}]")
	text := "exercise: 1\ntree: |\n  T Pa & ~Pa\n  F " + endless + "\n  Pa\n  ~Pa\n  F Pa\n  x"
	if got := summary(marked(t, paper, text)); got != "wrong missing one-direction shortcut-two-trees" {
		t.Errorf("got %q", got)
	}
}

func solveWithLittleWork(t *testing.T, text string) *sheet.Solution {
	t.Helper()
	s, err := sheet.Load("s.yaml", strings.NewReader(text), sheet.Options{})
	if err != nil {
		t.Fatal(err)
	}
	s.Exercises[0].Settings.MaxWork = 10_000
	paper, err := s.Solve(sheet.Copy{})
	if err != nil || paper.Exercises[0].Trace.Decided() {
		t.Fatal("the key must be undecided: ", err)
	}
	return paper
}

func TestAnUndecidedKeyCostsNoPoints(t *testing.T) {
	// The formulas have only infinite models, so no budget would decide them.
	paper := solveWithLittleWork(t, `exercises:
- consistent: [∀x∃yRxy, ∀x¬Rxx, ∀x∀y∀z(Rxy & Ryz -> Rxz)]
  expect: consistent`)
	const given = "tree: |\n  ∀x∃yRxy\n  ∀x¬Rxx\n  ∀x∀y∀z(Rxy & Ryz -> Rxz)\n"
	for answer, want := range map[string]string{
		"verdict: inconsistent":                     "missing review undecided",
		"verdict: consistent":                       "missing review undecided",
		"verdict: perhaps":                          "missing review unknown-verdict",
		given + "  Raa by 2":                        "wrong missing no-instance@4",
		given + "  Raa by 2\nverdict: inconsistent": "wrong review no-instance@4 undecided",
	} {
		if got := summary(marked(t, paper, "exercise: 1\n"+answer)); got != want {
			t.Errorf("got %q, want %q for\n%s", got, want, answer)
		}
	}
}

// fuzzSheet has an exercise of each kind, so that a fuzzed hand-in can reach every judge.
const fuzzSheet = `exercises:
- satisfiable: ~p | q
- classify: p <-> q
- {models: p xor q, connectives: not-and}
- {equivalent: [p, q], translate: true, text: x}
- {argument: '∀x∃yRxy, f(a) = b / Pa', shortcuts: accept}
- {ask: Why, points: 1}
- dnf: p
- {valid: p, forms: table}`

func FuzzHandIn(f *testing.F) {
	paper := solve(f, fuzzSheet)
	f.Add(typed)
	f.Add(`student: a
answers:
- exercise: 2
  trees:
  - |
    p <-> q
    + + p by 1
    + = closed 1, 2
  models: [p, [q]]
- {exercise: 3, models: [p], verdict: consistent}
- {exercise: 4, tree: F p <-> q}`)
	f.Add(`Sheet
student: a
Exercise 5
tree:
1 ∀x∃yRxy given
f(a) = b
~Pa ✓
∃yRay ∀ 1 [a]
Rac  x 1, 2
verdict: not valid
model: {domain: [1], f(1) = 1, R: [[1, 1]]}
- exercise: 6
  answer: So: yes`)
	f.Add(`{"student": "a", "answers": [{"exercise": 5, "verdict": "invalid", "model": "Rab, v(Pa)=0"},
 {"exercise": 7, "formula": "p"}, {"exercise": 8, "values": ["TF"]}]}`)
	f.Fuzz(func(t *testing.T, text string) {
		h, err := Read("h", strings.NewReader(text), "")
		if err != nil {
			return
		}
		for _, r := range h.Mark(paper) {
			checkReasons(t, r, text)
		}
	})
}
