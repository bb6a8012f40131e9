package formula

import (
	"fmt"
	"regexp"
	"slices"
)

// ParseTerm reads one term.
func (d Dialect) ParseTerm(text string) (*Term, *Error) {
	l, err := newFirstOrderLexer(text, d)
	if err != nil {
		return nil, err
	}
	tokens, err := l.item(nil)
	if err != nil {
		return nil, err
	}
	p := parser{tokens: splitWords(tokens)}
	t, err := p.term(0)
	if err == nil && p.ahead(0).kind != tokEnd {
		return nil, errorAt(p.ahead(0).at, "one term is expected", "write a name such as a, or a function such as f(a)")
	}
	return t, err
}

// chain is a run of terms with infix functions between them, before it is grouped: a + b·c has three operands.
type chain struct {
	operands  []*Term
	operators []token // operators[i] follows operands[i]
	ends      []int   // ends[i] is the parser's position after operands[i]
}

// upTo returns the chain that ends with operand i.
func (c chain) upTo(i int) chain { return chain{c.operands[:i+1], c.operators[:i], c.ends[:i+1]} }

// term reads a term. The parameter depth is the number of functions around it.
func (p *parser) term(depth int) (*Term, *Error) {
	c, err := p.chain(depth)
	if err != nil {
		return nil, err
	}
	return c.grouped(depth)
}

// chain reads as many operands as it can. It stops before a symbol such as · that is also a connective, if no term
// follows the symbol. It also stops after more such symbols in a row than a term can have, so that a long conjunction is
// not read again from each of its operands. With an error it returns the part of the chain that it has read.
func (p *parser) chain(depth int) (c chain, _ *Error) {
	for connectives := 0; ; {
		operand, err := p.simpleTerm(depth)
		last := len(c.operators) - 1
		if err != nil && last >= 0 && c.operators[last].isConnective() {
			p.pos = c.ends[last]
			return c.upTo(last), nil
		}
		if err != nil {
			return c, err
		}
		c.operands, c.ends = append(c.operands, operand), append(c.ends, p.pos)
		if !p.ahead(0).isFunction() || connectives > MaxTermDepth {
			return c, nil
		}
		connectives++
		if p.ahead(0).isFunctionOnly() {
			connectives = 0
		}
		c.operators = append(c.operators, p.word(1))
	}
}

// chainAfterSymbol reads the chain that follows the next token, without moving the parser. The result trial is a copy of
// the parser that stands after the chain.
func (p *parser) chainAfterSymbol() (c chain, trial parser, err *Error) {
	trial = *p
	trial.pos++
	c, err = trial.chain(0)
	return c, trial, err
}

// grouped makes one term of the chain, by splitting it at its last sum, or else at its last operator. So a + b·c - d
// is split at the minus, and then at the plus. The parameter depth is the number of functions around the chain.
func (c chain) grouped(depth int) (*Term, *Error) {
	if len(c.operators) == 0 {
		if depth+c.operands[0].height() > MaxTermDepth {
			return nil, termTooDeep(0)
		}
		return c.operands[0], nil
	}
	split := 0
	for i, operator := range c.operators {
		first := c.operators[0]
		if operator.class() != first.class() && (!operator.isArithmetic() || !first.isArithmetic()) {
			a, b := first.infixName(), operator.infixName()
			return nil, errorAt(operator.at, a+" and "+b+" need brackets to show which comes first",
				fmt.Sprintf("write (a %s b) %s c, or a %[1]s (b %[2]s c)", a, b))
		}
		if operator.class() == sum || c.operators[split].class() != sum {
			split = i
		}
	}
	operator := c.operators[split]
	if depth >= MaxTermDepth {
		return nil, termTooDeep(operator.at)
	}
	var args [2]*Term
	for i, part := range []chain{c.upTo(split), {c.operands[split+1:], c.operators[split+1:], c.ends[split+1:]}} {
		var err *Error
		args[i], err = part.grouped(depth + 1)
		if err != nil && err.Limit {
			return nil, termTooDeep(operator.at)
		}
	}
	return NewTerm(operator.infixName(), args[:]...), nil
}

// atomLike matches the capitalised words that are formulas and never names: Fa, Rab, Rxy and PvQ, but not Ann or Max.
var atomLike = regexp.MustCompile(`^\p{Lu}\d*(?:(?:[a-c]\d*)+|(?:[w-z]\d*)+)$|v\p{Lu}`)

// simpleTerm reads a name, a function before its arguments, or a term in brackets.
func (p *parser) simpleTerm(depth int) (*Term, *Error) {
	const hint = "a term is a name, or a function in lower case with its terms: a, Ann, x, f(a,x)"
	t := p.ahead(0)
	switch {
	case t.isFunction() && p.atPrefixForm(0):
		args, err := p.prefixArguments(depth + 1)
		return NewTerm(t.infixName(), args...), err
	case t.kind == tokOpen:
		return p.bracketedTerm(depth)
	case t.text == "-":
		return nil, errorAt(t.at, "a term is missing here",
			"a minus needs two terms: write (0 - x), or a function such as neg(x)")
	case t.kind != tokLetter:
		return nil, errorAt(t.at, "a term is missing here", hint)
	}
	name := p.word(p.wordLength()).text
	hasArguments := p.ahead(0).text == "("
	switch {
	case t.isCapital() && (hasArguments || atomLike.MatchString(name)):
		return nil, errorAt(t.at, "a term is missing here", hint)
	case !hasArguments:
		return NewTerm(name), nil
	}
	args, err := p.arguments(depth + 1)
	return NewTerm(name, args...), err
}

// maxTermBrackets is how many brackets may stand inside one another in a term. It also bounds the work of trying to
// read each of many opening brackets as the beginning of a term.
const maxTermBrackets = 2 * MaxTermDepth

func (p *parser) bracketedTerm(depth int) (*Term, *Error) {
	open := p.word(1)
	if p.termBrackets == maxTermBrackets {
		return nil, pastLimit(open.at, fmt.Sprintf("%d brackets around a term", maxTermBrackets), "leave some out")
	}
	p.termBrackets++
	t, err := p.term(depth)
	p.termBrackets--
	if err != nil {
		return nil, err
	}
	if closer := closers[open.text]; p.ahead(0).text != closer {
		return nil, errorAt(open.at, "this "+open.text+" is not closed after its term", "add a "+closer)
	}
	if open.text != "(" && !IsInfix(t.name) { // books write [a] for a class, and {f(a)} for a set
		return nil, errorAt(open.at, "a term is missing here",
			"leave the brackets out, or write a function such as class(a)")
	}
	p.pos++
	return t, nil
}

// atPrefixForm reports whether the token n places ahead has several arguments in brackets after it, as in <(a,b).
func (p *parser) atPrefixForm(n int) bool {
	if p.ahead(n+1).text != "(" {
		return false
	}
	depth := 0
	for _, t := range p.tokens[p.pos+n+1 : len(p.tokens)-1] {
		depth += t.depthChange()
		if depth == 0 || depth == 1 && t.kind == tokComma {
			return depth == 1
		}
	}
	return false
}

// prefixArguments reads an infix symbol that stands before its arguments, and returns the two arguments.
func (p *parser) prefixArguments(depth int) ([]*Term, *Error) {
	symbol := p.word(1)
	args, err := p.arguments(depth)
	if err == nil && len(args) != 2 {
		return nil, errorAt(symbol.at, symbol.text+" takes two terms", "write it between them: a "+symbol.text+" b")
	}
	return args, err
}

// arguments reads a list of terms in brackets. The parameter depth is the number of functions around these terms.
func (p *parser) arguments(depth int) ([]*Term, *Error) {
	open := p.word(1)
	if depth > MaxTermDepth {
		return nil, termTooDeep(open.at)
	}
	var args []*Term
	for {
		arg, err := p.term(depth)
		if err != nil {
			return nil, err
		}
		args = append(args, arg)
		t := p.ahead(0)
		switch {
		case p.pos == len(p.tokens)-1:
			return nil, errorAt(open.at, "this "+open.text+" is never closed", "add a "+closers[open.text])
		case t.text == closers[open.text]:
			p.pos++
			return args, nil
		case t.kind != tokComma:
			return nil, errorAt(t.at, "unexpected "+t.text+" among the arguments", "separate terms with commas")
		case len(args) == MaxArity:
			return nil, tooManyArguments(t.at)
		}
		p.pos++
	}
}

// height returns the largest number of functions inside one another in t.
func (t *Term) height() int {
	height := 0
	for _, arg := range t.args {
		height = max(height, arg.height()+1)
	}
	return height
}

// has reports whether test holds of t or of a term inside t.
func (t *Term) has(test func(*Term) bool) bool {
	return test(t) || slices.ContainsFunc(t.args, func(arg *Term) bool { return arg.has(test) })
}

func termTooDeep(at int) *Error {
	return pastLimit(at, fmt.Sprintf("%d functions inside one another", MaxTermDepth),
		"name an inner term with a constant")
}

func tooManyArguments(at int) *Error {
	return pastLimit(at, fmt.Sprintf("%d arguments", MaxArity),
		"write a long name with its arguments in brackets, as in Likes(a,b)")
}
