package handin

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
)

// Model is what a student gave as one model: a structure, or a list of formulas.
type Model struct {
	Text string
	// Structure is set if the question is first-order and the text is a structure.
	Structure *formula.Structure
	// Formulas has the items of a list, which may be empty. They ought to be literals, and the caller must check that.
	Formulas []formula.Signed

	isPlain bool // the list has only atoms, without signs or values
}

// Models are the readings of what a student gave as a model, or as all the models. Each reading claims that each of
// its models is one. So it may have several although the question asks for one, as "p, q or ¬p, ¬q" does.
type Models = Readings[[]Model]

// Model reads the one model of an answer, under whichever key it was written. If no key has one, the model may follow
// the verdict, as in "invalid: p = T, q = F".
func (r *Reader) Model() Models {
	values := r.answer.modelValues()
	if values == nil {
		return r.modelAfterVerdict()
	}
	models := r.modelOf(values[0])
	others := values[1:]
	if items := r.answer.values["models"]; len(items) > 1 { // The items of "models: [p, ¬q]" may be one model.
		others = append(others, items)
	}
	var regrouped Models
	for _, v := range others {
		if other := r.modelOf(v); other.Unread == nil {
			regrouped.addDoubtful(other.All[0].Value, fault.WhichModels, v.line())
		}
	}
	models.All = slices.Insert(models.All, min(len(models.All), 1), regrouped.All...) // They come after the likeliest.
	return r.withFurtherModels(models, values[1:])
}

// withFurtherModels is for an answer that has more models than the first: under the other keys, whose values are given,
// or after the verdict. The answer claims all of them, so the first alone becomes a doubtful reading.
func (r *Reader) withFurtherModels(first Models, others []value) Models {
	_, afterVerdict := r.verdictAndRest()
	texts := []string{afterVerdict}
	for _, v := range others {
		texts = append(texts, v.joined())
	}
	var further []Model
	for _, text := range texts {
		if model := r.notation.plainModel(text); model != nil {
			further = append(further, *model)
		}
	}
	if further == nil || first.All == nil || first.All[0].Doubt != nil {
		return first
	}
	all := Models{Unread: first.Unread}
	all.add(slices.Concat(first.All[0].Value, further))
	all.addDoubtful(first.All[0].Value, fault.Conflict, further[0].Text)
	all.All = append(all.All, first.All[1:]...)
	return all
}

// modelValues returns the values that are not blank among the model, the countermodel and the first of the models.
// If the answer has only blank ones, it returns one of them, and if it has none of these keys, nil.
func (a *Answer) modelValues() []value {
	models := a.values["models"]
	var written, blank []value
	for _, v := range []value{a.values["model"], a.values["countermodel"], models[:min(len(models), 1)]} {
		if v.line() != "" {
			written = append(written, v)
		} else if v != nil {
			blank = []value{v}
		}
	}
	if written == nil {
		return blank
	}
	return written
}

func (r *Reader) modelAfterVerdict() Models {
	if _, rest := r.verdictAndRest(); rest != "" {
		if models := r.notation.readModels([]string{rest}); models.Unread == nil {
			return models
		}
	}
	return r.noModel()
}

// noModel is the reading of a model that no key has. The model may be in the student's words besides the verdict, as
// in "invalid, see the left branch".
func (r *Reader) noModel() (models Models) {
	models.add(nil)
	_, rest := r.verdictAndRest()
	words := cmp.Or(rest, strings.TrimSpace(r.answer.Prose()))
	if words != "" && words != r.answer.valueOrProse("verdict") {
		models.Unread = unreadable(words)
	}
	return models
}

// ModelAndCountermodel reads the two models of a classification.
func (r *Reader) ModelAndCountermodel() (model, countermodel Models) {
	model, countermodel = r.modelOf(r.answer.values["model"]), r.modelOf(r.answer.values["countermodel"])
	if both := r.answer.values["models"]; both.line() != "" { // This key does not say which model is which.
		model.Unread, countermodel.Unread = unreadable(both.line()), unreadable(both.line())
	}
	return model, countermodel
}

// mostModels is how many models are read for one question.
const mostModels = 1024

// AllModels reads every model under the keys models and model.
func (r *Reader) AllModels() Models {
	var texts []string
	items := r.answer.values["models"]
	for _, text := range items.texts() {
		texts = append(texts, setsOf(text)...)
	}
	if v := r.answer.values["model"]; v != nil {
		texts = append(texts, setsOf(v.joined())...)
	}
	if texts == nil {
		return r.noModel()
	}
	models := r.notation.readModels(texts)
	if len(items) > 1 && len(texts) <= mostModels { // The items of "models: [p, ¬q]" may be one model.
		if one, doubt := r.notation.readModel(items.joined()); doubt == nil {
			models.addDoubtful([]Model{*one}, fault.WhichModels, items.line())
		}
	}
	return models
}

var set = regexp.MustCompile(`\{[^{}]*\}`)

// setsOf returns each set of a text such as "{p, q} or {¬p}". A text with fewer than two sets is returned whole, and so
// is one whose braces may belong to an index, as in "p_{1}, p_{2}".
func setsOf(text string) []string {
	sets := set.FindAllString(text, -1)
	if len(sets) < 2 || strings.Contains(text, "_{") {
		return []string{text}
	}
	return sets
}

func (r *Reader) modelOf(v value) Models {
	if v == nil {
		return r.noModel()
	}
	return r.notation.readModels([]string{v.joined()})
}

// betweenModels matches what may stand between two models in one text.
var betweenModels = regexp.MustCompile(`[;\n|∨]| or `)

// readModels reads texts that each seem to be one model. Further readings are ordinary: a text may hold several
// models, it may list a whole branch, and a list of letters may name the true ones only.
func (n *notation) readModels(texts []string) (models Models) {
	if len(texts) > mostModels {
		return Models{Unread: &Doubt{Kind: fault.TooLarge}}
	}
	whole := strings.Join(texts, "; ")
	plain, doubt := n.readEach(texts)
	models.Unread = doubt
	if plain == nil {
		return models
	}
	models.add(plain)
	if parts := betweenModels.Split(whole, mostModels); len(parts) > len(texts) {
		parts = slices.DeleteFunc(parts, func(part string) bool { return strings.TrimSpace(part) == "" })
		if several, doubt := n.readEach(parts); doubt == nil && several != nil {
			models.addDoubtful(several, fault.WhichModels, whole)
		}
	}
	if literals := withoutCompounds(plain[0]); len(plain) == 1 && literals != nil {
		models.addDoubtful([]Model{*literals}, fault.UnreadableAnswer, whole)
	}
	isExplicit := func(m Model) bool { return !m.isPlain }
	leavesOutLetter := func(m Model) bool { return len(m.Formulas) < len(n.names) }
	mayListTrueLetters := !n.dialect.FirstOrder && whole != "" && !slices.ContainsFunc(plain, isExplicit)
	if mayListTrueLetters && slices.ContainsFunc(plain, leavesOutLetter) {
		models.addDoubtful(n.withOtherLettersFalse(plain), fault.TrueLetters, whole)
	}
	return models
}

// withoutCompounds returns the literals of a list that also has compound formulas, as a whole open branch does. It
// returns nil for any other model.
func withoutCompounds(m Model) *Model {
	literals := slices.DeleteFunc(slices.Clone(m.Formulas), func(s formula.Signed) bool { return !s.Formula.IsAtom() })
	if len(literals) == 0 || len(literals) == len(m.Formulas) {
		return nil
	}
	return &Model{Text: m.Text, Formulas: literals}
}

// readEach reads each text as one model, and returns the first doubt. The models are nil if one cannot be read at all.
func (n *notation) readEach(texts []string) (models []Model, first *Doubt) {
	for _, text := range texts {
		model, doubt := n.readModel(text)
		if model == nil {
			return nil, doubt
		}
		models, first = append(models, *model), cmp.Or(first, doubt)
	}
	return models, first
}

// readModel reads one model, or returns nil and the reason. It returns both a model and a doubt for a list that may be
// something else. That is a list with a symbol that the question lacks, since a remark such as "none" looks like one,
// or a list of truth values, since "1, 0" may give the values of the letters in turn.
func (n *notation) readModel(text string) (*Model, *Doubt) {
	if strings.Contains(text, "...") || strings.Contains(text, "…") { // The model may be infinite.
		return nil, unreadable(text)
	}
	m := &Model{Text: text}
	if n.dialect.FirstOrder {
		if m.Structure = n.readStructure(text); m.Structure != nil {
			return m, nil
		}
	}
	var doubt *Doubt
	if m.Formulas, m.isPlain, doubt = n.readLiterals(text); doubt != nil {
		return nil, doubt
	}
	isUnknown := func(s formula.Signed) bool { return len(n.unknownSymbols(s.Formula)) > 0 }
	switch {
	case slices.ContainsFunc(m.Formulas, isUnknown) && n.dialect.FirstOrder:
		return nil, unreadable(text)
	case slices.ContainsFunc(m.Formulas, isUnknown), m.Formulas != nil && m.Formulas[0].Formula.Op().IsConstant():
		return m, unreadable(text)
	}
	return m, nil
}

// withOtherLettersFalse returns the models, each with the denial of every letter of the question that it leaves out.
func (n *notation) withOtherLettersFalse(models []Model) (completed []Model) {
	for _, m := range models {
		formulas := slices.Clone(m.Formulas)
		for _, name := range slices.Sorted(maps.Keys(n.names)) {
			isLetter := func(s formula.Signed) bool { return s.Formula.Name() == name }
			if !slices.ContainsFunc(m.Formulas, isLetter) {
				formulas = append(formulas, formula.Signed{Sign: false, Formula: formula.Var(name)})
			}
		}
		completed = append(completed, Model{Text: m.Text, Formulas: formulas})
	}
	return completed
}
