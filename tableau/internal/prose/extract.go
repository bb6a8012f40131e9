package prose

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// These placeholders keep the places of mathematics and of LaTeX's styles, breaks and lists while Markdown is parsed.
// They are Unicode noncharacters, which no sheet can hold.
const (
	mathPlaceholder = '\uFDEE'
	emphasisOn      = '\uFDED'
	strongOn        = '\uFDEC'
	styleOff        = '\uFDEB'
	lineBreak       = '\uFDEA'
	blockStart      = '\uFDE9'
)

// extractor replaces the mathematics and the LaTeX in one text by placeholders. For example, "\emph{if $p$}" becomes
// emphasisOn, "if ", mathPlaceholder and styleOff.
type extractor struct {
	Options
	reader *Reader
	prose  string
	// unclosed has the closing delimiters that the rest of the text lacks, so that it is searched only once for each.
	unclosed  map[string]bool
	groupEnds map[int]int // see the function of this name
	// forCodes asks for the codedReading, which leaves most LaTeX as typed.
	forCodes bool

	out          []byte
	pieces       []*math     // one for each mathPlaceholder in out
	math         []Paragraph // the spans for each mathPlaceholder in out
	open         []brace     // innermost last
	blocks       []block     // one for each blockStart in out
	hasConverted bool        // out may differ from that of the codedReading

	lists                          []environment // innermost last
	lastNumber                     int           // of the last item of the list before, from which a list may resume
	inDoubleQuotes, inSingleQuotes bool
	// These are the offsets at which the latest URL or path, LaTeX comment, and label of an item end.
	addressEnd, commentEnd, labelEnd int
}

// brace is an opening brace that has not been closed yet.
type brace struct {
	at    int    // in extractor.out
	typed string // the brace with the command before it, such as \emph{
}

var (
	// texToken matches a command or a brace.
	texToken    = regexp.MustCompile(`(?s)^(?:\\[a-zA-Z]+\{?|\\.|[{}])`)
	delimiters  = [][2]string{{"$$", "$$"}, {"$", "$"}, {`\(`, `\)`}, {`\[`, `\]`}}
	textStyles  = map[string]rune{`\emph{`: emphasisOn, `\textit{`: emphasisOn, `\textbf{`: strongOn}
	textSymbols = map[string]string{`\dots`: "…", `\ldots`: "…", `\%`: "%", `\&`: "&", `\#`: "#", `\_`: "_"}
)

// extract returns the text with its placeholders.
func (e *extractor) extract() string {
	for at := 0; at < len(e.prose); {
		length := 0
		if !e.forCodes {
			length = e.convertAt(at)
			e.hasConverted = e.hasConverted || length > 0
		}
		if length == 0 && strings.IndexByte(`$\{}`, e.prose[at]) >= 0 {
			length = e.extractAt(at)
		}
		if length == 0 {
			e.out = append(e.out, e.prose[at])
			length = 1
		}
		at += length
	}
	e.warnOfOpenList()
	return string(e.out)
}

// convertAt consumes the command or punctuation of LaTeX's text mode at the offset at. It returns its length, or 0 if
// there is none.
func (e *extractor) convertAt(at int) int {
	if at >= e.addressEnd {
		e.addressEnd = at + e.addressAt(at)
	}
	if at > 0 && at == e.labelEnd {
		e.write(" ")
		return len("]")
	}
	if at < e.addressEnd {
		return 0
	}
	switch e.prose[at] {
	case '\\':
		return e.convertCommand(at)
	case '{':
		return e.convertBracedCharacter(at)
	case '~':
		return e.convertTilde(at)
	case '-':
		return e.convertHyphens(at)
	case '`', '\'', '"':
		return e.convertQuote(at)
	case '%':
		e.warnOfComment(at)
	}
	return 0
}

func (e *extractor) write(text string) { e.out = append(e.out, text...) }

// lookBehind is the number of bytes before a character that can decide its sense.
const lookBehind = 40

// recent returns the end of the text that has been extracted so far.
func (e *extractor) recent() string { return string(e.out[max(len(e.out)-lookBehind, 0):]) }

func (e *extractor) lastRune() rune {
	r, _ := utf8.DecodeLastRune(e.out)
	return r
}

func (e *extractor) followsOneOf(characters string) bool {
	return strings.ContainsRune(characters, e.lastRune())
}

func (e *extractor) isAtLineStart() bool {
	before := strings.TrimRight(e.recent(), " ")
	return before == "" || strings.HasSuffix(before, "\n")
}

func (e *extractor) trimSpaces() { e.out = bytes.TrimRight(e.out, " ") }

// extractAt consumes the mathematics, command or brace at the offset at. It returns its length, or 0 if there is none.
// A style such as \emph{ is first copied as typed, and is replaced only when its closing brace is found.
func (e *extractor) extractAt(at int) int {
	for _, pair := range delimiters {
		inner := e.enclosed(at, pair[0], pair[1])
		if inner != "" {
			return e.extractMath(at, pair[0]+inner+pair[1], inner)
		}
	}
	typed := texToken.FindString(e.prose[at:])
	last := len(e.open) - 1
	switch {
	case typed == "}" && last >= 0 && textStyles[e.open[last].typed] != 0:
		opened := e.open[last]
		content := string(e.out[opened.at+len(opened.typed):])
		e.out = append(e.out[:opened.at], string(textStyles[opened.typed])+content+string(styleOff)...)
		e.open = e.open[:last]
		return len(typed)
	case textSymbols[typed] != "":
		e.out = append(e.out, textSymbols[typed]...)
		return len(typed)
	case typed == "}":
		e.open = e.open[:max(last, 0)]
	case strings.HasSuffix(typed, "{") && typed != `\{`:
		e.open = append(e.open, brace{len(e.out), typed})
	}
	e.warnOfCommand(at, typed)
	e.out = append(e.out, typed...)
	return len(typed)
}

// enclosed returns the text between opener, at the offset at, and the next closer in the same paragraph. It returns ""
// if either is missing. As in TeX, the delimiters inside \text{…} belong to the mathematics in there.
func (e *extractor) enclosed(at int, opener, closer string) string {
	if !strings.HasPrefix(e.prose[at:], opener) || e.unclosed[closer] {
		return ""
	}
	start := at + len(opener)
	for end := start; end < len(e.prose); end++ {
		rest := e.prose[end:]
		switch {
		case strings.HasPrefix(rest, closer):
			return e.prose[start:end]
		case rest[0] == '\\':
			end = e.endOfCommand(end) - 1
		case strings.HasPrefix(rest, "\n\n"), closer != "$" && strings.HasPrefix(rest, opener):
			return ""
		}
	}
	e.unclosed[closer] = true
	return ""
}

// textCommand matches a command whose argument is text inside mathematics.
var textCommand = regexp.MustCompile(`^\\(?:text[a-z]*|[mhf]box|emph) *`)

// endOfCommand returns the offset at which the search for a closing delimiter goes on after the backslash at the offset
// at. The search skips the next character, or the whole argument of a textCommand.
func (e *extractor) endOfCommand(at int) int {
	command := textCommand.FindString(e.prose[at:])
	if end, isGroup := e.groupEnds[at+len(command)]; isGroup && !e.forCodes {
		e.hasConverted = true
		return end
	}
	return at + len(`\$`)
}

// commandName matches a LaTeX command. A backslash before a single letter is too short to be taken for one.
var commandName = regexp.MustCompile(`^\\[a-zA-Z]{2,}`)

// warnOfCommand warns if typed is a command that is not read outside mathematics.
func (e *extractor) warnOfCommand(at int, typed string) {
	name := commandName.FindString(typed)
	switch {
	case name == "" || textStyles[typed] != 0:
	case name == `\begin`, name == `\end`, name == `\item`:
		e.warnOnce(at, name, `only lists are read, as in \begin{enumerate} \item … \end{enumerate}, and none under where`)
	case IsCommand(name) && !textCommand.MatchString(name):
		e.warnOnce(at, name, "put mathematics between dollar signs")
	default:
		e.warnOnce(at, name, `type what it should print; for a style, write \emph{…} or \textbf{…}`)
	}
}

// warnOnce warns that the command called name is printed as typed, unless the sheet has had that warning.
func (e *extractor) warnOnce(at int, name, hint string) {
	if e.reader.isNew(name) {
		e.Warn(at, name+" is printed as typed", hint)
	}
}

var (
	amountAhead = regexp.MustCompile(`^[ \x{A0}]?\d`)
	twoWords    = regexp.MustCompile(`\pL{3}[,.]? +\pL{3}`)
)

// isPrice reports whether the dollar signs at both ends of typed, which begins at the offset at, belong to amounts.
func (e *extractor) isPrice(at int, typed string) bool {
	if typed[0] != '$' || strings.ContainsAny(typed, `\^_`) {
		return false
	}
	end := at + len(typed)
	isDigit := func(i int) bool { return i >= 0 && e.prose[i] >= '0' && e.prose[i] <= '9' }
	amountsFollowBoth := amountAhead.MatchString(e.prose[at+1:]) && amountAhead.MatchString(e.prose[end:])
	switch {
	case amountsFollowBoth && !strings.ContainsAny(typed, "=<>+"): // US$ 5 or US$ 6
		return true
	case isDigit(at - 1): // 5$ or 6$
		return true
	}
	return isDigit(at+1) && e.prose[end-2] == ' ' // $5 and $p$
}

// extractMath consumes typed, which begins at the offset at and is inner with its delimiters. It returns the length of
// typed, or 0 if its dollar signs are ordinary characters.
func (e *extractor) extractMath(at int, typed, inner string) int {
	isDisplayed := strings.HasPrefix(typed, "$$") || strings.HasPrefix(typed, `\[`)
	m := &math{at: at, source: inner, dialect: e.Dialect, displayed: isDisplayed}
	warn := e.Warn // the closure outlives the extractor, and should not keep it in memory
	m.warn = func(message, hint string) { warn(at, message, hint) }
	m.parseFormulas()
	hasSingleDollars := typed[0] == '$' && !isDisplayed
	looksLikeWords := !strings.Contains(inner, `\`) && twoWords.MatchString(inner) // "in $ rather than in $"
	switch {
	case m.readsAsFormulas():
	case e.isPrice(at, typed): // the second dollar sign is read again, since it may begin mathematics
		return 0
	case hasSingleDollars && looksLikeWords:
		m.warn("this $ is followed by words, so it is printed as typed",
			`write \$ for a dollar sign, or \text{…} for words in mathematics`)
		return 0
	}
	e.warnOfCommentsIn(at, typed)
	spans := append(Paragraph{}, m.spans...)
	if m.spans == nil {
		spans = Paragraph{{Text: SingleSpaced(typed)}}
	}
	for i := range spans {
		spans[i].math, spans[i].part = m, i
		spans[i].Formulas = slices.Clone(spans[i].Formulas) // m.spans keeps the formulas as they were read
	}
	e.pieces = append(e.pieces, m)
	e.math = append(e.math, spans)
	e.out = append(e.out, string(mathPlaceholder)...)
	return len(typed)
}
