package yamltext

import "regexp"

// formulas makes plain text of the formulas that begin at i, and returns how far it has looked.
func (m *masker) formulas(i int, shape Shape, inFlow bool) int {
	if m.at(i) == '[' && shape == Formulas {
		end, isList := m.list(i, inFlow)
		if isList {
			return end + 1
		}
	}
	if m.at(i) == '-' && shape == OneFormula {
		m.hidden[i] = true
	}
	if turnstileAhead.Match(m.ahead(i)) {
		m.hidden[i] = true
	}
	return m.plain(i, inFlow, ":?")
}

var (
	// turnstileAhead matches |= and |-, but not the |- that begins a block.
	turnstileAhead = regexp.MustCompile(`^\|(?:=|- +[^#\s]|-[^\d\s])`)
	endOfValue     = regexp.MustCompile(`^[\t\pZ]*(?:$|\n|#)`)
	endOfFlowValue = regexp.MustCompile(`^[\t\pZ]*(?:$|[\n#,\]}])`)
)

// longerThanAnyFormula is where the search for a bracket's partner ends.
const longerThanAnyFormula = 30_000

// list masks the brackets of the formulas in a [list]. A bracket that never closes, or that is followed by more of a
// formula, does not begin a list.
func (m *masker) list(open int, inFlow bool) (end int, isList bool) {
	var hide []int
	var nest []bool // for each open bracket, whether it is a formula's and not YAML's
	itemStart := true
	for i := open + 1; i < len(m.text); i++ {
		if itemStart && m.text[i] == '!' {
			i = m.skipProperties(i)
		}
		c := m.at(i)
		inFormula := len(nest) > 0 && nest[len(nest)-1]
		switch {
		case c == '\n':
			if len(splitLine(string(m.ahead(i+1))).key) > 1 && len(nest) == 0 {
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
			nest = append(nest, !itemStart || c == '[' || !mappingStart.Match(m.ahead(i)))
			if nest[len(nest)-1] {
				hide = append(hide, i)
			}
		case c == ']' && len(nest) == 0:
			return i, m.endList(i, hide, inFlow)
		case c == ']' || c == '}':
			if inFormula || len(nest) == 0 {
				hide = append(hide, i)
			}
			nest = nest[:max(len(nest)-1, 0)]
		case c == ',' && (inFormula || m.inRoundBrackets(i)), c == '-' && itemStart:
			hide = append(hide, i)
		}
		itemStart = !inFormula && (c == ',' && !m.inRoundBrackets(i) || c == ':')
		if inFormula && i-hide[len(hide)-1] > longerThanAnyFormula {
			break
		}
	}
	return open, false
}

// endList masks the brackets that were found inside a list, if the value ends where the list does.
func (m *masker) endList(closer int, hide []int, inFlow bool) bool {
	end := endOfValue
	if inFlow {
		end = endOfFlowValue
	}
	if !end.Match(m.ahead(closer + 1)) {
		return false
	}
	for _, at := range hide {
		m.hidden[at] = true
	}
	return true
}

// inRoundBrackets reports whether a comma stands between arguments, as in R(a, b).
func (m *masker) inRoundBrackets(comma int) bool {
	depth := 0
	for i := comma - 1; i >= max(comma-view, 0) && depth <= 0 && m.text[i] != '\n' && m.text[i] != ':'; i-- {
		switch m.text[i] {
		case '(':
			depth++
		case ')':
			depth--
		}
	}
	if depth <= 0 {
		return false
	}
	for _, c := range m.ahead(comma) {
		switch c {
		case '(':
			depth++
		case ')':
			depth--
		case '\n', ':':
			return false
		}
		if depth == 0 {
			return true
		}
	}
	return false
}
