package sheet

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"
	"gopkg.in/yaml.v3"

	"tableaux/tableau/internal/prose"
	"tableaux/tableau/internal/yamltext"
)

// loader reads values, and reports each fault and goes on.
type loader struct {
	*report
	options Options
	skipped int // values with a syntax error

	reader     prose.Reader
	usage      prose.Usage // of the tasks so far
	macros     map[string]string
	generated  int            // exercises made by count and pick
	identities map[string]int // how many exercises so far have each description
}

func newLoader(found *report, options Options) *loader {
	usage := prose.Usage{
		Letters: map[string]bool{}, Predicates: map[string]bool{}, Terms: map[string]bool{},
		Spellings: map[string]bool{},
	}
	return &loader{report: found, options: options, usage: usage, identities: map[string]int{}}
}

// field is one key of a mapping, with its value.
type field struct {
	name       string
	key, value *yaml.Node
}

// fields is a mapping, by the keys' names in lower case.
type fields map[string]field

func (fs fields) has(name string) bool { return fs[name].key != nil }

// faults counts the errors so far, with the values that a syntax error has spoilt.
func (l *loader) faults() int { return l.errors + l.skipped }

func (l *loader) fail(n *yaml.Node, message, hint string) { l.Fail(yamltext.PosOf(n), message, hint) }

// broken reports whether a value has a syntax error, which was reported already. It counts as a fault
// once more, so that its exercise is not solved.
func (l *loader) broken(n *yaml.Node) bool {
	if n.Value != yamltext.Broken {
		return false
	}
	l.skipped++
	return true
}

// fields reads a mapping that may hold the known keys.
func (l *loader) fields(n *yaml.Node, where string, known []string) fields {
	found := fields{}
	var merged []*yaml.Node
	for i := 0; i+1 < len(n.Content); i += 2 {
		key, value := yamltext.Resolve(n.Content[i]), yamltext.Resolve(n.Content[i+1])
		name := strings.ToLower(unquote(yamltext.Text(key)))
		switch earlier, twice := found[name]; {
		case name == "<<" && value.Kind == yaml.SequenceNode:
			merged = append(merged, value.Content...)
		case name == "<<":
			merged = append(merged, value)
		case twice:
			l.fail(key, fmt.Sprintf("the key %s stands twice, on line %d and on line %d", name, earlier.key.Line, key.Line),
				"keep one; if a new exercise begins here, put \"- \" before it")
		case slices.Contains(known, name):
			found[name] = field{name, key, value}
		default:
			l.unknownKey(key, name, where, known)
			meant := closest(name, known)
			if meant != "" && found[meant].key == nil && !hasKey(n, meant) {
				found[meant] = field{meant, key, value}
			}
		}
	}
	for _, m := range merged {
		m = yamltext.Resolve(m)
		if m.Kind != yaml.MappingNode {
			l.fail(m, "<< takes the keys of a mapping", "write <<: *name, where &name marks a mapping")
			continue
		}
		for name, f := range l.fields(m, where, known) {
			if found[name].key == nil {
				found[name] = f
			}
		}
	}
	return found
}

func hasKey(n *yaml.Node, name string) bool {
	for i := 0; i < len(n.Content); i += 2 {
		if strings.EqualFold(n.Content[i].Value, name) {
			return true
		}
	}
	return false
}

func (l *loader) unknownKey(key *yaml.Node, name, where string, known []string) {
	hint := suggest(name, known)
	switch {
	case where == inExercise && slices.Contains(sheetKeys, name):
		hint = name + " belongs at the top of the sheet, without indentation"
	case where == inSection && slices.Contains(exerciseKeys, name):
		hint = "a section has only its heading and text; its exercises follow it in the same list, each after \"- \""
	case where == inExercise && name == "section":
		hint = "a section is an entry of its own: write \"- section: Heading\" before its exercises"
	case where == inSheet && slices.Contains(exerciseKeys, name):
		hint = name + " belongs to an exercise: put it under exercises:, after \"- \""
	case strings.HasPrefix(name, "-") && slices.Contains(exerciseKeys, name[1:]):
		hint = "put a space after the dash: - " + name[1:] + ":"
	}
	l.fail(key, fmt.Sprintf("unknown key %q %s", name, where), hint)
}

// otherWords maps words that teachers try as keys to the keys that mean the same.
var otherWords = map[string]string{
	"solution": "answer", "solutions": "answer", "explanation": "answer",
	"question": "ask", "prompt": "ask", "instruction": "ask", "instructions": "ask",
	"description": "text", "name": "title", "label": "id", "marks": "points", "score": "points",
	"verdict": "expect", "result": "expect", "sequent": "argument", "assumptions": "premises", "hypotheses": "premises",
	"goal": "conclusion", "dictionary": "where", "subquestions": "parts",
	"questions": "exercises", "problems": "exercises", "tasks": "exercises", "font-size": "type-size", "fontsize": "type-size",
}

// closest returns the choice of which typed is probably a misspelling or another word, or "".
func closest(typed string, choices []string) (best string) {
	if len(typed) > 40 {
		return ""
	}
	if slices.Contains(choices, otherWords[typed]) {
		return otherWords[typed]
	}
	least := max(2, len(typed)/3) + 1
	for _, choice := range choices {
		distance := levenshtein.ComputeDistance(typed, choice)
		if len(typed) >= 3 && strings.HasPrefix(choice, typed) {
			distance = 1
		}
		if distance < least && distance < len(choice) {
			best, least = choice, distance
		}
	}
	return best
}

func suggest(typed string, choices []string) string {
	meant := closest(typed, choices)
	if meant != "" {
		return "did you mean " + meant + "?"
	}
	return "choose from " + strings.Join(choices, ", ")
}

// unquote removes the curly quotes that a word processor makes of straight ones.
func unquote(text string) string { return strings.Trim(text, " \u00a0\n\t“”‘’„«»") }

// scalar returns a single value as typed: 007 and 1.10 stay as they are.
func (l *loader) scalar(f field) (text string, ok bool) {
	switch n := f.value; {
	case f.key == nil || l.broken(n):
	case n.Kind != yaml.ScalarNode:
		l.fail(n, f.name+" takes a single value, and YAML reads this as a list or a mapping", "if it is text, put it in single quotes")
	default:
		return strings.TrimSpace(yamltext.Text(n)), true
	}
	return "", false
}

// keyword spells a typed word as the lists of values do.
func keyword(text string) string {
	return strings.NewReplacer(" ", "-", "\u00a0", "-", "_", "-", "–", "-", "‑", "-").Replace(strings.ToLower(unquote(text)))
}

// choice returns the index of a value among choices.
func (l *loader) choice(f field, choices ...string) (index int, ok bool) {
	text, ok := l.scalar(f)
	if !ok {
		return 0, false
	}
	text = keyword(text)
	index = slices.Index(choices, text)
	if index < 0 {
		l.fail(f.value, fmt.Sprintf("%s cannot be %q", f.name, text), suggest(text, choices))
		return 0, false
	}
	return index, true
}

func (l *loader) boolean(f field) (value, ok bool) {
	if f.key != nil {
		switch strings.ToLower(f.value.Value) {
		case "yes", "on":
			return true, true
		case "no", "off":
			return false, true
		}
	}
	index, ok := l.choice(f, "true", "false")
	return ok && index == 0, ok
}

// integer returns 0 if the field is absent or wrong.
func (l *loader) integer(f field, least, most int) int {
	text, ok := l.scalar(f)
	if !ok {
		return 0
	}
	n, err := strconv.Atoi(text)
	if err != nil || n < least || n > most {
		l.fail(f.value, fmt.Sprintf("%s cannot be %q", f.name, text), fmt.Sprintf("write a whole number from %d to %d", least, most))
		return 0
	}
	return n
}

// list returns the values of a YAML list, or the words of one string with commas.
func (l *loader) list(f field) (items []field) {
	if f.key == nil {
		return nil
	}
	if f.value.Kind == yaml.SequenceNode {
		for _, n := range f.value.Content {
			items = append(items, field{f.name, f.key, yamltext.Resolve(n)})
		}
		if len(items) == 0 {
			l.fail(f.value, f.name+" is empty", "list at least one, or leave the key out")
		}
		return items
	}
	text, ok := l.scalar(f)
	if !ok {
		return nil
	}
	cursor, offset := yamltext.NewCursor(l.File, f.value), 0
	for word := range strings.SplitSeq(strings.NewReplacer("[", " ", "]", " ").Replace(text), ",") {
		pos := cursor.At(offset + len(word) - len(strings.TrimLeft(word, " ")))
		items = append(items, field{f.name, f.key, &yaml.Node{Kind: yaml.ScalarNode, Value: word, Line: pos.Line, Column: pos.Column}})
		offset += len([]rune(word)) + 1
		if len(items) > 100 {
			break // no list of words is this long, so there are errors enough
		}
	}
	return items
}

// pairs reads a key that holds a mapping.
func (l *loader) pairs(f field, example string) []field {
	if f.key == nil || l.broken(f.value) {
		return nil
	}
	pairs := pairsOf(f.value)
	if pairs == nil {
		l.fail(f.value, f.name+" takes a mapping", example)
	}
	return pairs
}

// pairsOf returns the keys and values of a mapping, or of a list of mappings, and nil for anything else.
func pairsOf(n *yaml.Node) []field {
	mappings := []*yaml.Node{n}
	if n.Kind == yaml.SequenceNode {
		mappings = n.Content
	}
	var pairs []field
	for _, mapping := range mappings {
		mapping = yamltext.Resolve(mapping)
		if mapping.Kind != yaml.MappingNode {
			return nil
		}
		for pair := range slices.Chunk(mapping.Content, 2) {
			key := yamltext.Resolve(pair[0])
			pairs = append(pairs, field{yamltext.Text(key), key, yamltext.Resolve(pair[1])})
		}
	}
	return pairs
}
