package formula

import (
	"slices"
	"strings"
)

var (
	// concludingWords stand before a conclusion, if they come after the end of a premise.
	concludingWords = set("therefore so hence thus ergo")
	premiseEnds     = set(", ; . /")
)

// gap is a run of the signs and words that stand between two formulas of an argument.
type gap struct {
	from, to  int
	turnstile token // the one in it that is no slash, if any
	slashes   int
	hasWord   bool
}

// concludes reports whether a gap can only stand before the conclusion.
func (g gap) concludes() bool { return g.turnstile.text != "" || g.hasWord || g.slashes > 1 }

// tidyArgument rewrites the ways in which books put an argument on one line, such as "a / b // c", "a; b /∴ c" and
// "a. b. So c", to commas and one turnstile. It changes nothing unless only the last gap stands before a conclusion.
func (l *lexer) tidyArgument() {
	gaps := l.gaps()
	if len(gaps) == 0 {
		return
	}
	last, earlier := gaps[len(gaps)-1], gaps[:len(gaps)-1]
	isOnlySlash := last.slashes == 1 && !slices.ContainsFunc(earlier, func(g gap) bool { return g.slashes > 0 })
	if !last.concludes() && !isOnlySlash || slices.ContainsFunc(earlier, gap.concludes) {
		return
	}
	for _, g := range earlier {
		if strings.Trim(string(l.text[g.from:g.to]), ", ") != "" {
			l.blank(g.from, g.to)
			l.text[g.from] = ','
		}
	}
	if last.turnstile.text == "" {
		l.blank(last.from, last.to)
		l.text[last.from] = '∴'
		return
	}
	l.blank(last.from, last.turnstile.from)
	l.blank(last.turnstile.to, last.to)
}

// gaps returns the gaps outside all brackets, without moving the lexer.
func (l lexer) gaps() []gap {
	var gaps []gap
	l.warnings = nil
	depth, inGap := 0, false
	for {
		t, err := l.next()
		if err == nil && t.kind == tokEnd {
			return gaps
		}
		isWord := inGap && concludingWords[strings.ToLower(t.text)] && l.beginsOperand()
		isSign := premiseEnds[t.text] && t.kind != tokOp && t.kind != tokDot || t.kind == tokTurnstile || inGap && t.kind == tokColon
		switch t.kind {
		case tokOpen:
			depth++
		case tokClose:
			depth--
		}
		if depth != 0 || !isWord && !isSign {
			inGap = false
			continue
		}
		if !inGap {
			gaps = append(gaps, gap{from: t.from})
		}
		inGap = true
		gaps[len(gaps)-1].add(t, isWord)
	}
}

func (g *gap) add(t token, isWord bool) {
	g.to = t.to
	g.hasWord = g.hasWord || isWord || t.kind == tokColon // as in .: for ∴
	switch {
	case t.text == "/":
		g.slashes++
	case t.kind == tokTurnstile && g.turnstile.text == "":
		g.turnstile = t
	case t.kind == tokTurnstile: // two in a row are left for the parser to refuse
		g.to = g.turnstile.to
	}
}

// beginsOperand reports whether a formula follows, without moving the lexer.
func (l lexer) beginsOperand() bool {
	l.warnings = nil
	t, err := l.next()
	return err == nil && t.startsOperand() && !t.isVee()
}
