package search

import (
	"slices"

	"tableaux/tableau/internal/sat"
)

// prover refutes a branch. Each node has a variable that says "it is on the branch", and each rule is a clause. So a
// solution is a branch on which all rules but the reusable ones are exhausted, and if there is none, a tableau closes.
type prover struct {
	*graph
	roots     []*node
	bias      guess
	solver    *sat.Solver
	variables map[*node]sat.Var
	sides     map[*node][]sat.Var
	instances []*instance
	bySource  map[*node][]*instance

	result  sat.Result
	isStuck bool    // it has no instance left to add, and no verdict
	model   []*node // if it is satisfiable, a branch whose suggested model is one
}

func newProver(g *graph, roots []*node, bias guess) *prover {
	p := &prover{graph: g, roots: roots, bias: bias, solver: sat.New(g.Budget), variables: map[*node]sat.Var{}, sides: map[*node][]sat.Var{}, bySource: map[*node][]*instance{}}
	for _, n := range roots {
		p.solver.Add(nil, nil, p.variable(n))
	}
	return p
}

// variable returns a node's variable. The first time, it adds the node's rule and its clashes.
func (p *prover) variable(n *node) sat.Var {
	v, isKnown := p.variables[n]
	if isKnown {
		return v
	}
	v = p.solver.NewVar()
	p.variables[n] = v
	for _, opposite := range n.opposites {
		other, isKnown := p.variables[opposite]
		if isKnown {
			p.solver.Add(nil, []sat.Var{v, other})
		}
	}
	var sides []sat.Var
	for _, side := range n.sides {
		sides = append(sides, p.allOf(side))
	}
	if sides != nil {
		p.sides[n] = sides
		p.solver.Add(n, []sat.Var{v}, sides...)
	}
	return v
}

// allOf returns a variable that puts some nodes on the branch.
func (p *prover) allOf(nodes []*node) sat.Var {
	if len(nodes) == 1 {
		return p.variable(nodes[0])
	}
	all := p.solver.NewVar()
	for _, n := range nodes {
		p.solver.Add(nil, []sat.Var{all}, p.variable(n))
	}
	return all
}

func (p *prover) variablesOf(nodes []*node) []sat.Var {
	var variables []sat.Var
	for _, n := range nodes {
		variables = append(variables, p.variable(n))
	}
	return variables
}

// add allows an instance on each branch that has its source and the sources of its term.
func (p *prover) add(i *instance) {
	p.instances = append(p.instances, i)
	p.bySource[i.source] = append(p.bySource[i.source], i)
	p.solver.Add(i, append(p.variablesOf(i.term.sources), p.variable(i.source)), p.variable(i.result))
}

// run adds instances until the branch is decided or the budget is exhausted.
func (p *prover) run() {
	for p.result == sat.Unknown && !p.isStuck && !p.Exhausted() {
		branch, c, result := p.openBranch()
		if result != sat.Satisfiable {
			p.result = result
			return
		}
		wanted, isComplete := p.wanted(branch, c)
		switch {
		case p.Exhausted():
		case len(wanted) == 0 && isComplete && p.bias != likely: // a structure is read off with the fewest true atoms
			p.result, p.model = sat.Satisfiable, branch
		case len(wanted) == 0:
			p.isStuck = true
		default:
			for _, key := range wanted {
				p.add(p.instance(key.source, key.term))
			}
		}
	}
}

// openBranch looks for a branch that the instances so far do not close, not even by substitution.
func (p *prover) openBranch() ([]*node, *classes, sat.Result) {
	for {
		result := p.solver.Solve()
		if result != sat.Satisfiable {
			return nil, nil, result
		}
		branch := p.branch()
		c := p.classesOf(branch)
		if c.conflicts == nil {
			return branch, c, result
		}
		for _, k := range c.conflicts {
			premises := c.premises(k)
			if !p.Exhausted() { // or else some may be missing
				p.solver.Add(nil, p.variablesOf(premises))
			}
		}
	}
}

// branch follows the rules from the roots through the solver's solution.
func (p *prover) branch() []*node {
	b := newBranch(p.graph, p.roots)
	var waiting []*instance
	for next := 0; next < len(b.nodes); {
		for ; next < len(b.nodes); next++ {
			n := b.nodes[next]
			p.Spent += 4
			if n.sides != nil {
				b.write(n.sides[slices.IndexFunc(p.sides[n], p.solver.Holds)])
			}
			waiting = append(waiting, p.bySource[n]...)
		}
		p.Spent += len(waiting)
		waiting = slices.DeleteFunc(waiting, func(i *instance) bool {
			if b.allows(i) {
				b.write([]*node{i.result})
			}
			return b.allows(i)
		})
	}
	return b.nodes
}

const (
	// longestTerm is the most characters of a term that is used in an instance.
	longestTerm = 300
	// mostInRound is how many instances are added before the solver looks again.
	mostInRound = 24
)

// wanted returns instances that the model of a branch does not make true, all of the best rank.
// It also reports whether it has looked at every instance.
func (p *prover) wanted(branch []*node, c *classes) (wanted []instanceKey, isComplete bool) {
	c.ensureTerm()
	on := newBranch(p.graph, branch)
	m := &guesser{classes: c, bias: p.bias, domain: c.representatives()}
	best := 0
	isComplete = true
	for _, source := range branch {
		for _, class := range p.untried(source, m, on) {
			t := c.terms[class]
			value := m.instanceValue(source, class)
			rank := rankOf(generationOf(source, t), value, m.missing)
			switch {
			case value > undefined || wanted != nil && rank > best:
			case t.Len() > longestTerm:
				isComplete = false
			case wanted == nil || rank < best:
				best, wanted = rank, []instanceKey{{source, t}}
			default:
				wanted = append(wanted, instanceKey{source, t})
			}
		}
	}
	if best >= withNewTerms { // each makes the domain larger, and may make the others needless
		return wanted[:1], isComplete
	}
	return wanted[:min(len(wanted), mostInRound)], isComplete
}

// The least ranks of the instances that the branch does not refute.
const (
	withoutNewTerms = 1 << 20
	withNewTerms    = 2 * withoutNewTerms
)

// rankOf orders the instances that are wanted. First come those that the branch refutes, then those that bring in no
// new term, and then the others by their age and their new terms.
func rankOf(generation int, value guess, missing int) int {
	switch {
	case value == refuted:
		return generation
	case missing == 0:
		return withoutNewTerms + generation
	}
	return withNewTerms + generation + missing
}

// untried returns the classes for which a reusable formula has no instance on the branch.
func (p *prover) untried(source *node, m *guesser, on *branch) []int {
	if source.kind != reusable || p.Exhausted() {
		return nil
	}
	p.Spent += len(m.domain) + 2*len(p.bySource[source])
	tried := map[int]bool{}
	for _, i := range p.bySource[source] {
		if on.allows(i) {
			tried[m.classOf(i.term)] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(m.domain), func(class int) bool { return tried[class] })
}
