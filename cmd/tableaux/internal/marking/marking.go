package marking

import (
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
	manifestGroup = "marks" // under which the output folder's manifest lists our files
	marksFolder   = "marks/"
)

// Lists are the teacher's files beside the sheet. Each may be absent.
type Lists struct {
	Roster   *sheet.Roster // is Book.Roster if the teacher has given only a gradebook
	Book     *gradebook.Book
	Reviewed string // the path of a filled-in review.csv
}

func (l Lists) isBookTheRoster() bool { return l.Book != nil && l.Book.Roster == l.Roster }

// Result is how the marking of a class went. If it has a Failure, nothing was written.
type Result struct {
	job.Result
	Refused []error // has the reason for each hand-in that is not marked
	Summary string
}

// marker marks the hand-ins of one sheet.
type marker struct {
	job   job.Job
	lists Lists

	sheet       *sheet.Sheet
	commonPaper func() (*job.Copy, error) // returns the paper of a class without copies, and solves it only once

	reviewed   []reviewRow // the rows of Lists.Reviewed
	files      []*file     // all that were found
	history    history
	class      *class
	unassigned []*file // the hand-ins for which no student was found
	refused    []error // see Result.Refused
	summary    string
}

// Mark marks hand-ins against the sheet in source. Each of paths is a file, a folder or a zip.
// A bad hand-in does not stop the others.
func Mark(ctx context.Context, source find.Source, paths []string, lists Lists, options job.Options) Result {
	m := &marker{
		job:   job.Job{Options: options, Result: job.Result{Source: source}, Cores: make(job.Cores, options.Jobs)},
		lists: lists,
	}
	m.job.Failure = m.run(ctx, paths)
	return Result{m.job.Result, m.refused, m.summary}
}

// hasClassList reports whether a roster, a gradebook or --copies says who the students are.
func (m *marker) hasClassList() bool { return m.job.Students != nil }

func (m *marker) run(ctx context.Context, paths []string) (err error) {
	firstPaper, err := m.job.First(ctx)
	if err != nil {
		return err
	}
	m.sheet = firstPaper.Sheet
	m.commonPaper = sync.OnceValues(func() (*job.Copy, error) { return m.job.CopyOf(m.sheet, sheet.Student{}) })
	err = m.readReviewed()
	if err != nil {
		return err
	}
	err = m.collect(ctx, paths)
	if err != nil {
		return err
	}
	err = m.recallEarlierRuns(firstPaper.Solution)
	if err != nil {
		return err
	}
	err = m.job.Open(ctx)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, m.job.Stage.Close()) }()
	nameFeedbackFiles(m.class.students)
	var works []job.Work
	for _, s := range m.class.students {
		works = append(works, func(ctx context.Context) error { return m.markStudent(ctx, s) })
	}
	err = m.job.Parallel(ctx, 1, works)
	if err != nil {
		return err
	}
	return m.commit()
}

// collect finds and reads the hand-ins, and gives each to its student.
func (m *marker) collect(ctx context.Context, paths []string) error {
	found := &finder{skip: m.teachersFiles(), refuse: m.refuse, seen: map[string]bool{}}
	defer found.close()
	for _, path := range paths {
		err := found.search(path)
		if err != nil {
			return err
		}
	}
	if found.files == nil {
		m.warnOfPassedOver(found.passedOver)
		return errors.New("no hand-in was found; name .yaml, .yml or .txt files, or a folder or a zip of them")
	}
	options := mark.Options{Encoding: m.job.Sheet.Encoding, Wordings: render.Wordings(m.job.Style)}
	var works []job.Work
	for _, f := range found.files {
		works = append(works, func(context.Context) error {
			if f.read(options); !f.hasAnswers() || f.hasUnreadPart {
				f.readCRC()
			}
			return nil
		})
	}
	err := m.job.Parallel(ctx, 0, works)
	if err != nil {
		return err
	}
	m.files = found.files
	passedOver := m.assign(found.files)
	for _, s := range m.class.students {
		m.choose(s)
	}
	m.warnOfPassedOver(append(found.passedOver, passedOver...))
	return nil
}

// recallEarlierRuns gives each student their rows of the reviewed file, and notes who is known to have a hand-in.
func (m *marker) recallEarlierRuns(paper *sheet.Solution) error {
	m.history = m.readHistory()
	if !m.hasClassList() {
		m.addReviewedStudents()
	}
	err := m.shareOutReviewed(paper)
	for _, s := range m.class.students {
		s.hasEarlierHandIn = m.history[s.ID] != nil || s.hasRowFromHandIn()
	}
	return err
}

// teachersFiles returns the paths that are no hand-ins even if they are in a folder of hand-ins.
func (m *marker) teachersFiles() []string {
	paths := []string{m.job.Out, m.job.Path, m.lists.Reviewed}
	if m.lists.Book != nil {
		paths = append(paths, m.lists.Book.Path)
	}
	return slices.DeleteFunc(paths, func(path string) bool { return path == "" })
}

func (m *marker) warnOfPassedOver(paths []string) {
	if paths != nil {
		message := "passed over, as no .yaml, .yml or .txt files: " + job.FirstFew(paths, ", ")
		m.job.Say(sheet.Warning, sheet.KindHandIn, message, "")
	}
}

// refuse records that the hand-in at path is not marked. A student may have chosen the path, so it goes into a
// Diagnostic, which prints any text safely.
func (m *marker) refuse(path string, reason error) {
	if !errors.As(reason, new(sheet.Diagnostics)) {
		reason = sheet.Diagnostic{File: path, Message: reason.Error(), Kind: sheet.KindHandIn}
	}
	m.refused = append(m.refused, reason)
}

// refuseFilesOf says of each file of s why it is not marked.
func (m *marker) refuseFilesOf(s *student) {
	if s.chosen != nil {
		const advice = "check the student, the sheet, and --seed, --roster or --copies"
		m.refuse(s.chosen.path, errors.New(s.refusal+", so this is not marked; "+advice))
		return
	}
	hasAnswers := slices.ContainsFunc(s.files, (*file).hasAnswers)
	for _, f := range s.files {
		switch {
		case f.hasAnswers():
			m.refuse(f.path, errors.New(s.refusal+"; remove all but one, or give the points in review.csv"))
		case f.handIn == nil && !hasAnswers:
			m.refuse(f.path, f.err)
		}
	}
}

// markStudent marks one student against their paper, and stages their feedback. It runs for several students at once.
func (m *marker) markStudent(ctx context.Context, s *student) error {
	paper, err := m.paperOf(s)
	if err != nil {
		return err
	}
	results, err := m.judge(s, paper)
	if err != nil || !s.getsFeedback() {
		return err
	}
	return m.stageFeedback(ctx, s, paper, results)
}

// paperOf returns the paper that s is marked against. With a roster, that is the student's own copy. A gradebook
// does not tell whether the class had copies, so there it is the common paper if the hand-in has that paper's code.
func (m *marker) paperOf(s *student) (*job.Copy, error) {
	if !m.hasClassList() {
		return m.commonPaper()
	}
	own, err := m.job.CopyOf(m.sheet, s.Student)
	if err != nil || !m.lists.isBookTheRoster() {
		return own, err
	}
	handIn := s.handIn()
	if handIn.Copy == "" || handIn.IsFor(own.Code()) {
		return own, nil
	}
	common, err := m.commonPaper()
	if err != nil || handIn.IsFor(common.Code()) {
		return common, err
	}
	return own, nil
}

// commit stages the files that are about the whole class, and puts all staged files in place.
func (m *marker) commit() error {
	for _, s := range m.class.students {
		m.job.Warn(s.handIn().Warnings)
		if s.refusal != "" && s.outcome.status != marked { // unless the teacher has given all the points
			m.refuseFilesOf(s)
		}
	}
	m.warnOfGaps()
	m.warnOfCorrections()
	stages := []func() error{m.stageTables, m.stageReview, m.stageGradebook, m.stageFeedbackZip, m.stageHistory}
	for _, stage := range stages {
		err := stage()
		if err != nil {
			return err
		}
	}
	err := m.job.Commit([]string{manifestGroup})
	m.summary = m.summarise()
	return err
}

// origin says which sheet, seed and roster the marks are for. The manifest records it with each file.
func (m *marker) origin() outdir.Origin {
	origin := m.job.Inputs
	origin.Content = job.Digest(manifestGroup)
	return origin
}

// stage writes the file name, which reaches the folder of the marks when the run is committed.
func (m *marker) stage(name string, write func(io.Writer) error) error {
	return m.job.Stage.Write(manifestGroup, marksFolder+name, m.origin(), write)
}

func (m *marker) stageBytes(name string, data []byte) error {
	return m.stage(name, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}
