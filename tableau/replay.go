package tableau

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/search"
)

// use is what a first-order step adds to an entry.
type use struct {
	source, with entry
	term         *formula.Term
	keeps        bool
}

var noUse use

// replay writes a first-order trace. It takes no step that is not a rule's, whoever proposes it.
type replay struct {
	*table
	trace   *Trace
	entries map[string]entry
	symbols map[string]formula.Symbol // of the root
}

// path is a branch down to a leaf. A step makes new ones, and leaves it as it is.
type path struct {
	node          int32
	written, list []entry
	fresh         int // how many of the written entries the leaf has added
}

func newReplay(p Problem, s Settings, root []formula.Signed) *replay {
	r := &replay{table: &table{Settings: s, facts: make([]entryFacts, 1)}, entries: map[string]entry{}, symbols: map[string]formula.Symbol{}}
	r.trace = &Trace{problem: p, table: r.table, size: len(root)}
	r.trace.nodes.add(node{parent: -1})
	for _, s := range root {
		r.trace.root = append(r.trace.root, r.entry(s))
	}
	signature, _ := formula.Signature(unsigned(root)...) // it has been checked
	for _, symbol := range signature {
		r.symbols[symbol.Name] = symbol
	}
	return r
}

// entry returns the number of a formula, and gives it one if it has none.
func (r *replay) entry(s formula.Signed) entry {
	s = r.Normal(s)
	key := s.String()
	if r.entries[key] == 0 {
		r.entries[key] = entry(len(r.facts))
		r.facts = append(r.facts, entryFacts{Signed: s})
	}
	return r.entries[key]
}

// clash returns what closes a branch at its leaf, or nil. Of several clashes it takes the wanted one.
func (r *replay) clash(l *path, wanted []formula.Signed) []entry {
	mayClash := func(e entry) bool { return r.Close == CloseFormula || r.facts[e].Formula.Left() == nil }
	var found []entry
	for _, e := range l.written[len(l.written)-l.fresh:] {
		for _, s := range r.Opposites(r.facts[e].Signed) {
			other := r.entries[s.String()]
			if !slices.Contains(l.written, other) || !mayClash(e) || !mayClash(other) {
				continue
			}
			clash := slices.Compact([]entry{other, e})
			isUnwanted := func(s formula.Signed) bool { return !slices.Contains(clash, r.entries[s.String()]) }
			if found == nil || wanted != nil && !slices.ContainsFunc(wanted, isUnwanted) {
				found = clash
			}
		}
	}
	return found
}

// take checks one step at a leaf, records it, and returns the leaves below.
func (r *replay) take(l *path, step *search.Plan) ([]*path, error) {
	u := &use{source: r.entries[r.Normal(step.Use).String()], term: step.Term}
	if !slices.Contains(l.list, u.source) {
		return nil, errors.New("the branch does not hold " + r.Text(step.Use))
	}
	source := r.facts[u.source].Signed
	sides, err := r.results(l, step, source, u)
	if err != nil {
		return nil, err
	}
	f := entryFacts{Signed: source, use: u}
	for i, side := range sides {
		for j, result := range side {
			f.branches[i][j] = r.entry(result)
		}
	}
	id := entry(len(r.facts))
	r.facts = append(r.facts, f)
	child := r.trace.step(l.node, id)
	var below []*path
	for i, side := range f.children() {
		results := side.all()
		below = append(below, &path{child + int32(i), slices.Concat(l.written, results), r.listAfter(l.list, id, results), len(results)})
	}
	return below, nil
}

// results returns what a step writes on each side, and notes in u how it uses its formula.
func (r *replay) results(l *path, step *search.Plan, source formula.Signed, u *use) ([][]formula.Signed, error) {
	switch {
	case step.With.Formula != nil:
		u.with, u.keeps = r.entries[step.With.String()], true
		if !slices.Contains(l.written, u.with) || !r.Substitutes(step.With, source, step.Gives) {
			return nil, errors.New("no identity of the branch gives " + r.Text(step.Gives))
		}
		return [][]formula.Signed{{step.Gives}}, nil
	case r.takesTerm(source):
		u.keeps = r.TakesAnyTerm(source)
		instance, err := r.instance(l, source, u)
		return [][]formula.Signed{{instance}}, err
	case source.Formula.Left() == nil:
		return nil, errors.New(r.Text(source) + " is a literal")
	case step.Term != nil:
		return nil, errors.New("the rule for " + r.Text(source) + " takes no term")
	}
	return r.Apply(source), nil
}

// instance checks the term of a quantifier's step, or picks a new constant if it has none and needs one.
func (r *replay) instance(l *path, source formula.Signed, u *use) (instance formula.Signed, err error) {
	if u.term == nil && u.keeps {
		return instance, errors.New(r.Text(source) + " needs a term, as in {use: …, term: a}")
	}
	isTaken := func(name string) bool { return r.symbols[name].Name != "" || r.hasConstant(l, name) }
	if u.term == nil {
		u.term = formula.NewTerm(search.NewConstant(isTaken))
	}
	if !u.keeps && (u.term.Args() != nil || isTaken(u.term.Name())) {
		return instance, fmt.Errorf("%s needs a constant that is new to the branch, and %s is not", r.Text(source), u.term)
	}
	err = r.checkTerm(u.term)
	instance, _ = r.Instance(source, u.term) // only a variable could be captured
	return instance, err
}

// hasConstant reports whether a step on a branch has brought a name in.
func (r *replay) hasConstant(l *path, name string) bool {
	var mentions func(t *formula.Term) bool
	mentions = func(t *formula.Term) bool { return t.Name() == name || slices.ContainsFunc(t.Args(), mentions) }
	for n, more := (Node{r.trace, l.node}).Parent(); more; n, more = n.Parent() {
		if n.Term() != nil && mentions(n.Term()) {
			return true
		}
	}
	return false
}

// checkTerm refuses a term that is not made of the root's functions and of constants.
func (r *replay) checkTerm(t *formula.Term) error {
	symbol, isKnown := r.symbols[t.Name()]
	isNewConstant := !isKnown && t.Args() == nil && !formula.IsVariableName(t.Name())
	if !isNewConstant && symbol != (formula.Symbol{Name: t.Name(), Role: formula.FunctionRole, Arity: len(t.Args())}) {
		return fmt.Errorf("%s is no closed term of this exercise", t)
	}
	var err error
	for _, arg := range t.Args() {
		err = cmp.Or(err, r.checkTerm(arg))
	}
	return err
}

// follow replays a plan below a leaf. A branch is open only if the model makes it true, and it is finished.
func (r *replay) follow(l *path, plan *search.Plan, model *formula.Evaluator) error {
	clash := r.clash(l, plan.Clash)
	if clash != nil || plan.Use.Formula == nil {
		n := r.trace.nodes.at(l.node)
		copy(n.entries[:], clash)
		switch {
		case clash != nil:
			n.status = Closed
		case plan.IsOpen && model != nil && r.isFinished(l, model):
			n.status = Open
		default:
			n.status, r.trace.unfinished = Unfinished, true
		}
		return nil
	}
	below, err := r.take(l, plan)
	if err != nil || len(below) != len(plan.Below) {
		return refused(fmt.Sprint("a step is no rule's: ", err))
	}
	for i, child := range below {
		err = cmp.Or(err, r.follow(child, plan.Below[i], model))
	}
	return err
}

// isFinished reports whether each formula of a branch is true in the model and has had its step: a reusable one, for
// a name of each object.
func (r *replay) isFinished(l *path, model *formula.Evaluator) bool {
	used := map[entry]bool{}
	for n, more := (Node{r.trace, l.node}).Parent(); more; n, more = n.Parent() {
		used[n.use().source] = true
	}
	terms := map[string]*formula.Term{}
	for _, e := range l.written {
		for _, t := range r.facts[e].Formula.ClosedTerms() {
			terms[t.String()] = t
		}
	}
	for _, e := range l.written {
		s := r.facts[e].Signed
		switch {
		case !model.Holds(s):
			return false
		case r.TakesAnyTerm(s) && len(terms) > 0:
			if !r.reachesAll(l, s, terms, model) {
				return false
			}
		case s.Formula.Left() != nil && !used[e] && !r.TakesAnyTerm(s):
			return false
		}
	}
	return true
}

func (r *replay) reachesAll(l *path, s formula.Signed, terms map[string]*formula.Term, model *formula.Evaluator) bool {
	reached := map[int]bool{}
	for _, t := range terms {
		instance, _ := r.Instance(s, t) // a closed term is not captured
		if slices.Contains(l.written, r.entries[instance.String()]) {
			reached[model.Denotes(t)] = true
		}
	}
	return len(reached) == r.trace.structure.Size
}

// takeChosen takes the problem's own steps and returns the leaves, left to right.
func (r *replay) takeChosen() ([]*path, error) {
	root := r.trace.root
	leaves := []*path{{written: root, list: root, fresh: len(root)}}
	if len(r.trace.problem.Steps) > maxChosen {
		return nil, &LimitError{withCommas(maxChosen) + " chosen steps", "let the search finish the tableau"}
	}
	for i, step := range r.trace.problem.Steps {
		if step.Use.Formula != nil && r.NotAnd {
			step.Use.Formula = notAnd(step.Use.Formula)
		}
		at, err := r.locate(leaves, step)
		var below []*path
		if err == nil {
			below, err = r.take(leaves[at], &search.Plan{Use: step.Use, Term: step.Term})
		}
		if err != nil {
			return nil, &StepError{i, err.Error(), r.possible(leaves)}
		}
		leaves = slices.Replace(leaves, at, at+1, below...)
	}
	return leaves, nil
}

// locate finds the leaf of a chosen step.
func (r *replay) locate(leaves []*path, step Step) (int, error) {
	switch {
	case step.Use.Formula == nil:
		return 0, errors.New("it names no formula")
	case step.Branch < 0 || step.Branch > len(leaves):
		return 0, fmt.Errorf("there is no branch %d, only %d so far", step.Branch, len(leaves))
	case step.Branch > 0 && r.clash(leaves[step.Branch-1], nil) != nil:
		return 0, fmt.Errorf("branch %d is finished and closed", step.Branch)
	case step.Branch > 0:
		return step.Branch - 1, nil
	}
	wanted := r.entries[r.Normal(step.Use).String()]
	at := slices.IndexFunc(leaves, func(l *path) bool { return slices.Contains(l.list, wanted) && r.clash(l, nil) == nil })
	if at < 0 {
		return 0, errors.New("no unfinished branch holds " + r.Text(step.Use))
	}
	return at, nil
}

func (r *replay) possible(leaves []*path) []Step {
	var steps []Step
	for i, l := range leaves {
		for j, e := range l.list {
			if r.facts[e].Formula.Left() != nil && slices.Index(l.list, e) == j && r.clash(l, nil) == nil {
				steps = append(steps, Step{Use: r.facts[e].Signed, Branch: i + 1})
			}
		}
	}
	return steps
}
