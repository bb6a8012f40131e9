package yamltext

import "strings"

// line is one line taken apart as "  - key: value". Its numbers are byte offsets.
type line struct {
	text         string
	indent       int
	item         bool
	key          string // in lower case; "" if there is none
	keyAt, value int
}

func splitLine(text string) line {
	text, _, _ = strings.Cut(text, "\n")
	skip := func(i int) int { return len(text) - len(strings.TrimLeft(text[i:], " \t")) }
	gap := func(i int) bool { return i == len(text) || text[i] == ' ' || text[i] == '\t' }
	l := line{text: text, indent: skip(0)}
	l.keyAt = l.indent
	if strings.HasPrefix(text[l.indent:], "-") && gap(l.indent+1) {
		l.item, l.keyAt = true, skip(l.indent+1)
	}
	l.value = l.keyAt
	name, _, ok := strings.Cut(text[l.keyAt:], ":")
	if ok && gap(l.keyAt+len(name)+1) {
		key := strings.ToLower(strings.TrimSpace(name))
		if len(key) > 2 && (key[0] == '"' || key[0] == '\'') && key[len(key)-1] == key[0] {
			key = key[1 : len(key)-1]
		}
		if key != "" && strings.Trim(key, "abcdefghijklmnopqrstuvwxyz_") == "" {
			l.key, l.value = key, skip(l.keyAt+len(name)+1)
		}
	}
	return l
}

func (l line) empty() bool { return l.indent == len(l.text) || l.text[l.indent] == '#' }

// column turns a byte offset into a column.
func (l line) column(offset int) int { return len([]rune(l.text[:offset])) + 1 }

// quoted returns the line with its value in single quotes, in which YAML changes nothing.
func (l line) quoted() string {
	value := strings.TrimSpace(l.text[l.value:])
	if n := len(value); n > 0 && (value[0] == '"' || value[0] == '\'') {
		inner := strings.TrimSuffix(value[1:], value[:1])
		if len(inner) == n-2 || !strings.Contains(inner, value[:1]) {
			value = inner
		}
	}
	return l.text[l.indent:l.value] + "'" + strings.ReplaceAll(value, "'", "''") + "'"
}

// LooksLikeKey reports whether a line of a long text is a known key that its indentation swallowed.
func (keys Keys) LooksLikeKey(text string) bool {
	l := splitLine(text)
	_, known := keys[l.key]
	return known && len(l.key) > 1 && strings.HasPrefix(text[l.keyAt:], l.key)
}
