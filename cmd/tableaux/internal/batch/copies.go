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
	pdfs         map[string]*render.PDF
	answers      [][]string
	fingerprints []string // by exercise; "" for one that is the same for all by design
}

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
	if err := b.parallel(ctx, 0.75, tasks); err != nil {
		return err
	}
	b.reportRepeats(s, class)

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
	return b.parallel(ctx, 0.15, tasks)
}

func (b *build) copy(ctx context.Context, s *sheet.Sheet, student sheet.Student) (handed, error) {
	h := handed{pdfs: map[string]*render.PDF{}}
	solution, err := s.Solve(sheet.Copy{Seed: b.Seed, Student: student})
	if faults := (sheet.Diagnostics{}); errors.As(err, &faults) {
		for i := range faults {
			faults[i].Message += " (in the copy of " + student.ID + ")"
		}
	}
	if err != nil {
		return h, err
	}
	for _, t := range b.tasks(&paper{solution, "copies/" + student.FileName() + "/", h.pdfs}) {
		if err := t(ctx); err != nil {
			return h, err
		}
	}
	h.fingerprints = make([]string, len(solution.Exercises))
	for i := range solution.Exercises {
		e := &solution.Exercises[i]
		if h.answers = append(h.answers, answerRow(solution.Copy, e)); e.Varies() {
			h.fingerprints[i] = e.Fingerprint()
		}
	}
	return h, nil
}

// reportRepeats names the students who got the same exercise. They are not given another, since a paper
// must not depend on who else is in the class.
func (b *build) reportRepeats(s *sheet.Sheet, class []handed) {
	for i, e := range s.Exercises {
		var order []string
		students := map[string][]string{}
		for j, h := range class {
			fingerprint := h.fingerprints[i]
			if students[fingerprint] = append(students[fingerprint], b.Students[j].ID); len(students[fingerprint]) == 2 && fingerprint != "" {
				order = append(order, fingerprint)
			}
		}
		var groups []string
		for _, fingerprint := range order {
			groups = append(groups, strings.Join(students[fingerprint], ", "))
		}
		if groups != nil {
			b.Notes = append(b.Notes, fmt.Sprintf("%s: note: students who got the same exercise %s: %s", b.Path, e.ID, strings.Join(groups, "; ")))
		}
	}
}
