//go:build linux || darwin

package main

import (
	"archive/zip"
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// The folder testdata/pages has a sheet, and what Chromium stored and saved when the sheet was worked on the pages of
// the release 4c95914. Its templates.zip has those of that release's templates that the others depend on most.
const releasedPages = "testdata/pages"

// typedFields matches all that holds a student's typed work.
const typedFields = ":is(.line input, :checked[type=radio], .verdict input.formula, textarea[data-id=answer])"

func TestWorkOfTheReleaseOpens(t *testing.T) {
	t.Parallel()
	skipIfShort(t, "it needs a browser")
	const work = "F (p ∨ q) → q | | T p ∨ q | 1 | F q | 1 | T q | 2 | T p | 2 | " +
		"invalid | p = T, q = F | Because one branch is open."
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
	next := strings.NewReplacer("Trees", "More trees", "valid: r", "valid: s").Replace(sheet)
	second := built(t, next, "--only", "homework,practice")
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

// Each of the release's files is edited in turn. The others are passed over as unedited copies, so that the edited
// file has to work with the built-in ones.
func TestAnEditedTemplateOfTheReleaseGoesOn(t *testing.T) {
	t.Parallel()
	skipIfShort(t, "it needs a browser")
	archive, err := zip.OpenReader(filepath.Join(releasedPages, "templates.zip"))
	must(t, err)
	t.Cleanup(func() { must(t, archive.Close()) })
	sheet, page := files(t, releasedPages)["sheet.yaml"], openPage(t)
	for _, file := range archive.File {
		folder := t.TempDir()
		must(t, os.CopyFS(folder, archive))
		text, err := fs.ReadFile(archive, file.Name)
		must(t, err)
		save(t, folder, file.Name, string(text)+"\n/* our edit */\n")
		out := built(t, sheet, "--only", "homework,practice", "--templates", folder, "--copies", "1")
		path := "homework.html"
		if strings.Contains(file.Name, "guide") {
			path = "copies/1/practice.html"
		}
		if html := files(t, out)[path]; !strings.Contains(html, "our edit") || !strings.Contains(html, "How to answer") {
			t.Errorf("with %s edited, the page lacks the edit or the instructions", file.Name)
		}
		open := func() *student {
			s := visit(t, page, out, path)
			if path == "homework.html" {
				s.enter("1")
			}
			return s
		}
		s := open()
		if path == "homework.html" {
			s.at("line-0").MustInput("F (p | q) -> q")
			s.press("<Enter>F q<Tab>1")
		} else {
			s.pick("1")
			s.choose("T (p ∨ q), F q")
		}
		s = open()
		if handIn := s.save(); !strings.Contains(handIn, "F q    by 1") || page.MustHas("#no-script") {
			t.Errorf("with %s edited, the page does not run, or saves\n%s", file.Name, handIn)
		}
		s.expect(".status.wrong", "")
		page.MustEval(`() => localStorage.clear()`)
	}
}
