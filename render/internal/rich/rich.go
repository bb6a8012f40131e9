// Package rich holds text as a list of atoms, each of which says what it is: a word, a letter, a connective and so on.
// Each output can then set it in its own way.
package rich

import (
	"slices"
	"strconv"
	"strings"
)

// Kind is what an atom is.
type Kind uint8

// The kinds. Those from Letter on are mathematics.
const (
	Word      Kind = iota // prose, which may hold any character
	Space                 // between words
	Indicator             // ends a branch, or ticks a formula
	Letter                // italic
	Index                 // a subscript
	Sign                  // T or F before a formula
	RuleSign              // T or F in the name of a rule, or as a value
	Symbol                // ¬, a constant, or a connective in the name of a rule
	Infix                 // a binary connective, or ∪
	Relation              // =, ∴
	Bracket
	Comma
	Gap // a blank to fill in, as wide as its Text is long
)

// Tone is a colour of the theme.
type Tone uint8

// The tones.
const (
	Ink Tone = iota
	Muted
	Accent
	Closed
	Open
	Rule
	Shade
	Tones // how many there are
)

func (t Tone) String() string {
	return [...]string{"ink", "muted", "accent", "closed", "open", "rule", "shade"}[t]
}

// Look is a set of type styles.
type Look uint8

// The looks.
const (
	Bold Look = 1 << iota
	Emphasis
	Sans
	Boxed // it fills a gap
)

// Ranks of the places where a line may end. A lower rank is a better place.
const (
	BetweenLists    = 1 // and between words
	BetweenFormulas = 2
	InFormula       = 3 // plus the connective's depth
)

// Atom is one word or symbol.
type Atom struct {
	Text  string
	Ref   int32 // the formula of the tableau that it belongs to, from 1
	Used  int32 // the step that uses that formula here; it is then underlined
	Kind  Kind
	Tone  Tone
	Look  Look
	Break uint8 // the rank of a line end after it; 0 forbids one
}

// Text is a paragraph, a formula or a label.
type Text []Atom

// Of returns one atom as a text.
func Of(kind Kind, text string) Text { return Text{{Kind: kind, Text: text}} }

// Number returns a whole number as a word.
func Number(n int) Text { return Of(Word, strconv.Itoa(n)) }

// Words splits prose at its spaces.
func Words(prose string) Text {
	return Text(nil).AppendWords(prose)
}

// AppendWords appends prose, as append does.
func (t Text) AppendWords(prose string) Text {
	if prose != "" {
		t = slices.Grow(t, 2*strings.Count(prose, " ")+1)
	}
	for more := true; more; {
		var word string
		word, prose, more = strings.Cut(prose, " ")
		if word != "" {
			t = append(t, Atom{Text: word})
		}
		if more {
			t = append(t, Atom{Kind: Space, Text: " ", Break: BetweenLists})
		}
	}
	return t
}

// Concat joins texts.
func Concat(texts ...Text) Text { return slices.Concat(texts...) }

// Join puts a separator between texts.
func Join(texts []Text, separator Text) Text {
	var t Text
	for i, text := range texts {
		if i > 0 {
			t = append(t, separator...)
		}
		t = append(t, text...)
	}
	return t
}

// Change returns a copy of t with each atom changed.
func (t Text) Change(change func(*Atom)) Text {
	t = slices.Clone(t)
	for i := range t {
		change(&t[i])
	}
	return t
}

// In returns a copy in a tone.
func (t Text) In(tone Tone) Text { return t.Change(func(a *Atom) { a.Tone = tone }) }

// With returns a copy with a look added.
func (t Text) With(look Look) Text { return t.Change(func(a *Atom) { a.Look |= look }) }

// String returns the text as plain Unicode.
func (t Text) String() string {
	var b strings.Builder
	for i, a := range t {
		switch {
		case a.Kind == Infix || a.Kind == Relation:
			if i > 0 {
				b.WriteByte(' ')
			}
			b.WriteString(a.Text)
		case a.Kind == Index && strings.Trim(a.Text, "0123456789") == "":
			for _, digit := range a.Text {
				b.WriteRune('₀' + digit - '0')
			}
		case a.Kind == Index:
			b.WriteString("_" + a.Text)
		default:
			b.WriteString(a.Text)
		}
		if i+1 < len(t) && (a.Kind == Infix || a.Kind == Relation || a.Kind == Sign || a.Kind == Comma) {
			b.WriteByte(' ')
		}
	}
	return b.String()
}
