// Package search proposes the steps of a first-order tableau, and a structure if that stays open. Nothing that it
// returns is trusted: the engine replays each step by its rule table, and evaluates the structure.
//
// Four searches take turns. A prover (prover.go) makes ground instances, chosen by what a candidate model makes false,
// until a clause solver finds that every branch closes. There are three, whose candidates differ, since each fails on
// problems that another finds easy. The finder (finder.go) looks for models of size 1, 2, 3 and so on.
// A refutation is then turned into a short tableau (proof.go), and for a model a finished branch is sought (open.go).
package search

import (
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/sat"
)

// Rules is the engine's rule table.
type Rules interface {
	Apply(s formula.Signed) [][]formula.Signed
	Opposites(s formula.Signed) []formula.Signed
	TakesAnyTerm(s formula.Signed) bool
	TakesNewConstant(s formula.Signed) bool
	Instance(s formula.Signed, t *formula.Term) (formula.Signed, bool)
}

// Problem is one branch to decide.
type Problem struct {
	Rules
	Branch []formula.Signed
	// Used are those of its formulas whose one step has been taken.
	Used []formula.Signed
	// LiteralsOnly lets only literals close a branch.
	LiteralsOnly bool
	Budget       *sat.Budget
}

// Plan is a step and what follows it, or the end of a branch.
type Plan struct {
	Use   formula.Signed // without a Formula at an end
	Term  *formula.Term  // of a quantifier's step
	With  formula.Signed // the identity of a substitution,
	Gives formula.Signed // and its result
	Below []*Plan        // one for each side of the rule

	Clash  []formula.Signed // at the end of a closed branch
	IsOpen bool             // the branch is finished
}

// Result is what was found. It has a Structure if the branch is satisfiable.
type Result struct {
	Plan      *Plan
	Structure *formula.Structure
}

// How the work is shared out.
const (
	firstTurn = 20_000 // each later turn is half as long again
	// afterwards is what a result may cost beyond the budget, to be made short and readable.
	afterwards = 12_000_000
)

// Decide searches until the branch is refuted, a model is found, or the budget is exhausted.
func Decide(p Problem) Result {
	g := newGraph(p)
	finder := newFinder(g)
	var provers []*prover
	for _, bias := range []guess{unlikely, undefined, likely} {
		provers = append(provers, newProver(g, g.roots, bias))
	}
	prover := provers[0]
	var found *formula.Structure
	for turn := firstTurn; found == nil && prover.result == sat.Unknown && turn < g.Limit && !g.Exhausted(); turn += turn / 2 {
		g.Within(turn, func() { found = finder.find(mostObjects) })
		for i := 0; i < len(provers) && found == nil && prover.result == sat.Unknown; i++ {
			prover = provers[i]
			g.Within(turn, prover.run)
		}
	}
	g.Limit = g.Spent + afterwards
	switch {
	case prover.result == sat.Unsatisfiable:
		proof := prover.proof()
		if proof != nil {
			return Result{Plan: g.export(proof).plan}
		}
	case found != nil || prover.result == sat.Satisfiable:
		return g.satisfied(found, prover, finder)
	}
	return Result{Plan: g.export(g.beginning()).plan}
}

// Begin returns the first few steps of a tableau, without deciding anything.
func Begin(p Problem) *Plan {
	g := newGraph(p)
	return g.export(g.beginning()).plan
}

// satisfied returns a finished branch if a small one is found, and otherwise a beginning with the smallest structure.
func (g *graph) satisfied(found *formula.Structure, prover *prover, finder *finder) Result {
	tree, branch := g.finishedBranch()
	if tree != nil {
		exported := g.export(tree)
		structure := g.readOff(branch, exported.openNames)
		if structure != nil {
			return Result{Plan: exported.plan, Structure: structure}
		}
	}
	if found == nil {
		found = g.readOff(prover.model, nil)
		most := mostObjects
		if found != nil {
			most = found.Size - 1
		}
		g.Within(afterwards/2, func() {
			smaller := finder.find(most)
			if smaller != nil {
				found = smaller
			}
		})
	}
	return Result{Plan: g.export(g.beginning()).plan, Structure: found}
}
