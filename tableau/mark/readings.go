package mark

import (
	"slices"

	"tableaux/tableau/internal/handin"
)

// weigh judges one part of an answer under each of its readings. It is the one place that decides what a doubtful
// reading does to a grade; the comment of package handin has an example.
//
//   - If a reading that assumes nothing has no fault, the work is right.
//   - Otherwise, if some reading has no mistake, the work goes to review with the doubts of the first such reading.
//   - Otherwise, if the text may mean something that was not read, the work goes to review for that reason.
//   - Otherwise the work is wrong under every reading, and the faults are those of the likeliest.
//
// The function judge returns the faults of one reading, and what feedback would show of it. weigh returns both for the
// reading that it has gone by, or the zero Shown if it has gone by none.
func weigh[Value, Shown any](
	m *marker, readings handin.Readings[Value], judge func(Value) (Shown, []Fault),
) (Shown, []Fault) {
	type outcome struct {
		shown  Shown
		faults []Fault
	}
	var doubtful, wrong []outcome
	for _, reading := range readings.All {
		shown, faults := judge(reading.Value)
		switch {
		case faults == nil && reading.Doubt == nil:
			return shown, nil
		case slices.ContainsFunc(faults, isMistake):
			wrong = append(wrong, outcome{shown, faults})
		case reading.Doubt != nil:
			doubtful = append(doubtful, outcome{shown, append([]Fault{m.faultFor(reading.Doubt)}, faults...)})
		default:
			doubtful = append(doubtful, outcome{shown, faults})
		}
	}
	if doubtful != nil {
		return doubtful[0].shown, doubtful[0].faults
	}
	if readings.Unread != nil {
		var nothing Shown
		return nothing, []Fault{m.faultFor(readings.Unread)}
	}
	return wrong[0].shown, wrong[0].faults
}

// faultFor returns the fault that tells of a doubt. For a tree that cannot be read, it also warns the teacher.
func (m *marker) faultFor(doubt *handin.Doubt) Fault {
	if doubt.Pos.Line == 0 {
		return Fault{Kind: doubt.Kind, Text: clipped(doubt.Text)}
	}
	m.handIn.warn(doubt.Pos, "the tree of exercise "+m.question.ID+" cannot be read: "+doubt.Message, doubt.Hint)
	f := m.handIn.faultAtLine(doubt.Kind, doubt.Pos.Line)
	f.Why, f.Detail = doubt.Why, doubt.Message
	return f
}
