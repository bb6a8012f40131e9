package sheet

import (
	"regexp"
	"strings"
	"unicode"
)

const longestName = 100 // bytes; file systems allow 255 with the extensions

var deviceName = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d)(\.|$)`)

// fileName turns an id into one path element that every system, and LaTeX's \input, takes as it is.
func fileName(id string) string {
	name := []rune(strings.Map(func(r rune) rune {
		if r <= 0xFFFF && (unicode.IsLetter(r) || unicode.IsDigit(r)) || strings.ContainsRune("-_.()+@ ", r) {
			return r
		}
		return '_'
	}, id))
	for i := 0; i < len(name) && (name[i] == '.' || name[i] == ' '); i++ {
		name[i] = '_'
	}
	if last := len(name) - 1; last >= 0 && (name[last] == '.' || name[last] == ' ') {
		name[last] = '_'
	}
	if deviceName.MatchString(string(name)) {
		return "_" + string(name)
	}
	return string(name)
}

// fileKey is equal for ids that some file system would give one file.
func fileKey(id string) string { return strings.ToLower(strings.ToUpper(fileName(id))) }
