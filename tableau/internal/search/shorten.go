package search

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"tableaux/tableau/internal/sat"
)

// core is the instances and the splits that a refutation needs.
type core struct {
	instances []*instance
	splits    map[*node]bool
}

func (p *prover) core() core {
	c := core{splits: map[*node]bool{}}
	needed := map[*instance]bool{}
	for _, tag := range p.solver.Core() {
		switch tag := tag.(type) {
		case *instance:
			needed[tag] = true
		case *node:
			c.splits[tag] = true
		}
	}
	c.instances = slices.DeleteFunc(slices.Clone(p.instances), func(i *instance) bool { return !needed[i] })
	return c
}

// smallestCore drops instances from the core, the newest first, for as long as the rest still refute the branch.
func (p *prover) smallestCore() core {
	c := p.core()
	for _, dropped := range slices.Backward(c.instances) {
		if p.Exhausted() || !slices.Contains(c.instances, dropped) {
			continue
		}
		trial := newProver(p.graph, p.roots, p.bias)
		for _, i := range c.instances {
			if i != dropped {
				trial.add(i)
			}
		}
		_, _, result := trial.openBranch()
		if result == sat.Unsatisfiable {
			c = trial.core()
		}
	}
	return c
}

// The work that goes into a shorter tableau.
const (
	workForFormula = 12_000 // for each formula of the first one
	mostAttempts   = 60
	// attemptShare is the most of that work that one attempt may take, as a divisor.
	attemptShare = 6
)

// proof returns a short closed tableau of a refuted branch, or nil if even the first is too much work.
func (p *prover) proof() *tree {
	var c core
	p.Within((p.Limit-p.Spent)/3, func() { c = p.smallestCore() })
	s := shortener{prover: p, lots: rand.New(rand.NewPCG(1, 1))}
	s.best = s.builder(c.instances, c.splits).build()
	if s.best != nil {
		work := workForFormula * s.best.size
		s.attemptWork = work / attemptShare
		p.Within(work, func() { s.shorten(c) })
	}
	return s.best
}

// shortener tries other instances and other orders of splits, and keeps the shortest tableau.
type shortener struct {
	*prover
	best        *tree
	lots        *rand.Rand
	attemptWork int
}

func (s *shortener) builder(instances []*instance, splits map[*node]bool) *builder {
	return &builder{branch: newBranch(s.graph, s.roots), instances: instances, maySplit: splits, width: 1}
}

// attempt keeps a builder's tableau if it is shorter than the best.
func (s *shortener) attempt(b *builder) {
	s.Within(s.attemptWork, func() {
		t := b.build()
		if t != nil && t.size < s.best.size {
			s.best = t
		}
	})
}

// used returns the instances of the best tableau.
func (s *shortener) used() []*instance {
	var instances []*instance
	s.best.walk(func(m move) {
		i := s.graph.instances[instanceKey{m.source, m.term}]
		if i != nil && !slices.Contains(instances, i) {
			instances = append(instances, i)
		}
	})
	return instances
}

func (s *shortener) shorten(c core) {
	all := s.neighbours()
	s.attempt(s.builder(c.instances, nil))
	s.attempt(s.builder(all, nil))
	for round := 0; round < mostAttempts && !s.Exhausted(); round++ {
		instances := s.used()
		if round%2 == 1 && len(instances) > 0 { // another way to the same end
			dropped := instances[round/2%len(instances)]
			instances = slices.DeleteFunc(slices.Clone(all), func(i *instance) bool { return i == dropped })
		}
		b := s.builder(instances, nil)
		switch round % 4 {
		case 0:
			b.width = 2 + round/4
		case 2:
			b.lots = s.lots
		}
		s.attempt(b)
	}
}

// mostNeighbours bounds the instances that are made only to look for a shorter tableau.
const mostNeighbours = 150

// neighbours returns the instances of the best tableau, those of its formulas for its other terms, and the prover's.
func (s *shortener) neighbours() []*instance {
	var terms []*term
	var sources []*node
	used := s.used()
	for _, i := range used {
		if !slices.Contains(terms, i.term) {
			terms = append(terms, i.term)
		}
		if !slices.Contains(sources, i.source) {
			sources = append(sources, i.source)
		}
	}
	all := slices.Clone(used)
	for _, i := range s.instances {
		if len(all) < mostNeighbours && !slices.Contains(all, i) {
			all = append(all, i)
		}
	}
	for _, source := range sources {
		for _, t := range terms {
			if len(all) < mostNeighbours && !slices.Contains(all, s.instance(source, t)) {
				all = append(all, s.instance(source, t))
			}
		}
	}
	slices.SortStableFunc(all, func(a, b *instance) int {
		return cmp.Compare(generationOf(a.source, a.term), generationOf(b.source, b.term))
	})
	return all
}
