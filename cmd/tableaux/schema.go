package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"tableaux/templates"
)

func schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "schema",
		Short:   "Print the JSON Schema of a sheet, for completion in editors",
		Example: "  tableaux schema > sheet.schema.json",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := fmt.Fprint(cmd.OutOrStdout(), templates.Schema())
			return fail(err)
		},
	}
}
