package sheet

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/source"
	"tableaux/tableau/internal/yamltext"
)

// SettingError refuses a setting given to Inline.
type SettingError struct{ Message string }

func (e *SettingError) Error() string { return e.Message }

// Inline makes a sheet of one exercise from a line such as "p -> q, ~q |= ~p". Without a turnstile the
// task is to find all models. The keys are a sheet's settings, language, steps and expect.
func Inline(text string, keys map[string]string, options Options) (*Sheet, error) {
	// Each key's value gets a line of its own below the formulas, so that messages can point into it.
	lines, top := []string{strings.Join(strings.Split(strings.ToValidUTF8(text, "?"), "\n"), " ")}, &yaml.Node{Kind: yaml.MappingNode}
	scalar := func(value string, column int) *yaml.Node {
		return &yaml.Node{Kind: yaml.ScalarNode, Value: value, Line: len(lines), Column: column}
	}
	given := scalar(lines[0], 1)
	for _, key := range slices.Sorted(maps.Keys(keys)) {
		lines = append(lines, key+": "+strings.ReplaceAll(keys[key], "\n", " "))
		top.Content = append(top.Content, scalar(key, 1), scalar(keys[key], len(key)+3))
	}
	file := source.NewFile("formula", strings.Join(lines, "\n"))
	l, s := &loader{Report: &source.Report{File: file}, options: options}, &Sheet{file: file, Language: "en", Paper: A4}
	fs := l.fields(top, "for a single exercise", append([]string{"language", "steps", "expect"}, settingKeys...))
	l.language(s, fs["language"])
	set := l.settings(fs, defaults)
	if l.Errors > 0 {
		return nil, &SettingError{fmt.Sprintf("%s; %s", l.Found[0].Message, l.Found[0].Hint)}
	}

	e := Exercise{ID: "1", Settings: set.engine, Forms: set.forms, Notation: set.notation, Show: set.show}
	e.Settings.MaxSteps, e.places.task = options.MaxSteps, yamltext.PosOf(given)
	r := formulaReader{loader: l, precedence: set.precedence, id: e.ID}
	var reading formula.Reading
	r.read, reading = r.parse(given, formula.Sequent)
	r.checkLetters()
	e.Problem.Task = tableau.TaskModels
	if reading.Turnstile == 0 {
		e.Problem.Task = tableau.TaskValid
	} else if reading.Turnstile > 0 {
		e.Problem.Task = tableau.TaskArgument
	}
	for _, item := range r.read {
		e.Problem.Formulas = append(e.Problem.Formulas, item.Signed)
	}
	switch after := len(r.read) - reading.Turnstile; {
	case l.Errors > 0:
	case strings.TrimSpace(text) == "":
		l.fail(given, "a formula is missing", "write one, such as p -> q; the empty list is []")
	case reading.Turnstile >= 0 && after == 0:
		l.Fail(source.Pos{Line: 1, Column: len([]rune(lines[0])) + 1}, "the conclusion is missing", "write it after the turnstile")
	case reading.Turnstile >= 0 && after > 1:
		l.Fail(r.read[reading.Turnstile+1].pos(), "an argument has one conclusion", "join them with & or |")
	}
	e.Problem.Steps, e.places.steps = r.steps(fs["steps"])
	if expect := fs["expect"]; expect.key != nil {
		e.Expect, e.places.expect = l.verdict(expect, e.Problem.Task), yamltext.PosOf(expect.value)
	}
	if l.Errors == 0 {
		s.Exercises = []Exercise{e}
	}
	return l.finish(s)
}
