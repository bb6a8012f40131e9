package search

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"tableaux/tableau/formula"
)

// constantLetters are the names of new constants. They leave out the variables, and v, which can be read as "or".
const constantLetters = "abcdefghijklmnopqrst"

// NewConstant returns the first of a, b, c, …, a1, b1, … that is not taken.
func NewConstant(isTaken func(name string) bool) string {
	for i := 0; ; i++ {
		name := string(constantLetters[i%len(constantLetters)])
		if i >= len(constantLetters) {
			name += strconv.Itoa(i / len(constantLetters))
		}
		if !isTaken(name) {
			return name
		}
	}
}

// exporter turns a tree into a plan. It names each witness where a branch first has it.
type exporter struct {
	plan      *Plan
	names     map[string]string // of the witnesses on the branch
	taken     map[string]bool
	openNames map[string]string // those on the open branch
}

func (g *graph) export(t *tree) *exporter {
	e := &exporter{names: map[string]string{}, taken: map[string]bool{}}
	for _, s := range g.signature {
		e.taken[s.Name] = true
	}
	e.plan = e.planOf(t)
	return e
}

func (e *exporter) rename(name string) string { return cmp.Or(e.names[name], name) }

func (e *exporter) signed(n *node) formula.Signed {
	return formula.Signed{Sign: n.Sign, Formula: n.Formula.Renamed(e.rename)}
}

func (e *exporter) planOf(t *tree) *Plan {
	p := &Plan{IsOpen: t.isOpen}
	for _, n := range t.clash {
		p.Clash = append(p.Clash, e.signed(n))
	}
	if t.isOpen {
		e.openNames = maps.Clone(e.names)
	}
	if t.source == nil {
		return p
	}
	p.Use = e.signed(t.source)
	var named []string
	if t.term != nil {
		p.Term = t.term.Renamed(func(name string) string {
			if isUnnamed(name) && e.names[name] == "" {
				e.names[name] = NewConstant(func(name string) bool { return e.taken[name] })
				e.taken[e.names[name]] = true
				named = append(named, name)
			}
			return e.rename(name)
		})
	}
	if t.with != nil {
		p.With, p.Gives = e.signed(t.with), e.signed(t.sides[0][0])
	}
	for _, below := range t.below {
		p.Below = append(p.Below, e.planOf(below))
	}
	for _, name := range named {
		delete(e.taken, e.names[name])
		delete(e.names, name)
	}
	return p
}

// mostRows is the most rows that the table of a function in a structure may have.
const mostRows = 10_000

// tuples returns all rows of so many objects from 1 to size, or nil past mostRows.
func tuples(size, length int) [][]int {
	rows := [][]int{{}}
	for range length {
		if len(rows)*size > mostRows {
			return nil
		}
		var longer [][]int
		for _, row := range rows {
			for object := 1; object <= size; object++ {
				longer = append(longer, append(slices.Clip(row), object))
			}
		}
		rows = longer
	}
	return rows
}

// readOff returns the structure that a branch suggests, or nil if it is too large. Its witnesses are constants of the
// structure if they have names. Where the branch gives a function no value, it has the first object.
func (g *graph) readOff(branch []*node, names map[string]string) *formula.Structure {
	c := g.classesOf(branch)
	c.ensureTerm()
	nameOf := func(t *term) string { return cmp.Or(names[t.Name()], t.Name()) }
	terms := slices.Clone(c.terms)
	slices.SortStableFunc(terms, func(s, t *term) int {
		return cmp.Or(bit(s.args != nil)-bit(t.args != nil), len(nameOf(s))-len(nameOf(t)), cmp.Compare(nameOf(s), nameOf(t)))
	})
	objects, classes := map[int]int{}, []int{-1} // each by the other
	s := formula.NewStructure(0)
	for _, t := range terms {
		class := c.classOf(t)
		if objects[class] == 0 {
			s.Size++
			objects[class], classes = s.Size, append(classes, class)
		}
		if t.args == nil && !isUnnamed(nameOf(t)) {
			s.Constants[nameOf(t)] = objects[class]
		}
	}
	for _, symbol := range g.signature {
		if symbol.Role == formula.PredicateRole {
			s.Predicates[symbol.Name] = c.extension(branch, symbol.Name, objects)
		}
		if symbol.Role != formula.FunctionRole || symbol.Arity == 0 {
			continue
		}
		s.Functions[symbol.Name] = c.table(symbol, classes, objects)
		if s.Functions[symbol.Name] == nil {
			return nil
		}
	}
	return s
}

func (c *classes) extension(branch []*node, predicate string, objects map[int]int) [][]int {
	rows := [][]int{}
	for _, n := range branch {
		if !n.Sign || !n.isAtom() || n.Formula.Name() != predicate {
			continue
		}
		row := []int{}
		for _, arg := range n.args {
			row = append(row, objects[c.classOf(arg)])
		}
		rows = append(rows, row)
	}
	slices.SortFunc(rows, slices.Compare)
	return slices.CompactFunc(rows, slices.Equal)
}

func (c *classes) table(function formula.Symbol, classes []int, objects map[int]int) [][]int {
	rows := tuples(len(objects), function.Arity)
	for i, row := range rows {
		h := hash(c.symbol(function.Name))
		for _, object := range row {
			h = h.with(classes[object])
		}
		value := 1
		t, isKnown := c.values[h]
		if isKnown {
			value = objects[c.find(t)]
		}
		rows[i] = append(row, value)
	}
	return rows
}
