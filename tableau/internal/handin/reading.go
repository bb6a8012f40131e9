package handin

import (
	"tableaux/tableau/internal/fault"
	"tableaux/tableau/internal/source"
)

// Readings are the ordinary ways to read one part of an answer, such as a tree or a model. The package's comment has
// an example. The zero value stands for a part that the student has not written.
type Readings[T any] struct {
	// All has the readings, the likeliest first.
	All []Reading[T]
	// Unread is set if the text may also mean something that is not among All. It is always set if a text has no reading.
	Unread *Doubt
}

// Reading is one way to read a text.
type Reading[T any] struct {
	Value T
	// Doubt says what the reading assumes. It is nil if work that is right under this reading is simply right.
	Doubt *Doubt
}

// Doubt says what the reader is unsure of.
type Doubt struct {
	Kind fault.Kind
	Text string // the student's words, or the words that they could have used

	// The other fields are for a tree that cannot be read.
	Pos           source.Pos
	Why           string // the key of a sentence for the student, in a language file
	Message, Hint string // for the teacher, in English
}

// IsWritten reports whether the student has written anything for this part of the answer.
func (r Readings[T]) IsWritten() bool { return r.All != nil || r.Unread != nil }

// add appends a reading that assumes nothing.
func (r *Readings[T]) add(value T) { r.All = append(r.All, Reading[T]{Value: value}) }

// addDoubtful appends a reading that the teacher would have to confirm, for the reason kind. The text is the student's.
func (r *Readings[T]) addDoubtful(value T, kind fault.Kind, text string) {
	r.All = append(r.All, Reading[T]{value, &Doubt{Kind: kind, Text: text}})
}

// unreadable returns the doubt about a text that is not fully understood.
func unreadable(text string) *Doubt { return &Doubt{Kind: fault.UnreadableAnswer, Text: text} }
