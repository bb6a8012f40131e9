// Package sat is a small solver for clauses, with conflict-driven learning. It is no general one: it counts its work,
// makes true only what some clause calls for, as a tableau does, and tells which clauses a refutation needs.
package sat

import "slices"

// Var is a variable. Those that are not made true count as false.
type Var int32

// literal is twice a variable, plus 1 if it is negated.
type literal int32

func positive(v Var) literal       { return literal(2 * v) }
func (l literal) negated() literal { return l ^ 1 }
func (l literal) variable() Var    { return Var(l / 2) }

type clause struct {
	literals []literal // the first two are watched
	tag      any
	premises []*clause // of a learnt one
}

type variable struct {
	reason  *clause
	choices [][]Var // it is the guard of these, and one option of each must hold with it
	level   int32
	wasTrue bool
	seen    bool
}

// Solver holds clauses. More may be added after each Solve.
type Solver struct {
	budget     *Budget
	variables  []variable
	holds      []bool      // by literal
	watchers   [][]*clause // by literal
	trail      []literal
	levels     []level
	propagated int
	scanned    int // the choices of the trail up to here are all met
	refutation *clause
	// Always is true in every solution.
	Always Var
}

// level is what to restore when a decision is taken back.
type level struct{ trail, scanned int }

// New returns a solver without clauses.
func New(budget *Budget) *Solver {
	s := &Solver{budget: budget}
	s.Always = s.NewVar()
	s.Add(nil, nil, s.Always)
	return s
}

// The work of keeping a variable and a clause, which is mostly that of their memory.
const variableWork, clauseWork = 12, 16

// NewVar adds a variable.
func (s *Solver) NewVar() Var {
	s.budget.Spent += variableWork
	s.variables = append(s.variables, variable{})
	s.holds = append(s.holds, false, false)
	s.watchers = append(s.watchers, nil, nil)
	return Var(len(s.variables) - 1)
}

// Holds reports whether a variable is true in the solution that Solve has found. Add discards that solution.
func (s *Solver) Holds(v Var) bool { return s.holds[positive(v)] }

// Add says that if all the guards are true, so is one of the options. With several options there must be one guard.
// Core returns the tag if a refutation needs the clause.
func (s *Solver) Add(tag any, guards []Var, options ...Var) {
	s.backtrack(0)
	s.budget.Spent += clauseWork + len(guards) + len(options)
	c := &clause{tag: tag, literals: make([]literal, 0, len(guards)+len(options))}
	for _, v := range guards {
		c.literals = append(c.literals, positive(v).negated())
	}
	for _, v := range options {
		c.literals = append(c.literals, positive(v))
	}
	slices.Sort(c.literals)
	c.literals = slices.Compact(c.literals)
	if len(options) > 1 {
		s.variables[guards[0]].choices = append(s.variables[guards[0]].choices, options)
		s.scanned = 0
	}
	free := 0
	for i, l := range c.literals {
		if !s.holds[l.negated()] {
			c.literals[free], c.literals[i] = l, c.literals[free]
			free++
		}
	}
	switch {
	case free == 0 && s.refutation == nil:
		s.refutation = c
	case free == 1 && !s.holds[c.literals[0]]:
		s.assign(c.literals[0], c)
	case free > 1:
		s.watch(c)
	}
}

func (s *Solver) watch(c *clause) {
	s.watchers[c.literals[0]] = append(s.watchers[c.literals[0]], c)
	s.watchers[c.literals[1]] = append(s.watchers[c.literals[1]], c)
}

func (s *Solver) assign(l literal, reason *clause) {
	v := &s.variables[l.variable()]
	v.reason, v.level, v.wasTrue = reason, int32(len(s.levels)), l == positive(l.variable())
	s.holds[l] = true
	s.trail = append(s.trail, l)
}

func (s *Solver) backtrack(to int) {
	if to >= len(s.levels) {
		return
	}
	kept := s.levels[to]
	for _, l := range s.trail[kept.trail:] {
		s.holds[l] = false
	}
	s.trail, s.levels = s.trail[:kept.trail], s.levels[:to]
	s.propagated, s.scanned = kept.trail, kept.scanned
}

// Result is how a Solve has ended.
type Result uint8

// The results.
const (
	Unknown Result = iota // the budget is exhausted; a later Solve goes on
	Satisfiable
	Unsatisfiable
)

// Solve looks for a solution of the clauses so far.
func (s *Solver) Solve() Result {
	for s.refutation == nil && !s.budget.Exhausted() {
		conflict := s.propagate()
		switch {
		case conflict == nil:
			if !s.decide() {
				return Satisfiable
			}
		case len(s.levels) == 0:
			s.refutation = conflict
		default:
			s.learn(conflict)
		}
	}
	if s.refutation != nil {
		return Unsatisfiable
	}
	return Unknown
}

// propagate assigns what the clauses force. It returns one that has become false, or nil.
func (s *Solver) propagate() *clause {
	for s.propagated < len(s.trail) {
		falsified := s.trail[s.propagated].negated()
		s.propagated++
		watchers := s.watchers[falsified]
		s.budget.Spent += 1 + len(watchers)
		kept := watchers[:0]
		for i, c := range watchers {
			if s.rewatch(c, falsified) {
				continue
			}
			kept = append(kept, c)
			other := c.literals[0]
			if s.holds[other.negated()] {
				s.watchers[falsified] = append(kept, watchers[i+1:]...)
				return c
			}
			if !s.holds[other] {
				s.assign(other, c)
			}
		}
		s.watchers[falsified] = kept
	}
	return nil
}

// rewatch makes a false watched literal the second of its clause, and reports whether another has taken its place.
func (s *Solver) rewatch(c *clause, falsified literal) bool {
	literals := c.literals
	if literals[0] == falsified {
		literals[0], literals[1] = literals[1], falsified
	}
	if s.holds[literals[0]] {
		return false
	}
	for i := 2; i < len(literals); i++ {
		if !s.holds[literals[i].negated()] {
			literals[1], literals[i] = literals[i], falsified
			s.watchers[literals[1]] = append(s.watchers[literals[1]], c)
			return true
		}
	}
	return false
}

// decide takes an option of the earliest choice that is not met, and reports whether there was one.
func (s *Solver) decide() bool {
	for ; s.scanned < len(s.trail); s.scanned++ {
		l := s.trail[s.scanned]
		if l != positive(l.variable()) {
			continue
		}
		for _, options := range s.variables[l.variable()].choices {
			s.budget.Spent += len(options)
			if !slices.ContainsFunc(options, s.Holds) {
				s.levels = append(s.levels, level{len(s.trail), s.scanned})
				s.assign(positive(s.preferred(options)), nil)
				return true
			}
		}
	}
	return false
}

// preferred returns the option that was last true, or else the first that can still be.
func (s *Solver) preferred(options []Var) Var {
	isFree := func(v Var) bool { return !s.holds[positive(v).negated()] }
	for _, v := range options {
		if isFree(v) && s.variables[v].wasTrue {
			return v
		}
	}
	return options[slices.IndexFunc(options, isFree)]
}

// learn resolves a conflict back to its first unique implication point, and jumps back to where that is forced.
func (s *Solver) learn(conflict *clause) {
	learnt := &clause{literals: []literal{0}}
	pending, at := 0, len(s.trail)
	pivot := Var(-1)
	for c := conflict; ; c = s.variables[pivot].reason {
		learnt.premises = append(learnt.premises, c)
		s.budget.Spent += 1 + len(c.literals)
		for _, l := range c.literals {
			v := &s.variables[l.variable()]
			if v.seen || v.level == 0 || l.variable() == pivot {
				continue
			}
			v.seen = true
			if int(v.level) == len(s.levels) {
				pending++
			} else {
				learnt.literals = append(learnt.literals, l)
			}
		}
		at--
		for !s.variables[s.trail[at].variable()].seen {
			at--
		}
		pivot = s.trail[at].variable()
		s.variables[pivot].seen = false
		pending--
		if pending == 0 {
			break
		}
	}
	learnt.literals[0] = s.trail[at].negated()
	s.jumpBack(learnt)
}

// jumpBack undoes decisions until a learnt clause forces its first literal.
func (s *Solver) jumpBack(learnt *clause) {
	s.budget.Spent += clauseWork
	literals, to := learnt.literals, 0
	for i := 1; i < len(literals); i++ {
		v := &s.variables[literals[i].variable()]
		v.seen = false
		if int(v.level) > to {
			to = int(v.level)
			literals[1], literals[i] = literals[i], literals[1]
		}
	}
	s.backtrack(to)
	if len(literals) > 1 {
		s.watch(learnt)
	}
	s.assign(literals[0], learnt)
}

// Core returns the tags of the clauses that the refutation rests on.
func (s *Solver) Core() []any {
	var tags []any
	visited := map[*clause]bool{nil: true}
	for todo := []*clause{s.refutation}; len(todo) > 0; {
		c := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if visited[c] {
			continue
		}
		visited[c] = true
		if c.tag != nil {
			tags = append(tags, c.tag)
		}
		todo = append(todo, c.premises...)
		for _, l := range c.literals {
			if s.holds[l.negated()] {
				todo = append(todo, s.variables[l.variable()].reason)
			}
		}
	}
	return tags
}
