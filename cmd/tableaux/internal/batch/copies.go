package batch

import (
	"context"
	"fmt"
	"slices"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/render"
	"tableaux/tableau/sheet"
)

const copiesFolder = "copies/"

// studentFiles is what stays in memory of one student's copy, for the files of the whole class.
type studentFiles struct {
	// By each of the boundKinds: the content of the student's PDF, and the PDF if this build has laid it out.
	contents map[string]string
	pdfs     map[string]*render.PDF
	edition  *render.Edition // if it goes into the homework page
	answers  [][]string
	varied   []varied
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
	return b.bind(ctx, s, class)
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

// copy brings one student's files up to date.
func (b *build) copy(ctx context.Context, s *sheet.Sheet, student sheet.Student) (studentFiles, error) {
	files := studentFiles{contents: map[string]string{}, pdfs: map[string]*render.PDF{}}
	c, err := b.CopyOf(s, student)
	if err != nil {
		return files, err
	}
	for _, kind := range b.compared {
		for _, o := range files.outputsOf(c, kind) {
			err = b.update(ctx, copiesFolder+student.FileName()+"/", o)
			if err != nil {
				return files, err
			}
		}
	}
	code := c.Code()
	for _, exercise := range c.Outline() {
		for _, question := range exercise.Questions() {
			files.answers = append(files.answers, append([]string{student.ID, student.Name, code}, answerCells(question)...))
			if question.Varies() && question.Tableaux != nil {
				files.varied = append(files.varied, variedOf(student, question))
			}
		}
	}
	return files, nil
}

// outputsOf returns a student's outputs of one kind, and keeps what the files of the whole class need of them.
func (f *studentFiles) outputsOf(c *job.Copy, kind string) []output {
	if kind == homework {
		f.contents[kind], f.edition = c.Edition.Digest(kind), c.Edition
		return nil
	}
	if !slices.Contains(boundKinds, kind) {
		return outputsOf(c, kind)
	}
	f.contents[kind] = c.Edition.Digest(kind)
	layOut := func() *render.PDF {
		f.pdfs[kind] = PDFs[kind](c.Edition)
		return f.pdfs[kind]
	}
	return []output{pdfOutput(kind, func() string { return f.contents[kind] }, layOut)}
}
