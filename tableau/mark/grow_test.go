package mark

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
	"tableaux/tableau/sheet"
)

// student grows a right tableau in an order of their own.
type student struct {
	*rand.Rand
	tableau.Settings
	numbers int
	models  []string
}

func (s *student) pick(words string) string {
	list := strings.Fields(words)
	return list[s.IntN(len(list))]
}

func (s *student) formula(depth int) string {
	switch n := s.IntN(8); {
	case depth == 0 || n == 0:
		return s.pick("p q r p q r p q r true false")
	case n < 3:
		return "~" + s.formula(depth-1)
	}
	return "(" + s.formula(depth-1) + " " + s.pick("& | -> & | -> <-> xor nand nor") + " " + s.formula(depth-1) + ")"
}

func (s *student) exercise() string {
	task := fmt.Sprintf([]string{"models: ['%s', '%s']", "consistent: ['%s', 'F %s']", "argument: '%s / %s'", "equivalent: ['%s', '%s']",
		"valid: '%s -> %s'", "classify: '%s | %s'"}[s.IntN(6)], s.formula(2), s.formula(2))
	return fmt.Sprintf("exercises: [{%s, signed: %s, iff: %s, connectives: %s, close: %s, stop: %s, brackets: %s}]", task,
		s.pick("true false"), s.pick("cases implications"), s.pick("all all all not-and"), s.pick("formula literal end"), s.pick("all first-open"), s.pick("full typed"))
}

func shuffled[T any](s *student, list []T) []T {
	list = slices.Clone(list)
	s.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	return list
}

func clashIn(branch []*Line) []int {
	for i, a := range branch {
		if a.Formula.Op().IsConstant() && a.Formula.Eval(nil) != a.Sign {
			return []int{a.Number}
		}
		for _, b := range branch[:i] {
			if a.Equal(opposite(b.Signed)) {
				return []int{b.Number, a.Number}
			}
		}
	}
	return nil
}

// grow writes some results on a branch, and goes on until it ends.
func (s *student) grow(b *Branch, results []formula.Signed, by int, above, unused []*Line) *Branch {
	for _, result := range shuffled(s, results) {
		s.numbers++
		l := &Line{Signed: result, Number: s.numbers, By: by}
		b.Lines, above = append(b.Lines, l), append(slices.Clip(above), l)
		if s.Apply(result) != nil {
			unused = append(slices.Clip(unused), l)
		}
		if by != 0 && clashIn(above) != nil && s.IntN(2) == 0 { // the other result is not needed
			b.End, b.Cites = tableau.Closed, clashIn(above)
			return b
		}
	}
	if clash := clashIn(above); clash != nil && (len(unused) == 0 || s.IntN(4) > 0) {
		b.End, b.Cites = tableau.Closed, clash
		return b
	}
	if len(unused) == 0 || s.numbers > mostLinesGrown {
		var literals []string
		for _, l := range above {
			if l.Formula.Op() == formula.Letter {
				literals = append(literals, s.Text(l.Signed))
			}
		}
		b.End, s.models = tableau.Open, append(s.models, "'"+strings.Join(literals, ", ")+"'")
		return b
	}
	unused = shuffled(s, unused)
	sides := s.Apply(unused[0].Signed)
	if len(sides) == 1 {
		return s.grow(b, sides[0], unused[0].Number, above, unused[1:])
	}
	for _, side := range shuffled(s, sides) {
		b.Branches = append(b.Branches, s.grow(&Branch{}, side, unused[0].Number, above, unused[1:]))
	}
	return b
}

func (s *student) write(b *Branch, cite bool, indent string) (lines []string) {
	for _, l := range b.Lines {
		text := s.Text(l.Signed)
		if cite {
			text = fmt.Sprint(l.Number, ". ", text)
		}
		if cite && l.By != 0 {
			text += fmt.Sprint(" by ", l.By)
		}
		lines = append(lines, text)
	}
	if end := "= " + b.End.String(); b.End == tableau.Open || b.End == tableau.Closed {
		if cite {
			end += " " + strings.Trim(fmt.Sprint(b.Cites), "[]")
		}
		lines = append(lines, end)
	}
	for _, below := range b.Branches {
		for i, line := range s.write(below, cite, indent) {
			lines = append(lines, []string{"+" + indent[1:], indent}[min(i, 1)]+line)
		}
	}
	return lines
}

// work is a paper of one question, and a right answer to it.
type work struct {
	*student
	paper  *sheet.Solution
	text   string
	trees  []*Branch
	answer string
}

func newWork(t *testing.T, seed uint64) *work {
	w := &work{student: &student{Rand: rand.New(rand.NewPCG(seed, 14))}}
	w.text = w.exercise()
	w.paper = solve(t, w.text)
	question := w.paper.Outline()[0]
	w.Settings = question.Settings
	w.answer = "  verdict: " + question.Verdict() + "\n"
	for i, solved := range question.Tableaux {
		w.models = nil
		w.trees = append(w.trees, w.grow(&Branch{}, solved.Trace.Root().Added(), 0, nil, nil))
		switch {
		case w.models == nil:
		case question.Task() == "models":
			w.answer += "  models: [" + strings.Join(slices.Compact(slices.Sorted(slices.Values(w.models))), ", ") + "]\n"
		case question.Task() == "classify" && i == 0:
			w.answer += "  countermodel: " + w.models[0] + "\n"
		default:
			w.answer += "  model: " + w.models[w.IntN(len(w.models))] + "\n"
		}
	}
	return w
}

func (w *work) handIn(cite bool) string {
	text := "student: 1\nanswers:\n- exercise: 1\n" + w.answer + "  trees:\n"
	indent := []string{"  ", "     "}[w.IntN(2)]
	for _, tree := range shuffled(w.student, w.trees) {
		text += "  - |\n    " + strings.Join(w.write(tree, cite, indent), "\n    ") + "\n"
	}
	return text
}

const mostLinesGrown = 500

// isSmall reports whether the trees were finished.
func (w *work) isSmall() bool { return w.numbers <= mostLinesGrown }

func TestATableauInAnyOrderGetsFullMarks(t *testing.T) {
	for seed := range rounds(1500) {
		w := newWork(t, seed)
		if !w.isSmall() {
			continue
		}
		text := w.handIn(seed%2 == 0)
		if r := marked(t, w.paper, text); r.Points() != 1 || r.Faults != nil {
			t.Fatalf("seed %d: %s\n%s\n%+v", seed, w.text, text, r.Faults)
		}
	}
}

// corruptions each spoil one branch, and report whether it was one that they can spoil.
var corruptions = map[string]struct {
	spoil func(w *work, b *Branch) bool
	kinds []fault.Kind
}{
	"a sign is flipped": {func(w *work, b *Branch) bool {
		l := b.Lines[len(b.Lines)-1]
		l.Signed = opposite(l.Signed)
		return l.By != 0 && !w.mayGive(l)
	}, []fault.Kind{fault.WrongSign, fault.WrongCitation, fault.OtherBranch, "shortcut-signs", "shortcut-double-negation"}},
	"a formula is invented": {func(_ *work, b *Branch) bool {
		b.Lines[0].Formula = formula.Var("z")
		return true
	}, []fault.Kind{fault.WrongRule, fault.NotGiven}},
	"a line cites itself": {func(_ *work, b *Branch) bool {
		isDerived := b.Lines[0].By != 0 // Beside a given formula, a number is only a label.
		b.Lines[0].By = b.Lines[0].Number
		return isDerived
	}, []fault.Kind{fault.NoLine, fault.WrongCitation}},
	"a branch is dropped": {func(_ *work, b *Branch) bool {
		b.Branches = b.Branches[:min(len(b.Branches), 1)]
		return b.Branches != nil
	}, []fault.Kind{fault.WrongFork}},
	"a split is stacked": {func(_ *work, b *Branch) bool {
		if b.Branches == nil {
			return false
		}
		left := b.Branches[0]
		b.Lines, b.Branches, b.End, b.Cites = append(b.Lines, left.Lines...), left.Branches, left.End, left.Cites
		return true
	}, []fault.Kind{fault.ShouldSplit, fault.WrongCitation, "shortcut-rewriting"}},
	"an open branch is closed": {func(_ *work, b *Branch) bool { return swap(&b.End, tableau.Open, tableau.Closed) }, []fault.Kind{fault.NoClash}},
	"a closed branch is open": {func(_ *work, b *Branch) bool {
		b.Cites = nil
		return swap(&b.End, tableau.Closed, tableau.Open)
	}, []fault.Kind{fault.OpenClash}},
	"a closure cites a wrong line": {func(_ *work, b *Branch) bool {
		b.Cites = []int{9999, 1}
		return b.End == tableau.Closed
	}, []fault.Kind{fault.WrongClash}},
	"the root is left open at once": {func(w *work, b *Branch) bool {
		b.Lines = slices.DeleteFunc(b.Lines, func(l *Line) bool { return l.By != 0 })
		b.Branches, b.End, b.Cites = nil, tableau.Open, nil
		return len(b.Lines) == 1 && w.Apply(b.Lines[0].Signed) != nil
	}, []fault.Kind{fault.Unused}},
}

func swap(end *tableau.Status, from, to tableau.Status) bool {
	was := *end
	*end = to
	return was == from
}

// mayGive reports whether the line that a line cites has it among its results after all, as p ↔ q has both signs of p.
func (w *work) mayGive(l *Line) (gives bool) {
	for _, tree := range w.trees {
		tree.Walk(func(b *Branch) {
			for _, source := range b.Lines {
				same := func(s formula.Signed) bool { return w.Text(s) == w.Text(l.Signed) }
				gives = gives || source.Number == l.By && slices.ContainsFunc(slices.Concat(w.Apply(source.Signed)...), same)
			}
		})
	}
	return gives
}

func TestEachKindOfCorruptionIsCaught(t *testing.T) {
	for name, c := range corruptions {
		caught := uint64(0)
		for seed := range rounds(300) {
			w := newWork(t, seed)
			var branches []*Branch
			w.trees[0].Walk(func(b *Branch) { branches = append(branches, b) })
			if !w.isSmall() || !c.spoil(w, branches[w.IntN(len(branches))]) {
				continue
			}
			text := w.handIn(true)
			r := marked(t, w.paper, text)
			if r.Tableau != Wrong || r.Answer != Right || !slices.Contains(c.kinds, r.Faults[0].Kind) {
				t.Fatalf("%s, seed %d: %s\n%s\n%+v", name, seed, w.text, text, r.Faults)
			}
			caught++
		}
		if caught < rounds(20) {
			t.Errorf("%s: only %d were tested", name, caught)
		}
	}
}

// Whatever is done to a tree, if it is called right then it shows the true verdict.
func TestNoRightTableauShowsAWrongVerdict(t *testing.T) {
	accepted := uint64(0)
	for seed := range rounds(3000) {
		w := newWork(t, seed)
		if !w.isSmall() {
			continue
		}
		var lines []*Line
		var branches []*Branch
		w.trees[0].Walk(func(b *Branch) { lines, branches = append(lines, b.Lines...), append(branches, b) })
		for _, b := range branches {
			if b.End == tableau.Open { // it is made to close on a formula from somewhere in the tree
				b.Lines, b.End = append(b.Lines, lines[w.IntN(len(lines))]), tableau.Closed
			} else if w.IntN(8) == 0 {
				b.Lines = slices.Insert(b.Lines, w.IntN(len(b.Lines)+1), lines[w.IntN(len(lines))])
			}
		}
		text := w.handIn(false)
		r := marked(t, w.paper, text)
		if r.Tableau == Right && len(w.paper.Exercises[0].Trace.Models()) > 0 {
			t.Fatalf("seed %d: %s\n%s", seed, w.text, text)
		}
		if r.Tableau == Right {
			accepted++
		}
	}
	if accepted < rounds(100) {
		t.Errorf("only %d were accepted", accepted)
	}
}
