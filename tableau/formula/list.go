package formula

import (
	"cmp"
	"regexp"
	"slices"
)

// Mode says what a list of formulas may hold.
type Mode uint8

// The modes of ParseList.
const (
	Bare    Mode = iota // formulas alone
	Signs               // each may have a leading T or F
	Sequent             // as Signs, or formulas alone around one turnstile
)

// Item is one formula of a list. Its sign is T where none is written.
type Item struct {
	Signed
	HasSign bool
	Offset  int    // characters before it
	Doubt   *Error // set if textbooks group its connectives in different ways
}

// Reading is what ParseList made of a text. Items is whole only if Errors is empty.
type Reading struct {
	Items     []Item
	Turnstile int  // how many items precede it; -1 without one
	EmptySet  bool // ∅ or {} was typed, where Items has nothing
	// Spellings has each connective and constant as it was typed, and TypedTurnstile the turnstile.
	Spellings      []string
	TypedTurnstile string
	Errors         []*Error
	Warnings       []*Error
}

// Parse reads one formula without a sign. Its error is an *Error.
func Parse(text string) (*Formula, error) {
	r := ParseList(text, Bare)
	switch {
	case len(r.Errors) > 0:
		return nil, r.Errors[0]
	case len(r.Items) == 0:
		return nil, fault(0, "a formula is missing", "write one, such as p -> q")
	case len(r.Items) > 1:
		return nil, fault(r.Items[1].Offset, "one formula is expected, not a list", "join them with &")
	}
	return r.Items[0].Formula, nil
}

// ParseList reads formulas separated by commas, and reports the first fault of each.
func ParseList(text string, mode Mode) Reading { return Dialect{}.ParseList(text, mode) }

// ParseList is the function of that name, for a dialect.
func (d Dialect) ParseList(text string, mode Mode) Reading {
	const mostErrors = 100
	r := Reading{Turnstile: -1}
	l, err := newLexer(text, mode, d)
	if err != nil {
		r.Errors = []*Error{err}
		return r
	}
	r.EmptySet = l.isEmptySet
	signs := mode == Signs || mode == Sequent && !l.hasTurnstile()
	var tokens []token
	for afterComma := false; len(r.Errors) < mostErrors; {
		var err *Error
		tokens, err = l.item(tokens[:0])
		end := tokens[len(tokens)-1]
		if err == nil && (len(tokens) > 1 || afterComma || end.kind == tokComma) {
			var item Item
			item, err = l.parseItem(tokens, signs)
			if err == nil {
				r.Items = append(r.Items, item)
				r.Spellings = appendSpellings(r.Spellings, tokens)
			}
		}
		if end.kind == tokTurnstile {
			if mode != Sequent {
				err = fault(end.at, "a turnstile cannot stand in a formula", "state an argument with argument:, or with premises: and conclusion:")
			} else if r.Turnstile >= 0 {
				err = fault(end.at, "a second turnstile", "write the premises, one turnstile, then the conclusion")
			}
			r.Turnstile, r.TypedTurnstile = len(r.Items), end.text
		}
		if err != nil {
			r.Errors = append(r.Errors, err)
		}
		afterComma = end.kind == tokComma
		if end.kind == tokEnd {
			break
		}
	}
	r.Warnings = l.warnings
	return r
}

// appendSpellings appends those spellings among some tokens that the list lacks.
func appendSpellings(spellings []string, tokens []token) []string {
	for _, t := range tokens {
		if t.kind == tokOp && !slices.Contains(spellings, t.text) {
			spellings = append(spellings, t.text)
		}
	}
	return spellings
}

// item appends the tokens of one formula, and the one that ends it.
func (l *lexer) item(tokens []token) (_ []token, first *Error) {
	for depth := 0; ; {
		t, err := l.next()
		switch {
		case err != nil:
			first = cmp.Or(first, err)
			continue
		case t.kind == tokEnd || t.kind == tokTurnstile || t.kind == tokComma && depth <= 0:
			return append(tokens, t), first
		case t.kind == tokOpen:
			depth++
		case t.kind == tokClose:
			depth--
		}
		if first != nil {
			continue
		}
		tokens = append(tokens, t)
		if int(l.offsets[l.pos-1])-tokens[0].at >= MaxLength || len(tokens) > MaxLength {
			first = pastLimit(tokens[0].at, "20,000 characters", "split it into several formulas")
		}
	}
}

var gluedSign = regexp.MustCompile(`^(\pL)\pL\d*$`)

func (l *lexer) parseItem(tokens []token, signs bool) (Item, *Error) {
	if l.FirstOrder {
		return l.parseFirstOrderItem(splitWords(tokens), signs)
	}
	for _, t := range tokens {
		doubt := polishDoubt(t, len(tokens) == 2)
		if doubt != nil {
			l.warnings = append(l.warnings, doubt)
		}
	}
	first := tokens[0]
	glued := gluedSign.FindStringSubmatch(first.text)
	if glued != nil && signs && first.kind == tokLetter {
		_, isSign := l.Sign(glued[1])
		if isSign {
			return Item{}, fault(first.at, first.text+" is ambiguous: a sign and a letter, or one letter",
				"write "+glued[1]+" "+first.text[len(glued[1]):]+" for the sign and the letter, or T "+first.text+" for one letter")
		}
	}
	sign, isSign := l.Sign(first.text)
	if !isSign || len(tokens) == 1 {
		return l.parseFormula(tokens)
	}
	rest, colon := tokens[1:], tokens[1].kind == tokColon
	if colon {
		rest = rest[1:]
	}
	item, err := l.parseFormula(rest)
	if err != nil && !colon && (!rest[0].startsOperand() || rest[0].isVee()) {
		return l.parseFormula(tokens) // no formula follows, so it is a letter: F & G, T v p
	}
	return signedItem(item, err, first, sign, signs)
}

// signedItem gives a formula the sign that stands before it, which is an error unless signs are allowed.
func signedItem(item Item, err *Error, typed token, sign, isAllowed bool) (Item, *Error) {
	if err == nil && !isAllowed {
		err = fault(typed.at, "the sign "+typed.text+" cannot stand here",
			"only models:, satisfiable:, consistent: and steps: take signs; leave it out, and write ~ for a negation")
	}
	item.Sign, item.HasSign, item.Offset = sign, true, typed.at
	return item, err
}

func (l *lexer) parseFormula(tokens []token) (Item, *Error) {
	p := parser{tokens: tokens, firstOrder: l.FirstOrder}
	f, err := p.whole()
	item := Item{Signed: Signed{true, f}, Offset: tokens[0].at}
	if err == nil && p.doubtful != nil {
		grouped := f.String()
		if f.right != nil {
			grouped = grouped[1 : len(grouped)-1]
		}
		item.Doubt = fault(p.doubtful.at, "textbooks group these connectives differently; here it reads as "+grouped,
			"add brackets, or set precedence: accept")
	}
	return item, err
}
