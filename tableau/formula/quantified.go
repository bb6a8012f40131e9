package formula

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Style says how an atom or a quantifier was typed. It never affects Equal or String.
type Style uint8

// The styles.
const (
	Plain    Style = iota // R(a,b), a = b, ∀x
	Compact               // Rab
	Unequal               // an identity whose negation is written a ≠ b
	Enclosed              // (∀x)
	Implicit              // (x), and (∃x)
	Dotted                // ∀x. A
)

// Atom returns a predicate with its arguments, or a letter if there are none.
func Atom(name string, args ...*Term) *Formula {
	if len(args) == 0 {
		return Var(name)
	}
	return &Formula{op: Predicate, name: name, terms: &args, length: min(int32(utf8.RuneCountInString(name))+lengthOf(args), lengthCap)}
}

// Equate returns s = t.
func Equate(s, t *Term) *Formula {
	return &Formula{op: Identity, terms: &[]*Term{s, t}, length: min(s.length+t.length+int32(len("( = )")), lengthCap)}
}

// Quantify returns ∀x a or ∃x a, for the op Forall or Exists.
func Quantify(op Op, variable string, a *Formula) *Formula {
	length := a.length + int32(len(op.String()+"  ")+utf8.RuneCountInString(variable))
	return &Formula{op: op, name: variable, left: a, length: min(length, lengthCap), depth: a.depth + 1}
}

// IsQuantifier reports whether op is Forall or Exists.
func (op Op) IsQuantifier() bool { return op == Forall || op == Exists }

// Terms returns the arguments of a predicate or the sides of an identity. The caller must not change them.
func (f *Formula) Terms() []*Term {
	if f.terms == nil {
		return nil
	}
	return *f.terms
}

// Style returns how the atom or quantifier at the top of f was typed.
func (f *Formula) Style() Style { return f.style }

// StyledAs returns f in the style of another atom or quantifier.
func (f *Formula) StyledAs(other *Formula) *Formula {
	styled := *f
	styled.style = other.style
	return &styled
}

func (f *Formula) writeFirstOrder(b *strings.Builder) {
	switch f.op {
	case Predicate:
		writeApplied(b, f.name, *f.terms)
	case Identity:
		b.WriteString("(" + f.Terms()[0].String() + " = " + f.Terms()[1].String() + ")")
	default:
		b.WriteString(f.op.String() + " " + f.name + " ")
		f.left.write(b)
	}
}

// like returns a formula of f's kind, style and brackets, with other parts.
func (f *Formula) like(name string, left, right *Formula, terms []*Term) *Formula {
	var g *Formula
	switch f.op {
	case True, False:
		return f
	case Letter, Predicate:
		g = Atom(name, terms...)
	case Identity:
		g = Equate(terms[0], terms[1])
	case Forall, Exists:
		g = Quantify(f.op, name, left)
	case Not:
		g = Negate(left)
	default:
		g = Join(f.op, left, right)
	}
	g.style, g.brackets = f.style, f.brackets
	return g
}

// WithScope returns a quantified formula with another scope.
func (f *Formula) WithScope(a *Formula) *Formula { return f.like(f.name, a, nil, nil) }

// WithTerms returns an atom with other terms.
func (f *Formula) WithTerms(terms []*Term) *Formula { return f.like(f.name, nil, nil, terms) }

// Renamed returns f with each name replaced, whatever it names.
func (f *Formula) Renamed(rename func(string) string) *Formula {
	if f == nil {
		return nil
	}
	name := f.name
	if name != "" {
		name = rename(name)
	}
	return f.like(name, f.left.Renamed(rename), f.right.Renamed(rename), mapped(f.Terms(), func(t *Term) *Term { return t.Renamed(rename) }))
}

// Instance returns the scope of a quantified formula with a term for its variable. It is nil if an inner quantifier
// would bind a name of the term.
func (f *Formula) Instance(t *Term) *Formula {
	isCaptured := false
	var put func(g *Formula, binds bool) *Formula
	put = func(g *Formula, binds bool) *Formula {
		switch {
		case g == nil || g.op.IsQuantifier() && g.name == f.name:
			return g
		case g.terms != nil && slices.ContainsFunc(*g.terms, func(u *Term) bool { return u.mentions([]string{f.name}) }):
			isCaptured = isCaptured || binds
			return g.WithTerms(mapped(*g.terms, func(u *Term) *Term { return u.with(f.name, t) }))
		}
		binds = binds || g.op.IsQuantifier() && t.mentions([]string{g.name})
		left, right := put(g.left, binds), put(g.right, binds)
		if left == g.left && right == g.right {
			return g
		}
		return g.like(g.name, left, right, nil)
	}
	instance := put(f.left, false)
	if isCaptured {
		return nil
	}
	return instance
}

// walk visits each subformula from the left, with the variables that are bound there.
func (f *Formula) walk(bound []string, visit func(g *Formula, bound []string)) {
	if f == nil {
		return
	}
	visit(f, bound)
	if f.op.IsQuantifier() {
		bound = append(slices.Clip(bound), f.name)
	}
	f.left.walk(bound, visit)
	f.right.walk(bound, visit)
}

// ClosedTerms returns the terms of f that have no bound variable, from the left and each after its own arguments.
// A term that stands twice is there twice.
func (f *Formula) ClosedTerms() []*Term {
	var closed []*Term
	var collect func(terms []*Term, bound []string)
	collect = func(terms []*Term, bound []string) {
		for _, t := range terms {
			collect(t.args, bound)
			if !t.mentions(bound) {
				closed = append(closed, t)
			}
		}
	}
	f.walk(nil, func(g *Formula, bound []string) { collect(g.Terms(), bound) })
	return closed
}

// Rewrites reports whether g is f with one or more occurrences of a closed term replaced by another.
func (f *Formula) Rewrites(g *Formula, old, replacement *Term) bool {
	var fitsTerm func(s, t *Term, isFree bool) bool
	fitsTerm = func(s, t *Term, isFree bool) bool {
		return isFree && s.Equal(old) && t.Equal(replacement) ||
			s.name == t.name && slices.EqualFunc(s.args, t.args, func(a, b *Term) bool { return fitsTerm(a, b, isFree) })
	}
	var fits func(a, b *Formula, isFree bool) bool
	fits = func(a, b *Formula, isFree bool) bool {
		if a == nil || b == nil || a.op != b.op || a.name != b.name {
			return a == b
		}
		variable := []string{a.name}
		isFree = isFree && (!a.op.IsQuantifier() || !old.mentions(variable) && !replacement.mentions(variable))
		return fits(a.left, b.left, isFree) && fits(a.right, b.right, isFree) &&
			slices.EqualFunc(a.Terms(), b.Terms(), func(s, t *Term) bool { return fitsTerm(s, t, isFree) })
	}
	return fits(f, g, true) && !f.Equal(g)
}
