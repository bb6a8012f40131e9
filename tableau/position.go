package tableau

import (
	"iter"
	"math/bits"
	"slices"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/truth"
)

// set is a bit set of entries.
type set []uint64

func (s set) has(e entry) bool { return s[e/64]>>(e%64)&1 != 0 }
func (s set) add(e entry)      { s[e/64] |= 1 << (e % 64) }
func (s set) remove(e entry)   { s[e/64] &^= 1 << (e % 64) }

func (s set) addAll(other set) {
	for i, word := range other {
		s[i] |= word
	}
}

func (s set) all() iter.Seq[entry] {
	return func(yield func(entry) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(entry(64*i + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}

// position is a branch as two sets. The search ignores order and repetition, which do not change the size of the
// tableau below.
type position struct {
	written, unused set
	clashed         bool
}

// positions makes and judges the positions of one problem.
type positions struct {
	*table
	words   int
	threats []set         // for each entry, the opposites of all that its rule can lead to
	certain []set         // for each entry, itself and what non-branching rules make of it
	tables  []truth.Table // for each entry; nil if there are too many letters
	scratch set
	rows    truth.Table
}

func newPositions(t *table) *positions {
	ps := &positions{table: t, words: len(t.facts)/64 + 1}
	ps.scratch = make(set, ps.words)
	var letters []*formula.Formula
	for e, f := range t.facts { // an entry comes after its results
		threats, certain := make(set, ps.words), make(set, ps.words)
		certain.add(entry(e))
		for _, results := range f.branches {
			for _, result := range results.all() {
				threats.addAll(ps.threats[result])
				for _, other := range t.facts[result].opposites.all() {
					threats.add(other)
				}
				if !f.branching() {
					certain.addAll(ps.certain[result])
				}
			}
		}
		ps.threats = append(ps.threats, threats)
		ps.certain = append(ps.certain, certain)
		if !f.composite() {
			letters = append(letters, f.Formula)
		}
	}
	names := formula.Letters(letters...)
	if len(names) <= truth.MaxLetters {
		space := truth.Over(names)
		ps.tables = make([]truth.Table, len(t.facts))
		for e, f := range t.facts[1:] {
			ps.tables[e+1] = space.Of(f.Unsigned())
		}
	}
	return ps
}

func (ps *positions) start(l leaf) position {
	p := position{written: make(set, ps.words), unused: make(set, ps.words)}
	for _, e := range l.written {
		ps.write(&p, e)
	}
	clear(p.unused)
	for _, e := range l.list {
		if ps.facts[e].composite() {
			p.unused.add(e)
		}
	}
	return p
}

func (ps *positions) write(p *position, e entry) {
	p.written.add(e)
	if ps.facts[e].composite() {
		p.unused.add(e)
	}
	for _, other := range ps.facts[e].opposites.all() {
		p.clashed = p.clashed || p.written.has(other)
	}
}

// after returns the position on one side of the step that uses e.
func (ps *positions) after(p position, e entry, side int) position {
	both := slices.Concat(p.written, p.unused)
	p.written, p.unused = both[:ps.words], both[ps.words:]
	p.unused.remove(e)
	for _, result := range ps.facts[e].branches[side].all() {
		ps.write(&p, result)
	}
	return p
}

func (ps *positions) status(p position) Status {
	return ps.Close.judge(p.clashed, slices.Max(p.unused) == 0)
}

// relevant returns the entries that could still help to close the branch. It reuses one buffer.
func (ps *positions) relevant(p position) set { return ps.union(ps.threats, p.unused) }

// costOfAll returns the fewest formulas that a branch must write before only literals are left.
func (ps *positions) costOfAll(p position) (cost int) {
	for e := range ps.union(ps.certain, p.unused).all() {
		cost += ps.facts[e].cost()
	}
	return cost
}

func (ps *positions) union(sets []set, of set) set {
	clear(ps.scratch)
	for e := range of.all() {
		ps.scratch.addAll(sets[e])
	}
	return ps.scratch
}

func (ps *positions) satisfiable(p position) (satisfiable, known bool) {
	if ps.tables == nil {
		return false, false
	}
	ps.rows = ps.rows[:0]
	for e := range p.written.all() {
		if len(ps.rows) == 0 {
			ps.rows = append(ps.rows, ps.tables[e]...)
		}
		ps.rows.Keep(ps.tables[e])
	}
	return !ps.rows.Never(), true
}
