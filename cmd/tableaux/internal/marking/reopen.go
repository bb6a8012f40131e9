package marking

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"tableaux/cmd/tableaux/internal/job"
)

// A filled-in row is opened again when the student's work or the exercise's points have changed. What the teacher had
// typed moves into the column "earlier", and comes back if that work is given again:
//
//	                        points  out_of  remark      earlier                               checksum
//	the teacher's review    0       3       Too short                                         w1f…
//	after a resubmission            3                   0 of 3 for work w1f…: Too short       w8c…
//	the second review       2       3                   0 of 3 for work w1f…: Too short       w8c…
//	the first zip again     0       3       Too short   2 of 3 for work w8c…                  w1f…

// item is one student's work on one exercise or part, as this run finds it.
type item struct {
	work work
	row  reviewRow // the row that the tool would write for it, whether or not it needs the teacher

	answerKey   answerKey
	questionKey questionKey
}

// hasOtherOutOf reports whether the row states a maximum that is not the item's. A cell that is no number states
// none: a spreadsheet may have made a date of 1.5.
func (r reviewRow) hasOtherOutOf(current item) bool {
	outOf, isNumber := parsePoints(r.outOf)
	return isNumber && job.Decimal(outOf) != current.row.outOf
}

func (r reviewRow) hasOtherWork(current item) bool { return r.showsWork() && !r.shows(current.work) }

// fits reports whether the row, as it stands, is about the current item.
func (r reviewRow) fits(current item) bool {
	return !r.hasOtherWork(current) && !r.hasOtherOutOf(current)
}

// refitted returns the row that takes the place of r, which does not fit the current item. The new row is open again,
// unless the teacher's earlier points were given for this very work.
func (r reviewRow) refitted(current item) reviewRow {
	fresh := current.row
	fresh.id, fresh.line = r.id, r.line
	change, last := "the work has", r.review()
	if !r.hasOtherWork(current) {
		change, last.checksum = "the exercise's points have", fresh.checksum
		fresh.remark, last.remark = r.remark, "" // a remark on the same work still holds
	}
	reviews := parseEarlier(r.earlier)
	if last.points != "" || last.remark != "" {
		reviews = append(reviews, last)
	}
	isForThisWork := func(e review) bool { return e.checksum == fresh.checksum && e.outOf == fresh.outOf }
	if i := slices.IndexFunc(reviews, isForThisWork); i >= 0 {
		remarks := slices.Compact([]string{reviews[i].remark, fresh.remark})
		fresh.points, fresh.remark = reviews[i].points, sentences(remarks...)
		reviews = slices.Delete(reviews, i, i+1)
	} else if len(reviews) > 0 {
		given := reviews[len(reviews)-1].score()
		fresh.reason = fmt.Sprintf("Opened again, since %s changed. You gave %s. %s", change, given, fresh.reason)
	}
	var lines []string
	for _, e := range reviews {
		lines = append(lines, e.String())
	}
	fresh.earlier = strings.Join(lines, "\n")
	return fresh
}

// review is what the teacher has typed for one piece of work.
type review struct{ points, outOf, checksum, remark string }

// review returns what the teacher has typed into the row.
func (r reviewRow) review() review {
	e := review{r.points, r.outOf, r.checksum, r.remark}
	if outOf, isNumber := parsePoints(r.outOf); isNumber {
		e.outOf = job.Decimal(outOf)
	}
	if !r.hasChecksum() {
		e.checksum = work{text: r.written}.checksum()
	}
	return e
}

const noPoints = "no points"

// score returns a text such as "1.5 of 3".
func (e review) score() string { return cmp.Or(e.points, noPoints) + " of " + cmp.Or(e.outOf, "?") }

// String returns the review as it stands in the column "earlier".
func (e review) String() string {
	if e.checksum == "" {
		return e.remark
	}
	text := e.score() + " for work " + e.checksum
	if e.remark != "" {
		text += ": " + e.remark
	}
	return text
}

var earlierLine = regexp.MustCompile(`^(?:` + noPoints + `|(\S+)) of (.+?) for work (` + checksumPattern + `)(?:: (.*))?$`)

// parseEarlier reads the column "earlier". A line that begins no review goes on with the remark before it, so that
// any text which the teacher has typed there is kept.
func parseEarlier(cell string) []review {
	var reviews []review
	for line := range strings.Lines(cell) {
		line = strings.TrimRight(line, "\r\n")
		switch parts := earlierLine.FindStringSubmatch(line); {
		case parts != nil:
			reviews = append(reviews, review{parts[1], parts[2], parts[3], parts[4]})
		case reviews == nil:
			reviews = append(reviews, review{remark: line})
		default:
			reviews[len(reviews)-1].remark += "\n" + line
		}
	}
	return reviews
}
