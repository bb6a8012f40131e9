package main

import (
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/render"
	"tableaux/tableau/sheet"
)

func checkCommand() *cobra.Command {
	var s solving
	cmd := &cobra.Command{
		Use:   "check PATH...",
		Short: "Check sheets for errors and print their verdicts, without writing files",
		Long: `Solve every exercise and report any errors, without writing a file. Each exercise or part that has a tableau
gets one line with its id, its verdict or normal form, and its number of steps. If there are several sheets, the line
ends with the sheet's path. In a pipe or a file, the columns are separated by tabs.

` + pathHelp,
		Example: `  tableaux check sheet.yaml
  tableaux check course/`,
		RunE: func(cmd *cobra.Command, paths []string) (result error) {
			_, options, err := s.load()
			if err != nil {
				return fail(err)
			}
			found := find.Sheets(paths, cmd.InOrStdin(), s.templates)
			printWarnings(cmd, found.Notes())
			for _, source := range found.Sources {
				solution, err := s.solve(cmd, source, options)
				if solution != nil {
					err := printVerdicts(cmd.OutOrStdout(), solution, source, len(found.Sources) > 1)
					if err != nil {
						return fail(err)
					}
				}
				if err != nil {
					cmd.PrintErrln(find.Explain(source.Path, err))
					result = errReported
				}
			}
			return result
		},
	}
	s.addSheetFlags(cmd)
	return cmd
}

// solve loads and solves a sheet for the whole class, and prints its warnings.
func (s *solving) solve(cmd *cobra.Command, source find.Source, options sheet.Options) (*sheet.Solution, error) {
	loaded, err := source.Load(options)
	if err != nil {
		return nil, err
	}
	solution, err := loaded.Solve(sheet.Copy{Seed: s.seed})
	if solution == nil { // The search was interrupted.
		return nil, err
	}
	printWarnings(cmd, append(loaded.Warnings, render.Warnings(solution)...))
	return solution, err
}

func printVerdicts(w io.Writer, solution *sheet.Solution, source find.Source, named bool) error {
	var text []byte
	for _, exercise := range solution.Outline() {
		for _, question := range exercise.Questions() {
			if question.Tableaux == nil {
				continue
			}
			text = fmt.Appendf(text, "%s\t%s\t%d", question.ID, question.Verdict(), question.Steps())
			if named {
				text = fmt.Appendf(text, "\t%s", source.Path)
			}
			text = append(text, '\n')
		}
	}
	if terminalWidth(w) == 0 {
		_, err := w.Write(text)
		return err
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	_, err := table.Write(text)
	if err != nil {
		return err
	}
	return table.Flush()
}
