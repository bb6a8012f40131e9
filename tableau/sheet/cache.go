package sheet

import (
	"slices"
	"sync"

	"tableaux/tableau"
	"tableaux/tableau/internal/generate"
)

// cache keeps the trace of a written exercise, and the plans of a fair one, so that they are not made again for each
// student.
type cache struct {
	sync.Mutex
	settings tableau.Settings
	trace    *tableau.Trace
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
	c.settings, c.trace = s, trace
	return trace, err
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
