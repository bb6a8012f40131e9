package tableau

import (
	"encoding/binary"
	"math"
)

// The search for the shortest tableau is bounded by work, not time, so that builds are reproducible.
const (
	searchWork    = 3_000_000 // positions looked at, each weighted by the words of its sets
	searchEntries = 2048      // a problem with more signed subformulas is not searched
)

// shortest returns the smallest tableau that it finds, and never one larger than the default strategy's.
func shortest(start *Trace, leaves []leaf) *Trace {
	limit := max(start.table.MaxSteps, DefaultMaxSteps)
	usual := finish(start, leaves, limit)
	switch {
	case usual == nil || len(start.table.facts) > searchEntries:
		return usual
	case usual.steps == start.steps:
		usual.minimal = true
		return usual
	}
	s := newSearch(start.table)
	s.oneOpen = start.table.StopAtFirstOpen && len(usual.models) > 0
	bound, best := usual.size-start.size+1, -1
	for i := range leaves {
		leaves[i].route = &route{search: s, at: s.start(leaves[i]), skip: s.oneOpen}
		cost := s.least(leaves[i].route.at, bound)
		if s.oneOpen && cost < bound {
			bound, best = cost, i
		}
	}
	if best >= 0 {
		leaves[best].route.skip = false
	} else if s.oneOpen {
		return usual
	}
	minimal := s.work <= searchWork
	found := finish(start, leaves, limit)
	if found == nil || found.size >= usual.size {
		found = usual
	}
	found.minimal = minimal
	return found
}

// shortestSearch is branch and bound over positions, with a memo of what each is known to cost.
type shortestSearch struct {
	*positions
	// oneOpen asks for one finished open branch and leaves its siblings unexpanded.
	// Otherwise every branch is finished.
	oneOpen bool
	memo    map[string]*estimate
	key     []byte
	work    int
}

// estimate has a lower and an upper bound on the formulas that are still to be written below a position.
type estimate struct {
	lower, upper int32
	move         entry // reaches upper
	side         int8  // under oneOpen, the child to go on with
}

const impossible = math.MaxInt32 / 4

func newSearch(t *table) *shortestSearch {
	return &shortestSearch{positions: newPositions(t), memo: map[string]*estimate{}}
}

// estimate returns the memo's record of a position, which the caller may improve.
func (s *shortestSearch) estimate(p position) *estimate {
	s.work += s.words
	status := s.status(p)
	if status != Unfinished {
		if s.oneOpen && status == Closed {
			return &estimate{lower: impossible, upper: impossible}
		}
		return &estimate{}
	}
	if s.oneOpen && p.clashed {
		return &estimate{lower: impossible, upper: impossible}
	}
	s.key = s.key[:0]
	for i, relevant := range s.relevant(p) {
		if s.Close == CloseEnd && !s.oneOpen { // no contradiction saves a step
			relevant = 0
		}
		s.key = binary.LittleEndian.AppendUint64(s.key, p.unused[i])
		s.key = binary.LittleEndian.AppendUint64(s.key, p.written[i]&relevant)
	}
	e := s.memo[string(s.key)]
	if e == nil {
		e = &estimate{lower: int32(s.floor(p)), upper: impossible}
		s.memo[string(s.key)] = e
	}
	return e
}

// floor returns a lower bound on the size of any tableau below p.
func (s *shortestSearch) floor(p position) int {
	satisfiable, known := s.satisfiable(p)
	switch {
	case s.oneOpen && known && !satisfiable:
		return impossible
	case s.oneOpen || s.Close == CloseEnd || known && satisfiable: // some branch uses everything
		return s.costOfAll(p)
	}
	cheapest := impossible
	for e := range p.unused.all() {
		cheapest = min(cheapest, s.facts[e].cost())
	}
	return cheapest
}

// least returns the fewest formulas that finish p if that is below bound, and otherwise at least bound.
// Once the work is spent it returns the best that it knows.
func (s *shortestSearch) least(p position, bound int) int {
	return s.refine(p, s.estimate(p), bound)
}

func (s *shortestSearch) refine(p position, known *estimate, bound int) int {
	if known.lower == known.upper || int(known.lower) >= bound {
		return int(known.lower)
	}
	bound = min(bound, int(known.upper))
	for _, branching := range []bool{false, true} {
		for e := range p.unused.all() {
			if s.work > searchWork {
				return int(known.upper)
			}
			if s.facts[e].branching() != branching || int(known.lower) >= bound {
				continue
			}
			cost, side := s.try(p, e, bound)
			if cost < bound {
				bound, known.upper, known.move, known.side = cost, int32(cost), e, side
			}
		}
	}
	if s.work > searchWork {
		return int(known.upper)
	}
	known.lower = int32(bound)
	return bound
}

// try returns what least does, but only over the tableaux that use e first. Under oneOpen it also returns the side to
// go on with.
func (s *shortestSearch) try(p position, e entry, bound int) (cost int, side int8) {
	cost = s.facts[e].cost()
	left := s.after(p, e, 0)
	if !s.facts[e].branching() {
		return cost + s.least(left, bound-cost), 0
	}
	right := s.after(p, e, 1)
	if s.oneOpen {
		a := s.least(left, bound-cost)
		b := s.least(right, min(a, bound-cost))
		if b < a && b < bound-cost {
			return cost + b, 1
		}
		return cost + a, 0
	}
	knownRight := s.estimate(right)
	cost += s.least(left, bound-cost-int(knownRight.lower))
	if cost+int(knownRight.lower) >= bound {
		return bound, 0
	}
	return cost + s.refine(right, knownRight, bound-cost), 0
}

// route leads a run along the search's best moves. A nil route leaves every choice to the strategy.
type route struct {
	search *shortestSearch
	at     position
	skip   bool // leave this branch unfinished
}

func (r *route) skips() bool { return r != nil && r.skip }

// move returns the entry to use, or 0 where the search found none.
func (r *route) move() entry {
	if r == nil {
		return 0
	}
	return r.search.estimate(r.at).move
}

func (r *route) follow(used entry, side int) *route {
	if r == nil {
		return nil
	}
	known := r.search.estimate(r.at)
	skip := r.search.oneOpen && known.move != 0 && int(known.side) != side
	return &route{r.search, r.search.after(r.at, used, side), skip}
}
