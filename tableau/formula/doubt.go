package formula

import (
	"regexp"
	"strings"
	"unicode"
)

// The spellings that have two plausible readings. Each warning says which was taken.

// tildeIsSpace reports whether the ~ at the lexer's place is TeX's space, which it is where it touches a command.
// Only before a command that begins a formula, as in ~\alpha, is a negation the likelier.
func (l *lexer) tildeIsSpace() bool {
	const asSpace, asNegation = "read this ~ as TeX's space, not as a negation", "read this ~ as a negation, not as TeX's space"
	before, after := l.commandBefore(), l.commandAfter()
	switch {
	case before == "" && after == "":
		return false
	case before != "" && l.beginsFormula(before, false), before == "" && l.isGluedToSign() && l.beginsFormula(after, true):
		l.warn(l.pos, asSpace, `for a negation write \neg; for a space, a plain one`)
		return true
	case before == "" && l.beginsFormula(after, true):
		l.warn(l.pos, asNegation, `for a negation write \neg; for a space, a plain one`)
		return false
	}
	return true
}

// longestCommand bounds the looks to either side.
const longestCommand = 40

// commandBefore returns the command that ends at the lexer's place, but for tildes, or "".
func (l *lexer) commandBefore() string {
	end := l.pos
	for end > max(l.pos-longestCommand, 0) && l.text[end-1] == '~' {
		end--
	}
	start := end
	for start > max(end-longestCommand, 0) && isASCIILetter(l.text[start-1]) {
		start--
	}
	if start == end || start == 0 || l.text[start-1] != '\\' {
		return ""
	}
	return string(l.text[start-1 : end])
}

// commandAfter returns the command that follows the tildes at the lexer's place, or "".
func (l *lexer) commandAfter() string {
	start := 1
	for start < longestCommand && l.peek(start) == '~' {
		start++
	}
	end := start + 1
	for isASCIILetter(l.peek(end)) {
		end++
	}
	if l.peek(start) != '\\' || end == start+1 {
		return ""
	}
	return string(l.text[l.pos+start : l.pos+end])
}

// beginsFormula reports whether a formula can begin with a command if with is set, and otherwise whether one can begin
// after it.
func (l *lexer) beginsFormula(command string, with bool) bool {
	op := l.Spelled(command)
	isAtom := greek[command] != 0 || op == True || op == False
	if with {
		return isAtom || op == Not || layout[command] && command != `\right` && !strings.HasSuffix(command, "quad")
	}
	return !isAtom
}

func (l *lexer) isGluedToSign() bool {
	if l.pos == 0 {
		return false
	}
	_, isSign := l.Sign(string(l.text[l.pos-1]))
	return isSign
}

// bangIsLetter reports whether the ! at the lexer's place belongs to the capital after it.
func (l *lexer) bangIsLetter() bool {
	isCapital := unicode.IsUpper(l.peek(1)) && !unicode.IsLetter(l.peek(2))
	if !isCapital || !l.Bangs || l.Spellings["!"] != Letter {
		return false
	}
	letter := string(l.peek(1))
	switch {
	case l.hasDoubtedBang:
	case l.isLaTeX:
		l.warn(l.pos, "read !"+letter+" as the letter "+letter+", as the Open Logic Project writes it", `for a negation write \lnot`)
	default:
		l.warn(l.pos, "read !"+letter+" as a negation, not as the Open Logic Project's letter", "write ~"+letter+" for the negation, or "+letter+" for the letter")
	}
	l.hasDoubtedBang = true
	return l.isLaTeX
}

var (
	capitalsAroundV = regexp.MustCompile(`^v?[A-Z](_?\d+)?(v[A-Z](_?\d+)?)*v?$`)
	lettersAroundV  = regexp.MustCompile(`^\pL(_?\d+)?([vV]\pL(_?\d+)?)+$`)
	innerV          = regexp.MustCompile(`(\pL(?:_?\d+)?)(?:[vV]|$)`)
)

// longestSplit is the longest word that is looked at for a v: splitting it bit by bit takes quadratic time.
const longestSplit = 1000

// splitAtV returns the first letter of a word that may hold v for "or". PvQ is read as P v Q. Each of pvq and AVB is
// read as one letter, with a warning.
func (l *lexer) splitAtV(word string, start int) string {
	switch {
	case len(word) > longestSplit || !strings.ContainsAny(word, "vV"):
	case strings.Contains(word, "v") && capitalsAroundV.MatchString(word):
		return word[:max(strings.IndexByte(word, 'v'), 1)]
	case lettersAroundV.MatchString(word):
		apart := strings.TrimSuffix(innerV.ReplaceAllString(word, "$1 v "), " v ")
		l.warn(start, "read "+word+" as one letter", "for a disjunction write "+apart)
	}
	return word
}

// polishDoubt returns a warning for a letter whose name is a whole formula in Polish notation. A short name, such as
// Art, gets one only if it stands alone.
func polishDoubt(t token, alone bool) *Error {
	missing, connectives := 1, 0
	for _, r := range t.text {
		switch {
		case missing == 0:
			return nil
		case strings.ContainsRune("ACDEJK", r):
			missing++
			connectives++
		case r == 'N':
			connectives++
		case r >= 'p' && r <= 'z' || connectives > 1 && unicode.IsLower(r):
			missing--
		default:
			return nil
		}
	}
	if t.kind != tokLetter || missing > 0 || connectives == 0 || connectives == 1 && !alone {
		return nil
	}
	return fault(t.at, "read "+t.text+" as one letter: Polish notation is not read", "write each connective between its operands, as in (p & q) -> q")
}

// doubtStroke warns of the first ∣ that is read as "or". A PDF gives it for the bar, but it is also Sheffer's stroke.
func (l *lexer) doubtStroke(typed string) {
	if !strings.Contains(typed, "∣") || l.Spelled("|") != Or {
		return
	}
	runes := []rune(typed)
	for i, r := range l.text {
		isTurnstile := i+1 < len(l.text) && (l.text[i+1] == '=' || l.text[i+1] == '-')
		if r == '|' && !isTurnstile && runes[l.offsets[i]] == '∣' {
			l.warn(i, "read ∣ as “or”, not as Sheffer's stroke", "write ↑ for nand, or set symbols: {nand: ∣}; for “or” write | or ∨")
			return
		}
	}
}
