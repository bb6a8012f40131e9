package formula

import (
	"slices"
	"strings"
)

// Dialect is a teacher's own way to write, which is read beside the usual ones. The zero value has only those.
type Dialect struct {
	Spellings map[string]Op // of connectives and constants; they overrule the usual ones
	Turnstile string
	Signs     [2]string         // for true and false
	Macros    map[string]string // by name, with the backslash; #1 to #9 stand for the arguments
	Bangs     bool              // in LaTeX, !A is the letter A, as the Open Logic Project writes
	// FirstOrder reads quantifiers, predicates, terms and identity.
	FirstOrder bool
}

// normal returns the dialect with its symbols as the lexer sees them.
func (d Dialect) normal() Dialect {
	spellings := make(map[string]Op, len(d.Spellings))
	for spelling, op := range d.Spellings {
		spellings[strings.Map(plain, spelling)] = op
	}
	d.Spellings = spellings
	d.Turnstile = strings.Map(plain, d.Turnstile)
	d.Signs = [2]string{strings.Map(plain, d.Signs[0]), strings.Map(plain, d.Signs[1])}
	return d
}

// Spelled returns the connective or constant that a symbol or word stands for, or else Letter.
func (d Dialect) Spelled(text string) Op {
	op, own := d.Spellings[text]
	if own {
		return op
	}
	return spellings[text]
}

func (d Dialect) isTurnstile(text string) bool {
	_, overruled := d.Spellings[text]
	return text != "" && text == d.Turnstile || turnstiles[text] && !overruled
}

// Sign reports whether a text is a sign, and which.
func (d Dialect) Sign(text string) (sign, ok bool) {
	at := slices.Index([]string{d.Signs[0], d.Signs[1], "T", "F"}, text)
	return at%2 == 0, at >= 0 && text != ""
}
