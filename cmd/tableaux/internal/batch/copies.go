package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"tableaux/render"
	"tableaux/tableau/sheet"
)

const copiesFolder = "copies/"

// handed is what stays in memory of one student's copy.
type handed struct {
	pdfs    map[string]*render.PDF
	answers [][]string
	digest  string
	varied  []varied
}

// copies writes each student's files, then those of the whole class.
func (b *build) copies(ctx context.Context, s *sheet.Sheet) error {
	class := make([]handed, len(b.Students))
	var tasks []step
	for i, student := range b.Students {
		b.checkGlyphs(student)
		tasks = append(tasks, func(ctx context.Context) (err error) {
			class[i], err = b.copy(ctx, s, student)
			return err
		})
	}
	err := b.parallel(ctx, writingShare-bindingShare, tasks)
	if err != nil {
		return err
	}
	b.compare(class)
	return b.parallel(ctx, bindingShare, b.bindings(class))
}

func (b *build) checkGlyphs(student sheet.Student) {
	inName, inID := render.Unprintable(student.Name), render.Unprintable(student.ID)
	if inName != "" {
		b.say(sheet.Warning, sheet.KindGlyph, fmt.Sprintf("student %s: the fonts lack %s, so the paper has the id and a line for the name", student.ID, inName), "")
	}
	if inID != "" {
		b.say(sheet.Warning, sheet.KindGlyph, fmt.Sprintf("student %s: the fonts lack %s of the id", student.ID, inID), "take another column with --id-column")
	}
}

// bindings returns the work on the files of the whole class.
func (b *build) bindings(class []handed) []step {
	var digests []string
	for _, h := range class {
		digests = append(digests, h.digest)
	}
	origin := b.origin(digests...)
	var tasks []step
	for _, kind := range boundKinds {
		if !slices.Contains(b.Kinds, kind) {
			continue
		}
		tasks = append(tasks, func(ctx context.Context) error {
			var binder render.Binder
			for _, h := range class {
				binder.Add(h.pdfs[kind])
			}
			return b.write(ctx, kind, "all-"+kind+"s.pdf", origin, binder.Write)
		})
	}
	if slices.Contains(b.Kinds, key) {
		tasks = append(tasks, func(ctx context.Context) error {
			return b.write(ctx, key, "answers.csv", origin, func(w io.Writer) error { return writeAnswers(w, class) })
		})
	}
	return tasks
}

func (b *build) copy(ctx context.Context, s *sheet.Sheet, student sheet.Student) (handed, error) {
	h := handed{pdfs: map[string]*render.PDF{}}
	p, err := b.solve(s, student)
	if err != nil {
		return h, inCopyOf(student, err)
	}
	p.dir, p.keep = copiesFolder+student.FileName()+"/", h.pdfs
	for _, t := range b.tasks(p) {
		err := t(ctx)
		if err != nil {
			return h, err
		}
	}
	h.digest = p.origin.Content
	code := p.Code()
	for _, exercise := range p.Outline() {
		for _, question := range exercise.Questions() {
			h.answers = append(h.answers, append([]string{student.ID, student.Name, code}, answerCells(question)...))
			if question.Varies() && question.Tableaux != nil {
				h.varied = append(h.varied, variedOf(student, question))
			}
		}
	}
	return h, nil
}

func inCopyOf(student sheet.Student, err error) error {
	var faults sheet.Diagnostics
	if errors.As(err, &faults) {
		for i := range faults {
			faults[i].Message += " (in the copy of " + student.ID + ")"
		}
	}
	return err
}
