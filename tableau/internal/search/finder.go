package search

import (
	"fmt"
	"slices"
	"strings"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/sat"
)

// mostObjects is the largest domain that the finder tries.
const mostObjects = 30

// finder looks for the smallest finite model. For each size it writes out every quantifier as clauses.
type finder struct {
	*graph
	size    int
	current *grounding // nil until the clauses for that size are all there
}

func newFinder(g *graph) *finder { return &finder{graph: g, size: 1} }

// find goes on until it has a model of at most so many objects, or the budget is exhausted.
func (f *finder) find(most int) *formula.Structure {
	for ; f.size <= most; f.size++ {
		if f.current == nil {
			f.current = f.ground()
		}
		if f.current == nil {
			return nil
		}
		switch f.current.solver.Solve() {
		case sat.Unknown:
			return nil
		case sat.Satisfiable:
			return f.current.structure()
		}
		f.current = nil
	}
	return nil
}

// grounding is the clauses for one size.
type grounding struct {
	*graph
	size   int
	solver *sat.Solver
	// cells has, for a symbol with objects as its arguments, a variable for each value. A predicate's are false and true.
	cells map[string][]sat.Var
	// values has, for a term that is no cell, a variable for each object that it may denote.
	values map[string][]sat.Var
	claims map[claim]sat.Var
}

// claim says that a formula has a value, where its free variables have the objects that a number stands for.
type claim struct {
	formula *formula.Formula
	value   bool
	objects int
}

// scope is the variables that are bound, each with its object.
type scope struct {
	names   []string
	objects []int
	number  int
}

// ground returns nil if the budget is exhausted first.
func (f *finder) ground() *grounding {
	g := &grounding{graph: f.graph, size: f.size, solver: sat.New(f.Budget), cells: map[string][]sat.Var{}, values: map[string][]sat.Var{}, claims: map[claim]sat.Var{}}
	constants := 0
	for _, s := range f.signature {
		if s.Role == formula.FunctionRole && tuples(f.size, s.Arity) == nil {
			return nil
		}
		if s.Role == formula.FunctionRole && s.Arity == 0 { // objects are alike, so the n-th constant needs only the first n
			constants++
			g.solver.Add(nil, []sat.Var{g.solver.Always}, g.functionCell(s.Name, nil)[:min(constants, f.size)]...)
		}
	}
	for _, n := range f.roots {
		g.solver.Add(nil, nil, g.claim(n.Formula, n.Sign, scope{}))
	}
	if f.Exhausted() {
		return nil
	}
	return g
}

func (g *grounding) newVars(count int) []sat.Var {
	variables := make([]sat.Var, count)
	for i := range variables {
		variables[i] = g.solver.NewVar()
	}
	return variables
}

const keyWork = 12

func (g *grounding) key(name string, objects []int) string {
	g.Spent += keyWork
	key := []byte(name + " ")
	for _, object := range objects {
		key = append(key, byte(object))
	}
	return string(key)
}

// functionCell has at least one value. It may have more, since whatever holds of all holds of the first.
func (g *grounding) functionCell(name string, objects []int) []sat.Var {
	key := g.key(name, objects)
	if g.cells[key] == nil {
		g.cells[key] = g.newVars(g.size)
		g.solver.Add(nil, []sat.Var{g.solver.Always}, g.cells[key]...)
	}
	return g.cells[key]
}

func (g *grounding) predicateCell(name string, objects []int) []sat.Var {
	key := g.key(name, objects)
	if g.cells[key] == nil {
		g.cells[key] = g.newVars(2)
		g.solver.Add(nil, g.cells[key])
	}
	return g.cells[key]
}

// denotation is the object of a variable, or else a variable of the solver for each object.
type denotation struct {
	object  int
	options []sat.Var
}

// each calls visit for each row of objects that some terms may denote, with the guards under which they do.
func (g *grounding) each(terms []denotation, objects []int, guards []sat.Var, visit func(objects []int, guards []sat.Var)) {
	switch {
	case g.Exhausted():
	case len(terms) == 0:
		visit(objects, guards)
	case terms[0].options == nil:
		g.each(terms[1:], append(objects, terms[0].object), guards, visit)
	default:
		for i, option := range terms[0].options {
			g.each(terms[1:], append(objects, i+1), append(guards, option), visit)
		}
	}
}

func (g *grounding) denotations(terms []*formula.Term, in scope) []denotation {
	all := make([]denotation, len(terms))
	for i, t := range terms {
		all[i] = g.denotation(t, in)
	}
	return all
}

func (g *grounding) denotation(t *formula.Term, in scope) denotation {
	for i, name := range slices.Backward(in.names) {
		if name == t.Name() {
			return denotation{object: in.objects[i]}
		}
	}
	args := g.denotations(t.Args(), in)
	if !slices.ContainsFunc(args, func(d denotation) bool { return d.options != nil }) {
		var objects []int
		for _, arg := range args {
			objects = append(objects, arg.object)
		}
		return denotation{options: g.functionCell(t.Name(), objects)}
	}
	key := fmt.Sprint(t.Name(), args)
	g.Spent += keyWork + len(key)
	if g.values[key] == nil {
		g.values[key] = g.newVars(g.size)
		g.each(args, nil, nil, func(objects []int, guards []sat.Var) {
			for i, option := range g.functionCell(t.Name(), objects) {
				g.solver.Add(nil, append(guards, option), g.values[key][i])
			}
		})
	}
	return denotation{options: g.values[key]}
}

// claim returns a variable that makes a formula have a value.
func (g *grounding) claim(f *formula.Formula, value bool, in scope) sat.Var {
	if f.Op() == formula.Not {
		return g.claim(f.Left(), !value, in)
	}
	key := claim{f, value, in.number}
	v, isKnown := g.claims[key]
	if isKnown || g.Exhausted() {
		return v
	}
	g.Spent += keyWork
	v = g.solver.NewVar()
	g.claims[key] = v
	switch {
	case f.Left() == nil:
		g.claimAtom(v, f, value, in)
	case f.Op().IsQuantifier():
		var instances []sat.Var
		for object := 1; object <= g.size; object++ {
			inner := scope{append(slices.Clip(in.names), f.Name()), append(slices.Clip(in.objects), object), in.number*g.size + object}
			instances = append(instances, g.claim(f.Left(), value, inner))
		}
		g.require(v, value == (f.Op() == formula.Forall), instances...)
	default:
		g.claimConnective(v, f, value, in)
	}
	return v
}

// require makes a variable imply all of some others, or else one of them.
func (g *grounding) require(v sat.Var, all bool, others ...sat.Var) {
	if !all {
		g.solver.Add(nil, []sat.Var{v}, others...)
		return
	}
	for _, other := range others {
		g.solver.Add(nil, []sat.Var{v}, other)
	}
}

func (g *grounding) claimAtom(v sat.Var, f *formula.Formula, value bool, in scope) {
	g.each(g.denotations(f.Terms(), in), nil, []sat.Var{v}, func(objects []int, guards []sat.Var) {
		switch f.Op() {
		case formula.Letter, formula.Predicate:
			g.solver.Add(nil, guards, g.predicateCell(f.Name(), objects)[bit(value)])
		default:
			isTrue := f.Op() == formula.True || f.Op() == formula.Identity && objects[0] == objects[1]
			g.Spent++
			if isTrue != value {
				g.solver.Add(nil, guards)
			}
		}
	})
}

// claimConnective goes by the rows of the connective's truth table that give the value.
func (g *grounding) claimConnective(v sat.Var, f *formula.Formula, value bool, in scope) {
	var giving, others [][2]bool
	for _, row := range [][2]bool{{false, false}, {false, true}, {true, false}, {true, true}} {
		if f.Op().Apply(row[0], row[1]) == value {
			giving = append(giving, row)
		} else {
			others = append(others, row)
		}
	}
	if len(giving) == 1 {
		g.require(v, true, g.claim(f.Left(), giving[0][0], in), g.claim(f.Right(), giving[0][1], in))
		return
	}
	for _, row := range others {
		g.require(v, false, g.claim(f.Left(), !row[0], in), g.claim(f.Right(), !row[1], in))
	}
}

// structure reads the solver's solution.
func (g *grounding) structure() *formula.Structure {
	s := formula.NewStructure(g.size)
	valueOf := func(name string, objects []int) int {
		return slices.IndexFunc(g.cells[g.key(name, objects)], g.solver.Holds)
	}
	for _, symbol := range g.signature {
		switch {
		case symbol.Role == formula.PredicateRole:
			s.Predicates[symbol.Name] = [][]int{}
		case symbol.Role == formula.FunctionRole && symbol.Arity == 0:
			s.Constants[symbol.Name] = valueOf(symbol.Name, nil) + 1
		case symbol.Role == formula.FunctionRole:
			for _, row := range tuples(g.size, symbol.Arity) {
				s.Functions[symbol.Name] = append(s.Functions[symbol.Name], append(row, max(valueOf(symbol.Name, row), 0)+1))
			}
		}
	}
	for key, cell := range g.cells {
		name, objects, _ := strings.Cut(key, " ")
		if s.Predicates[name] != nil && g.solver.Holds(cell[1]) {
			row := []int{}
			for _, object := range []byte(objects) {
				row = append(row, int(object))
			}
			s.Predicates[name] = append(s.Predicates[name], row)
		}
	}
	for _, rows := range s.Predicates {
		slices.SortFunc(rows, slices.Compare)
	}
	return s
}
