//go:build linux || darwin

package main

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"tableaux/tableau"
	"tableaux/tableau/sheet"
)

// saveHandIns writes Moodle's zip with a complete hand-in for each numbered copy of the exam, and its gradebook.
func (b *bench) saveHandIns(students int) {
	var zipped strings.Builder
	archive := zip.NewWriter(&zipped)
	gradebook := "Identifier,Full name,ID number,Grade,Maximum grade\n"
	s, err := sheet.Load("exam", strings.NewReader(exam), sheet.Options{})
	for n := 1; n <= students && err == nil; n++ {
		var paper *sheet.Solution
		paper, err = s.Solve(sheet.Copy{Student: sheet.Student{ID: strconv.Itoa(n)}})
		text := fmt.Sprintf("student: %d\nanswers:\n", n)
		for _, e := range paper.Exercises {
			text += fmt.Sprintf("- exercise: %s\n  verdict: %s\n  models: [%s]\n  tree: |\n    %s\n",
				e.ID, e.Trace.Verdict(), models(e.Trace), strings.Join(typed(e.Trace.Root()), "\n    "))
		}
		entry, failure := archive.Create(fmt.Sprintf("Student %d_%d_assignsubmission_file/hand-in.yaml", n, n))
		if failure == nil {
			_, failure = io.WriteString(entry, text)
		}
		err = errors.Join(err, failure)
		gradebook += fmt.Sprintf("Participant %d,Student %d,%d,,50.00\n", n, n, n)
	}
	b.err = errors.Join(b.err, err, archive.Close())
	b.save("hand-ins.zip", zipped.String())
	b.save("gradebook.csv", gradebook)
}

func models(t *tableau.Trace) string {
	var all []string
	for _, leaf := range t.Models() {
		var literals []string
		for letter, value := range leaf.Model() {
			literals = append(literals, map[bool]string{false: "~"}[value]+letter)
		}
		all = append(all, strconv.Quote(strings.Join(literals, ", ")))
	}
	return strings.Join(all, ", ")
}

func typed(n tableau.Node) []string {
	var lines []string
	for _, s := range n.Added() {
		lines = append(lines, s.String())
	}
	children := n.Children()
	switch len(children) {
	case 0:
		return append(lines, "= "+n.Status().String())
	case 1:
		return append(lines, typed(children[0])...)
	}
	for _, child := range children {
		lead := "+ "
		for _, line := range typed(child) {
			lines = append(lines, lead+line)
			lead = "  "
		}
	}
	return lines
}
