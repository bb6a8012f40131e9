package prose

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/tex"
	"tableaux/tableau/mathtext"
)

// This file decides from the neighbours of a token whether it is a connective, a sign or a space.

// maxNeighbourDistance bounds the search for a neighbour, so that a long run of layout commands takes linear time.
const maxNeighbourDistance = 8

// before returns the token before the i-th, skipping layout commands and tildes.
func (r *resolver) before(i int) token {
	for j := i - 1; j >= max(i-maxNeighbourDistance, 0); j-- {
		if t := r.tokens[j]; !isLayout(t.text) && t.text != "~" {
			return t
		}
	}
	return token{}
}

// after returns the token after the i-th, skipping layout commands. A tilde is not skipped, since it may be a negation.
func (r *resolver) after(i int) token {
	for j := i + 1; j < len(r.tokens) && j <= i+maxNeighbourDistance; j++ {
		if t := r.tokens[j]; !isLayout(t.text) {
			return t
		}
	}
	return token{}
}

// endsOperand reports whether t can be the last token of an operand, as p, 2, ⊤, a prime and a closing bracket can.
func (t token) endsOperand() bool {
	switch {
	case t.isSign:
		return false
	case t.op != formula.NoOp:
		return t.op.IsConstant()
	}
	isName := t.isWord() || t.isNumber() || t.glyph().Letter
	return isName || t.glyph().Closes || t.text == "'"
}

// candidate returns the connective that the i-th token could stand for, or formula.NoOp.
func (r *resolver) candidate(i int) formula.Op {
	t := r.tokens[i]
	switch {
	case t.text == "~":
		return r.tilde(i)
	case t.text == "!" && r.dialect.Bangs:
		return formula.NoOp
	case r.isVeeForOr(i):
		return formula.Or
	case t.isWord() && len(t.text) > 1:
		return cmp.Or(r.dialect.Spelled(t.text), r.dialect.Spelled(strings.ToLower(t.text)))
	}
	return cmp.Or(r.dialect.Spellings[t.glyph().Text], r.dialect.Spelled(t.text))
}

// isVeeForOr reports whether the i-th token is a v that means "or", as in "a v b". It does not in v(a), in A_v, or in
// the first-order atom Rx_1v.
func (r *resolver) isVeeForOr(i int) bool {
	t := r.tokens[i]
	if t.text != "v" && t.text != "V" {
		return false
	}
	isInFormula := r.spans != nil || r.isQuantified && t.spaceBefore
	isSubscript := i > 0 && r.tokens[i-1].text == "_"
	return isInFormula && r.before(i).endsOperand() && !isSubscript
}

// tilde returns the connective that the i-th token, a ~, stands for. It returns formula.NoOp for TeX's space.
func (r *resolver) tilde(i int) formula.Op {
	if len(r.tokens) == 1 { // $~$ names the connective
		return r.dialect.Spelled("~")
	}
	t, before := r.tokens[i], r.before(i)
	tilde := tex.Tilde{
		Habits:       r.habits,
		AfterCommand: i > 0 && !t.spaceBefore && r.tokens[i-1].isCommand(),
		PrefersSpace: before.endsOperand() || !r.readsAsFormulas(),
		IsChosen:     r.dialect.Spellings["~"] != formula.NoOp,
	}
	if i > 0 && !t.spaceBefore {
		tilde.Before, _ = utf8.DecodeLastRuneInString(r.tokens[i-1].text)
	}
	if i+1 < len(r.tokens) && r.tokens[i+1].spaceBefore {
		tilde.After = ' '
	}
	// A tilde that follows a relation or a comma, and not a connective, may part ordinary mathematics.
	isOutsideFormula := tilde.AfterCommand || r.hasSpaceTilde || tilde.IsTie() && !r.readsAsFormulas()
	precedesFormula := before.op != formula.NoOp || before.isSign || before.text == "(" || r.followsVariable(i)
	tilde.CannotNegate = r.cannotNegate(i) || isOutsideFormula && !precedesFormula
	isSpace, warning := tilde.Read()
	if warning != "" {
		r.warn(warning, tex.TildeHint)
	}
	if !isSpace {
		return r.dialect.Spelled("~")
	}
	r.hasSpaceTilde = r.hasSpaceTilde || r.cannotNegate(i)
	touchesCommand := tilde.AfterCommand || r.after(i).isCommand() && !r.after(i).spaceBefore
	r.differsFromSpans = r.differsFromSpans || !touchesCommand // package formula has read a negation
	return formula.NoOp
}

// cannotNegate reports whether the i-th token, a ~, follows an operand or lacks one, as in a~b, ~\land and ~1.
func (r *resolver) cannotNegate(i int) bool {
	after := r.after(i)
	isNumber := after.isNumber() && r.dialect.Spelled(after.text) == formula.NoOp && !r.isQuantified
	return r.before(i).endsOperand() && !r.followsVariable(i) || !after.canFollowNegation() || isNumber
}

// followsVariable reports whether the i-th token follows the variable of a quantifier, as in ∀x~Fx and (∃x)~Fx.
func (r *resolver) followsVariable(i int) bool {
	if !r.isQuantified {
		return false
	}
	for j := i - 1; j >= max(i-maxNeighbourDistance, 0); j-- {
		t := r.tokens[j]
		isPartOfVariable := t.isWord() && t.text == strings.ToLower(t.text) || t.isNumber() || t.text == "_"
		switch glyph := t.glyph().Text; {
		case glyph == "∀" || glyph == "∃":
			return true
		case t.text == "(": // (x), which older books write for ∀x, and not F(x)
			return j == 0 || !r.tokens[j-1].isWord()
		case !isPartOfVariable && !isLayout(t.text) && !strings.Contains("{})", t.text):
			return false
		}
	}
	return false
}

// canFollowNegation reports whether t could begin the operand of a negation. The end of the text cannot, and neither can
// a closing bracket or an infix symbol. A dual symbol such as \sim can, since it may be a negation itself.
func (t token) canFollowNegation() bool {
	g := t.glyph()
	isInfix := g.Operator || g.Relation && t.text != "~"
	endsText := t.text == "" || g.Closes
	return !endsText && (!isInfix || g.Dual)
}

// isSign reports whether the i-th token is the T or F before a formula. In "T a & F, F ~b" the first T and the last F
// are signs, since each begins an item of the list and has a formula after it.
func (r *resolver) isSign(i int) bool {
	_, couldBe := r.dialect.Sign(r.tokens[i].text)
	if !r.hasSign || !couldBe {
		return false
	}
	if !r.before(i).canPrecedeItem() {
		return false
	}
	after := r.after(i)
	if after.text == "}" { // as in \mathrm{T}
		after = r.after(i + 1)
	}
	if op := r.dialect.Spelled(after.text); op != formula.NoOp {
		return op == formula.Not || op.IsConstant()
	}
	isLetter := after.isWord() && after.text != "v" || after.glyph().Letter
	return isLetter || after.glyph().Opens || after.text == ":"
}

// canPrecedeItem reports whether an item of a list of formulas can begin after t, as it can after a comma.
func (t token) canPrecedeItem() bool {
	isPartOfFormula := t.op != formula.NoOp || t.endsOperand() || t.isSign
	return !isPartOfFormula && t.text != "(" && t.text != "_"
}

// These spellings of connectives have another sense in ordinary mathematics.
var (
	arithmeticSpellings  = set("> ^ - −") // k > j, b^k, -k
	punctuationSpellings = set("| || !")  // |S|, n!
)

// isConnective reports whether the i-th token, which is a candidate, stands for a connective or constant here.
// The parameter isOnlySpelling says that the text has no other spelling of the same connective.
func (r *resolver) isConnective(i int, isOnlySpelling bool) bool {
	t := r.tokens[i]
	_, isInDialect := r.dialect.Spellings[cmp.Or(t.glyph().Text, t.text)]
	groupFollows := i+1 < len(r.tokens) && r.tokens[i+1].opensGroup()
	switch {
	case t.text == "^" && groupFollows: // p^{q}
		return false
	case arithmeticSpellings[t.text]:
		return r.usesTaskLetters
	case t.glyph().Dual: // \equiv, \supset
		return isOnlySpelling && (isInDialect || r.Spellings[glyphKey(t.text)])
	case t.isWord() || isInDialect || punctuationSpellings[t.text]:
		return r.readsAsFormulas() && !r.hasSetBuilder
	}
	return true
}

// connective returns the symbol for t, which resolve has given an op. The parameter isInfix says that t stands between
// two operands.
func (t token) connective(isInfix bool) mathtext.Symbol {
	if isInfix && t.op.IsBinary() {
		return mathtext.Symbol{Kind: mathtext.Connective, Op: t.op}
	}
	return mathtext.Symbol{Kind: mathtext.Prefix, Op: t.op}
}
