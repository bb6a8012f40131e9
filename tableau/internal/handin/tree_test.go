package handin

import (
	"fmt"
	"strings"
	"testing"

	"tableaux/tableau"
	"tableaux/tableau/internal/check"
)

func TestEnds(t *testing.T)    { runAnswers(t, "ends.txt", describeTrees) }
func TestLines(t *testing.T)   { runAnswers(t, "lines.txt", describeTrees) }
func TestLayouts(t *testing.T) { runAnswers(t, "layouts.txt", describeTrees) }

func describeTrees(r *Reader) string {
	var trees []string
	for i := range r.TreeCount() {
		trees = append(trees, describeReadings(r.Tree(i), describeBranch))
	}
	return strings.Join(trees, "\nnext tree:\n")
}

// describeBranch writes a tree as a student might, with every number and sign.
func describeBranch(b *check.Branch) string {
	var lines []string
	for _, l := range b.Lines {
		line := fmt.Sprintf("%d. %v", l.Number, l.Signed)
		if l.By != 0 {
			line += fmt.Sprint(" by ", l.By)
		}
		if l.With != 0 {
			line += fmt.Sprint(", ", l.With)
		}
		lines = append(lines, line)
	}
	if b.End == tableau.Closed || b.End == tableau.Open {
		line := "= " + b.End.String()
		for _, number := range b.Cites {
			line += fmt.Sprint(" ", number)
		}
		lines = append(lines, line)
	}
	for _, below := range b.Branches {
		lines = append(lines, strings.TrimSpace("+ "+strings.ReplaceAll(describeBranch(below), "\n", "\n  ")))
	}
	return strings.Join(lines, "\n")
}

func TestATreePastItsLimitsIsUnreadable(t *testing.T) {
	const lineLength = 1000
	long := strings.Repeat("p", lineLength)
	for _, c := range []struct {
		name, line string
		fitting    int
	}{
		{"lines", "p", mostTreeLines},
		{"characters", long, mostTreeLength / lineLength},
	} {
		for _, count := range []int{c.fitting, c.fitting + 1} {
			why := readerOf(t, "valid: "+c.line, "tree:"+strings.Repeat("\n "+c.line, count)).Tree(0).Unread
			if isRefused := why != nil && why.Why == "why-limit"; isRefused != (count > c.fitting) {
				t.Errorf("%s: %d lines give %+v", c.name, count, why)
			}
		}
	}
}

func TestAnEndMayBeAsLongAsTheLongestNote(t *testing.T) {
	for _, length := range []int{longestNote, longestNote + 1} {
		end := "=" + strings.Repeat(" ", length-len("=open")) + "open"
		tree := readerOf(t, "valid: p", "tree: |\n  p\n  "+end).Tree(0)
		if isRead := tree.Unread == nil; isRead != (length <= longestNote) {
			t.Errorf("%d bytes: %+v", length, tree.Unread)
		}
	}
}

func TestATreeThatEndsTheFileIsReadWithEachWidthOfATab(t *testing.T) {
	r := readerOf(t, "valid: p", "tree: |\n\tp")
	if len(r.Tree(0).All) != len(tabStops) {
		t.Errorf("got %d readings", len(r.Tree(0).All))
	}
}
