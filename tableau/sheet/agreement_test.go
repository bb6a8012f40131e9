package sheet_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"

	"tableaux/tableau/sheet"
	"tableaux/templates"
)

// plainValue returns what an editor makes of a node. It is not ok where that is not what was typed: the
// loader reads tags, brackets and nulls in formulas as text, and keys and words in any letter case.
func plainValue(n *yaml.Node) (value any, ok bool) {
	ok = n.Style&yaml.TaggedStyle == 0
	switch n.Kind {
	case yaml.SequenceNode:
		list := []any{}
		for _, child := range n.Content {
			item, sound := plainValue(child)
			list, ok = append(list, item), ok && sound && child.Kind != yaml.SequenceNode && item != nil
		}
		return list, ok
	case yaml.MappingNode:
		object := map[string]any{}
		for pair := range slices.Chunk(n.Content, 2) {
			item, sound := plainValue(pair[1])
			key := pair[0].Value
			_, twice := object[key]
			_, isList := item.([]any)
			isFormula := key == "valid" || key == "conclusion"
			object[key] = item
			ok = ok && sound && !twice && (len(key) == 1 || key == strings.ToLower(key)) && (!isFormula || !isList) &&
				(item != nil || key == "title")
		}
		return object, ok
	}
	err := n.Decode(&value)
	return value, err == nil && ok
}

func TestTheSchemaAndTheLoaderAgreeOnEachCase(t *testing.T) {
	document, err := jsonschema.UnmarshalJSON(strings.NewReader(templates.Schema()))
	compiler := jsonschema.NewCompiler()
	if err != nil || compiler.AddResource("sheet.json", document) != nil {
		t.Fatal(err)
	}
	schema := compiler.MustCompile("sheet.json")
	texts, wants := typedCases(t)
	compared := 0
	for i, text := range texts {
		var top yaml.Node
		if yaml.Unmarshal([]byte(text), &top) != nil {
			continue
		}
		value, isPlain := plainValue(top.Content[0])
		_, err := sheet.Load("s.yaml", strings.NewReader(text), sheet.Options{})
		var faults sheet.Diagnostics
		errors.As(err, &faults)
		misshapen := slices.ContainsFunc(faults, func(d sheet.Diagnostic) bool { return d.Kind == sheet.KindSheet && !d.Warning })
		if !isPlain || err != nil && !misshapen { // no schema reads formulas
			continue
		}
		compared++
		if verdict := schema.Validate(value); (verdict != nil) != (misshapen && wants[i][0] != beyondTheSchema) {
			t.Errorf("%sloader: %.100v\nschema: %.200v", text, err, verdict)
		}
	}
	if compared < 80 {
		t.Errorf("only %d cases were compared", compared)
	}
}
