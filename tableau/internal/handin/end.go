package handin

import (
	"regexp"
	"strconv"
	"strings"

	"tableaux/tableau"
	"tableaux/tableau/internal/check"
	"tableaux/tableau/sheet"
)

// end is how a student has ended a branch. The zero end stands for a text that is no end.
type end struct {
	status tableau.Status // Closed, Open or Unfinished
	cites  []int          // the lines that a closure names
}

// noStatus is the status of the zero end, and of a token that names no end.
const noStatus = tableau.Inner

func (e end) isEnd() bool { return e.status != noStatus }

// finish gives the end to the branch b.
func (e end) finish(b *check.Branch) {
	b.End, b.Cites, b.GoesOn = e.status, e.cites, e.status == tableau.Unfinished
}

// linesOfClash is how many lines a closure may cite.
const linesOfClash = 2

// endSymbols are the symbols that the notations print for an end, and the symbols that students type in their place.
var endSymbols = func() map[string]tableau.Status {
	symbols := map[string]tableau.Status{}
	add := func(status tableau.Status, list string) {
		for _, symbol := range strings.Fields(list) {
			symbols[symbol] = status
		}
	}
	presets := []sheet.Notation{
		sheet.NotationSmullyan, sheet.NotationOpenLogic, sheet.NotationBenAri, sheet.NotationForallx,
	}
	for _, preset := range presets {
		printed := (&sheet.Exercise{Notation: preset}).Symbols()
		add(tableau.Closed, printed.Closed)
		add(tableau.Open, printed.Open)
	}
	add(tableau.Closed, `x X * ✗ ✘ ✕ ✖ ╳ ⨯ ❌ ⊥ \times \otimes`)
	add(tableau.Open, `o O ◯ ∘ ◦ ⚪ \uparrow \bigcirc`)
	add(tableau.Unfinished, sheet.UnfinishedSymbol+` … ... \vdots`)
	return symbols
}()

// endTokens matches a number, three dots, or a word or symbol. It skips other punctuation.
var endTokens = regexp.MustCompile(`\d{1,9}|\.\.\.|[^\d\s,;:.&()\[\]]+`)

// end reads a text such as "= closed", "× 2, 3" or "Closed by 2 and 3." It returns the zero end unless it understands
// every token, and all the tokens that name an end name the same one.
func (n *notation) end(text string) end {
	var e end
	text = strings.TrimSpace(text)
	if len(text) > longestNote {
		return e
	}
	if !strings.HasPrefix(text, n.symbols.Closed) && !strings.HasPrefix(text, n.symbols.Open) {
		text = strings.TrimPrefix(text, "=") // The = is optional, unless it is part of the sheet's own symbol.
	}
	for _, token := range endTokens.FindAllString(text, -1) {
		status := n.endStatus(token)
		number, err := strconv.Atoi(token)
		isJoining := e.cites != nil && n.words.means(token, fillerSense) // as in "3 and 4"
		switch {
		case status != noStatus && (!e.isEnd() || e.status == status):
			e.status = status
		case err == nil && e.status == tableau.Closed && len(e.cites) < linesOfClash:
			e.cites = append(e.cites, number)
		case !isJoining && !n.words.means(token, noteSense):
			return end{}
		}
	}
	return e
}

// endStatus returns the end that a word or a symbol names, or noStatus.
func (n *notation) endStatus(token string) tableau.Status {
	switch {
	case token == n.symbols.Closed || n.words.means(token, closedSense):
		return tableau.Closed
	case token == n.symbols.Open || n.words.means(token, openSense):
		return tableau.Open
	case n.words.means(token, unfinishedSense):
		return tableau.Unfinished
	}
	return endSymbols[token]
}
