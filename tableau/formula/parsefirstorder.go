package formula

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// parseFirstOrderItem reads a formula, whose leading T or F is a sign only if the whole does not read without one.
func (l *lexer) parseFirstOrderItem(tokens []token, signs bool) (Item, *Error) {
	whole, wholeErr := l.parseFormula(tokens)
	sign, isSign := l.Sign(tokens[0].text)
	if wholeErr == nil || !isSign || len(tokens) < 3 {
		return whole, wholeErr
	}
	rest := tokens[1:]
	if rest[0].kind == tokColon {
		rest = rest[1:]
	}
	item, err := l.parseFormula(rest)
	isGluedToTerm := rest[0].glued && rest[0].kind == tokLetter && isLower(rest[0].text) && len(rest) == len(tokens)-1
	if isGluedToTerm || err != nil && err.Offset <= wholeErr.Offset {
		return whole, wholeErr
	}
	return signedItem(item, err, tokens[0], sign, signs)
}

// ParseTerm reads one term.
func (d Dialect) ParseTerm(text string) (*Term, *Error) {
	d.FirstOrder = true
	l, err := newLexer(text, Bare, d)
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
		return nil, fault(p.ahead(0).at, "one term is expected", "write a name such as a, or a function such as f(a)")
	}
	return t, err
}

// ahead returns the token so many places on, or the last one.
func (p *parser) ahead(places int) token { return p.tokens[min(p.pos+places, len(p.tokens)-1)] }

// firstOrderOperand reads a quantified formula or an atom. It returns nothing for any other operand.
func (p *parser) firstOrderOperand() (*Formula, *Error) {
	t := p.ahead(0)
	isEnclosed := t.text == "(" && p.ahead(1).kind == tokQuantifier && p.ahead(2).kind == tokLetter && p.ahead(3).text == ")"
	switch {
	case t.kind == tokQuantifier:
		return p.quantified()
	case isEnclosed:
		op, variable := p.ahead(1).op, p.ahead(2)
		p.pos += 4
		return p.scope(op, []token{variable}, Enclosed)
	case t.text == "(" && isUsualVariable(p.ahead(1)) && p.ahead(2).text == ")" && p.ahead(3).startsOperand() && !p.ahead(3).isVee():
		return p.implicit()
	case t.text == openLogicIdentity:
		return p.prefixIdentity()
	case t.kind == tokLetter:
		return p.atom()
	}
	return nil, nil
}

// implicit reads (x)A, in which x must stand.
func (p *parser) implicit() (*Formula, *Error) {
	variable := p.ahead(1)
	p.pos += 3
	f, err := p.scope(Forall, []token{variable}, Implicit)
	if err == nil && f.Instance(NewTerm("")) == f.left {
		return nil, fault(variable.at, "("+variable.text+") would be a quantifier, but its scope has no "+variable.text, "if it is a letter, put a connective after it")
	}
	return f, err
}

func (p *parser) quantified() (*Formula, *Error) {
	op := p.ahead(0).op
	p.pos++
	if p.ahead(0).text == "[" && p.ahead(1).kind == tokLetter && p.ahead(2).text == "]" { // \lforall[x][…]
		variable := p.ahead(1)
		p.pos += 3
		isArgument := p.ahead(0).text == "["
		f, err := p.scope(op, []token{variable}, Plain)
		if err == nil && isArgument {
			f.left.brackets = max(f.left.brackets>>bitsPerPair, noBrackets)
		}
		return f, err
	}
	variables := p.variables()
	if p.ahead(0).kind == tokDot {
		p.pos++
		return p.scope(op, variables, Dotted)
	}
	return p.scope(op, variables, Plain)
}

// wordLength counts the tokens of the word that begins at the parser's place.
func (p *parser) wordLength() int {
	length := 1
	for p.ahead(length).kind == tokLetter && p.ahead(length).glued {
		length++
	}
	return length
}

// word takes some tokens as one.
func (p *parser) word(length int) token {
	var text strings.Builder
	for _, t := range p.tokens[p.pos : p.pos+length] {
		text.WriteString(t.text)
	}
	whole := p.ahead(0)
	whole.text = text.String()
	p.pos += length
	return whole
}

// variables reads what a quantifier binds: a word, or one letter and any usual variables after it.
func (p *parser) variables() []token {
	if p.ahead(0).kind != tokLetter {
		return []token{p.ahead(0)}
	}
	length := p.wordLength()
	letters := p.tokens[p.pos : p.pos+length]
	hasAtom := slices.ContainsFunc(letters, func(t token) bool { return !isLower(t.text) })
	isVariables := !slices.ContainsFunc(letters, func(t token) bool { return !isUsualVariable(t) })
	after := p.ahead(length)
	if !hasAtom && !isVariables && (!isUsualVariable(letters[0]) || !after.glued && !after.isIdentity() || after.kind == tokDot) {
		return []token{p.word(length)}
	}
	variables := []token{p.word(1)}
	for isUsualVariable(p.ahead(0)) && !p.ahead(1).isIdentity() && !p.beginsName() {
		variables = append(variables, p.word(1))
	}
	return variables
}

// beginsName reports whether a letter that could be a further variable rather begins a predicate or a function.
func (p *parser) beginsName() bool {
	next := p.ahead(1)
	isInWord := next.kind == tokLetter && isLower(next.text) && !isUsualVariable(next)
	return !p.ahead(0).glued && next.glued && (next.text == "(" && p.ahead(2).kind == tokLetter && isLower(p.ahead(2).text) && !p.ahead(3).isIdentity() || isInWord)
}

func (t token) isIdentity() bool { return t.kind == tokEquals || t.kind == tokUnequal }

// scope reads what a quantifier covers: the next operand, or after a dot all that follows.
func (p *parser) scope(op Op, variables []token, style Style) (f *Formula, err *Error) {
	if variables[0].kind != tokLetter || !isLower(variables[0].text) {
		return nil, fault(variables[0].at, "a variable is missing after the quantifier", "write one in lower case, as in ∀x")
	}
	p.brackets++
	defer func() { p.brackets-- }()
	switch {
	case p.brackets > MaxDepth:
		return nil, tooDeep(variables[0].at)
	case style == Dotted:
		dot := &p.tokens[p.pos-1]
		var bare Op
		f, bare, err = p.binary(1)
		if bare != Letter && p.doubtful == nil {
			p.doubtful = dot
		}
	default:
		f, err = p.operand()
	}
	for i := len(variables) - 1; i >= 0 && err == nil; i-- {
		f = typed(Quantify(op, variables[i].text, f))
		f.style = style
		if f.depth > MaxDepth {
			return nil, tooDeep(variables[i].at)
		}
	}
	return f, err
}

// compactFunction matches what follows the capital in Pg(a) and Raf(x). Any other word before a bracket is one name.
var compactFunction = regexp.MustCompile(`^(?:[a-dw-z]\d*){0,2}[fgh]\d*$`)

func (p *parser) atom() (*Formula, *Error) {
	if isLower(p.ahead(0).text) || isNumeral(p.ahead(0).text) {
		return p.atomInLowerCase()
	}
	start, length := p.pos, p.wordLength()
	name := p.word(length).text
	rest := strings.TrimPrefix(name, p.tokens[start].text)
	if p.ahead(0).text == "(" && !compactFunction.MatchString(rest) && !strings.HasSuffix(rest, "v") {
		args, err := p.arguments(0)
		return typed(Atom(name, args...)), err
	}
	p.pos = start + 1
	args, err := p.compactArguments()
	f := typed(Atom(p.tokens[start].text, args...))
	if args != nil {
		f.style = Compact
	}
	return f, err
}

// compactArguments reads the letters after a predicate, as in Rab, R a b and Pg(a).
func (p *parser) compactArguments() (args []*Term, err *Error) {
	for {
		t, next := p.ahead(0), p.ahead(1)
		isOr := t.isVee() && (!t.glued || next.glued && next.startsOperand() && !isLower(next.text))
		standsApart := !t.glued && next.glued && (next.text == "(" || next.kind == tokLetter)
		if t.kind != tokLetter || !isLower(t.text) || isOr || standsApart || infixWords[t.text] != Letter {
			return args, nil
		}
		if len(args) == MaxArity {
			return nil, tooManyArguments(t.at)
		}
		p.pos++
		var inner []*Term
		if next.glued && next.text == "(" {
			inner, err = p.arguments(1)
		}
		if err != nil {
			return nil, err
		}
		args = append(args, NewTerm(t.text, inner...))
	}
}

// atomInLowerCase reads an identity, or a predicate or letter such as likes(ann,x).
func (p *parser) atomInLowerCase() (*Formula, *Error) {
	first := p.ahead(0)
	left, err := p.term(-1)
	sign := p.ahead(0)
	switch {
	case err != nil:
		return nil, err
	case !sign.isIdentity() && isNumeral(left.name):
		return nil, fault(first.at, "the number "+left.name+" is a term, and no formula", "write true or false for the constants")
	case !sign.isIdentity():
		return typed(Atom(left.name, left.args...)), nil
	}
	p.pos++
	right, err := p.term(0)
	if err != nil {
		return nil, err
	}
	f := typed(Equate(left, right))
	if sign.kind == tokEquals {
		return f, nil
	}
	f.style = Unequal
	return typed(Negate(f)), nil
}

// prefixIdentity reads \eq[s][t].
func (p *parser) prefixIdentity() (*Formula, *Error) {
	command := p.word(1)
	var sides [2]*Term
	for i := range sides {
		if p.ahead(0).text != "[" {
			return nil, fault(command.at, command.text+" needs two terms", `write \eq[a][b]`)
		}
		args, err := p.arguments(0)
		if err != nil {
			return nil, err
		}
		if len(args) > 1 {
			return nil, fault(command.at, command.text+" has one term in each pair of brackets", `write \eq[a][b]`)
		}
		sides[i] = args[0]
	}
	return typed(Equate(sides[0], sides[1])), nil
}

// term reads a term that stands in so many functions.
func (p *parser) term(depth int) (*Term, *Error) {
	t := p.ahead(0)
	if t.kind != tokLetter || !isLower(t.text) && !isNumeral(t.text) {
		return nil, fault(t.at, "a term is missing here", "a term is a name in lower case, or a function of terms: a, x, f(a,x)")
	}
	name := p.word(p.wordLength()).text
	if p.ahead(0).text != "(" {
		return NewTerm(name), nil
	}
	args, err := p.arguments(depth + 1)
	return NewTerm(name, args...), err
}

// arguments reads terms in brackets, which stand in so many functions.
func (p *parser) arguments(depth int) ([]*Term, *Error) {
	open := p.word(1)
	if depth > MaxTermDepth {
		return nil, pastLimit(open.at, fmt.Sprintf("%d functions inside one another", MaxTermDepth), "name an inner term with a constant")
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
			return nil, fault(open.at, "this "+open.text+" is never closed", "add a "+closers[open.text])
		case t.text == closers[open.text]:
			p.pos++
			return args, nil
		case t.kind != tokComma:
			return nil, fault(t.at, "unexpected "+t.text+" among the arguments", "separate terms with commas")
		case len(args) == MaxArity:
			return nil, tooManyArguments(t.at)
		}
		p.pos++
	}
}

func tooManyArguments(at int) *Error {
	return pastLimit(at, fmt.Sprintf("%d arguments", MaxArity), "write a long name with its arguments in brackets, as in Likes(a,b)")
}
