package marking

import (
	"bytes"

	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

// noRow is the bookRow of a student who is not in the gradebook.
const noRow = -1

// student is a member of the class, with what they have handed in and how it was marked.
type student struct {
	sheet.Student
	bookRow int // an index into the gradebook's Students, or noRow
	listing listing

	files      []*file // all that they have handed in; choose removes earlier attempts and duplicates
	attempts   attempts
	chosen     *file   // the file that is marked, or nil
	further    []*file // the files that are marked with it, if their hand-in has several parts
	unreadable []*file // the files that cannot be read, such as photos
	refusal    string  // why their work is not marked, or ""

	rows             []reviewRow // their rows of the reviewed file
	hasEarlierHandIn bool        // the reviewed file or an earlier run shows that they have a hand-in
	outcome          outcome

	feedbackPath string       // of their PDF, within the sheet's output folder
	feedback     bytes.Buffer // a copy of the PDF, if it also goes into feedback.zip
}

// handIn returns the hand-in that is marked. It is empty if no file was chosen.
func (s *student) handIn() *mark.HandIn {
	if s.chosen == nil {
		return &mark.HandIn{}
	}
	return s.chosen.handIn
}
