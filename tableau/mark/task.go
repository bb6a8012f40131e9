package mark

import (
	"slices"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/check"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

func opposite(s formula.Signed) formula.Signed {
	return formula.Signed{Sign: !s.Sign, Formula: s.Formula}
}

// tasksOf returns what each tableau of a question is checked against.
func tasksOf(question sheet.Item) []*check.Task {
	var tasks []*check.Task
	for _, root := range question.Roots() {
		t := &check.Task{
			Rules:     question.Settings,
			Root:      root.Given,
			Chains:    question.Symbols().TypedBrackets,
			FinishAll: task.Named(question.Task()).Answer != task.OneModel,
			StandsFor: standIns{question}.allow,
		}
		if question.Settings.NotAnd {
			t.Aside, t.Root = root.Given, root.Start
		}
		tasks = append(tasks, t)
	}
	return tasks
}

// standIns decides which formulas a student may write in place of a given one.
type standIns struct{ sheet.Item }

func (q standIns) allow(written, given formula.Signed) bool {
	isPair := task.Named(q.Task()).Input == task.Pair
	switch {
	case q.Settings.NotAnd: // there are many ways to rewrite, and to simplify on the way
		return isNotAnd(written.Formula) && equivalent(written.Unsigned(), given.Unsigned())
	case !isPair:
		return q.Translate && equivalent(written.Unsigned(), given.Unsigned())
	}
	// The sides of a pair are compared one by one, in either order: all equivalent pairs are alike as wholes.
	negated := written.Unsigned()
	if negated.Op() != formula.Not || negated.Left().Op() != formula.Iff {
		return false
	}
	same := (*formula.Formula).Equal
	if q.Translate {
		same = equivalent
	}
	a, b := negated.Left().Left(), negated.Left().Right()
	left, right := given.Formula.Left(), given.Formula.Right()
	return same(a, left) && same(b, right) || same(a, right) && same(b, left)
}

func isNotAnd(f *formula.Formula) bool {
	return f == nil || f.Left() == nil || slices.Contains([]formula.Op{formula.Not, formula.And}, f.Op()) && isNotAnd(f.Left()) && isNotAnd(f.Right())
}
