package check

import (
	"slices"
	"strings"

	"tableaux/tableau/formula"
)

// key is equal for signed formulas that count as the same.
type key struct {
	sign bool
	text string
}

// key makes ¬a the same as F a where there are no signs.
func (t *Task) key(s formula.Signed) key {
	s = t.Rules.Normal(s)
	if !t.Chains {
		return key{s.Sign, s.Formula.String()}
	}
	var text strings.Builder
	writeFlat(&text, s.Formula, formula.Letter)
	return key{s.Sign, text.String()}
}

func writeFlat(text *strings.Builder, f *formula.Formula, outer formula.Op) {
	op := f.Op()
	inChain := op == outer && (op == formula.And || op == formula.Or || op == formula.Iff || op == formula.Xor)
	switch {
	case f.Left() == nil:
		text.WriteString(f.String())
	case op == formula.Not:
		text.WriteString(op.String())
		writeFlat(text, f.Left(), op)
	case inChain:
		writeOperands(text, f)
	default:
		text.WriteString("(")
		writeOperands(text, f)
		text.WriteString(")")
	}
}

func writeOperands(text *strings.Builder, f *formula.Formula) {
	writeFlat(text, f.Left(), f.Op())
	text.WriteString(" " + f.Op().String() + " ")
	writeFlat(text, f.Right(), f.Op())
}

// step is a line, with what its rule gives.
type step struct {
	*Line
	key       key
	opposites []key
	results   [][]formula.Signed
	keys      [][]key // of the results
}

func (t *Task) step(l *Line) *step {
	s := &step{Line: l, key: t.key(l.Signed), opposites: t.keys(t.Rules.Opposites(l.Signed)), results: t.Rules.Apply(l.Signed)}
	for _, side := range s.results {
		s.keys = append(s.keys, t.keys(side))
	}
	return s
}

func (t *Task) keys(formulas []formula.Signed) []key {
	var keys []key
	for _, s := range formulas {
		keys = append(keys, t.key(s))
	}
	return keys
}

// closesAlone reports whether the line is its own opposite, as T ⊥ is.
func (s *step) closesAlone() bool { return slices.Contains(s.opposites, s.key) }

func (s *step) stacks() bool { return len(s.keys) == 1 }

func (s *step) splits() bool { return len(s.keys) == 2 }
