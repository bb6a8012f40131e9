package form

import (
	"cmp"
	"fmt"
	"slices"

	"tableaux/tableau/formula"
)

// RuleBox returns a small tree for each rule that the questions can call for, if the sheet asks for them.
// It reads the questions and not the traces, so it gives no answer away.
func (d *Document) RuleBox() (trees []*Tree) {
	if !d.Rules {
		return nil
	}
	type use struct {
		notation
		sign bool
		op   formula.Op
	}
	var uses []use
	for i := range d.solution.Exercises {
		e := &d.solution.Exercises[i]
		n, seen := notationOf(&e.Exercise), map[formula.Signed]bool{}
		var visit func(list []formula.Signed)
		visit = func(list []formula.Signed) {
			for _, s := range list {
				if seen[s] || s.Formula.Left() == nil {
					continue
				}
				if u := (use{n, s.Sign, s.Formula.Op()}); !slices.Contains(uses, u) {
					uses = append(uses, u)
				}
				seen[s] = true
				for _, branch := range n.Apply(s) {
					visit(branch)
				}
			}
		}
		visit(e.Trace.Root().Added())
	}
	slices.SortStableFunc(uses, func(a, b use) int {
		return cmp.Or(cmp.Compare(a.op, b.op), cmp.Compare(signText(b.sign), signText(a.sign)))
	})
	drawn := map[string]bool{}
	for _, u := range uses {
		t, key := u.ruleTree(u.sign, u.op), ""
		t.Root.Walk(func(n *Node) { key += fmt.Sprint(n.Label, n.Entries) })
		if !drawn[key] {
			trees, drawn[key] = append(trees, t), true
		}
	}
	return trees
}

func (n notation) ruleTree(sign bool, op formula.Op) *Tree {
	s := formula.Signed{Sign: sign, Formula: formula.Negate(formula.Var("φ"))}
	if op != formula.Not {
		s.Formula = formula.Join(op, formula.Var("φ"), formula.Var("ψ"))
	}
	root := &Node{Entries: []Entry{{Text: n.signed(s)}}, Label: n.rule(s)}
	for _, branch := range n.Apply(s) {
		child := &Node{Row: 1, Leaves: 1}
		for _, result := range branch {
			child.Entries = append(child.Entries, Entry{Text: n.signed(result)})
		}
		root.Children = append(root.Children, child)
	}
	return &Tree{Root: root}
}
