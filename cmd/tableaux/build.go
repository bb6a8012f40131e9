package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"tableaux/cmd/tableaux/internal/batch"
	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/watch"
)

type builder struct {
	solving
	class  class
	out    string
	only   []string
	jobs   int
	watch  bool
	course batch.Course
}

func buildCommand() *cobra.Command {
	b := &builder{}
	cmd := &cobra.Command{
		Use:   "build PATH...",
		Short: "Make the handout, worksheet, key, slides and figures of each sheet",
		Long: `Solve the exercises of each sheet, and write the outputs to a folder that is named after the sheet: week1.yaml
goes to out/week1/. A sheet that fails keeps its earlier outputs, and does not stop the other sheets.

` + pathHelp,
		Example: `  tableaux build sheet.yaml
  tableaux build course/ --only key,traces
  tableaux build course/ --join
  tableaux build exam.yaml --roster class.csv --seed spring
  tableaux build sheet.yaml --watch`,
		RunE: b.run,
	}
	b.addSheetFlags(cmd)
	flags := cmd.Flags()
	flags.StringVarP(&b.out, "out", "o", "out", "put the sheets' output folders into `DIR`")
	flags.StringSliceVar(&b.only, "only", nil, "write only these `KINDS` of output, separated by commas "+
		"(default: all but practice and homework; with --roster or --copies, "+strings.Join(batch.CopyKinds, ",")+")")
	flags.BoolVar(&b.course.Join, "join", false, "also join all sheets into handouts.pdf, worksheets.pdf and keys.pdf")
	flags.BoolVar(&b.watch, "watch", false, "keep running, and build again whenever a sheet, a template or the roster is saved")
	flags.IntVar(&b.jobs, "jobs", runtime.GOMAXPROCS(0), "run up to `N` jobs at once; the output does not depend on N")
	b.class.addFlags(cmd)
	offerChoices(cmd, "only", kindChoices())
	complete(cmd, "out", cobra.ShellCompDirectiveFilterDirs)
	setHelp(cmd,
		flagGroup{"What to write", []string{"out", "only", "join", "watch", "templates"}},
		flagGroup{"A different paper for each student", classFlags},
	)
	return cmd
}

// kindChoices returns the values of --only.
func kindChoices() []choice {
	meanings := map[string]string{
		"handout":   "handout.pdf, with the worked solutions",
		"worksheet": "worksheet.pdf, with the questions and room to work",
		"key":       "key.pdf, the answer key",
		"slides":    "slides.pdf, a deck that takes one step for each click",
		"figures":   "each tableau as a PDF, and the trees as DOT, SVG and PNG",
		"latex":     "LaTeX figures and documents",
		"html":      "handout.html, the handout as a web page",
		"traces":    "traces.json, the steps and answers as data",
		"practice":  "practice.html, on which students get checks and hints",
		"homework":  "homework.html, on which students type what they hand in",
	}
	var choices []choice
	for _, kind := range batch.Kinds {
		choices = append(choices, choice{kind, meanings[kind]})
	}
	return choices
}

func (b *builder) run(cmd *cobra.Command, paths []string) error {
	err := b.checkUsage(cmd, paths)
	if err != nil {
		return err
	}
	b.course.Paths = paths
	if b.watch {
		return b.rebuild(cmd, paths)
	}
	found := find.Sheets(paths, cmd.InOrStdin(), b.out, b.templates)
	printWarnings(cmd, found.Notes())
	find.RefuseSharedFolders(found.Sources)
	ctx, stop := interruptible() // only now, so that Ctrl-C can end a wait for standard input
	defer stop()
	return b.build(ctx, cmd, found.Sources, found.Sources)
}

// rebuild builds the sheets, and then each again when it is saved.
func (b *builder) rebuild(cmd *cobra.Command, paths []string) error {
	ctx, stop := interruptible()
	defer stop()
	set := watch.Set{Paths: paths, Skip: []string{b.out, b.templates}, Templates: b.templates, Roster: b.class.roster}
	cmd.PrintErrln("Watching for saves. Ctrl-C stops.")
	var noted sync.Once
	watch.Run(ctx, set, func(saved []find.Source, all find.Found) {
		noted.Do(func() { printWarnings(cmd, all.Notes()) })
		if len(saved) == 0 && !b.course.Join { // a sheet was removed
			return
		}
		var failed failure
		err := b.build(ctx, cmd, saved, all.Sources)
		if errors.As(err, &failed) && failed.error != nil {
			cmd.PrintErrln(find.Explain(cmd.Root().Name(), failed.error))
		}
	})
	return nil
}

func (b *builder) checkUsage(cmd *cobra.Command, paths []string) error {
	given := cmd.Flags().Changed
	for i, kind := range b.only {
		b.only[i] = strings.ToLower(strings.TrimSpace(kind))
		if !slices.Contains(batch.Kinds, b.only[i]) {
			return fmt.Errorf("--only has no kind %q; choose from %s", kind, strings.Join(batch.Kinds, ", "))
		}
	}
	switch {
	case given("only") && len(b.only) == 0, b.out == "":
		return errors.New("--only and --out cannot be empty")
	case b.watch && slices.Contains(paths, find.Stdin):
		return errors.New("standard input cannot be watched")
	case b.course.Join && (given("roster") || given("copies")):
		return errors.New("--join cannot go with --roster or --copies; " +
			"each sheet's copies are joined in its all-worksheets.pdf and all-keys.pdf")
	case b.course.Join && given("only") && len(batch.JoinedAmong(b.only)) == 0:
		return fmt.Errorf("--join has nothing to join unless --only names one of %s", strings.Join(batch.JoinedKinds, ", "))
	}
	return cmp.Or(b.class.checkUsage(cmd), atLeastOne("jobs", b.jobs))
}

// options reads the templates and the roster, which a watch must do anew for each build.
func (b *builder) options(cmd *cobra.Command) (o job.Options, err error) {
	const mostJobs = 1024
	o = job.Options{Out: b.out, Jobs: min(b.jobs, mostJobs), Seed: b.seed}
	o.Style, o.Sheet, err = b.load()
	if err != nil {
		return o, err
	}
	o.Students, err = b.class.students(cmd, o.Style, b.encoding)
	return o, err
}

// kinds returns what to build, in the order of batch.Kinds.
func (b *builder) kinds(o job.Options) []string {
	switch {
	case b.only != nil:
		return slices.DeleteFunc(slices.Clone(batch.Kinds), func(kind string) bool { return !slices.Contains(b.only, kind) })
	case o.Students != nil:
		return batch.CopyKinds
	}
	return batch.ClassKinds
}

// build builds some sources, which are among all the sheets of the course.
func (b *builder) build(ctx context.Context, cmd *cobra.Command, sources, all []find.Source) error {
	options, err := b.options(cmd)
	if err != nil {
		return fail(err)
	}
	runtime.GOMAXPROCS(min(options.Jobs, runtime.GOMAXPROCS(0))) // a document spreads its own work too
	progress := newProgress(cmd, len(sources))
	options.Progress = progress.advance
	kinds := b.kinds(options)
	b.course.Build(ctx, sources, kinds, options, progress.report)
	if b.course.Join {
		progress.describe("Joining")
	}
	progress.reportJoined(b.course.Finish(ctx, all, kinds, options), len(all), kinds, options)
	return progress.summarise(options)
}
