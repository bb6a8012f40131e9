package sheet

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/generate"
	"tableaux/tableau/internal/yamltext"
)

// exercise reads one entry of exercises. Its count is 0 if it sets none.
func (l *loader) exercise(n *yaml.Node, inherited settings, position int) (e Exercise, count int) {
	e.places.id, e.cache = yamltext.PosOf(n), &cache{}
	if n.Kind != yaml.MappingNode {
		if !l.broken(n) {
			l.fail(n, "an exercise needs a key that sets its task", "write it as \"- valid: p -> p\", with a space after the colon")
		}
		return e, 0
	}
	fs := l.fields(n, inExercise, exerciseKeys)
	s := l.settings(fs, inherited)
	e.Settings, e.Forms, e.Notation, e.Show = s.engine, s.forms, s.notation, s.show
	e.Settings.MaxSteps = l.options.MaxSteps
	e.Title, e.Text, e.Points = l.line(fs["title"]), l.prose(fs["text"]), l.points(fs["points"])
	l.id(&e, fs["id"])
	e.vary, _ = l.boolean(fs["vary"])
	count = l.integer(fs["count"], 1, 1000)

	r := formulaReader{loader: l, precedence: s.precedence, id: cmp.Or(e.ID, strconv.Itoa(position))}
	if task := l.taskField(n, fs); task.name == "random" {
		e.places.task = yamltext.PosOf(task.key)
		e.random = l.random(task)
		e.Problem.Task = e.random.Task
		if steps := fs["steps"]; steps.key != nil {
			l.fail(steps.key, "a random exercise cannot have chosen steps", "to bound its tableau, write steps inside random: {steps: [5, 8]}")
		}
	} else if task.key != nil {
		e.places.task = yamltext.PosOf(task.key)
		e.Problem = r.problem(task, fs["conclusion"])
		r.checkLetters()
		e.Problem.Steps, e.places.steps = r.steps(fs["steps"])
		if count > 1 && !e.vary {
			l.fail(fs["count"].key, "count would repeat the same exercise", "add vary: true, or use random:")
		}
	}
	if expect := fs["expect"]; expect.key != nil && e.Problem.Task != "" {
		e.Expect, e.places.expect = l.verdict(expect, e.Problem.Task), yamltext.PosOf(expect.value)
		if e.random != nil && e.random.Verdict == "" {
			e.random.Verdict = e.Expect
		}
	}
	return e, count
}

// taskField returns the one key that sets the task.
func (l *loader) taskField(n *yaml.Node, fs fields) field {
	var tasks []field
	for _, name := range taskKeys {
		if f, ok := fs[name]; ok {
			tasks = append(tasks, f)
		}
	}
	slices.SortFunc(tasks, func(a, b field) int { return a.key.Line - b.key.Line })
	conclusion, premises := fs["conclusion"], fs["premises"]
	switch {
	case len(tasks) > 1:
		l.fail(tasks[1].key, fmt.Sprintf("an exercise has one task, but there is %s on line %d and %s on line %d",
			tasks[0].name, tasks[0].key.Line, tasks[1].name, tasks[1].key.Line), "if a new exercise begins here, put \"- \" before it")
	case conclusion.key != nil && premises.key == nil:
		l.fail(conclusion.key, "a conclusion needs premises", "add premises: in the same exercise, or write valid: to test a formula alone")
	case len(tasks) == 0:
		l.fail(n, "this exercise has no task", "add one of "+strings.Join(taskKeys, ", "))
	default:
		if premises.key != nil && conclusion.key == nil {
			l.fail(premises.key, "these premises have no conclusion", "add conclusion: under premises:, without a dash")
		}
		return tasks[0]
	}
	return field{}
}

func (l *loader) id(e *Exercise, f field) {
	if f.key == nil {
		return
	}
	e.ID, e.places.id = l.line(f), yamltext.PosOf(f.value)
	switch {
	case len(e.ID) > longestName:
		l.fail(f.value, fmt.Sprintf("the id is past the limit of %d bytes", longestName), "an id names files; put the long text in title:")
	case e.ID != e.FileName():
		l.Warn(e.places.id, "this id cannot name a file, so its files are named "+e.FileName(), "use letters, digits, - and _")
	}
}

var decimal = regexp.MustCompile(`^\d{1,6}([.,]\d{1,2}|\.\d{3})?$`)

func (l *loader) points(f field) float64 {
	text, ok := l.scalar(f)
	if !ok {
		return 0
	}
	points, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || !decimal.MatchString(text) {
		l.fail(f.value, fmt.Sprintf("points cannot be %q", text), "write a number, such as 2 or 1.5")
	}
	return points
}

func (l *loader) verdict(f field, task tableau.Task) tableau.Verdict {
	open, closed := task.Verdicts()
	if i, ok := l.choice(f, string(closed), string(open)); ok {
		return []tableau.Verdict{closed, open}[i]
	}
	return ""
}

var (
	randomKeys = []string{"task", "letters", "connectives", "steps", "verdict"}
	taskValues = []string{"models", "satisfiable", "valid", "argument", "equivalent"}
)

const mostRandomSteps = 200

func (l *loader) random(f field) *generate.Spec {
	const example = "write random: {task: argument, letters: 3, steps: [5, 8]}"
	spec := &generate.Spec{}
	if f.value.Kind != yaml.MappingNode {
		if !l.broken(f.value) {
			l.fail(f.value, "random takes a mapping", example)
		}
		return spec
	}
	fs := l.fields(f.value, "in random", randomKeys)
	if i, ok := l.choice(fs["task"], taskValues...); ok {
		spec.Task = tableau.Task(taskValues[i])
		spec.Verdict = l.verdict(fs["verdict"], spec.Task)
	} else if fs["task"].key == nil {
		l.fail(f.key, "random needs a task", example)
	}
	spec.Letters = l.integer(fs["letters"], 1, len(generate.Alphabet))
	for _, item := range l.list(fs["connectives"]) {
		if i, ok := l.choice(item, generate.ConnectiveNames...); ok {
			spec.Connectives = append(spec.Connectives, formula.Not+formula.Op(i))
		}
	}
	if bounds := l.list(fs["steps"]); len(bounds) > 0 {
		spec.MinSteps, spec.MaxSteps = l.integer(bounds[0], 0, mostRandomSteps), l.integer(bounds[len(bounds)-1], 1, mostRandomSteps)
		if len(bounds) > 2 || spec.MaxSteps > 0 && spec.MinSteps > spec.MaxSteps {
			l.fail(fs["steps"].value, "steps takes the fewest steps, then the most", "write steps: [5, 8]")
		}
	}
	return spec
}

// describe names an exercise by its own id and content, never by its position.
func (e *Exercise) describe() string {
	if e.random != nil {
		return e.ID + " " + e.random.String()
	}
	text := e.ID + " " + string(e.Problem.Task)
	if e.vary || e.Show == Gaps {
		var formulas strings.Builder
		for _, s := range e.Problem.Formulas {
			formulas.WriteString(" " + s.String())
		}
		text += formulas.String()
	}
	return text
}
