package mark

import (
	"cmp"

	"tableaux/tableau/formula"
	"tableaux/tableau/internal/check"
	"tableaux/tableau/sheet"
)

// A student's tree, and what is wrong with it.
type (
	// Line is one written formula, with its Number and the line that it is By.
	Line = check.Line
	// Branch is Lines, and then further Branches or an End.
	Branch = check.Branch
	// Fault has a Kind, a place (Line, Branch) and the values that its sentence names.
	Fault = check.Fault
)

func isDoubt(f Fault) bool { return f.Kind.IsDoubt() }

func isMistake(f Fault) bool { return !f.Kind.IsDoubt() }

// Grade is the outcome for a question's tableau or for its answer.
type Grade string

// The grades. The grade is "" for a prose question, and for a question whose points the teacher has changed.
const (
	Right   Grade = "right"
	Wrong   Grade = "wrong"
	Missing Grade = "missing"
	Review  Grade = "review" // the marker cannot tell
)

// Tree is a tableau that could be read.
type Tree struct {
	*Branch
	Given int // how many of its first lines are given formulas
}

// Result is the marking of one exercise or part.
type Result struct {
	Question        sheet.Item
	Tableau, Answer Grade
	Trees           []Tree
	Verdict         string             // the student's, in the words of the question; "" if there is none
	Models          [][]formula.Signed // the student's propositional models that could be read
	Formula         *formula.Formula   // the student's normal form, if it could be read
	Values          [][]bool           // the columns of the student's truth table, if they could be read
	Faults          []Fault

	Structures []*formula.Structure // the student's first-order models that could be read
	Prose      string               // the student's answer in words
	Written    string               // all that the student wrote for the question
	Remark     string               // the teacher's, which takes the place of the faults

	awarded *float64 // the teacher's points, if they have given any
}

// OutOf returns the points to be had: the question's, or 1 if it has a tableau and no points.
func (r Result) OutOf() float64 {
	if r.Question.Tableaux == nil {
		return r.Question.Points
	}
	return cmp.Or(r.Question.Points, 1)
}

// Points returns the points that the teacher has awarded, or else half of OutOf for each of the two grades that is right.
// They are not final while the result NeedsReview.
func (r Result) Points() float64 {
	if r.awarded != nil {
		return *r.awarded
	}
	points := 0.0
	for _, grade := range []Grade{r.Tableau, r.Answer} {
		if grade == Right {
			points += r.OutOf() / 2
		}
	}
	return points
}

// NeedsReview reports whether the teacher has yet to give the points, as they have for any prose question with points.
func (r Result) NeedsReview() bool {
	isProse := r.Question.Tableaux == nil && r.OutOf() > 0
	return r.awarded == nil && (isProse || r.Tableau == Review || r.Answer == Review)
}

// Refer leaves a question to the teacher.
func (r *Result) Refer() {
	if r.Question.Tableaux != nil {
		r.Tableau, r.Answer = Review, Review
	}
}

// referFor leaves a question to the teacher, for a reason that takes the place of all its faults.
func (r *Result) referFor(reason Fault) {
	r.Refer()
	r.Faults = []Fault{reason}
}

// Award gives a question the teacher's points. If they settle a review or differ from the tool's, it clears the grades.
func (r *Result) Award(points float64) {
	if r.NeedsReview() || points != r.Points() {
		r.Tableau, r.Answer = "", ""
	}
	r.awarded = &points
}
