// Package yamltext reads YAML without letting it eat logic.
//
// To YAML, "! p" is a tagged p, "[p] & q" a broken list, and "\neg" in double quotes a newline and "eg".
// So before parsing, each such character is swapped for a stand-in that YAML takes as plain text, and it
// is swapped back when a value is read. One character stands for one, so lines and columns stay true,
// and a needless swap does no harm.
package yamltext

import (
	"regexp"
	"strings"
)

// hazards[i] has the stand-in firstStandIn+i. These are noncharacters, which source.Read refuses.
const (
	hazards      = `!\[]{}-:,`
	firstStandIn = 0xFDD0
	// Broken replaces a value that YAML could not parse and that has been reported.
	Broken = "\uFDEF"
)

// Shape says what a key holds.
type Shape uint8

// The shapes.
const (
	Other  Shape = iota
	Nested       // a list or mapping of anything but formulas
	OneFormula
	Formulas
)

// Keys gives the shape of each known key, in lower case.
type Keys map[string]Shape

type masker struct {
	text   []byte
	hidden []bool
	keys   Keys
}

var (
	redundantTag = regexp.MustCompile(`([:\-\[,] +)!!(?:str|seq|map)( +[^\s&|^<=>/]|\n)`)
	wordBullet   = regexp.MustCompile(`(?m)^( *)[–—•−]( +\w+:(?: |$))`)
	mappingStart = regexp.MustCompile(`^\{\s*["']?[\w<]+["']?\s*:`)
	afterList    = regexp.MustCompile(`^[ \t]*(?:$|\n|#|[\]}]|,[ \t]*(?:$|\n|#|\{?["']?\w+["']?\s*:))`)
	flowKey      = regexp.MustCompile(`(?:^|[{,]) *["']?(\w+)["']? *: +`)
)

// mask hides tags and escapes, and the brackets in the values of those keys that hold formulas.
func mask(text string, keys Keys) string {
	if strings.Contains(text, "!!") {
		text = redundantTag.ReplaceAllString(text, "$1     $2")
	}
	if strings.ContainsAny(text, "–—•−") {
		text = wordBullet.ReplaceAllString(text, "$1-$2")
	}
	m := masker{[]byte(text), make([]bool, len(text)), keys}
	m.hideEverywhere()
	m.hideInFormulas()
	var out strings.Builder
	for i, c := range m.text {
		if m.hidden[i] {
			out.WriteRune(firstStandIn + rune(strings.IndexByte(hazards, c)))
		} else {
			out.WriteByte(c)
		}
	}
	return out.String()
}

// hideEverywhere hides tags and escapes, except the escapes that decide where a quoted value ends.
func (m *masker) hideEverywhere() {
	for i := 0; i < len(m.text); i++ {
		switch c := m.text[i]; {
		case c == '\\' && strings.IndexByte("\\\"\n", m.at(i+1)) >= 0:
			i++
		case c == '\\' || c == '!':
			m.hidden[i] = true
		}
	}
}

func (m *masker) at(i int) byte {
	if i < len(m.text) {
		return m.text[i]
	}
	return '\n'
}

// matches looks at the text from i on. The patterns are short, so it bounds their view.
func (m *masker) matches(pattern *regexp.Regexp, i int) bool {
	return pattern.Match(m.text[i:min(i+200, len(m.text))])
}

func (m *masker) hideInFormulas() {
	var below Shape // of the key whose value is on the following lines
	start, done, depth := 0, 0, 0
	for text := range strings.Lines(string(m.text)) {
		at := start
		start += len(text)
		l := splitLine(text)
		if at < done || l.empty() {
			continue
		}
		if l.indent < depth || l.indent == depth && !l.item {
			below = Other
		}
		shape, value := m.keys[l.key], m.skipAnchor(at+l.value)
		switch {
		case l.key != "" && (m.at(value) == '\n' || m.at(value) == '#'):
			below, depth = shape, l.keyAt
		case l.key != "" && shape >= OneFormula:
			done = m.hideValue(value, shape, strings.HasSuffix(strings.TrimSpace(text), "}") && !l.item)
		case l.key == "" && below >= OneFormula && l.item && m.at(value) != '-':
			done = m.hideValue(value, OneFormula, false)
		case l.key == "" && below >= OneFormula && !l.item:
			done = m.hideValue(value, below, false)
		}
		if strings.Contains(text, "{") {
			for _, key := range flowKey.FindAllStringSubmatchIndex(text, -1) {
				if shape := m.keys[strings.ToLower(text[key[2]:key[3]])]; shape >= OneFormula && key[2] > l.keyAt && at+key[1] >= done {
					done = m.hideValue(m.skipAnchor(at+key[1]), shape, true)
				}
			}
		}
	}
}

func (m *masker) skipAnchor(i int) int {
	if m.at(i) == '&' {
		for m.at(i) != ' ' && m.at(i) != '\n' {
			i++
		}
		for m.at(i) == ' ' {
			i++
		}
	}
	return i
}

// hideValue makes plain text of the formulas that begin at i, and returns how far it has looked.
func (m *masker) hideValue(i int, shape Shape, inFlow bool) int {
	c := m.at(i)
	switch {
	case c == '"' || c == '\'' || c == '\n' || c == '{' && m.matches(mappingStart, i):
		return i
	case c == '[' && shape == Formulas:
		if end, ok := m.hideInList(i); ok {
			return end
		}
	case c == '-' && shape == OneFormula:
		m.hidden[i] = true
	}
	for depth := 0; m.at(i) != '\n'; i++ {
		switch c := m.text[i]; {
		case c == '#' && i > 0 && m.text[i-1] == ' ', inFlow && depth <= 0 && (c == ',' || c == '}' || c == ']'):
			return i
		case c == '[' || c == '{':
			m.hidden[i], depth = true, depth+1
		case c == ']' || c == '}':
			m.hidden[i], depth = true, depth-1
		case c == ',' && depth > 0, c == ':' && i > 0 && (m.text[i-1] == 'T' || m.text[i-1] == 'F'):
			m.hidden[i] = true
		}
	}
	return i
}

// hideInList hides the brackets of the formulas in a [list]. It is no list if it never closes,
// or if more of a formula follows it.
func (m *masker) hideInList(open int) (end int, isList bool) {
	var hide []int
	var nest []bool // for each open bracket, whether it is a formula's and not YAML's
	itemStart := true
	for i := open + 1; i < len(m.text); i++ {
		c := m.text[i]
		inFormula := len(nest) > 0 && nest[len(nest)-1]
		switch {
		case c == '\n':
			if l := splitLine(string(m.text[i+1 : min(i+200, len(m.text))])); len(l.key) > 1 && len(nest) == 0 {
				return i, false
			}
			continue
		case c == ' ' || c == '\t':
			continue
		case c == '#' && (m.text[i-1] == ' ' || m.text[i-1] == '\n'):
			for m.at(i+1) != '\n' {
				i++
			}
			continue
		case itemStart && (c == '"' || c == '\''):
			for i++; m.at(i) != c && m.at(i) != '\n'; {
				i++
			}
		case c == '[' || c == '{':
			nest = append(nest, !itemStart || c == '[' || !m.matches(mappingStart, i))
			if nest[len(nest)-1] {
				hide = append(hide, i)
			}
		case c == ']' && len(nest) == 0:
			if isList = m.matches(afterList, i+1); isList {
				for _, at := range hide {
					m.hidden[at] = true
				}
			}
			return i, isList
		case c == ']' || c == '}':
			if inFormula || len(nest) == 0 {
				hide = append(hide, i)
			}
			nest = nest[:max(len(nest)-1, 0)]
		case c == ',' && inFormula, c == '-' && itemStart:
			hide = append(hide, i)
		}
		itemStart = !inFormula && (c == ',' || c == ':')
		if len(hide) > 0 && i-hide[len(hide)-1] > 30_000 && inFormula { // longer than any formula
			break
		}
	}
	return open, false
}
