package form

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"tableaux/render/internal/view"
	"tableaux/tableau/formula"
)

// RuleBox collects the rules that some questions can call for. The zero value is empty.
type RuleBox struct{ uses []use }

type use struct {
	Notation
	sign bool
	op   formula.Op
}

// Add adds the rules that a tableau from these formulas could use, whether or not the key's does.
func (b *RuleBox) Add(n Notation, formulas []formula.Signed) {
	seen := map[formula.Signed]bool{}
	var visit func(list []formula.Signed)
	visit = func(list []formula.Signed) {
		for _, s := range list {
			if seen[s] || s.Formula.Left() == nil {
				continue
			}
			seen[s] = true
			u := use{n, s.Sign, s.Formula.Op()}
			if !slices.Contains(b.uses, u) {
				b.uses = append(b.uses, u)
			}
			for _, branch := range n.Apply(s) {
				visit(branch)
			}
		}
	}
	visit(formulas)
}

// AddUsual adds the rules of the usual connectives, for a question whose formulas must not be told.
func (b *RuleBox) AddUsual(n Notation) {
	letter := formula.Var("p")
	formulas := []formula.Signed{{Formula: formula.Negate(letter)}}
	if !n.Unsigned {
		formulas = append(formulas, formula.Signed{Sign: true, Formula: formula.Negate(letter)})
	}
	ops := []formula.Op{formula.And, formula.Or, formula.Implies, formula.Iff}
	if n.NotAnd {
		ops = ops[:1]
	}
	for _, op := range ops {
		f := formula.Join(op, letter, letter)
		formulas = append(formulas, formula.Signed{Formula: f}, formula.Signed{Sign: true, Formula: f})
	}
	b.Add(n, formulas)
}

// Trees returns a small tree for each rule, in the order of the connectives.
func (b *RuleBox) Trees() []*view.Tree {
	slices.SortStableFunc(b.uses, func(a, b use) int {
		return cmp.Or(cmp.Compare(a.op, b.op), cmp.Compare(strconv.FormatBool(b.sign), strconv.FormatBool(a.sign)))
	})
	var trees []*view.Tree
	drawn := map[string]bool{}
	for _, u := range b.uses {
		tree := u.ruleTree(u.sign, u.op)
		key := ""
		tree.Root.Walk(func(n *view.Node) { key += fmt.Sprint(n.Label, n.Entries) })
		if !drawn[key] {
			drawn[key] = true
			trees = append(trees, tree)
		}
	}
	return trees
}

func (n Notation) ruleTree(sign bool, op formula.Op) *view.Tree {
	s := formula.Signed{Sign: sign, Formula: formula.Negate(formula.Var("φ"))}
	if op != formula.Not {
		s.Formula = formula.Join(op, formula.Var("φ"), formula.Var("ψ"))
	}
	root := &view.Node{Entries: []view.Entry{{Text: n.Entry(s)}}, Label: n.rule(s)}
	for _, branch := range n.Apply(s) {
		child := &view.Node{Row: 1, Leaves: 1}
		for _, result := range branch {
			child.Entries = append(child.Entries, view.Entry{Text: n.Entry(result)})
		}
		root.Children = append(root.Children, child)
	}
	return &view.Tree{Root: root}
}
