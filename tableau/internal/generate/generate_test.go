package generate

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/random"
)

func satisfiable(t *testing.T, list ...formula.Signed) bool {
	trace, err := tableau.Expand(tableau.Problem{Task: tableau.TaskSatisfiable, Formulas: list}, tableau.Settings{})
	if err != nil {
		t.Fatal(err)
	}
	return trace.Verdict() == tableau.Satisfiable
}

func tidy(f *formula.Formula, allowed []formula.Op) bool {
	if f == nil || f.Op() == formula.Letter {
		return true
	}
	return slices.Contains(allowed, f.Op()) && !f.Left().Equal(f.Right()) && tidy(f.Left(), allowed) && tidy(f.Right(), allowed)
}

func TestRandomMeetsItsSpec(t *testing.T) {
	var specs []Spec
	for _, task := range []tableau.Task{"models", "satisfiable", "valid", "argument", "equivalent"} {
		open, closed := task.Verdicts()
		specs = append(specs, Spec{Task: task},
			Spec{Task: task, Letters: 2, Verdict: closed}, Spec{Task: task, Letters: 5, Verdict: closed},
			Spec{Task: task, MinSteps: 5, MaxSteps: 8, Verdict: open}, Spec{Task: task, MinSteps: 7, MaxSteps: 12, Verdict: closed},
			Spec{Task: task, Letters: 4, MinSteps: 15, MaxSteps: 20, Connectives: []formula.Op{formula.Not, formula.Iff, formula.Or}})
	}
	specs = append(specs, Spec{Task: "argument", Letters: 8, Verdict: "valid"}, Spec{Task: "argument", Connectives: []formula.Op{formula.Implies}})
	for _, spec := range specs {
		for seed := range 12 {
			settings := tableau.Settings{Strategy: tableau.Strategy(seed % 3), Unsigned: seed%2 == 0}
			trace, err := Random(NewDice(fmt.Sprint(seed)), spec, settings, nil)
			if err != nil {
				t.Errorf("%v, seed %d: %v", spec, seed, err)
				continue
			}
			want, given := spec.withDefaults(), trace.Problem().Formulas
			if len(trace.Letters()) != want.Letters || want.Verdict != "" && trace.Verdict() != want.Verdict ||
				want.MaxSteps > 0 && (trace.Steps() < want.MinSteps || trace.Steps() > want.MaxSteps) {
				t.Errorf("%v: got %v, %s in %d steps", spec, given, trace.Verdict(), trace.Steps())
			}
			for i, s := range given {
				if !tidy(s.Formula, want.Connectives) || slices.ContainsFunc(given[:i], s.Equal) {
					t.Errorf("%v: %v is no teacher's", spec, given)
				}
			}
			if last := len(given) - 1; spec.Task == tableau.TaskArgument &&
				(!satisfiable(t, given[:last]...) || !satisfiable(t, formula.Signed{Formula: given[last].Formula})) {
				t.Errorf("%v is valid for a trivial reason", given)
			}
		}
	}
}

func TestRandomGivesUp(t *testing.T) {
	for want, spec := range map[string]Spec{
		"none was found": {Task: "valid", Verdict: "valid", Connectives: []formula.Op{formula.And}},
		"took from":      {Task: "argument", Letters: 6, Verdict: "valid", MinSteps: 1, MaxSteps: 1},
		"besides not":    {Task: "valid", Connectives: []formula.Op{formula.Not}},
	} {
		if _, err := Random(NewDice(), spec, tableau.Settings{Close: tableau.CloseEnd}, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %s", spec, err, want)
		}
	}
}

func TestVaryKeepsVerdictStepsAndModelCount(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 6))
	changed := 0
	for i := range 300 {
		p := tableau.Problem{Task: tableau.TaskArgument}
		for range 3 {
			p.Formulas = append(p.Formulas, formula.Signed{Sign: true, Formula: random.Formula(rng, 2, "p", "p1", "Q", "rain")})
		}
		original, _ := tableau.Expand(p, tableau.Settings{Strategy: tableau.Strategy(i % 3)})
		dice := NewDice(fmt.Sprint(i))
		varied, _, err := Vary(dice, original, Rename(dice, original.Letters(), nil), false)
		if err != nil {
			t.Fatal(err)
		}
		before, _ := original.ModelCount()
		after, _ := varied.ModelCount()
		if varied.Verdict() != original.Verdict() || varied.Steps() != original.Steps() || before.Cmp(after) != 0 {
			t.Fatalf("%v became %v", p, varied.Problem())
		}
		if Fingerprint(varied) != Fingerprint(original) {
			changed++
		}
	}
	if changed < 280 {
		t.Errorf("only %d of 300 changed", changed)
	}
}
