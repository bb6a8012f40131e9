//go:build linux || darwin

package main

import (
	"encoding/json"
	"strings"
	"testing"
)

// The folder testdata/pages has a sheet, and what Chromium stored and saved when the sheet was worked on the pages of
// the release 4c95914.
const releasedPages = "testdata/pages"

// typedFields matches all that holds a student's typed work.
const typedFields = ":is(.line input, :checked[type=radio], .verdict input.formula, textarea[data-id=answer])"

func TestWorkOfTheReleaseOpens(t *testing.T) {
	t.Parallel()
	skipIfShort(t, "it needs a browser")
	const work = "F (p ∨ q) → q | | T p ∨ q | 1 | F q | 1 | T q | 2 | T p | 2 | invalid | p = T, q = F | Because one branch is open."
	old := files(t, releasedPages)
	var stored map[string]string
	must(t, json.Unmarshal([]byte(old["storage.json"]), &stored))
	out := built(t, old["sheet.yaml"], "--only", "homework,practice")
	s := visit(t, openPage(t), out, "practice.html")
	s.page.MustEval(`(stored) => Object.assign(localStorage, stored)`, stored)
	visit(t, s.page, out, "practice.html").expect(".line button", "T (p ∨ q) | F q")
	s = visit(t, s.page, out, "homework.html")
	s.exercise = "main"
	s.expect(typedFields, work)
	if saved := s.save(); saved != old["hand-in.yaml"] {
		t.Errorf("the hand-in is\n%s", saved)
	}

	s.page.MustEval(`() => localStorage.clear()`)
	s = visit(t, s.page, out, "homework.html")
	s.exercise = "main"
	s.expect(".line input", "|")
	s.open(old["hand-in.yaml"])
	s.expect(typedFields, work)
}

func TestTwoSheetsOnOneSiteKeepTheirOwnWork(t *testing.T) {
	t.Parallel()
	skipIfShort(t, "it needs a browser")
	const sheet = "title: Trees\nexercises: [valid: p -> q, valid: r, {ask: Explain your answer to exercise 1.}]"
	first := built(t, sheet, "--only", "homework,practice")
	second := built(t, strings.NewReplacer("Trees", "More trees", "valid: r", "valid: s").Replace(sheet), "--only", "homework,practice")
	page := openPage(t)
	for _, name := range []string{"homework.html", "practice.html"} {
		for _, out := range []string{first, second} {
			s := visit(t, page, out, name)
			s.exercise = "main"
			s.expect(":is(:checked[type=radio], [data-id=answer])", "")
			s.click("verdict-invalid")
			s.at("answer").MustInput(out)
		}
		for _, out := range []string{first, second} {
			s := visit(t, page, out, name)
			s.exercise = "main"
			s.expect(":is(:checked[type=radio], [data-id=answer])", "invalid | "+out)
		}
	}
}
