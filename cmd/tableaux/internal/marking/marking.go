// Package marking marks the hand-ins of a class, and writes the points, the feedback and the gradebook.
package marking

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"io"
	"slices"
	"sync"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/gradebook"
	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/outdir"
	"tableaux/render"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

const (
	group       = "marks" // of the files in the manifest
	marksFolder = "marks/"
)

// Lists are the teacher's files beside the sheet. Each may be absent.
type Lists struct {
	Roster   *sheet.Roster // which may be the Book's
	Book     *gradebook.Book
	Reviewed string // a path
}

// Result is how the marking of a class went. With a Failure, nothing was written.
type Result struct {
	job.Result
	Refused []error // why each hand-in that is not marked is not
	Summary string
}

// marker marks the hand-ins of one sheet.
type marker struct {
	job.Job
	Lists
	*class
	Refused    []error
	unassigned []*file
	summary    string
	loaded     *sheet.Sheet
	common     func() (*job.Copy, error) // the paper of a class without copies
}

// Mark marks the hand-ins that paths name against a sheet. A bad hand-in does not stop the others.
func Mark(ctx context.Context, source find.Source, paths []string, lists Lists, o job.Options) Result {
	m := &marker{Lists: lists, Job: job.Job{Options: o, Result: job.Result{Source: source}, Cores: make(job.Cores, o.Jobs)}}
	m.Failure = m.run(ctx, paths)
	return Result{m.Result, m.Refused, m.summary}
}

func (m *marker) isBookTheRoster() bool { return m.Book != nil && m.Book.Roster == m.Roster }

// ownFiles returns the paths that are no hand-ins, though they may stand among them.
func (m *marker) ownFiles() []string {
	own := []string{m.Out, m.Path, m.Reviewed}
	if m.Book != nil {
		own = append(own, m.Book.Path)
	}
	return slices.DeleteFunc(own, func(path string) bool { return path == "" })
}

func (m *marker) run(ctx context.Context, paths []string) (err error) {
	first, err := m.First(ctx)
	if err != nil {
		return err
	}
	m.loaded = first.Sheet
	m.common = sync.OnceValues(func() (*job.Copy, error) { return m.CopyOf(m.loaded, sheet.Student{}) })
	err = m.collect(ctx, paths)
	if err != nil {
		return err
	}
	err = m.readReviewed(first.Solution)
	if err != nil {
		return err
	}
	err = m.Open(ctx)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, m.Stage.Close()) }()
	var works []job.Work
	for _, s := range m.students {
		works = append(works, func(ctx context.Context) error { return m.mark(ctx, s) })
	}
	err = m.Parallel(ctx, 1, works)
	if err != nil {
		return err
	}
	return m.commit()
}

// collect finds and reads the hand-ins, and gives each to its student.
func (m *marker) collect(ctx context.Context, paths []string) error {
	found := &finder{marker: m, seen: map[string]bool{}}
	defer found.close()
	for _, path := range paths {
		err := found.find(path)
		if err != nil {
			return err
		}
	}
	if found.files == nil {
		m.notePassedOver(found.passedOver)
		return errors.New("no hand-in was found; name .yaml, .yml or .txt files, or a folder or a zip of them")
	}
	options := mark.Options{Encoding: m.Sheet.Encoding, Wordings: render.Wordings(m.Style)}
	var works []job.Work
	for _, f := range found.files {
		works = append(works, func(context.Context) error {
			f.read(options)
			return nil
		})
	}
	err := m.Parallel(ctx, 0, works)
	if err != nil {
		return err
	}
	m.notePassedOver(append(found.passedOver, m.assign(found.files)...))
	return nil
}

// paperOf returns a student's paper. A gradebook does not say that the class had copies, so there the hand-in's code can.
func (m *marker) paperOf(s *student) (*job.Copy, error) {
	if m.Students == nil {
		return m.common()
	}
	own, err := m.CopyOf(m.loaded, s.Student)
	if err != nil || !m.isBookTheRoster() || s.handIn == nil || s.handIn.Copy == "" || s.handIn.IsFor(own.Code()) {
		return own, err
	}
	common, err := m.common()
	if err != nil || s.handIn.IsFor(common.Code()) {
		return common, err
	}
	return own, nil
}

// mark marks one student against their own paper, and writes their feedback.
func (m *marker) mark(ctx context.Context, s *student) error {
	p, err := m.paperOf(s)
	if err != nil {
		return err
	}
	results, err := m.judge(s, p)
	if err != nil || s.status == missing || s.refusal != "" && s.awards == nil {
		return err
	}
	write := p.Edition.Feedback(s.Student, results).Write
	if s.feedbackName() == "" {
		return m.Write(ctx, group, s.pdf, m.origin(), write)
	}
	return m.Write(ctx, group, s.pdf, m.origin(), func(w io.Writer) error { return write(io.MultiWriter(w, &s.feedback)) })
}

// feedbackName returns the name under which the student's platform takes their feedback, or "".
func (s *student) feedbackName() string {
	for _, f := range s.files {
		if f.sender() != nil && f.sender().TakesFeedback {
			return f.sender().FeedbackName()
		}
	}
	return ""
}

// origin records which sheet, seed and roster the marks are for.
func (m *marker) origin() outdir.Origin {
	o := m.Inputs
	o.Content = job.Digest(group)
	return o
}

// stage prepares a file of the marks.
func (m *marker) stage(name string, write func(io.Writer) error) error {
	return m.Stage.Write(group, marksFolder+name, m.origin(), write)
}

func (m *marker) stageBytes(name string, data []byte) error {
	return m.stage(name, func(w io.Writer) error {
		_, err := io.Copy(w, bytes.NewReader(data))
		return err
	})
}

func (m *marker) commit() error {
	for _, s := range m.students {
		if s.handIn != nil {
			m.Warn(s.handIn.Warnings)
		}
		if s.handIn != nil && s.refusal != "" {
			m.refuse(s.handIn.path, errors.New(s.refusal+", so this is not marked; check the student, the sheet, and --seed, --roster or --copies"))
		}
	}
	for _, stage := range []func() error{m.stageTables, m.stageReview, m.stageGradebook, m.stageFeedbackZip} {
		err := stage()
		if err != nil {
			return err
		}
	}
	err := m.Commit([]string{group})
	m.summary = m.summarise()
	return err
}

func (m *marker) stageFeedbackZip() error {
	if !slices.ContainsFunc(m.students, func(s *student) bool { return s.feedback.Len() > 0 }) {
		return nil
	}
	return m.stage("feedback.zip", func(w io.Writer) error {
		archive := zip.NewWriter(w)
		for _, s := range m.students {
			if s.feedback.Len() == 0 {
				continue
			}
			entry, err := archive.CreateHeader(&zip.FileHeader{Name: s.feedbackName(), Method: zip.Store, Modified: zipTime})
			if err == nil {
				_, err = entry.Write(s.feedback.Bytes())
			}
			if err != nil {
				return err
			}
		}
		return archive.Close()
	})
}
