package render

import (
	"tableaux/render/internal/page"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

// Feedback lays out a student's own trees with their faults and points. The results must be those of the
// edition's solution.
func (e *Edition) Feedback(student sheet.Student, results []mark.Result) *PDF {
	d := e.composer().Feedback(student, results)
	return newPDF(d, page.Set)
}

// Remarks words the faults of a result in the sheet's language.
func (e *Edition) Remarks(r mark.Result) []string {
	var remarks []string
	for _, sentence := range e.composer().Faults(r) {
		remarks = append(remarks, sentence.String())
	}
	return remarks
}
