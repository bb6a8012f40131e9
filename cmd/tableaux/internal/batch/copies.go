package batch

import (
	"context"
	"fmt"
	"io"
	"slices"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/render"
	"tableaux/tableau/sheet"
)

const copiesFolder = "copies/"

// studentFiles is what stays in memory of one student's copy, for the files of the whole class.
type studentFiles struct {
	pdfs    map[string]*render.PDF
	answers [][]string
	digest  string
	varied  []varied
}

// copies writes each student's files, then those of the whole class.
func (b *build) copies(ctx context.Context, s *sheet.Sheet) error {
	class := make([]studentFiles, len(b.Students))
	var works []job.Work
	for i, student := range b.Students {
		b.checkGlyphs(student)
		works = append(works, func(ctx context.Context) (err error) {
			class[i], err = b.copy(ctx, s, student)
			return err
		})
	}
	err := b.Parallel(ctx, writingShare-bindingShare, works)
	if err != nil {
		return err
	}
	b.compare(class)
	return b.Parallel(ctx, bindingShare, b.bindings(class))
}

func (b *build) checkGlyphs(student sheet.Student) {
	inName, inID := render.Unprintable(student.Name), render.Unprintable(student.ID)
	if inName != "" {
		b.Say(sheet.Warning, sheet.KindGlyph, fmt.Sprintf("student %s: the fonts lack %s, so the paper has the id and a line for the name", student.ID, inName), "")
	}
	if inID != "" {
		b.Say(sheet.Warning, sheet.KindGlyph, fmt.Sprintf("student %s: the fonts lack %s of the id", student.ID, inID), "take another column with --id-column")
	}
}

// bindings returns the work on the files that join all copies: the two PDFs and answers.csv.
func (b *build) bindings(class []studentFiles) []job.Work {
	var digests []string
	for _, h := range class {
		digests = append(digests, h.digest)
	}
	origin := b.origin(digests...)
	var works []job.Work
	for _, kind := range boundKinds {
		if !slices.Contains(b.kinds, kind) {
			continue
		}
		works = append(works, func(ctx context.Context) error {
			var binder render.Binder
			for _, h := range class {
				binder.Add(h.pdfs[kind])
			}
			return b.write(ctx, kind, "all-"+kind+"s.pdf", origin, binder.Write)
		})
	}
	if slices.Contains(b.kinds, key) {
		works = append(works, func(ctx context.Context) error {
			return b.write(ctx, key, "answers.csv", origin, func(w io.Writer) error { return writeAnswers(w, class) })
		})
	}
	return works
}

func (b *build) copy(ctx context.Context, s *sheet.Sheet, student sheet.Student) (studentFiles, error) {
	h := studentFiles{pdfs: map[string]*render.PDF{}}
	solved, err := b.CopyOf(s, student)
	if err != nil {
		return h, err
	}
	p := &folder{Copy: solved, dir: copiesFolder + student.FileName() + "/", keep: h.pdfs}
	for _, t := range b.works(p) {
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
