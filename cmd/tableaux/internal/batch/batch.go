// Package batch builds sheets into their output folders, on all cores.
package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"tableaux/cmd/tableaux/internal/outdir"
	"tableaux/render"
	"tableaux/tableau/sheet"
)

// Options say what to build.
type Options struct {
	Out      string
	Kinds    []string
	Style    *render.Style
	Jobs     int
	Sheet    sheet.Options
	Seed     string
	Students []sheet.Student // nil for one set of files for the whole class
	// Progress, if set, is told of each share of a sheet that is done. A whole sheet is 1.
	Progress func(share float64)
}

// Result is how one sheet went.
type Result struct {
	Source
	Exercises, Files int
	Notes            sheet.Diagnostics
	Failure          error
}

// Build builds each sheet, and reports the results in order. A bad sheet does not stop the others.
func Build(ctx context.Context, sources []Source, o Options, report func(Result)) {
	// Sheets and their tasks share the cores; only so many sheets are in memory at once.
	cores := make(chan struct{}, o.Jobs)
	results := make([]chan Result, len(sources))
	for i := range results {
		results[i] = make(chan Result, 1)
	}
	go func() {
		var sheets errgroup.Group
		sheets.SetLimit(o.Jobs)
		for i, source := range sources {
			sheets.Go(func() error {
				b := &build{Options: o, Result: Result{Source: source}, cores: cores}
				b.Failure = b.run(ctx)
				results[i] <- b.Result
				return nil
			})
		}
	}()
	for _, result := range results {
		report(<-result)
	}
}

// build is the work on one sheet.
type build struct {
	Options
	Result
	cores chan struct{}
	stage *outdir.Stage

	inputs  outdir.Origin
	current sync.Map // of the Content of each file that agrees with this build
}

// The shares of a sheet's time that its stages take, for the progress bar.
const (
	solvingShare = 0.1
	writingShare = 1 - solvingShare
	bindingShare = 0.15 // of copies, out of the writing
)

// run is the whole pipeline: load, solve, render into a stage, commit.
func (b *build) run(ctx context.Context) (err error) {
	first, err := b.prepare(ctx)
	if err != nil {
		return err
	}
	err = b.open(ctx)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, b.stage.Close()) }()
	err = b.render(ctx, first)
	if err != nil {
		return err
	}
	return b.commit(first)
}

// open takes the output folder. The caller closes the stage.
func (b *build) open(ctx context.Context) (err error) {
	b.stage, err = outdir.Open(ctx, b.dir())
	if err == nil && b.stage.Unlocked != nil {
		b.say(sheet.Warning, sheet.KindOutput, fmt.Sprintf("%s cannot be locked: %v", b.dir(), b.stage.Unlocked), "do not run two builds of this sheet at once")
	}
	return err
}

func (b *build) dir() string { return filepath.Join(b.Out, filepath.FromSlash(b.Name)) }

// prepare loads the sheet and solves its first paper, on one of the cores.
func (b *build) prepare(ctx context.Context) (first *paper, err error) {
	err = b.parallel(ctx, solvingShare, []step{func(context.Context) (err error) {
		first, err = b.firstPaper()
		return err
	}})
	return first, err
}

// firstSolved loads the sheet, and solves it for the class or for the first student.
func (b *build) firstSolved() (*paper, error) {
	loaded, err := b.Load(b.Sheet)
	if err != nil {
		return nil, err
	}
	b.warn(loaded.Warnings)
	var student sheet.Student
	if b.Students != nil {
		student = b.Students[0]
	}
	first, err := b.solve(loaded, student)
	if err != nil {
		return nil, err
	}
	b.noteInputs(first)
	return first, nil
}

// firstPaper is firstSolved with what is to be said of the outputs.
func (b *build) firstPaper() (*paper, error) {
	first, err := b.firstSolved()
	if err != nil {
		return nil, err
	}
	if !slices.Equal(b.Kinds, []string{traces}) {
		b.warn(first.edition.Warnings())
	}
	if !slices.Contains(b.Kinds, traces) {
		return first, nil
	}
	warnings, err := render.CheckTraces(first.Solution)
	b.warn(warnings)
	return first, err
}

func (b *build) render(ctx context.Context, first *paper) error {
	if b.Students != nil {
		return b.copies(ctx, first.Sheet)
	}
	return b.parallel(ctx, writingShare, b.tasks(first))
}

func (b *build) commit(first *paper) error {
	var groups []string
	for _, kind := range b.Kinds {
		groups = append(groups, b.group(kind))
	}
	err := b.commitGroups(groups)
	if err != nil {
		return err
	}
	if b.Students != nil {
		b.reportRemoved(b.stage.Earlier())
	}
	b.reportStale(b.stage.Left(groups))
	b.Exercises, b.Files = len(first.Sheet.Exercises), b.stage.Count()
	return nil
}

func (b *build) commitGroups(groups []string) error {
	notes, err := b.stage.Commit(groups)
	if err != nil {
		return err
	}
	for _, note := range notes {
		b.say(sheet.Note, sheet.KindOutput, note, "")
	}
	return nil
}

func (b *build) warn(warnings sheet.Diagnostics) { b.Notes = append(b.Notes, warnings...) }

// say adds a message about the sheet as a whole.
func (b *build) say(severity sheet.Severity, kind sheet.Kind, message, hint string) {
	b.Notes = append(b.Notes, sheet.Diagnostic{File: b.Path, Message: message, Hint: hint}.With(severity, kind))
}

// group keeps the class's files and the copies apart, so that building one does not remove the other.
func (b *build) group(kind string) string {
	if b.Students != nil {
		return "copies " + kind
	}
	return kind
}

type step func(context.Context) error

// parallel runs tasks that make up a share of the sheet, and returns the first error.
func (b *build) parallel(ctx context.Context, share float64, tasks []step) error {
	group, running := errgroup.WithContext(ctx)
	for _, t := range tasks {
		b.cores <- struct{}{}
		if running.Err() != nil {
			<-b.cores
			break
		}
		group.Go(func() (err error) {
			defer func() {
				r := recover()
				if r != nil { // one sheet must not end the others, or a watch
					err = fmt.Errorf("a fault in tableaux itself: %v", r)
				}
				<-b.cores
				if b.Progress != nil {
					b.Progress(share / float64(len(tasks)))
				}
			}()
			return t(running)
		})
	}
	err := group.Wait()
	if err != nil {
		return err
	}
	return ctx.Err()
}

// write stages a file, and stops writing it when the build is interrupted.
func (b *build) write(ctx context.Context, kind, name string, origin outdir.Origin, write func(io.Writer) error) error {
	return b.stage.Write(b.group(kind), name, origin, func(w io.Writer) error { return write(interruptible{ctx, w}) })
}

type interruptible struct {
	ctx context.Context
	io.Writer
}

func (w interruptible) Write(data []byte) (int, error) {
	err := w.ctx.Err()
	if err != nil {
		return 0, err
	}
	return w.Writer.Write(data)
}

// Plural writes "1 sheet", "2 sheets" and "2 copies".
func Plural(n int, noun string) string {
	stem, y := strings.CutSuffix(noun, "y")
	if n != 1 && y {
		noun = stem + "ies"
	} else if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
