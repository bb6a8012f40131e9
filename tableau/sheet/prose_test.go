package sheet_test

import (
	"slices"
	"strings"
	"testing"

	"tableaux/tableau/formula"
	"tableaux/tableau/mathtext"
	"tableaux/tableau/sheet"
)

func TestArithmeticBetweenTermsIsNoConnective(t *testing.T) {
	const text = `intro: $x > y$, $p > q$
exercises:
- {valid: ∀x∃yRxy -> (Rab & Q), text: '$x > y$, $x^y$, $-x$, $a > b$, $Q > Q$'}
- {valid: p -> q, text: $p > q$}
`
	s, err := sheet.Load("s.yaml", strings.NewReader(text), sheet.Options{})
	if err != nil {
		t.Fatal(err)
	}
	// connectives has a c for each piece of mathematics that has a connective, and a dash for any other.
	connectives := func(paragraphs []sheet.Paragraph) (found string) {
		for _, span := range paragraphs[0] {
			switch {
			case slices.ContainsFunc(span.Math(), func(s mathtext.Symbol) bool { return s.Op != formula.NoOp }):
				found += "c"
			case span.IsMath():
				found += "-"
			}
		}
		return found
	}
	got := connectives(s.Intro) + " " + connectives(s.Exercises[0].Text) + " " + connectives(s.Exercises[1].Text)
	if got != "-c ----c c" {
		t.Error(got)
	}
}
