package main

import (
	"context"
	"errors"
	"runtime"
	"slices"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/gradebook"
	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/marking"
	"tableaux/render"

	"github.com/spf13/cobra"
)

// marker holds the flags of the command mark.
type marker struct {
	solving
	class                            class
	out, gradebook, column, reviewed string
}

func markCommand() *cobra.Command {
	m := &marker{}
	cmd := &cobra.Command{
		Use:   "mark SHEET HANDIN...",
		Short: "Mark the tableaux that students have handed in",
		Long: `Check each hand-in against the paper that its student got. A HANDIN is a file, a folder, or the zip that you
downloaded from your course platform.

For week1.yaml, the results go to out/week1/marks/. The points are in marks.csv and totals.csv, each student gets a PDF
with feedback, and review.csv lists the answers that you must judge yourself. A student's wrong answer does not make
the command fail.`,
		Example: `  tableaux mark sheet.yaml hand-ins/
  tableaux mark exam.yaml hand-ins/ --roster class.csv --seed spring
  tableaux mark sheet.yaml submissions.zip --gradebook grades.csv
  tableaux mark sheet.yaml submissions.zip --gradebook grades.csv --reviewed review.csv`,
		RunE: m.run,
	}
	m.addSheetFlags(cmd)
	cmd.ValidArgsFunction = nil
	cmd.Args = func(_ *cobra.Command, args []string) error {
		if len(args) < 2 {
			return errors.New("name a sheet, and then the hand-ins or their folder")
		}
		return nil
	}
	cmd.Flags().StringVarP(&m.out, "out", "o", "out", "put the sheet's output folder into `DIR`")
	complete(cmd, "out", cobra.ShellCompDirectiveFilterDirs)
	m.class.addFlags(cmd)
	cmd.Flags().StringVar(&m.gradebook, "gradebook", "",
		"write the totals into a copy of `FILE`, your platform's gradebook; without --roster, FILE is also the roster")
	cmd.Flags().StringVar(&m.column, "column", "", "write the totals into the gradebook's column with this `HEADING`")
	cmd.Flags().StringVar(&m.reviewed, "reviewed", "",
		"take your own points and remarks from `FILE`, a review.csv that you have filled in and saved as CSV or .xlsx")
	cmd.MarkFlagsMutuallyExclusive("copies", "gradebook")
	setHelp(cmd,
		flagGroup{"The marks", []string{"out", "gradebook", "column", "reviewed"}},
		flagGroup{"The papers (give the same values as you gave to build)", classFlags},
	)
	return cmd
}

func (m *marker) run(cmd *cobra.Command, args []string) error {
	err := m.class.checkUsage(cmd)
	if err != nil {
		return err
	}
	for _, name := range []string{"gradebook", "column", "reviewed"} {
		if cmd.Flags().Changed(name) && cmd.Flag(name).Value.String() == "" {
			return errors.New("--" + name + " cannot be empty")
		}
	}
	if m.column != "" && m.gradebook == "" {
		return errors.New("--column needs --gradebook")
	}
	found := find.Sheets(args[:1], cmd.InOrStdin())
	// A folder with one sheet in it also gives one source, but under another path.
	isOneFile := len(found.Sources) == 1 && (found.Sources[0].Path == args[0] || args[0] == find.Stdin)
	if m.out == "" || !isOneFile {
		return errors.New("SHEET must be one file, and --out cannot be empty")
	}
	ctx, stop := interruptible() // only now, so that Ctrl-C can end a wait for standard input
	defer stop()
	o := job.Options{Out: m.out, Seed: m.seed, Jobs: runtime.GOMAXPROCS(0)}
	o.Style, o.Sheet, err = m.load()
	if err != nil {
		return fail(err)
	}
	lists, err := m.lists(cmd, o.Style)
	if err != nil {
		return fail(err)
	}
	o.Students = m.class.numbered()
	if lists.Roster != nil {
		o.Students = lists.Roster.Students
	}
	result := marking.Mark(ctx, found.Sources[0], args[1:], lists, o)
	printWarnings(cmd, result.Notes)
	for _, refusal := range result.Refused {
		cmd.PrintErrln(refusal)
	}
	if errors.Is(result.Failure, context.Canceled) {
		cmd.PrintErrln("Marking was interrupted. Any earlier marks are as they were.")
		return errReported
	}
	if result.Failure != nil {
		cmd.PrintErrln(find.Explain(result.Path, result.Failure))
		return errReported
	}
	_, err = cmd.OutOrStdout().Write([]byte(result.Summary))
	if err == nil && result.Refused != nil {
		return errReported
	}
	return fail(err)
}

// lists reads the roster and the gradebook. Without a roster, the gradebook is the roster too.
func (m *marker) lists(cmd *cobra.Command, style *render.Style) (lists marking.Lists, err error) {
	lists.Reviewed = m.reviewed
	options := m.class.options(style, m.encoding)
	if m.class.roster != "" {
		lists.Roster, err = m.class.load(cmd, style, m.encoding)
		options.IDColumn, options.NameColumns = "", nil // these flags name columns of the roster, not of the gradebook
	}
	if err != nil || m.gradebook == "" {
		return lists, err
	}
	lists.Book, err = gradebook.Open(m.gradebook, m.column, options)
	if err == nil && lists.Roster == nil {
		lists.Roster = lists.Book.Roster
		printWarnings(cmd, slices.Concat(lists.Roster.Notes, lists.Roster.Warnings))
	}
	return lists, err
}
