package marking

import (
	"archive/zip"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

// nameFeedbackFiles names each student's PDF after their id. Names that would be the same on a system that ignores
// letter case are numbered: ana.pdf, Ana-2.pdf.
func nameFeedbackFiles(students []*student) {
	const maxIDBytes = 100
	taken := map[string]bool{}
	for _, s := range students {
		shortID := strings.ToValidUTF8(s.ID[:min(len(s.ID), maxIDBytes)], "")
		base := sheet.Student{ID: shortID}.FileName()
		name := base
		for n := 2; taken[strings.ToLower(name)]; n++ {
			name = fmt.Sprint(base, "-", n)
		}
		taken[strings.ToLower(name)] = true
		s.feedbackPath = marksFolder + name + ".pdf"
	}
}

// getsFeedback reports whether the tool or the teacher has marked any of the student's work.
func (s *student) getsFeedback() bool {
	return s.outcome.status != missing && (s.refusal == "" || s.outcome.hasTeachersMark)
}

// uploadName returns the name of the student's PDF in feedback.zip, or "" if their platform takes no such zip. The PDF
// of a file that may be a group's or a classmate's would reach the wrong person, so it waits for the teacher's review.
func (s *student) uploadName() string {
	for _, f := range s.files {
		sender := f.sender()
		if sender == nil || !sender.Platform.TakesFeedback {
			continue
		}
		if f.doubt == "" || s.outcome.status == marked {
			return sender.FeedbackName()
		}
	}
	return ""
}

// stageFeedback stages the PDF of s, and keeps a copy if feedback.zip needs one.
func (m *marker) stageFeedback(ctx context.Context, s *student, paper *job.Copy, results []mark.Result) error {
	pdf := paper.Edition.Feedback(s.Student, results)
	return m.job.Write(ctx, manifestGroup, s.feedbackPath, m.origin(), func(w io.Writer) error {
		if s.uploadName() != "" {
			w = io.MultiWriter(w, &s.feedback)
		}
		return pdf.Write(w)
	})
}

// zipTime is the date of every entry of feedback.zip, so that the same marks give the same bytes.
var zipTime = time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)

// stageFeedbackZip stages the zip that the teacher uploads, if any student's platform takes one.
func (m *marker) stageFeedbackZip() error {
	students := slices.DeleteFunc(slices.Clone(m.class.students), func(s *student) bool { return s.feedback.Len() == 0 })
	if len(students) == 0 {
		return nil
	}
	return m.stage("feedback.zip", func(w io.Writer) error {
		archive := zip.NewWriter(w)
		for _, s := range students {
			entry, err := archive.CreateHeader(&zip.FileHeader{Name: s.uploadName(), Method: zip.Store, Modified: zipTime})
			if err == nil {
				_, err = entry.Write(s.feedback.Bytes())
			}
			if err != nil {
				return err
			}
		}
		return archive.Close()
	})
}
