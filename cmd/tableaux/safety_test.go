//go:build linux || darwin

package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/proto"
)

// These tests hold the students' pages to losing nothing without a question, and to running where a course site puts them.

// The first exercise is typed on both pages, since it is first-order.
const typedSheet = "title: Week 1\nexercises: [valid: ∀xPx → Pa, {ask: Explain your answer to exercise 1.}]"

// onBothPages runs a test on the homework page and on the practice page of typedSheet.
func onBothPages(t *testing.T, test func(s *student, out, name string)) {
	t.Helper()
	t.Parallel()
	skipIfShort(t, "it needs a browser")
	out, page := built(t, typedSheet, "--only", "homework,practice"), openPage(t)
	for _, name := range []string{"homework.html", "practice.html"} {
		test(visit(t, page, out, name), out, name)
		page.MustEval(`() => localStorage.clear()`)
	}
}

// enter gives a student's id to the page of a class.
func (s *student) enter(id string) {
	s.page.MustElement("#who input").MustSelectAllText().MustInput(id)
	s.page.MustElement("#who button").MustClick()
}

func (s *student) asksBeforeClosing() bool {
	return s.page.MustEval(`() => !dispatchEvent(new Event("beforeunload", {cancelable: true}))`).Bool()
}

func (s *student) stored() string { return s.page.MustEval(`() => JSON.stringify(localStorage)`).Str() }

func TestThePagesAskBeforeWorkIsLost(t *testing.T) {
	onBothPages(t, func(s *student, _, _ string) {
		asks := []bool{s.asksBeforeClosing()}
		s.page.MustElement("[name=student]").MustInput("ann")
		s.at("line-0").MustInput("older")
		asks = append(asks, s.asksBeforeClosing())
		older := s.save()
		asks = append(asks, s.asksBeforeClosing())
		s.at("line-0").MustSelectAllText().MustInput("newer")
		if got := fmt.Sprint(append(asks, s.asksBeforeClosing())); got != "[false true false true]" {
			s.Errorf("at first, after typing, after saving and after typing again, it asks before closing: %s", got)
		}

		s.chooseFile(older)
		s.page.MustElement("dialog")
		s.checkAccess()
		screenshot(s.page, "question")
		s.answer("replace your work on these exercises, which may be newer: 1.", "cancel")
		s.page.MustElementR("#hand-in output", "was not opened")
		s.click("restart")
		s.answer("start it again?", "cancel")
		s.expect("[data-id=line-0]", "newer")
		s.click("restart")
		s.answer("start it again?", "confirm")
		s.expect("[data-id=line-0]", "")
		s.click("undo")
		s.open(older)
		s.expect("[data-id=line-0]", "older")

		s.chooseFile(strings.Replace(older, "ann", "bob", 1))
		s.answer("It is the hand-in of bob.", "cancel")
		s.page.MustElementR("#hand-in output", "was not opened")
		s.page.MustElement("[data-id=answer]").MustInput("Because")
		s.chooseFile(strings.Replace(s.save(), "# f", "# f0", 1))
		s.answer("it may be for another sheet", "cancel")
	})
}

func TestTypingRenumbersLinesAndTakesAMacsNegation(t *testing.T) {
	onBothPages(t, func(s *student, _, _ string) {
		s.click("line-0")
		s.press("a<Enter>c<Tab>1<Enter>d<Tab>2<Alt+x>2, 3")
		s.click("line-0")
		s.press("<Enter>b")
		const option = 1
		for _, key := range [][2]string{{"¬", "KeyL"}, {"ß", "KeyS"}} { // ß is in no formula, so Option+S still splits
			press := proto.InputDispatchKeyEvent{Type: "keyDown", Modifiers: option, Key: key[0], Code: key[1], Text: key[0]}
			must(s.T, press.Call(s.page))
			if key[0] == "¬" {
				s.expect(":is(.line small, .canvas input)", "1. | a | | 2. | b¬ | | 3. | c | 1 | 4. | d | 3 | 3, 4")
				s.expect(".rules", "")
			}
		}
		s.expect(".fork small", "5. | 6.")
	})
}

func TestAStudentRemovesTheirWorkFromASharedComputer(t *testing.T) {
	onBothPages(t, func(s *student, out, name string) {
		other := built(t, "title: Week 2\nexercises: [ask: Why]", "--only", "homework")
		visit(t, s.page, other, "homework.html").at("answer").MustInput("on week 2")
		s = visit(t, s.page, out, name)
		s.page.MustEval(`() => localStorage.setItem("tableaux 2 " + setup.Page + "  f0_0",
			JSON.stringify({title: "Week 1", id: "9", work: {...emptyWork(), answer: "secret of the release"}}))`)
		s.page.MustElement("[name=student]").MustInput("secret name")
		s.at("line-0").MustInput("secret line")
		s.save()
		s.page.MustElementR("#hand-in output", "On a shared computer")

		s = visit(t, s.page, out, name)
		s.exercise = "body"
		s.expect(".notice", "last used by secret name")
		s.click("not-mine")
		s.answer("cannot be undone", "cancel")
		s.expect("[data-id=line-0]", "secret line")
		s.click("remove-work")
		s.answer("cannot be undone", "confirm")
		s.page.MustElementR("#hand-in output", "have been removed")
		s.click("undo")
		s.expect(":is([data-id=line-0], .notice, [data-id=leftovers])", "")
		s.expect("[name=student]", "")
		if stored := s.stored(); strings.Contains(stored, "secret") || !strings.Contains(stored, "on week 2") {
			s.Errorf("the browser has %s", stored)
		}
		s.click("remove-work")
		s.answer("cannot be undone", "all")
		eventually(t, "the other sheet's work is removed", func() bool { return !strings.Contains(s.stored(), "Week") })
	})
}

func TestWorkOnASimilarSheetIsOffered(t *testing.T) {
	onBothPages(t, func(s *student, _, name string) {
		s.at("line-0").MustInput("a")
		s = visit(t, s.page, built(t, strings.Replace(typedSheet, "Week 1", "Week 2", 1), "--only", "homework,practice"), name)
		s.exercise = "body"
		s.expect("[data-id=line-0]", "")
		s.expect(".notice", "answers from “Week 1” to questions that this page asks too: 1.")
		s.click("take-over")
		s.expect("[data-id=line-0]", "a")
	})
}

func TestAClassmatesFileChangesNothing(t *testing.T) {
	t.Parallel()
	skipIfShort(t, "it needs a browser")
	page := openPage(t)
	page.MustEvalOnNewDocument(`delete window.DecompressionStream`)
	s := visit(t, page, built(t, typedSheet, "--only", "homework", "--copies", "2"), "homework.html")
	s.enter("1")
	s.at("line-0").MustInput("older")
	classmates := s.save()
	s.at("line-0").MustSelectAllText().MustInput("newer")
	s.enter("2")
	s.at("line-0").MustInput("own")
	before := s.stored()
	s.open(classmates)
	s.expect("[data-id=line-0]", "own")
	s.exercise = "main"
	s.expect("output", "another student's paper")
	if s.stored() != before {
		t.Errorf("the browser has %s", s.stored())
	}
	s.click("remove-work")
	s.answer("cannot be undone", "confirm")
	page.MustElementR("#hand-in output", "have been removed")
	s.expect(":is(#who input, .exercise)", "")
	s.enter("1")
	s.expect("[data-id=line-0]", "newer")
}

func TestThePagesInACourseSitesFrame(t *testing.T) {
	t.Parallel()
	skipIfShort(t, "it needs a browser")
	out, page := built(t, typedSheet, "--only", "homework,practice", "--copies", "1"), openPage(t)
	site := httptest.NewServer(http.FileServer(http.Dir(out)))
	t.Cleanup(site.Close)
	for _, path := range []string{"homework.html", "copies/1/practice.html"} {
		framed := func(allowed string) *student {
			name := strings.NewReplacer("/", "", " ", "").Replace(allowed + "-" + path)
			save(t, out, name, `<iframe width="1200" height="750" sandbox="allow-same-origin `+allowed+`" src="`+path+`"></iframe>`)
			frame := page.MustNavigate(site.URL + "/" + name).MustWaitLoad().MustElement("iframe").MustFrame()
			return &student{T: t, page: frame, exercise: "main"}
		}
		framed("")
		preview := page.MustEval(`() => document.querySelector("iframe").contentDocument.body.innerText`).Str()
		if !strings.Contains(preview, "download the file and open it") {
			t.Errorf("without scripts, %s says %s", path, preview)
		}

		s := framed("allow-scripts")
		if path == "homework.html" {
			s.page.MustElement("#who input").MustInput("1")
			s.press("<Enter>")
		}
		s.at("line-0").MustInput("F ∀xPx → Pa")
		s.page.MustElement("#hand-in button").MustClick()
		s.expect("#hand-in output", "This site may block downloads")
		s.expect("[data-id=as-text]", "1. F ∀xPx → Pa")
		screenshot(page, "frame")
		s.at("answer").MustInput("Because")
		s.expect("[data-id=as-text]", "")
		s.click("copy-text")
		s.page.MustElementR("#hand-in output", "Paste it")
		s.expect("[data-id=as-text]", "answer: | Because")
		if s.page.MustHas("#no-script") {
			t.Errorf("%s says to download it although it runs", path)
		}
	}
}
