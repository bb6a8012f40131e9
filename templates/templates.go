// Package templates holds the files that are built into tableaux.
package templates

import (
	"embed"
	"io/fs"
)

//go:embed dot html lang latex theme.yaml
var style embed.FS

//go:embed starter.yaml
var starter string

//go:embed schema.json
var schema string

// Style returns the templates, wording and theme that a folder of the same layout can override.
func Style() fs.FS { return style }

// Starter returns a commented sheet to begin from.
func Starter() string { return starter }

// Schema returns the JSON Schema of a sheet.
func Schema() string { return schema }
