package sheet

import "tableaux/tableau/internal/generate"

func (c Copy) dice(identity string) generate.Dice {
	return generate.NewDice(c.Seed, c.Student.ID, identity)
}

// drawn returns an exercise as one student gets it. It is picked from its pool, and its parts are picked in turn and
// get their ids and points.
func (e Exercise) drawn(c Copy) Exercise {
	if e.pool != nil {
		order := c.dice(e.series).Order(len(e.pool.members))
		e = e.member(order[e.turn])
	}
	if e.parts == nil {
		return e
	}
	parts := make([]Exercise, len(e.parts))
	for i := range parts {
		parts[i] = e.part(i).inside(e.identity).drawn(c)
	}
	e.parts = parts
	e.sharePoints()
	return e
}

// member returns an exercise of the pool in the place of the pick.
func (e *Exercise) member(index int) Exercise {
	member := e.pool.members[index].inside(e.series)
	member.ID = e.ID
	member.stem = e.stem
	return member
}

// inside returns the exercise with an identity that includes that of the exercise or pool around it, so that its
// random choices depend on both.
func (e Exercise) inside(outer string) Exercise {
	e.identity = outer + " > " + e.identity
	if e.pool != nil {
		e.series = outer + " > " + e.series
	}
	return e
}

// sharePoints gives the parts that have no points equal shares of those that are left.
func (e *Exercise) sharePoints() {
	e.Points = e.totalPoints()
	own, without := e.pointsOfParts()
	for i := range e.parts {
		if e.parts[i].Points == 0 {
			e.parts[i].Points = (e.Points - own) / float64(without)
		}
	}
}
