package job

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"strings"
	"unicode"
)

// Digest returns a short checksum of some texts.
func Digest(texts ...string) string {
	const length = 12 // bytes
	sum := sha256.Sum256([]byte(strings.Join(texts, "\x00")))
	return hex.EncodeToString(sum[:length])
}

// BareID returns an id without what a spreadsheet or an export may change: letter case, punctuation,
// leading zeros and a decimal point.
func BareID(id string) string {
	id = strings.TrimSuffix(strings.TrimSuffix(id, ".0"), ",0")
	letters := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, id)
	return strings.TrimLeft(letters, "0")
}

// Plural writes "1 sheet", "2 sheets" and "2 copies".
func Plural(n int, noun string) string {
	stem, endsInY := strings.CutSuffix(noun, "y")
	switch {
	case n == 1:
	case endsInY:
		noun = stem + "ies"
	default:
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

// MostListed is how many items a message names before it counts the rest.
const MostListed = 10

// FirstFew joins the first items of a list, and says how many more there are.
func FirstFew(items []string, separator string) string {
	if len(items) <= MostListed {
		return strings.Join(items, separator)
	}
	return fmt.Sprintf("%s%sand %d more", strings.Join(items[:MostListed], separator), separator, len(items)-MostListed)
}
