package task_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/truth"
	"tableaux/tableau/task"
)

func randomFormula(rng *rand.Rand, depth int) *formula.Formula {
	n := rng.IntN(12)
	switch {
	case depth == 0 && n == 0:
		return formula.Const(rng.IntN(2) == 0)
	case depth == 0 || n == 0:
		return formula.Var(string("pqrs"[rng.IntN(4)]))
	case n < 4:
		return formula.Negate(randomFormula(rng, depth-1))
	}
	return formula.Join(formula.And+formula.Op(rng.IntN(7)), randomFormula(rng, depth-1), randomFormula(rng, depth-1))
}

func normalForm(t *testing.T, row task.Task, f *formula.Formula, s tableau.Settings) *formula.Formula {
	t.Helper()
	trace, err := tableau.Expand(tableau.Problem{Task: row.Engine, Formulas: []formula.Signed{{Sign: row.Sign(), Formula: f}}}, s)
	if err != nil {
		t.Fatal(err)
	}
	return row.NormalForm(trace)
}

func TestANormalFormIsEquivalentAndHasNoIdleTerm(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 7))
	space := truth.Over([]string{"p", "q", "r", "s"})
	for _, row := range task.All() {
		for i := 0; row.Answer == task.NormalForm && i < 1500; i++ {
			f := randomFormula(rng, 4)
			got := normalForm(t, row, f, tableau.Settings{Unsigned: i%2 == 0, IffImplications: i%3 == 0, Close: tableau.Closure(i % 3)})
			terms, isNormal := row.Terms(got)
			if !isNormal || !slices.Equal(space.Of(f), space.Of(got)) {
				t.Fatalf("%s of %v is not %v", row.Key, f, got)
			}
			for a := range terms {
				for b := range terms {
					lacks := func(part *formula.Formula) bool { return !slices.ContainsFunc(terms[b], part.Equal) }
					if a != b && !slices.ContainsFunc(terms[a], lacks) {
						t.Fatalf("%s of %v: in %v, term %d absorbs term %d", row.Key, f, got, a, b)
					}
				}
			}
		}
	}
}

func TestNoNormalFormIsReadPastTheLimit(t *testing.T) {
	var letters []string
	for i := range 18 {
		letters = append(letters, fmt.Sprint("p", i))
	}
	f, _ := formula.Parse(strings.Join(letters, " xor "))
	got := normalForm(t, task.Named("dnf"), f, tableau.Settings{})
	if got != nil {
		t.Errorf("got one of %d characters", got.Len())
	}
}
