package sheet

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"tableaux/tableau/internal/wording"
)

var placeholder = regexp.MustCompile(`\{[^}]*\}`)

func placeholders(line string) []string {
	return slices.Compact(slices.Sorted(slices.Values(placeholder.FindAllString(line, -1))))
}

// words reads the lines of the language file that a sheet replaces.
func (l *loader) words(f field) map[string]string {
	pairs := l.pairs(f, `write words: {exercise: "Problem {id}"}`)
	if pairs == nil {
		return nil
	}
	english := wording.BuiltIn()[0]
	words := map[string]string{}
	for _, pair := range pairs {
		pair.name = strings.ToLower(pair.name)
		original, known := english[pair.name]
		_, twice := words[pair.name]
		faults := l.faults()
		words[pair.name] = l.line(pair)
		switch {
		case !known:
			hint := "the keys are those of lang/en.yaml, which tableaux templates DIR writes"
			meant := closest(pair.name, slices.Sorted(maps.Keys(english)))
			if meant != "" {
				hint = "did you mean " + meant + "?"
			}
			l.fail(pair.key, fmt.Sprintf("unknown key %q in words", pair.name), hint)
		case strings.HasPrefix(pair.name, "roster-"):
			l.fail(pair.key, "a roster is read apart from any sheet", "use --id-column and --name-column, or put this line in a language file")
		case twice:
			l.fail(pair.key, "words has "+pair.name+" twice", "keep one")
		case faults == l.faults() && !slices.Equal(placeholders(words[pair.name]), placeholders(original)):
			l.fail(pair.value, pair.name+" must hold the same {names} as the English", "the English is: "+original)
		}
	}
	return words
}
