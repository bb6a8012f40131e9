package main

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/job"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
)

// progress reports on a build: a bar on a terminal, each sheet's messages, and a summary.
type progress struct {
	cmd   *cobra.Command
	start time.Time

	mu    sync.Mutex
	bar   *progressbar.ProgressBar // nil unless standard error is a terminal; its errors are cosmetic
	share float64

	built, failed, interrupted, exercises, files int
}

const ticksPerSheet = 1000

func newProgress(cmd *cobra.Command, sheets int) *progress {
	p := &progress{cmd: cmd, start: time.Now()}
	if terminalWidth(cmd.ErrOrStderr()) > 0 {
		p.bar = progressbar.NewOptions(sheets*ticksPerSheet+1, progressbar.OptionSetWriter(cmd.ErrOrStderr()),
			progressbar.OptionSetDescription("Building"), progressbar.OptionSetWidth(30), progressbar.OptionSetRenderBlankState(true),
			progressbar.OptionThrottle(50*time.Millisecond), progressbar.OptionSetPredictTime(false))
	}
	return p
}

func (p *progress) advance(share float64) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.share += share
	if p.bar != nil {
		_ = p.bar.Set(int(p.share * ticksPerSheet))
	}
}

func (p *progress) say(message string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.bar != nil {
		_ = p.bar.Clear()
	}
	p.cmd.PrintErrln(message)
}

func (p *progress) report(r job.Result) {
	for _, note := range r.Notes {
		p.say(note.Error())
	}
	switch {
	case r.Failure == nil:
		p.built, p.exercises, p.files = p.built+1, p.exercises+r.Exercises, p.files+r.Files
	case errors.Is(r.Failure, context.Canceled):
		p.interrupted++
	default:
		p.failed++
		p.say(find.Explain(r.Path, r.Failure))
	}
}

func (p *progress) summarise(o job.Options) error {
	what := job.Plural(p.exercises, "exercise")
	if o.Students != nil {
		what += ", " + job.Plural(len(o.Students), "copy")
	}
	summary := fmt.Sprintf("Built %s (%s, %s) into %s in %.2f s", job.Plural(p.built, "sheet"), what,
		job.Plural(p.files, "file"), o.Out, time.Since(p.start).Seconds())
	if p.built == 0 {
		summary = "Built nothing"
	}
	if p.failed > 0 {
		summary += fmt.Sprintf("; %s failed", job.Plural(p.failed, "sheet"))
	}
	if p.interrupted > 0 {
		summary += fmt.Sprintf("; %s interrupted", job.Plural(p.interrupted, "sheet"))
	}
	if p.failed+p.interrupted == 0 {
		p.say(summary + ".")
		return nil
	}
	p.say(summary + ", with any earlier outputs left as they were.")
	return errReported
}
