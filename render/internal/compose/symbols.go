package compose

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"tableaux/render/internal/form"
	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
)

// padded returns a symbol as it is typed into a formula, which for a word is with spaces.
func padded(symbol string, op formula.Op) string {
	switch {
	case !strings.ContainsFunc(symbol, unicode.IsLetter):
		return symbol
	case op == formula.Not:
		return symbol + " "
	}
	return " " + symbol + " "
}

// typedSpellings are replaced by the sheet's symbols while a student types.
var typedSpellings = strings.Fields(`~ & | /\ \/ -> --> => <-> <--> <=> _|_`)

func spellings(e *sheet.Exercise) map[string]string {
	all, printed, dialect := map[string]string{}, e.Symbols().Connectives, e.Dialect()
	shown := infixSymbols(e)
	for _, spelling := range typedSpellings {
		op := dialect.Spelled(spelling)
		// Where the dot is both "and" and a function, a typed & says more than the dot would.
		if op != formula.NoOp && printed[op] != spelling && !slices.Contains(shown, printed[op]) {
			all[spelling] = padded(printed[op], op)
		}
	}
	// A doubled & or |, and the bar of _|_, have been replaced by the time that the next key comes.
	for _, half := range []string{"&", "|"} {
		if all[half] != "" && dialect.Spelled(half+half) == dialect.Spelled(half) {
			all[all[half]+half] = all[half]
		}
	}
	if all["|"] != "" && all["_|_"] != "" {
		all["_"+all["|"]+"_"] = all["_|_"]
	}
	for _, symbol := range printed {
		holds := func(spelling string) bool { return all[spelling] != "" && strings.Contains(symbol, spelling) }
		if slices.ContainsFunc(typedSpellings, holds) {
			all[symbol] = symbol
		}
	}
	if e.Settings.FirstOrder {
		all["forall "], all["exists "], all["!="] = "∀", "∃", "≠"
	}
	if slices.Contains(shown, "≥") {
		all[">="] = "≥"
	}
	if slices.Contains(shown, "≤") { // The <= of <=> has been replaced by the time that the > comes.
		all["<="], all["≤>"] = "≤", cmp.Or(all["<=>"], "<=>")
		all["<=>"] = all["≤>"]
	}
	return all
}

// symbols returns the symbols that get a button under a tree: the signs, those of a formula, and the end of a
// first-order branch that would go on for ever.
func symbols(e *sheet.Exercise) []string {
	var all []string
	if signs := e.Symbols().Signs; !e.Settings.Unsigned {
		all = append(all, signs[0]+" ", signs[1]+" ")
	}
	all = append(all, formulaSymbols(e)...)
	if e.Settings.FirstOrder {
		all = append(all, sheet.UnfinishedSymbol)
	}
	return all
}

// normalFormSymbols returns the symbols that get a button under a normal form, which may be ⊥ or ⊤ alone.
func normalFormSymbols(e *sheet.Exercise) []string {
	all := formulaSymbols(e)
	for _, op := range []formula.Op{formula.False, formula.True} {
		if symbol := padded(e.Symbols().Connectives[op], op); !slices.Contains(all, symbol) {
			all = append(all, symbol)
		}
	}
	return all
}

// formulaSymbols returns the usual symbols, and any other that the question shows.
func formulaSymbols(e *sheet.Exercise) []string {
	printed := e.Symbols()
	var all []string
	for op := formula.True; int(op) < len(printed.Connectives); op++ {
		isUsual := op >= formula.Not && op <= formula.Iff
		isShown := !e.Translate && slices.ContainsFunc(e.Problem.Formulas, func(s formula.Signed) bool { return has(s.Formula, op) })
		if isUsual || isShown && !op.IsFirstOrder() {
			all = append(all, padded(printed.Connectives[op], op))
		}
	}
	if e.Settings.FirstOrder {
		all = append(all, "∀", "∃", "=")
	}
	for _, symbol := range infixSymbols(e) {
		if !slices.Contains(all, symbol) {
			all = append(all, symbol)
		}
	}
	return append(all, "(", ")")
}

// infixSymbols returns the infix predicates and functions that the question shows. A translation shows only those that
// where explains.
func infixSymbols(e *sheet.Exercise) []string {
	var names []string
	for _, meaning := range e.Where {
		names = append(names, form.InfixNames(meaning.Atom())...)
	}
	if !e.Translate {
		for _, s := range e.Problem.Formulas {
			names = append(names, form.InfixNames(s.Formula)...)
		}
	}
	names = slices.Compact(slices.Sorted(slices.Values(names)))
	for i, name := range names {
		names[i] = form.InfixSymbol(name)
	}
	return names
}

func has(f *formula.Formula, op formula.Op) bool {
	return f != nil && (f.Op() == op || has(f.Left(), op) || has(f.Right(), op))
}
