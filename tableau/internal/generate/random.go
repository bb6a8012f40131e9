package generate

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/truth"
	"tableaux/tableau/task"
)

// Alphabet names the letters of generated exercises.
var Alphabet = []string{"p", "q", "r", "s", "t", "u", "w", "z"}

// Spec constrains a generated exercise. Zero fields, except Task, take defaults.
type Spec struct {
	Task               tableau.Task
	Letters            int
	Connectives        []formula.Op
	MinSteps, MaxSteps int
	Verdict            tableau.Verdict
}

// String names the constraints as a sheet would.
func (s Spec) String() string {
	s = s.withDefaults()
	var names []string
	for _, op := range s.Connectives {
		names = append(names, ConnectiveNames[op-formula.Not])
	}
	text := fmt.Sprintf("task: %s, letters: %d, connectives: [%s]", s.Task, s.Letters, strings.Join(names, ", "))
	if s.MaxSteps > 0 {
		text += fmt.Sprintf(", steps: [%d, %d]", s.MinSteps, s.MaxSteps)
	}
	if s.Verdict != "" {
		text += ", verdict: " + string(s.Verdict)
	}
	return text
}

// ConnectiveNames names the connectives from formula.Not on.
var ConnectiveNames = []string{"not", "and", "or", "implies", "iff", "xor", "nand", "nor"}

func (s Spec) withDefaults() Spec {
	s.Letters = cmp.Or(s.Letters, 3)
	if len(s.Connectives) == 0 {
		s.Connectives = []formula.Op{formula.Not, formula.And, formula.Or, formula.Implies}
	}
	s.Connectives = slices.Compact(slices.Sorted(slices.Values(s.Connectives)))
	return s
}

// The search is bounded by counts, so that it fails at the same point on every machine.
const (
	rounds          = 1500 // fresh drafts
	changes         = 120  // changes tried on one draft
	mostSearches    = 150  // runs of the strategy shortest
	mostOccurrences = 48   // occurrences of letters
	unbounded       = 500  // steps, if the spec sets no range
	strictRounds    = 60   // those that also avoid what is merely dull
	smallestSteps   = 3    // what an exercise without a range should take
)

// Random returns the trace of a new exercise that meets the spec and whose Fingerprint is not in taken.
func Random(d Dice, spec Spec, settings tableau.Settings, taken map[string]bool) (*tableau.Trace, error) {
	g := newGenerator(d, spec, settings)
	if len(g.binary) == 0 {
		return nil, errors.New("connectives needs one besides not")
	}
	g.aim(g.Task != tableau.TaskModels)

	occurrences, searches := g.Letters+3, 0
	var least, most int // steps seen
	for round := 0; round < rounds && searches < mostSearches; round++ {
		g.strict, g.lastResort = round < strictRounds, round > rounds/2
		if !g.strict && g.Verdict == "" {
			g.aim(true)
		}
		draft := g.search(min(max(occurrences+d.Below(3)-1, g.Letters, 2), mostOccurrences))
		if draft == nil {
			if d.oneIn(8) { // too few places leave no room for the verdict
				occurrences = g.Letters + d.Below(occurrences+4)
			}
			continue
		}
		low, high := g.stepRange()
		trace, searched := expand(g.problem(draft), settings, g.searchFrom(low), high)
		if searched {
			searches++
		}
		steps := math.MaxInt
		if trace != nil {
			e, ok := effortOf(trace, g.classify)
			if ok {
				steps = e.steps
				least, most = min(cmp.Or(least, steps), steps), max(most, steps)
			}
		}
		switch {
		case steps > high:
			occurrences = max(occurrences-1, g.Letters)
		case steps < low:
			occurrences = min(occurrences+1, mostOccurrences)
		case !taken[Fingerprint(trace)]:
			return trace, nil
		}
	}
	switch {
	case len(taken) > 0:
		return nil, fmt.Errorf("only %d different ones were found", len(taken))
	case most > 0:
		return nil, fmt.Errorf("those found took from %d to %d steps", least, most)
	}
	return nil, errors.New("none was found")
}

func newGenerator(d Dice, spec Spec, settings tableau.Settings) *generator {
	g := &generator{Dice: d, Spec: spec.withDefaults(), classify: spec.Task == Classify}
	if g.classify {
		g.Task = tableau.TaskValid
	}
	g.letters = Alphabet[:g.Letters]
	g.space = truth.Over(g.letters)
	g.negation = g.Connectives[0] == formula.Not
	g.binary = slices.DeleteFunc(slices.Clone(g.Connectives), func(op formula.Op) bool { return op == formula.Not })
	g.signs = g.Task == tableau.TaskModels && !settings.Unsigned
	return g
}

// searchFrom returns the fewest steps that the first tableau can have in an exercise of at least low steps.
func (g *generator) searchFrom(low int) int {
	if g.classify { // the second tableau may make up the rest
		return 0
	}
	return low
}

// aim sets the verdict to look for. If the spec names none, it is drawn at random when byLot is set, and is otherwise
// the verdict of an open tableau.
func (g *generator) aim(byLot bool) {
	if !g.classify {
		_, closed := g.Task.Verdicts()
		g.closed = g.Verdict == closed || g.Verdict == "" && byLot && g.oneIn(2)
		return
	}
	class := g.Verdict
	if class == "" {
		class = classes[g.Below(len(classes))]
	}
	g.closed = class != task.Contingent
	g.contradiction = class == task.Contradiction
}

func (g *generator) stepRange() (low, high int) {
	switch {
	case g.MaxSteps > 0:
		return g.MinSteps, g.MaxSteps
	case g.strict:
		return smallestSteps, 4 * g.Letters
	}
	return 1, unbounded
}

// expand runs the costly search for the shortest tableau only where the usual one is near the range.
// It returns nil for a tableau far past the range.
func expand(p tableau.Problem, settings tableau.Settings, low, high int) (_ *tableau.Trace, searched bool) {
	settings.MaxSteps = 2*high + 20
	usual := settings
	if usual.Strategy == tableau.Shortest {
		usual.Strategy = tableau.NonbranchingFirst
	}
	trace, err := tableau.Expand(p, usual)
	if err != nil || usual == settings || trace.Steps() < low || trace.Steps() > 2*high {
		return trace, false
	}
	trace, _ = tableau.Expand(p, settings) // it is no larger than the one that just passed the limits
	return trace, true
}

// Fingerprint is equal for exercises that differ at most in the order of their premises or list.
func Fingerprint(t *tableau.Trace) string {
	var texts []string
	for _, s := range t.Root().Added() {
		texts = append(texts, s.String())
	}
	slices.Sort(texts)
	return strings.Join(texts, ", ")
}
