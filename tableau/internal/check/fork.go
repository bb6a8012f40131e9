package check

import (
	"slices"

	"tableaux/tableau/internal/fault"
)

// fork is a place where a student's tree splits.
//
// A student need not say which β formula a fork is for, and may write its sides in either order. So a fork begins with
// every reading that fits its branches, and each line that needs the fork rules out the readings that do not give that
// line. All branches share the list, which keeps a student from taking one side of one formula and the other side of
// another. For example:
//
//	line 1    T p ∨ q
//	line 2    T p ∨ r
//	line 3    + T p
//	line 4    + T q
//	line 5      T r
//
// Each of lines 1 and 2 has a result on both branches, so the fork has two readings. Line 3 fits both. Line 4 leaves
// only the reading for line 1, and so line 5 does not follow.
type fork struct{ readings []reading }

// reading is one way to explain a fork.
type reading struct {
	expansion *expansion // one that splits
	sideOf    []int      // for each branch of the fork, the index of its side of the expansion
}

// turn is the branch that the path takes at a fork.
type turn struct {
	fork   *fork
	branch *Branch
	index  int // of the branch among those of the fork
}

// gives reports whether the reading puts result on the fork's branch with that index.
func (r reading) gives(index int, result key) bool {
	return slices.Contains(r.expansion.keys[r.sideOf[index]], result)
}

// justifies reports whether s, with its citation, is a result of the reading on the fork's branch with that index.
func (r reading) justifies(index int, s *step) bool {
	return s.mayCite(r.expansion.source) && r.gives(index, s.key)
}

// hasResult reports whether b, the fork's branch with that index, has a result of r before it ends or splits again.
func (c *checker) hasResult(r reading, b *Branch, index int) bool {
	return slices.ContainsFunc(b.Lines, func(l *Line) bool { return r.justifies(index, c.steps[l]) })
}

// isSplitResult reports whether s is a result of a fork on the path. If exactly one fork gives s, that fork keeps only
// the readings that give s. If several do, none is narrowed, since the line does not show which of them it is for.
func (c *checker) isSplitResult(s *step) bool {
	var giving []*fork
	var narrowed []reading
	for _, at := range c.turns {
		var fitting []reading
		for _, r := range at.fork.readings {
			if r.justifies(at.index, s) && c.hasResult(r, at.branch, at.index) {
				fitting = append(fitting, r)
			}
		}
		if fitting != nil {
			giving = append(giving, at.fork)
			narrowed = fitting
		}
	}
	if len(giving) == 1 {
		giving[0].readings = narrowed
	}
	return giving != nil
}

// checkFork returns the faults of the fork at the end of b, or else those of the branches under it.
func (c *checker) checkFork(b *Branch) []Fault {
	valid, nearMisses := c.readings(b)
	if valid != nil {
		return c.checkBranchesUnder(b, &fork{valid})
	}
	if len(b.Branches) != 2 {
		return []Fault{{Kind: fault.WrongFork, Branch: b}}
	}
	// No rule makes this fork. If a branch begins with a wrong line, the fault of that line tells the student more.
	faults := c.checkBranchesUnder(b, &fork{nearMisses})
	isAtFirstLine := func(f Fault) bool {
		return f.Line != nil && slices.Contains(b.Branches, f.Branch) && f.Line == f.Branch.Lines[0]
	}
	if slices.ContainsFunc(faults, isAtFirstLine) {
		return faults
	}
	return []Fault{c.diagnoseFork(b, nearMisses)}
}

// checkBranchesUnder returns the faults of the branches into which b splits at the fork f.
func (c *checker) checkBranchesUnder(b *Branch, f *fork) (faults []Fault) {
	for i, below := range b.Branches {
		c.turns = append(c.turns, turn{fork: f, branch: below, index: i})
		faults = append(faults, c.checkBranch(below, 0)...)
		c.turns = c.turns[:len(c.turns)-1]
	}
	return faults
}

// readings sorts the candidates for the fork at the end of b.
//
// A reading is valid if every branch has one of its results. It is also valid, though listed later, if at least one
// branch has a result and the others are marked as closed, since a closed branch may lack results that it does not
// need. Any other reading with a result on a branch is a near miss, which serves only for the diagnosis.
func (c *checker) readings(b *Branch) (valid, nearMisses []reading) {
	var isClosed []bool
	for _, below := range b.Branches {
		isClosed = append(isClosed, below.IsClosed())
	}
	var excused []reading
	for _, r := range c.candidates(b) {
		withResult, areOthersClosed := 0, true
		for i, below := range b.Branches {
			if c.hasResult(r, below, i) {
				withResult++
			} else if !isClosed[i] {
				areOthersClosed = false
			}
		}
		switch {
		case withResult == len(b.Branches):
			valid = append(valid, r)
		case withResult > 0 && areOthersClosed:
			excused = append(excused, r)
		case withResult > 0:
			nearMisses = append(nearMisses, r)
		}
	}
	return append(valid, excused...), nearMisses
}

// candidates returns the readings of each expansion on the path that has a side for every branch under b. Two sides are
// tried in both orders. A longer chain has too many orders to try, so matchSides picks one.
func (c *checker) candidates(b *Branch) []reading {
	var all []reading
	for _, source := range c.path {
		for _, e := range source.expansions {
			if !e.splits() || len(e.sides) != len(b.Branches) {
				continue
			}
			if len(e.sides) == 2 {
				all = append(all, reading{e, []int{0, 1}}, reading{e, []int{1, 0}})
			} else {
				all = append(all, reading{e, c.matchSides(e, b)})
			}
		}
	}
	return all
}

// matchSides gives each branch under b its own side of a chain's expansion. From the left, a branch takes the free side
// that equals its first line. The other branches share out the sides that are left. For T p ∨ q ∨ r and branches that
// begin with T r, T r and T p, the result is [2 1 0].
func (c *checker) matchSides(chain *expansion, b *Branch) []int {
	const noSide = -1
	sideOf := slices.Repeat([]int{noSide}, len(b.Branches))
	var free []int
	for side, keys := range chain.keys {
		taker := noSide
		for i, below := range b.Branches {
			if sideOf[i] == noSide && len(below.Lines) > 0 && c.steps[below.Lines[0]].key == keys[0] {
				taker = i
				break
			}
		}
		if taker == noSide {
			free = append(free, side)
		} else {
			sideOf[taker] = side
		}
	}
	for _, side := range free {
		sideOf[slices.Index(sideOf, noSide)] = side
	}
	return sideOf
}
