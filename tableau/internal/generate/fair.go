package generate

import (
	"cmp"
	"fmt"
	"slices"

	"tableaux/tableau"
	"tableaux/tableau/formula"
)

// Plan makes a series of exercises equally hard for every student. Each place in the series has one
// effort for the whole class, and every paper has the same verdicts.
type Plan struct {
	spec     Spec
	settings tableau.Settings
	targets  []*target // by place
}

// target is a verdict with an effort, and the sampled exercises that have them.
type target struct {
	verdict tableau.Verdict
	effort
	found []*tableau.Trace
	used  int // by places of the series
}

// The efforts that the generator meets most often are found from a sample.
const (
	sampleBase     = 40
	samplePerPlace = 2
)

// NewPlan draws the plan of so many exercises from the class's dice.
func NewPlan(d Dice, spec Spec, settings tableau.Settings, count int) (*Plan, error) {
	p := &Plan{spec: spec, settings: settings}
	verdicts := spec.verdicts()
	shuffle(d, verdicts)
	verdicts = verdicts[:min(len(verdicts), count)]
	targets, err := p.sample(d, verdicts, sampleBase+samplePerPlace*count)
	if len(targets) == 0 && len(verdicts) < len(spec.verdicts()) { // the verdict that was drawn cannot be had
		verdicts = spec.verdicts()
		targets, err = p.sample(d, verdicts, sampleBase+samplePerPlace*count)
	}
	if len(targets) == 0 {
		return nil, err
	}
	rank(targets, len(verdicts))
	for place := range count {
		spare := func(t *target) bool { return t.used < len(t.found) }
		at := slices.IndexFunc(targets, func(t *target) bool { return spare(t) && t.verdict == verdicts[place%len(verdicts)] })
		if at < 0 {
			at = slices.IndexFunc(targets, spare)
		}
		if at < 0 {
			return nil, fmt.Errorf("only %d different ones were found", place)
		}
		targets[at].used++
		p.targets = append(p.targets, targets[at])
	}
	return p, nil
}

// verdicts returns those that the spec allows.
func (s Spec) verdicts() []tableau.Verdict {
	open, closed := s.Task.Verdicts()
	switch {
	case s.Verdict != "":
		return []tableau.Verdict{s.Verdict}
	case s.Task == Classify:
		return slices.Clone(classes)
	case s.Task == tableau.TaskModels:
		return []tableau.Verdict{open}
	}
	return []tableau.Verdict{open, closed}
}

// sample makes different exercises with each verdict in turn, until it has enough or the generator gives up.
func (p *Plan) sample(d Dice, verdicts []tableau.Verdict, size int) (targets []*target, lastErr error) {
	verdicts = slices.Clone(verdicts)
	taken := map[string]bool{}
	for len(taken) < size && len(verdicts) > 0 {
		spec := p.spec
		spec.Verdict, verdicts = verdicts[0], verdicts[1:]
		trace, err := Random(d, spec, p.settings, taken)
		if err != nil {
			lastErr = err
			continue
		}
		verdicts = append(verdicts, spec.Verdict)
		taken[Fingerprint(trace)] = true
		e, _ := effortOf(trace, spec.Task == Classify) // Random has measured it
		at := slices.IndexFunc(targets, func(t *target) bool { return t.verdict == spec.Verdict && t.effort == e })
		if at < 0 {
			at = len(targets)
			targets = append(targets, &target{verdict: spec.Verdict, effort: e})
		}
		targets[at].found = append(targets[at].found, trace)
	}
	return targets, lastErr
}

// rank sorts the targets so that efforts which are common under every verdict come first. Those do not give the
// verdict away, and are quick to generate.
func rank(targets []*target, verdicts int) {
	counts := map[effort][]int{}
	for _, t := range targets {
		counts[t.effort] = append(counts[t.effort], len(t.found))
	}
	shared := func(t *target) int {
		if len(counts[t.effort]) < verdicts {
			return 0
		}
		return slices.Min(counts[t.effort])
	}
	slices.SortStableFunc(targets, func(a, b *target) int {
		return cmp.Or(shared(b)-shared(a), len(b.found)-len(a.found))
	})
}

// Draw returns the exercise of one place for a student. The order dice must be the same for the whole
// series: they deal the verdicts among the places of equal effort.
func (p *Plan) Draw(d, order Dice, place int, taken map[string]bool) *tableau.Trace {
	dealt := order.Order(len(p.targets))
	var alike []*target
	rank := 0
	for i, index := range dealt {
		if p.targets[index].effort == p.targets[place].effort {
			alike = append(alike, p.targets[index])
		}
		if i < place && p.targets[i].effort == p.targets[place].effort {
			rank++
		}
	}
	t := alike[rank]
	trace := p.meet(d, t, taken)
	if trace != nil {
		return trace
	}
	// The sample has at least as many of the target as the series needs.
	spare := slices.DeleteFunc(slices.Clone(t.found), func(trace *tableau.Trace) bool { return taken[Fingerprint(trace)] })
	return spare[d.Below(len(spare))]
}

// The search for an exercise of a given effort is bounded by counts, as Random is.
const (
	fairRounds       = 60
	strictFairRounds = 45
	nudges           = 60 // changes tried on a sound draft, towards the effort
)

// meet looks for a new exercise that has a target's verdict, steps and branches. It returns nil if it finds none.
func (p *Plan) meet(d Dice, t *target, taken map[string]bool) *tableau.Trace {
	spec := p.spec
	spec.Verdict = t.verdict
	g := newGenerator(d, spec, p.settings)
	g.aim(false)
	for round := range fairRounds {
		g.strict = round < strictFairRounds
		model := t.found[d.Below(len(t.found))]
		draft := g.search(occurrencesIn(model.Problem()))
		if draft == nil {
			continue
		}
		trace := g.approach(draft, t.effort, p.settings)
		if trace != nil && !taken[Fingerprint(trace)] {
			return trace
		}
	}
	return nil
}

// approach changes a draft step by step, keeping it free of faults, until it has the wanted steps and branches. It
// returns nil if it does not get there.
func (g *generator) approach(d *draft, want effort, settings tableau.Settings) *tableau.Trace {
	measure := func() (trace *tableau.Trace, distance int) {
		trace, _ = expand(g.problem(d), settings, g.searchFrom(want.steps), want.steps)
		if trace == nil {
			return nil, unbounded
		}
		got, ok := effortOf(trace, g.classify)
		if !ok {
			return nil, unbounded
		}
		return trace, max(got.steps-want.steps, want.steps-got.steps) + max(got.branches-want.branches, want.branches-got.branches)
	}
	trace, distance := measure()
	for i := 0; distance > 0 && i < nudges; i++ {
		changed, before := g.change(d)
		if *changed != before && g.faults(d) == 0 {
			next, remaining := measure()
			if remaining <= distance {
				trace, distance = next, remaining
				continue
			}
		}
		*changed = before
	}
	if distance > 0 {
		return nil
	}
	return trace
}

// occurrencesIn counts the occurrences of letters.
func occurrencesIn(p tableau.Problem) int {
	var count func(*formula.Formula) int
	count = func(f *formula.Formula) int {
		if f == nil {
			return 0
		}
		return max(count(f.Left())+count(f.Right()), 1)
	}
	occurrences := 0
	for _, s := range p.Formulas {
		occurrences += count(s.Formula)
	}
	return occurrences
}
