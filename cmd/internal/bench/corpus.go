//go:build linux || darwin

package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"tableaux/tableau"
	"tableaux/tableau/sheet"
)

// exam gives each student ten generated exercises, so that generating them is timed too.
const exam = `title: Exam
course: Logic
exercises:
  - {random: {task: argument, letters: 3, steps: [5, 8]}, count: 6, points: 5}
  - {random: {task: valid, letters: 3, steps: [4, 8]}, count: 2, points: 5}
  - {random: {task: models, letters: 3, steps: [4, 7]}, count: 2, points: 5}
`

// sizes are the shares, in hundredths, that exercises of so many steps have in the corpus. As in
// textbooks, the median is 4 steps and a few are much longer.
var sizes = []struct{ least, most, share int }{{2, 3, 38}, {4, 4, 17}, {5, 7, 25}, {8, 12, 15}, {13, 20, 5}}

// corpus returns about n written exercises of textbook size, and a LaTeX document of their Smullyan trees.
// The trees are bare, without the key's numbers, justifications and answers, which favours pdflatex.
func corpus(n int) (yaml, latex string, err error) {
	spec := "exercises:\n"
	for _, size := range sizes {
		count := (n*size.share + 50) / 100
		spec += fmt.Sprintf("- {random: {task: argument, letters: 3, steps: [%d, %d]}, count: %d}\n", size.least, size.most, count)
	}
	s, err := sheet.Load("corpus", strings.NewReader(spec), sheet.Options{})
	if err != nil {
		return "", "", err
	}
	solution, err := s.Solve(sheet.Copy{})
	if err != nil {
		return "", "", err
	}
	yaml, latex = "title: Exercises\nexercises:\n", `\documentclass{article}\usepackage{forest}\begin{document}`+"\n"
	mixed := slices.Clone(solution.Exercises)
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(mixed), func(i, j int) { mixed[i], mixed[j] = mixed[j], mixed[i] })
	for _, e := range mixed {
		var given []string
		for _, f := range e.Problem.Formulas {
			given = append(given, f.Formula.String())
		}
		last := len(given) - 1
		yaml += fmt.Sprintf("  - premises: %q\n    conclusion: %q\n", strings.Join(given[:last], ", "), given[last])
		latex += `\begin{forest}` + forest(e.Trace.Root()) + "\\end{forest}\n\n"
	}
	return yaml, latex + `\end{document}`, nil
}

var symbols = strings.NewReplacer("T ", `\mathsf{T}\,`, "F ", `\mathsf{F}\,`, "~", `\neg `, "&", `\land`, "|", `\lor`, "->", `\to`)

func forest(n tableau.Node) (text string) {
	for _, f := range n.Added() {
		text += "[{$" + symbols.Replace(f.String()) + "$}"
	}
	for _, child := range n.Children() {
		text += forest(child)
	}
	text += map[tableau.Status]string{tableau.Closed: `[$\times$]`, tableau.Open: `[$\circ$]`}[n.Status()]
	return text + strings.Repeat("]", len(n.Added()))
}
