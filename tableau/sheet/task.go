package sheet

import (
	"cmp"
	"slices"

	"tableaux/tableau"
	"tableaux/tableau/internal/yamltext"
	"tableaux/tableau/task"
)

// Task returns the key of the exercise's task, which task.Named looks up. It is "" where there is no tableau to make.
func (e *Exercise) Task() string { return cmp.Or(e.taskKey, string(e.Problem.Task)) }

// task returns the exercise's row of the table of tasks.
func (e *Exercise) task() task.Task { return task.Named(e.Task()) }

// setTask gives the exercise the task with a key.
func (e *Exercise) setTask(key string) {
	e.Problem.Task = task.Named(key).Engine
	e.taskKey = ""
	if key != string(e.Problem.Task) {
		e.taskKey = key
	}
}

// keysOfTasks returns the keys of the tasks that pass a test, in the order of the table.
func keysOfTasks(passes func(task.Task) bool) []string {
	var keys []string
	for _, t := range task.All() {
		if passes(t) {
			keys = append(keys, t.Key)
		}
	}
	return keys
}

// say words a verdict as the exercise asks for it.
func (e *Exercise) say(value tableau.Verdict) string {
	for _, v := range e.task().Verdicts {
		if v.Value == value {
			return v.Word
		}
	}
	return string(value)
}

// verdictWords returns each word that is read as a verdict of the exercise, and the verdict that it means.
func (e *Exercise) verdictWords() (words []string, values []tableau.Verdict) {
	verdicts := e.task().Verdicts
	for _, v := range verdicts {
		words = append(words, v.Word)
		values = append(values, v.Value)
	}
	for _, v := range verdicts {
		if v.Synonym != "" {
			words = append(words, v.Synonym)
			values = append(values, v.Value)
		}
	}
	return words, values
}

// Verdicts returns the answers that the exercise could have, in the words of the question.
func (e *Exercise) Verdicts() []string {
	var words []string
	for _, v := range e.task().Verdicts {
		words = append(words, v.Word)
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

// finishBranches makes the tableau of a normal form finish every branch, whatever stop the exercise inherits.
func (l *loader) finishBranches(e *Exercise, stop field) {
	if e.task().Answer != task.NormalForm {
		return
	}
	if stop.key != nil && e.Settings.StopAtFirstOpen {
		l.fail(stop.value, e.Task()+" needs every open branch, so it cannot stop at the first", "leave stop out")
	}
	e.Settings.StopAtFirstOpen = false
}

func (l *loader) expectation(e *Exercise, f field) {
	if f.key == nil || e.Problem.Task == "" {
		return
	}
	if e.task().Verdicts == nil {
		l.fail(f.key, e.Task()+" has no verdict to expect", "leave expect out")
		return
	}
	e.Expect = l.verdict(e, f)
	e.positions.expect = yamltext.PosOf(f.value)
	if e.random != nil && e.random.Verdict == "" {
		e.random.Verdict = e.Expect
	}
}
