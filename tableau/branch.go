package tableau

import "tableaux/tableau/formula"

// branch is the one branch that the engine is on. A step changes it in place and is undone on the
// way back, so no step copies it.
type branch struct {
	*table
	times  []int32 // how often each entry stands on the branch, used or not
	cells  []cell  // the unused composite formulas, a ring through cells[0] in list order
	newest []int32 // each entry's latest cell in the ring
	snapshot
}

// snapshot is the part of a branch that undo restores by copying it back.
type snapshot struct {
	nonbranching int32     // the top of a stack of cells, first in the list on top; some may be used
	clash        pair      // the first contradiction
	literals     [2]uint64 // a hash of the set of literals
}

type cell struct {
	entry      entry
	prev, next int32
	twin       int32 // an earlier cell of the same entry
	below      int32 // in the nonbranching stack
	used       bool
}

func newBranch(t *table) *branch {
	return &branch{table: t, times: make([]int32, len(t.facts)), newest: make([]int32, len(t.facts)), cells: make([]cell, 1, 32)}
}

// write puts entries on the branch.
func (b *branch) write(entries []entry) {
	for _, e := range entries {
		b.times[e]++
		if b.times[e] > 1 {
			continue
		}
		f := &b.facts[e]
		if f.Formula.Op() == formula.Letter {
			b.literals[0] += mix(2 * uint64(e))
			b.literals[1] += mix(2*uint64(e) + 1)
		}
		other := b.opposed(f)
		if other != 0 && b.clash[0] == 0 {
			b.clash = (pair{other, e})
			if other == e {
				b.clash[1] = 0
			}
		}
	}
}

// opposed returns an entry on the branch that contradicts f, or 0.
func (b *branch) opposed(f *entryFacts) entry {
	for _, other := range f.opposites {
		if b.times[other] > 0 {
			return other
		}
	}
	return 0
}

// insert puts the composite ones among entries into the list, after a cell.
func (b *branch) insert(after int32, entries []entry) {
	for i := len(entries) - 1; i >= 0; i-- {
		e := entries[i]
		if !b.facts[e].composite() {
			continue
		}
		id := int32(len(b.cells))
		b.cells = append(b.cells, cell{entry: e, prev: after, next: b.cells[after].next, twin: b.newest[e], below: b.nonbranching})
		b.link(id)
		b.newest[e] = id
		if !b.facts[e].branching() {
			b.nonbranching = id
		}
	}
}

// undo takes a step back: it removes the written entries, and the cells from the index from on.
func (b *branch) undo(written []entry, from int, before snapshot) {
	for id := len(b.cells) - 1; id >= from; id-- {
		b.unlink(int32(id))
		b.newest[b.cells[id].entry] = b.cells[id].twin
	}
	for _, e := range written {
		b.times[e]--
	}
	b.cells, b.snapshot = b.cells[:from], before
}

// take removes a cell and every other copy of its entry. It returns the cell after which the results
// belong, and appends the removed cells to taken.
func (b *branch) take(id int32, taken []int32) (after int32, _ []int32) {
	e := b.cells[id].entry
	for twin := b.newest[e]; twin != 0; twin = b.cells[twin].twin {
		b.unlink(twin)
		taken = append(taken, twin)
	}
	b.newest[e] = 0
	after = id
	for b.cells[after].used {
		after = b.cells[after].prev
	}
	return after, taken
}

// putBack undoes take.
func (b *branch) putBack(taken []int32) {
	for i := len(taken) - 1; i >= 0; i-- {
		b.link(taken[i])
	}
	b.newest[b.cells[taken[0]].entry] = taken[0]
}

func (b *branch) link(id int32) {
	c := &b.cells[id]
	b.cells[c.prev].next, b.cells[c.next].prev, c.used = id, id, false
}

func (b *branch) unlink(id int32) {
	c := &b.cells[id]
	b.cells[c.prev].next, b.cells[c.next].prev, c.used = c.next, c.prev, true
}

func (b *branch) status() Status { return b.Close.judge(b.clash[0] != 0, b.cells[0].next == 0) }

// judge decides whether a branch is closed, open or unfinished. This is rule l of the method, which the closure rules
// other than CloseEnd apply early.
func (c Closure) judge(contradictory, onlyLiterals bool) Status {
	switch {
	case contradictory && (onlyLiterals || c != CloseEnd):
		return Closed
	case onlyLiterals:
		return Open
	}
	return Unfinished
}

// mix is the SplitMix64 finaliser.
func mix(x uint64) uint64 {
	x *= 0x9E3779B97F4A7C15
	x = (x ^ x>>30) * 0xBF58476D1CE4E5B9
	x = (x ^ x>>27) * 0x94D049BB133111EB
	return x ^ x>>31
}
