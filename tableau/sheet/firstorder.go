package sheet

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/yamltext"
)

// hasQuantifier reports whether a value, or one inside it, has a quantifier.
func hasQuantifier(n *yaml.Node, d formula.Dialect) bool {
	return slices.ContainsFunc(scalarsOf(n), d.HasQuantifier)
}

// infixNames returns the constants, functions and infix symbols of those texts of an exercise that leave no doubt, for
// Dialect.Terms. So the premise ∀x∀y(x·y = y·x) shows that the conclusion a·b = b·a has no conjunction. It returns nil
// for an exercise without infix symbols.
func infixNames(d formula.Dialect, values ...*yaml.Node) []string {
	if !d.FirstOrder {
		return nil
	}
	var names []string
	for _, text := range scalarsOf(values...) {
		reading := d.ParseList(text, formula.Sequent)
		if reading.Errors != nil || reading.Warnings != nil {
			continue
		}
		for _, item := range reading.Items {
			symbols, _ := formula.Signature(item.Formula) // a misuse is reported later
			for _, s := range symbols {
				if s.Role == formula.FunctionRole || formula.IsInfix(s.Name) {
					names = append(names, s.Name)
				}
			}
		}
	}
	if !slices.ContainsFunc(names, formula.IsInfix) {
		return nil
	}
	return slices.Compact(slices.Sorted(slices.Values(names)))
}

// scalarsOf returns the texts of some values, and of all the values inside them. A value may be nil.
func scalarsOf(values ...*yaml.Node) []string {
	var texts []string
	for _, n := range values {
		if n == nil {
			continue
		}
		if n = yamltext.Resolve(n); n.Kind == yaml.ScalarNode {
			texts = append(texts, yamltext.Formula(n))
		}
		texts = append(texts, scalarsOf(n.Content...)...)
	}
	return texts
}

// HasFirstOrder reports whether a form can show a first-order tableau.
func (f Form) HasFirstOrder() bool { return f != Table && f != Calculation }

// checkLogic refuses what an exercise's logic does not have, and leaves out such forms if they are only inherited.
func (l *loader) checkLogic(e *Exercise, taskField field, fs fields) {
	if !e.Settings.FirstOrder {
		l.refuseAtoms(e, fs["where"])
		return
	}
	const hint = "ask with satisfiable, valid or argument; or set logic: propositional here, and use no quantifier"
	switch {
	case e.random != nil:
		l.fail(taskField.key, "random makes no first-order exercises", "write the exercises out, with vary or pick; or set logic: propositional here")
	case !e.task().WorksInFirstOrder():
		l.fail(taskField.key, e.Task()+" is for propositional logic, and this exercise is first-order", hint)
	}
	kept := slices.DeleteFunc(slices.Clone(e.Forms), func(f Form) bool { return !f.HasFirstOrder() })
	if fs.has("forms") && len(kept) < len(e.Forms) {
		l.fail(fs["forms"].value, "a first-order exercise has no table and no calculation", "choose from lists, tree, smullyan")
	}
	e.Forms = kept
	if len(kept) == 0 {
		e.Forms = nil
	}
	e.readMeaningsAsFirstOrder()
}

// refuseAtoms reports the keys of a propositional exercise's own where that are no letters.
func (l *loader) refuseAtoms(e *Exercise, where field) {
	if where.key == nil {
		return
	}
	for _, pair := range pairsOf(where.value) {
		isAtom := slices.ContainsFunc(e.Where, func(m Meaning) bool { return m.typed == yamltext.Formula(pair.key) && m.atom != nil })
		if isAtom {
			l.fail(pair.key, "where explains letters, and \""+pair.name+"\" is none", "for predicates, set logic: first-order")
		}
	}
}

// Domain is the key of where that says what the objects are.
const Domain = "domain"

// Atom returns what a meaning explains in a first-order exercise: a predicate or a function with its variables, or a
// name as a letter. It is nil for the domain, and in a propositional exercise.
func (m Meaning) Atom() *formula.Formula { return m.atom }

// IsDomain reports whether a meaning says what the objects of a first-order exercise are.
func (m Meaning) IsDomain() bool { return m.isDomain }

// atomOf reads a key of where as first-order. It returns nil unless that gives one letter or predicate.
func atomOf(text string, d formula.Dialect) *formula.Formula {
	d.FirstOrder = true
	reading := d.ParseList(text, formula.Bare)
	if reading.Errors != nil || len(reading.Items) != 1 || reading.Items[0].Formula.Name() == "" || !reading.Items[0].Formula.IsAtom() {
		return nil
	}
	return reading.Items[0].Formula
}

func (e *Exercise) readMeaningsAsFirstOrder() {
	e.Where = slices.Clone(e.Where)
	for i := range e.Where {
		m := &e.Where[i]
		m.isDomain = strings.EqualFold(m.Letter, Domain)
		if !m.isDomain {
			m.atom = atomOf(m.typed, e.Dialect())
		}
	}
}

// isFirstOrder reports whether the exercise is, or one of its parts or of its pool.
func (e *Exercise) isFirstOrder() bool {
	inner := e.parts
	if e.pool != nil {
		inner = e.pool.members
	}
	return e.Settings.FirstOrder || slices.ContainsFunc(inner, func(other Exercise) bool { return other.isFirstOrder() })
}

// signature returns the names of the exercise's formulas, steps and meanings, and those of its parts.
func (e *Exercise) signature() []formula.Symbol {
	var formulas []*formula.Formula
	for _, s := range e.Problem.Formulas {
		formulas = append(formulas, s.Formula)
	}
	for _, step := range e.Problem.Steps {
		if step.Term != nil {
			formulas = append(formulas, formula.Equate(step.Term, step.Term))
		}
		formulas = append(formulas, step.Use.Formula)
	}
	symbols, _ := formula.Signature(formulas...) // a misuse has been reported
	for _, m := range e.Where {
		isKnown := func(s formula.Symbol) bool { return s.Name == m.atom.Name() }
		if m.atom != nil && !slices.ContainsFunc(symbols, isKnown) && e.parts == nil {
			symbols = append(symbols, formula.Symbol{Name: m.atom.Name()})
		}
	}
	for i := range e.parts {
		symbols = append(symbols, e.parts[i].signature()...)
	}
	return symbols
}

// checkSignature reports a free variable, or a name with two roles or two arities.
func (r *formulaReader) checkSignature() {
	formulas := make([]*formula.Formula, len(r.read))
	for i, item := range r.read {
		formulas[i] = item.Formula
	}
	symbols, misuse := formula.Signature(formulas...)
	for _, s := range symbols {
		r.usage.Letters[s.Name] = true
		r.usage.Terms[s.Name] = r.usage.Terms[s.Name] || s.Role != formula.PredicateRole
		r.usage.Predicates[s.Name] = s.Role == formula.PredicateRole && s.Arity > 0
	}
	if misuse == nil {
		r.checkSense(symbols)
		return
	}
	item := r.read[misuse.Index]
	own := []rune(item.text)
	next := misuse.Index + 1
	if next < len(r.read) && r.read[next].cursor == item.cursor {
		own = own[:r.read[next].Offset]
	}
	typed := string(own[min(item.Offset, len(own)):])
	item.Offset += utf8.RuneCountInString(typed[:max(strings.LastIndex(typed, misuse.Name), 0)])
	r.misread(item.pos(), misuse.Message, misuse.Hint)
}

// term reads the term of a chosen step.
func (r *formulaReader) term(f field) *formula.Term {
	_, ok := r.scalar(f)
	if !ok {
		return nil
	}
	if !r.FirstOrder {
		r.fail(f.key, "only a step of a first-order exercise has a term", "leave term out")
		return nil
	}
	t, err := r.ParseTerm(yamltext.Formula(f.value))
	if err != nil {
		r.misread(yamltext.NewCursor(r.File, f.value).At(err.Offset), err.Message, err.Hint)
	}
	return t
}

// assumed returns the beginning of an undecided tableau with the teacher's verdict, if there is one. For any other
// result it changes nothing. The index says which of the exercise's tableaux it is.
func (e *Exercise) assumed(trace *tableau.Trace, err error, index int) (*tableau.Trace, error) {
	var undecided *tableau.UndecidedError
	if e.Expect == "" || !errors.As(err, &undecided) {
		return trace, err
	}
	return undecided.Assume(e.Expect == e.task().Verdicts[index].Value), nil
}
