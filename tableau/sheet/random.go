package sheet

import (
	"gopkg.in/yaml.v3"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/generate"
	"tableaux/tableau/task"
)

var (
	randomKeys  = []string{"task", "letters", "connectives", "steps", "verdict"}
	randomTasks = keysOfTasks(func(t task.Task) bool { return t.Random })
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
	chosen, known := l.choice(fs["task"], randomTasks...)
	if known {
		e.setTask(randomTasks[chosen])
		spec.Task = e.Problem.Task
		spec.Verdict = l.verdict(e, fs["verdict"])
	}
	if e.task().BothSigns {
		spec.Task = generate.Classify
	}
	if !fs.has("task") {
		l.fail(f.key, "random needs a task", example)
	}
	spec.Letters = l.integer(fs["letters"], 1, len(generate.Alphabet))
	for _, name := range generate.Alphabet {
		l.usage.Letters[name] = true
	}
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
