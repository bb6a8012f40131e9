// Package wording reads the built-in language files, for what loading a sheet or a roster needs of them.
package wording

import (
	"io/fs"
	"slices"
	"sync"

	"gopkg.in/yaml.v3"

	"tableaux/templates"
)

const english = "lang/en.yaml"

// BuiltIn returns the lines of each language, English first.
var BuiltIn = sync.OnceValue(func() []map[string]string {
	names, _ := fs.Glob(templates.Style(), "lang/*.yaml") // the pattern is well formed
	others := slices.DeleteFunc(names, func(name string) bool { return name == english })
	var wordings []map[string]string
	for _, name := range append([]string{english}, others...) {
		data, _ := fs.ReadFile(templates.Style(), name) // it was just listed
		var words map[string]string
		err := yaml.Unmarshal(data, &words)
		if err != nil {
			panic(err) // the built-in files are covered by tests
		}
		wordings = append(wordings, words)
	}
	return wordings
})
