package sat

// Budget counts work, so that a search gives the same result on every machine.
type Budget struct {
	Spent int
	Limit int
	// Done ends the search early when it is closed. It may be nil.
	Done <-chan struct{}

	looked      int // Spent at the last look at Done
	interrupted bool
}

// lookEvery is how much work passes between two looks at Done.
const lookEvery = 1 << 16

// Exhausted reports whether the search must stop.
func (b *Budget) Exhausted() bool {
	if b.Spent-b.looked > lookEvery {
		b.looked = b.Spent
		select {
		case <-b.Done:
			b.interrupted = true
		default:
		}
	}
	return b.Spent >= b.Limit || b.interrupted
}

// Interrupted reports whether Done was found closed.
func (b *Budget) Interrupted() bool { return b.interrupted }

// Within does a piece of work that may spend at most so much of what is left.
func (b *Budget) Within(most int, work func()) {
	whole := b.Limit
	b.Limit = min(whole, b.Spent+most)
	work()
	b.Limit = whole
}
