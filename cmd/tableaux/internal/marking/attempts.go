package marking

import (
	"path"
	"path/filepath"
	"slices"

	"tableaux/cmd/tableaux/internal/platform"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

// attempts has the files of one student, sorted by whether they still count.
//
// Only an attempt that has answers replaces an earlier one, and a file that is no text, such as a photo, is never
// replaced. Blackboard and Brightspace date each attempt. Canvas numbers each file, and a download has one attempt of
// each student, so there the files of one folder are an attempt, whose date is their highest number:
//
//	first.zip/ruizana_5501_900_part-1.yaml    replaced, because second.zip has a higher number than 902
//	first.zip/ruizana_5501_901_part-2.yaml    likewise; without second.zip, both parts would be marked
//	first.zip/ruizana_5501_902_tree.jpg       current
//	second.zip/ruizana_5501_950_all.yaml      current
type attempts struct {
	current  []*file // without duplicates
	replaced []*file // without receipts, and without the files whose text a current file has too
	// unmarkable are the current files of any attempt that is later than the answers, and has none of its own.
	unmarkable []*file

	earlierAnswer map[string]*file // by exercise: the replaced file whose answer fillGaps has taken
}

// attemptsOf sorts the files of one student.
func attemptsOf(files []*file) attempts {
	dates := datesOf(files)
	isLater := func(f, other *file) bool { return dates[f].IsLaterThan(dates[other]) }
	var a attempts
	for _, f := range files {
		replaces := func(other *file) bool { return other.hasAnswers() && !other.isReceipt() && isLater(other, f) }
		// A receipt without a file shows that its student has handed in something else, such as typed text.
		outweighs := func(other *file) bool { return !other.isReceipt() && !isLater(f, other) }
		isBareReceipt := f.isReceipt() && !f.hasAnswers() && !f.hasUnreadPart
		switch {
		case isBareReceipt && slices.ContainsFunc(files, outweighs):
		case f.mayBeText() && slices.ContainsFunc(files, replaces):
			a.replaced = append(a.replaced, f)
		case !slices.ContainsFunc(a.current, f.hasSameText):
			a.current = append(a.current, f)
		}
	}
	a.replaced = slices.DeleteFunc(a.replaced, func(f *file) bool { return slices.ContainsFunc(a.current, f.hasSameText) })
	slices.SortStableFunc(a.replaced, func(f, other *file) int { // the latest first
		switch {
		case isLater(f, other):
			return -1
		case isLater(other, f):
			return 1
		}
		return 0
	})
	for _, f := range a.current {
		hasEarlierAnswers := func(other *file) bool { return other.hasAnswers() && isLater(f, other) }
		if !f.hasAnswers() && slices.ContainsFunc(a.current, hasEarlierAnswers) {
			a.unmarkable = append(a.unmarkable, f)
		}
	}
	return a
}

// datesOf returns, for each of the files, the sender whose path dates that file's attempt, or nil.
func datesOf(files []*file) map[*file]*platform.Sender {
	folderOf := func(f *file) string { return path.Dir(filepath.ToSlash(f.path)) }
	dates := map[*file]*platform.Sender{}
	for _, f := range files {
		dates[f] = f.sender()
		if f.sender() == nil || !f.sender().Platform.NumbersFiles {
			continue
		}
		for _, other := range files {
			if folderOf(other) == folderOf(f) && other.sender().IsLaterThan(dates[f]) {
				dates[f] = other.sender()
			}
		}
	}
	return dates
}

// fillGaps gives each result that the current files leave blank the latest answer of a replaced file, if there is one.
// A student may hand in the second half of their work as a second attempt, so such a gap is not simply worth nothing.
func (a *attempts) fillGaps(results []mark.Result, paper *sheet.Solution) {
	isBlank := func(r mark.Result) bool { return r.Written == "" && (isProse(r) || r.Tableau == mark.Missing) }
	a.earlierAnswer = map[string]*file{}
	for _, f := range a.replaced {
		if !f.hasAnswers() || !slices.ContainsFunc(results, isBlank) {
			continue
		}
		for i, r := range f.handIn.Mark(paper) {
			if isBlank(results[i]) && r.Written != "" {
				results[i], a.earlierAnswer[r.Question.ID] = r, f
			}
		}
	}
}

// doubtAbout says why another attempt leaves r to the teacher, or returns "".
func (a *attempts) doubtAbout(r mark.Result) string {
	if f, ok := a.earlierAnswer[r.Question.ID]; ok {
		return "The latest attempt leaves this out, so this is the earlier answer in " + f.path + "."
	}
	if a.unmarkable != nil && r.Points() < r.OutOf() {
		return "A later attempt may have a better answer, but cannot be marked: " + pathsOf(a.unmarkable) + "."
	}
	return ""
}
