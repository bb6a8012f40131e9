package marking

import (
	"errors"
	"fmt"
	"slices"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau/sheet"
)

// latest returns the files that no later attempt replaces, equal ones once, and receipts only if there is nothing else.
func latest(files []*file) []*file {
	var kept, receipts []*file
	for _, f := range files {
		isReplaced := slices.ContainsFunc(files, func(other *file) bool { return other.sender().Replaces(f.sender()) })
		isCopy := slices.ContainsFunc(kept, func(other *file) bool { return f.HandIn != nil && other.HandIn != nil && other.Text() == f.Text() })
		switch {
		case isReplaced || isCopy:
		case f.sender() != nil && f.sender().IsReceipt:
			receipts = append(receipts, f)
		default:
			kept = append(kept, f)
		}
	}
	if kept == nil {
		return receipts
	}
	return kept
}

// choose decides which of a student's files is marked.
func (m *marker) choose(s *student) {
	s.files = latest(s.files)
	var answered, read []*file
	for _, f := range s.files {
		switch {
		case f.HandIn == nil:
			s.others = append(s.others, f)
		case f.HasAnswers():
			answered = append(answered, f)
		default:
			read = append(read, f)
		}
	}
	switch {
	case len(answered) > 1:
		s.refusal = fmt.Sprintf("%q has %d hand-ins (%s), and their names do not tell which is the latest", s.ID, len(answered), pathsOf(answered))
		for _, f := range answered {
			m.refuse(f.path, errors.New(s.refusal+"; remove all but one"))
		}
	case answered != nil || read != nil && s.others == nil:
		s.handIn = slices.Concat(answered, read)[0]
		rest := slices.DeleteFunc(slices.Clone(s.files), func(f *file) bool { return f == s.handIn })
		if len(rest) > 0 {
			m.Say(sheet.Warning, sheet.KindHandIn, fmt.Sprintf("%q has also handed in what is not marked: %s", s.ID, pathsOf(rest)), "")
		}
	case s.others != nil:
		s.refusal = s.others[0].path + " cannot be read: " + messageOf(s.others[0].err)
		for _, f := range s.others {
			m.refuse(f.path, f.err)
		}
	}
}

func pathsOf(files []*file) string {
	var paths []string
	for _, f := range files {
		paths = append(paths, f.path)
	}
	return job.FirstFew(paths, ", ")
}

// messageOf returns an error without its place and its hint.
func messageOf(err error) string {
	var all sheet.Diagnostics
	if errors.As(err, &all) && len(all) > 0 {
		return all[0].Message
	}
	return err.Error()
}
