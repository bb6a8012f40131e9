package main

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const awkwardTitle = `50% of $5 & <b>#1</b> \input{x} "q" {a_b} --~^`

const awkwardSheet = "title: " + awkwardTitle + "\nrules: true\nexercises:\n- id: Ex 1\n  title: " + awkwardTitle +
	"\n  text: Lógica, *ñ*, ∀ and 逻 with $\\alpha_1 | it_rains$.\n  models: [p1 nand true, F rain xor false]\n  stop: first-open\n"

func pdfText(t *testing.T, path string, flags ...string) string {
	return output(t, ".", need(t, "pdftotext"), append(flags, path, "-")...)
}

func TestThePDFsHaveTextAndEmbeddedFonts(t *testing.T) {
	t.Parallel()
	out := built(t, awkwardSheet)
	for name, wanted := range map[string][]string{
		"handout.pdf":   {awkwardTitle, "List of lists", "Tree of lists", "Smullyan tree", "Lógica", "↑", "Answer."},
		"worksheet.pdf": {awkwardTitle, "Name:", "Rules"},
		"key.pdf":       {"Answer key", "satisfiable", "Check of m"},
	} {
		text := pdfText(t, filepath.Join(out, name))
		for _, want := range wanted {
			if !strings.Contains(text, want) {
				t.Errorf("%s lacks %q:\n%s", name, want, text)
			}
		}
		fonts := strings.Split(strings.TrimSpace(output(t, out, need(t, "pdffonts"), name)), "\n")[2:]
		if len(fonts) < 4 || slices.ContainsFunc(fonts, func(line string) bool { return !strings.Contains(line, "Identity-H       yes") }) {
			t.Errorf("%s: %q", name, fonts)
		}
	}
	if text := pdfText(t, filepath.Join(out, "worksheet.pdf")) + output(t, out, need(t, "pdfinfo"), "worksheet.pdf"); strings.Contains(text, "satisfiable") {
		t.Errorf("the worksheet tells:\n%s", text)
	}
}

func TestEachStudentStartsOnAFreshSheet(t *testing.T) {
	t.Parallel()
	out := built(t, "exercises: [{random: {task: valid}, count: 6}]", "--roster", filepath.Join(examples(t), "roster.csv"))
	head, last, students := regexp.MustCompile(`(?s)Student \d+ · s\d+.*Copy \w{3}-\w{3}-\w{3}`), "", 0
	for i, page := range strings.Split(strings.TrimSuffix(pdfText(t, filepath.Join(out, "all-worksheets.pdf"), "-layout"), "\f"), "\f") {
		student := strings.Join(strings.Fields(head.FindString(page)), " ")
		if student == "" || student != last && i%2 == 1 {
			t.Errorf("page %d is headed %q, after %q", i+1, student, last)
		}
		if student != last {
			students, last = students+1, student
		}
	}
	if students != 12 {
		t.Errorf("%d students", students)
	}
}

func TestStockGraphvizAcceptsTheDOT(t *testing.T) {
	t.Parallel()
	out := built(t, awkwardSheet, "--only", "figures")
	for _, form := range []string{"tree", "smullyan"} {
		svg := output(t, out, need(t, "dot"), "-Tsvg", "figures/Ex 1."+form+".dot")
		if !strings.HasPrefix(svg, "<?xml") || !strings.Contains(svg, `>Exercise 1. 50% of $5 &amp; &lt;b&gt;#1&lt;/b&gt; \input{x} &quot;q&quot; {a_b}`) {
			t.Errorf("%s:\n%s", form, svg)
		}
	}
}
