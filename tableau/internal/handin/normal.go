package handin

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/fault"
)

// equationSign matches what students write between a formula and its normal form.
var equationSign = regexp.MustCompile(`<=>|<->|\\equiv|[≡⇔⟺↔]|\s=+\s`)

// NormalForm reads the text under the key formula, or else the prose.
func (r *Reader) NormalForm() (form Readings[*formula.Formula]) {
	written := r.answer.valueOrProse("formula")
	if written == "" {
		return form
	}
	n := r.notation
	f := n.bare(written)
	if f != nil {
		form.add(f)
	}
	// A word that the question lacks may be a remark such as "none", or a product such as "pq".
	isWord := func(s formula.Symbol) bool {
		return utf8.RuneCountInString(strings.TrimRight(s.Name, "0123456789")) > 1
	}
	if f == nil || slices.ContainsFunc(n.unknownSymbols(f), isWord) {
		form.Unread = &Doubt{Kind: fault.NotAFormula, Text: written}
	}
	if last := r.lastOfEquation(written); last != nil {
		form.addDoubtful(last, fault.Equation, written)
	}
	return form
}

// lastOfEquation returns the last formula of a text such as "p → q ≡ ¬p ∨ q", which begins with the given formula. It
// returns nil for any other text.
func (r *Reader) lastOfEquation(text string) *formula.Formula {
	signs := equationSign.FindAllStringIndex(text, -1)
	for _, sign := range signs[:min(len(signs), mostEquationSigns)] {
		if first := r.notation.bare(text[:sign[0]]); first != nil && first.Equal(r.question.Problem.Formulas[0].Formula) {
			return r.notation.bare(text[signs[len(signs)-1][1]:])
		}
	}
	return nil
}

// mostEquationSigns is how many signs of an equation are tried as the end of the given formula, which may have a ↔.
const mostEquationSigns = 8

// bare reads one formula without a sign, or returns nil. A truth value alone, such as F or 0, is ⊥ or ⊤.
func (n *notation) bare(text string) *formula.Formula {
	text = strings.TrimSpace(text)
	if value, ok := n.truthValue(text); ok && !n.hasName(text) && !n.hasName(strings.ToLower(text)) {
		return formula.Const(value)
	}
	list := n.dialect.ParseList(text, formula.Bare)
	if list.Errors != nil || len(list.Items) != 1 {
		return nil
	}
	return n.recased(list.Items[0].Formula)
}
