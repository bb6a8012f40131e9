package mark

import (
	"regexp"
	"slices"
	"strings"

	"tableaux/tableau/task"
)

var (
	clauseEnd   = regexp.MustCompile(`[,;:.!()]| [-–—] `)
	leadingSet  = regexp.MustCompile(`^\{.*\}`)
	contraction = regexp.MustCompile(`(?i)n['’]t\b`)
)

// readVerdict returns the verdict that a word or a sentence gives, and what follows it. The verdict is "" unless each
// word is understood, and nothing that follows says otherwise.
func (m *marker) readVerdict(text string) (verdict, rest string) {
	exact := m.Question.ReadVerdict(text)
	if exact != "" || strings.Contains(text, "?") {
		return exact, ""
	}
	first, rest := m.firstClause(contraction.ReplaceAllString(leadingSet.ReplaceAllString(text, ""), " not"))
	if m.words.means(first, replySense) {
		first, rest = m.firstClause(rest)
	}
	verdict = m.clauseVerdict(first)
	for _, clause := range clauseEnd.Split(rest, -1) {
		hasVerdict := slices.ContainsFunc(wordsOf(clause), func(word string) bool { return m.phraseVerdict(word) != "" })
		if hasVerdict && m.clauseVerdict(clause) != verdict || m.words.means(clause, notSense) {
			return "", ""
		}
	}
	return verdict, strings.Trim(rest, " .)")
}

// firstClause cuts a text at its first stop, or else where a reason begins.
func (m *marker) firstClause(text string) (first, rest string) {
	parts := append(clauseEnd.Split(text, 2), "")
	words := strings.Fields(parts[0])
	reason := slices.IndexFunc(words, func(word string) bool { return m.words.means(word, reasonSense) })
	if reason < 0 {
		return parts[0], parts[1]
	}
	return strings.Join(words[:reason], " "), strings.Join(words[reason+1:], " ") + ", " + parts[1]
}

// classes gives the verdicts of a classification that words for other tasks mean.
var classes = map[string]string{"valid": string(task.Tautology), "unsatisfiable": string(task.Contradiction), "inconsistent": string(task.Contradiction)}

func (m *marker) phraseVerdict(phrase string) string {
	for _, word := range verdictWords() {
		if !m.words.means(phrase, word) {
			continue
		}
		if m.task.BothSigns && classes[word] != "" {
			return classes[word]
		}
		if m.Question.ReadVerdict(word) != "" {
			return m.Question.ReadVerdict(word)
		}
	}
	return ""
}

// clauseVerdict reads one word for a verdict, with any negation and words that say nothing.
func (m *marker) clauseVerdict(clause string) string {
	verdict := m.phraseVerdict(clause)
	if verdict != "" {
		return verdict
	}
	negations := 0
	for _, word := range wordsOf(clause) {
		switch {
		case m.phraseVerdict(word) != "" && verdict == "":
			verdict = m.phraseVerdict(word)
		case m.words.means(word, notSense):
			negations++
		case !m.words.means(word, fillerSense):
			return ""
		}
	}
	all := m.Question.Verdicts()
	switch {
	case negations == 0 || verdict == "":
		return verdict
	case negations == 1 && len(all) == 2:
		return all[1-slices.Index(all, verdict)]
	}
	return ""
}
