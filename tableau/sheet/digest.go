package sheet

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"hash"
	"slices"
	"strings"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/prose"
)

// codeOf writes the first bytes of a sum in letters and digits that cannot be mistaken for one another.
func codeOf(sum []byte) string {
	const alphabet, length = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ", 3
	code := make([]byte, length)
	for i := range code {
		code[i] = alphabet[int(sum[i])%len(alphabet)]
	}
	return string(code)
}

// Code is the part of a copy code that the seed and the student decide. It is "" without a student.
func (c Copy) Code() string {
	if c.Student.ID == "" {
		return ""
	}
	return c.code()
}

func (c Copy) code() string {
	sum := sha256.Sum256([]byte(c.Seed + "\x00" + c.Student.ID))
	return codeOf(sum[:]) + "-" + codeOf(sum[3:])
}

// Code tells which key belongs to which paper: Copy.Code, then a group that changes whenever the
// questions do. It is "" for a sheet that is the same for every seed, unless it is a student's.
func (s *Solution) Code() string {
	if s.Copy.Student.ID == "" && !slices.ContainsFunc(s.Sheet.Exercises, Exercise.isDrawnByLot) {
		return ""
	}
	d := digest{sha256.New()}
	d.prose(s.Sheet.Intro)
	for _, exercise := range s.Outline() {
		d.question(exercise)
		for _, part := range exercise.Parts {
			d.question(part)
		}
	}
	return s.Copy.code() + "-" + codeOf(d.Sum(nil))
}

func (e Exercise) isDrawnByLot() bool {
	return e.Varies() || e.Show == Gaps && e.Task() != "" || slices.ContainsFunc(e.parts, Exercise.isDrawnByLot)
}

// Digests returns a checksum of all that the documents of a solution can say, and one of all that the
// figures of each tableau can.
//
// Deprecated: It knows nothing of wording and templates. Use the digests of a render.Edition.
func (s *Solution) Digests() (paper string, tableaux []string) {
	sheet := s.Sheet
	whole := digest{sha256.New()}
	whole.add(sheet.Title, sheet.Course, sheet.Author, sheet.Date, sheet.Language, sheet.Paper, sheet.Rules, sheet.Words, sheet.Symbols(), s.Copy.Student, s.Code())
	if sheet.TypeSize != 0 {
		whole.add(sheet.TypeSize)
	}
	for _, exercise := range s.Outline() {
		whole.solution(exercise)
		for _, question := range exercise.Questions() {
			d := digest{sha256.New()}
			d.add(sheet.Title, sheet.Language, sheet.Words, exercise.ID, exercise.Number, exercise.Title)
			d.solution(question)
			whole.add(d.String())
			for range question.Tableaux {
				tableaux = append(tableaux, d.String())
			}
		}
	}
	return whole.String(), tableaux
}

// digest sums values up. The copy code rests on it, so what question adds for a sheet must never change.
type digest struct{ hash.Hash }

func (d digest) String() string {
	const length = 12 // bytes
	return hex.EncodeToString(d.Sum(nil)[:length])
}

func (d digest) add(values ...any) {
	for _, value := range values {
		_, _ = fmt.Fprint(d, value, "\x00") // a hash takes everything
	}
}

func (d digest) prose(paragraphs []Paragraph) {
	paragraphs = prose.AsCoded(paragraphs)
	for _, paragraph := range paragraphs {
		for _, span := range coded(paragraph) {
			d.add(span.Marker, span.Text)
			for _, item := range span.Formulas {
				d.add(item.Signed)
			}
		}
	}
	d.add(len(paragraphs))
}

// coded returns the spans of a paragraph as a copy code counts them. A line break has no text, every sign before an
// item is a bullet, and mathematics that is no formula is part of the words around it.
func coded(paragraph Paragraph) []Span {
	var spans []Span
	for _, span := range paragraph {
		if span.Break {
			span.Text = ""
		}
		if len(span.Marker) == 1 {
			span.Marker = prose.Bullet
		}
		last := len(spans) - 1
		if last >= 0 && continues(spans[last], span) {
			spans[last].Text += span.Text
		} else {
			spans = append(spans, span)
		}
	}
	return spans
}

// continues reports whether two neighbouring spans count as one run of words.
func continues(first, second Span) bool {
	hasOnlyText := func(s Span) bool { return s.Formulas == nil && !s.Symbol && !s.Break }
	isAsTyped := !second.IsMath() || strings.IndexAny(second.Text, `$\`) == 0
	return hasOnlyText(first) && hasOnlyText(second) && isAsTyped && first.Emphasis == second.Emphasis && first.Strong == second.Strong
}

// question adds what a student is asked. That leaves out the formulas of a translation, so a paper keeps
// its code when only its key is mended.
func (d digest) question(item Item) {
	d.add(item.ID, item.Title, item.Points, item.Task(), item.Translate, item.Settings.NotAnd, item.Show == Gaps)
	d.prose(item.Text)
	d.prose(item.Ask)
	for _, m := range item.Where {
		d.add(m.Letter)
		d.prose([]Paragraph{m.Text})
	}
	if !item.Translate {
		d.add(item.Problem.Formulas)
	}
	if item.falseFirst {
		d.add("false-first")
	}
}

// solution adds all of an item but its parts.
func (d digest) solution(item Item) {
	d.question(item)
	settings := item.Settings
	settings.MaxSteps = 0
	d.add(item.Number, item.Problem.Formulas, item.Problem.Steps, item.Expect, item.typedSigns, settings, item.Forms, item.Notation, item.Show, item.Space, item.symbols)
	for _, s := range item.Problem.Formulas {
		if item.symbols.TypedBrackets {
			d.brackets(s.Formula)
		}
		d.styles(s.Formula)
	}
	if item.WholeLists {
		d.add("whole lists")
	}
	d.prose(item.Answer)
}

// styles adds how each atom and quantifier of f was typed, which tells xRy from R(x,y).
func (d digest) styles(f *formula.Formula) {
	if f == nil {
		return
	}
	if f.Op().IsFirstOrder() {
		d.add(f.Style())
	}
	d.styles(f.Left())
	d.styles(f.Right())
}

func (d digest) brackets(f *formula.Formula) {
	if f != nil {
		d.add(f.Brackets())
		d.brackets(f.Left())
		d.brackets(f.Right())
	}
}
