package prose

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// This file reads the characters to which LaTeX's text mode gives a second sense: % ~ - and the quotation marks. A text
// on logic also uses them as they are, as in ~p and p --> q, so each is judged by its neighbours.

// address matches a URL or the path of a file, in which nothing is converted.
var address = regexp.MustCompile(`^(?:(?:[a-z]{2,8}://|www\.|~/)[^\s{}]+` +
	`|(?:[A-Za-z]:|\.\.?|%\w+%|\\\\[\w.-]+)\\\w[^\s\\]*(?:(?: [\p{Lu}(][^\s\\]*)*\\[^\s\\]*)*)`)

// addressAt returns the length of the URL or path that begins at the offset at, or 0.
func (e *extractor) addressAt(at int) int {
	if at > 0 && strings.IndexByte(" \n([{<\"'`*", e.prose[at-1]) < 0 {
		return 0
	}
	return len(address.FindString(e.prose[at:]))
}

var (
	// amountBehind matches a text that ends in the number of a percentage, as in "50 ", "$50$" and "$n$".
	amountBehind = regexp.MustCompile(`(?:\b\d+|\$[\d.,{}]+\$)(?:[ ~\x{A0}\x{202F}\x{2009}]|\\[,; ])?$` +
		`|(?:\$[knx]\$|\b[knx])$`)
	// namedPercent matches a percent sign that a sentence speaks of, as in "Give the share in %."
	namedPercent = regexp.MustCompile(`^%[.,;:?)\]"'”$]`)
)

// warnOfComment warns if the % at the offset at would begin a comment in LaTeX, and is no percent sign.
func (e *extractor) warnOfComment(at int) {
	before := e.prose[max(at-lookBehind, 0):at]
	beginsLine := at == 0 || strings.HasSuffix(strings.TrimRight(before, " "), "\n")
	isPercent := amountBehind.MatchString(before) || namedPercent.MatchString(e.prose[at:])
	if at < e.commentEnd || isPercent && !beginsLine {
		return
	}
	comment, _, _ := strings.Cut(e.prose[at:], "\n")
	e.commentEnd = at + len(comment)
	e.Warn(at, "this % begins a comment in LaTeX, but here it is printed with the words after it",
		`delete the comment, or write \% for a percent sign`)
}

// warnOfCommentsIn calls warnOfComment for each % without a backslash in the mathematics typed, at the offset at.
func (e *extractor) warnOfCommentsIn(at int, typed string) {
	for i := 0; i < len(typed); i++ {
		switch typed[i] {
		case '\\':
			i++
		case '%':
			e.warnOfComment(at + i)
		}
	}
}

const anyMath = string(mathPlaceholder)

var (
	// operatorBehind matches a text that ends in a sign, a quantifier or the v for "or", as in T~p, Ex~Fx and pv~q.
	operatorBehind = regexp.MustCompile(`(?:^|\PL)(?:[TF]|\pL?v|(?:[AE∀∃][u-z])+)$`)
	// connectiveBehind matches a text that ends in a word that may be a connective.
	connectiveBehind = regexp.MustCompile(`(?i)\b(?:and|or|not|if|iff|then|implies)$`)
	// operandAhead matches a text that begins as the operand of a negation does.
	operandAhead = regexp.MustCompile(`^(?:[(~]|\pL(?:\PL|$))`)
	// wordBehind matches a text that ends in a word, an abbreviation or a number.
	wordBehind = regexp.MustCompile(`(?:\pL\pL[.,:;]?|\pL\.\pL\.|(?:^|[^\pL\d_])\d+\.?|` + string(styleOff) + `)$`)
	// wordAhead matches a text that begins with a word, a number, mathematics or a command.
	wordAhead = regexp.MustCompile(`^(?:\pL\p{Ll}\p{Ll}|[\d$\\])`)
	// nameBehind matches a text that ends in a letter, an initial, a label such as (a), or mathematics.
	nameBehind = regexp.MustCompile(`(?:[\pL\d§]\.?|\}|\([^u-z]\)|` + anyMath + `[.,]?)$`)
)

// convertTilde consumes the ~ at the offset at if it is LaTeX's no-break space, and returns its length or 0.
func (e *extractor) convertTilde(at int) int {
	before, after := e.recent(), e.prose[at+1:]
	next, _ := utf8.DecodeRuneInString(after)
	mayBeNegation := connectiveBehind.MatchString(before) && operandAhead.MatchString(after)
	mayBeRelation := e.lastRune() == mathPlaceholder && next == '$'
	followsMath := e.lastRune() == mathPlaceholder && unicode.IsLetter(next)
	switch {
	case after == "", unicode.IsSpace(next), operatorBehind.MatchString(before):
	case mayBeNegation, mayBeRelation:
		e.Warn(at, "this ~ may be LaTeX's space or a symbol, and is printed as typed",
			"type a space in its place, or put the whole formula between dollar signs")
	case followsMath, wordBehind.MatchString(before), nameBehind.MatchString(before) && wordAhead.MatchString(after):
		e.write(noBreakSpace)
		return 1
	}
	return 0
}

var (
	dashes = map[int]string{2: "–", 3: "—"}
	// These match the two sides of a dash that touches its neighbours, as in 1--3 and (a)--(c).
	dashOpening = regexp.MustCompile(`[\pL\d)'’”.,?!` + anyMath + string(styleOff) + `]$`)
	dashClosing = regexp.MustCompile(`^(?:[\pL\d($\\\x60“\n]|$)`)
)

// convertHyphens consumes the run of hyphens at the offset at, and returns its length, or 0 for a single hyphen. Two or
// three hyphens become a dash, except in an arrow, an option or a double negation: p --> q, --seed, --p.
func (e *extractor) convertHyphens(at int) int {
	if !strings.HasPrefix(e.prose[at:], "--") {
		return 0
	}
	after := strings.TrimLeft(e.prose[at:], "-")
	run := e.prose[at : len(e.prose)-len(after)]
	before := e.recent()
	isSpaced := e.followsOneOf(" "+noBreakSpace) && strings.IndexAny(after+" ", " \n~") == 0 && !e.isAtLineStart()
	isGlued := dashOpening.MatchString(before) && dashClosing.MatchString(after) && !operatorBehind.MatchString(before)
	if dash := dashes[len(run)]; dash != "" && (isSpaced || isGlued) {
		e.write(dash)
	} else {
		e.write(run)
	}
	return len(run)
}

// These match a quotation in LaTeX's marks. Backticks on both sides of a word are Markdown's code, which stays text.
var (
	doubleQuotation = regexp.MustCompile(`^\x60\x60(?:[^\x60]|\x60[^\x60])*?(?:''|")(?:[^\x60]|$)`)
	singleQuotation = regexp.MustCompile(`^\x60[^\x60\s][^\x60]*?'(?:[^\pL\x60][^\x60]*(?:$|[\s(]\x60)|$)`)
	codeSpan        = regexp.MustCompile(`^\x60\x60[^\x60]+\x60\x60`)
)

// convertQuote consumes the quotation mark at the offset at, and returns its length or 0. A closing mark is converted
// only after an opening one, so a double prime stays.
func (e *extractor) convertQuote(at int) int {
	rest := e.prose[at:]
	next, _ := utf8.DecodeRuneInString(rest[1:])
	var typed, printed string
	switch {
	case e.followsOneOf("`"):
	case doubleQuotation.MatchString(rest):
		typed, printed, e.inDoubleQuotes = "``", "“", true
	case strings.HasPrefix(rest, "``"):
		if !codeSpan.MatchString(rest) && !inWord(e.lastRune()) {
			e.Warn(at, "this `` has no closing '', so it is printed as typed", "close the quotation with ''")
		}
	case !inWord(e.lastRune()) && singleQuotation.MatchString(rest):
		typed, printed, e.inSingleQuotes = "`", "‘", true
	case e.inSingleQuotes && rest[0] == '\'' && !unicode.IsLetter(next):
		typed, printed, e.inSingleQuotes = "'", "’", false
	case e.inDoubleQuotes && strings.HasPrefix(rest, "''"):
		typed, printed, e.inDoubleQuotes = "''", "”", false
	case e.inDoubleQuotes && rest[0] == '"':
		typed, printed, e.inDoubleQuotes = `"`, "”", false
	}
	if typed != "" {
		e.write(printed)
	}
	return len(typed)
}
