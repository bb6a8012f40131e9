//go:build linux || darwin

package main

import (
	"fmt"
	"strings"
)

// properties are what a relation R, a function f and a predicate P may be like.
var properties = []string{
	"∀x Rxx",
	"∀x∃y Rxy",
	"∀x∀y(Rxy → Ryx)",
	"∀x∀y∀z((Rxy ∧ Rxz) → Ryz)",
	"∀x∀y((Rxy ∧ Ryx) → x = y)",
	"∀x R(x,f(x))",
	"∀x f(f(x)) = x",
	"∀x∀y((Px ∧ Rxy) → Py)",
	"∃x∀y Rxy",
}

// endless has only infinite models, so the search spends its whole budget.
const endless = `exercises:
  - consistent: [∀x∃y Rxy, ∀x ¬Rxx, ∀x∀y∀z((Rxy ∧ Ryz) → Rxz)]
    expect: consistent
`

// firstOrder times the key of all arguments from two of the properties to a third, and an undecided exercise.
func (b *bench) firstOrder() {
	var arguments []string
	for i, first := range properties {
		for _, second := range properties[:i] {
			for _, conclusion := range properties {
				if conclusion != first && conclusion != second {
					arguments = append(arguments, fmt.Sprintf("  - argument: %s, %s / %s\n", first, second, conclusion))
				}
			}
		}
	}
	b.save("first-order.yaml", "exercises:\n"+strings.Join(arguments, ""))
	b.row(fmt.Sprintf("key of %d first-order arguments", len(arguments)), b.build(3, "first-order.yaml", "--only", "key"), "")
	b.save("endless.yaml", endless)
	b.row("key of an undecided exercise", b.build(3, "endless.yaml", "--only", "key"), "")
}
