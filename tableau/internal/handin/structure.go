package handin

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"tableaux/tableau/formula"
)

// A structure is read as a row of tokens in which the kind of a bracket does not count, and commas are left out. So
// these two are read alike:
//
//	{domain: [1, 2], a: 1, R: [[1, 2]], f: [[1, 2], [2, 1]]}
//	D = {1, 2}; a ↦ 1; R = {⟨1, 2⟩}; f(1) = 2, f(2) = 1
//
// The domain is taken out first. The rest is entries of the form name = value. The question says what each name is and
// how many arguments it takes, so the objects of a value can be cut into rows without relying on its brackets.

// structureTokens matches a name, a bracket or an arrow. It skips commas, semicolons and quotes.
var structureTokens = regexp.MustCompile(`[\pL\pN_]+|->|:=|[^\s,;"'.\\]`)

// subscript matches an index that is typed as in LaTeX: "_1" or "_{1}".
var subscript = regexp.MustCompile(`_(\d+)|_\{(\d+)\}`)

const (
	openers   = "([{⟨<"
	closers   = ")]}⟩>"
	assigners = ": = ↦ → -> :="
)

// structureReader reads one structure.
type structureReader struct {
	notation  *notation
	tokens    []string // those that are yet to be read
	objects   []string // the student's names for the objects 1, 2 and so on
	structure *formula.Structure
}

// readStructure returns the structure that text describes, or nil unless it understands all of text.
func (n *notation) readStructure(text string) *formula.Structure {
	text = subscript.ReplaceAllString(norm.NFKC.String(text), "$1$2") // d_1, d_{1} and d₁ all become d1
	text = asNamed.Replace(text)
	r := &structureReader{notation: n, tokens: structureTokens.FindAllString(text, -1)}
	isInBraces := r.peek(0) == "{" && isAssigner(r.peek(2)) && r.tokens[len(r.tokens)-1] == "}"
	if isInBraces {
		r.tokens = r.tokens[1 : len(r.tokens)-1]
	}
	if !r.readDomain() {
		return nil
	}
	r.rewriteOperations()
	for len(r.tokens) > 0 {
		if !r.entry() {
			return nil
		}
	}
	// In "D = {a, b}", the constant a of the question names the object a, unless an entry says otherwise.
	for i, object := range r.objects {
		_, isGiven := r.structure.Constants[object]
		if !isGiven && n.names[object] == (formula.Symbol{Name: object, Role: formula.FunctionRole}) {
			r.structure.Constants[object] = i + 1
		}
	}
	return r.structure
}

func isAssigner(token string) bool { return slices.Contains(strings.Fields(assigners), token) }

func isOneOf(token, brackets string) bool { return token != "" && strings.Contains(brackets, token) }

// peek returns the token that is ahead places after the next one, or "" past the end.
func (r *structureReader) peek(ahead int) string {
	if ahead >= len(r.tokens) {
		return ""
	}
	return r.tokens[ahead]
}

// readDomain takes the domain out of the tokens. The domain follows a word such as "domain" or "D" anywhere in
// the text, or else it is a set of numbers at the start. It reports whether there is a domain with distinct objects.
func (r *structureReader) readDomain() bool {
	at := slices.IndexFunc(r.tokens, func(token string) bool {
		return r.notation.words.means(token, domainSense) && !r.notation.hasName(token)
	})
	beginsWithNumbers := r.peek(0) == "{" && strings.Trim(r.peek(1), "0123456789") == "" && !isAssigner(r.peek(2))
	var before []string
	switch {
	case at >= 0 && isAssigner(r.peek(at+1)):
		before, r.tokens = slices.Clone(r.tokens[:at]), r.tokens[at+2:]
	case !beginsWithNumbers || !r.beginsWithPlainSet():
		return false
	}
	var ok bool
	r.objects, _, ok = r.value()
	r.tokens = append(before, r.tokens...)
	r.structure = formula.NewStructure(len(r.objects))
	distinct := slices.Compact(slices.Sorted(slices.Values(r.objects)))
	return ok && len(r.objects) > 0 && len(distinct) == len(r.objects)
}

// beginsWithPlainSet reports whether the first braces hold only names. The literals in "{0 ≤ 1}" are no domain.
func (r *structureReader) beginsWithPlainSet() bool {
	end := slices.Index(r.tokens, "}")
	return end > 0 && !slices.ContainsFunc(r.tokens[1:end], func(token string) bool { return len(wordsOf(token)) == 0 })
}

// value takes one name, or one list with all the names in it. It also returns the length of each inner list, so
// "[[1, 2], [2]]" gives the names 1, 2, 2 and the lengths 2, 1. If the brackets do not match, ok is false.
func (r *structureReader) value() (names []string, lengths []int, ok bool) {
	depth, start := 0, 0
	for len(r.tokens) > 0 {
		token := r.tokens[0]
		r.tokens = r.tokens[1:]
		switch {
		case isOneOf(token, openers):
			depth++
			start = len(names)
		case isOneOf(token, closers):
			depth--
			if depth == 1 {
				lengths = append(lengths, len(names)-start)
			}
		case token != "∅" && !isAssigner(token):
			names = append(names, token)
		}
		if depth <= 0 {
			return names, lengths, depth == 0
		}
	}
	return nil, nil, false
}

// entry reads what one name means, or passes over a heading such as "Names:". It reports whether it understood.
func (r *structureReader) entry() bool {
	name := r.tokens[0]
	r.tokens = r.tokens[1:]
	if r.isInterpretationOf(name) {
		name, r.tokens = r.peek(1), r.tokens[3:]
	}
	var args []string
	if r.peek(0) == "(" {
		args, _, _ = r.value()
	}
	if !isAssigner(r.peek(0)) {
		return false
	}
	r.tokens = r.tokens[1:]
	symbol, isKnown := r.notation.names[name]
	entryFollows := isAssigner(r.peek(1)) || r.peek(1) == "("
	if isHeading := !isKnown && args == nil && entryFollows; isHeading {
		return true
	}
	isList := isOneOf(r.peek(0), openers) || r.peek(0) == "∅"
	names, lengths, ok := r.value()
	switch {
	case !ok:
		return false
	case !isKnown:
		return !isList && args == nil // A new constant from the student's tree does no harm.
	case symbol.Role == formula.PredicateRole && symbol.Arity == 0:
		return r.setLetter(name, names, lengths, isList)
	case symbol.Role == formula.PredicateRole && args != nil:
		return r.setAtom(symbol, args, names)
	}
	return r.setRows(symbol, append(args, names...), lengths)
}

// isInterpretationOf reports whether name, which was just taken, is the I of "I(F) = {1}". It is if the question lacks
// the name, and has the one name in the brackets.
func (r *structureReader) isInterpretationOf(name string) bool {
	hasOneArgument := r.peek(0) == "(" && r.peek(2) == ")" && isAssigner(r.peek(3))
	return hasOneArgument && !r.notation.hasName(name) && r.notation.hasName(r.peek(1))
}

// setLetter gives a sentence letter its value. That is a truth value, or a set: {()} for true, and {} for false.
func (r *structureReader) setLetter(name string, names []string, lengths []int, isList bool) bool {
	value, ok := lengths != nil, isList && names == nil
	if !isList && len(names) == 1 {
		value, ok = r.notation.truthValue(names[0])
	}
	if value {
		r.structure.Predicates[name] = [][]int{{}}
	}
	return ok
}

// setAtom reads an entry such as "P(1) = T", which says whether a predicate holds of the objects args. The names are
// what stands after the equals sign.
func (r *structureReader) setAtom(predicate formula.Symbol, args, names []string) bool {
	isStranger := func(name string) bool { return !r.isObject(name) }
	if len(names) != 1 || len(args) != predicate.Arity || slices.ContainsFunc(args, isStranger) {
		return false
	}
	holds, ok := r.notation.truthValue(names[0])
	return ok && (!holds || r.setRows(predicate, args, nil))
}

// setRows cuts the names of objects into the rows of a predicate, a function or a constant. A row of a function has its
// arguments and then its value. The lengths are those of the student's inner lists. It reports false if a row has the
// wrong length, an object is not in the domain, or a value is given twice.
func (r *structureReader) setRows(symbol formula.Symbol, names []string, lengths []int) bool {
	width := symbol.Arity
	if symbol.Role != formula.PredicateRole {
		width++
	}
	var all []int
	for _, name := range names {
		all = append(all, slices.Index(r.objects, name)+1)
	}
	isRagged := len(all)%width != 0 || slices.ContainsFunc(lengths, func(length int) bool { return length != width })
	if isRagged || slices.Contains(all, 0) {
		return false
	}
	s, name := r.structure, symbol.Name
	for row := range slices.Chunk(all, width) {
		hasArguments := func(other []int) bool { return slices.Equal(other[:width-1], row[:width-1]) }
		switch {
		case symbol.Role == formula.PredicateRole:
			s.Predicates[name] = append(s.Predicates[name], row)
		case s.Constants[name] != 0 || slices.ContainsFunc(s.Functions[name], hasArguments):
			return false
		case symbol.Arity == 0:
			s.Constants[name] = row[0]
		default:
			s.Functions[name] = append(s.Functions[name], row)
		}
	}
	return true
}
