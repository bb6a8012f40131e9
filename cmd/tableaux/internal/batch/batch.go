// Package batch builds sheets into their output folders, on all cores.
package batch

import (
	"context"
	"errors"
	"io"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/outdir"
	"tableaux/render"
)

// Build builds each sheet, and reports the results in order. A bad sheet does not stop the others.
func Build(ctx context.Context, sources []find.Source, kinds []string, o job.Options, report func(job.Result)) {
	// Sheets and their works share the cores; only so many sheets are in memory at once.
	cores := make(job.Cores, o.Jobs)
	results := make([]chan job.Result, len(sources))
	for i := range results {
		results[i] = make(chan job.Result, 1)
	}
	go func() {
		var sheets errgroup.Group
		sheets.SetLimit(o.Jobs)
		for i, source := range sources {
			sheets.Go(func() error {
				b := &build{Job: job.Job{Options: o, Result: job.Result{Source: source}, Cores: cores}, kinds: kinds}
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

// build is the building of one sheet.
type build struct {
	job.Job
	kinds   []string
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
	err = b.Open(ctx)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, b.Stage.Close()) }()
	err = b.render(ctx, first)
	if err != nil {
		return err
	}
	return b.commit(first)
}

// prepare loads the sheet and solves its first paper, on one of the cores.
func (b *build) prepare(ctx context.Context) (first *job.Copy, err error) {
	err = b.Parallel(ctx, solvingShare, []job.Work{func(context.Context) (err error) {
		first, err = b.firstCopy()
		return err
	}})
	return first, err
}

// firstCopy is firstSolved with what is to be said of the outputs.
func (b *build) firstCopy() (*job.Copy, error) {
	first, err := b.First()
	if err != nil {
		return nil, err
	}
	if !slices.Equal(b.kinds, []string{traces}) {
		b.Warn(first.Edition.Warnings())
	}
	if !slices.Contains(b.kinds, traces) {
		return first, nil
	}
	warnings, err := render.CheckTraces(first.Solution)
	b.Warn(warnings)
	return first, err
}

func (b *build) render(ctx context.Context, first *job.Copy) error {
	if b.Students != nil {
		return b.copies(ctx, first.Sheet)
	}
	return b.Parallel(ctx, writingShare, b.works(&folder{Copy: first}))
}

func (b *build) commit(first *job.Copy) error {
	var groups []string
	for _, kind := range b.kinds {
		groups = append(groups, b.group(kind))
	}
	err := b.Commit(groups)
	if err != nil {
		return err
	}
	if b.Students != nil {
		b.reportRemoved(b.Stage.Earlier())
	}
	b.reportStale(b.Stage.Left(groups))
	b.Exercises, b.Files = len(first.Sheet.Exercises), b.Stage.Count()
	return nil
}

// group keeps the class's files and the copies apart, so that building one does not remove the other.
func (b *build) group(kind string) string {
	if b.Students != nil {
		return "copies " + kind
	}
	return kind
}

// write stages a file, and stops writing it when the build is interrupted.
func (b *build) write(ctx context.Context, kind, name string, origin outdir.Origin, write func(io.Writer) error) error {
	return b.Write(ctx, b.group(kind), name, origin, write)
}
