package handin

import (
	"regexp"
	"slices"
	"strings"

	"tableaux/tableau"
	"tableaux/tableau/internal/fault"
	"tableaux/tableau/task"
)

// A verdict may be a sentence, such as "No, the formula isn't valid because a branch is open." Its first clause decides,
// after any "yes" or "no". That clause must have one word for a verdict, at most one negation, and otherwise only filler
// words. Here it is "the formula is not valid". The rest, "a branch is open", is only searched for a word that takes the
// verdict back. A "yes" or "no" that stands alone answers the question as the sheet prints it.

// Verdict reads the value of the key verdict, or else the prose. The value of a reading is one of the question's
// Verdicts, or "" if the student has given a model and no verdict. For the task models the verdict may be left out.
func (r *Reader) Verdict() (verdict Readings[string]) {
	if r.answer.valueOrProse("verdict") == "" && r.answer.modelValues() == nil {
		return verdict
	}
	text, all := r.verdictText(), r.question.Verdicts()
	word, _ := r.verdictAndRest()
	switch {
	case text == "":
		verdict.add("")
		if models := r.answer.modelValues(); models[0].line() != "" { // Only the last verdict goes with a model.
			verdict.addDoubtful(all[len(all)-1], fault.ImpliedVerdict, "")
		}
	case word == "":
		verdict.Unread = &Doubt{Kind: fault.UnknownVerdict, Text: strings.Join(all, ", ")}
	default:
		verdict.add(word)
	}
	if r.impliesVerdict() { // "models: there are none" is a list with one item, and yet it claims no model.
		verdict.Unread = r.AllModels().Unread
	}
	return verdict
}

// verdictText returns the text that the verdict is read from.
func (r *Reader) verdictText() string {
	switch {
	case !r.impliesVerdict():
		return r.answer.valueOrProse("verdict")
	case len(r.answer.values["models"]) == 0 && r.answer.values["model"] == nil:
		return string(tableau.Unsatisfiable)
	}
	return string(tableau.Satisfiable)
}

// impliesVerdict reports whether a list of all models takes the place of the verdict. Prose is read as the verdict only
// if there is no such list.
func (r *Reader) impliesVerdict() bool {
	if r.task.Answer != task.AllModels || r.answer.values["verdict"].line() != "" {
		return false
	}
	return r.answer.modelValues() != nil || r.answer.values["answer"].line() == ""
}

var (
	// clauseEnd matches the punctuation between two clauses.
	clauseEnd = regexp.MustCompile(`[,;:.!()]| [-–—] `)
	// leadingSet matches the set in "{p, q} is consistent".
	leadingSet = regexp.MustCompile(`^\{.*\}`)
	// contraction matches the negation in "isn't".
	contraction = regexp.MustCompile(`(?i)n['’]t\b`)
)

// readVerdict returns the verdict that a word or a sentence gives, and the text after its first clause. The verdict is ""
// if a word of that clause is not understood, if the rest says otherwise, or if the text has a question mark.
func (r *Reader) readVerdict(text string) (verdict, rest string) {
	exact := r.question.ReadVerdict(text)
	if exact != "" || strings.Contains(text, "?") {
		return exact, ""
	}
	first, rest := r.firstClause(contraction.ReplaceAllString(leadingSet.ReplaceAllString(text, ""), " not"))
	if replied := r.replyVerdict(first); replied != "" {
		after := strings.Trim(rest, " .,)")
		if _, doubt := r.notation.readModel(after); doubt == nil {
			return replied, after
		}
		if r.onlyEchoes(after, first) {
			return replied, ""
		}
	}
	if r.notation.words.means(first, replySense) {
		first, rest = r.firstClause(rest)
	}
	verdict = r.clauseVerdict(first)
	for _, clause := range clauseEnd.Split(rest, -1) {
		hasVerdict := slices.ContainsFunc(wordsOf(clause), func(word string) bool { return r.phraseVerdict(word) != "" })
		if hasVerdict && r.clauseVerdict(clause) != verdict || r.notation.words.means(clause, notSense) {
			return "", ""
		}
	}
	return verdict, strings.Trim(rest, " .)")
}

// confirmed are the verdicts that the questions ask about, as in "Is this formula valid?".
var confirmed = []string{"valid", "tautology", "satisfiable", "consistent", "equivalent"}

// replyVerdict returns the verdict that a "yes" or a "no" gives. It returns "" for any other text, for a question that
// does not ask for a yes or a no, and for one in the teacher's own words, which may ask the opposite.
func (r *Reader) replyVerdict(text string) string {
	all := r.question.Verdicts()
	if len(all) != 2 || r.task.Answer != task.OneModel || r.hasOwnAsk {
		return ""
	}
	for _, verdict := range all {
		sense := noSense
		if slices.Contains(confirmed, verdict) {
			sense = yesSense
		}
		if r.notation.words.means(text, sense) {
			return verdict
		}
	}
	return ""
}

// onlyEchoes reports whether text adds nothing to the reply before it, as in "yes, it is" and "no, it is not".
func (r *Reader) onlyEchoes(text, reply string) bool {
	words := r.notation.words
	rest := slices.DeleteFunc(wordsOf(text), func(word string) bool { return words.means(word, fillerSense) })
	if words.means(reply, noSense) {
		return len(rest) == 1 && words.means(rest[0], notSense)
	}
	return len(rest) == 0
}

// firstClause cuts text at its first punctuation mark, or earlier at a word that begins a reason. A reason comes after
// the verdict or the reply, so the Portuguese article in "As fórmulas são equivalentes" is not the English "as".
func (r *Reader) firstClause(text string) (first, rest string) {
	parts := append(clauseEnd.Split(text, 2), "")
	words := strings.Fields(parts[0])
	hasAnswered := false
	reason := slices.IndexFunc(words, func(word string) bool {
		isReason := hasAnswered && r.notation.words.means(word, reasonSense)
		hasAnswered = hasAnswered || r.phraseVerdict(word) != "" || r.notation.words.means(word, replySense)
		return isReason
	})
	if reason < 0 {
		return parts[0], parts[1]
	}
	return strings.Join(words[:reason], " "), strings.Join(words[reason+1:], " ") + ", " + parts[1]
}

// inClassification says what the verdicts of other tasks mean when a formula is classified.
var inClassification = map[string]string{
	"valid":         string(task.Tautology),
	"unsatisfiable": string(task.Contradiction),
	"inconsistent":  string(task.Contradiction),
}

// phraseVerdict returns the question's verdict that all of phrase names in any language, or "".
func (r *Reader) phraseVerdict(phrase string) string {
	for _, word := range verdictWords() {
		if !r.notation.words.means(phrase, word) {
			continue
		}
		if r.task.BothSigns && inClassification[word] != "" {
			return inClassification[word]
		}
		if r.question.ReadVerdict(word) != "" {
			return r.question.ReadVerdict(word)
		}
	}
	return ""
}

// clauseVerdict returns the verdict that a clause gives, or "". A negated verdict names the other one, if the question
// has only two.
func (r *Reader) clauseVerdict(clause string) string {
	verdict := r.phraseVerdict(clause)
	if verdict != "" {
		return verdict
	}
	negations := 0
	for _, word := range wordsOf(clause) {
		switch {
		case r.phraseVerdict(word) != "" && verdict == "":
			verdict = r.phraseVerdict(word)
		case r.notation.words.means(word, notSense):
			negations++
		case !r.notation.words.means(word, fillerSense):
			return ""
		}
	}
	all := r.question.Verdicts()
	switch {
	case negations == 0 || verdict == "":
		return verdict
	case negations == 1 && len(all) == 2:
		return all[1-slices.Index(all, verdict)]
	}
	return ""
}
