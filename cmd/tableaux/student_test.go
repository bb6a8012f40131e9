//go:build linux || darwin

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/input"
)

// student works on a page, and counts their clicks and keys.
type student struct {
	*testing.T
	page         *rod.Page
	exercise     string // a selector
	clicks, keys int
}

func visit(t *testing.T, page *rod.Page, path ...string) *student {
	page.MustNavigate("file://" + filepath.Join(path...)).MustWaitLoad()
	page.MustEval(`() => addEventListener("error", (event) => window.failure = event.message)`)
	return &student{T: t, page: page, exercise: "#exercise-1"}
}

func (s *student) at(id string) *rod.Element {
	return s.page.MustElement(s.exercise + ` [data-id="` + id + `"]`)
}

func (s *student) click(ids ...string) {
	for _, id := range ids {
		s.clicks++
		s.at(id).MustClick()
	}
}

var namedKeys = map[string]input.Key{"Enter": input.Enter, "Tab": input.Tab, "Space": input.Space, "Up": input.ArrowUp, "Down": input.ArrowDown, "Alt": input.AltLeft, "Ctrl": input.ControlLeft}

// press types a text key by key. Names in angle brackets are keys such as <Enter> and <Alt+s>.
func (s *student) press(text string) {
	for text != "" {
		s.keys++
		name, rest, _ := strings.Cut(strings.TrimPrefix(text, "<"), ">")
		held, letter, isChord := strings.Cut(name, "+")
		switch {
		case text[0] != '<' || namedKeys[held] == 0:
			rest = text[1:]
			s.page.Keyboard.MustType(input.Key(text[0]))
		case isChord:
			must(s.T, s.page.KeyActions().Press(namedKeys[held]).Type(input.Key(letter[0])).Do())
		default:
			s.page.Keyboard.MustType(namedKeys[name])
		}
		text = rest
	}
}

// tabTo presses Tab until a control has the focus.
func (s *student) tabTo(selector string) {
	s.Helper()
	for range 200 {
		if s.page.MustEval(`(selector) => document.activeElement.matches(selector)`, selector).Bool() {
			return
		}
		s.page.Keyboard.MustType(input.Tab)
	}
	s.Fatalf("Tab does not reach %s", selector)
}

// shown returns the texts or values of what a selector matches in the exercise.
func (s *student) shown(selector string) string {
	return strings.Join(strings.Fields(s.page.MustEval(`(selector) => (window.failure ?? "") + Array.from(document.querySelectorAll(selector),
		(e) => e.matches("input, textarea, select") ? e.value : e.textContent).join(" | ")`, s.exercise+" "+selector).Str()), " ")
}

func (s *student) expect(selector, want string) {
	s.Helper()
	got := s.shown(selector)
	if !strings.Contains(got, want) || want == "" && got != "" {
		s.Fatalf("%s shows %q, not %q", selector, got, want)
	}
}

// saved returns the hand-in that an action saves.
func (s *student) saved(action func()) string {
	download := s.page.Browser().MustWaitDownload()
	action()
	return string(download())
}

func (s *student) save() string {
	return s.saved(func() { s.page.MustElement("#hand-in button").MustClick() })
}

// open opens a hand-in, and agrees if the page asks first.
func (s *student) open(handIn string) {
	s.chooseFile(handIn)
	if s.page.MustElementR("dialog, #hand-in output", "h.yaml").MustMatches("dialog") {
		s.answer("h.yaml", "confirm")
	}
	s.page.MustElementR("#hand-in output", "h.yaml")
}

func (s *student) chooseFile(handIn string) {
	path := filepath.Join(s.TempDir(), "h.yaml")
	must(s.T, os.WriteFile(path, []byte(handIn), 0o666))
	s.page.MustEval(`() => document.querySelector("#hand-in output").replaceChildren()`) // it may name the last file
	s.page.MustElement("#hand-in [type=file]").MustSetFiles(path)
}

// answer waits for the page to ask a question that has the given words, and presses the button with the given id.
func (s *student) answer(words, id string) {
	s.Helper()
	dialog := s.page.MustElement("dialog")
	if question := dialog.MustText(); !strings.Contains(question, words) {
		s.Fatalf("the page asks %q, not %q", question, words)
	}
	dialog.MustElement("[data-id=" + id + "]").MustClick()
}

func (s *student) checkAccess() { s.Run("axe", func(t *testing.T) { checkAccess(t, s.page) }) }

// checkWhole fails if a tree, or the page, is wider than its place.
func (s *student) checkWhole() {
	s.Helper()
	eventually(s.T, "the trees fit", func() bool {
		return s.page.MustEval(`() => [document.documentElement, ...document.querySelectorAll(".canvas")].every((e) => e.scrollWidth <= e.clientWidth)`).Bool()
	})
}

// marksOf marks a hand-in against the sheet of an output folder.
func marksOf(t *testing.T, handIn, out string, flags ...string) string {
	dir := filepath.Dir(filepath.Dir(out))
	save(t, dir, "saved.yaml", handIn)
	output(t, dir, "tableaux", append([]string{"mark", "s.yaml", "saved.yaml"}, flags...)...)
	return files(t, out)["marks/marks.csv"]
}
