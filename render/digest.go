package render

import (
	"tableaux/render/internal/compose"
	"tableaux/render/internal/pdf"
	"tableaux/render/internal/style"
	"tableaux/tableau/sheet"
)

// Digest returns a checksum of all that an output is made from: its blocks, its wording and its own templates.
// One program writes the same bytes for the same checksum. The outputs are "handout", "worksheet", "key",
// "slides", "html", "practice", "homework" and "traces". For any other name it returns "".
func (e *Edition) Digest(output string) string {
	switch output {
	case "handout":
		return e.pdfDigest(compose.Handout)
	case "worksheet":
		return e.pdfDigest(compose.Worksheet)
	case "key":
		return e.pdfDigest(compose.Key)
	case "slides":
		return e.pdfDigest(compose.Lecture)
	case "html":
		return e.webDigest(compose.Handout)
	case "practice":
		return e.webDigest(compose.Practice)
	case "homework":
		return e.webDigest(compose.Homework)
	case "traces":
		return e.tracesDigest()
	}
	return ""
}

// FigureDigest is as Digest, for the PDF and the diagrams of one form of the i-th tableau.
func (e *Edition) FigureDigest(i int, f sheet.Form) string {
	c := e.composer()
	figure, _ := c.Figure(i, f) // a figure that does not exist has no files to compare
	return c.Digest(figure, c.Words(), c.Language(), style.Checksum(c.Style(), "dot"), pdf.Date().Unix())
}

// pdfDigest includes the student, whose whole name labels the document in a Binder.
func (e *Edition) pdfDigest(audience compose.Audience) string {
	c := e.composer()
	return c.Digest(c.Document(audience), c.Student(), style.Checksum(c.Style(), style.NoFolder), pdf.Date().Unix())
}

func (e *Edition) webDigest(audience compose.Audience) string {
	c := e.composer()
	return c.Digest(c.Document(audience), style.Checksum(c.Style(), "html"))
}

// tracesDigest sums up each problem with its settings. Those decide the trace, which can be far larger.
func (e *Edition) tracesDigest() string {
	s := e.composer().Solution()
	values := []any{s.Sheet.Title}
	if s.Copy.Student.ID != "" {
		values = append(values, s.Copy.Student.ID, s.Copy.Seed, s.Code())
	}
	for i := range s.Exercises {
		solved := &s.Exercises[i]
		settings := solved.Trace.Settings()
		settings.MaxSteps = 0 // it only decides whether there is a trace
		values = append(values, solved.ID, solved.Task(), solved.Trace.Problem(), settings, solved.Trace.Verdict())
	}
	return e.composer().Digest(values...)
}
