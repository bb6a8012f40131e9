package search

import (
	"slices"
	"strconv"
	"strings"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/sat"
)

// kind says which rule a node has.
type kind uint8

const (
	inert kind = iota // a literal, or a formula that has had its witness
	stacking
	splitting
	witnessing
	reusable
)

// node is a closed signed formula. Equal formulas are one node.
type node struct {
	formula.Signed
	kind      kind
	sides     [][]*node
	opposites []*node // itself among them, if it closes a branch alone
	head      symbol  // of an atom
	args      []*term
	witness   *term
	// generation is how many witnesses and functions its terms were made through.
	generation int

	terms   []*term  // made by closedTerms
	pattern *pattern // of a reusable one, made when it is first evaluated
}

func (n *node) isAtom() bool     { return n.Formula.Left() == nil }
func (n *node) isEquation() bool { return n.Sign && n.Formula.Op() == formula.Identity }

// term is a closed term. Equal terms are one.
type term struct {
	*formula.Term
	head       symbol
	args       []*term
	generation int
	// sources are the formulas whose witnesses it holds. It can be used only on a branch that has them all.
	sources []*node
}

// instance is one use of a reusable formula.
type instance struct {
	source, result *node
	term           *term
}

// symbol numbers a name.
type symbol uint64

// graph holds the formulas and terms that a search has met. Each formula that takes a witness has its own, under a
// name that begins with unnamed. Only the exported plan has ordinary names.
type graph struct {
	Problem
	*sat.Budget
	roots     []*node
	signature []formula.Symbol
	nodes     map[string]*node
	terms     map[string]*term
	symbols   map[string]symbol
	instances map[instanceKey]*instance
	witnessed map[string]bool
	// arbitrary is the term for a branch that has none.
	arbitrary *term
}

type instanceKey struct {
	source *node
	term   *term
}

const unnamed = "#"

func newGraph(p Problem) *graph {
	g := &graph{Problem: p, Budget: p.Budget, nodes: map[string]*node{}, terms: map[string]*term{}, symbols: map[string]symbol{},
		instances: map[instanceKey]*instance{}, witnessed: map[string]bool{}}
	for _, s := range p.Used {
		g.witnessed[s.String()] = p.TakesNewConstant(s)
	}
	g.arbitrary = g.newConstant()
	var formulas []*formula.Formula
	for _, s := range p.Branch {
		g.roots = append(g.roots, g.node(s, 0))
		formulas = append(formulas, s.Formula)
	}
	g.signature, _ = formula.Signature(formulas...) // the engine has checked it
	return g
}

func (g *graph) symbol(name string) symbol {
	if g.symbols[name] == 0 {
		g.symbols[name] = symbol(len(g.symbols) + 1)
	}
	return g.symbols[name]
}

// headOf returns the symbol of an atom's predicate.
func (g *graph) headOf(f *formula.Formula) symbol { return g.symbol(f.Op().String() + f.Name()) }

func (g *graph) newConstant() *term {
	return g.term(formula.NewTerm(unnamed+strconv.Itoa(len(g.terms))), 0)
}

func isUnnamed(name string) bool { return strings.HasPrefix(name, unnamed) }

// The work of making a node or a term, and of finding one that is there, besides that for each character.
const makingWork, findingWork = 120, 8

// term returns the one term that equals t. A new one has at least the given generation.
func (g *graph) term(t *formula.Term, generation int) *term {
	key := t.String()
	g.Spent += findingWork + len(key)/4
	known := g.terms[key]
	if known != nil {
		return known
	}
	g.Spent += makingWork
	made := &term{Term: t, head: g.symbol(t.Name())}
	for _, arg := range t.Args() {
		inner := g.term(arg, generation)
		made.args = append(made.args, inner)
		made.generation = max(made.generation, generation, inner.generation+min(generation, 1))
		for _, source := range inner.sources {
			if !slices.Contains(made.sources, source) {
				made.sources = append(made.sources, source)
			}
		}
	}
	g.terms[key] = made
	return made
}

// node returns the one node that equals s. A new one gets the nodes that its rule gives, unless it is reusable.
func (g *graph) node(s formula.Signed, generation int) *node {
	key := s.String()
	g.Spent += findingWork + len(key)/2
	known := g.nodes[key]
	if known != nil {
		return known
	}
	g.Spent += makingWork + len(key)
	n := &node{Signed: s, generation: generation}
	g.nodes[key] = n
	g.oppose(n)
	switch {
	case n.isAtom():
		n.head = g.headOf(s.Formula)
		for _, t := range s.Formula.Terms() {
			n.args = append(n.args, g.term(t, generation))
		}
	case g.witnessed[key]:
	case g.TakesAnyTerm(s):
		n.kind = reusable
	case g.TakesNewConstant(s):
		n.kind, n.witness = witnessing, g.newConstant()
		n.witness.generation, n.witness.sources = generation, []*node{n}
		result, _ := g.Instance(s, n.witness.Term) // no variable has a witness's name
		n.sides = [][]*node{{g.node(result, generation)}}
	default:
		g.expand(n)
	}
	return n
}

func (g *graph) expand(n *node) {
	for _, results := range g.Apply(n.Signed) {
		var side []*node
		for _, result := range results {
			side = append(side, g.node(result, n.generation))
		}
		n.sides = append(n.sides, side)
	}
	n.kind = stacking
	if len(n.sides) > 1 {
		n.kind = splitting
	}
}

func (g *graph) oppose(n *node) {
	if g.LiteralsOnly && !n.isAtom() {
		return
	}
	for _, s := range g.Opposites(n.Signed) {
		other := g.nodes[s.String()]
		if other == nil || g.LiteralsOnly && !other.isAtom() {
			continue
		}
		n.opposites = append(n.opposites, other)
		if other != n {
			other.opposites = append(other.opposites, n)
		}
	}
}

// instance returns the use of a reusable formula for a term.
func (g *graph) instance(source *node, t *term) *instance {
	key := instanceKey{source, t}
	if g.instances[key] == nil {
		result, _ := g.Instance(source.Signed, t.Term) // no variable has a constant's name
		g.instances[key] = &instance{source, g.node(result, generationOf(source, t)), t}
	}
	return g.instances[key]
}

// generationOf returns the generation of the terms that an instance brings in.
func generationOf(source *node, t *term) int { return max(source.generation, t.generation+1) }

// closedTerms returns the closed terms that stand anywhere in a formula, each after its arguments.
func (g *graph) closedTerms(n *node) []*term {
	if n.terms == nil {
		n.terms = []*term{}
		for _, t := range n.Formula.ClosedTerms() {
			n.terms = append(n.terms, g.term(t, n.generation))
		}
	}
	return n.terms
}

// termsOf returns the distinct closed terms of some formulas, each after its arguments.
func (g *graph) termsOf(formulas []*node) []*term {
	var terms []*term
	seen := map[*term]bool{}
	for _, n := range formulas {
		g.Spent += 1 + len(g.closedTerms(n))
		for _, t := range g.closedTerms(n) {
			if !seen[t] {
				seen[t] = true
				terms = append(terms, t)
			}
		}
	}
	return terms
}
