package sheet

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/generate"
	"tableaux/tableau/internal/source"
)

// Copy says whose paper is wanted. The zero value is the sheet for the whole class.
type Copy struct {
	Seed    string
	Student Student
}

// Code is a short mark that tells which key belongs to which paper. It is "" without a student.
func (c Copy) Code() string {
	if c.Student.ID == "" {
		return ""
	}
	const alphabet = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ"
	sum := sha256.Sum256([]byte(c.Seed + "\x00" + c.Student.ID))
	for i := range sum {
		sum[i] = alphabet[sum[i]%32]
	}
	return string(sum[:3]) + "-" + string(sum[3:6])
}

// Solution is a sheet with a trace for each exercise.
type Solution struct {
	Sheet     *Sheet
	Copy      Copy
	Exercises []Solved
}

// Solved is an exercise as it is printed, and its trace.
type Solved struct {
	Exercise
	Trace *tableau.Trace
	Seed  uint64 // for what else is drawn by lot, such as gaps

	file *source.File
}

// Fingerprint is equal for exercises that differ at most in the order of their premises or list.
func (e *Solved) Fingerprint() string { return generate.Fingerprint(e.Trace) }

// Warning returns a warning that points at the exercise.
func (e *Solved) Warning(message, hint string) Diagnostic {
	d := (&Sheet{file: e.file}).source().At(e.places.task, "exercise "+e.ID+": "+message, hint)
	d.Warning = true
	return d
}

// Solve draws the random exercises and expands them all. If some fail, it returns their Diagnostics
// and a Solution of the others. A Sheet may be solved by several goroutines at once.
func (s *Sheet) Solve(c Copy) (*Solution, error) {
	solution, report := &Solution{s, c, make([]Solved, 0, len(s.Exercises))}, &source.Report{File: s.source()}
	var taken map[string]bool // by the exercises of one count
	failed := false
	for _, e := range s.Exercises {
		if !e.follows {
			taken = map[string]bool{}
		} else if failed {
			continue
		}
		dice := generate.NewDice(c.Seed, c.Student.ID, e.identity)
		solved := Solved{Exercise: e, Seed: uint64(dice.Below(1 << 30)), file: s.file}
		err := solved.expand(dice, taken)
		if failed = err != nil; failed {
			solved.explain(report, err)
		} else if failed = e.Expect != "" && e.Expect != solved.Trace.Verdict(); failed {
			solved.contradict(report)
		} else {
			solution.Exercises = append(solution.Exercises, solved)
		}
	}
	if report.Errors > 0 {
		return solution, report.Sorted()
	}
	return solution, nil
}

func (e *Solved) expand(dice generate.Dice, taken map[string]bool) (err error) {
	if e.random != nil {
		if e.Trace, err = generate.Random(dice, *e.random, e.Settings, taken); err != nil {
			return fmt.Errorf("cannot make an exercise with {%s}: %w", e.random, err)
		}
		if limit := e.Settings.MaxSteps; limit > 0 && e.Trace.Steps() > limit {
			_, err = tableau.Expand(e.Trace.Problem(), e.Settings)
		}
	} else if e.Trace, err = e.cache.expand(e.Problem, e.Settings); err == nil && e.vary {
		err = e.makeVariant(dice, taken)
	}
	if err == nil && e.Varies() {
		e.Problem, taken[e.Fingerprint()] = e.Trace.Problem(), true
	}
	return err
}

// cache spares expanding a written exercise again for each student.
type cache struct {
	sync.Mutex
	settings tableau.Settings
	trace    *tableau.Trace
}

func (c *cache) expand(p tableau.Problem, s tableau.Settings) (*tableau.Trace, error) {
	if c == nil {
		return tableau.Expand(p, s)
	}
	c.Lock()
	defer c.Unlock()
	if c.trace != nil && c.settings == s { // a program may have changed the exercise
		if was := c.trace.Problem(); was.Task == p.Task && slices.Equal(was.Formulas, p.Formulas) && slices.Equal(was.Steps, p.Steps) {
			return c.trace, nil
		}
	}
	trace, err := tableau.Expand(p, s)
	c.settings, c.trace = s, trace
	return trace, err
}

func (e *Solved) makeVariant(dice generate.Dice, taken map[string]bool) (err error) {
	var mentioned []*formula.Formula
	e.Text = mapFormulas(e.Text, func(f *formula.Formula) *formula.Formula {
		mentioned = append(mentioned, f)
		return f
	})
	original := e.Trace
	for range 50 {
		var variation *generate.Variation
		if e.Trace, variation, err = generate.Vary(dice, original, formula.Letters(mentioned...)); err != nil {
			return err
		}
		if !taken[e.Fingerprint()] {
			e.Text = mapFormulas(e.Text, variation.Apply)
			return nil
		}
	}
	return fmt.Errorf("only %d different variants were found", len(taken))
}

func mapFormulas(text []Paragraph, change func(*formula.Formula) *formula.Formula) []Paragraph {
	text = slices.Clone(text)
	for i := range text {
		text[i] = slices.Clone(text[i])
		for j := range text[i] {
			items := slices.Clone(text[i][j].Formulas)
			for k := range items {
				items[k].Formula = change(items[k].Formula)
			}
			text[i][j].Formulas = items
		}
	}
	return text
}

func (e *Solved) explain(r *source.Report, err error) {
	message := "exercise " + e.ID + ": " + err.Error()
	var limit *tableau.LimitError
	var step *tableau.StepError
	switch {
	case errors.As(err, &limit):
		r.Fail(e.places.task, message, limit.Hint)
	case errors.As(err, &step) && step.Index < len(e.places.steps):
		var possible []string
		for _, s := range step.Possible[:min(len(step.Possible), 20)] {
			possible = append(possible, fmt.Sprintf("%s on branch %d", e.Settings.Text(s.Use), s.Branch))
		}
		hint := "these can be used here: " + strings.Join(possible, "; ")
		if len(possible) == 0 {
			hint = "remove this step and those after it; to go on past a contradiction, set close: end"
		}
		r.Fail(e.places.steps[step.Index], message, hint)
	default:
		r.Fail(e.places.task, message, "widen steps, allow more letters or connectives, leave the verdict open, or lower count")
	}
}

// contradict reports an expectation that the engine does not meet, with the evidence.
func (e *Solved) contradict(r *source.Report) {
	evidence := "every branch closes"
	if models := e.Trace.Models(); len(models) > 0 {
		var values []string
		model := models[0].Model()
		for _, name := range e.Trace.Letters() {
			if value, ok := model[name]; ok {
				values = append(values, fmt.Sprint(name, " ", value))
			}
		}
		noun := "countermodel"
		if e.Trace.Verdict() == tableau.Satisfiable {
			noun = "model"
		}
		if evidence = noun + ": " + strings.Join(values, ", "); len(values) == 0 {
			evidence = "every interpretation is a " + noun
		}
	}
	r.Fail(e.places.expect, fmt.Sprintf("exercise %s: expected %s, but it is %s; %s", e.ID, e.Expect, e.Trace.Verdict(), evidence),
		"mend the formulas, or write expect: "+string(e.Trace.Verdict()))
}
