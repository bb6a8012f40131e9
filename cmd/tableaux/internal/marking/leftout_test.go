package marking

import (
	"os"
	"strings"
	"testing"
)

func TestALateZipAloneLowersNobody(t *testing.T) {
	onTime := map[string]string{anasFolder + "x.yaml": withProse("So."), bensFolder + "x.yaml": wholeAnswer}
	late := map[string]string{cysFolder + "x.yaml": withProse("Late.")}
	c := newCourse(t, onTime)
	c.fill("Ana Ruiz", "2", "points", "4")
	c.fill("Ben Ode", "2", "points", "0") // he has left it blank
	c.mark(onTime, "7 3 -")

	must(t, os.Remove("out/s/"+historyName)) // the rows alone must tell
	c.mark(late, "- - -")
	c.expect("Ana Ruiz", "2", "points", "4")
	const leftOut = "not among the hand-ins given, and so without a total: Participant 11 Ana Ruiz, Participant 12 Ben Ode\n"
	if !strings.Contains(c.out.summary, leftOut) || strings.Contains(c.out.summary, "Handed in nothing") {
		t.Error(c.out.summary)
	}
	if marks := c.out.text("marks.csv"); !strings.Contains(marks, "Ana Ruiz,1,missing,missing,,3,"+leftOutRemark) {
		t.Error(marks)
	}
	c.fill("Cy Young", "2", "points", "2")
	c.mark(late, "- - 5")

	onTime[cysFolder+"x.yaml"] = late[cysFolder+"x.yaml"]
	c.mark(onTime, "7 3 5")
}

// Ana has only a row that was added by hand, so only the history tells her from Cy, who handed in on paper.
func TestTheHistoryTellsALeftOutHandInFromWorkOnPaper(t *testing.T) {
	c := newCourse(t, map[string]string{anasFolder + "x.yaml": withProse("So.")})
	c.writeReview(reviewPath, c.readReview()[:1])
	c.addRow("Ana Ruiz", "2", "4")
	c.addRow("Cy Young", "2", "1")
	late := map[string]string{bensFolder + "x.yaml": wholeAnswer}
	c.mark(late, "- - 1")
	if !strings.Contains(c.out.messages, "no hand-in is given for Participant 13, so each exercise without your points counts 0") {
		t.Error(c.out.messages)
	}
	c.addRow("Ana Ruiz", "1", "2")
	c.mark(late, "6 - 1")
}

func TestWorkOnPaperIsReviewedWithoutAFile(t *testing.T) {
	entries := map[string]string{bensFolder + "x.yaml": wholeAnswer}
	c := newCourse(t, entries)
	c.addRow("Cy Young", "1", "3")
	c.mark(entries, "- - -")
	c.fill("Cy Young", "2", "points", "2")
	c.mark(entries, "- - 5")
	entries[cysFolder+"x.yaml"] = withProse("Typed at last.")
	c.mark(entries, "- - -")
}

func TestALateFileAloneWithoutAClassList(t *testing.T) {
	filled, _ := fillInReview(t)
	save(t, "late.yaml", "student: b\n"+wholeAnswer)
	out := markClass(t, arguments{handIns: "late.yaml", reviewed: reviewPath})
	if out.totals(t) != "b review; a missing" || !strings.HasPrefix(out.files["review.csv"], filled[:len(filled)-2]) {
		t.Error(out.messages, out.files["totals.csv"], out.files["review.csv"])
	}
}

func TestPointsForPaperDoNotComeBackWhenTheFileIsLeftOut(t *testing.T) {
	late := map[string]string{bensFolder + "x.yaml": wholeAnswer}
	c := newCourse(t, late)
	c.addRow("Cy Young", "1", "3")
	c.mark(late, "- - -")
	c.fill("Cy Young", "2", "points", "1")
	c.writeReview("mine.csv", c.readReview())
	c.args.reviewed = "mine.csv"
	c.mark(late, "- - 4")
	c.mark(map[string]string{cysFolder + "x.yaml": withProse("Typed at last.")}, "- - -")
	c.mark(late, "- - -")
}

func TestAQuestionWithoutPointsLeavesNoGap(t *testing.T) {
	const sheet = "exercises: [{valid: p -> p, points: 7}, {ask: Any comments}]"
	c := newCourseOf(t, sheet, map[string]string{anasFolder + "x.yaml": withProse("None.")})
	c.mark(map[string]string{anasFolder + "x.yaml": wholeAnswer}, "7 - -")
	if marks := c.out.text("marks.csv"); strings.Contains(marks, "earlier hand-in") {
		t.Error(marks)
	}
	c.addRow("Ana Ruiz", "1", "6")
	c.mark(map[string]string{bensFolder + "x.yaml": wholeAnswer}, "6 7 -")
}
