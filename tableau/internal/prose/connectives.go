package prose

import (
	"cmp"
	"slices"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/tex"
	"tableaux/tableau/mathtext"
)

// resolver decides which tokens of one piece of mathematics are connectives and signs.
type resolver struct {
	*math
	Usage
	tokens           []token
	habits           tex.Habits
	hasSetBuilder    bool // it has a set such as {a | a > b}
	hasSpaceTilde    bool // an earlier ~ can only be a space, as the first in a~=~b
	differsFromSpans bool // a connective or sign of the spans is printed as something else
	hasSign          bool // one of the piece's formulas has a sign
	// usesTaskLetters is set if the piece reads as formulas, all of whose letters are letters in the sheet's tasks too.
	usesTaskLetters bool
}

// isConnectiveOp reports whether op is the negation or a binary connective.
func isConnectiveOp(op formula.Op) bool { return op == formula.Not || op.IsBinary() }

// glyphKey returns the same key for all spellings of one glyph, such as ⊃ and \supset.
func glyphKey(spelling string) string { return cmp.Or(token{text: spelling}.glyph().LaTeX, spelling) }

// newResolver returns a resolver that has marked the signs among tokens, and each token that could be a connective.
// The method resolve then unmarks the tokens that have another sense here.
func newResolver(m *math, usage Usage, tokens []token) *resolver {
	r := &resolver{math: m, Usage: usage, habits: tex.HabitsOf("$" + m.source + "$")}
	letters := formula.Letters(Formulas([]Paragraph{m.spans})...)
	isOther := func(name string) bool { return !usage.Letters[name] || usage.Terms[name] } // x > y is no conditional
	hasOtherLetter := slices.ContainsFunc(letters, isOther)
	r.tokens = r.joinTurnstiles(r.splitAtV(tokens))
	markWords(r.tokens)
	r.hasSetBuilder = hasSetBuilder(r.tokens)
	r.usesTaskLetters = m.spans != nil && !hasOtherLetter && !r.hasSetBuilder
	for _, span := range m.spans {
		for _, item := range span.Formulas {
			r.hasSign = r.hasSign || item.HasSign
		}
	}
	for i, t := range r.tokens {
		if m.isQuantified && quantifierWords[t.text] != "" {
			r.tokens[i].text = quantifierWords[t.text]
		}
	}
	for i, t := range r.tokens {
		if !t.isInWords {
			r.tokens[i].op = r.candidate(i)
			r.tokens[i].isSign = r.isSign(i)
		}
	}
	r.unmarkFunctions()
	return r
}

// spellingSet has the spellings of each connective in one text, by their glyphKey.
type spellingSet map[formula.Op]map[string]bool

func (s spellingSet) add(t token) {
	if s[t.op] == nil {
		s[t.op] = map[string]bool{}
	}
	s[t.op][glyphKey(t.text)] = true
}

// addSpellings adds the spellings that the piece has for its connectives to inText. It leaves out the > of k > 2 and
// its like, which are no connectives whatever else the text has.
func (r *resolver) addSpellings(inText spellingSet) {
	for i, t := range r.tokens {
		if t.op != formula.NoOp && r.isConnective(i, true) {
			inText.add(t)
		}
	}
}

// resolve returns the tokens with their connectives and signs marked. It also sets canPrintFromSpans. The parameter
// inText has the spellings of all pieces of the text.
//
// In "$a \supset b$ or $b \to c$" both \supset and \to are candidates for the implication. The author has used two
// symbols, so \supset, which also means a superset, is unmarked and printed as ⊃. If the sheet's own symbol for the
// implication is ⊃, then \to is unmarked too, since it would be printed as ⊃ as well.
func (r *resolver) resolve(inText spellingSet) []token {
	inPiece := spellingSet{}
	for _, t := range r.tokens {
		inPiece.add(t)
	}
	r.canPrintFromSpans = r.spans != nil && !r.differsFromSpans
	for i := range r.tokens {
		t := &r.tokens[i]
		if t.op == formula.NoOp {
			continue
		}
		isOnlySpelling := len(inPiece[t.op]) == 1 && len(inText[t.op]) <= 1
		if !r.isConnective(i, isOnlySpelling) || r.wouldPrintAsOther(*t, inText[t.op]) {
			t.op = formula.NoOp
			r.canPrintFromSpans = false
		}
	}
	return r.tokens
}

// wouldPrintAsOther reports whether t is a symbol such as \to, and one of the other spellings is the dual symbol that
// the sheet has chosen for the same connective.
func (r *resolver) wouldPrintAsOther(t token, spellings map[string]bool) bool {
	if !t.glyph().Relation && !t.glyph().Operator || arithmeticSpellings[t.text] || t.text == "~" {
		return false
	}
	for own, op := range r.dialect.Spellings {
		isOther := op == t.op && glyphKey(own) != glyphKey(t.text)
		if isOther && spellings[glyphKey(own)] && mathtext.GlyphOf(own).Dual {
			return true
		}
	}
	return false
}

// markWords marks the tokens in the argument of \text and its like, unless the argument is a single token such as
// the sign in \text{T}.
func markWords(tokens []token) {
	for i := 0; i+1 < len(tokens); i++ {
		if _, isText := textFonts[tokens[i].text]; !isText || !tokens[i+1].opensGroup() {
			continue
		}
		first := i + 2
		i, _ = groupEnd(tokens, i+1)
		for j := first; j < i && i > first+1; j++ {
			tokens[j].isInWords = true
		}
	}
}

// groupEnd returns the index of the brace that closes the one at the index open, or else the last index.
func groupEnd(tokens []token, open int) (end int, isClosed bool) {
	depth := 0
	for end := open; end < len(tokens); end++ {
		switch {
		case tokens[end].opensGroup():
			depth++
		case tokens[end].text == "}":
			depth--
		}
		if depth == 0 {
			return end, true
		}
	}
	return len(tokens) - 1, false
}

// endsCondition has the tokens at which hasSetBuilder stops: the ends of an element, and the connectives of plain text.
var endsCondition = set(`, { \{ } \} ~ & -> <-> |`)

// hasSetBuilder reports whether tokens have a set that is given by a condition, as {a | a > b} is. Its brace is
// followed by one letter and a bar, and the letter occurs again in the condition.
func hasSetBuilder(tokens []token) bool {
	for i := 0; i+2 < len(tokens); i++ {
		isBrace := tokens[i].text == "{" || tokens[i].text == `\{`
		if !isBrace || tokens[i+2].text != "|" {
			continue
		}
		for _, t := range tokens[i+3:] {
			if t.text == tokens[i+1].text {
				return true
			}
			if endsCondition[t.text] {
				break
			}
		}
	}
	return false
}

// unmarkFunctions unmarks the signs if each of them could be the name of a function or predicate, as in F(a).
func (r *resolver) unmarkFunctions() {
	for i, t := range r.tokens {
		if t.isSign && !r.isAppliedToName(i) {
			return
		}
	}
	for i, t := range r.tokens {
		r.differsFromSpans = r.differsFromSpans || t.isSign
		r.tokens[i].isSign = false
	}
}

// isAppliedToName reports whether the i-th token touches round brackets that hold no connective.
func (r *resolver) isAppliedToName(i int) bool {
	if r.after(i).text != "(" || r.tokens[i+1].spaceBefore {
		return false
	}
	rest := r.tokens[i+1:]
	end := slices.IndexFunc(rest, func(t token) bool { return t.text == ")" || t.op != formula.NoOp })
	return end >= 0 && rest[end].text == ")"
}

var quantifierWords = map[string]string{"forall": "∀", "exists": "∃"}

// splitAtV splits a word such as PvQ into its letters, as package formula does, if the piece reads as formulas.
func (r *resolver) splitAtV(tokens []token) []token {
	var split []token
	for _, t := range tokens {
		if r.spans == nil || tex.BeforeV(t.text) == t.text {
			split = append(split, t)
			continue
		}
		for i := range t.text {
			split = append(split, token{text: t.text[i : i+1], at: t.at + i, spaceBefore: t.spaceBefore && i == 0})
		}
	}
	return split
}

// struckBySlash has the Open Logic Project's turnstiles, which a slash after them strikes through.
var struckBySlash = map[string]string{`\Proves`: "⊬", `\Entails`: "⊭"}

// joinTurnstiles makes one token of |= and of |- before a space, unless the bar closes a pair, as in |S|=3.
func (r *resolver) joinTurnstiles(tokens []token) []token {
	var joined []token
	isInBars := false
	for i := 0; i < len(tokens); i++ {
		t := tokens[i]
		second := token{}
		isGluedToNext := i+1 < len(tokens) && !tokens[i+1].spaceBefore
		closesBars := isInBars && r.spans == nil
		if t.text == "|" && isGluedToNext && !closesBars {
			second = tokens[i+1]
		}
		switch {
		case struckBySlash[t.text] != "" && isGluedToNext && tokens[i+1].text == "/":
			t.text = struckBySlash[t.text]
			i++
		case second.text == "=":
			t.text = tex.Turnstile("|=")
			i++
		case second.text == "-" && i+2 < len(tokens) && tokens[i+2].spaceBefore:
			t.text = tex.Turnstile("|-")
			i++
		case t.text == "|":
			isInBars = !isInBars
		}
		joined = append(joined, t)
	}
	return joined
}
