package form

import (
	"maps"
	"math/big"
	"slices"
	"strconv"

	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/tableau"
	"tableaux/tableau/formula"
)

// What an answer lists before it refers to traces.json.
const (
	modelsIfDrawn   = MaxSteps + 1
	modelsIfUndrawn = 8
	listedAtoms     = 100_000
	mostLetters     = 12
)

// nouns gives each task the subject of its answer, and what an open branch shows.
var nouns = map[tableau.Task]struct{ subject, found string }{
	tableau.TaskModels:      {"set", "models"},
	tableau.TaskSatisfiable: {"set", "models"},
	tableau.TaskValid:       {"formula", "countermodels"},
	tableau.TaskArgument:    {"argument", "counterexamples"},
	tableau.TaskEquivalent:  {"pair", "counterexamples"},
}

var gamma = rich.Of(rich.Letter, "Γ")

func sentences(texts ...rich.Text) rich.Text {
	return rich.Join(slices.DeleteFunc(texts, func(t rich.Text) bool { return t == nil }), rich.Words(" "))
}

func (e *Exercise) question() rich.Text {
	p := e.solved.Problem
	var given []rich.Text
	for _, s := range p.Formulas {
		if nouns[p.Task].subject == "set" {
			given = append(given, e.notation.signed(s))
		} else {
			given = append(given, e.notation.formula(s.Formula))
		}
	}
	var with style.With
	switch last := len(given) - 1; p.Task {
	case tableau.TaskValid:
		with = style.With{"formula": given[0]}
	case tableau.TaskEquivalent:
		with = style.With{"left": given[0], "right": given[1]}
	case tableau.TaskArgument:
		therefore := rich.Text{{Kind: rich.Relation, Text: "∴", Break: rich.BetweenFormulas}}
		with = style.With{"argument": rich.Concat(rich.Join(given[:last], comma), therefore, given[last])}
	default:
		with = style.With{"set": rich.Concat(gamma, equals, enclose("[", given, "]"))}
	}
	question := e.words.Say("ask-"+string(p.Task), with)
	if symbols := e.notation.symbols; e.notation.NotAnd {
		with = style.With{"not": rich.Of(rich.Symbol, symbols[formula.Not]), "and": rich.Of(rich.Symbol, symbols[formula.And])}
		question = sentences(question, e.words.Say("ask-rewrite", with))
	}
	return question
}

// rewriting shows what connectives: not-and made of the root.
func (e *Exercise) rewriting() (lines []rich.Text) {
	given, err := e.solved.Problem.Root()
	if err != nil || !e.notation.NotAnd {
		return nil
	}
	for i, s := range e.solved.Trace.Root().Added() {
		if from, to := e.notation.signed(given[i]), e.notation.signed(s); !slices.Equal(from, to) {
			lines = append(lines, e.words.Say("rewritten", style.With{"from": from, "to": to}))
		}
	}
	return lines
}

func sortedLetters(model map[string]bool) []string {
	var letters []*formula.Formula
	for name := range maps.Keys(model) {
		letters = append(letters, formula.Var(name))
	}
	return formula.Letters(letters...)
}

// model writes the literals of an open branch as a set.
func (n notation) model(model map[string]bool) rich.Text {
	var literals []rich.Text
	for _, name := range sortedLetters(model) {
		literals = append(literals, n.signed(formula.Signed{Sign: model[name], Formula: formula.Var(name)}))
	}
	return enclose("{", literals, "}")
}

func modelName(n int) rich.Text { return indexed("m", n) }

// listed returns the open leaves that the answer names.
func (e *Exercise) listed() []tableau.Node {
	most := modelsIfDrawn
	if e.run == nil {
		most = modelsIfUndrawn
	}
	leaves := e.solved.Trace.Models()
	return leaves[:min(len(leaves), most, max(listedAtoms/(len(e.solved.Trace.Letters())+1), 1))]
}

func (e *Exercise) answer() rich.Text {
	t := e.solved.Trace
	noun, all := nouns[e.solved.Problem.Task], len(t.Models())
	if all == 0 {
		return e.words.Say(noun.subject+"-closed", style.With{"set": gamma})
	}
	verdict := e.words.Say(noun.subject+"-open", style.With{"set": gamma})
	var models []rich.Text
	for _, leaf := range e.listed() {
		model := e.notation.model(leaf.Model())
		if name := e.modelNames[leaf]; name > 0 {
			model = rich.Concat(modelName(name), equals, model)
		}
		models = append(models, model)
	}
	if len(models) < all {
		models = append(models, e.words.Say("more", style.With{"n": number(all - len(models))}))
	}
	list := models[0]
	if last := len(models) - 1; last > 0 {
		list = e.words.Say("or", style.With{"first": rich.Join(models[:last], outerComma), "last": models[last]})
	}
	count, known := t.ModelCount()
	if !known {
		return sentences(verdict, e.words.Say("first-"+noun.found, style.With{"list": list}), e.words.Say("stopped", nil))
	}
	found := e.words.Say(noun.found, style.With{"list": list})
	if all == 1 && len(t.Models()[0].Model()) == 0 {
		found = e.words.Say("all-"+noun.found, nil)
	}
	names := t.Letters()
	if len(names) == 0 {
		return sentences(verdict, rich.Concat(found, rich.Words(".")))
	}
	var letters []rich.Text
	for i, name := range names {
		if len(names) <= mostLetters || i < 2 || i == len(names)-1 {
			letters = append(letters, letter(nil, name))
		} else if i == 2 {
			letters = append(letters, ellipsis)
		}
	}
	total := new(big.Int).Lsh(big.NewInt(1), uint(len(names)))
	return sentences(verdict, e.words.Say("count", style.With{"sentence": found,
		"count": rich.Words(count.String()), "total": rich.Words(total.String()), "letters": rich.Join(letters, comma)}))
}

// checks evaluates the given formulas in each model, apart from the tableau. A free letter is taken as false.
func (e *Exercise) checks() (lines []rich.Text) {
	if e.run == nil {
		return nil
	}
	atoms := 0
	for _, p := range e.run.leaves {
		name := e.modelNames[p.Node]
		if name == 0 || atoms > listedAtoms || len(e.solved.Trace.Letters()) == 0 {
			continue
		}
		model := p.Model()
		var values, results []rich.Text
		for _, l := range e.solved.Trace.Letters() {
			values = append(values, rich.Concat(letter(nil, l), equals, rich.Of(rich.RuleSign, signText(model[l]))))
		}
		for _, s := range e.solved.Problem.Formulas {
			results = append(results, e.words.Say("is-"+strconv.FormatBool(s.Formula.Eval(model)), style.With{"formula": e.notation.formula(s.Formula)}))
		}
		line := e.words.Say("check", style.With{"model": modelName(name), "branch": number(p.leaf),
			"values": rich.Join(values, comma), "results": rich.Join(results, rich.Words("; "))})
		lines, atoms = append(lines, line), atoms+len(line)
	}
	return lines
}

// minimality says what the search for the shortest tableau proved.
func (e *Exercise) minimality() rich.Text {
	key := "minimal"
	switch t := e.solved.Trace; {
	case t.Settings().Strategy != tableau.Shortest:
		return nil
	case !t.Minimal():
		key = "not-minimal"
	case len(t.Problem().Steps) > 0:
		key = "minimal-after-steps"
	}
	return e.words.Say(key, style.With{"n": number(e.solved.Trace.Size())})
}
