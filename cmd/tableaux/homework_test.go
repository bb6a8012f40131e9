//go:build linux || darwin

package main

import (
	"fmt"
	"strings"
	"testing"
)

const homeworkSheet = `title: Homework <b>
exercises:
  - valid: (p | q) -> q
  - argument: ∃xPx / ∀xPx
  - {argument: K & H / K, translate: true, text: In words, where: {K: it is on, H: it is hot}, notation: forallx}
  - dnf: p & q
  - {valid: p -> p, forms: table}
  - {ask: Why, points: 2}
  - classify: p
  - models: p
`

// homework has, for each tree or field, what is typed there. <Alt+…> and <Enter> stand for the commands.
var homework = [][2]string{
	{"#exercise-1 [data-id=line-0]", "F (p | q) -> q<Enter>T p | q<Tab>1<Enter>F q<Tab>1<Alt+s>T q<Tab>2<Alt+x>3, 4<Enter>T p<Tab>2<Alt+o>"},
	{"#exercise-1 [value=invalid]", ""},
	{"#exercise-1 [data-id=model-0]", "p = T, q = F"},
	{"#exercise-2 [data-id=line-0]", "exists xPx<Enter>F forall xPx<Enter>Pa<Tab>1<Enter>F Pb<Tab>2<Alt+o>"},
	{"#exercise-2 [value=invalid]", ""},
	{"#exercise-2 [data-id=model-0]", "Domain = {1, 2}<Enter>P = {1}"},
	{"#exercise-3 [data-id=line-0]", "H & K<Enter>~K<Enter>oops<Alt+r><Enter>K<Tab>1<Enter><Alt+x>"},
	{"#exercise-3 [value=valid]", ""},
	{"#exercise-4 [data-id=line-0]", "p & q<Enter>p<Enter>q<Alt+o>"},
	{"#exercise-4 [data-id=formula]", "q & p"},
	{"#exercise-5 [data-id=value-0-0]", "T<Tab>T"},
	{"#exercise-5 [value=valid]", ""},
	{"#exercise-6 [data-id=answer]", "Problem: it's so.<Enter>verdict: none"},
	{"#exercise-7 .editor:first-child [data-id=line-0]", "F p<Alt+o>"},
	{"#exercise-7 .editor:nth-child(2) [data-id=line-0]", "T p<Alt+o>"},
	{"#exercise-7 [value=contingent]", ""},
	{"#exercise-7 [data-id=model-0]", "p"},
	{"#exercise-7 [data-id=countermodel-0]", "~p"},
	{"#exercise-8 [data-id=line-0]", "p<Alt+o>"},
	{"#exercise-8 [value=satisfiable]", ""},
	{"#exercise-8 [data-id=models-0]", "p"},
}

func checkFullMarks(t *testing.T, handIn, out string) {
	t.Helper()
	marks := marksOf(t, handIn, out)
	if strings.Count(marks, "right,right") != 7 || !strings.Contains(files(t, out)["marks/review.csv"], "Problem: it's so.\r\nverdict: none") {
		t.Errorf("%s\n%s", handIn, marks)
	}
}

func TestHomeworkByKeyboardAloneAndInAFreshBrowser(t *testing.T) {
	t.Parallel()
	skipIfShort(t, "it needs another program")
	out := built(t, homeworkSheet, "--only", "homework")
	s := visit(t, openPage(t), out, "homework.html")
	for _, step := range homework {
		if step[1] != "" {
			s.tabTo(step[0])
			s.press(step[1])
			continue
		}
		s.tabTo(strings.Fields(step[0])[0] + " [type=radio]")
		s.press("<Space>")
		for !s.page.MustElement(step[0]).MustProperty("checked").Bool() {
			s.press("<Down>")
		}
	}
	s.expect(".line input", "F (p ∨ q) → q | | T p ∨ q | 1")
	s.tabTo("[name=student]")
	handIn := s.saved(func() { s.press("ann<Enter>") })
	checkFullMarks(t, handIn, out)
	s.checkAccess()
	screenshot(s.page, "homework")
	s.exercise = "main"
	work := s.shown(":is(input:not([type=radio], [type=file]), :checked, textarea, select, .end)")
	s.expect("output strong", "")

	fresh := visit(t, openPage(t), out, "homework.html")
	fresh.exercise = "main"
	fresh.open("not a hand-in")
	fresh.expect("output", "Nothing was changed")
	fresh.page.MustReload().MustWaitLoad()
	fresh.open(handIn)
	fresh.expect(":is(input:not([type=radio], [type=file]), :checked, textarea, select, .end)", work)
	again := fresh.save()
	if again != handIn {
		t.Errorf("saved again:\n%s", again)
	}
}

func TestHomeworkByMouse(t *testing.T) {
	t.Parallel()
	skipIfShort(t, "it needs another program")
	out := built(t, homeworkSheet, "--only", "homework")
	s := visit(t, openPage(t), out, "homework.html")
	s.page.MustElement("[name=student]").MustInput("ann")
	buttons := map[string]string{"<Enter>": "add", "<Alt+s>": "split", "<Alt+x>": "close", "<Alt+o>": "open", "<Alt+r>": "remove", "->": "symbol-→", "exists ": "symbol-∃"}
	for i, step := range homework {
		if i == 3 {
			s.save()
			s.exercise = "#hand-in"
			s.expect("output strong", "Not yet answered in full: 2, 3, 4, 5, 6, 7, 8.")
		}
		target := s.page.MustElement(step[0])
		if strings.Contains(step[0], "value-") {
			target.MustSelect("T")
			s.page.MustElement("#exercise-5 [data-id=value-1-0]").MustSelect("T")
			continue
		}
		target.MustClick()
		s.exercise, _, _ = strings.Cut(step[0], " [")
		for text := step[1]; text != ""; {
			next := text[:1]
			for keys := range buttons {
				if strings.HasPrefix(text, keys) && strings.HasSuffix(step[0], "line-0]") {
					next = keys
				}
			}
			switch {
			case strings.HasPrefix(text, "<Tab>"):
				next = "<Tab>"
				s.click("by-" + s.page.MustEval(`() => document.activeElement.dataset.id`).Str())
			case strings.HasPrefix(text, "<Enter>T p<"):
				s.click("line-4")
			case buttons[next] != "":
				s.click(buttons[next])
			default:
				if strings.HasPrefix(text, "<Enter>") {
					next = "<Enter>"
				}
				s.press(next)
			}
			text = text[len(next):]
		}
	}
	checkFullMarks(t, s.save(), out)

	s.exercise = "#exercise-4"
	s.at("formula").MustSelectAllText()
	s.click("symbol-⊥")
	s.expect("[data-id=formula]", "⊥")

	// The page lets a student be wrong, and points out only brackets.
	s.exercise = "#exercise-2"
	s.at("line-3").MustSelectAllText().MustInput("F (Pa")
	s.click("line-0")
	s.expect(".desk .status", "A bracket in line 4 has no partner.")
	s.at("line-3").MustSelectAllText().MustInput("F Pa")
	s.click("close")
	s.expect(".desk .status", "")
	marks := marksOf(t, s.save(), out)
	if !strings.Contains(marks, "Line 4 takes a for line 2. That rule needs a constant that is new") {
		t.Error(marks)
	}
	s.click("undo", "undo", "undo", "redo")
	s.expect("[data-id=line-3]", "F (Pa")
}

func TestATreeOfEightBranchesIsWhole(t *testing.T) {
	t.Parallel()
	s := visit(t, openPage(t), built(t, "exercises: [consistent: 'p | q, r | s, t | u']", "--only", "homework"), "homework.html")
	s.click("line-0")
	s.press("T p | q<Enter>T r | s<Enter>T t | u")
	var grow func(depth int)
	grow = func(depth int) {
		if depth == 3 {
			s.press("<Alt+o>")
			return
		}
		s.press("<Alt+s>")
		for _, letter := range []string{"pq", "rs", "tu"}[depth] {
			s.press(fmt.Sprintf("T %c<Tab>%d", letter, depth+1))
			grow(depth + 1)
		}
	}
	grow(0)
	s.expect(".end", strings.Repeat("○ | ", 7)+"○")
	s.checkWhole()
	screenshot(s.page, "eight-desktop")
	s.page.MustSetViewport(360, 740, 2, true)
	s.checkWhole()
	s.checkAccess()
	screenshot(s.page, "eight-phone")
}

func TestOneHomeworkPageServesAClassAndNamesNobody(t *testing.T) {
	t.Parallel()
	skipIfShort(t, "it needs a browser")
	dir, roster := t.TempDir(), "id,name\n"
	for i := range 300 {
		roster += fmt.Sprintf("Ñ-%d@example.edu,Student Number%d\n", i, i)
	}
	save(t, dir, "roster.csv", roster)
	flags := []string{"--roster", dir + "/roster.csv"}
	out := built(t, "exercises: [{valid: p -> p, vary: true}, {random: {task: argument, letters: 3}, count: 9}]", append(flags, "--only", "homework")...)
	all := files(t, out)
	page := all["homework.html"]
	if len(page) > 1<<20 || strings.Contains(page, "example.edu") || strings.Contains(page, "Number1") || len(all) > 3 {
		t.Errorf("%d files; the page has %d bytes, or an id or a name", len(all), len(page))
	}
	s := visit(t, openPage(t), out, "homework.html")
	s.checkAccess()
	enter := func(id, answer string) {
		s.page.MustElement("#who input").MustSelectAllText().MustInput(id)
		s.press("<Enter>")
		s.page.MustElementR("#who output", answer)
	}
	enter("7", "No exercises were found for 7")
	enter(" ñ-7@example.edu", "Copy")
	letter := s.shown("p var")[:1]
	s.click("line-0")
	s.press(strings.ReplaceAll("F * -> *<Enter>T *<Enter>F *<Alt+x>", "*", letter))
	handIn := s.save()
	marks := marksOf(t, handIn, out, flags...)
	if !strings.Contains(marks, "Ñ-7@example.edu,Student Number7,1,right,missing") {
		t.Errorf("%s\n%.600s", handIn, marks)
	}
	s.checkAccess()
	screenshot(s.page, "homework-class")
	enter("nobody", "No exercises")
	enter("Ñ-8@example.edu", "Copy")
	s.expect("[data-id=line-0]", "")
	fresh := visit(t, openPage(t), out, "homework.html")
	fresh.open(handIn)
	fresh.expect("[data-id=line-1]", "T "+letter)
}

func TestHomeworkWithInfixSymbols(t *testing.T) {
	t.Parallel()
	skipIfShort(t, "it needs another program")
	out := built(t, "exercises: [{consistent: '0 ≤ a - 0 -> a > 0', logic: first-order}]", "--only", "homework")
	s := visit(t, openPage(t), out, "homework.html")
	s.exercise = "#exercise-1"
	s.page.MustElement("[name=student]").MustInput("ann")
	s.page.MustElement("[data-id=line-0]").MustInput("T 0 <= a - 0 -> a > 0")
	s.expect(".line input", "T 0 ≤ a - 0 → a > 0")
	s.page.MustElement("[value=consistent]").MustClick()
	area := s.page.MustElement("[data-id=model-0]").MustInput("D = {1}\n0 = 1, a = 1, 1 - 1 = 1\n> = {(1,1)}\n")
	s.page.MustElement(`.verdict [data-id="symbol-≤"]`).MustClick()
	area.MustInput(" = {}")
	handIn := s.save()
	if marks := marksOf(t, handIn, out); !strings.Contains(marks, ",right") {
		t.Errorf("%s\n%s", handIn, marks)
	}
}
