package search

import (
	"slices"

	"tableaux/tableau/formula"
)

// An open branch suggests a model: its objects are the classes of its terms, and the atoms that it lacks all
// have one value. The instances that this model does not make true are the ones worth adding.

// guess is the value of a formula in that model. Its negation is its negative.
type guess int8

const (
	refuted   guess = -2 // the branch says that it is false
	unlikely  guess = -1 // it is false unless the branch gets more atoms
	undefined guess = 0  // it depends on a term that the branch lacks
	likely    guess = 1
	proved    guess = 2
)

// pattern is a formula with its names replaced by numbers.
type pattern struct {
	op          formula.Op
	head        symbol
	args        []argument
	left, right *pattern
}

// argument is a function with its arguments, or if the head is 0 a variable, counted from the outermost.
type argument struct {
	head     symbol
	variable int
	args     []argument
}

func (g *graph) compile(f *formula.Formula, bound []string) *pattern {
	if f == nil {
		return nil
	}
	g.Spent += findingWork
	if f.Op().IsQuantifier() {
		bound = append(slices.Clip(bound), f.Name())
	}
	p := &pattern{op: f.Op(), args: g.compileTerms(f.Terms(), bound), left: g.compile(f.Left(), bound), right: g.compile(f.Right(), bound)}
	if p.left == nil {
		p.head = g.headOf(f)
	}
	return p
}

func (g *graph) compileTerms(terms []*formula.Term, bound []string) []argument {
	var args []argument
	for _, t := range terms {
		arg := argument{head: g.symbol(t.Name()), args: g.compileTerms(t.Args(), bound)}
		for i, name := range bound {
			if name == t.Name() {
				arg = argument{variable: i}
			}
		}
		args = append(args, arg)
	}
	return args
}

// guesser evaluates patterns in the model of a branch.
type guesser struct {
	*classes
	bias    guess // the value of an atom that the branch lacks
	domain  []int
	objects []int // of the variables that are bound
	// missing counts the terms that the branch lacks for the instance that makes the value so far what it is.
	missing int
}

// instanceValue returns the value of a reusable formula's instance for a class, with its sign.
func (m *guesser) instanceValue(source *node, class int) guess {
	if source.pattern == nil {
		source.pattern = m.compile(source.Formula, nil)
	}
	m.objects, m.missing = append(m.objects[:0], class), 0
	if source.Sign {
		return m.value(source.pattern.left, 1)
	}
	return -m.value(source.pattern.left, -1)
}

// denotes returns the class of a term, or -1.
func (m *guesser) denotes(arg *argument) int {
	if arg.head == 0 {
		return m.objects[arg.variable]
	}
	h, isDefined := m.apply(arg.head, arg.args)
	i, isKnown := m.values[h]
	if !isDefined || !isKnown {
		m.missing++
		return -1
	}
	return m.find(i)
}

func (m *guesser) apply(head symbol, args []argument) (h hash, isDefined bool) {
	m.Spent++
	h, isDefined = hash(head), true
	for i := range args {
		class := m.denotes(&args[i])
		h, isDefined = h.with(class), isDefined && class >= 0
	}
	return h, isDefined
}

// value returns the value of a pattern. The branch wants that to be true if wanted is 1, and false if it is -1.
func (m *guesser) value(p *pattern, wanted guess) guess {
	switch p.op {
	case formula.True:
		return proved
	case formula.False:
		return refuted
	case formula.Letter, formula.Predicate:
		return m.atom(p)
	case formula.Identity:
		return m.identity(p)
	case formula.Not:
		return -m.value(p.left, -wanted)
	case formula.Forall:
		return m.least(p.left, 1, wanted)
	case formula.Exists:
		return -m.least(p.left, -1, wanted)
	}
	return m.connective(p, wanted)
}

func (m *guesser) atom(p *pattern) guess {
	h, isDefined := m.apply(p.head, p.args)
	pair := m.atoms[h]
	switch {
	case !isDefined:
		return undefined
	case pair[1] != nil:
		return proved
	case pair[0] != nil:
		return refuted
	}
	return m.bias
}

func (m *guesser) identity(p *pattern) guess {
	m.Spent++
	left, right := m.denotes(&p.args[0]), m.denotes(&p.args[1])
	switch {
	case left < 0 || right < 0:
		return undefined
	case left == right:
		return proved
	case m.areUnequal(p.head, left, right):
		return refuted
	}
	return unlikely
}

// least returns the least value of a scope times a sign, over the domain. No finite domain proves a universal claim.
func (m *guesser) least(scope *pattern, sign, wanted guess) guess {
	least, before, fewest := likely, m.missing, 0
	depth := len(m.objects)
	for _, class := range m.domain {
		if least == refuted || m.Exhausted() {
			break
		}
		m.Spent++
		m.objects = append(m.objects[:depth], class)
		m.missing = 0
		value := sign * m.value(scope, wanted)
		if value < least || value == least && m.missing < fewest {
			least, fewest = value, m.missing
		}
	}
	if sign != wanted && least >= undefined { // it would take a witness
		fewest = witnessCost
	}
	m.missing = before + fewest
	m.objects = m.objects[:depth]
	return least
}

// witnessCost is how many missing terms a new witness counts as.
const witnessCost = 1

func (m *guesser) connective(p *pattern, wanted guess) guess {
	wantedLeft, wantedRight := wanted, wanted
	switch p.op {
	case formula.Implies:
		wantedLeft = -wanted
	case formula.Nand, formula.Nor:
		wantedLeft, wantedRight = -wanted, -wanted
	}
	left := m.value(p.left, wantedLeft)
	isSure := left == proved || left == refuted
	if isSure && p.op.Apply(left > 0, true) == p.op.Apply(left > 0, false) {
		return refuted + (proved-refuted)*guess(bit(p.op.Apply(left > 0, true)))
	}
	if p.op == formula.Iff && left < 0 || p.op == formula.Xor && left > 0 {
		wantedRight = -wanted
	}
	right := m.value(p.right, wantedRight)
	switch p.op {
	case formula.And:
		return min(left, right)
	case formula.Nand:
		return -min(left, right)
	case formula.Or:
		return max(left, right)
	case formula.Nor:
		return -max(left, right)
	case formula.Implies:
		return max(-left, right)
	case formula.Iff:
		return min(max(-left, right), max(left, -right))
	}
	return -min(max(-left, right), max(left, -right))
}
