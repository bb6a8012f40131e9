package sheet

import (
	"fmt"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"tableaux/tableau/internal/wording"
	"tableaux/tableau/task"
)

var inputs = map[task.Input]string{task.List: "[p, F q]", task.Formula: "p", task.Argument: "p / q", task.Pair: "[p, q]"}

// The schema is written by hand, so it is held against each row of the table.
func TestTheSchemaFollowsTheTableOfTasks(t *testing.T) {
	schema := compiledSchema(t)
	for _, row := range task.All() {
		own := row.Key + ": " + inputs[row.Input]
		exercises := []string{own, own + ", steps: []", own + ", parts: [valid: p]", "ask: Why, " + own, "random: {task: " + row.Key + "}"}
		for _, other := range task.All() {
			for _, v := range other.Verdicts {
				exercises = append(exercises, own+", expect: "+v.Word)
			}
		}
		for _, exercise := range exercises {
			text := fmt.Sprintf("exercises: [{%s}]", exercise)
			var value any
			if err := yaml.Unmarshal([]byte(text), &value); err != nil {
				t.Fatal(err)
			}
			_, loadErr := Load("s.yaml", strings.NewReader(text), Options{})
			if schemaErr := schema.Validate(value); (schemaErr == nil) != (loadErr == nil) {
				t.Errorf("%s\nschema: %v\nloader: %v", text, schemaErr, loadErr)
			}
		}
	}
}

func TestEachTaskHasItsSentences(t *testing.T) {
	english := wording.BuiltIn()[0]
	for _, row := range task.All() {
		keys := []string{"ask-" + row.Key, "ask-each-" + row.Key, "ask-then-" + row.Key}
		for _, v := range row.Verdicts {
			keys = append(keys, v.Word)
		}
		if row.Answer == task.NormalForm {
			keys = append(keys, row.Key, row.Key+"-method", row.Key+"-is")
		}
		if row.Found != "" {
			keys = append(keys, row.Subject+"-open", row.Subject+"-closed", row.Subject+"-no-row",
				row.Found, "first-"+row.Found, "all-"+row.Found, "practice-"+row.Found)
		}
		for _, key := range keys {
			if english[key] == "" {
				t.Errorf("the task %s needs the line %s in templates/lang", row.Key, key)
			}
		}
	}
}
