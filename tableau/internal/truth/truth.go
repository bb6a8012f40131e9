// Package truth computes the truth tables of formulas over few letters, 64 rows to a word.
package truth

import (
	"math/bits"
	"slices"

	"tableaux/tableau/formula"
)

// MaxLetters is the most letters that a Space may have.
const MaxLetters = 10

// Table has a bit for each interpretation. With fewer than six letters the rows repeat.
type Table []uint64

// Space is the interpretations of some letters.
type Space struct {
	letters map[string]Table
	words   int
}

// Over returns the space of at most MaxLetters letters.
func Over(letters []string) Space {
	s := Space{map[string]Table{}, 1 << max(len(letters)-6, 0)}
	for i, name := range letters {
		t := make(Table, s.words)
		for row := range 64 * s.words {
			t[row/64] |= uint64(row>>i&1) << (row % 64)
		}
		s.letters[name] = t
	}
	return s
}

// Letter returns a letter's table, which the caller must not change.
func (s Space) Letter(name string) Table { return s.letters[name] }

// Of returns the table of f, whose letters must be in the space.
func (s Space) Of(f *formula.Formula) Table {
	switch f.Op() {
	case formula.Letter:
		return s.Letter(f.Name())
	case formula.True:
		return make(Table, s.words).Not()
	case formula.False:
		return make(Table, s.words)
	case formula.Not:
		return s.Of(f.Left()).Not()
	}
	return Join(f.Op(), s.Of(f.Left()), s.Of(f.Right()))
}

// Join returns the table of a op b.
func Join(op formula.Op, a, b Table) Table {
	t := make(Table, len(a))
	for i := range t {
		for row, rows := range [...]uint64{^a[i] & ^b[i], a[i] & ^b[i], ^a[i] & b[i], a[i] & b[i]} {
			if op.Apply(row&1 != 0, row&2 != 0) {
				t[i] |= rows
			}
		}
	}
	return t
}

// Not returns the table of the negation.
func (t Table) Not() Table { return Join(formula.Nand, t, t) }

// DependsOn reports whether the i-th letter of the space ever decides the value.
func (t Table) DependsOn(i int) bool {
	for row := range 64 * len(t) {
		if other := row ^ 1<<i; (t[row/64]>>(row%64)^t[other/64]>>(other%64))&1 != 0 {
			return true
		}
	}
	return false
}

// Count returns the number of true rows.
func (t Table) Count() (n int) {
	for _, word := range t {
		n += bits.OnesCount64(word)
	}
	return n
}

// Keep clears the rows of t in which other is false.
func (t Table) Keep(other Table) {
	for i := range t {
		t[i] &= other[i]
	}
}

// Never reports whether every row is false.
func (t Table) Never() bool { return slices.Max(t) == 0 }

// Always reports whether every row is true.
func (t Table) Always() bool { return slices.Min(t) == ^uint64(0) }

// First returns the first true row, or -1. Its i-th bit is the value of the i-th letter.
func (t Table) First() int {
	for i, word := range t {
		if word != 0 {
			return 64*i + bits.TrailingZeros64(word)
		}
	}
	return -1
}
