package style

import (
	"io/fs"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"tableaux/render/internal/rich"
	"tableaux/tableau/sheet"
	"tableaux/templates"
)

// Words is the wording of one language.
type Words map[string]string

// With gives the values of a sentence's {names}.
type With map[string]rich.Text

// Say returns a sentence with its values put in.
func (w Words) Say(key string, values With) (t rich.Text) {
	size := 2*strings.Count(w[key], " ") + 1
	for name, value := range values {
		if strings.Contains(w[key], "{"+name+"}") {
			size += len(value) + 2
		}
	}
	t = make(rich.Text, 0, size)
	for rest := w[key]; ; {
		before, after, open := strings.Cut(rest, "{")
		name, after, closed := strings.Cut(after, "}")
		if !open || !closed {
			return t.AppendWords(rest)
		}
		t = append(t.AppendWords(before), values[name]...)
		rest = after
	}
}

// Plain is Say for plain strings, given as name, value, name, value.
func (w Words) Plain(key string, pairs ...string) string {
	var text strings.Builder
	for rest := w[key]; ; {
		before, after, open := strings.Cut(rest, "{")
		name, after, closed := strings.Cut(after, "}")
		if !open || !closed {
			return text.String() + rest
		}
		value := "{" + name + "}"
		for pair := range slices.Chunk(pairs, 2) {
			if pair[0] == name {
				value = pair[1]
			}
		}
		text.WriteString(before)
		text.WriteString(value)
		rest = after
	}
}

// Languages returns the codes that have wording.
func Languages(s *Style) []string { return slices.Sorted(maps.Keys(s.languages)) }

// WordsOf returns a language's wording.
func WordsOf(s *Style, language string) (words Words, ok bool) {
	if load, ok := s.languages[language]; ok {
		return load(), true
	}
	return nil, false
}

// OwnWordings returns the wording of each language that the style's folder has a file for.
func OwnWordings(s *Style) []map[string]string {
	var wordings []map[string]string
	for _, name := range slices.Sorted(maps.Keys(s.own)) {
		if path.Dir(name) == "lang" {
			wordings = append(wordings, s.languages[codeOf(name)]())
		}
	}
	return wordings
}

func codeOf(name string) string { return strings.ToLower(strings.TrimSuffix(path.Base(name), ".yaml")) }

var english = sync.OnceValue(func() Words { return builtInWords("lang/en.yaml", Words{}) })

// builtInWords lays a built-in file, if there is one, over base.
func builtInWords(name string, base Words) Words {
	words := maps.Clone(base)
	f, _ := builtIn(name)
	err := yaml.Unmarshal([]byte(f.text), &words)
	if err != nil {
		panic(err) // the built-in files are covered by tests
	}
	return words
}

func (s *Style) loadLanguages() (faults sheet.Diagnostics) {
	names, _ := fs.Glob(templates.Style(), "lang/*.yaml") // the pattern is well formed
	for _, name := range names {
		s.languages[codeOf(name)] = sync.OnceValue(func() Words { return builtInWords(name, english()) })
	}
	s.languages["en"] = english
	for _, name := range slices.Sorted(maps.Keys(s.own)) {
		if path.Dir(name) == "lang" {
			words := builtInWords(name, english())
			faults = append(faults, s.own[name].readWords(words)...)
			s.languages[codeOf(name)] = func() Words { return words }
		}
	}
	return faults
}

var placeholder = regexp.MustCompile(`\{[^}]*\}`)

func placeholders(sentence string) string {
	return strings.Join(slices.Compact(slices.Sorted(slices.Values(placeholder.FindAllString(sentence, -1)))), " ")
}

func (f file) readWords(into Words) sheet.Diagnostics {
	return f.eachKey(func(key, value *yaml.Node) (message, hint string) {
		original, known := english()[key.Value]
		switch {
		case !known:
			return "unknown key " + key.Value, "the keys are those of lang/en.yaml"
		case value.Kind != yaml.ScalarNode:
			return key.Value + " takes one line of text", "put it in double quotes"
		case placeholders(value.Value) != placeholders(original):
			return key.Value + " must hold the same {names} as the English", "the English is: " + original
		}
		into[key.Value] = strings.ReplaceAll(value.Value, "\n", " ")
		return "", ""
	})
}

var yamlLine = regexp.MustCompile(`line (\d+): `)

// eachKey calls visit for each key of a YAML mapping, and reports any message that it returns at that key.
func (f file) eachKey(visit func(key, value *yaml.Node) (message, hint string)) (faults sheet.Diagnostics) {
	const hint = "each line reads key: \"value\""
	var doc yaml.Node
	err := yaml.Unmarshal([]byte(f.text), &doc)
	if err != nil {
		line := 1
		match := yamlLine.FindStringSubmatch(err.Error())
		if match != nil {
			line = number(match[1])
		}
		return sheet.Diagnostics{f.at(line, 1, yamlLine.ReplaceAllString(err.Error(), ""), hint)}
	}
	var walk func(n *yaml.Node)
	walk = func(n *yaml.Node) {
		if n.Kind != yaml.MappingNode {
			faults = append(faults, f.at(n.Line, n.Column, "a mapping is expected here", hint))
			return
		}
		for i := 0; i < len(n.Content); i += 2 {
			key, value := n.Content[i], n.Content[i+1]
			if key.Value == "colors" {
				walk(value)
				continue
			}
			message, hint := visit(key, value)
			if message != "" {
				faults = append(faults, f.at(key.Line, key.Column, message, hint))
			}
		}
	}
	for _, top := range doc.Content {
		walk(top)
	}
	return faults
}
