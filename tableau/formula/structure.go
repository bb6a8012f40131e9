package formula

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Structure interprets first-order formulas in a finite domain. Its objects are the numbers from 1 to Size.
type Structure struct {
	Size      int                `json:"size"`
	Constants map[string]int     `json:"constants"`
	Functions map[string][][]int `json:"functions"` // a row is the arguments and then the value
	// Predicates has the rows of arguments of which each is true. A true letter has one empty row.
	Predicates map[string][][]int `json:"predicates"`
}

// NewStructure returns a structure that interprets nothing yet.
func NewStructure(size int) *Structure {
	return &Structure{size, map[string]int{}, map[string][][]int{}, map[string][][]int{}}
}

// String writes the structure on one line, as a hand-in may have it.
func (s *Structure) String() string {
	domain := make([]int, s.Size)
	for i := range domain {
		domain[i] = i + 1
	}
	list := func(value any) string { return strings.ReplaceAll(fmt.Sprint(value), " ", ", ") }
	parts := []string{"domain: " + list(domain)}
	for _, name := range slices.Sorted(maps.Keys(s.Constants)) {
		parts = append(parts, fmt.Sprint(name, ": ", s.Constants[name]))
	}
	for _, table := range []map[string][][]int{s.Functions, s.Predicates} {
		for _, name := range slices.Sorted(maps.Keys(table)) {
			parts = append(parts, name+": "+list(table[name]))
		}
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

// Evaluator finds the values of formulas in a structure, within a budget.
type Evaluator struct {
	size   int
	values map[cell]int // of functions and constants
	facts  map[cell]bool
	work   int
	// Undefined is the first term whose value the structure lacks, or "".
	Undefined string
}

type cell struct {
	name  string
	arity int
	args  [MaxArity]int32
}

func cellOf(name string, args []int) cell {
	c := cell{name: name, arity: len(args)}
	for i, arg := range args[:min(len(args), MaxArity)] {
		c.args[i] = int32(arg)
	}
	return c
}

// Evaluator prepares to evaluate formulas, visiting at most so many of their parts in all.
func (s *Structure) Evaluator(work int) *Evaluator {
	e := &Evaluator{size: s.Size, values: map[cell]int{}, facts: map[cell]bool{}, work: work}
	for name, value := range s.Constants {
		e.values[cell{name: name}] = value
	}
	for name, rows := range s.Functions {
		for _, row := range rows {
			e.values[cellOf(name, row[:len(row)-1])] = row[len(row)-1]
		}
	}
	for name, rows := range s.Predicates {
		for _, row := range rows {
			e.facts[cellOf(name, row)] = true
		}
	}
	return e
}

// Sure reports whether the values so far can be trusted: the budget has sufficed, and every term had a value.
func (e *Evaluator) Sure() bool { return e.work >= 0 && e.Undefined == "" && e.size > 0 }

// Holds reports whether a signed formula has the value that its sign says.
func (e *Evaluator) Holds(s Signed) bool { return e.eval(s.Formula, nil) == s.Sign }

// Denotes returns the object that a closed term names, or 0.
func (e *Evaluator) Denotes(t *Term) int { return e.denotes(t, nil) }

// assignment gives a variable its object, inside those of the quantifiers around it.
type assignment struct {
	name   string
	object int
	outer  *assignment
}

func (e *Evaluator) cell(name string, terms []*Term, b *assignment) cell {
	c := cell{name: name, arity: len(terms)}
	for i, t := range terms[:min(len(terms), MaxArity)] {
		c.args[i] = int32(e.denotes(t, b))
	}
	return c
}

func (e *Evaluator) denotes(t *Term, b *assignment) int {
	e.work--
	for inner := b; inner != nil && t.args == nil; inner = inner.outer {
		if inner.name == t.name {
			return inner.object
		}
	}
	object := e.values[e.cell(t.name, t.args, b)]
	if (object < 1 || object > e.size) && e.Undefined == "" {
		e.Undefined = t.String()
	}
	return object
}

func (e *Evaluator) eval(f *Formula, b *assignment) bool {
	e.work--
	switch f.op {
	case True, False:
		return f.op == True
	case Letter, Predicate:
		return e.facts[e.cell(f.name, f.Terms(), b)]
	case Identity:
		return e.denotes(f.Terms()[0], b) == e.denotes(f.Terms()[1], b)
	case Not:
		return !e.eval(f.left, b)
	case Forall, Exists:
		inner := assignment{name: f.name, outer: b}
		for inner.object = 1; inner.object <= e.size && e.work >= 0; inner.object++ {
			if e.eval(f.left, &inner) == (f.op == Exists) {
				return f.op == Exists
			}
		}
		return f.op == Forall
	}
	left := e.eval(f.left, b)
	if f.op.Apply(left, true) == f.op.Apply(left, false) {
		return f.op.Apply(left, true)
	}
	return f.op.Apply(left, e.eval(f.right, b))
}
