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

// bind brings up to date the files that join all copies: the two PDFs, answers.csv and the homework page.
func (b *build) bind(ctx context.Context, s *sheet.Sheet, class []studentFiles) error {
	var works []job.Work
	var changed []string
	for _, kind := range boundKinds {
		if !slices.Contains(b.compared, kind) {
			continue
		}
		o := boundPDF(kind, class)
		origin := b.origin("", o)
		if b.needs(kind, origin) {
			changed = append(changed, kind)
			works = append(works, func(ctx context.Context) error { return b.write(ctx, "", o, origin) })
		}
	}
	err := b.layOutKept(ctx, s, class, changed)
	if err != nil {
		return err
	}
	works = append(works, func(ctx context.Context) error { return b.update(ctx, "", answersOf(class)) })
	if slices.Contains(b.compared, homework) {
		works = append(works, func(ctx context.Context) error { return b.update(ctx, "", homeworkOf(class)) })
	}
	return b.Parallel(ctx, bindingShare, works)
}

// boundDigest returns the digest of a file that joins one kind of all copies.
func boundDigest(kind string, class []studentFiles) func() string {
	return func() string {
		var contents []string
		for _, files := range class {
			contents = append(contents, files.contents[kind])
		}
		return job.Digest(contents...)
	}
}

func homeworkOf(class []studentFiles) output {
	return oneFile(homework, "homework.html", boundDigest(homework, class), func(w io.Writer) error {
		var copies []*render.Edition
		for _, files := range class {
			copies = append(copies, files.edition)
		}
		return render.ClassHomework(w, copies)
	})
}

func boundPDF(kind string, class []studentFiles) output {
	return oneFile(kind, "all-"+kind+"s.pdf", boundDigest(kind, class), func(w io.Writer) error {
		var binder render.Binder
		for _, files := range class {
			binder.Add(files.pdfs[kind])
		}
		return binder.Write(w)
	})
}

// layOutKept lays out the PDFs of some kinds for the students whose own files were kept, since a joined PDF
// needs them all.
func (b *build) layOutKept(ctx context.Context, s *sheet.Sheet, class []studentFiles, kinds []string) error {
	var works []job.Work
	for i, files := range class {
		missing := slices.DeleteFunc(slices.Clone(kinds), func(kind string) bool { return files.pdfs[kind] != nil })
		if len(missing) == 0 {
			continue
		}
		works = append(works, func(context.Context) error {
			c, err := b.CopyOf(s, b.Students[i])
			if err != nil {
				return err
			}
			for _, kind := range missing {
				files.pdfs[kind] = PDFs[kind](c.Edition)
			}
			return nil
		})
	}
	return b.Parallel(ctx, 0, works)
}

// answersOf returns answers.csv, which has a row for each student and exercise.
func answersOf(class []studentFiles) output {
	rows := [][]string{answerColumns}
	for _, files := range class {
		rows = append(rows, files.answers...)
	}
	digest := func() string { return job.Digest(fmt.Sprintf("%q", rows)) }
	return oneFile(key, "answers.csv", digest, func(w io.Writer) error { return job.WriteCSV(w, rows) })
}
