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

// held makes ¬a the same as F a where there are no signs, and ¬¬a the same as a where that is allowed.
func (t *Task) held(s formula.Signed) formula.Signed {
	if t.allows(DoubleNegation) {
		s = formula.Signed{Sign: true, Formula: withoutDoubleNegations(s.Unsigned())}
	}
	return t.Rules.Normal(s)
}

func (t *Task) key(s formula.Signed) key {
	s = t.held(s)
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
	case op.IsQuantifier():
		text.WriteString(op.String() + " " + f.Name() + " ")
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
	held      formula.Signed
	key       key
	atoms     int
	isAside   bool
	opposites []key
	results   [][]formula.Signed
	keys      [][]key // of the results
	ways      []*step // the step itself, and then one for each other way in which the line may be used
}

func (t *Task) step(l *Line) *step {
	held := t.held(l.Signed)
	s := &step{Line: l, held: held, key: t.key(held), atoms: atomsOf(held.Formula), opposites: t.keys(t.Rules.Opposites(held))}
	t.give(s, t.Rules.Apply(held))
	s.ways = []*step{s}
	others := t.shortResults(held)
	if held.Formula.Op().IsQuantifier() && !held.Sign {
		flipping := t.Rules
		flipping.FlipQuantifiers = true
		others = append(others, flipping.Apply(held))
	}
	for _, results := range others {
		way := *s
		t.give(&way, results)
		s.ways = append(s.ways, &way)
	}
	return s
}

func (t *Task) give(s *step, results [][]formula.Signed) {
	s.results, s.keys = results, nil
	for _, side := range results {
		s.keys = append(s.keys, t.keys(side))
	}
}

func atomsOf(f *formula.Formula) int {
	switch {
	case f == nil:
		return 0
	case f.Left() == nil:
		return 1
	}
	return atomsOf(f.Left()) + atomsOf(f.Right())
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

func (s *step) splits() bool { return len(s.keys) > 1 }
