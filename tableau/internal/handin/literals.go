package handin

import (
	"regexp"
	"slices"
	"strings"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
)

// assignment matches "p = T", "v(p)=1", "p: true", "p is false" and "p false". The atom is in its first or second group,
// and the value in its third or fourth.
var assignment = regexp.MustCompile(
	`(?:[vwVIiσν]\(([^()]+)\)|(\pL(?:[\pL\pN_]|\{\d+\})*(?:\([^=:]*?\))?))` + // v(p), or an atom with any arguments
		`(?:(?: *(?::=|=|:|↦|->|→) *| +(?:is|ist|es|est|é) +)([\pL\d⊤⊥]+)` +
		`| +(\pL{4,}|[TF01](?:$|[,;\n}\]])))`) // Without a mark before it, a short value must end its item.

// truthValue reads a sign, a digit or a word as a truth value.
func (n *notation) truthValue(text string) (value, ok bool) {
	values, ok := readTruthValues(text, n.symbols.Signs)
	if ok && len(values) == 1 {
		return values[0], true
	}
	value = n.words.means(text, trueSense)
	return value, value || n.words.means(text, falseSense)
}

// readLiterals reads a model that is written as a list. It rewrites each assignment as a signed atom, cuts the list into
// items, and takes each item apart into its conjuncts. So "p = T, ¬q ∧ r" gives T p, F q and T r. An item that is a
// formula and no literal, such as p ∨ q, is returned as it is. The result isPlain says that no item has a sign, a
// negation or a value.
func (n *notation) readLiterals(text string) (literals []formula.Signed, isPlain bool, doubt *Doubt) {
	trimmed := strings.Trim(text, quotes+" .")
	isPlain = true
	var previous struct{ isBare, isFalseLabel bool }
	for _, item := range listed(assignment.ReplaceAllStringFunc(trimmed, n.asSigned)) {
		item, isAssigned := strings.CutPrefix(item, assigned)
		p := n.signed(item)
		if p.err != nil {
			return nil, false, unreadable(text)
		}
		parts := conjuncts(p.signed)
		isBare := !isAssigned && !n.beginsWithSign(item) && !slices.ContainsFunc(parts, saysItsValue)
		// In "a, b = F" and in "F: a, b", the F may be meant for both letters.
		if previous.isBare && isAssigned && !p.signed.Sign || previous.isFalseLabel && isBare {
			return nil, false, &Doubt{Kind: fault.SharedValue, Text: text}
		}
		previous.isBare = isBare
		previous.isFalseLabel = !isAssigned && !p.signed.Sign && strings.Contains(item, ":")
		isPlain = isPlain && isBare
		literals = append(literals, parts...)
	}
	return literals, isPlain, nil
}

// saysItsValue reports whether s is denied or is an identity, so that it waits for no truth value.
func saysItsValue(s formula.Signed) bool { return !s.Sign || s.Formula.Op() == formula.Identity }

// beginsWithSign reports whether an item of a list begins with a sign that stands apart from its formula.
func (n *notation) beginsWithSign(item string) bool {
	_, isSign := n.dialect.Sign(item[:max(strings.IndexAny(item, " :"), 0)])
	return isSign
}

// assigned marks the items that asSigned has written. No hand-in has this character, since plain replaces it.
const assigned = "\x00"

// asSigned rewrites the assignment "p = T" as the item "T: p", between commas because "p=1 q=0" has none. A text that
// only looks like an assignment, such as the identity "a = b", stays as it is.
func (n *notation) asSigned(text string) string {
	match := assignment.FindStringSubmatch(text)
	atom, word := match[1]+match[2], strings.TrimRight(match[3]+match[4], ",;\n}]")
	value, ok := n.truthValue(word)
	needsKnownAtom := n.dialect.FirstOrder || match[4] != ""
	if !ok || needsKnownAtom && !n.signed("T: "+atom).fits {
		return text
	}
	sign := "F"
	if value {
		sign = "T"
	}
	return ", " + assigned + sign + ": " + atom + "," + strings.TrimPrefix(match[3]+match[4], word)
}

// conjuncts takes a true conjunction apart, and moves one negation of each part into its sign.
func conjuncts(s formula.Signed) []formula.Signed {
	switch {
	case s.Formula.Op() == formula.Not:
		return []formula.Signed{{Sign: !s.Sign, Formula: s.Formula.Left()}}
	case s.Formula.Op() == formula.And && s.Sign:
		left := conjuncts(formula.Signed{Sign: true, Formula: s.Formula.Left()})
		right := conjuncts(formula.Signed{Sign: true, Formula: s.Formula.Right()})
		return append(left, right...)
	}
	return []formula.Signed{s}
}

// notItems are the texts between two commas that are no item of a list.
var notItems = []string{"", "∅", "and", "&"}

// listed returns the items of a list, which may stand in braces or square brackets. A comma in "R(a, b)" ends no item.
func listed(text string) []string {
	text = strings.TrimSpace(text)
	for _, pair := range [][2]string{{"[", "]"}, {`\{`, `\}`}, {"{", "}"}} {
		if strings.HasPrefix(text, pair[0]) && strings.HasSuffix(text, pair[1]) {
			text = text[len(pair[0]) : len(text)-len(pair[1])]
		}
	}
	depth := 0
	all := strings.FieldsFunc(text, func(r rune) bool {
		switch r {
		case '(', '{':
			depth++
		case ')', '}':
			depth--
		}
		return depth == 0 && strings.ContainsRune(",;\n", r)
	})
	var items []string
	for _, item := range all {
		item = strings.TrimSpace(item)
		if !slices.Contains(notItems, item) {
			items = append(items, item)
		}
	}
	return items
}
