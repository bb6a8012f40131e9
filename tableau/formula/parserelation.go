package formula

import "slices"

// This file reads the atoms that have their predicate between two terms: s = t, s < t and xRy.
//
// Such an atom cannot be told from other formulas by its first token, since "(x + y)·z = 0" begins as "(p & q)" does.
// So at each operand the parser reads a chain of terms on trial, and goes back if no predicate follows it. Reading a
// term never starts a trial of a formula, so the trials do not multiply.

// relation reads an atom with a predicate between two terms. For any other operand it returns nil and no error, and
// leaves the position as it is.
func (p *parser) relation() (*Formula, *Error) {
	if p.atBetween(0) {
		return p.between(NewTerm(p.word(1).text))
	}
	start := p.pos
	left, err := p.chain(0)
	symbol := p.ahead(0)
	hasFunction := slices.ContainsFunc(left.operators, token.isFunctionOnly)
	switch {
	case err != nil && hasFunction:
		return nil, err
	case err != nil, p.beginsWithFormula(left):
	case symbol.isRelation() && (!symbol.isConnective() || p.comparesTerms(left)):
		p.opensWithTerm = p.opensWithTerm || start == 0
		return p.relationAfter(left)
	case p.atPredicateLetter() && !p.tokens[start].isCapital():
		term, err := left.grouped(0)
		if err != nil {
			return nil, err
		}
		return p.between(term)
	case hasFunction && !p.tokens[start].isCapital():
		return nil, errorAt(p.tokens[start].at, "this is a term, and no formula",
			"compare it with another term, as in a + b = c; the connectives are ~ & | -> <->")
	}
	p.pos = start
	return nil, nil //nolint:nilerr // the trial has failed, so the operand is some other formula
}

// relationAfter reads the predicate and the right side of an atom whose left side has been read.
func (p *parser) relationAfter(left chain) (*Formula, *Error) {
	s, err := left.grouped(0)
	if err != nil {
		return nil, err
	}
	symbol := p.word(1)
	t, err := p.rightSide()
	if err != nil {
		return nil, err
	}
	if next := p.ahead(0); next.kind == tokInfix && next.isRelation() {
		return nil, errorAt(next.at, "a chain of comparisons is not one formula", "write a < b & b < c for a < b < c")
	}
	if !symbol.isIdentity() || IsInfix(t.name) {
		p.warnOfChain(t)
	}
	return related(symbol, s, t), nil
}

// related returns the formula that has the predicate symbol between s and t.
func related(symbol token, s, t *Term) *Formula {
	f := Equate(s, t)
	if !symbol.isIdentity() {
		f = Atom(symbol.infixName(), s, t)
	}
	markTyped(f)
	if !symbol.isNegated() {
		return f
	}
	f.style = Unequal
	return markTyped(Negate(f))
}

// rightSide reads the term after a predicate. The term ends before the first · that is a conjunction, as in
// "x = y · y = z" and "x = y · p".
func (p *parser) rightSide() (*Term, *Error) {
	c, err := p.chain(0)
	if err != nil {
		return nil, err
	}
	runsIntoAtom := p.atRelation()
	for i, operator := range c.operators {
		if !operator.isConnective() {
			continue
		}
		before, after := c.operands[i], c.operands[i+1]
		isLast := !slices.ContainsFunc(c.operators[i+1:], token.isConnective)
		switch {
		case runsIntoAtom && !isLast && p.isTerm(after):
			return nil, errorAt(operator.at, "this "+operator.text+" may be a product or a conjunction",
				"write & for the conjunction, or put each atom in brackets")
		case runsIntoAtom:
			p.warnOfAlternation(operator)
		case p.isFactor(after, before, operator):
			continue
		case i+1 < len(c.operators) && !c.operators[i+1].isConnective(): // x = a·b + c
			continue
		case !p.isFormula(after):
			p.warnOfConnective(operator, before, after)
		}
		p.pos = c.ends[i]
		return c.upTo(i).grouped(0)
	}
	return c.grouped(0)
}

// atRelation reports whether the next token is a predicate between two terms, given that a term stands before it.
func (p *parser) atRelation() bool {
	symbol := p.ahead(0)
	if !symbol.isRelation() || !symbol.isConnective() {
		return symbol.isRelation() || p.atPredicateLetter()
	}
	right, trial, err := p.chainAfterSymbol()
	if next := trial.ahead(0); err != nil || next.isRelation() && !next.isConnective() || trial.atPredicateLetter() {
		return false
	}
	t := right.operands[0]
	return p.isTerm(t) || !p.isFormula(t) && !isCapital(t.name) && p.usage.isTerm(symbol.infixName())
}

// atBetween reports whether an atom such as xRy or x R y begins n places ahead.
func (p *parser) atBetween(n int) bool {
	left, predicate, right := p.ahead(n), p.ahead(n+1), p.ahead(n+2)
	isShortTerm := func(t token) bool { return t.kind == tokLetter && !t.isCapital() && infixWords[t.text] == NoOp }
	if !isShortTerm(left) || !predicate.isCapital() || !isShortTerm(right) {
		return false
	}
	after, isVariable := p.ahead(n+3), p.isBound(left.text)
	switch {
	case predicate.isVee(): // p V q
		return isVariable && !after.continuesWord()
	case after.text == "(": // xRf(x), but not a predicate such as aBs(x)
		return isVariable || !predicate.glued || compactFunction.MatchString(right.text)
	}
	return !after.continuesWord() || !predicate.glued && !right.glued // x R ann
}

// atPredicateLetter reports whether a capital and a term come next, as they do after f(x) in "f(x) R y".
func (p *parser) atPredicateLetter() bool {
	predicate, right := p.ahead(0), p.ahead(1)
	isOneArgument := !right.glued || !p.ahead(2).continuesWord()
	return predicate.isCapital() && !predicate.isVee() && right.kind == tokLetter && !right.isCapital() && isOneArgument
}

// between reads the predicate letter and the right side of an atom such as xRy.
func (p *parser) between(left *Term) (*Formula, *Error) {
	predicate := p.word(1)
	right, err := p.rightSide()
	if err != nil {
		return nil, err
	}
	f := markTyped(Atom(predicate.text, left, right))
	f.style = Between
	return f, nil
}

// prefixRelation reads canonical text such as <(a,b).
func (p *parser) prefixRelation() (*Formula, *Error) {
	symbol := p.ahead(0)
	args, err := p.prefixArguments(0)
	if err != nil {
		return nil, err
	}
	return related(symbol, args[0], args[1]), nil
}
