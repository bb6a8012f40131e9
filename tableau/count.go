package tableau

import (
	"math/big"
	"slices"

	"tableaux/tableau/formula"
)

// countWork bounds one attempt at counting: operations on the diagram, and words of big integers.
const countWork = 2_000_000

// countModels counts on a binary decision diagram of the root, since open branches overlap.
// A diagram's size depends on the order of its letters, so two orders are tried: as written, and as
// the open branches meet them.
func countModels(t *Trace) (*big.Int, error) {
	switch len(t.models) {
	case 0:
		return new(big.Int), nil
	case 1:
		free := len(t.letters) - len(t.Models()[0].Model())
		return new(big.Int).Lsh(big.NewInt(1), uint(free)), nil
	}
	for _, order := range []func(*Trace) map[string]int32{asWritten, byBranch} {
		d := diagram{levels: order(t), nodes: make([]decision, 2), unique: map[decision]int32{},
			applied: map[application]int32{}, built: map[*formula.Formula]int32{}}
		all := int32(1)
		for _, s := range t.Root().Added() {
			all = d.apply(formula.And, all, d.build(s.Unsigned()))
		}
		count := d.count(all, make([]*big.Int, len(d.nodes)))
		if d.work <= countWork {
			return count.Lsh(count, uint(len(t.letters)-int(d.nodes[all].level))), nil
		}
	}
	return nil, &LimitError{withCommas(countWork) + " operations for counting models", "use fewer letters, or set stop: first-open"}
}

// asWritten returns no levels, so diagram.build orders the letters as it meets them in the formulas.
func asWritten(*Trace) map[string]int32 { return map[string]int32{} }

// byBranch orders the letters as the open branches meet them, from each leaf up. Letters that a branch adds together
// then have neighbouring levels.
func byBranch(t *Trace) map[string]int32 {
	levels, visited := map[string]int32{}, map[Node]bool{}
	for _, n := range t.Models() {
		for more := true; more && !visited[n]; n, more = n.Parent() {
			visited[n] = true
			for _, s := range slices.Backward(n.Added()) {
				name := s.Formula.Name()
				if name != "" && levels[name] == 0 {
					levels[name] = int32(len(levels) + 1)
				}
			}
		}
	}
	return levels
}

// diagram is a reduced ordered decision diagram. Nodes 0 and 1 are false and true, at level 0.
type diagram struct {
	levels  map[string]int32
	nodes   []decision
	unique  map[decision]int32
	applied map[application]int32
	built   map[*formula.Formula]int32
	work    int
}

type decision struct{ level, low, high int32 }

type application struct{ op, a, b int32 }

func (d *diagram) node(n decision) int32 {
	if n.low == n.high {
		return n.low
	}
	id, ok := d.unique[n]
	if !ok {
		id = int32(len(d.nodes))
		d.nodes = append(d.nodes, n)
		d.unique[n] = id
	}
	return id
}

func (d *diagram) build(f *formula.Formula) int32 {
	id, ok := d.built[f]
	if ok {
		return id
	}
	switch f.Op() {
	case formula.Letter:
		if d.levels[f.Name()] == 0 {
			d.levels[f.Name()] = int32(len(d.levels) + 1)
		}
		return d.node(decision{d.levels[f.Name()], 0, 1})
	case formula.True, formula.False:
		return bit(f.Op() == formula.True)
	case formula.Not:
		id = d.apply(formula.Xor, d.build(f.Left()), 1)
	default:
		id = d.apply(f.Op(), d.build(f.Left()), d.build(f.Right()))
	}
	d.built[f] = id
	return id
}

func (d *diagram) apply(op formula.Op, a, b int32) int32 {
	constant, other := min(a, b), max(a, b)
	if constant <= 1 {
		with := func(x int32) bool { // the result if other has the value x
			if constant == a {
				return op.Apply(a == 1, x == 1)
			}
			return op.Apply(x == 1, b == 1)
		}
		switch {
		case other <= 1 || with(0) == with(1):
			return bit(with(other))
		case with(1):
			return other
		}
	}
	key := application{int32(op), a, b}
	if id, ok := d.applied[key]; ok {
		return id
	}
	d.work++
	if d.work > countWork {
		return 0
	}
	x, y := d.nodes[a], d.nodes[b]
	level := max(x.level, y.level)
	if x.level < level {
		x.low, x.high = a, a
	}
	if y.level < level {
		y.low, y.high = b, b
	}
	id := d.node(decision{level, d.apply(op, x.low, y.low), d.apply(op, x.high, y.high)})
	d.applied[key] = id
	return id
}

// count returns the models of a node over the letters up to its level.
func (d *diagram) count(id int32, known []*big.Int) *big.Int {
	if id <= 1 || d.work > countWork {
		return big.NewInt(int64(id & 1))
	}
	if known[id] == nil {
		n, sum := d.nodes[id], new(big.Int)
		for _, child := range []int32{n.low, n.high} {
			sum.Add(sum, new(big.Int).Lsh(d.count(child, known), uint(n.level-d.nodes[child].level-1)))
		}
		known[id] = sum
		d.work += sum.BitLen() / 1024
	}
	return known[id]
}

func bit(b bool) int32 {
	if b {
		return 1
	}
	return 0
}
