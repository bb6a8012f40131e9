package marking

import (
	"regexp"
	"strings"
	"testing"

	"tableaux/render"
	"tableaux/tableau/sheet"
)

// keyOnPage returns the key of the first question on the homework page of a sheet.
func keyOnPage(t *testing.T, text string) string {
	s, err := sheet.Load("s.yaml", strings.NewReader(text), sheet.Options{})
	must(t, err)
	solution, err := s.Solve(sheet.Copy{})
	must(t, err)
	edition, err := render.NewEdition(solution, nil)
	must(t, err)
	var page strings.Builder
	must(t, edition.Homework(&page))
	return regexp.MustCompile(`Key&#34;:&#34;(f[0-9a-f]{16})`).FindStringSubmatch(page.String())[1]
}

func TestAnAnswerFromThePageBeforeACorrectionGoesToReview(t *testing.T) {
	const first, corrected = "exercises: [{argument: 'p -> q, p / q', points: 7}]", "exercises: [{argument: 'p -> q, q / p', points: 7}]"
	savedFrom := func(sheet string) string {
		return strings.Replace(modusPonens, "exercise: 1", `exercise: "1"  # `+keyOnPage(t, sheet)+"_0", 1)
	}
	// Ben has the corrected page, and has miscopied the question.
	entries := map[string]string{anasFolder + "x.yaml": savedFrom(first), bensFolder + "x.yaml": savedFrom(corrected)}
	c := newCourseOf(t, corrected, entries)
	c.mark(entries, "- 0 -")
	c.expect("Ana Ruiz", "1", "reason", "This was written before the exercise was changed.")
}
