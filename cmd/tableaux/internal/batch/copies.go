package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"tableaux/render"
	"tableaux/tableau/sheet"
)

// handed is what stays in memory of one student's copy.
type handed struct {
	pdfs    map[string]*render.PDF
	answers [][]string
	varied  []varied
}

// varied is a question that is generated or varied for each student.
type varied struct{ id, fingerprint string }

// copies writes each student's files, then those of the whole class.
func (b *build) copies(ctx context.Context, s *sheet.Sheet) error {
	class := make([]handed, len(b.Students))
	var tasks []task
	for i, student := range b.Students {
		if chars := render.Unprintable(student.Name + student.ID); chars != "" {
			b.Notes = append(b.Notes, fmt.Sprintf("%s: warning: student %s: the fonts lack %s", b.Path, student.ID, chars))
		}
		tasks = append(tasks, func(ctx context.Context) (err error) {
			class[i], err = b.copy(ctx, s, student)
			return err
		})
	}
	if err := b.parallel(ctx, writingShare-bindingShare, tasks); err != nil {
		return err
	}
	b.reportRepeats(class)

	tasks = nil
	for _, kind := range []string{key, worksheet} {
		if slices.Contains(b.Kinds, kind) {
			tasks = append(tasks, func(ctx context.Context) error {
				var binder render.Binder
				for _, h := range class {
					binder.Add(h.pdfs[kind])
				}
				return b.write(ctx, kind, "all-"+kind+"s.pdf", binder.Write)
			})
		}
	}
	if slices.Contains(b.Kinds, key) {
		tasks = append(tasks, func(ctx context.Context) error {
			return b.write(ctx, key, "answers.csv", func(w io.Writer) error { return writeAnswers(w, class) })
		})
	}
	return b.parallel(ctx, bindingShare, tasks)
}

func (b *build) copy(ctx context.Context, s *sheet.Sheet, student sheet.Student) (handed, error) {
	h := handed{pdfs: map[string]*render.PDF{}}
	p, err := b.solve(s, student)
	if faults := (sheet.Diagnostics{}); errors.As(err, &faults) {
		for i := range faults {
			faults[i].Message += " (in the copy of " + student.ID + ")"
		}
	}
	if err != nil {
		return h, err
	}
	p.dir, p.keep = "copies/"+student.FileName()+"/", h.pdfs
	for _, t := range b.tasks(p) {
		if err := t(ctx); err != nil {
			return h, err
		}
	}
	for _, exercise := range p.Outline() {
		for _, question := range exercise.Questions() {
			h.answers = append(h.answers, answerRow(p.Solution, question))
			if question.Varies() && question.Tableaux != nil {
				h.varied = append(h.varied, varied{question.ID, question.Tableaux[0].Fingerprint()})
			}
		}
	}
	return h, nil
}

// reportRepeats names the students who got the same exercise. They are not given another, since a paper
// must not depend on who else is in the class.
func (b *build) reportRepeats(class []handed) {
	var ids []string
	repeated := map[string][]varied{}
	students := map[varied][]string{}
	for i, h := range class {
		for _, v := range h.varied {
			students[v] = append(students[v], b.Students[i].ID)
			if len(students[v]) == 2 {
				repeated[v.id] = append(repeated[v.id], v)
			}
			if !slices.Contains(ids, v.id) {
				ids = append(ids, v.id)
			}
		}
	}
	for _, id := range ids {
		var groups []string
		for _, v := range repeated[id] {
			groups = append(groups, strings.Join(students[v], ", "))
		}
		if groups != nil {
			b.Notes = append(b.Notes, fmt.Sprintf("%s: note: students who got the same exercise %s: %s", b.Path, id, strings.Join(groups, "; ")))
		}
	}
}
