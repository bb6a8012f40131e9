package mark

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/internal/source"
)

// The limits of one tree.
const (
	mostTreeLines  = 2000
	mostTreeLength = 200_000 // characters of formulas, after macros
)

// unreadable is why a tree cannot be read.
type unreadable struct {
	pos           source.Pos
	message, hint string
}

// open is a branch that the next line may belong to.
type open struct {
	*Branch
	column      int // of its plus sign; -1 at the root
	childColumn int // of those of its branches
	number      int // of its last line
}

// treeReader reads one tree, line by line.
type treeReader struct {
	dialect formula.Dialect
	stack   []*open
	length  int
}

func readTree(t text, dialect formula.Dialect) (*Branch, *unreadable) {
	root := &Branch{End: tableau.Unfinished}
	r := treeReader{dialect: dialect, stack: []*open{{Branch: root, column: -1}}}
	written := 0
	for i, line := range t.lines {
		line = strings.TrimRight(line, " ")
		if line == "" {
			continue
		}
		written += max(strings.Count(plusses.FindString(line), "+"), 1) // each branch counts as a line
		fault := &unreadable{message: "the tree is past the limit of 2,000 lines"}
		if written <= mostTreeLines {
			fault = r.line(line)
		}
		if fault != nil {
			fault.pos = source.Pos{Line: t.first + i, Column: max(fault.pos.Column, indentOf(line)+1)}
			return nil, fault
		}
	}
	return root, nil
}

var (
	plusses  = regexp.MustCompile(`^[ +]*`)
	ending   = regexp.MustCompile(`(?i)^= *(closed|open)\b(.*)$`)
	numbered = regexp.MustCompile(`^(\d{1,9})[.)] *`)
	cites    = regexp.MustCompile(`(?i) +\(?by +(\d{1,9})\)?$`)
	clashing = regexp.MustCompile(`^[ (:]*(?:(\d{1,9})(?:(?:[ ,;&]|and)+(\d{1,9}))?)?[ ).]*$`)
)

const ticks = " ✓✔√"

func (r *treeReader) top() *open { return r.stack[len(r.stack)-1] }

func (r *treeReader) line(line string) *unreadable {
	column := indentOf(line)
	for r.top().column >= column {
		r.stack = r.stack[:len(r.stack)-1]
	}
	for ; strings.HasPrefix(line[column:], "+"); column += 1 + indentOf(line[column+1:]) {
		fault := r.begin(column)
		if fault != nil {
			return fault
		}
	}
	b := r.top()
	switch {
	case column == len(line):
		return nil
	case b.End != tableau.Unfinished:
		return &unreadable{message: "this line comes after its branch has ended or split", hint: "indent it under the + of its branch"}
	case line[column] == '=' && ending.MatchString(line[column:]):
		return r.end(ending.FindStringSubmatch(line[column:]))
	}
	return r.formula(line, column)
}

func (r *treeReader) begin(column int) *unreadable {
	parent := r.top()
	switch {
	case parent.End == tableau.Closed || parent.End == tableau.Open:
		return &unreadable{message: "this branch begins under one that has ended", hint: "put the two + of a split under one another"}
	case parent.Branches != nil && parent.childColumn != column:
		return &unreadable{message: "this + stands under no other +", hint: "put the two + of a split under one another"}
	}
	b := &Branch{End: tableau.Unfinished}
	parent.Branches = append(parent.Branches, b)
	parent.End = tableau.Inner
	parent.childColumn = column
	r.stack = append(r.stack, &open{Branch: b, column: column, number: parent.number})
	return nil
}

func number(digits string) int {
	n, _ := strconv.Atoi(digits) // 0 for ""
	return n
}

func (r *treeReader) end(match []string) *unreadable {
	b := r.top()
	lines := clashing.FindStringSubmatch(match[2])
	isOpen := strings.EqualFold(match[1], "open")
	if lines == nil || isOpen && lines[1] != "" {
		return &unreadable{message: "this is no end of a branch", hint: "write = open, or = closed with the two lines that clash"}
	}
	b.End = tableau.Closed
	if isOpen {
		b.End = tableau.Open
	}
	for _, digits := range lines[1:] {
		if digits != "" {
			b.Cites = append(b.Cites, number(digits))
		}
	}
	return nil
}

func (r *treeReader) formula(line string, column int) *unreadable {
	b := r.top()
	l := &Line{Number: b.number + 1}
	text := strings.TrimRight(line[column:], ticks)
	label := numbered.FindStringSubmatch(text)
	if label != nil {
		l.Number = number(label[1])
		text = text[len(label[0]):]
		column += len(label[0])
	}
	source := cites.FindStringSubmatch(text)
	if source != nil {
		l.By = cmp.Or(number(source[1]), noLine)
		text = strings.TrimRight(strings.TrimSuffix(text, source[0]), ticks)
	}
	reading := r.dialect.ParseList(text, formula.Signs)
	switch {
	case len(reading.Errors) > 0:
		first := reading.Errors[0]
		return &unreadable{at(column + first.Offset), first.Message, first.Hint}
	case len(reading.Items) != 1:
		return &unreadable{at(column), "a line holds one formula", ""}
	}
	l.Signed = reading.Items[0].Signed
	r.length += l.Formula.Len()
	if r.length > mostTreeLength {
		return &unreadable{message: "the tree is past the limit of 200,000 characters"}
	}
	b.Lines = append(b.Lines, l)
	b.number = l.Number
	return nil
}

// noLine is cited by "by 0", since 0 would cite nothing.
const noLine = -1

func at(offset int) source.Pos { return source.Pos{Column: offset + 1} }
