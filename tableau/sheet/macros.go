package sheet

import (
	"maps"
	"regexp"
	"strings"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/yamltext"
)

var macroName = regexp.MustCompile(`^\\[A-Za-z]+$`)

// readMacros reads the teacher's LaTeX commands, and tries each.
func (l *loader) readMacros(f field) {
	const example = `write macros: {'\limpl': '\to', '\sT': 'T #1'}, in single quotes`
	macros := map[string]string{}
	pairs := l.pairs(f, example)
	for i := range pairs {
		pair := &pairs[i]
		pair.name = `\` + strings.TrimPrefix(strings.TrimSpace(yamltext.Formula(pair.key)), `\`)
		_, twice := macros[pair.name]
		_, ok := l.scalar(*pair)
		switch {
		case !macroName.MatchString(pair.name):
			l.fail(pair.key, pair.name+" cannot name a macro: it is a backslash and letters", example)
		case twice:
			l.fail(pair.key, "the macro "+pair.name+" is defined twice", "keep one")
		case ok:
			macros[pair.name] = yamltext.Formula(pair.value)
			l.checkComment(*pair, macros[pair.name])
		}
	}
	l.macros = maps.Clone(macros)
	const anyArguments = "{p}{p}{p}{p}{p}{p}{p}{p}{p}"
	for _, pair := range pairs {
		_, err := formula.Dialect{Macros: macros}.Expand(pair.name + anyArguments)
		if err != nil && !l.Full() {
			l.fail(pair.key, "the macro "+pair.name+" expands for ever", err.Hint)
			l.macros[pair.name] = "p" // so that its uses are not reported too
		}
	}
}
