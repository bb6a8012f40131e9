package tableau

import (
	"slices"
	"testing"

	"tableaux/tableau/formula"
)

func TestTheEngineClosesOnOppositesAndOnNothingElse(t *testing.T) {
	var all []formula.Signed
	for _, text := range []string{"p", "~p", "~~p", "q", "true", "false", "~true", "~false", "p & q", "~(p & q)"} {
		f, err := formula.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, formula.Signed{Sign: true, Formula: f}, formula.Signed{Formula: f})
	}
	for _, rules := range []Settings{{}, {Unsigned: true}} {
		opposes := func(a, b formula.Signed) bool { return slices.ContainsFunc(rules.Opposites(a), rules.Normal(b).Equal) }
		for _, a := range all {
			for _, b := range all {
				trace, err := Expand(Problem{Task: TaskSatisfiable, Formulas: []formula.Signed{a, b}}, rules)
				want := opposes(a, b) || opposes(a, a) || opposes(b, b)
				if err != nil || (trace.Root().Status() == Closed) != want || opposes(a, b) != opposes(b, a) {
					t.Errorf("%+v: %v and %v: %v", rules, a, b, err)
				}
			}
		}
	}
}
