package marking

import (
	"archive/zip"
	"io/fs"
	"strings"
	"testing"

	"tableaux/tableau/sheet"
)

func TestEachStudentGetsTheirOwnPDF(t *testing.T) {
	long := strings.Repeat("a", 100)
	cases := []struct{ id, want string }{
		{"ana", "ana"}, {"Ana", "Ana-2"}, {"ANA", "ANA-3"}, {"../x", "___x"}, {long + "1", long}, {long + "2", long + "-2"},
	}
	var students []*student
	for _, c := range cases {
		students = append(students, &student{Student: sheet.Student{ID: c.id}})
	}
	nameFeedbackFiles(students)
	for i, c := range cases {
		if got, want := students[i].feedbackPath, "marks/"+c.want+".pdf"; got != want {
			t.Errorf("%q: got %s, want %s", c.id, got, want)
		}
	}
}

func TestTheFeedbackZipHasEachStudentsPDF(t *testing.T) {
	c := newCourse(t, map[string]string{anasFolder + "x.yaml": wholeAnswer, bensFolder + "x.yaml": halfAnswer})
	data := c.out.files["feedback.zip"]
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	must(t, err)
	for folder, own := range map[string]string{anasFolder: "Participant 11.pdf", bensFolder: "Participant 12.pdf"} {
		pdf, err := fs.ReadFile(archive, strings.TrimSuffix(folder, "/")+"_feedback.pdf")
		if err != nil || len(pdf) == 0 || string(pdf) != c.out.files[own] {
			t.Errorf("%s: %v, among %s", folder, err, c.out.text("files"))
		}
	}
}
