package render

import (
	"fmt"
	"strings"

	"tableaux/render/internal/compose"
	"tableaux/render/internal/font"
	"tableaux/render/internal/latex"
	"tableaux/tableau/sheet"
)

// Warnings says what the documents cannot show: exercises past the drawing limit, and characters that
// the fonts lack, or that only pdfLaTeX lacks.
func Warnings(s *sheet.Solution) sheet.Diagnostics {
	return (*Edition)(compose.Wordless(s)).Warnings()
}

// Warnings is as the function of that name.
func (e *Edition) Warnings() sheet.Diagnostics {
	c := e.composer()
	warnings := c.Undrawn()
	typed := c.Typed()
	warn := func(missing func(rune) bool, message, hint string) {
		chars := lacking(typed, missing)
		if chars != nil {
			warnings = append(warnings, c.Sheet().Warning(string(chars[0]), message+name(chars), hint).With(sheet.Warning, sheet.KindGlyph))
		}
	}
	warn(font.Missing, "the fonts lack ", "each is printed as a replacement mark; the HTML handout shows them in its text")
	warn(func(r rune) bool { return latex.Missing(r) && !font.Missing(r) },
		"pdfLaTeX's fonts lack ", "it prints their numbers instead; XeLaTeX, LuaLaTeX and the other outputs have them")
	return warnings
}

// Unprintable names the characters of a text that the fonts lack, and is "" if there are none.
func Unprintable(text string) string { return name(lacking(text, font.Missing)) }

func lacking(text string, missing func(rune) bool) (chars []rune) {
	seen := map[rune]bool{}
	for _, r := range text {
		if r >= 0x80 && !seen[r] {
			seen[r] = true
			if missing(r) {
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
