package tableau

import (
	"math/rand/v2"
	"slices"
	"testing"

	"tableaux/tableau/formula"
)

// bruteForce tries every order of steps, with no memo and no bounds. It returns the fewest formulas
// that finish every branch, and the fewest that finish one open branch.
func bruteForce(s Settings, written, list []formula.Signed) (all, oneOpen int) {
	composite := func(f formula.Signed) bool { return s.Apply(f) != nil }
	contradictory := slices.ContainsFunc(written, func(f formula.Signed) bool {
		if op := f.Formula.Op(); op == formula.True || op == formula.False {
			return f.Formula.Eval(nil) != f.Sign
		}
		opposite := s.Normal(formula.Signed{Sign: true, Formula: f.Formula})
		return !f.Sign && (s.Close == CloseFormula || !composite(f)) && slices.ContainsFunc(written, opposite.Equal)
	})
	done := !slices.ContainsFunc(list, composite)
	if contradictory && (done || s.Close != CloseEnd) {
		return 0, impossible
	}
	if done {
		return 0, 0
	}
	all, oneOpen = impossible, impossible
	for _, used := range list {
		if !composite(used) {
			continue
		}
		rest := slices.DeleteFunc(slices.Clone(list), used.Equal)
		cost, below, open := 0, 0, impossible
		for _, results := range s.Apply(used) {
			a, o := bruteForce(s, slices.Concat(written, results), slices.Concat(rest, results))
			cost, below, open = cost+len(results), below+a, min(open, o)
		}
		all, oneOpen = min(all, cost+below), min(oneOpen, cost+open)
	}
	return all, oneOpen
}

func TestShortestEqualsABruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	improved := 0
	for range 1200 {
		p, s := randomCase(rng, 2)
		s.Strategy = NonbranchingFirst
		usual := mustExpand(t, p, s)
		length := 0
		for _, f := range usual.Root().Added() {
			length += f.Formula.Len()
		}
		if length > 45 || usual.Steps() > 8 || len(usual.table.facts) > 15 {
			continue
		}
		s.Strategy = Shortest
		trace := mustExpand(t, p, s)
		root := trace.Root().Added()
		want, oneOpen := bruteForce(s, root, root)
		if s.StopAtFirstOpen && oneOpen < impossible {
			want = oneOpen
		}
		if trace.Size() != len(root)+want || !trace.Minimal() || trace.Verdict() != usual.Verdict() {
			t.Fatalf("%v %+v: size %d, minimal %v, want %d", p.Formulas, s, trace.Size(), trace.Minimal(), len(root)+want)
		}
		improved += int(bit(trace.Size() < usual.Size()))
	}
	if improved < 50 {
		t.Errorf("only %d cases tell the search from the default strategy", improved)
	}
}

func TestShortestPastItsBudget(t *testing.T) {
	p := models(t, chain(",", "(a# | (b# & c#)) -> (d# & (a1 | d1))", 5)+", "+chain(",", "~~(e# & ~f#)", 12))
	usual, trace := mustExpand(t, p, Settings{}), mustExpand(t, p, Settings{Strategy: Shortest})
	if trace.Minimal() || trace.Size() > usual.Size() || trace.Verdict() != usual.Verdict() {
		t.Errorf("minimal %v, size %d against %d", trace.Minimal(), trace.Size(), usual.Size())
	}
}

func TestShortestKeepsChosenSteps(t *testing.T) {
	p := models(t, "a | b, (c & d) & e, p & ~p")
	p.Steps = []Step{{Use: p.Formulas[0]}}
	if trace := mustExpand(t, p, Settings{Strategy: Shortest}); trace.Size() != 11 || !trace.Minimal() {
		t.Errorf("size %d, minimal %v", trace.Size(), trace.Minimal())
	}
}
