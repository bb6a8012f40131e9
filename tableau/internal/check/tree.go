package check

import (
	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
)

// Line is one written formula.
type Line struct {
	formula.Signed
	Number int // as written, or else one more than the number of the line above
	By     int // the number of the line that it cites, or 0 if it cites none
	With   int // the number of a second cited line, as a substitution has, or 0
}

// LineZero stands in By and With for a citation of the line 0, since 0 itself means that nothing is cited.
const LineZero = -1

// Branch is a run of lines that either ends or splits into further branches. A tree is its topmost Branch.
type Branch struct {
	Lines    []*Line
	Branches []*Branch
	End      tableau.Status // Inner if the branch splits, Closed or Open if it is marked so, and otherwise Unfinished
	Cites    []int          // the numbers of the lines that a closed branch names as its clash, if it names any
	GoesOn   bool           // an Unfinished branch ends in ⋮, and does not merely stop
}

// Walk visits b and then each branch under it, depth first and from the left.
func (b *Branch) Walk(visit func(*Branch)) {
	visit(b)
	for _, below := range b.Branches {
		below.Walk(visit)
	}
}

// Ends counts the branches, among b and those under it, whose End is status.
func (b *Branch) Ends(status tableau.Status) (count int) {
	b.Walk(func(below *Branch) {
		if below.End == status {
			count++
		}
	})
	return count
}

// IsClosed reports whether every branch is marked as closed. It does not check that the marks are right.
func (b *Branch) IsClosed() bool { return b.Ends(tableau.Open)+b.Ends(tableau.Unfinished) == 0 }

// Fault is the first thing that is wrong on a branch, or with an answer.
type Fault struct {
	Kind fault.Kind
	// The fault stands at Line, or at the end of Branch if Line is nil. Both are nil for a fault outside a tree.
	Line   *Line
	Branch *Branch

	Source   *Line              // the line whose rule was misused or left unused
	Numbers  []int              // other lines that the fault names, such as the cited line or the lines of a clash
	Formulas [][]formula.Signed // what would be right, branch by branch
	Text     string             // a term, the student's own words, or the words that could have been used
	// Why is the key of a sentence that says why something cannot be read. Detail says more, in English.
	Why, Detail string
}
