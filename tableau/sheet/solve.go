package sheet

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"math"
	"slices"
	"sync"

	"tableaux/tableau"
	"tableaux/tableau/internal/generate"
	"tableaux/tableau/internal/source"
)

// Copy says whose paper is wanted. The zero value is the sheet for the whole class.
type Copy struct {
	Seed    string
	Student Student
}

// Code is a short mark that tells which key belongs to which paper. It is "" without a student.
func (c Copy) Code() string {
	if c.Student.ID == "" {
		return ""
	}
	const alphabet = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ"
	sum := sha256.Sum256([]byte(c.Seed + "\x00" + c.Student.ID))
	for i := range sum {
		sum[i] = alphabet[sum[i]%32]
	}
	return string(sum[:3]) + "-" + string(sum[3:6])
}

// Solution is a sheet with a trace for each exercise.
type Solution struct {
	Sheet     *Sheet
	Copy      Copy
	Exercises []Solved // one for each tableau; Outline has the sections, parts and prose questions

	outline []Item
	traces  []*tableau.Trace // as Solve left them in Exercises
}

// Solved is an exercise as it is printed, and its trace.
type Solved struct {
	Exercise
	Trace *tableau.Trace
	Seed  uint64 // for what else is drawn by lot, such as gaps
	// Classification is "tautology", "contradiction" or "contingent" in the tableaux of classify.
	Classification tableau.Verdict

	file *source.File
}

// Fingerprint is equal for exercises that differ at most in the order of their premises or list.
func (e *Solved) Fingerprint() string { return generate.Fingerprint(e.Trace) }

// Warning returns a warning that points at the exercise.
func (e *Solved) Warning(message, hint string) Diagnostic {
	d := (&Sheet{file: e.file}).source().At(e.places.task, "exercise "+e.ID+": "+message, hint)
	d.Warning = true
	return d
}

// verdict returns the answer to the exercise that the tableau belongs to.
func (e *Solved) verdict() tableau.Verdict { return cmp.Or(e.Classification, e.Trace.Verdict()) }

// Solve draws the random exercises and expands them all. If some fail, it returns their Diagnostics
// and a Solution of the others. A Sheet may be solved by several goroutines at once.
func (s *Sheet) Solve(c Copy) (*Solution, error) {
	solution := &Solution{Sheet: s, Copy: c, Exercises: make([]Solved, 0, len(s.Exercises))}
	w := solver{Solution: solution, report: &source.Report{File: s.source()}}
	sections := s.sections
	headBefore := func(index int) {
		for len(sections) > 0 && sections[0].before <= index {
			solution.outline = append(solution.outline, Item{Exercise: &sections[0].Exercise, Section: true})
			sections = sections[1:]
		}
	}
	failed := false
	for i, e := range s.Exercises {
		headBefore(i)
		if e.turn == 0 {
			w.taken = map[string]map[string]bool{}
			failed = !w.checkPools(e)
		}
		if failed { // the rest of its count would fail in the same way
			continue
		}
		item, ok := w.item(e.drawn(c), nil)
		failed = !ok
		if ok {
			solution.outline = append(solution.outline, item)
		}
	}
	headBefore(math.MaxInt)
	for i := range solution.Exercises {
		solution.traces = append(solution.traces, solution.Exercises[i].Trace)
	}
	if w.report.Errors > 0 {
		return solution, w.report.Sorted()
	}
	return solution, nil
}

// solver is the work of one Solve.
type solver struct {
	*Solution
	report *source.Report
	taken  map[string]map[string]bool // by series, the fingerprints that its exercises have
}

// checkPools solves what is written in an exercise's pools, so that a fault shows whoever draws it.
func (w *solver) checkPools(e Exercise) bool {
	ok := true
	for i := range e.parts {
		if e.parts[i].turn == 0 {
			ok = w.checkPools(e.part(i)) && ok
		}
	}
	if e.pool == nil {
		return ok
	}
	for i := range e.pool.members {
		member := e.member(i)
		questions := []Exercise{member}
		for j := range member.parts {
			questions = append(questions, member.part(j))
		}
		for _, question := range questions {
			question.vary = false
			if question.Problem.Formulas != nil {
				ok = w.tableaux(question, nil) != nil && ok
			}
		}
		ok = w.checkPools(member) && ok
	}
	return ok
}

// item solves a drawn exercise or part. With names, it is renamed as the other parts of its exercise are.
func (w *solver) item(e Exercise, names generate.Names) (item Item, ok bool) {
	if e.parts != nil {
		return w.parts(e)
	}
	if e.Problem.Task == "" && len(e.Ask)+len(e.Text) > 0 {
		if names != nil {
			e.follow(names.Variation())
		}
		return Item{Exercise: &e}, true
	}
	tableaux := w.tableaux(e, names)
	if tableaux == nil {
		return Item{}, false
	}
	item = Item{first: len(w.Exercises), count: len(tableaux)}
	if e.wording == classify {
		whole := tableaux[0].Exercise
		item.Exercise = &whole
		for i := range tableaux {
			tableaux[i].ID = tableauID(e.ID, tableaux[i].Problem.Task)
		}
	}
	w.Exercises = append(w.Exercises, tableaux...)
	return item, true
}

func (w *solver) parts(e Exercise) (item Item, ok bool) {
	names := e.shareNames(w.Copy.dice(e.identity))
	item.Exercise = &e
	before := len(w.Exercises)
	ok = true
	for _, part := range e.parts {
		solved, sound := w.item(part, names)
		item.Parts = append(item.Parts, solved)
		ok = ok && sound
	}
	if !ok {
		w.Exercises = w.Exercises[:before]
	}
	return item, ok
}

// tableaux expands an exercise that has a task. It reports a fault, and then returns nil.
func (w *solver) tableaux(e Exercise, names generate.Names) []Solved {
	const seeds = 1 << 30
	dice := w.Copy.dice(e.identity)
	if w.taken[e.series] == nil {
		w.taken[e.series] = map[string]bool{}
	}
	first := Solved{Exercise: e, Seed: uint64(dice.Below(seeds)), file: w.Sheet.file}
	err := first.expand(dice, w.taken[e.series], names)
	all := []Solved{first}
	if err == nil && e.wording == classify {
		all, err = classified(first)
	}
	switch {
	case err != nil:
		first.explain(w.report, err)
	case e.Expect != "" && e.Expect != all[0].verdict():
		contradict(w.report, all)
	default:
		return all
	}
	return nil
}

// classified returns the tableau of F a and, if that is open, the tableau of T a.
func classified(first Solved) ([]Solved, error) {
	class, trace, err := generate.Class(first.Trace)
	first.Classification = class
	if trace == nil {
		return []Solved{first}, err
	}
	second := first
	second.Trace = trace
	second.Problem = trace.Problem()
	second.Points = 0 // they are counted with the first
	second.Seed++
	return []Solved{first, second}, nil
}

func (e *Solved) expand(dice generate.Dice, taken map[string]bool, names generate.Names) (err error) {
	if e.random != nil {
		if e.Trace, err = generate.Random(dice, *e.random, e.Settings, taken); err != nil {
			return fmt.Errorf("cannot make an exercise with {%s}: %w", e.random, err)
		}
		if limit := e.Settings.MaxSteps; limit > 0 && e.Trace.Steps() > limit {
			_, err = tableau.Expand(e.Trace.Problem(), e.Settings)
		}
	} else if e.Trace, err = e.cache.expand(e.Problem, e.Settings); err == nil && e.vary {
		err = e.makeVariant(dice, taken, names)
	}
	if err == nil && e.Varies() {
		e.Problem, taken[e.Fingerprint()] = e.Trace.Problem(), true
	}
	return err
}

// cache spares expanding a written exercise again for each student.
type cache struct {
	sync.Mutex
	settings tableau.Settings
	trace    *tableau.Trace
}

func (c *cache) expand(p tableau.Problem, s tableau.Settings) (*tableau.Trace, error) {
	if c == nil {
		return tableau.Expand(p, s)
	}
	c.Lock()
	defer c.Unlock()
	if c.trace != nil && c.settings == s { // a program may have changed the exercise
		if was := c.trace.Problem(); was.Task == p.Task && slices.Equal(was.Formulas, p.Formulas) && slices.Equal(was.Steps, p.Steps) {
			return c.trace, nil
		}
	}
	trace, err := tableau.Expand(p, s)
	c.settings, c.trace = s, trace
	return trace, err
}
