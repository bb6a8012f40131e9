package render

import (
	"fmt"
	"slices"
	"strings"

	"tableaux/render/internal/font"
	"tableaux/render/internal/form"
	"tableaux/render/internal/latex"
	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
)

// Warnings says what the documents cannot show: exercises past the drawing limit, and characters that
// the fonts lack, or that only pdfLaTeX lacks.
func Warnings(s *sheet.Solution) (warnings sheet.Diagnostics) {
	texts := []string{s.Sheet.Title, s.Sheet.Course, s.Sheet.Author, s.Sheet.Date}
	prose := slices.Clone(s.Sheet.Intro)
	for i := range s.Exercises {
		e := &s.Exercises[i]
		texts, prose = append(append(texts, e.ID, e.Title), e.Trace.Letters()...), append(prose, e.Text...)
		if why := form.Undrawn(e); why != "" {
			warnings = append(warnings, e.Warning(why+", so it is printed as its answer", "traces.json has the whole tableau"))
		}
	}
	for _, span := range slices.Concat(prose...) {
		texts = append(texts, span.Text)
		for _, item := range span.Formulas {
			texts = append(texts, formula.Letters(item.Formula)...)
		}
	}
	all := strings.Join(texts, " ")
	if chars := lacking(all, font.Missing); chars != nil {
		warnings = append(warnings, s.Sheet.Warning(string(chars[0]), "the fonts lack "+name(chars),
			"each is printed as a replacement mark; the HTML handout shows them in its text"))
	}
	if chars := lacking(all, func(r rune) bool { return latex.Missing(r) && !font.Missing(r) }); chars != nil {
		warnings = append(warnings, s.Sheet.Warning(string(chars[0]), "pdfLaTeX's fonts lack "+name(chars),
			"the LaTeX files print their numbers instead; the other outputs have them"))
	}
	return warnings
}

// Unprintable names the characters of a text that the fonts lack, and is "" if there are none.
func Unprintable(text string) string { return name(lacking(text, font.Missing)) }

func lacking(text string, missing func(rune) bool) (chars []rune) {
	seen := map[rune]bool{}
	for _, r := range text {
		if r >= 0x80 && !seen[r] {
			if seen[r] = true; missing(r) {
				chars = append(chars, r)
			}
		}
	}
	return chars
}

func name(chars []rune) string {
	names := make([]string, len(chars))
	for i, r := range chars {
		names[i] = fmt.Sprintf("%c (%U)", r, r)
	}
	return strings.Join(names, ", ")
}
