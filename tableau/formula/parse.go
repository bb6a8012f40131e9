package formula

import (
	"fmt"
	"slices"
	"strings"
)

// Error is an error at one place in a formula's text. Reading also uses it for warnings.
type Error struct {
	Offset  int // characters before the place
	Message string
	Hint    string
	Limit   bool // the formula is past MaxLength or MaxDepth
}

func fault(offset int, message, hint string) *Error {
	return &Error{Offset: offset, Message: message, Hint: hint}
}

func pastLimit(offset int, limit, hint string) *Error {
	return &Error{Offset: offset, Message: "the formula is past the limit of " + limit, Hint: hint, Limit: true}
}

func (e *Error) Error() string { return fmt.Sprintf("column %d: %s", e.Offset+1, e.Message) }

// parser reads one formula by precedence climbing. Its last token ends the formula.
type parser struct {
	tokens     []token
	pos        int
	brackets   int
	firstOrder bool
	doubtful   *token // a connective whose operands textbooks group in different ways
}

var binding = [...]int{And: 4, Nand: 4, Or: 3, Nor: 3, Xor: 3, Implies: 2, Iff: 1}

var closers = map[string]string{"(": ")", "[": "]", "{": "}"}

func (p *parser) whole() (*Formula, *Error) {
	f, _, err := p.binary(1)
	if err == nil && p.pos < len(p.tokens)-1 {
		err = p.unexpected()
	}
	return f, err
}

// connective returns the binary connective at the parser's place, or Letter.
func (p *parser) connective() Op {
	switch t := p.tokens[p.pos]; {
	case t.kind == tokOp && t.op >= And:
		return t.op
	case t.isVee():
		return Or
	case t.kind == tokLetter:
		return infixWords[strings.ToLower(t.text)]
	}
	return Letter
}

// binary reads connectives that bind at least as tightly as least.
// It also returns the main connective if no brackets enclose it, or else Letter.
func (p *parser) binary(least int) (*Formula, Op, *Error) {
	left, err := p.operand()
	bare := Letter
	for err == nil {
		op := p.connective()
		if op == Letter || binding[op] < least {
			break
		}
		t := &p.tokens[p.pos]
		p.pos++
		tighter := binding[op] + 1
		if op == Implies {
			tighter--
		}
		right, bareRight, err := p.binary(tighter)
		if err != nil {
			return nil, 0, err
		}
		if p.doubtful == nil && (disputed(op, bare) || disputed(op, bareRight)) {
			p.doubtful = t
		}
		left, bare = typed(Join(op, left, right)), op
		if left.depth > MaxDepth {
			return nil, 0, tooDeep(t.at)
		}
	}
	return left, bare, err
}

// disputed reports whether the meaning of inner, unbracketed under outer, depends on the textbook.
func disputed(outer, inner Op) bool {
	if inner == outer {
		return outer == Implies || outer == Nand || outer == Nor
	}
	return inner != Letter && (binding[outer] > binding[Implies]) == (binding[inner] > binding[Implies])
}

func (p *parser) operand() (*Formula, *Error) {
	t := p.tokens[p.pos]
	if !t.startsOperand() {
		return nil, p.missing()
	}
	if p.firstOrder {
		f, err := p.firstOrderOperand()
		if f != nil || err != nil {
			return f, err
		}
	}
	p.pos++
	switch {
	case t.kind == tokLetter:
		if next := p.tokens[p.pos]; next.text == "(" && next.at == t.at+len([]rune(t.text)) {
			return nil, notPropositional(t.at, t.text+"(…)")
		}
		return typed(Var(t.text)), nil
	case t.kind == tokOpen:
		return p.bracketed(t)
	case t.op == Not:
		f, err := p.operand()
		if err != nil {
			return nil, err
		}
		if f.depth >= MaxDepth {
			return nil, tooDeep(t.at)
		}
		return typed(Negate(f)), nil
	}
	return typed(Const(t.op == True)), nil
}

// typed records that a formula was typed, so far without brackets around it.
func typed(f *Formula) *Formula {
	f.brackets = noBrackets
	return f
}

// isVee reports whether a token is a letter that can also stand for "or".
func (t token) isVee() bool { return t.kind == tokLetter && (t.text == "v" || t.text == "V") }

func (t token) startsOperand() bool {
	return t.kind == tokLetter || t.kind == tokOpen || t.kind == tokOp && t.op < And || t.kind == tokQuantifier || t.text == openLogicIdentity
}

func (p *parser) bracketed(open token) (*Formula, *Error) {
	p.brackets++
	if p.brackets > MaxDepth {
		return nil, tooDeep(open.at)
	}
	f, _, err := p.binary(1)
	if err != nil {
		return nil, err
	}
	switch t, closer := p.tokens[p.pos], closers[open.text]; {
	case p.pos == len(p.tokens)-1, t.kind == tokComma && !slices.ContainsFunc(p.tokens[p.pos:], func(t token) bool { return t.kind == tokClose }):
		return nil, fault(open.at, "this "+open.text+" is never closed", "add a "+closer)
	case t.kind != tokClose:
		return nil, p.unexpected()
	case t.text != closer:
		return nil, fault(t.at, t.text+" does not match the "+open.text+" that it closes", "write "+closer+" here")
	}
	p.pos++
	p.brackets--
	f.brackets = f.brackets.around(brackets(strings.Index(openers, open.text)))
	return f, nil
}

// missing describes a place where a formula should begin.
func (p *parser) missing() *Error {
	const hint = "write a letter, a negation or a bracket here"
	t := p.tokens[p.pos]
	switch {
	case t.kind == tokSign:
		return misplacedSign(t)
	case t.kind == tokEmpty:
		return fault(t.at, "the empty set cannot stand in a formula", "write false for the constant")
	case p.pos > 0:
		return fault(t.at, "a formula is missing after "+p.tokens[p.pos-1].text, hint)
	case t.kind != tokEnd:
		return fault(t.at, "a formula is missing before "+t.text, hint)
	}
	return fault(t.at, "a formula is missing", hint)
}

// unexpected describes a place where a connective should stand.
func (p *parser) unexpected() *Error {
	t, before := p.tokens[p.pos], p.tokens[p.pos-1]
	switch {
	case t.kind == tokClose:
		return fault(t.at, "this "+t.text+" closes no bracket", "remove it, or add the bracket that opens it")
	case t.kind == tokComma:
		return fault(t.at, "a comma inside brackets", "commas separate whole formulas; write & for a conjunction")
	case t.kind == tokColon:
		return fault(t.at, "unexpected : in a formula", "a colon may only follow a leading sign, as in T: p")
	case t.kind == tokEquals || t.kind == tokUnequal:
		return fault(t.at, "what stands before this "+t.text+" is no term", "a term is a name in lower case, or a function of terms: f(a) = b")
	case before.text == "T" || before.text == "F":
		return misplacedSign(before)
	}
	return fault(t.at, "a connective is missing before "+t.text, "join formulas with & | -> or <->, or separate them with a comma")
}

func tooDeep(at int) *Error {
	return pastLimit(at, fmt.Sprintf("%d levels deep", MaxDepth),
		"split it into several formulas, or bracket a long chain in groups")
}

func misplacedSign(t token) *Error {
	return fault(t.at, "a sign cannot stand inside a formula", "a sign comes first and covers the whole formula; write ~ for a negation")
}
