// Package sample makes solved sheets for tests.
package sample

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"tableaux/tableau/sheet"
)

// Solve loads and solves a sheet.
func Solve(t testing.TB, text string, c sheet.Copy) *sheet.Solution {
	t.Helper()
	s, err := sheet.Load("sample.yaml", strings.NewReader(text), sheet.Options{})
	if err != nil {
		t.Fatal(err)
	}
	solution, err := s.Solve(c)
	if err != nil {
		t.Fatal(err)
	}
	return solution
}

// Random returns a sheet of n exercises with arbitrary formulas, up to a depth, and arbitrary settings.
func Random(rng *rand.Rand, n, depth int) string {
	pick := func(choices string) string {
		list := strings.Fields(choices)
		return list[rng.IntN(len(list))]
	}
	var formula func(depth int) string
	formula = func(depth int) string {
		switch n := rng.IntN(8); {
		case depth == 0 || n == 0:
			return pick("p q r p q r p12 rain true")
		case n == 1:
			return "~" + formula(depth-1)
		}
		return "(" + formula(depth-1) + " " + pick("& | -> & | -> <-> xor nand nor") + " " + formula(depth-1) + ")"
	}
	text := "paper: " + pick("a4 letter") + "\nlanguage: " + pick("en es de fr pt") + "\nexercises:\n"
	for range n {
		text += fmt.Sprintf("- {premises: ['%s', '%s'], conclusion: '%s', notation: %s, close: %s, stop: %s, strategy: %s}\n",
			formula(depth), formula(depth-1), formula(depth-1), pick("smullyan open-logic ben-ari forallx"),
			pick("formula formula literal end"), pick("all all all first-open"), pick("nonbranching-first in-order"))
	}
	return text
}
