package handin

import (
	"regexp"
	"slices"
	"strings"

	"tableaux/tableau/sheet"
)

// Paper holds the questions that a hand-in may answer, and the words that it may use.
type Paper struct {
	Questions []sheet.Item // the exercises without parts, and the parts, in order

	byID, byNumber map[string]int // indexes into Questions, by simplified names
	words          lexicon
	hasOwnAsk      map[string]bool // by id: the teacher has worded the question, or the exercise that it is a part of
}

// NewPaper lists the questions of solution. The words of the wordings, which are a teacher's language files, are read
// beside the sheet's own words and those of the built-in languages.
func NewPaper(solution *sheet.Solution, wordings []map[string]string) *Paper {
	p := &Paper{byID: map[string]int{}, byNumber: map[string]int{}, hasOwnAsk: map[string]bool{}}
	p.words = newLexicon(append(slices.Clip(wordings), solution.Sheet.Words))
	for _, exercise := range solution.Outline() {
		for _, question := range exercise.Questions() {
			printed := exercise.Number
			if exercise.Parts != nil {
				printed += question.Number
			}
			p.byID[simplified(question.ID)] = len(p.Questions)
			p.byNumber[simplified(printed)] = len(p.Questions)
			p.hasOwnAsk[question.ID] = exercise.Ask != nil || question.Ask != nil
			p.Questions = append(p.Questions, question)
		}
	}
	return p
}

// Find returns the index of the question that a student means by name. It tries the exact id, then the id in any
// spelling, then the printed number, and last the printed number after a word, as in "Aufgabe 1b".
func (p *Paper) Find(name string) (index int, ok bool) {
	if index := slices.IndexFunc(p.Questions, func(q sheet.Item) bool { return q.ID == name }); index >= 0 {
		return index, true
	}
	if index, ok := p.byID[simplified(name)]; ok {
		return index, true
	}
	if index, ok := p.byNumber[simplified(name)]; ok {
		return index, true
	}
	index, ok = p.byNumber[simplified(wordBeforeNumber.ReplaceAllString(name, "$1"))]
	return index, ok
}

var (
	wordBeforeNumber = regexp.MustCompile(`^\pL{2,}\.? +(\d)`)
	withoutBrackets  = strings.NewReplacer(" ", "", "(", "", ")", "")
)

// simplified makes "1 (B)." the same as "1b".
func simplified(name string) string {
	return strings.TrimSuffix(withoutBrackets.Replace(strings.ToLower(name)), ".")
}
