package generate

import (
	"slices"
	"strings"
	"unicode"

	"tableaux/tableau"
	"tableaux/tableau/formula"
)

// Variation renames letters and swaps operands, the same way wherever a subformula stands.
type Variation struct {
	dice  Dice
	names map[string]string
	swaps map[string]bool // by the subformula as written; nil if nothing is swapped
}

// Vary returns a variant of a solved exercise with the same verdict and number of steps.
// Mentioned lists further letters that the exercise's text uses.
func Vary(d Dice, original *tableau.Trace, mentioned []string) (*tableau.Trace, *Variation, error) {
	// Reordering can change the number of steps. Renaming alone cannot, and is the last resort.
	tries := min(40, 200_000/(original.Steps()+1))
	if original.Settings().Strategy == tableau.Shortest && !original.Minimal() {
		tries = 2
	}
	names := rename(d, slices.Concat(original.Letters(), mentioned))
	for try := 0; ; try++ {
		v := &Variation{dice: d, names: names}
		if try < tries {
			v.swaps = map[string]bool{}
		}
		trace, err := tableau.Expand(v.problem(original.Problem()), original.Settings())
		if try == tries || err == nil && trace.Steps() == original.Steps() {
			return trace, v, err
		}
	}
}

// pools leave out v, T and F, which can be read as something else.
var pools = []string{"pqrstuwabcd", "ABCDEGHPQRS", "αβγδφχψ"}

// rename maps one-character names, with or without an index, to others of their script and case.
// Words keep their names: they carry a meaning.
func rename(d Dice, letters []string) map[string]string {
	bases := make([][]string, len(pools))
	for _, name := range letters {
		base := strings.TrimRight(name, "0123456789")
		if r := []rune(base); len(r) == 1 {
			pool := 0
			if unicode.Is(unicode.Greek, r[0]) {
				pool = 2
			} else if unicode.IsUpper(r[0]) {
				pool = 1
			}
			if !slices.Contains(bases[pool], base) {
				bases[pool] = append(bases[pool], base)
			}
		}
	}
	names := map[string]string{}
	for i, from := range bases {
		to := strings.Split(pools[i], "")
		if len(from) > len(to) {
			to = slices.Clone(from)
		}
		shuffle(d, to)
		for j, base := range from {
			names[base] = to[j]
		}
	}
	return names
}

// Apply returns the variant of a formula.
func (v *Variation) Apply(f *formula.Formula) *formula.Formula {
	switch f.Op() {
	case formula.Letter:
		base := strings.TrimRight(f.Name(), "0123456789")
		if name, ok := v.names[base]; ok {
			return formula.Var(name + f.Name()[len(base):])
		}
		return f
	case formula.True, formula.False:
		return f
	case formula.Not:
		return formula.Negate(v.Apply(f.Left()))
	}
	a, b := v.Apply(f.Left()), v.Apply(f.Right())
	if v.swaps != nil && f.Op() != formula.Implies {
		// a & b and b & a share one choice, or commutativity would become a & b <-> a & b.
		key := f.Op().String() + min(a.String(), b.String()) + " " + max(a.String(), b.String())
		if _, ok := v.swaps[key]; !ok {
			v.swaps[key] = v.dice.oneIn(2)
		}
		if v.swaps[key] {
			a, b = b, a
		}
	}
	return formula.Join(f.Op(), a, b)
}

func (v *Variation) problem(p tableau.Problem) tableau.Problem {
	p.Formulas, p.Steps = slices.Clone(p.Formulas), slices.Clone(p.Steps)
	for i := range p.Formulas {
		p.Formulas[i].Formula = v.Apply(p.Formulas[i].Formula)
	}
	for i := range p.Steps {
		p.Steps[i].Use.Formula = v.Apply(p.Steps[i].Use.Formula)
	}
	switch {
	case v.swaps == nil:
	case p.Task == tableau.TaskArgument:
		shuffle(v.dice, p.Formulas[:len(p.Formulas)-1])
	default:
		shuffle(v.dice, p.Formulas)
	}
	return p
}
