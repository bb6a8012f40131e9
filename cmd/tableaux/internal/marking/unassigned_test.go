package marking

import (
	"strings"
	"testing"
)

func TestTypingAnIDAssignsAFile(t *testing.T) {
	entries := map[string]string{"hw.yaml": "student: Annie\n" + withProse("So."), "Bo Ye_99_assignsubmission_file/p.jpg": "x"}
	c := newCourse(t, entries)
	c.fill("Annie", "", "id", "Ana Ruiz")
	c.fill("", "", "id", "Participant 12")
	c.mark(entries, "- - -")
	if strings.Contains(c.out.messages, "not in the class") {
		t.Error(c.out.messages)
	}
	c.expect("Ben Ode", "1", "reason", "Not marked: ")
	c.fill("Ana Ruiz", "2", "points", "4")
	c.mark(entries, "7 - -")

	for name, text := range entries {
		save(t, "unpacked/"+name, text)
	}
	out := markClass(t, arguments{handIns: "unpacked", gradebook: "book.csv", reviewed: reviewPath})
	if out.totals(t) != "Participant 11 7 marked; Participant 12 review; Participant 13 missing" {
		t.Errorf("unpacking the zip undid the assignment: %s", out.totals(t))
	}

	// Another file of the same name is not hers.
	c.mark(map[string]string{"hw.yaml": "student: Bobby\n" + halfAnswer}, "- - -")
	c.expect("Bobby", "", "id", "")
}

func TestEqualFilesAreAssignedOneByOne(t *testing.T) {
	entries := map[string]string{"b/hw.yaml": withProse("So.")}
	c := newCourse(t, entries)
	c.fill("", "", "id", "Ben Ode")
	entries["a/hw.yaml"] = entries["b/hw.yaml"]
	c.mark(entries, "- - -")
	rows := c.readReview()
	if len(rows) != 4 || rows[2][1] != "Ben Ode" || !strings.HasPrefix(rows[3][6], "in.zip/a/hw.yaml: ") {
		t.Errorf("%q", rows)
	}
}

func TestTheRowOfAFileTakesNoPoints(t *testing.T) {
	c := newCourse(t, map[string]string{"hw.yaml": withProse("So.")})
	c.fill("", "", "id", "Ben Ode", "points", "7")
	if out := markClass(t, c.args); !strings.Contains(out.messages, "review.csv:2:1: this row is about a whole file") {
		t.Error(out.messages)
	}
}

func TestAnAssignedFileMakesAStudentWithoutAClassList(t *testing.T) {
	inNewFolder(t)
	saveZip(t, "in.zip", map[string]string{"hw.yaml": wholeAnswer})
	first := markClass(t, arguments{})
	save(t, reviewPath, strings.Replace(first.files["review.csv"], "\n,", "\nzoe,", 1))
	if out := markClass(t, arguments{reviewed: reviewPath}); out.totals(t) != "zoe 3 marked" || out.messages != "" {
		t.Error(out.totals(t), out.messages)
	}
}

func TestAnAssignmentIsForOneStudentsFolder(t *testing.T) {
	c := newCourse(t, map[string]string{"Bo Ye_99_assignsubmission_file/x.yaml": withProse("So.")})
	c.fill("", "", "id", "Ben Ode")
	c.mark(map[string]string{"Al Wu_98_assignsubmission_file/x.yaml": withProse("So.")}, "- - -")
	if got := c.out.totals(t); !strings.Contains(got, "Participant 12 missing") {
		t.Error(got)
	}
}
