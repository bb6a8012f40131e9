package tableau

// Looking for a formula that closes a branch reads the whole list. So that a huge list cannot make
// every step slow, a run that has read fullLooks formulas in all reads only the first shortLook.
const (
	fullLooks = 100_000_000
	shortLook = 64
)

// choose returns the cell that the strategy uses next. The list must hold a composite formula.
func (r *run) choose() int32 {
	chosen := r.cells[0].next
	if r.Strategy == InOrder {
		return chosen
	}
	for r.cells[r.nonbranching].used {
		r.nonbranching = r.cells[r.nonbranching].below
	}
	if r.nonbranching != 0 {
		return r.nonbranching
	}
	const bothBranches = 2
	most, read := 0, 0
	for id := chosen; id != 0 && most < bothBranches; id = r.cells[id].next {
		if r.looks >= fullLooks && read >= shortLook {
			break
		}
		read++
		r.looks++
		closes := 0
		for _, results := range r.facts[r.cells[id].entry].branches {
			if r.closes(results) {
				closes++
			}
		}
		if closes > most {
			chosen, most = id, closes
		}
	}
	return chosen
}

// closes reports whether writing results would put a contradiction on the branch.
func (b *branch) closes(results pair) bool {
	for _, e := range results {
		for _, other := range b.facts[e].opposites {
			if other != 0 && (b.times[other] > 0 || other == results[0] || other == results[1]) {
				return true
			}
		}
	}
	return false
}
