//go:build linux || darwin

package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/input"
)

const practiceSheet = `title: Practice <b>
forms: [lists, tree, smullyan, calculation]
exercises:
  - {valid: (p | q) -> q, points: 4}
  - {argument: secret / secret, translate: true, text: In words}
  - {classify: p <-> ~q, notation: forallx, forms: [smullyan, table]}
  - {models: [a xor b, true], iff: implications, symbols: {nand: "|", or: +}, signs: [1, 0]}
  - {equivalent: [~(p & q), ~p | ~q], connectives: not-and, signed: false}
  - {consistent: [false | ~~r, ~r], signed: false}
`

// desk works the first exercise as a student would.
type desk struct {
	*testing.T
	page *rod.Page
}

func (d desk) press(selector string) { d.page.MustElement("#exercise-1 " + selector).MustClick() }

func (d desk) pick(line string) { d.press(`[data-do=pick][data-id="` + line + `"]`) }

func (d desk) choose(side, formula string) {
	d.page.MustElementR(`#exercise-1 [data-do=part][data-id^="`+side+`-"]`, "^"+formula+"$").MustClick()
}

func (d desk) expect(selector, want string) {
	d.Helper()
	got := strings.Join(strings.Fields(strings.Join(textsOf(d.page, "#exercise-1 "+selector), " | ")), " ")
	if !strings.Contains(got, want) {
		d.Fatalf("%s says %q, not %q", selector, got, want)
	}
}

func textsOf(page *rod.Page, selector string) (texts []string) {
	for _, element := range page.MustElements(selector) {
		texts = append(texts, element.MustText())
	}
	return texts
}

// markOf saves the page's hand-in, and returns the table of its marks.
func markOf(t *testing.T, page *rod.Page, out string, flags ...string) string {
	download := page.Browser().MustWaitDownload()
	page.MustElement("#hand-in button").MustClick()
	dir := filepath.Dir(filepath.Dir(out))
	save(t, dir, "saved.yaml", string(download()))
	output(t, dir, "tableaux", append([]string{"mark", "s.yaml", "saved.yaml"}, flags...)...)
	return files(t, out)["marks/marks.csv"]
}

func TestAStudentWorksAnExerciseAndGetsFullMarks(t *testing.T) {
	out := built(t, practiceSheet, "--only", "practice")
	page := openPage(t).MustNavigate("file://" + filepath.Join(out, "practice.html")).MustWaitLoad()
	d := desk{t, page}

	// The first step is made by keyboard alone.
	page.MustElement(`[data-do=pick][data-id="1"]`).MustFocus()
	page.Keyboard.MustType(input.Enter, input.Enter, input.Tab, input.Tab, input.Space, input.Tab, input.Tab, input.Tab, input.Space, input.Tab, input.Enter)
	d.expect(".desk .status", "Right: the rule for line 1 gives T (p ∨ q), F q.")

	d.press("[data-do=open]")
	d.expect(".desk .status", "line 2 is still unused")
	d.pick("2")
	d.press(`[data-do=shape][data-id="2"]`)
	d.choose("0", "T.q")
	d.choose("1", "F.p")
	d.press("[data-do=apply]")
	d.expect(".desk .status", "F p has the wrong sign")
	screenshot(page, "practice-desktop")
	checkMove := func() { t.Run("axe", func(t *testing.T) { checkAccess(t, page) }) }
	checkMove()
	page.MustSetViewport(360, 740, 2, true)
	if page.MustEval(`() => document.documentElement.scrollWidth > innerWidth || innerWidth > 360`).Bool() {
		t.Error("the page is wider than a phone")
	}
	d.choose("1", "F.p")
	d.choose("1", "T.p")
	screenshot(page, "practice-phone")
	d.press("[data-do=apply]")
	d.expect("[data-form=lists] dd", "[T (p ∨ q), F q] | [T q, F q], [T p, F q]")
	d.expect("[data-form=tree] .list", "[T q, F q] | [T p, F q]")
	d.expect("[data-form=calculation] dd", "M(T q, F q) ∪ M(T p, F q)")

	d.press("[data-do=open]")
	d.expect(".desk .status", "has a clash")
	d.press("[data-do=close]")
	d.pick("2")
	d.pick("4")
	d.expect(".desk .status", "do not say of one formula that it is both true and false")
	d.pick("3")
	d.pick("4")
	d.press("[data-do=open]")
	d.press("[data-do=undo]")
	page.MustReload().MustWaitLoad()
	d.expect(".end", "× 3, 4 | here")
	d.press("[data-do=hint]")
	d.expect(".desk .status", "Nothing is left")
	d.press("[data-do=open]")

	d.press("[value=valid]")
	d.press("[data-do=check]")
	d.expect(".verdict .status", "your tableau shows something else")
	d.press("[value=invalid]")
	page.MustElement(`#exercise-1 select`).MustSelect("true")
	d.press("[data-do=check]")
	d.expect(".verdict .status", "Not yet")
	page.MustElement(`#exercise-1 label:last-child select`).MustSelect("false")
	d.press("[data-do=check]")
	d.expect(".verdict .status", "Right")
	checkMove()
	screenshot(page, "practice-phone-done")

	page.MustElement("#hand-in input").MustInput(`=Ana "B"`)
	if marks := markOf(t, page, out); !strings.Contains(marks, `"'=Ana ""B""",,1,right,right,4,4,`) {
		t.Errorf("got\n%s", marks)
	}
	if page.MustEval(`() => performance.getEntriesByType("resource").length`).Int() > 0 || strings.Contains(files(t, out)["practice.html"], "secret") {
		t.Error("the page makes a request, or gives a translation away")
	}
}

// followHints works every exercise by the page's own hints and table, and answers from the open branches.
const followHints = `() => Array.from(document.querySelectorAll(".practice"), (root) => {
	const table = JSON.parse(root.dataset.table);
	const literals = Array.from(root.querySelectorAll(".desk"), (controls) => {
		const desk = controls.parentElement, found = [];
		const press = (action, id) => desk.querySelector('[data-do="' + action + '"]' + (id ? '[data-id="' + id + '"]' : "")).click();
		const formulaOf = (button) => table.Signed.findIndex((s) => button.ariaLabel.endsWith(": " + s.Typed));
		for (press("hint"); !controls.textContent.includes("is done"); press("hint")) {
			const hint = desk.querySelector(".status").textContent, lines = hint.match(/\d+/g);
			if (!lines) {
				found.push(Array.from(desk.querySelectorAll(".on-branch"), formulaOf));
				press("open");
			} else if (hint.includes("closed")) {
				press("close");
				lines.forEach((line) => press("pick", line));
			} else {
				press("pick", lines[0]);
				const sides = [...table.Signed[formulaOf(desk.querySelector('[data-do=pick][aria-pressed=true]'))].Results].reverse();
				press("shape", sides.length);
				sides.forEach((side, i) => new Set(side).forEach((formula) => press("part", i + "-" + formula)));
				press("apply");
			}
		}
		return found;
	});
	const outcome = table.Outcomes.find((o) => o.Ends.every((end, i) => !end || (end === "open") === literals[i].length > 0));
	root.querySelector('[value="' + outcome.Word + '"]').click();
	for (const wanted of outcome.Models || []) {
		literals[wanted.Start].forEach((branch, n) => {
			if (n) root.querySelector("[data-do=add]").click();
			table.Letters.forEach((letter, i) => {
				const select = root.querySelector('[data-id="' + [wanted.Key, n, i].join(":") + '"]');
				select.value = letter.Literals.find((literal) => branch.includes(literal)) ?? "";
				select.dispatchEvent(new Event("change", { bubbles: true }));
			});
		});
	}
	root.querySelector("[data-do=check]").click();
	return root.querySelector(".verdict .status").className;
}).join()`

func TestThePageAndTheMarkerAgreeUnderEverySetting(t *testing.T) {
	const sheet = practiceSheet + "  - {random: {task: models, letters: 3}, count: 3, notation: ben-ari}\n  - {random: {task: classify, letters: 2}, count: 4}\n"
	out := built(t, sheet, "--only", "practice", "--copies", "2")
	page := openPage(t).MustNavigate("file://" + filepath.Join(out, "copies", "2", "practice.html")).MustWaitLoad()
	if got := page.MustEval(followHints).Str(); strings.Count(got, "right") != 12 {
		t.Errorf("the page says %s", got)
	}
	screenshot(page, "practice-all")
	if marks := markOf(t, page, out, "--copies", "2"); strings.Count(marks, "right,right") != 12 {
		t.Errorf("got\n%s", marks)
	}
}

func TestThePracticePageRefusesEachKindOfWrongMove(t *testing.T) {
	out := built(t, "exercises: [models: (p & q) | ~p]", "--only", "practice")
	page := openPage(t).MustNavigate("file://" + filepath.Join(out, "practice.html")).MustWaitLoad()
	d := desk{t, page}
	d.pick("1")
	d.press(`[data-do=shape][data-id="1"]`)
	d.choose("0", "T.¬p")
	d.press("[data-do=apply]")
	d.expect(".desk .status", "so its rule splits")
	d.press(`[data-do=shape][data-id="2"]`)
	d.choose("1", "T.¬p")
	d.press("[data-do=apply]")
	d.expect(".desk .status", "gives more than that")
	d.choose("0", `T.\(p.∧.q\)`)
	d.press("[data-do=apply]")
	d.pick("2")
	d.press(`[data-do=shape][data-id="1"]`)
	d.choose("0", "T.p")
	d.choose("0", "T.q")
	d.press("[data-do=apply]")
	d.press("[data-do=open]")
	d.pick("3")
	d.press(`[data-do=shape][data-id="1"]`)
	d.choose("0", "F.p")
	d.press("[data-do=apply]")
	d.press("[data-do=close]")
	d.pick("4")
	d.pick("6")
	d.expect(".desk .status", "Line 4 is on another branch")
	d.press("[data-do=cancel]")
	d.press("[data-do=open]")
	d.press("[value=satisfiable]")
	page.MustElement(`#exercise-1 select`).MustSelect("false")
	d.press("[data-do=check]")
	d.expect(".verdict .status", "is not among your models")
}
