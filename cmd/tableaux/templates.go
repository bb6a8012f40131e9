package main

import (
	"errors"
	"io/fs"
	"path/filepath"

	"github.com/spf13/cobra"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/outdir"
	"tableaux/templates"
)

func templatesCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "templates DIR",
		Short: "Copy the built-in templates, wording and theme into a folder for editing",
		Long: `Copy the built-in templates, wording and theme into DIR, so that you can edit them. A file that is already in
DIR is kept. Delete the files that you do not change, since the built-in ones are used for any that are missing.`,
		Example: `  tableaux templates house-style
  tableaux build sheet.yaml --templates house-style`,
		Args:              cobra.ExactArgs(1),
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs),
		RunE: func(cmd *cobra.Command, args []string) error {
			written, kept := 0, 0
			err := fs.WalkDir(templates.Style(), ".", func(name string, entry fs.DirEntry, err error) error {
				if err != nil || entry.IsDir() {
					return err
				}
				data, err := fs.ReadFile(templates.Style(), name)
				if err == nil {
					err = outdir.CreateFile(filepath.Join(args[0], name), data)
				}
				if errors.Is(err, fs.ErrExist) {
					kept++
					return nil
				}
				written++
				return err
			})
			if err == nil {
				cmd.PrintErrf("Wrote %s to %s, and kept %d that existed.\n", job.Plural(written, "file"), args[0], kept)
			}
			return fail(err)
		},
	}
}
