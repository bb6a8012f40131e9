package formula

type kind uint8

const (
	tokEnd kind = iota
	tokLetter
	tokOp // a connective or a constant
	tokOpen
	tokClose
	tokComma
	tokColon
	tokTurnstile
	tokSign  // a dialect's sign that is not a letter, such as 1; T and F are a tokLetter
	tokEmpty // ∅

	// The remaining kinds occur only in first-order formulas.
	tokQuantifier
	tokDot // after a quantifier's variable
	tokEquals
	tokUnequal
	tokInfix // an infix symbol that is no connective
	tokSuperscript
)

// token is one symbol of a formula. A whole name, such as rain or p1, is one tokLetter until splitWords divides it.
type token struct {
	text     string
	at       int // its offset in the text as typed
	from, to int // its extent in the lexer's text
	kind     kind
	op       Op   // of a tokOp or a tokQuantifier, and otherwise NoOp
	glued    bool // nothing stands between it and the token before; only splitWords sets this
}

// endsSide reports whether t is a turnstile or the end of the text.
func (t token) endsSide() bool { return t.kind == tokEnd || t.kind == tokTurnstile }

// depthChange returns 1 for an opening bracket, -1 for a closing one, and 0 for any other token.
func (t token) depthChange() int {
	switch t.kind {
	case tokOpen:
		return 1
	case tokClose:
		return -1
	}
	return 0
}

// isVee reports whether t is the letter v or V, which can also stand for "or".
func (t token) isVee() bool { return t.kind == tokLetter && (t.text == "v" || t.text == "V") }

// startsOperand reports whether a formula can begin with t.
func (t token) startsOperand() bool {
	switch t.kind {
	case tokLetter, tokOpen, tokQuantifier:
		return true
	case tokOp:
		if t.op == Not || t.op.IsConstant() {
			return true
		}
	}
	return t.text == openLogicIdentity
}

// mustStartOperand is like startsOperand, but leaves out v, which may be a connective.
func (t token) mustStartOperand() bool { return t.startsOperand() && !t.isVee() }

// isLowerCase reports whether t is a letter or name that begins in lower case.
func (t token) isLowerCase() bool { return t.kind == tokLetter && isLower(t.text) }

// isIdentity reports whether t is = or ≠.
func (t token) isIdentity() bool { return t.kind == tokEquals || t.kind == tokUnequal }
