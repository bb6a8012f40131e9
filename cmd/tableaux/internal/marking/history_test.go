package marking

import (
	"strings"
	"testing"
)

const modusPonens = `answers:
- exercise: 1
  tree: |
    T p -> q
    T p
    F q
    + F p
      x
    + T q
      x
  verdict: valid
`

func TestAnAnswerFromBeforeACorrectionGoesToReview(t *testing.T) {
	const sheet = "exercises: [{argument: 'p -> q, p / q', points: 7}]"
	entries := map[string]string{anasFolder + "x.yaml": modusPonens, bensFolder + "x.yaml": halfAnswer}
	c := newCourseOf(t, sheet, entries)
	c.mark(entries, "7 3.5 -")

	save(t, "s.yaml", strings.Replace(sheet, "p / q", "q / p", 1))
	c.mark(map[string]string{cysFolder + "x.yaml": modusPonens}, "- - 0") // he has miscopied the corrected sheet
	c.mark(entries, "- - -")
	c.expect("Ana Ruiz", "1", "reason", "This was written before the exercise was changed.")
	c.fill("Ana Ruiz", "1", "points", "7")
	c.mark(entries, "7 - -")
}

func TestATreeWithTheCorrectedFormulasIsMarked(t *testing.T) {
	const sheet = "exercises: [{argument: 'p -> q, q / p', points: 7}]"
	entries := map[string]string{
		anasFolder + "x.yaml": modusPonens,
		bensFolder + "x.yaml": strings.Replace(modusPonens, "+ F p", "+ T p", 1),
	}
	c := newCourseOf(t, sheet, entries)
	save(t, "s.yaml", strings.Replace(sheet, "q / p", "p / q", 1))
	c.mark(entries, "7 3.5 -")
}

func TestCorrectionsThatNoRowNoticesGetAWarning(t *testing.T) {
	entries := map[string]string{anasFolder + "x.yaml": withProse("So.")}
	c := newCourse(t, entries)
	c.fill("Ana Ruiz", "2", "points", "4")
	c.addRow("Ana Ruiz", "1", "2")
	for sheet, want := range map[string]string{
		strings.Replace(treeAndProse, "Why", "And why", 1):           "",
		strings.Replace(treeAndProse, "3", "30", 1):                  "have changed: Participant 11 in exercise 1\n",
		strings.Replace(treeAndProse, "{ask", "{ask: How}, {ask", 1): "the earlier numbers: 2 is now 3\n",
	} {
		save(t, "s.yaml", sheet)
		messages := markClass(t, c.args).messages
		if !strings.Contains(messages, want) || want == "" && messages != "" {
			t.Errorf("%s: %s", sheet, messages)
		}
	}
}

func TestTheWrongZipLeavesNoTrace(t *testing.T) {
	entries := map[string]string{anasFolder + "x.yaml": withProse("So.")}
	c := newCourse(t, entries)
	c.fill("Ana Ruiz", "2", "points", "4")
	c.mark(map[string]string{bensFolder + "x.yaml": strings.ReplaceAll(wholeAnswer, "p", "r")}, "- - -")
	c.mark(entries, "7 - -")
	if len(c.readReview()) != 2 || strings.Contains(c.out.summary, "Handed in before") {
		t.Error(c.out.summary, c.readReview())
	}
}

func TestAPhotoDoesNotHideTheAgeOfAnAnswer(t *testing.T) {
	const sheet = "exercises: [{argument: 'p -> q, p / q', points: 7}]"
	entries := map[string]string{anasFolder + "x.yaml": modusPonens}
	c := newCourseOf(t, sheet, entries)
	save(t, "s.yaml", strings.Replace(sheet, "p / q", "q / p", 1))
	entries[anasFolder+"notes.jpg"] = "x"
	c.mark(entries, "- - -")
}

func TestTheSecondHalfAloneMakesNoTotal(t *testing.T) {
	c := newCourse(t, map[string]string{anasFolder + "1.yaml": wholeAnswer})
	second := map[string]string{anasFolder + "2.yaml": "answers: [{exercise: 2, answer: So.}]"}
	c.mark(second, "- - -")
	c.fill("Ana Ruiz", "2", "points", "4")
	c.mark(second, "- - -")
	c.expect("Ana Ruiz", "1", "reason", "This was answered in an earlier hand-in")
	second[anasFolder+"1.yaml"] = wholeAnswer
	c.mark(second, "7 - -")
}

func TestAnOutOfThatBecameADateGetsAWarning(t *testing.T) {
	entries := map[string]string{anasFolder + "x.yaml": withProse("So.")}
	c := newCourseOf(t, strings.Replace(treeAndProse, "4", "1.5", 1), entries)
	c.fill("Ana Ruiz", "2", "points", "1", "out_of", "01-May")
	c.mark(entries, "4 - -")
	save(t, "s.yaml", treeAndProse)
	if messages := markClass(t, c.args).messages; !strings.Contains(messages, "changed: Participant 11 in exercise 2") {
		t.Error(messages)
	}
}
