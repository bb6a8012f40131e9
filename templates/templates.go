// Package templates holds the files that are built into tableaux.
package templates

import (
	"embed"
	"io/fs"
	"path"
	"strings"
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

//go:embed released
var released embed.FS

// Released returns a template of an earlier release that this release has dropped or replaced, or "". It tells whether
// a teacher has edited a copy of that template, and fills in beside the copies that are edited. Of the templates that
// need not fill in, "checksums.txt" has only the checksums.
func Released(name string) string {
	data, _ := released.ReadFile("released/" + path.Base(name)) // nothing if there is none
	return string(data)
}

//go:embed symbols.txt
var symbols string

// Symbols returns a line for each symbol that every output can print: the symbol, its LaTeX, and how it is set.
func Symbols() string {
	_, rows, _ := strings.Cut(symbols, "\n\n")
	return rows
}
