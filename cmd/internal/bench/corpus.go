//go:build linux || darwin

package main

import (
	"fmt"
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

// corpus returns n written exercises of textbook size, and a LaTeX document of their Smullyan trees.
// The trees are bare, without the key's numbers, justifications and answers, which favours pdflatex.
func corpus(n int) (yaml, latex string, err error) {
	spec := fmt.Sprintf("exercises: [{random: {task: argument, letters: 3, steps: [3, 12]}, count: %d}]", n)
	s, err := sheet.Load("corpus", strings.NewReader(spec), sheet.Options{})
	if err != nil {
		return "", "", err
	}
	solution, err := s.Solve(sheet.Copy{})
	if err != nil {
		return "", "", err
	}
	yaml, latex = "title: Exercises\nexercises:\n", `\documentclass{article}\usepackage{forest}\begin{document}`+"\n"
	for _, e := range solution.Exercises {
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
