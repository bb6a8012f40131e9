package prose

import (
	"regexp"
	"strings"

	"tableaux/tableau/formula"
)

// Stand-ins keep the places of what is lifted out of prose, whose stars and dashes are no markup.
// They are noncharacters, which no sheet can hold.
const (
	mathStandIn = '\uFDEE'
	emphasisOn  = '\uFDED'
	strongOn    = '\uFDEC'
	styleOff    = '\uFDEB'
)

// lifter takes the mathematics and the LaTeX out of one text.
type lifter struct {
	*Reader
	Options
	prose    string
	math     []Paragraph
	unclosed map[string]bool // the closers that the rest of the text lacks

	out  []byte
	open []brace
}

// brace is one that is not closed yet, with the command before it.
type brace struct {
	at    int // in out
	typed string
}

var (
	// texToken matches a command or a brace.
	texToken    = regexp.MustCompile(`(?s)^(?:\\[a-zA-Z]+\{?|\\.|[{}])`)
	delimiters  = [][2]string{{"$$", "$$"}, {"$", "$"}, {`\(`, `\)`}, {`\[`, `\]`}}
	textStyles  = map[string]rune{`\emph{`: emphasisOn, `\textit{`: emphasisOn, `\textbf{`: strongOn}
	textSymbols = map[string]string{`\dots`: "…", `\ldots`: "…", `\%`: "%", `\&`: "&", `\#`: "#", `\_`: "_"}
)

// lift returns the prose with stand-ins.
func (l *lifter) lift() string {
	for at := 0; at < len(l.prose); {
		length := 0
		if strings.IndexByte(`$\{}`, l.prose[at]) >= 0 {
			length = l.liftAt(at)
		}
		if length == 0 {
			l.out = append(l.out, l.prose[at])
			length = 1
		}
		at += length
	}
	return string(l.out)
}

// liftAt takes the mathematics, command or brace that begins at an offset. It returns its length, or 0.
func (l *lifter) liftAt(at int) int {
	for _, pair := range delimiters {
		inner := l.enclosed(at, pair[0], pair[1])
		if inner != "" {
			return l.liftMath(at, pair[0]+inner+pair[1], inner)
		}
	}
	typed := texToken.FindString(l.prose[at:])
	last := len(l.open) - 1
	switch {
	case typed == "}" && last >= 0 && textStyles[l.open[last].typed] != 0:
		opened := l.open[last]
		content := string(l.out[opened.at+len(opened.typed):])
		l.out = append(l.out[:opened.at], string(textStyles[opened.typed])+content+string(styleOff)...)
		l.open = l.open[:last]
		return len(typed)
	case textSymbols[typed] != "":
		l.out = append(l.out, textSymbols[typed]...)
		return len(typed)
	case typed == "}":
		l.open = l.open[:max(last, 0)]
	case strings.HasSuffix(typed, "{") && typed != `\{`:
		l.open = append(l.open, brace{len(l.out), typed})
	}
	l.doubtCommand(at, typed)
	l.out = append(l.out, typed...)
	return len(typed)
}

// enclosed returns what stands between an opener at an offset and its closer in the same paragraph, or "".
func (l *lifter) enclosed(at int, opener, closer string) string {
	if !strings.HasPrefix(l.prose[at:], opener) || l.unclosed[closer] {
		return ""
	}
	start := at + len(opener)
	for end := start; end < len(l.prose); end++ {
		rest := l.prose[end:]
		switch {
		case strings.HasPrefix(rest, closer):
			return l.prose[start:end]
		case rest[0] == '\\':
			end++
		case strings.HasPrefix(rest, "\n\n"), closer != "$" && strings.HasPrefix(rest, opener):
			return ""
		}
	}
	l.unclosed[closer] = true
	return ""
}

var command = regexp.MustCompile(`^\\[a-zA-Z]{2,}`)

func (l *lifter) doubtCommand(at int, typed string) {
	name := command.FindString(typed)
	if name != "" && textStyles[typed] == 0 && l.isNew(name) {
		l.Warn(at, name+" is printed as typed", `outside dollar signs, only \emph, \textit, \textbf and \dots are read`)
	}
}

var (
	amountAhead = regexp.MustCompile(`^[ \x{A0}]?\d`)
	twoWords    = regexp.MustCompile(`\pL{3}[,.]? +\pL{3}`)
)

// isPrice reports whether two dollar signs belong to amounts, as in "$5 or $6", "5$ or 6$" and "US$ 5 or US$ 6".
func (l *lifter) isPrice(at int, typed string) bool {
	if typed[0] != '$' {
		return false
	}
	end := at + len(typed)
	if amountAhead.MatchString(l.prose[at+1:]) && amountAhead.MatchString(l.prose[end:]) && !strings.ContainsAny(typed, `\^_=<>+`) {
		return true
	}
	isDigit := func(i int) bool { return i >= 0 && l.prose[i] >= '0' && l.prose[i] <= '9' }
	return !strings.ContainsAny(typed, `\^_`) && (isDigit(at-1) || isDigit(at+1) && l.prose[end-2] == ' ')
}

// liftMath takes what stands between dollar signs, unless they are no delimiters. It returns how much it has taken.
func (l *lifter) liftMath(at int, typed, inner string) int {
	m := &math{source: inner, dialect: l.Dialect, displayed: strings.HasPrefix(typed, "$$") || strings.HasPrefix(typed, `\[`)}
	warn := l.Warn
	m.warn = func(message, hint string) { warn(at, message, hint) }
	if len(inner) <= formula.MaxLength {
		m.spans = (&formulaReader{Dialect: l.Dialect}).read(inner)
	}
	if m.spans == nil && len(inner) <= formula.MaxLength && l.Dialect.HasQuantifier(inner) {
		firstOrder := l.Dialect
		firstOrder.FirstOrder = true
		m.isQuantified = firstOrder.ParseList(inner, formula.Sequent).Errors == nil
	}
	isProse := typed[0] == '$' && !m.displayed && !strings.Contains(inner, `\`) && twoWords.MatchString(inner)
	switch {
	case m.reads():
	case l.isPrice(at, typed): // its second dollar sign may begin some mathematics
		return 0
	case isProse:
		m.warn("this $ is followed by words, so it is printed as typed", `write \$ for a dollar sign, or \text{…} for words in mathematics`)
		return 0
	}
	spans := append(Paragraph{}, m.spans...)
	if m.spans == nil {
		spans = Paragraph{{Text: SingleSpaced(typed)}}
	}
	for i := range spans {
		spans[i].math, spans[i].part = m, i
	}
	l.pending = append(l.pending, m)
	l.math = append(l.math, spans)
	l.out = append(l.out, string(mathStandIn)...)
	return len(typed)
}
