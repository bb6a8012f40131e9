package handin

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"tableaux/tableau"
	"tableaux/tableau/internal/check"
)

func TestAFileIsCutIntoAnswers(t *testing.T) {
	runCases(t, "files.txt", func(_ string, file *File) []string { return []string{describeFile(file)} })
}

func describeFile(file *File) string {
	var out strings.Builder
	printIf := func(condition bool, format string, args ...any) {
		if condition {
			fmt.Fprintf(&out, format+"\n", args...)
		}
	}
	printIf(file.Student != "", "student %q", file.Student)
	printIf(file.Copy != "", "copy %q", file.Copy)
	for _, a := range file.Answers {
		fmt.Fprintf(&out, "answer at line %d, %d long\n", a.Pos.Line, strings.Count(a.Written(), "\n")+1)
		for _, key := range slices.Sorted(maps.Keys(a.values)) {
			fmt.Fprintf(&out, "  %s %q\n", key, a.values[key].texts())
		}
		printIf(a.IsEmpty(), "  is empty")
		printIf(a.RepeatsKey, "  repeats a key")
		printIf(a.PassedOver > 0, "  passes over line %d", a.PassedOver)
	}
	printIf(file.LooseWork > 0, "loose work at line %d", file.LooseWork)
	printIf(file.IsUnread, "nothing is read")
	for _, w := range file.Warnings {
		fmt.Fprintf(&out, "warning at %d:%d\n", w.Line, w.Column)
	}
	return out.String()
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

func TestAHandInAsStudentsSaveIt(t *testing.T) {
	const wantTree = "1. T (~p | q)\n+ 2. T ~p\n  3. F p\n  = open\n+ 2. T q"
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(typed)
	latin, _ := charmap.Windows1252.NewEncoder().String(typed)
	tabs := strings.NewReplacer("  - ", "-\t", "        ", "\t\t\t", "      ", "\t\t", "    ", "\t")
	for name, text := range map[string]string{
		"plain":                typed,
		"UTF-16":               utf16,
		"Windows-1252":         latin,
		"BOM":                  "\uFEFF" + typed,
		"CRLF":                 strings.ReplaceAll(typed, "\n", "\r\n"),
		"CR":                   strings.ReplaceAll(typed, "\n", "\r"),
		"no-break spaces":      strings.ReplaceAll(typed, "  ", "\u00a0 "),
		"tabs":                 tabs.Replace(typed),
		"a tab for two spaces": strings.ReplaceAll(typed, "  ", "\t"),
		"no bar":               strings.Replace(typed, " |", "", 1),
		"folded":               strings.Replace(typed, "|", ">", 1),
		"first line deeper":    strings.Replace(typed, "1. ¬", "   1. ¬", 1),
		"JSON": `{"student": "Ñ", "answers": [{"exercise": "1", "tree": "¬p v q\n+ ¬p\n  F p\n  = open\n+ q",
			"verdict": "satisfiable", "model": "¬p"}]}`,
	} {
		r := readerOf(t, "satisfiable: ~p | q", text)
		got := []string{r.answer.file.Student, r.answer.Exercise(), describeVerdict(r), describeModel(r.Model())}
		isWanted := func(tree Reading[*check.Branch]) bool { return describeBranch(tree.Value) == wantTree }
		hasTree := slices.ContainsFunc(r.Tree(0).All, isWanted)
		if !slices.Equal(got, []string{"Ñ", "1", "satisfiable", "[F p]"}) || !hasTree {
			t.Errorf("%s: got %q and\n%s", name, got, describeTrees(r))
		}
	}
}

func TestWhatIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"":                                     "h: this is no hand-in",
		"student:\nanswers: []":                "h:1:1: the hand-in names no student",
		"student: a\nstudent: b":               "h:2:1: student stands here twice",
		strings.Repeat("x", mostBytes+1):       "limit of 1 MB",
		strings.Repeat("\n", mostLines+1):      "limit of 10,000 lines",
		"student: " + strings.Repeat("n", 201): "limit of 200 characters",
	} {
		file, err := Read("h", strings.NewReader(text), "")
		if err == nil {
			err = file.RequireStudent()
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q: %v", text, err)
		}
	}
}

func TestAFileAtItsLimitsIsRead(t *testing.T) {
	for _, text := range []string{
		"student: a\nstudent: a",
		"student: " + strings.Repeat("ñ", longestName),
		"student: a" + strings.Repeat("\n", mostLines),
		"student: a" + strings.Repeat(" ", mostBytes-len("student: a")),
	} {
		if err := read(t, text).RequireStudent(); err != nil {
			t.Errorf("%.30q: %v", text, err)
		}
	}
	if got := read(t, strings.Repeat("hello\n", mostWarnings+1)).Warnings; len(got) != mostWarnings {
		t.Errorf("got %d warnings", len(got))
	}
}

func TestTabsAndForbiddenCharactersAreReplaced(t *testing.T) {
	const want = "ab  c\n    d   e\uFFFD"
	if got := read(t, "ab\tc\n\td\te\x01").Text(); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	r := readerOf(t, "satisfiable: ~p | q", strings.Replace(typed, "F p", "F \x01p", 1))
	if why := r.Tree(0).Unread; why == nil || why.Pos.Line != 7 {
		t.Errorf("got %s", describeTrees(r))
	}
}

func TestAnExerciseIsFoundByItsIDOrItsNumber(t *testing.T) {
	paper := paperOf(t, `exercises:
- {id: first, valid: p}
- {id: Peirce, valid: q}
- parts: [valid: p, valid: q]
- {id: first., valid: r}`)
	const none = -1
	for name, want := range map[string]int{
		"first": 0, "first.": 4, "1": 0, "2": 1, "Peirce": 1, "peirce.": 1,
		"3a": 2, "3 (B).": 3, "Aufgabe 3b": 3, "Ex. 3a": 2, "3": none, "": none,
	} {
		got, ok := paper.Find(name)
		if !ok {
			got = none
		}
		if got != want {
			t.Errorf("%q: got %d, want %d", name, got, want)
		}
	}
}

func TestEachAnswerInBracketsKeepsItsOwnText(t *testing.T) {
	const first, second = "{exercise: 1, verdict: valid}", "{exercise: 1, verdict: invalid}"
	answers := read(t, "answers: ["+first+", "+second+"]").Answers
	if got := []string{answers[0].Written(), answers[1].Written()}; !slices.Equal(got, []string{first, second}) {
		t.Errorf("got %q", got)
	}
}

func TestFoldDropsCaseAccentsAndEndings(t *testing.T) {
	for text, want := range map[string]string{"Inválidas": "invalid", "falsas": "fal", "Não é!": "nao e"} {
		if got := fold(text); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestATeachersWordsAreRead(t *testing.T) {
	words := map[string]string{"read-closed": "gesloten, dicht", "read-valid": "geldig"}
	r := readerOf(t, "argument: p / p", "tree: |\n  p\n  Dicht\nverdict: geldig", words)
	if tree := r.Tree(0); tree.All == nil || tree.All[0].Value.End != tableau.Closed || describeVerdict(r) != "valid" {
		t.Errorf("got %+v and\n%s", r.Verdict(), describeTrees(r))
	}
}
