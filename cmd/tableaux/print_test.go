package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"tableaux/templates"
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

// missingTeX matches what a TeX without some package or font says.
var missingTeX = regexp.MustCompile("File `([^']*\\.(?:sty|cls|def|ldf|code\\.tex))' not found|Font .* not loadable|I did not find the tikz library.*|The font \"[^\"]*\" cannot be|module '.*' not found|Unknown option .*|can't find the format file")

func compile(t *testing.T, dir, name string) (pdf string) {
	t.Helper()
	return compileWith(t, "pdflatex", dir, name)
}

// compileWith skips the test if TeX lacks a part, except under CI.
func compileWith(t *testing.T, engine, dir, name string) (pdf string) {
	t.Helper()
	cmd := exec.Command(need(t, engine), "-interaction=nonstopmode", "-halt-on-error", name+".tex")
	cmd.Dir = dir
	log, err := cmd.CombinedOutput()
	missing := missingTeX.Find(log)
	switch {
	case err == nil:
	case missing != nil && os.Getenv("CI") == "" && !bytes.Contains(missing, []byte("tableaux.sty")):
		t.Skipf("skipped: this TeX is not complete: %s", missing)
	default:
		t.Fatalf("%s %s: %v\n%s", engine, name, err, log[max(len(log)-2000, 0):])
	}
	if overfull := regexp.MustCompile(`Overfull.*`).FindAll(log, -1); overfull != nil {
		t.Errorf("%s: %q", name, overfull)
	}
	return filepath.Join(dir, name+".pdf")
}

func TestTheLaTeXOfTheExamplesFitsItsPages(t *testing.T) {
	t.Parallel()
	need(t, "pdflatex")
	for name, text := range files(t, examples(t)) {
		if filepath.Ext(name) != ".yaml" || testing.Short() && name != "paper.yaml" {
			continue
		}
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir := filepath.Join(built(t, text, "--only", "latex"), "latex")
			for _, document := range []string{"handout", "worksheet", "key", "slides"} {
				compile(t, dir, document)
			}
		})
	}
}

func TestTextStaysTextInLaTeX(t *testing.T) {
	t.Parallel()
	var letters []string
	for i := range 40 {
		letters = append(letters, fmt.Sprint("p", i))
	}
	many := "- {models: " + strings.Join(letters[:20], " | ") + " | (" + strings.Join(letters[20:], " | ") + "), forms: smullyan, show: worked}\n"
	dir := filepath.Join(built(t, awkwardSheet+many, "--only", "latex"), "latex")
	pdf := compile(t, dir, "handout")
	compile(t, dir, "handout") // for the pages of the cut tree
	if text := pdfText(t, pdf); !strings.Contains(text, awkwardTitle) || !regexp.MustCompile(`continued at A, page \d`).MatchString(text) {
		t.Errorf("got\n%s", text)
	}
}

func TestFragmentsWorkInTheTeachersOwnDocuments(t *testing.T) {
	t.Parallel()
	dir := filepath.Join(built(t, awkwardSheet), "latex")
	var inputs []string
	for _, name := range []string{"lists", "tree", "smullyan", "calculation", "tree.steps", "smullyan.steps"} {
		inputs = append(inputs, `\input{Ex 1.`+name+`.tex}`)
	}
	inputs = append(inputs, `\includegraphics{../figures/Ex 1.smullyan.pdf}`)
	for i, others := range []string{`\usepackage{bussproofs}`, `\usepackage{prooftrees}`, `\usepackage{bussproofs}\usepackage[tableaux]{prooftrees}`} {
		preamble := []string{others + `\input{preamble}`, `\input{preamble}` + others}[i%2]
		save(t, dir, "deck.tex", `\documentclass{beamer}`+preamble+`\begin{document}\begin{frame}`+strings.Join(inputs, `\end{frame}\begin{frame}`)+`\end{frame}\end{document}`)
		compile(t, dir, "deck")
	}
	save(t, dir, "notes.tex", `\documentclass{article}\input{preamble}\begin{document}`+strings.Join(inputs, "\n\n")+`\end{document}`)
	if text := pdfText(t, compile(t, dir, "notes")); strings.Count(text, "given") != 6 {
		t.Errorf("got\n%s", text)
	}
}

func TestSlidesGrowAStepAClickAndNothingMoves(t *testing.T) {
	t.Parallel()
	dir := filepath.Join(built(t, "exercises: [{models: [p | q, ~p & r], forms: smullyan}]", "--only", "latex"), "latex")
	output(t, dir, need(t, "pdftoppm"), "-gray", "-r", "100", compile(t, dir, "slides"), "click")
	clicks, _ := filepath.Glob(filepath.Join(dir, "click-*.pgm"))
	if len(clicks) != 4 {
		t.Fatalf("%d slides for 3 steps", len(clicks))
	}
	var before []byte
	for i, path := range clicks {
		now, err := os.ReadFile(path)
		must(t, err)
		now = now[:len(now)*94/100] // above the page number
		gained, lost := 0, 0
		for j := range before {
			if now[j] < 100 && before[j] > 160 {
				gained++
			} else if before[j] < 100 && now[j] > 160 {
				lost++
			}
		}
		if before = now; i > 0 && (gained < 20 || lost > 0) {
			t.Errorf("click %d adds %d dark pixels and loses %d", i+1, gained, lost)
		}
	}
}

// testdata/v1/templates is what the first release copied out for editing.
func TestTemplatesOfVersion1StillBuildAndShowTheirEdits(t *testing.T) {
	t.Parallel()
	house := t.TempDir()
	must(t, os.CopyFS(house, os.DirFS("testdata/v1/templates")))
	for name, edit := range map[string][2]string{
		"latex/preamble.tex": {`\mathsf{T}`, `\mbox{Yes}`},
		"latex/handout.tex":  {`\begin{document}`, `\begin{document}House handout\par`},
		"latex/slides.tex":   {`\begin{document}`, `\begin{document}\begin{frame}House slides\end{frame}`},
		"latex/tree.tex":     {`\begin{tbxfigure}`, `House tree\begin{tbxfigure}`},
		"html/handout.html":  {"<main>", "<main>House page"},
		"lang/en.yaml":       {"Exercise {id}", "Task {id}"},
	} {
		save(t, house, name, strings.Replace(files(t, house)[name], edit[0], edit[1], 1))
	}
	sheet := "exercises:\n- section: Heading\n- {classify: p -> q, forms: [table, lists, smullyan], text: '- item'}\n" +
		"- parts: [valid: p | q, valid: p & q]\n- {ask: Why, answer: Because}"
	out := built(t, sheet, "--templates", house)
	dir := filepath.Join(out, "latex")
	for text, wanted := range map[string][]string{
		files(t, out)["handout.html"]:          {"House page", "Task 2", "Heading", "item", "(b)", "Because"},
		pdfText(t, compile(t, dir, "handout")): {"House handout", "House tree", "Yes", "Task 2", "Heading", "item", "(b)", "Because"},
		pdfText(t, compile(t, dir, "key")):     {"House handout", "contingent"},
		pdfText(t, compile(t, dir, "slides")):  {"House slides", "Yes", "Task 2", "contingent"},
	} {
		for _, want := range wanted {
			if !strings.Contains(text, want) {
				t.Errorf("%q is missing beside %q", want, wanted[0])
			}
		}
	}
}

func TestEverySymbolCompiles(t *testing.T) {
	t.Parallel()
	sheet := "forms: [smullyan, table]\nrules: true\nexercises:\n"
	var all []string
	for line := range strings.Lines(templates.Symbols()) {
		all = append(all, strings.Fields(line)[0])
	}
	all = slices.DeleteFunc(append(all, "->", "<=>", "*", "|", "!", "?", "@", ";", "'", "`", "then"), func(symbol string) bool {
		return strings.Contains("_{}∴⊤⊥↔⊕↑↓×○", symbol)
	})
	for three := range slices.Chunk(all, 3) {
		three = append(three, "-", "+")
		sheet += fmt.Sprintf("- {valid: not p and q or r, precedence: accept, signs: [V, 0], symbols: {not: %q, and: %q, or: %q, implies: seq}}\n", three[0], three[1], three[2])
	}
	compile(t, filepath.Join(built(t, sheet, "--only", "latex"), "latex"), "handout")
}
