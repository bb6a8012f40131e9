// Package glyph says how each symbol is set, so that no exporter has to know one symbol from another.
package glyph

import (
	"slices"
	"strings"

	"tableaux/templates"
)

// Glyph is one row of templates/symbols.txt, which explains the fields. The zero value suits any other text.
type Glyph struct {
	LaTeX                                       string
	Operator, Prefix, Text, Large, Wide, Circle bool
}

// All holds the symbols, each of one character.
var All = func() map[string]Glyph {
	all := map[string]Glyph{}
	for line := range strings.Lines(templates.Symbols()) {
		fields := strings.Fields(line)
		has := func(flag string) bool { return slices.Contains(fields[2:], flag) }
		all[fields[0]] = Glyph{fields[1], has("operator"), has("prefix"), has("text"), has("large"), has("wide"), has("circle")}
	}
	return all
}()
