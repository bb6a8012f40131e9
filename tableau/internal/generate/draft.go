package generate

import (
	"slices"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/truth"
)

type generator struct {
	Dice
	Spec
	letters       []string
	space         truth.Space
	binary        []formula.Op
	negation      bool
	classify      bool
	signs         bool // a list may have formulas signed F
	closed        bool // the tableau is to close
	contradiction bool // and it is the tableau of T a, not that of F a
	lastResort    bool // allow two sides that differ only in the order of operands
	strict        bool // also avoid what is merely dull
}

// part is a subformula of a draft, open to change.
type part struct {
	op          formula.Op // Letter or a binary connective
	letter      int
	negated     bool
	left, right *part
}

// draft is an exercise in the making.
type draft struct {
	formulas []*part
	parts    []*part
}

// search drafts an exercise with so many occurrences of letters, then changes one part at a time for as
// long as that makes it no worse. Valid arguments are too rare to be found by chance alone.
func (g *generator) search(occurrences int) *draft {
	d := g.draft(occurrences)
	score := g.faults(d)
	for i := 0; score > 0 && i < changes; i++ {
		p, before := g.change(d)
		changed := g.faults(d)
		if changed <= score {
			score = changed
		} else {
			*p = before
		}
	}
	if score > 0 {
		return nil
	}
	return d
}

// change alters one part of a draft, and returns it with what it was.
func (g *generator) change(d *draft) (p *part, before part) {
	p = d.parts[g.Below(len(d.parts))]
	before = *p
	switch {
	case g.negation && g.oneIn(3):
		p.negated = !p.negated
	case p.left == nil:
		p.letter = g.Below(g.Letters)
	case g.oneIn(4):
		p.left, p.right = p.right, p.left
	default:
		p.op = g.binary[g.Below(len(g.binary))]
	}
	return p, before
}

func (g *generator) draft(occurrences int) *draft {
	letters := make([]int, occurrences)
	for i := range letters {
		letters[i] = i % g.Letters
	}
	shuffle(g.Dice, letters)
	count := 1
	switch g.Task {
	case tableau.TaskValid:
	case tableau.TaskEquivalent:
		count = 2
	case tableau.TaskArgument:
		count = min(max((occurrences+g.Below(3))/2, 2), 4+occurrences/12)
	default:
		count = min(max((occurrences+g.Below(3))/3, 2), 4+occurrences/12)
	}
	d := &draft{}
	for ; count > 0; count-- {
		n := (len(letters) + count - 1) / count
		d.formulas = append(d.formulas, g.grow(d, letters[:n]))
		letters = letters[n:]
	}
	if g.Task == tableau.TaskEquivalent && occurrences >= 2*g.Letters-1 { // two sides that start alike meet sooner
		d.parts = nil
		letters = make([]int, (occurrences+1)/2)
		for i := range letters {
			letters[i] = i % g.Letters
		}
		shuffle(g.Dice, letters)
		d.formulas[0] = g.grow(d, letters)
		d.formulas[1] = d.clone(d.formulas[0])
		if g.negation {
			d.formulas[1].negated = !d.formulas[1].negated
		}
	}
	return d
}

func (g *generator) grow(d *draft, letters []int) *part {
	p := &part{letter: letters[0], negated: g.negation && g.oneIn(4)}
	if len(letters) > 1 {
		cut := min(max((len(letters)+g.Below(4)-1)/2, 1), len(letters)-1)
		p.op, p.negated = g.binary[g.Below(len(g.binary))], p.negated && g.oneIn(2)
		p.left, p.right = g.grow(d, letters[:cut]), g.grow(d, letters[cut:])
	}
	d.parts = append(d.parts, p)
	return p
}

func (d *draft) clone(p *part) *part {
	if p == nil {
		return nil
	}
	c := *p
	c.left, c.right = d.clone(p.left), d.clone(p.right)
	d.parts = append(d.parts, &c)
	return &c
}

// problem writes the draft out, naming its letters in the order in which they first appear.
func (g *generator) problem(d *draft) tableau.Problem {
	var order []int
	var write func(*part) *formula.Formula
	write = func(p *part) (f *formula.Formula) {
		if p.left != nil {
			f = formula.Join(p.op, write(p.left), write(p.right))
		} else {
			if !slices.Contains(order, p.letter) {
				order = append(order, p.letter)
			}
			f = formula.Var(g.letters[slices.Index(order, p.letter)])
		}
		if p.negated {
			return formula.Negate(f)
		}
		return f
	}
	problem := tableau.Problem{Task: g.Task}
	for _, p := range d.formulas {
		s := formula.Signed{Sign: true, Formula: write(p)}
		if g.signs && p.negated {
			s = formula.Signed{Formula: s.Formula.Left()}
		}
		problem.Formulas = append(problem.Formulas, s)
	}
	return problem
}
