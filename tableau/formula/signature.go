package formula

import (
	"fmt"
	"slices"
	"strings"
)

// Role is what a name stands for.
type Role uint8

// The roles.
const (
	PredicateRole Role = iota // a letter has no arguments
	FunctionRole              // and neither has a constant
	VariableRole
)

// Symbol is a name, as some formulas use it.
type Symbol struct {
	Name  string
	Role  Role
	Arity int
}

func (s Symbol) describe() string {
	nouns := map[Role][2]string{PredicateRole: {"a letter", "a predicate"}, FunctionRole: {"a constant", "a function"}, VariableRole: {"a variable"}}
	switch s.Arity {
	case 0:
		return nouns[s.Role][0]
	case 1:
		return nouns[s.Role][1] + " of 1 argument"
	}
	return fmt.Sprintf("%s of %d arguments", nouns[s.Role][1], s.Arity)
}

// Misuse says why some formulas have no signature.
type Misuse struct {
	Index         int // of the formula that has it
	Name          string
	Message, Hint string
}

// Signature returns each name of some formulas once, in the order in which they first stand there. It also returns
// the first name that has two roles or two arities, or that looks like a variable but is free.
func Signature(formulas ...*Formula) ([]Symbol, *Misuse) {
	s := signer{known: map[string]Symbol{}, variables: map[string]bool{}, compact: map[string]bool{}}
	for _, f := range formulas {
		f.walk(nil, func(g *Formula, _ []string) {
			s.variables[g.name] = s.variables[g.name] || g.op.IsQuantifier()
			s.compact[g.name] = s.compact[g.name] || g.style == Compact
		})
	}
	for i, f := range formulas {
		s.index = i
		f.walk(nil, s.visit)
	}
	return s.symbols, s.misuse
}

type signer struct {
	symbols            []Symbol
	known              map[string]Symbol
	variables, compact map[string]bool
	index              int
	misuse             *Misuse
}

func (s *signer) fail(name, message, hint string) {
	if s.misuse == nil {
		s.misuse = &Misuse{s.index, name, message, hint}
	}
}

func (s *signer) visit(f *Formula, bound []string) {
	switch f.op {
	case Forall, Exists:
		s.add(Symbol{f.name, VariableRole, 0})
	case Letter, Predicate:
		s.add(Symbol{f.name, PredicateRole, len(f.Terms())})
	}
	if f.op == Predicate && len(f.name) == 2 && isLower(f.name[1:]) && s.compact[f.name[:1]] {
		s.fail(f.name, f.name+"(…) may be one predicate, or "+f.name[:1]+" with a function", "write "+f.name[:1]+"("+f.name[1:]+"(…)), or rename the predicate")
	}
	s.addTerms(f.Terms(), bound)
}

func (s *signer) addTerms(terms []*Term, bound []string) {
	for _, t := range terms {
		switch {
		case t.args == nil && slices.Contains(bound, t.name):
		case t.args == nil && (s.variables[t.name] || IsVariableName(t.name)):
			s.fail(t.name, t.name+" is free here", "a quantifier binds as tightly as a negation, so put its scope in brackets; constants are a, b, c, …")
		default:
			s.add(Symbol{t.name, FunctionRole, len(t.args)})
			s.addTerms(t.args, bound)
		}
	}
}

func (s *signer) add(symbol Symbol) {
	earlier, isKnown := s.known[symbol.Name]
	switch {
	case !isKnown:
		s.known[symbol.Name] = symbol
		s.symbols = append(s.symbols, symbol)
	case earlier != symbol:
		s.fail(symbol.Name, fmt.Sprintf("%s is both %s and %s", symbol.Name, earlier.describe(), symbol.describe()), "give each its own name")
	}
}

// IsVariableName reports whether a name is x, y or z, with or without a number. Such a name is never a constant.
func IsVariableName(name string) bool {
	return len(base(name)) == 1 && strings.Contains("xyz", base(name))
}
