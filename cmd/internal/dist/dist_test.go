package main

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func TestTheNoticesHaveEachLicence(t *testing.T) {
	text, err := target{"linux", "amd64"}.notices()
	if err != nil {
		t.Fatal(err)
	}
	for owner, words := range map[string]string{
		"Graphviz":             "Eclipse Public License - v 1.0",
		"Expat":                "Expat maintainers\n\nPermission is hereby granted",
		"wasi-libc":            "wasi-libc contributors",
		"musl":                 "Rich Felker",
		"the Go fonts":         "Bigelow & Holmes",
		"the Liberation fonts": "SIL OPEN FONT LICENSE",
		"the DejaVu fonts":     "Bitstream",
		"gofpdf":               "Kurt Jung",
	} {
		if !strings.Contains(string(text), words) {
			t.Errorf("the licence of %s is missing", owner)
		}
	}
}

func TestAnArchiveHasTheExamplesFoldersAndNothingBuilt(t *testing.T) {
	want := []string{"README.md", "docs/pictures/a.png", "examples/a.yaml", "examples/moodle/grades.csv", "templates/symbols.txt"}
	project := fstest.MapFS{}
	for _, name := range append([]string{"go.mod", "examples/.DS_Store", "examples/lecture/out/a.tex", "examples/lecture/talk.aux"}, want...) {
		project[name] = &fstest.MapFile{}
	}
	files, err := manualAndExamples(project)
	var got []string
	for _, f := range files {
		got = append(got, f.name)
	}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
}
