package templates_test

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"io"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"tableaux/render"
	"tableaux/tableau/sheet"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}

// needNode skips the test if node is not installed, except under CI, where the test fails.
func needNode(t *testing.T) {
	t.Helper()
	if _, err := exec.LookPath("node"); err == nil {
		return
	}
	if os.Getenv("CI") != "" {
		t.Fatal("node is not installed; .ci/run installs it")
	}
	t.Skip("skipped: node is not installed")
}

// runNode runs the parts of a program as one script, and returns what it prints.
func runNode(t *testing.T, program ...string) []byte {
	t.Helper()
	var complaints strings.Builder
	node := exec.CommandContext(t.Context(), "node")
	node.Stdin, node.Stderr = strings.NewReader(strings.Join(program, "\n")), &complaints
	output, err := node.Output()
	if err != nil {
		t.Fatalf("node: %v\n%s", err, &complaints)
	}
	return output
}

// practicePage returns the HTML of a sheet's practice page.
func practicePage(t *testing.T, text string) string {
	t.Helper()
	loaded, err := sheet.Load("s.yaml", strings.NewReader(text), sheet.Options{})
	must(t, err)
	solution, err := loaded.Solve(sheet.Copy{})
	must(t, err)
	edition, err := render.NewEdition(solution, nil)
	must(t, err)
	var page strings.Builder
	must(t, edition.Practice(&page))
	return page.String()
}

// attribute returns the value of the first attribute on a page that has the given name.
func attribute(t *testing.T, page, name string) string {
	t.Helper()
	match := regexp.MustCompile(` ` + name + `="([^"]*)"`).FindStringSubmatch(page)
	if match == nil {
		t.Fatalf("the page has no attribute %s", name)
	}
	return html.UnescapeString(match[1])
}

// The tests are in testdata/logic.js. They get their setup and their question from a real page, so that they also
// hold the scripts and the engine to one format.
func TestTheLogicOfTheScripts(t *testing.T) {
	needNode(t)
	page := practicePage(t, "exercises: [valid: (p <-> q) -> ~p]")
	program := []string{
		`"use strict";`,
		readFile(t, "testdata/browser.js"),
		fmt.Sprintf("standInForBrowser(JSON.stringify(%s));", attribute(t, page, "data-setup")),
	}
	for _, name := range strings.Fields("work-words work-tree work-numbers work-handin work-sheets work-store guide-run") {
		program = append(program, readFile(t, filepath.Join("html", name+".js")))
	}
	program = append(program, readFile(t, "testdata/logic.js"), "runLogicTests("+attribute(t, page, "data-table")+");")

	var failures map[string]string
	must(t, json.Unmarshal(runNode(t, program...), &failures))
	if len(failures) == 0 {
		t.Fatal("no test ran")
	}
	for _, name := range slices.Sorted(maps.Keys(failures)) {
		t.Run(name, func(t *testing.T) {
			if failures[name] != "" {
				t.Error(failures[name])
			}
		})
	}
}

func TestTheScriptUnpacksWhatGoPacks(t *testing.T) {
	needNode(t)
	long := readFile(t, "lang/fr.yaml") + strings.Repeat("ab", 1000) + readFile(t, "lang/pt.yaml") + readFile(t, "lang/es.yaml")
	program, want := []string{readFile(t, "html/homework-gzip.js")}, ""
	for _, level := range []int{gzip.NoCompression, gzip.HuffmanOnly, gzip.DefaultCompression} {
		for _, text := range []string{"", "¬a ∧ ¬a ∧ ¬a ∧ ¬a", long} { // a short text gets the fixed codes
			var packed bytes.Buffer
			zipper, err := gzip.NewWriterLevel(&packed, level)
			must(t, err)
			_, err = io.WriteString(zipper, text)
			must(t, errors.Join(err, zipper.Close()))
			program = append(program, fmt.Sprintf(`process.stdout.write(gunzip(Buffer.from("%x", "hex")));`, &packed))
			want += text
		}
	}
	if got := runNode(t, program...); string(got) != want {
		t.Errorf("got %d bytes that are not the %d packed ones", len(got), len(want))
	}
}

var (
	exportedComment = regexp.MustCompile(`/\* exported ([^*]+) \*/`)
	globalComment   = regexp.MustCompile(`/\* global ([^*]+) -- (\S+) \*/`)
	identifier      = regexp.MustCompile(`\w+`)
)

// ESLint holds each script's "global" comments to its code. This test holds them to the other scripts.
func TestTheScriptsAgreeOnTheNamesThatTheyShare(t *testing.T) {
	type shared struct{ name, file string }
	exported, needed := map[shared]bool{}, map[shared]bool{}
	for _, pattern := range []string{"html/work-*.js", "html/guide*.js", "html/homework*.js"} {
		paths, err := filepath.Glob(pattern)
		must(t, err)
		for _, path := range paths {
			file, text := filepath.Base(path), readFile(t, path)
			for _, comment := range exportedComment.FindAllStringSubmatch(text, -1) {
				for _, name := range identifier.FindAllString(comment[1], -1) {
					exported[shared{name, file}] = true
				}
			}
			for _, comment := range globalComment.FindAllStringSubmatch(text, -1) {
				from := comment[2]
				if strings.HasPrefix(from, "guide") && !strings.HasPrefix(file, "guide") {
					t.Errorf("%s needs %s, which the homework page does not have", file, from)
				}
				for _, name := range identifier.FindAllString(comment[1], -1) {
					needed[shared{name, from}] = true
				}
			}
		}
	}
	if len(needed) == 0 {
		t.Fatal("no script says what it needs")
	}
	for s := range needed {
		if !exported[s] {
			t.Errorf("a script needs %s from %s, which does not list it as exported", s.name, s.file)
		}
	}
	for s := range exported {
		if !needed[s] {
			t.Errorf("%s lists %s as exported, but no script needs it", s.file, s.name)
		}
	}
}
