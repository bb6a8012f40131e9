package main

import (
	"errors"

	"github.com/spf13/cobra"

	"tableaux/render"
	"tableaux/tableau"
	"tableaux/tableau/sheet"
)

// solving holds the flags of every command that solves exercises.
type solving struct {
	templates, seed string
	maxSteps        int
}

func (s *solving) addFlags(cmd *cobra.Command) {
	cmd.Flags().StringVar(&s.templates, "templates", "", "use the templates, wording and theme in `DIR`")
	cmd.Flags().IntVar(&s.maxSteps, "max-steps", tableau.DefaultMaxSteps, "refuse an exercise of more than `N` steps")
	complete(cmd, "templates", cobra.ShellCompDirectiveFilterDirs)
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if s.maxSteps > 1e9 {
			return errors.New("--max-steps can be at most 1000000000")
		}
		return atLeastOne("max-steps", s.maxSteps)
	}
}

// addSheetFlags is addFlags for a command whose arguments are sheets.
func (s *solving) addSheetFlags(cmd *cobra.Command) {
	s.addFlags(cmd)
	cmd.Flags().StringVar(&s.seed, "seed", "", "any text `S`; another one gives other random exercises, variants and gaps")
	cmd.ValidArgsFunction = cobra.FixedCompletions([]string{"yaml", "yml"}, cobra.ShellCompDirectiveFilterFileExt)
	cmd.Args = func(_ *cobra.Command, args []string) error {
		if len(args) == 0 {
			return errors.New("name a sheet, a folder of sheets, or - for standard input")
		}
		return nil
	}
}

// load returns the style, and what to read sheets against.
func (s *solving) load() (*render.Style, sheet.Options, error) {
	style, err := render.LoadStyle(s.templates)
	if err != nil {
		return nil, sheet.Options{}, err
	}
	return style, sheet.Options{MaxSteps: s.maxSteps, Languages: render.Languages(style)}, nil
}

func complete(cmd *cobra.Command, flag string, directive cobra.ShellCompDirective, values ...string) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, directive)))
}
