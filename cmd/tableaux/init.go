package main

import (
	"errors"
	"fmt"
	"io/fs"

	"github.com/spf13/cobra"

	"tableaux/cmd/tableaux/internal/outdir"
	"tableaux/templates"
)

func initCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init [FILE]",
		Short: "Write a commented sheet to start from",
		Long: `Write a commented sheet to start from. It goes to FILE, which is sheet.yaml by default, or to standard output
if FILE is -. An existing file is never overwritten.`,
		Example: "  tableaux init week1.yaml",
		Args:    cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			path := append(args, "sheet.yaml")[0]
			if path == "-" {
				_, err := fmt.Fprint(cmd.OutOrStdout(), templates.Starter())
				return fail(err)
			}
			err := outdir.CreateFile(path, []byte(templates.Starter()))
			if errors.Is(err, fs.ErrExist) {
				return fail(fmt.Errorf("%s already exists, and init never overwrites; name another file", path))
			} else if err != nil {
				return fail(err)
			}
			cmd.PrintErrf("Wrote %s. Next: tableaux build %[1]s\n", path)
			return nil
		},
	}
}
