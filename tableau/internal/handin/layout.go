package handin

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"tableaux/tableau/internal/check"
	"tableaux/tableau/internal/fault"
	"tableaux/tableau/internal/source"
)

// A tree's indentation says which branch a line is on, and an editor or a platform's text box may have changed the
// indentation. Some lines also have two senses. So a tree is read once in each style that can make a difference.

// style is a set of choices about how to read a tree. The zero style is the likeliest.
type style struct {
	byOrder bool // the branches are nested by the order of the lines, since the indentation is lost
	// The other choices are about single lines.
	takesEnds      bool // a last line such as "F a = a × 1" ends its branch, although all of it could be a formula
	swapsSigns     bool // a line such as "Fb", which could be a letter or a signed b, has its less likely sense
	countsThrough  bool // lines without numbers are counted down the page, and not down each branch
	digitsAreSigns bool // the 0 or 1 before each formula is its sign, and not its number
	numbersTrail   bool // the number after each formula is the line's own, and cites nothing
}

// TreeCount returns how many trees the answer has, under the keys tree and trees.
func (r *Reader) TreeCount() int { return len(r.trees) }

// Tree reads the tree at index, counted from 0.
func (r *Reader) Tree(index int) Readings[*check.Branch] {
	var tree Readings[*check.Branch]
	var failure *Doubt
	written := r.trees[index]
	for _, layout := range r.answer.file.layouts(written) {
		roots, doubt := r.notation.readInEachStyle(layout, style{})
		for _, root := range roots {
			tree.add(root)
		}
		failure = cmp.Or(failure, doubt)
	}
	if tree.All == nil {
		tree.Unread = failure
	} else {
		tree.Unread = written.indentedWithoutPlus()
	}
	// The student may have meant another tree than the one that the order of the lines gives. So this reading can make
	// a tree right, but it does not take away the doubt about a tree that cannot be read by its indentation.
	isFlat := written.isFlat()
	if isFlat || tree.All != nil && hasWideFork(tree.All[0].Value) {
		roots, _ := r.notation.readInEachStyle(written, style{byOrder: true})
		for _, root := range roots {
			if isFlat {
				tree.add(root)
			} else {
				tree.addDoubtful(root, fault.OtherNesting, "")
			}
		}
	}
	return tree
}

// readInEachStyle reads a tree in the style first, and then with each combination of the choices that its lines leave
// open. If the tree cannot be read, it returns the reason.
func (n *notation) readInEachStyle(t text, first style) ([]*check.Branch, *Doubt) {
	root, open, doubt := n.readTree(t, first)
	if doubt != nil {
		return nil, doubt
	}
	styles := []style{first}
	vary := func(isOpen bool, choose func(*style)) {
		if !isOpen {
			return
		}
		for _, s := range styles {
			choose(&s)
			styles = append(styles, s)
		}
	}
	vary(open.takesEnds, func(s *style) { s.takesEnds = true })
	vary(open.swapsSigns, func(s *style) { s.swapsSigns = true })
	vary(open.countsThrough, func(s *style) { s.countsThrough = true })
	vary(open.digitsAreSigns, func(s *style) { s.digitsAreSigns = true })
	vary(open.numbersTrail, func(s *style) { s.numbersTrail = true })
	roots := []*check.Branch{root}
	for _, s := range styles[1:] {
		if root, _, doubt := n.readTree(t, s); doubt == nil {
			roots = append(roots, root)
		}
	}
	return roots, nil
}

// hasWideFork reports whether a branch of the tree splits into more than two.
func hasWideFork(root *check.Branch) bool {
	return len(root.Branches) > 2 || slices.ContainsFunc(root.Branches, hasWideFork)
}

// layouts returns the lines of a tree under each width that its tabs may have. A tree whose lines are not whole lines
// of the file, such as a quoted one, has only the layout that it came with.
func (f *File) layouts(tree text) []text {
	all := []text{tree}
	from, to := tree.first-1, tree.first-1+len(tree.lines)
	if to > min(len(f.tabbed), len(f.source.Lines)) || !slices.Equal(tree.lines, f.source.Lines[from:to]) {
		return all
	}
	tabbed := strings.Join(f.tabbed[from:to], "\n")
	for _, tabStop := range tabStops[1:] {
		all = append(all, text{strings.Split(plain(tabbed, tabStop), "\n"), tree.first})
	}
	return all
}

// isFlat reports whether a tree splits, and yet all its lines are indented alike.
func (t text) isFlat() bool {
	lines := strings.Split(t.String(), "\n")
	splits := slices.ContainsFunc(lines, func(line string) bool { return strings.HasPrefix(line, "+") })
	return splits && !slices.ContainsFunc(lines, func(line string) bool { return indentOf(line) > 0 })
}

// indentedWithoutPlus returns a doubt if a tree has no + and yet has a line that is indented further than its first
// line. The student may then show branches by indentation alone. Otherwise it returns nil.
func (t text) indentedWithoutPlus() *Doubt {
	const leastStep = 2 // One space may only line up the numbers 9 and 10.
	var doubt *Doubt
	margin := -1
	for i, line := range t.lines {
		indent := indentOf(line)
		switch {
		case indent == len(line):
		case line[indent] == '+':
			return nil
		case margin < 0:
			margin = indent
		case doubt == nil && indent >= margin+leastStep && !startsWithEnd.MatchString(line):
			doubt = misplaced("this line is indented, but no + begins a branch", "begin each branch with a +")
			doubt.Pos = source.Pos{Line: t.first + i, Column: indent + 1}
		}
	}
	return doubt
}

// startsWithEnd matches a line such as "= closed" or "×", which students often centre under their formulas.
var startsWithEnd = regexp.MustCompile(`^ *(?:=|\S *$|[×⊗])`)
