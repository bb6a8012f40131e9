// Package marking marks the hand-ins of a class, and writes the points and the feedback.
package marking

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/outdir"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

const (
	group       = "marks" // of the files in the manifest
	marksFolder = "marks/"
)

// Result is how the marking of a class went. With a Failure, nothing was written.
type Result struct {
	job.Result
	Refused []error // why each hand-in that is not marked is not
	Summary string
}

// marker marks the hand-ins of one sheet.
type marker struct {
	job.Job
	Refused []error
	summary string
	common  *job.Copy // if all have the same
}

// Mark marks the hand-ins that paths name against a sheet. A bad hand-in does not stop the others.
func Mark(ctx context.Context, source find.Source, paths []string, o job.Options) Result {
	m := &marker{Job: job.Job{Options: o, Result: job.Result{Source: source}, Cores: make(job.Cores, o.Jobs)}}
	m.Failure = m.run(ctx, paths)
	return Result{m.Result, m.Refused, m.summary}
}

func (m *marker) run(ctx context.Context, paths []string) (err error) {
	first, err := m.First(ctx)
	if err != nil {
		return err
	}
	if m.Students == nil {
		m.common = first
	}
	handIns, err := m.readAll(ctx, m.findHandIns(paths))
	if err != nil {
		return err
	}
	class := m.assign(handIns)
	err = m.Open(ctx)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, m.Stage.Close()) }()
	var works []job.Work
	for _, e := range class {
		works = append(works, func(ctx context.Context) error { return m.mark(ctx, first.Sheet, e) })
	}
	err = m.Parallel(ctx, 1, works)
	if err != nil {
		return err
	}
	return m.commit(class)
}

// readAll reads each file, and refuses those that it cannot.
func (m *marker) readAll(ctx context.Context, files []string) ([]handIn, error) {
	if files == nil {
		return nil, errors.New("no hand-in was found; name .yaml, .yml or .txt files, or a folder of them")
	}
	read, failures := make([]*mark.HandIn, len(files)), make([]error, len(files))
	var works []job.Work
	for i, file := range files {
		works = append(works, func(context.Context) error {
			read[i], failures[i] = m.readHandIn(file)
			return nil
		})
	}
	err := m.Parallel(ctx, 0, works)
	var handIns []handIn
	for i, file := range files {
		if failures[i] != nil {
			m.refuse(file, failures[i])
		} else {
			handIns = append(handIns, handIn{read[i], file})
		}
	}
	return handIns, err
}

// mark marks one student against their own paper, and writes their feedback.
func (m *marker) mark(ctx context.Context, s *sheet.Sheet, e *student) (err error) {
	p := m.common
	if p == nil {
		p, err = m.CopyOf(s, e.Student)
	}
	if err != nil {
		return err
	}
	work := &mark.HandIn{}
	switch {
	case len(e.handIns) > 1:
		e.refusal = fmt.Sprintf("%q has %d hand-ins", e.ID, len(e.handIns))
	case len(e.handIns) == 1 && !isCodeOf(e.handIns[0].Copy, p.Code()):
		e.refusal = fmt.Sprintf("the copy code %q is not that of the paper of %q", e.handIns[0].Copy, e.ID)
	case len(e.handIns) == 1:
		work, e.marked = e.handIns[0].HandIn, true
	}
	results := work.Mark(p.Solution)
	e.record(results, p)
	if !e.marked {
		return nil
	}
	return m.Write(ctx, group, e.pdf, m.origin(), p.Edition.Feedback(e.Student, results).Write)
}

// origin records which sheet, seed and roster the marks are for.
func (m *marker) origin() outdir.Origin {
	o := m.Inputs
	o.Content = job.Digest(group)
	return o
}

func (m *marker) commit(class []*student) error {
	rows := [][]string{markColumns}
	for _, e := range class {
		rows = append(rows, e.rows...)
		m.report(e)
	}
	err := m.Stage.Write(group, marksFolder+"marks.csv", m.origin(), func(w io.Writer) error { return job.WriteCSV(w, rows) })
	if err != nil {
		return err
	}
	err = m.Commit([]string{group})
	m.summary = m.summarise(class)
	return err
}

// report passes on what was found in a student's hand-ins.
func (m *marker) report(e *student) {
	var paths []string
	for _, h := range e.handIns {
		m.Warn(h.Warnings)
		paths = append(paths, h.path)
	}
	for _, path := range paths {
		switch {
		case len(paths) > 1:
			m.refuse(path, fmt.Errorf("%s (%s), so none is marked; remove all but one", e.refusal, strings.Join(paths, ", ")))
		case e.refusal != "":
			m.refuse(path, fmt.Errorf("%s, so this is not marked; check the student, the sheet, and --seed, --roster or --copies", e.refusal))
		}
	}
}
