package handin

import (
	"strings"

	"tableaux/tableau/internal/check"
)

// A line of a tree has a formula, then perhaps a justification, and then perhaps an end. Nothing marks where each part
// stops, and the parts share their symbols: x is a letter or a closed branch, and → is a connective or names a rule. So
// the line is cut at each space in turn, from the left, and the first cut wins that leaves a formula in the symbols of
// the question before it. For a question about p and q:
//
//	T p F→ 1 x      the whole is no formula
//	T p F→ 1 | x    x is an end, so the text before it is read in the same way
//	T | p F→ 1      this is no justification
//	T p | F→ 1      this is one, and T p fits the question
//
// If no reading fits the question, one that is at least a formula is preferred to a syntax error.

// treeLine is one line of a tree: a formula, an end, or a formula and then an end.
type treeLine struct {
	parsed  parsed
	cites   []int // the lines that its justification names
	end     end
	withEnd *treeLine // the line as a formula and then an end, if it can also be read so, as "a < b × 1" can
}

// numbered returns the formula and the citations of the line, under a number.
func (l treeLine) numbered(number int) *check.Line {
	var cites [mostCites]int
	copy(cites[:], l.cites)
	return &check.Line{Signed: l.parsed.signed, Number: number, By: cites[0], With: cites[1]}
}

// longestNote is the most bytes that a justification or an end may have.
const longestNote = 80

// line reads a line without its number and its tick. A tree often repeats a line, so each text is read only once.
func (n *notation) line(text string) treeLine {
	line, ok := n.lines[text]
	if !ok {
		line = n.readLine(text)
		n.lines[text] = line
	}
	return line
}

func (n *notation) readLine(text string) treeLine {
	if strings.HasPrefix(text, "=") {
		if e := n.end(text); e.isEnd() {
			return treeLine{end: e}
		}
	}
	best := n.justified(text)
	isEndInOtherCase := best.parsed.isRecased && n.end(text).isEnd() // as X is, where the question has the letter x
	if n.isSurelyFormula(best) && !isEndInOtherCase {
		best.withEnd = n.withEnd(text)
		return best
	}
	if e := n.end(text); e.isEnd() {
		return treeLine{end: e}
	}
	for _, cut := range cuts(text) {
		if best.parsed.fits {
			break
		}
		e := n.end(text[cut:])
		if !e.isEnd() {
			continue
		}
		if before := n.justified(text[:cut]); before.parsed.isBetterThan(best.parsed) {
			best = before
			best.end = e
		}
	}
	return best
}

// withEnd reads a first-order line as a formula and then an end, and returns nil if it cannot. The end may begin with a
// function of the question, or it may be an x that passes for the variable in a justification.
func (n *notation) withEnd(text string) *treeLine {
	if !n.dialect.FirstOrder {
		return nil
	}
	for _, cut := range cuts(text) {
		before, after := text[:cut], text[cut:]
		hasTwoSenses := n.leadingOperator(after) != "" || strings.TrimSpace(after) == "x"
		if !hasTwoSenses || !n.end(after).isEnd() {
			continue
		}
		if line := n.justified(before); line.parsed.fits {
			line.end = n.end(after)
			return &line
		}
	}
	return nil
}

// isSurelyFormula reports whether a line is a formula of the question even if it could also be an end. The line "x" is a
// formula if the question has the letter x, and "⊥" is one if the question has ⊤ or ⊥. But "x 2, 3" cites two lines, as
// a closure does.
func (n *notation) isSurelyFormula(line treeLine) bool {
	if !line.parsed.fits || len(line.cites) >= linesOfClash {
		return false
	}
	return n.hasConstants || !hasConstant(line.parsed.signed.Formula)
}

// cuts returns the offsets at which a justification or an end may begin, from the left. These are the starts of the
// runs of spaces in the last longestNote bytes of text.
func cuts(text string) []int {
	var all []int
	for i := max(len(text)-longestNote, 1); i < len(text); i++ {
		if text[i] == ' ' && text[i-1] != ' ' {
			all = append(all, i)
		}
	}
	return all
}

// continuesTerm reports whether the text after a cut goes on with the term before it, as the "+ 0 by 1" does in
// "a = b + 0 by 1". That text would pass for a justification, since + is also a spelling of "or".
func (n *notation) continuesTerm(before, after string) bool {
	operator := n.leadingOperator(after)
	if operator == "" {
		return false
	}
	operand, _, _ := strings.Cut(strings.TrimLeft(after, " ")[len(operator):]+" ", ", ")
	first := strings.Fields(operand)
	return len(first) > 0 && n.signed(before+" "+operator+" "+first[0]).err == nil
}

// justified reads a formula with any justification after it.
func (n *notation) justified(text string) treeLine {
	best := treeLine{parsed: n.signed(text)}
	isJustified := false
	for _, cut := range cuts(text) {
		if best.parsed.fits {
			break
		}
		cites, ok := n.justification(text[cut:])
		if !ok || n.continuesTerm(text[:cut], text[cut:]) {
			continue
		}
		// The first cut also wins a tie with the whole line, so that the error for "p & by 1" is about "p &".
		before := n.signed(text[:cut])
		isNoWorse := before.err == nil || best.parsed.err != nil
		if before.isBetterThan(best.parsed) || isNoWorse && !isJustified {
			best, isJustified = treeLine{parsed: before, cites: cites}, true
		}
	}
	return best
}
