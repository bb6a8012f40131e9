package mark

import (
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
	"tableaux/tableau/task"
)

// shownAnswer is what feedback shows of a verdict and its models.
type shownAnswer struct {
	verdict    string
	models     [][]formula.Signed
	structures []*formula.Structure
}

// judgeAnswer judges the normal form, or else the verdict and the models that the verdict calls for. The treeVerdict is
// what the student's own trees show, or "". It changes what the student is told, and never the grade.
func (m *marker) judgeAnswer(treeVerdict string) half {
	if m.task.Answer == task.NormalForm {
		return m.judgeNormalForm()
	}
	readings := m.reader.Verdict()
	if !readings.IsWritten() {
		return half{grade: Missing}
	}
	shown, faults := weigh(m, readings, m.judgeVerdict)
	m.result.Verdict, m.result.Models, m.result.Structures = shown.verdict, shown.models, shown.structures

	answer := graded(faults)
	if treeVerdict == "" || shown.verdict == "" || treeVerdict == shown.verdict {
		return answer
	}
	if treeVerdict == m.question.Verdict() {
		answer.faults = nil // The verdict is wrong because the student has misread their own tree, as named below.
	}
	answer.faults = append(answer.faults, Fault{Kind: fault.UnsupportedVerdict, Text: treeVerdict})
	return answer
}

// judgeVerdict judges a verdict, which is "" if the student has given none, and the models that go with it.
func (m *marker) judgeVerdict(verdict string) (shown shownAnswer, faults []Fault) {
	switch trueVerdict := m.question.Verdict(); verdict {
	case "":
		faults = []Fault{{Kind: fault.NoVerdict}}
	case trueVerdict:
		if shown, faults = m.judgeModels(); faults != nil {
			break
		}
		if conflict := m.reader.Conflict(verdict, m.hasClosedKey()); conflict != nil {
			faults = []Fault{m.faultFor(conflict)}
		}
	default:
		faults = []Fault{{Kind: fault.WrongVerdict, Text: trueVerdict}}
	}
	shown.verdict = verdict
	return shown, faults
}

func tooLarge() []Fault { return []Fault{{Kind: fault.TooLarge}} }
