package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"tableaux/cmd/tableaux/internal/outdir"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

const (
	marks       = "marks" // the group of the files
	marksFolder = "marks/"
)

// Marking is how the marking of a class went. With a Failure, nothing was written.
type Marking struct {
	Result
	Refused []error // why each hand-in that is not marked is not
	Summary string
}

// marking is the work on it.
type marking struct {
	*build
	Refused []error
	summary string
	common  *paper // if all have the same
}

// Mark marks the hand-ins that paths name against a sheet. A bad hand-in does not stop the others.
func Mark(ctx context.Context, source Source, paths []string, o Options) Marking {
	m := &marking{build: &build{Options: o, Result: Result{Source: source}, cores: make(chan struct{}, o.Jobs)}}
	m.Failure = m.run(ctx, paths)
	return Marking{m.Result, m.Refused, m.summary}
}

func (m *marking) run(ctx context.Context, paths []string) (err error) {
	first, err := m.firstSolved()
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
	err = m.open(ctx)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, m.stage.Close()) }()
	var tasks []step
	for _, e := range class {
		tasks = append(tasks, func(ctx context.Context) error { return m.mark(ctx, first.Sheet, e) })
	}
	err = m.parallel(ctx, 1, tasks)
	if err != nil {
		return err
	}
	return m.commit(class)
}

// readAll reads each file, and refuses those that it cannot.
func (m *marking) readAll(ctx context.Context, files []string) ([]handIn, error) {
	if files == nil {
		return nil, errors.New("no hand-in was found; name .yaml, .yml or .txt files, or a folder of them")
	}
	read, failures := make([]*mark.HandIn, len(files)), make([]error, len(files))
	var tasks []step
	for i, file := range files {
		tasks = append(tasks, func(context.Context) error {
			read[i], failures[i] = m.readHandIn(file)
			return nil
		})
	}
	err := m.parallel(ctx, 0, tasks)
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
func (m *marking) mark(ctx context.Context, s *sheet.Sheet, e *entrant) (err error) {
	p := m.common
	if p == nil {
		p, err = m.solve(s, e.Student)
	}
	if err != nil {
		return inCopyOf(e.Student, err)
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
	return m.stage.Write(marks, e.pdf, m.marksOrigin(), func(w io.Writer) error {
		return p.edition.Feedback(e.Student, results).Write(interruptible{ctx, w})
	})
}

func (m *marking) marksOrigin() outdir.Origin { return m.origin(marks) }

func (m *marking) commit(class []*entrant) error {
	rows := [][]string{markColumns}
	for _, e := range class {
		rows = append(rows, e.rows...)
		m.report(e)
	}
	err := m.stage.Write(marks, marksFolder+"marks.csv", m.marksOrigin(), func(w io.Writer) error { return writeCSV(w, rows) })
	if err != nil {
		return err
	}
	err = m.commitGroups([]string{marks})
	m.summary = m.summarise(class)
	return err
}

// report passes on what was found in a student's hand-ins.
func (m *marking) report(e *entrant) {
	var paths []string
	for _, h := range e.handIns {
		m.warn(h.Warnings)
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
