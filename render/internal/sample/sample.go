// Package sample makes solved sheets for tests.
package sample

import (
	"fmt"
	"math/rand/v2"
	"slices"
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

type dice struct{ *rand.Rand }

// pick returns one of some words.
func (d dice) pick(choices string) string {
	list := strings.Fields(choices)
	return list[d.IntN(len(list))]
}

func (d dice) formula(depth int) string {
	n := d.IntN(8)
	switch {
	case depth == 0 || n == 0:
		return d.pick("p q r p q r p12 rain true")
	case n == 1:
		return "~" + d.formula(depth-1)
	}
	return "(" + d.formula(depth-1) + " " + d.pick("& | -> & | -> <-> xor nand nor") + " " + d.formula(depth-1) + ")"
}

func (d dice) top() string {
	return "paper: " + d.pick("a4 letter") + "\nlanguage: " + d.pick("en es de fr pt") + "\nexercises:\n"
}

// Random returns a sheet of n exercises with arbitrary formulas, up to a depth, and arbitrary settings.
func Random(rng *rand.Rand, n, depth int) string {
	d := dice{rng}
	text := d.top()
	for range n {
		text += fmt.Sprintf("- {premises: ['%s', '%s'], conclusion: '%s', notation: %s, close: %s, stop: %s, strategy: %s}\n",
			d.formula(depth), d.formula(depth-1), d.formula(depth-1), d.pick("smullyan open-logic ben-ari forallx"),
			d.pick("formula formula literal end"), d.pick("all all all first-open"), d.pick("nonbranching-first in-order"))
	}
	return text
}

// Structured returns a sheet with sections, parts, pools and every kind of question, whose handout is
// not worked. All that a student may see of it comes from public, and all else from secret.
func Structured(public, secret *rand.Rand) string {
	open, hidden := dice{public}, dice{secret}
	text := "rules: true\nshow: question\n" + open.top()
	for range 6 {
		switch open.IntN(5) {
		case 0:
			text += "- {section: Heading, text: '- *one* $p |= q$'}\n- " + question(open, hidden) + "\n"
		case 1:
			text += fmt.Sprintf("- {points: 5, parts: [%s, %s, %s]}\n", question(open, hidden), question(open, hidden), question(open, hidden))
		case 2:
			text += fmt.Sprintf("- {ask: Do these., answer: %s, parts: [%s, %s]}\n", hidden.pick("yes no"), question(open, hidden), question(open, hidden))
		case 3:
			text += fmt.Sprintf("- {pick: 1, from: [%s]}\n", question(open, hidden))
		default:
			text += "- " + question(open, hidden) + "\n"
		}
	}
	return text
}

func question(open, hidden dice) string {
	answer := fmt.Sprintf("answer: 'Because $%s$.'", hidden.formula(2))
	if open.IntN(5) == 0 {
		return "{ask: 'Say **why**.', " + answer + "}"
	}
	source, translation := open, ""
	if open.IntN(2) == 0 {
		source = hidden
		translation = "translate: true, text: It rains., where: {p: it rains}, show: " + open.pick("question gaps") + ", "
	}
	task := open.pick("models satisfiable consistent valid tautology classify argument equivalent dnf cnf")
	first := source.formula(2)
	formulas := first
	switch task {
	case "argument":
		formulas += " / " + source.formula(1)
	case "equivalent", "models", "consistent":
		formulas += ", " + source.formula(1)
	}
	forms := open.pick("smullyan table table,smullyan lists,tree,smullyan")
	hasFirstOrder := !slices.Contains([]string{"models", "dnf", "cnf"}, task) && !strings.Contains(forms, "table")
	if hasFirstOrder && open.IntN(2) == 0 {
		formulas = source.pick("∀xPx ∃x¬Px ∀x∃yRxy") + " & (" + source.formula(1) + ")" + strings.TrimPrefix(formulas, first)
	}
	stop := hidden.pick("all first-open")
	if strings.HasSuffix(task, "nf") {
		stop = "all"
	}
	return fmt.Sprintf("{%s: '%s', %s%s, notation: %s, forms: '%s', strategy: %s, stop: %s}", task, formulas, translation, answer,
		open.pick("smullyan ben-ari forallx"), forms,
		hidden.pick("in-order shortest"), stop)
}
