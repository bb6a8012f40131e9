package tableau

import (
	"fmt"
	"slices"

	"tableaux/tableau/formula"
)

// maxChosen bounds Problem.Steps. Chosen steps jump between leaves, so each leaf keeps its own list.
const maxChosen = 2000

// leaf is a branch as the teacher's own steps leave it. The strategy goes on from there.
type leaf struct {
	node    int32
	list    []entry
	written []entry // the whole branch
	status  Status
	route   *route
}

// takeChosen takes the problem's own steps and returns the leaves, left to right.
func (t *Trace) takeChosen() ([]leaf, error) {
	leaves := []leaf{{list: t.root, written: t.root, status: Unfinished}}
	if len(t.problem.Steps) == 0 {
		return leaves, nil
	}
	if len(t.problem.Steps) > maxChosen || len(t.problem.Steps)*len(t.root) > maxChosen*maxChosen {
		return nil, &LimitError{withCommas(maxChosen) + " chosen steps on as many formulas", "let the strategy finish the tableau"}
	}
	b := newBranch(t.table)
	judge := func(l leaf) leaf {
		b.write(l.written)
		b.insert(0, l.list)
		l.status = b.status()
		b.undo(l.written, 1, snapshot{})
		return l
	}
	leaves[0] = judge(leaves[0])
	for i, step := range t.problem.Steps {
		at, used, reason := t.locate(leaves, step)
		if reason != "" {
			return nil, &StepError{i, reason, t.possible(leaves)}
		}
		parent, child := leaves[at], t.step(leaves[at].node, used)
		var grown []leaf
		for j, results := range t.table.facts[used].children() {
			grown = append(grown, judge(leaf{
				node:    child + int32(j),
				list:    replace(parent.list, used, results.all()),
				written: slices.Concat(parent.written, results.all()),
			}))
		}
		leaves = slices.Replace(leaves, at, at+1, grown...)
	}
	return leaves, nil
}

// locate finds the leaf and the entry of a step, or says why there are none.
func (t *Trace) locate(leaves []leaf, step Step) (at int, used entry, reason string) {
	switch {
	case step.Use.Formula == nil:
		return 0, 0, "it names no formula"
	case t.ended(leaves):
		return 0, 0, "the tableau has ended"
	case step.Branch < 0 || step.Branch > len(leaves):
		return 0, 0, fmt.Sprintf("there is no branch %d, only %d so far", step.Branch, len(leaves))
	case step.Branch > 0 && leaves[step.Branch-1].status != Unfinished:
		return 0, 0, fmt.Sprintf("branch %d is finished and %s", step.Branch, leaves[step.Branch-1].status)
	}
	want := step.Use
	if t.table.NotAnd { // the step may name the formula as given or as rewritten
		want.Formula = notAnd(want.Formula)
	}
	want = t.table.Normal(want)
	text := t.table.Text(step.Use)
	if want.Formula.Op() < formula.Not {
		return 0, 0, text + " is a literal"
	}
	for i, l := range leaves {
		if l.status != Unfinished || step.Branch > 0 && step.Branch != i+1 {
			continue
		}
		j := slices.IndexFunc(l.list, func(e entry) bool { return t.table.facts[e].Equal(want) })
		if j >= 0 {
			return i, l.list[j], ""
		}
	}
	if step.Branch > 0 {
		return 0, 0, fmt.Sprintf("branch %d does not hold %s", step.Branch, text)
	}
	return 0, 0, "no unfinished branch holds " + text
}

func (t *Trace) ended(leaves []leaf) bool {
	has := func(s Status) bool { return slices.ContainsFunc(leaves, func(l leaf) bool { return l.status == s }) }
	return !has(Unfinished) || t.table.StopAtFirstOpen && has(Open)
}

func (t *Trace) possible(leaves []leaf) []Step {
	if t.ended(leaves) {
		return nil
	}
	var steps []Step
	for i, l := range leaves {
		listed := map[entry]bool{}
		for _, e := range l.list {
			if f := &t.table.facts[e]; l.status == Unfinished && f.composite() && !listed[e] {
				steps = append(steps, Step{Use: f.Signed, Branch: i + 1})
				listed[e] = true
			}
		}
	}
	return steps
}
