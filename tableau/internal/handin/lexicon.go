package handin

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"tableaux/tableau/internal/wording"
	"tableaux/tableau/task"
)

// A sense is something that a student's word can mean. A language file lists the words for the sense "closed" under the
// key "read-closed". These are the senses besides the verdicts, whose senses are their own keys, such as "valid".
const (
	closedSense     = "closed"
	openSense       = "open"
	unfinishedSense = "unfinished"
	noteSense       = "note" // a word of a justification, such as "by"
	trueSense       = "true"
	falseSense      = "false"
	domainSense     = "domain"
	notSense        = "not"
	replySense      = "reply" // yes or no
	yesSense        = "yes"
	noSense         = "no"
	reasonSense     = "reason" // a word that begins a reason, such as "because"
	fillerSense     = "filler" // a word that does not change a verdict, such as "the"
)

// printedAs has, for each sense, the keys of the words that the documents print for it. Students copy those words, so
// they are read too.
var printedAs = map[string][]string{
	closedSense:     {"practice-is-closed"},
	openSense:       {"practice-is-open"},
	unfinishedSense: {"branch-unfinished"},
	noteSense:       {"given", "by-line", "line", "branch"},
	trueSense:       {"value-true", "practice-true"},
	falseSense:      {"value-false", "practice-false"},
	domainSense:     {"structure-domain"},
	notSense:        nil,
	replySense:      nil,
	yesSense:        nil,
	noSense:         nil,
	reasonSense:     nil,
	fillerSense:     {"the-set"},
}

// meaning is a folded word or phrase in one sense.
type meaning struct{ sense, folded string }

// lexicon knows the senses of words, in all the built-in languages and in a teacher's own wordings.
type lexicon struct {
	builtIn, own map[meaning]bool
	folded       map[string]string // a cache of fold
}

var builtInWords = sync.OnceValue(func() map[meaning]bool { return meaningsOf(wording.BuiltIn()) })

func newLexicon(own []map[string]string) lexicon {
	return lexicon{builtInWords(), meaningsOf(own), map[string]string{}}
}

// meaningsOf returns the words of the given language files in each of their senses.
func meaningsOf(wordings []map[string]string) map[meaning]bool {
	meanings := map[meaning]bool{}
	add := func(sense string, keys ...string) {
		for _, words := range wordings {
			phrases := strings.Split(words["read-"+sense], ",")
			for _, key := range keys {
				phrases = append(phrases, strings.ReplaceAll(words[key], "{n}", ""))
			}
			for _, phrase := range phrases {
				meanings[meaning{sense, fold(phrase)}] = fold(phrase) != ""
			}
		}
	}
	for sense, keys := range printedAs {
		add(sense, keys...)
	}
	for _, word := range verdictWords() {
		add(word, word)
	}
	return meanings
}

// verdictWords returns the keys of the verdicts of all tasks.
var verdictWords = sync.OnceValue(func() []string {
	var words []string
	for _, t := range task.All() {
		for _, v := range t.Verdicts {
			words = append(words, v.Word)
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(words)))
})

// means reports whether all of text is a word or phrase with the given sense.
func (l lexicon) means(text, sense string) bool {
	if _, ok := l.folded[text]; !ok {
		l.folded[text] = fold(text)
	}
	m := meaning{sense, l.folded[text]}
	return l.builtIn[m] || l.own[m]
}

// wordsOf returns the runs of letters and digits in text.
func wordsOf(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// fold returns the words of a text in lower case, without accents and without the endings of gender and number.
// So "Inválidas" and "invalido" both become "invalid".
func fold(text string) string {
	const shortestStem = 3
	words := wordsOf(strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(text)))
	for i, word := range words {
		stem := strings.TrimRight(word, "aeos")
		if len(stem) >= shortestStem {
			words[i] = stem
		}
	}
	return strings.Join(words, " ")
}
