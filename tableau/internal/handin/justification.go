package handin

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/check"
)

var (
	// stepNumber matches a justification and then the number of a step, as a handout prints them: "F→ 1 (1)".
	stepNumber = regexp.MustCompile(`^(.*\d[^(]*|.*\]) +\([\d, …]+\)$`)
	// termNote matches the ways to name the term of an instance: "[a]", "x/a", "x := a" and "\a".
	termNote = regexp.MustCompile(`\[\pL(?:[\pL\d_()/]|, *)*\]|\w+ *(?:/|:=) *\pL\w*|\\\pL(?:, *\pL)*\b`)
	// replacementNote matches "x/0" and "x := a + b", whose terms may have numerals and infix functions.
	replacementNote = regexp.MustCompile(`\pL\w* *(?:/|:=) *[\pL\pN()]+(?: *[-+−·⋅*∗×∘∪∩] *[\pL\pN()]+)*`)
	// bracketed matches a text in square brackets, which may be a term.
	bracketed = regexp.MustCompile(`\[[^\[\]]+\]`)
	// justificationTokens matches a number, or a word or symbol. It skips punctuation and brackets.
	justificationTokens = regexp.MustCompile(`\d{1,9}|[^\d\s,;:.()\[\]{}]+`)
)

// withoutTerm returns a justification with a space in the place of the term that it names. "[1]" cites a line, unless
// the question has the numeral 1.
func (n *notation) withoutTerm(text string) string {
	text = bracketed.ReplaceAllStringFunc(text, func(note string) string {
		term, err := n.dialect.ParseTerm(strings.Trim(note, "[]"))
		if err == nil && (term.Args() != nil || n.hasName(term.Name())) {
			return " "
		}
		return note
	})
	if n.hasInfix {
		text = replacementNote.ReplaceAllString(text, " ")
	}
	return termNote.ReplaceAllString(text, " ")
}

// mostCites is how many lines a step can need: a substitution has an identity and a formula.
const mostCites = 2

// justification reads the text after a formula, such as " by 2", " T→ 2" or " ∀ 1 [a]", and returns the last mostCites
// lines that it cites. The text is a justification if it has nothing but numbers, the name of one rule, a term, and such
// words as "given". The name and the term are not checked.
//
// A connective alone is not enough, since "p &" is more likely a formula that breaks off. It is enough after two spaces.
func (n *notation) justification(text string) (cites []int, ok bool) {
	hasEvidence := strings.HasPrefix(text, "  ")
	text = stepNumber.ReplaceAllString(text, "$1")
	if n.dialect.FirstOrder {
		rest := n.withoutTerm(text)
		text, hasEvidence = rest, hasEvidence || rest != text
	}
	rules := 0
	tokens := justificationTokens.FindAllString(text, -1)
	for i, token := range tokens {
		number, err := strconv.Atoi(token)
		isNoteWord := n.words.means(token, noteSense) && !n.hasName(token)
		isPremiseLetter := i == 0 && isPremiseLabel(tokens) && (!n.hasName(token) || hasEvidence || token == "P")
		switch {
		case err == nil:
			cites, hasEvidence = append(cites, cmp.Or(number, check.LineZero)), true
		case n.isSignOfRule(tokens, i):
		case n.isRule(token):
			rules++
			hasEvidence = hasEvidence || n.dialect.Spelled(token) == formula.NoOp
		case isNoteWord || isPremiseLetter:
			hasEvidence = true
		case i == 0 || !n.mayBeTerm(token):
			return nil, false
		}
	}
	return cites[max(len(cites)-mostCites, 0):], hasEvidence && rules <= 1
}

// isSignOfRule reports whether tokens[i] is the sign, the negation or the D in the name of a rule that has two tokens, as
// in "T →", "→ F", "¬ ∧" and "& D". Where the sheet writes its connectives as words, these are "T and" and "not and".
func (n *notation) isSignOfRule(tokens []string, i int) bool {
	token, previous, next := tokens[i], "", ""
	if i > 0 {
		previous = tokens[i-1]
	}
	if i+1 < len(tokens) {
		next = tokens[i+1]
	}
	_, isSign := n.dialect.Sign(token)
	// A letter of the question, such as F, is a sign only where the key itself prints one beside a word.
	if isLetter := n.hasName(token) && n.names[token].Arity == 0; isLetter {
		if n.symbols.SignLast {
			return isSign && n.isConnectiveWord(previous)
		}
		return isSign && n.isConnectiveWord(next) && next != n.symbols.Connectives[formula.Not]
	}
	isNegation := n.dialect.Spelled(token) == formula.Not
	isBeforeRule := (isSign || isNegation) && n.isRule(next)
	return isBeforeRule || (isSign || token == "D") && n.isRule(previous)
}

// isConnectiveWord reports whether token is a word, such as "and", that the sheet prints for a connective.
func (n *notation) isConnectiveWord(token string) bool {
	return strings.ContainsFunc(token, unicode.IsLetter) && slices.Contains(n.symbols.Connectives[:], token)
}

// isPremiseLabel reports whether the tokens are one of the labels that books give to a given formula: P, P1, A, C or ¬C.
func isPremiseLabel(tokens []string) bool {
	isNumber := len(tokens) == 2 && unicode.IsDigit(rune(tokens[1][0]))
	return slices.Contains([]string{"P", "A", "C", "¬C", "~C"}, tokens[0]) && (len(tokens) == 1 || isNumber)
}

// mayBeTerm reports whether token can be the term of an instance, as the a in "UI 1 a" is.
func (n *notation) mayBeTerm(token string) bool {
	isSmallLetter := len(token) == 1 && unicode.IsLower(rune(token[0]))
	isSentenceLetter := n.names[token] == formula.Symbol{Name: token, Role: formula.PredicateRole}
	isConstant := n.names[token] == formula.Symbol{Name: token, Role: formula.FunctionRole}
	return n.dialect.FirstOrder && (isSmallLetter && !isSentenceLetter || isConstant)
}

// ruleNames are the names of rules that are not connectives.
var ruleNames = strings.Fields("α β γ δ ∀ ∃ = ≠ v DN UI EI LL SI")

// isRule reports whether token names a rule. That is a connective or one of the ruleNames, perhaps with a sign or a
// negation before it, and a sign, D or E after it: T→, ¬∧, &D.
func (n *notation) isRule(token string) bool {
	signs := slices.Clip(append([]string{""}, n.signs...))
	for _, before := range append(signs, "¬", "~", "∼", "-", n.symbols.Connectives[formula.Not]) {
		for _, after := range append(signs, "D", "E") {
			name := strings.TrimSuffix(strings.TrimPrefix(token, before), after)
			op := n.dialect.Spelled(name)
			isOperator := op == formula.Not || op.IsBinary() || op.IsFirstOrder()
			if slices.Contains(ruleNames, name) || name != "" && isOperator {
				return true
			}
		}
	}
	return false
}
