package sheet

import (
	"slices"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/generate"
	"tableaux/tableau/internal/yamltext"

	"gopkg.in/yaml.v3"
)

const classify = string(generate.Classify)

// engineTasks maps the tasks that the engine knows under another name. A classification begins with F a.
var engineTasks = map[string]tableau.Task{
	"tautology":  tableau.TaskValid,
	"consistent": tableau.TaskSatisfiable,
	classify:     tableau.TaskValid,
}

// otherWords maps the verdicts of the tasks tautology and consistent from the engine's.
var otherWords = map[tableau.Verdict]string{
	tableau.Valid:         "tautology",
	tableau.Invalid:       "not-tautology",
	tableau.Satisfiable:   "consistent",
	tableau.Unsatisfiable: "inconsistent",
}

func (e *Exercise) setTask(name string) {
	task, reworded := engineTasks[name]
	if reworded {
		e.Problem.Task, e.wording = task, name
	} else {
		e.Problem.Task, e.wording = tableau.Task(name), ""
	}
}

// say words a verdict as the exercise asks for it.
func (e *Exercise) say(v tableau.Verdict) string {
	if e.wording == "" || e.wording == classify {
		return string(v)
	}
	return otherWords[v]
}

// verdictWords returns each word for a verdict of the exercise, and the verdict that it means.
func (e *Exercise) verdictWords() (words []string, verdicts []tableau.Verdict) {
	open, closed := e.Problem.Task.Verdicts()
	verdicts = []tableau.Verdict{closed, open}
	if e.wording == classify {
		verdicts = slices.Clone(generate.Classes)
	}
	for _, v := range verdicts {
		words = append(words, string(v))
	}
	if e.wording == classify || e.Problem.Task == tableau.TaskArgument || e.Problem.Task == tableau.TaskEquivalent {
		return words, verdicts
	}
	return append(words, otherWords[closed], otherWords[open]), append(verdicts, closed, open)
}

// Verdicts returns the answers that the exercise could have, in the words of the question.
func (e *Exercise) Verdicts() []string {
	_, verdicts := e.verdictWords()
	var words []string
	for _, v := range verdicts {
		if !slices.Contains(words, e.say(v)) {
			words = append(words, e.say(v))
		}
	}
	return words
}

// ReadVerdict returns the one of the Verdicts that a word means under expect, or "".
func (e *Exercise) ReadVerdict(word string) string {
	words, verdicts := e.verdictWords()
	i := slices.Index(words, keyword(word))
	if i < 0 {
		return ""
	}
	return e.say(verdicts[i])
}

// VerdictOf returns the one of the Verdicts that a Closed or an Open tableau shows, or "". A classification
// takes the ends of two: that of F a, and that of T a.
func (e *Exercise) VerdictOf(ends ...tableau.Status) string {
	verdicts := e.Verdicts() // for each tableau that closes, and last for none
	closed := slices.Index(ends, tableau.Closed)
	switch {
	case len(ends) != len(verdicts)-1:
		return ""
	case closed >= 0:
		return verdicts[closed]
	case slices.ContainsFunc(ends, func(end tableau.Status) bool { return end != tableau.Open }):
		return ""
	}
	return verdicts[len(ends)]
}

func (l *loader) verdict(e *Exercise, f field) tableau.Verdict {
	words, verdicts := e.verdictWords()
	i, ok := l.choice(f, words...)
	if !ok {
		return ""
	}
	return verdicts[i]
}

func (l *loader) expectation(e *Exercise, f field) {
	if f.key == nil || e.Problem.Task == "" {
		return
	}
	e.Expect = l.verdict(e, f)
	e.places.expect = yamltext.PosOf(f.value)
	if e.random != nil && e.random.Verdict == "" {
		e.random.Verdict = e.Expect
	}
}

var (
	randomKeys = []string{"task", "letters", "connectives", "steps", "verdict"}
	taskValues = []string{"models", "satisfiable", "consistent", "valid", "tautology", classify, "argument", "equivalent"}
)

const mostRandomSteps = 200

// random reads the constraints of a generated exercise into it.
func (l *loader) random(e *Exercise, f field) {
	const example = "write random: {task: argument, letters: 3, steps: [5, 8]}"
	spec := &generate.Spec{}
	e.random = spec
	if f.value.Kind != yaml.MappingNode {
		if !l.broken(f.value) {
			l.fail(f.value, "random takes a mapping", example)
		}
		return
	}
	fs := l.fields(f.value, "in random", randomKeys)
	task, known := l.choice(fs["task"], taskValues...)
	if known {
		e.setTask(taskValues[task])
		spec.Task = e.Problem.Task
		spec.Verdict = l.verdict(e, fs["verdict"])
	}
	if e.wording == classify {
		spec.Task = generate.Classify
	}
	if !fs.has("task") {
		l.fail(f.key, "random needs a task", example)
	}
	spec.Letters = l.integer(fs["letters"], 1, len(generate.Alphabet))
	for _, item := range l.list(fs["connectives"]) {
		i, ok := l.choice(item, generate.ConnectiveNames...)
		if ok {
			spec.Connectives = append(spec.Connectives, formula.Not+formula.Op(i))
		}
	}
	bounds := l.list(fs["steps"])
	if len(bounds) == 0 {
		return
	}
	spec.MinSteps = l.integer(bounds[0], 0, mostRandomSteps)
	spec.MaxSteps = l.integer(bounds[len(bounds)-1], 1, mostRandomSteps)
	if len(bounds) > 2 || spec.MaxSteps > 0 && spec.MinSteps > spec.MaxSteps {
		l.fail(fs["steps"].value, "steps takes the fewest steps, then the most", "write steps: [5, 8]")
	}
}
