package marking

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// nameWords returns the words of a name, in lower case and without accents.
func nameWords(name string) []string {
	plain := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(name))
	return strings.FieldsFunc(plain, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// inASCII writes the letters that are customarily replaced by others, and not only stripped of an accent.
var inASCII = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "ß", "ss", "æ", "ae", "ø", "oe", "å", "aa",
	"œ", "oe", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı", "i")

// spelledWords returns the words of name in each of its spellings. "Jörg Müller" gives jorg muller and joerg mueller.
func spelledWords(name string) [][]string {
	plain, replaced := nameWords(name), nameWords(inASCII.Replace(strings.ToLower(norm.NFC.String(name))))
	if slices.Equal(plain, replaced) {
		return [][]string{plain}
	}
	return [][]string{plain, replaced}
}

// rotations joins words once from each of them on, so that the family name may come first or last.
func rotations(words []string) []string {
	var all []string
	for i := range words {
		all = append(all, strings.Join(slices.Concat(words[i:], words[:i]), ""))
	}
	return all
}

// asciiLetters returns the letters of name that every code page has, in lower case.
func asciiLetters(name string) string {
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII || !unicode.IsLetter(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFC.String(name))
}

// particles are words that too many names have for one of them to show anything.
var particles = strings.Fields("al bin da de del den der di do dos el la las le los van von")

// fewestLetters is how long a piece of a name must be to count without the spaces around it.
const fewestLetters = 3

// resemblesAny reports whether written may be the name of a person who is listed under one of names.
func resemblesAny(written string, names []string) bool {
	return slices.ContainsFunc(names, func(listed string) bool { return resembles(written, listed) })
}

// resembles reports whether written and listed may be one person's name. For the listed name "Jörg Müller":
//
//	Müller, Jörg    yes: the same words
//	Jo Mueller      yes: they share a word, as a nickname or a married name does
//	müllerjo        yes: it begins or ends with a word, and is run together in lower case, as Canvas writes names
//	J÷rg M³ller     yes: it differs only in the letters that depend on the code page
//	Jorgensen       no
func resembles(written, listed string) bool {
	letters := asciiLetters(written)
	isSameASCII := func(rotation string) bool { return asciiLetters(rotation) == letters }
	if len(letters) >= fewestLetters && slices.ContainsFunc(rotations(strings.Fields(listed)), isSameASCII) {
		return true
	}
	for _, words := range spelledWords(written) {
		isRunTogether := len(words) == 1 && !strings.ContainsFunc(written, unicode.IsUpper)
		isShared := func(word string) bool {
			if isRunTogether && len(word) >= fewestLetters {
				return isTelling(word) && (strings.HasPrefix(words[0], word) || strings.HasSuffix(words[0], word))
			}
			return isTelling(word) && slices.Contains(words, word)
		}
		for _, listedWords := range spelledWords(listed) {
			if slices.Contains(rotations(listedWords), strings.Join(words, "")) || slices.ContainsFunc(listedWords, isShared) {
				return true
			}
		}
	}
	return false
}

// isTelling reports whether a word of a name is more than an initial, a number or a particle.
func isTelling(word string) bool {
	first, size := utf8.DecodeRuneInString(word)
	isInitial := size == len(word) && unicode.IsLower(first) // a Chinese name may be a single character
	return !isInitial && unicode.IsLetter(first) && !slices.Contains(particles, word)
}
