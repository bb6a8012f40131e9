package check

import (
	"slices"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
)

// refusals has the fault for each shortcut that is refused, in the order in which neededShortcut withdraws them. A step
// that either of two shortcuts would allow is named after the later one, so the widest shortcut comes first.
var refusals = []struct {
	shortcut Shortcuts
	kind     fault.Kind
}{
	{Quantifiers, fault.QuantifiersShortcut},
	{Rewriting, fault.RewritingShortcut},
	{Chain, fault.ChainShortcut},
	{DoubleNegation, fault.DoubleNegationShortcut},
	{Signs, fault.SignsShortcut},
}

// NameShortcuts takes the faults that Check has found in a tree, and returns them with each one that is only a shortcut
// named as that shortcut. It appends the real mistakes below a shortcut, which Check did not reach.
//
// It checks the tree again with all shortcuts allowed. If that check gets past a fault, it withdraws the shortcuts one
// by one until the fault comes back. For example, T p straight under T (p ∧ q) ∧ r has the fault InnerConnective. The
// line passes with all shortcuts, still passes without Rewriting, and fails once Chain is withdrawn too. So its fault
// is ChainShortcut.
func (t *Task) NameShortcuts(tree *Branch, faults []Fault) []Fault {
	faultsWith := map[Shortcuts][]Fault{}
	var named []Fault
	add := func(f Fault) {
		isAtSamePlace := func(other Fault) bool { return other.Line == f.Line && other.Branch == f.Branch }
		if !slices.ContainsFunc(named, isAtSamePlace) {
			named = append(named, f)
		}
	}
	for _, f := range faults {
		passesWith := func(shortcuts Shortcuts) bool {
			if _, ok := faultsWith[shortcuts]; !ok {
				faultsWith[shortcuts] = slices.DeleteFunc(t.With(shortcuts).Check(tree), isDoubtAboutSoundTree)
			}
			return !slices.ContainsFunc(faultsWith[shortcuts], func(other Fault) bool { return other.isAtOrAbove(f) })
		}
		mayBeShortcut := !f.Kind.IsDoubt() && f.Kind != fault.Unsettled
		if !mayBeShortcut || !passesWith(AllShortcuts) {
			add(f)
			continue
		}
		add(Fault{Kind: t.neededShortcut(tree, f, passesWith), Line: f.Line, Branch: f.Branch})
	}
	for _, f := range faultsWith[AllShortcuts] {
		add(f)
	}
	return named
}

// isDoubtAboutSoundTree reports whether f is a doubt that Check returns only after it has found every step right.
func isDoubtAboutSoundTree(f Fault) bool { return f.Kind.IsDoubt() && f.Kind != fault.TooLarge }

// neededShortcut returns the kind of fault for the shortcut that was taken at f. The function passesWith reports
// whether a check with a set of shortcuts gets past f.
func (t *Task) neededShortcut(tree *Branch, f Fault, passesWith func(Shortcuts) bool) fault.Kind {
	allowed := AllShortcuts
	for _, refusal := range refusals {
		allowed &^= refusal.shortcut
		if passesWith(allowed) {
			continue
		}
		if refusal.shortcut == Signs && t.dropsDoubleNegation(tree, f) {
			return fault.DoubleNegationShortcut
		}
		return refusal.kind
	}
	return fault.WrongFork // This is not reached, since f is a fault when no shortcut is allowed.
}

// dropsDoubleNegation reports whether f stands at a derived line of a signed task, and the tree also has that line with
// ¬¬ before it. The step from T ¬¬p to T p is a rule of unsigned tableaux, so the shortcut Signs allows it, but the
// student has left out a double negation and has not changed the notation.
func (t *Task) dropsDoubleNegation(tree *Branch, f Fault) (found bool) {
	if t.Rules.Unsigned || f.Kind == fault.NotGiven || f.Line == nil {
		return false
	}
	doubled := formula.Signed{Sign: f.Line.Sign, Formula: formula.Negate(formula.Negate(f.Line.Formula))}
	tree.Walk(func(b *Branch) {
		found = found || slices.ContainsFunc(b.Lines, func(l *Line) bool { return l.Equal(doubled) })
	})
	return found
}

// isAtOrAbove reports whether f stands where other does, or above it. A check that finds f has then not passed other.
func (f Fault) isAtOrAbove(other Fault) bool {
	if f.Branch == other.Branch {
		return f.position() <= other.position()
	}
	isAbove := false
	f.Branch.Walk(func(b *Branch) { isAbove = isAbove || b == other.Branch })
	return isAbove
}

// position returns the index of the fault's line in its branch. The end of the branch comes after its last line.
func (f Fault) position() int {
	if f.Line == nil {
		return len(f.Branch.Lines)
	}
	return slices.Index(f.Branch.Lines, f.Line)
}
