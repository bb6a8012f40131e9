package marking

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

// choose decides which of a student's files are marked. It first sets aside earlier attempts, duplicates and receipts
// (attempts.go). What is left then decides:
//
//	files                           marked
//	a.yaml                          a.yaml
//	a.yaml, blank.txt, photo.jpg    a.yaml, with a warning; what it lacks goes to review, since the photo may have it
//	part-1.yaml, part-2.yaml        both, if they come from one sender and answer no exercise differently
//	a.yaml, b.yaml                  otherwise neither, since nothing tells which the student meant
//	blank.txt                       blank.txt, which has no answers
//	blank.txt, photo.jpg            neither: the work is probably in the photo
//
// If the student has files and none is marked, s.refusal says why, and all their exercises go to review.
func (m *marker) choose(s *student) {
	s.attempts = attemptsOf(s.files)
	s.files = s.attempts.current
	var answered, blank []*file
	for _, f := range s.files {
		switch {
		case f.handIn == nil:
			s.unreadable = append(s.unreadable, f)
		case f.handIn.HasAnswers():
			answered = append(answered, f)
		default:
			blank = append(blank, f)
		}
	}
	switch {
	case answered != nil:
		m.chooseAnswered(s, answered)
	case s.unreadable != nil:
		s.refusal = s.unreadable[0].path + " cannot be read: " + messageOf(s.unreadable[0].err)
	case blank != nil:
		s.chosen = blank[0]
	}
	for _, f := range s.files {
		if f.handIn != nil && f.hasUnreadPart {
			s.unreadable = append(s.unreadable, f)
		}
	}
	m.reportUnmarked(s)
}

// chooseAnswered chooses all of the student's files that have answers, or refuses them all.
func (m *marker) chooseAnswered(s *student, answered []*file) {
	// The chosen file decides which paper is the student's, so it should have a copy code.
	first := max(slices.IndexFunc(answered, func(f *file) bool { return f.handIn.Copy != "" }), 0)
	s.chosen, s.further = answered[first], slices.Concat(answered[:first], answered[first+1:])
	if len(answered) == 1 {
		return
	}
	obstacle := m.whyNotParts(s, answered)
	if obstacle == "" {
		return
	}
	s.chosen, s.further = nil, nil
	s.refusal = fmt.Sprintf("%q has %d hand-ins (%s), %s", s.ID, len(answered), pathsOf(answered), obstacle)
}

// whyNotParts says why the files cannot be marked as parts of one hand-in of s, or returns "".
func (m *marker) whyNotParts(s *student, files []*file) string {
	const noOrder = "and their names do not tell which is the latest"
	mayBeAnothers := func(f *file) bool {
		return f.sender() == nil || f.sender().Person != files[0].sender().Person || f.doubt != ""
	}
	if slices.ContainsFunc(files, mayBeAnothers) {
		return noOrder
	}
	paper, err := m.paperOf(s)
	if err != nil {
		return noOrder // markStudent meets the same error, and stops the run
	}
	written := map[string]string{} // by exercise
	for _, f := range files {
		trial := *f.handIn // a copy, since marking adds to the warnings
		for _, r := range trial.Mark(paper.Solution) {
			exercise := r.Question.ID
			written[exercise] = cmp.Or(written[exercise], r.Written)
			if r.Written != "" && r.Written != written[exercise] {
				return "which answer exercise " + exercise + " differently, " + noOrder
			}
		}
	}
	return ""
}

// reportUnmarked names the files of s that are neither marked nor refused.
func (m *marker) reportUnmarked(s *student) {
	if replaced := s.attempts.replaced; len(replaced) > 0 {
		message := fmt.Sprintf("%q has a later attempt, which replaces %s", s.ID, pathsOf(replaced))
		m.job.Say(sheet.Note, sheet.KindHandIn, message, "")
	}
	hasAnswers := slices.ContainsFunc(s.files, (*file).hasAnswers)
	isAccountedFor := func(f *file) bool {
		isRefusedAsUnreadable := f.handIn == nil && !hasAnswers
		return f == s.chosen || f.hasAnswers() || isRefusedAsUnreadable
	}
	if rest := slices.DeleteFunc(slices.Clone(s.files), isAccountedFor); len(rest) > 0 {
		message := fmt.Sprintf("%q has also handed in what is not marked: %s", s.ID, pathsOf(rest))
		m.job.Say(sheet.Warning, sheet.KindHandIn, message, "")
	}
}

// mark marks the chosen files against paper, and takes each exercise from the file that answers it. If none does, but
// one of them has work that may be meant for the exercise, that file's result sends the exercise to review.
func (s *student) mark(paper *sheet.Solution) []mark.Result {
	results := s.handIn().Mark(paper)
	for _, f := range s.further {
		for i, r := range f.handIn.Mark(paper) {
			saysMore := r.Written != "" || r.NeedsReview() && !results[i].NeedsReview()
			if results[i].Written == "" && saysMore {
				results[i] = r
			}
		}
		s.chosen.handIn.Warnings = append(s.chosen.handIn.Warnings, f.handIn.Warnings...) // which commit prints
	}
	s.attempts.fillGaps(results, paper)
	return results
}

// pathsOf lists files for a message.
func pathsOf(files []*file) string {
	var paths []string
	for _, f := range files {
		paths = append(paths, f.path)
	}
	return job.FirstFew(paths, ", ")
}

// messageOf returns the text of err without its file, line and hint.
func messageOf(err error) string {
	var all sheet.Diagnostics
	if errors.As(err, &all) && len(all) > 0 {
		return all[0].Message
	}
	return err.Error()
}
