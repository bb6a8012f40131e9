package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"tableaux/templates"
)

func schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "schema",
		Short:   "Print the JSON Schema that lets an editor complete and check a sheet",
		Example: "  tableaux schema > sheet.schema.json",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := fmt.Fprint(cmd.OutOrStdout(), templates.Schema())
			return fail(err)
		},
	}
}
