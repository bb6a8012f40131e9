// Package generate makes seeded exercises, and seeded variants of written ones.
//
// A key must be rebuildable next term, so what a seed gives is part of the tool's contract: any change
// to the order or number of draws here changes students' papers, and fails the golden test in package sheet.
package generate

import (
	"crypto/sha256"
	"fmt"
	"math/rand/v2"
)

// Dice is a stream of choices. It rests on ChaCha8's specified output alone, not on helpers that Go may change.
type Dice struct{ source *rand.ChaCha8 }

// NewDice returns the stream that the parts name.
func NewDice(parts ...string) Dice {
	var text []byte
	for _, part := range parts {
		text = fmt.Appendf(text, "%d:%s", len(part), part)
	}
	return Dice{rand.NewChaCha8(sha256.Sum256(text))}
}

// Below returns a number from 0 to n-1.
func (d Dice) Below(n int) int { return int(d.source.Uint64() % uint64(n)) }

func (d Dice) oneIn(n int) bool { return d.Below(n) == 0 }

func shuffle[T any](d Dice, items []T) {
	for i := len(items) - 1; i > 0; i-- {
		j := d.Below(i + 1)
		items[i], items[j] = items[j], items[i]
	}
}

// Order returns the numbers from 0 to n-1, shuffled.
func (d Dice) Order(n int) []int {
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	shuffle(d, order)
	return order
}
