package mark

import (
	"cmp"
	"slices"
	"strings"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/truth"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// markAnswer checks the verdict, and the models that it calls for.
func (m *marker) markAnswer() {
	if !m.markVerdict() {
		return
	}
	roots := m.Question.Roots()
	someCloses := slices.ContainsFunc(m.Question.Tableaux, func(e *sheet.Solved) bool { return e.Trace.IsClosed() })
	switch {
	case someCloses:
	case m.task.BothSigns:
		m.markModel(m.model, roots[1].Given)
		m.markModel(m.countermodel, roots[0].Given)
	case m.task.Answer == task.AllModels:
		m.markModels(roots[0].Given)
	default:
		m.markModel(m.anyModel(), roots[0].Given)
	}
}

// anyModel returns the one model of an answer, under whichever key it was written, or nil.
func (a answer) anyModel() *string {
	if a.model == nil && a.countermodel == nil && len(a.models) > 0 {
		return &a.models[0]
	}
	return cmp.Or(a.model, a.countermodel)
}

// markVerdict reports whether the verdict is right. For the task models it may be left out, since the list of models
// implies it.
func (m *marker) markVerdict() bool {
	word := m.verdict
	if word == "" && m.task.Answer == task.AllModels {
		word = string(tableau.Satisfiable)
		if len(m.models) == 0 && m.model == nil {
			word = string(tableau.Unsatisfiable)
		}
	}
	m.Verdict = m.Question.ReadVerdict(word)
	switch {
	case word == "":
		m.fault(Fault{Kind: noVerdict})
	case m.Verdict == "":
		m.fault(Fault{Kind: unknownWord, Text: strings.Join(m.Question.Verdicts(), ", ")})
	case m.Verdict != m.Question.Verdict():
		m.fault(Fault{Kind: wrongVerdict, Text: m.Question.Verdict()})
	default:
		return true
	}
	return false
}

// readModel reads literals that do not contradict each other.
func (m *marker) readModel(text string) (model []formula.Signed, ok bool) {
	list := strings.TrimSpace(text)
	if strings.HasPrefix(list, "[") && strings.HasSuffix(list, "]") {
		list = list[1 : len(list)-1]
	}
	reading := m.dialect.ParseList(list, formula.Signs)
	ok = reading.Errors == nil
	values := map[string]bool{}
	for _, item := range reading.Items {
		literal := item.Signed
		if literal.Formula.Op() == formula.Not {
			literal = formula.Signed{Sign: !literal.Sign, Formula: literal.Formula.Left()}
		}
		value, known := values[literal.Formula.Name()]
		ok = ok && literal.Formula.Op() == formula.Letter && (!known || value == literal.Sign)
		values[literal.Formula.Name()] = literal.Sign
		if !known {
			model = append(model, literal)
		}
	}
	if !ok {
		m.fault(Fault{Kind: notLiterals, Text: clipped(text)})
		return nil, false
	}
	m.Models = append(m.Models, model)
	return model, true
}

// markModel checks that every interpretation that agrees with some literals makes the root true. A missing model is
// taken as the empty list of literals, which is right only if every interpretation does.
func (m *marker) markModel(text *string, root []formula.Signed) (model []formula.Signed, ok bool) {
	if text != nil {
		model, ok = m.readModel(*text)
		if !ok {
			return nil, false
		}
	}
	for _, given := range root {
		_, canFail, decided := satisfy(append(slices.Clip(model), opposite(given)))
		switch {
		case !decided:
			m.fault(Fault{Kind: tooLarge})
		case canFail && text == nil:
			m.fault(Fault{Kind: noModel})
		case canFail:
			m.fault(Fault{Kind: wrongModel, Formulas: [][]formula.Signed{model, {given}}})
		default:
			continue
		}
		return nil, false
	}
	return model, true
}

// mostModels is how many lists of literals are checked for one question.
const mostModels = 1024

// markModels checks each model, and that no other is left.
func (m *marker) markModels(root []formula.Signed) {
	texts := m.models
	if m.model != nil {
		texts = append(slices.Clip(texts), *m.model)
	}
	if len(texts) > mostModels {
		m.fault(Fault{Kind: tooLarge})
		return
	}
	if len(texts) == 0 {
		m.markModel(nil, root)
		return
	}
	others := slices.Clone(root)
	for _, text := range texts {
		model, ok := m.markModel(&text, root)
		if !ok {
			return
		}
		others = append(others, formula.Signed{Formula: conjunction(model)})
	}
	other, found, decided := satisfy(others)
	switch {
	case !decided:
		m.fault(Fault{Kind: tooLarge})
	case found:
		m.fault(Fault{Kind: missingModels, Formulas: [][]formula.Signed{other}})
	}
}

// conjunction joins literals in a balanced way, so that many do not make it deep.
func conjunction(literals []formula.Signed) *formula.Formula {
	switch len(literals) {
	case 0:
		return formula.Const(true)
	case 1:
		return literals[0].Unsigned()
	}
	half := len(literals) / 2
	return formula.Join(formula.And, conjunction(literals[:half]), conjunction(literals[half:]))
}

func equivalent(a, b *formula.Formula) bool {
	_, differ, decided := satisfy([]formula.Signed{{Formula: formula.Join(formula.Iff, a, b)}})
	return decided && !differ
}

// mostSteps bounds the work that a student's formula can cause.
const mostSteps = 100_000

// satisfy looks for a model of some formulas. It may give up on many letters.
func satisfy(list []formula.Signed) (model []formula.Signed, found, decided bool) {
	var formulas []*formula.Formula
	for _, s := range list {
		formulas = append(formulas, s.Unsigned())
	}
	letters := formula.Letters(formulas...)
	if len(letters) <= truth.MaxLetters {
		model, found = firstRow(formulas, letters)
		return model, found, true
	}
	trace, err := tableau.Expand(tableau.Problem{Task: tableau.TaskSatisfiable, Formulas: list}, tableau.Settings{StopAtFirstOpen: true, MaxSteps: mostSteps})
	if err != nil || len(trace.Models()) == 0 {
		return nil, false, err == nil
	}
	return literalsOf(trace.Models()[0].Model(), letters), true, true
}

func firstRow(formulas []*formula.Formula, letters []string) (model []formula.Signed, found bool) {
	space := truth.Over(letters)
	rows := space.Of(formula.Const(true))
	for _, f := range formulas {
		rows.Keep(space.Of(f))
	}
	row := rows.First()
	for i, name := range letters {
		model = append(model, formula.Signed{Sign: row>>i&1 == 1, Formula: formula.Var(name)})
	}
	return model, row >= 0
}
