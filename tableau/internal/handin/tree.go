package handin

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/check"
	"tableaux/tableau/internal/fault"
	"tableaux/tableau/internal/source"
)

// A tree is read line by line, with a stack of the branches from the root down to the last line. A + begins a branch,
// and the branch goes on while the lines are indented further than its +. So each line first pops the branches whose +
// is not to the left of it:
//
//	p | q          root
//	+ p            root, A
//	  + r          root, A, B
//	  + s          root, A, C
//	+ q            root, D
//
// A tree that has lost its indentation is read by the order of its lines. There a branch is popped once it has ended,
// or has split in two, and the next + begins a branch under whatever is then on top.

// The limits of one tree.
const (
	mostTreeLines  = 2000
	mostTreeLength = 200_000 // characters of formulas, after macros
)

// misplaced says that a line does not fit into the branches above it.
func misplaced(message, hint string) *Doubt {
	return &Doubt{Kind: fault.UnreadableTree, Why: "why-indentation", Message: message, Hint: hint}
}

func noFormula(message string) *Doubt {
	return &Doubt{Kind: fault.UnreadableTree, Why: "why-formula", Message: message}
}

func pastLimit(limit string) *Doubt {
	return &Doubt{Kind: fault.UnreadableTree, Why: "why-limit", Message: "the tree is past the limit of " + limit}
}

// level is a branch that the next line may belong to.
type level struct {
	branch      *check.Branch
	column      int // of its plus sign; -1 at the root
	childColumn int // of the plus signs of the branches under it
	number      int // of its last line, or of the line above it if it has none
}

// treeReader reads one tree, line by line.
type treeReader struct {
	notation *notation
	stack    []*level
	style    style
	length   int // the characters of the formulas so far
	formulas int // how many have been read
	// ends has, for each branch whose last line so far may or may not end it, that line as it reads with the end.
	ends map[*check.Branch]treeLine

	hasNumbers, hasCitations, hasTwoSenses bool // of any line so far
	digitLines                             int  // the formulas so far that have a bare 0 or 1 before them
	selfCiting                             int  // the formulas so far that cite only their own place in the tree
}

// readTree reads a tree in one style. It also returns the choices of style that could give another tree.
func (n *notation) readTree(t text, s style) (root *check.Branch, open style, _ *Doubt) {
	root = &check.Branch{End: tableau.Unfinished}
	r := treeReader{notation: n, stack: []*level{{branch: root, column: -1}}, style: s}
	r.ends = map[*check.Branch]treeLine{}
	count := 0
	for i, line := range t.lines {
		line = strings.TrimRight(line, " ")
		if line == "" {
			continue
		}
		lead := strings.TrimSuffix(line, strings.TrimLeft(line, " +"))
		count += max(strings.Count(lead, "+"), 1) // each branch counts as a line
		var doubt *Doubt
		if count > mostTreeLines {
			doubt = pastLimit("2,000 lines")
		} else {
			doubt = r.read(line)
		}
		if doubt != nil {
			doubt.Pos = source.Pos{Line: t.first + i, Column: max(doubt.Pos.Column, indentOf(line)+1)}
			return nil, style{}, doubt
		}
	}
	if s.takesEnds {
		for b, line := range r.ends {
			last := b.Lines[len(b.Lines)-1]
			*last = *line.numbered(last.Number)
			line.end.finish(b)
		}
	}
	return root, style{
		takesEnds:      len(r.ends) > 0,
		swapsSigns:     r.hasTwoSenses,
		countsThrough:  r.hasCitations && !r.hasNumbers && root.Branches != nil,
		digitsAreSigns: r.digitLines > 0 && r.digitLines == r.formulas,
		numbersTrail:   r.selfCiting > 1 && r.selfCiting == r.formulas,
	}, nil
}

var (
	// numbered matches a line number with punctuation: "4.", "4)", "(4)" or "[4]".
	numbered = regexp.MustCompile(`^[(\[]?(\d{1,9})[.)\]]+ *`)
	// bareNumber matches "4 " or "4:", and then the first character of a formula.
	bareNumber = regexp.MustCompile(`^(\d{1,9})[: ] *([^=≠! ])`)
	// numbersRow matches a line with one or two numbers alone, as books print them under a ×.
	numbersRow = regexp.MustCompile(`^[(\[]?\d+(?:[ ,]+\d+)?[)\]]?$`)
	// ticks matches a tick before a formula, or after it with any constant that was used: "✓a".
	ticks = regexp.MustCompile(`^[✓✔√] *|[✓✔√]\x{FE0F}?(?:\pL\b)?`)
)

func (r *treeReader) top() *level { return r.stack[len(r.stack)-1] }

func (r *treeReader) pop() { r.stack = r.stack[:len(r.stack)-1] }

// read reads one line that is not blank.
func (r *treeReader) read(line string) *Doubt {
	column := indentOf(line)
	symbols := &r.notation.symbols
	isHashASymbol := symbols.Closed[0] == '#' || symbols.Connectives[formula.Not][0] == '#'
	if line[column] == '#' && !isHashASymbol {
		return nil
	}
	for !r.style.byOrder && r.top().column >= column {
		r.pop()
	}
	for ; strings.HasPrefix(line[column:], "+"); column += 1 + indentOf(line[column+1:]) {
		if doubt := r.beginBranch(column); doubt != nil {
			return doubt
		}
	}
	if column == len(line) {
		return nil
	}
	return r.readContent(line[column:], column)
}

func hasEnded(b *check.Branch) bool { return b.End == tableau.Closed || b.End == tableau.Open }

// isComplete reports whether a branch that is read by order can take no further branch under it.
func isComplete(b *check.Branch) bool { return hasEnded(b) || len(b.Branches) == 2 }

// beginBranch begins the branch whose plus sign stands in column.
func (r *treeReader) beginBranch(column int) *Doubt {
	const hint = "put the two + of a split under one another"
	for r.style.byOrder && len(r.stack) > 1 && isComplete(r.top().branch) {
		r.pop()
	}
	parent := r.top()
	switch {
	case hasEnded(parent.branch):
		return misplaced("this branch begins under one that has ended", hint)
	case parent.branch.Branches != nil && parent.childColumn != column && !r.style.byOrder:
		return misplaced("this + stands under no other +", hint)
	}
	b := &check.Branch{End: tableau.Unfinished}
	parent.branch.Branches = append(parent.branch.Branches, b)
	parent.branch.End = tableau.Inner
	parent.childColumn = column
	delete(r.ends, parent.branch)
	r.stack = append(r.stack, &level{branch: b, column: column, number: parent.number})
	return nil
}

// readContent reads the text that a line has after its indentation and its plus signs. The text begins in column.
func (r *treeReader) readContent(text string, column int) *Doubt {
	n, b := r.notation, r.top().branch
	if b.End == tableau.Closed && b.Cites == nil && numbersRow.MatchString(text) {
		b.Cites, r.hasCitations = n.end(n.symbols.Closed+" "+text).cites, true
		return nil
	}
	number, length := r.number(text)
	line := n.line(withoutTicks(text[length:]))
	f, err := line.parsed.signed.Formula, line.parsed.err
	switch {
	case b.End != tableau.Unfinished:
		return misplaced("this line comes after its branch has ended or split", "indent it under the + of its branch")
	case err != nil:
		pos := source.Pos{Column: column + length + err.Offset + 1}
		return &Doubt{Kind: fault.UnreadableTree, Pos: pos, Why: "why-formula", Message: err.Message, Hint: err.Hint}
	case !line.parsed.fits && slices.ContainsFunc(n.unknownSymbols(f), isLikeProse):
		return noFormula("this has a word that is no name of the exercise")
	case !line.parsed.fits && slices.ContainsFunc(n.unknownSymbols(f), isInfix):
		// The student may have typed * for the dot, or b > a for a < b.
		return noFormula("this has a symbol that the exercise does not use")
	case f != nil && !line.parsed.fits && n.mayHaveNote(text[length:]):
		return noFormula("the note after this formula is not understood")
	case f != nil:
		r.addLine(r.inStyle(line, number, text[:length]))
	}
	r.hasCitations = r.hasCitations || line.cites != nil || line.end.cites != nil
	delete(r.ends, b)
	if line.withEnd != nil {
		r.ends[b] = *line.withEnd
	}
	if line.end.isEnd() {
		line.end.finish(b)
	}
	if r.length > mostTreeLength {
		return pastLimit("200,000 characters")
	}
	return nil
}

func withoutTicks(text string) string {
	if strings.ContainsAny(text, "✓✔√") {
		text = ticks.ReplaceAllString(text, "  ") // Two spaces say that a justification may follow.
	}
	return strings.TrimSpace(text)
}

// mayHaveNote reports whether a line begins with a formula of the question and has more after a gap, as "p  ∧ e 1" does.
// The whole may parse as a formula with a stray letter, and yet the rest is more likely a justification.
func (n *notation) mayHaveNote(text string) bool {
	before, _, hasGap := strings.Cut(withoutTicks(text), "  ")
	return hasGap && n.signed(before).fits
}

func isInfix(s formula.Symbol) bool { return formula.IsInfix(s.Name) }

// isLikeProse reports whether an unknown symbol is more likely a remark than a slip. The remark "done" parses as a
// letter, and in first-order logic "Done" parses as the predicate D with three arguments. An x is likely an end, as in
// the row "x | x" under two branches that stand side by side.
func isLikeProse(s formula.Symbol) bool {
	const shortestWord = 3
	isWord := utf8.RuneCountInString(strings.TrimRight(s.Name, "0123456789")) >= shortestWord || s.Arity >= shortestWord
	return isWord || s.Arity == 0 && endSymbols[s.Name] != noStatus
}

// number returns the number of a line, and how many bytes of text it takes. A line without a number counts on from the
// line above. Digits without punctuation are no number if they are a sign, as in "0 p", or part of the formula.
func (r *treeReader) number(text string) (number, length int) {
	var digits string
	if match := numbered.FindStringSubmatch(text); match != nil {
		digits, length = match[1], len(match[0])
	} else if match := bareNumber.FindStringSubmatch(text); match != nil {
		if _, isSign := r.notation.dialect.Sign(match[1]); !isSign && !r.notation.beginsWithNumeral(text) {
			digits, length = match[1], len(match[0])-len(match[2])
		}
	}
	switch {
	case digits == "" && r.style.countsThrough:
		return r.formulas + 1, 0
	case digits == "":
		return r.top().number + 1, 0
	}
	number, _ = strconv.Atoi(digits) // Nine digits always fit.
	return number, length
}

// beginsWithNumeral reports whether the digits at the start of a line belong to its formula, as in "0 < 1 by 2".
func (n *notation) beginsWithNumeral(text string) bool {
	return n.parse(text).fits || n.hasInfix && n.line(withoutTicks(text)).parsed.fits
}

// inStyle returns a line with a formula, and its number, as the reader's style has them. It also notes which choices of
// style bear on the line. The label is the text that the number was read from, or "".
func (r *treeReader) inStyle(line treeLine, number int, label string) (treeLine, int) {
	r.hasNumbers = r.hasNumbers || label != ""
	if other := line.parsed.otherSense; other != nil {
		r.hasTwoSenses = true
		if r.style.swapsSigns {
			line.parsed.signed = *other
		}
	}
	if digit := strings.TrimRight(label, ": "); digit == "0" || digit == "1" {
		r.digitLines++
		if r.style.digitsAreSigns {
			line.parsed.signed.Sign = line.parsed.signed.Sign == (digit == "1")
			number = r.top().number + 1
		}
	}
	if label == "" && len(line.cites) == 1 && (line.cites[0] == number || line.cites[0] == r.formulas+1) {
		r.selfCiting++
		if r.style.numbersTrail {
			number, line.cites = line.cites[0], nil
		}
	}
	return line, number
}

func (r *treeReader) addLine(line treeLine, number int) {
	top := r.top()
	top.branch.Lines = append(top.branch.Lines, line.numbered(number))
	top.branch.GoesOn = false
	top.number = number
	r.formulas++
	r.length += line.parsed.signed.Formula.Len()
}
