package marking

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau/mark"
)

// The statuses of a student, as totals.csv writes them.
const (
	marked      = "marked"  // all their points are known
	underReview = "review"  // at least one question needs the teacher
	missing     = "missing" // they have no file, and the teacher's points do not take its place
)

// outcome is what the tables and the summary need of a student's results.
type outcome struct {
	status          string
	points, outOf   float64
	items           map[string]item // by their exercise
	markRows        [][]string      // their rows of marks.csv
	openRows        []reviewRow     // the rows of review.csv that wait for the teacher
	faults          []exerciseFault
	hasTeachersMark bool // the teacher's points or remark count for at least one question
	countsGaps      bool // they have no file, and a question without the teacher's points counts as 0
}

func (o *outcome) isOpen(exercise string) bool {
	return slices.ContainsFunc(o.openRows, func(row reviewRow) bool { return row.exercise == exercise })
}

// exerciseFault is a kind of fault in one exercise. The summary counts how many students have each.
type exerciseFault struct {
	exercise, kind, summary string
	isShortcut              bool
}

// otherSheet is the refusal of a hand-in whose trees all begin with other formulas.
const otherSheet = "the hand-in seems to be for another sheet"

// judge marks the work of s against paper, lays the teacher's rows over the results, and records the outcome.
func (m *marker) judge(s *student, paper *job.Copy) ([]mark.Result, error) {
	results := s.mark(paper.Solution)
	switch {
	case allHaveOnlyFault(results, "other-paper"):
		s.refusal = fmt.Sprintf("the copy code %q is not that of the paper of %q", s.handIn().Copy, s.ID)
	case allHaveOnlyFault(results, "other-formulas"):
		s.refusal = otherSheet
	}
	s.outcome.items = map[string]item{}
	rows := make([]reviewRow, len(results))
	doubts, faults := make([]string, len(results)), make([]string, len(results)) // as sentences
	for i := range results {
		r := &results[i]
		current := item{work: s.workOn(*r), answerKey: answerKeyOf(*r), questionKey: questionKeyOf(*r)}
		if doubts[i] = cmp.Or(s.doubtAbout(*r), m.doubtFromHistory(s, *r, current)); doubts[i] != "" {
			r.Refer()
		}
		faults[i] = sentences(paper.Edition.Remarks(*r)...)
		current.row = s.rowOf(*r, current.work, sentences(doubts[i], faults[i]))
		s.outcome.items[r.Question.ID] = current
		var err error
		if rows[i], err = m.rowFor(s, current); err != nil {
			return nil, err
		}
	}
	s.decideIfMissing(results, rows)
	for i := range results {
		r, row := &results[i], rows[i]
		switch {
		case row.points != "":
			doubts[i] = "" // the teacher has settled it
		case row.isReopened():
			r.Refer()
			doubts[i] = sentences("Your review was for other work or other points.", doubts[i])
		}
		if err := m.award(r, row); err != nil {
			return nil, err
		}
		m.recordMark(s, *r, row, sentences(doubts[i], faults[i]))
		s.recordFaults(*r)
	}
	return results, nil
}

// sentences joins those of its arguments that are not empty.
func sentences(all ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(all), func(text string) bool { return text == "" }), " ")
}

// allHaveOnlyFault reports whether each of the results has exactly one fault, and that fault is of the given kind.
func allHaveOnlyFault(results []mark.Result, kind string) bool {
	differs := func(r mark.Result) bool { return len(r.Faults) != 1 || string(r.Faults[0].Kind) != kind }
	return len(results) > 0 && !slices.ContainsFunc(results, differs)
}

func isProse(r mark.Result) bool { return r.Question.Tableaux == nil }

// doubtAbout says why r must go to review whatever the hand-in's text earns: the work was refused, it may be another
// student's, or part of it may be in a file that cannot be read. It returns "" if there is no such reason.
func (s *student) doubtAbout(r mark.Result) string {
	mayBeAnothers := s.chosen != nil && s.chosen.doubt != ""
	isIncomplete := r.Tableau == mark.Missing || r.Answer == mark.Missing || r.NeedsReview() && r.Written == ""
	switch {
	case s.refusal != "":
		return refusalReason + s.refusal + "."
	case mayBeAnothers && !r.NeedsReview() && !isProse(r):
		return fmt.Sprintf("Check whose this is: %s. It would earn %s.", s.chosen.doubt, job.Decimal(r.Points()))
	case mayBeAnothers && r.NeedsReview():
		return fmt.Sprintf("Check whose this is: %s.", s.chosen.doubt)
	case isIncomplete && s.unreadable != nil:
		return photoReason + pathsOf(s.unreadable) + "."
	}
	return s.attempts.doubtAbout(r)
}

// rowOf returns the row that gives the tool's own view of w, which is the work of s on r. The remark is the tool's.
func (s *student) rowOf(r mark.Result, w work, remark string) reviewRow {
	var reason string
	switch {
	case isProse(r):
		reason = sentences(proseReason, remark)
	case r.NeedsReview():
		reason = sentences(remark, settledHalf(r))
	default: // such a row is written only if it is opened again
		reason = sentences("It would now earn "+job.Decimal(r.Points())+".", remark)
	}
	return reviewRow{
		id: s.ID, name: s.Name, exercise: r.Question.ID, outOf: job.Decimal(r.OutOf()),
		reason: reason, written: excerpt(w.text), checksum: w.checksum(),
	}
}

// settledHalf is for a result of which only the tableau or only the answer needs review. It returns a sentence with
// the grade of the other half, such as "The answer is right.", and "" for any other result under review.
func settledHalf(r mark.Result) string {
	switch r.Tableau {
	case r.Answer:
		return ""
	case mark.Review:
		return "The answer is " + string(r.Answer) + "."
	}
	return "The tableau is " + string(r.Tableau) + "."
}

// decideIfMissing sets the status of s to missing or marked, given the row that counts for each of the results.
// If a question then needs the teacher, recordMark changes marked to underReview.
// A student without a file is marked if the teacher has given them points, as for work on paper. If their hand-in was
// only left out, the teacher's points must cover every question.
func (s *student) decideIfMissing(results []mark.Result, rows []reviewRow) {
	hasPoints, hasGaps := false, false
	for i, row := range rows {
		s.outcome.hasTeachersMark = s.outcome.hasTeachersMark || row.isFilled()
		hasPoints = hasPoints || row.points != "" || row.isReopened()
		hasGaps = hasGaps || row.points == "" && results[i].OutOf() > 0
	}
	switch {
	case s.files != nil:
		s.outcome.status = marked
	case !hasPoints, s.isLeftOut() && hasGaps:
		s.outcome.status = missing
	default:
		s.outcome.status, s.outcome.countsGaps = marked, hasGaps
	}
}

// mayBeUnassigned is the remark for a student who seems to have handed in nothing, while a file is nobody's.
const mayBeUnassigned = "A hand-in that could not be assigned may be theirs."

// whyMissing says why a student who is missing may have handed in something after all. It returns "" if nothing
// suggests that.
func (m *marker) whyMissing(s *student) string {
	switch {
	case s.outcome.status != missing:
		return ""
	case s.isLeftOut():
		return leftOutRemark
	case m.unassigned != nil:
		return mayBeUnassigned
	}
	return ""
}

// recordMark adds r to the points of s and to marks.csv, and also to review.csv if it needs the teacher. The row is
// the teacher's, and the remark is the tool's. In marks.csv, a remark of the teacher's takes its place.
func (m *marker) recordMark(s *student, r mark.Result, row reviewRow, remark string) {
	o, exercise := &s.outcome, r.Question.ID
	points, outOf := job.Decimal(r.Points()), job.Decimal(r.OutOf())
	if r.NeedsReview() {
		points = ""
	}
	if r.OutOf() == 0 {
		points, outOf = "", ""
	}
	remark = cmp.Or(r.Remark, remark)
	if why := m.whyMissing(s); why != "" {
		remark = sentences(why, r.Remark)
		if m.unassigned != nil || s.rows != nil {
			points = "" // a 0 would contradict a row of review.csv
		}
	}
	o.markRows = append(o.markRows,
		[]string{s.ID, s.Name, exercise, string(r.Tableau), string(r.Answer), points, outOf, remark})
	o.points += r.Points()
	o.outOf += r.OutOf()
	if !r.NeedsReview() || o.status == missing {
		return
	}
	o.status = underReview
	if !row.isReopened() {
		row = o.items[exercise].row
	}
	o.openRows = append(o.openRows, row)
}

// recordFaults notes each kind of fault in r once, for the summary. The faults of refused work do not count.
func (s *student) recordFaults(r mark.Result) {
	if s.refusal != "" {
		return
	}
	for _, f := range r.Faults {
		fault := exerciseFault{r.Question.ID, string(f.Kind), f.Kind.Summary(), f.Kind.IsShortcut()}
		if fault.summary != "" && !slices.Contains(s.outcome.faults, fault) {
			s.outcome.faults = append(s.outcome.faults, fault)
		}
	}
}
