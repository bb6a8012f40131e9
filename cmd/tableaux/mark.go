package main

import (
	"errors"
	"runtime"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/marking"

	"github.com/spf13/cobra"
)

type marker struct {
	solving
	class class
	out   string
}

func markCommand() *cobra.Command {
	m := &marker{}
	cmd := &cobra.Command{
		Use:   "mark SHEET HANDIN...",
		Short: "Mark the tableaux that students have handed in",
		Long: `Check each hand-in against its student's paper, and write OUT/NAME/marks/: marks.csv, and a PDF for each
student. A HANDIN is a file, or a folder to search for .yaml, .yml and .txt files. Give the --roster or --copies,
and the --seed, that the papers were built with. Wrong work is no error.`,
		Example: `  tableaux mark sheet.yaml hand-ins/
  tableaux mark exam.yaml hand-ins/ --roster class.csv --seed spring`,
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
	cmd.Flags().StringVarP(&m.out, "out", "o", "out", "write under `DIR`")
	complete(cmd, "out", cobra.ShellCompDirectiveFilterDirs)
	m.class.addFlags(cmd)
	return cmd
}

func (m *marker) run(cmd *cobra.Command, args []string) error {
	err := m.class.checkUsage(cmd)
	if err != nil {
		return err
	}
	found := find.Sheets(args[:1], cmd.InOrStdin())
	if m.out == "" || len(found.Sources) != 1 || found.Sources[0].Path != args[0] && args[0] != find.Stdin {
		return errors.New("SHEET must be one file, and --out cannot be empty")
	}
	o := job.Options{Out: m.out, Seed: m.seed, Jobs: runtime.GOMAXPROCS(0)}
	o.Style, o.Sheet, err = m.load()
	if err == nil {
		o.Students, err = m.class.students(cmd, o.Style, m.encoding)
	}
	if err != nil {
		return fail(err)
	}
	ctx, stop := interruptible()
	defer stop()
	result := marking.Mark(ctx, found.Sources[0], args[1:], o)
	printWarnings(cmd, result.Notes)
	for _, refusal := range result.Refused {
		cmd.PrintErrln(refusal)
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
