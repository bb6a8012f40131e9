package sheet

import (
	"slices"
	"sync"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/generate"
	"tableaux/tableau/task"
)

// cache keeps the trace of a written exercise, and the plans of a fair one, so that they are not made again for each
// student.
type cache struct {
	sync.Mutex
	settings tableau.Settings
	trace    *tableau.Trace
	normal   *formula.Formula // of that trace
	plans    map[planKey]*generate.Plan
}

func (c *cache) expand(p tableau.Problem, s tableau.Settings) (*tableau.Trace, error) {
	if c == nil {
		return tableau.Expand(p, s)
	}
	c.Lock()
	defer c.Unlock()
	if c.trace != nil && c.settings == s { // a program may have changed the exercise
		was := c.trace.Problem()
		if was.Task == p.Task && slices.Equal(was.Formulas, p.Formulas) && slices.Equal(was.Steps, p.Steps) {
			return c.trace, nil
		}
	}
	trace, err := tableau.Expand(p, s)
	c.settings, c.trace, c.normal = s, trace, nil
	return trace, err
}

// normalForm reads a task's normal form off a trace, but only once off the cached one.
func (c *cache) normalForm(t task.Task, trace *tableau.Trace) *formula.Formula {
	if c == nil {
		return t.NormalForm(trace)
	}
	c.Lock()
	defer c.Unlock()
	if trace != c.trace {
		return t.NormalForm(trace)
	}
	if c.normal == nil {
		c.normal = t.NormalForm(trace)
	}
	return c.normal
}

type planKey struct {
	seed, series string
	settings     tableau.Settings
}

func (c *cache) plan(key planKey, spec generate.Spec, count int) (*generate.Plan, error) {
	c.Lock()
	defer c.Unlock()
	if c.plans[key] != nil {
		return c.plans[key], nil
	}
	plan, err := generate.NewPlan(generate.NewDice(key.seed, key.series), spec, key.settings, count)
	if c.plans == nil {
		c.plans = map[planKey]*generate.Plan{}
	}
	c.plans[key] = plan
	return plan, err
}
