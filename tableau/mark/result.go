package mark

import (
	"cmp"
	"slices"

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

// The faults that are not in a tree.
const (
	oneSign       check.Kind = "one-sign"
	oneDirection  check.Kind = "one-direction"
	twoTrees      check.Kind = "shortcut-two-trees"
	noVerdict     check.Kind = "no-verdict"
	wrongVerdict  check.Kind = "verdict"
	unsupported   check.Kind = "unsupported"
	noModel       check.Kind = "no-model"
	notLiterals   check.Kind = "not-literals"
	wrongModel    check.Kind = "model"
	missingModels check.Kind = "missing-models"
	noValue       check.Kind = "no-value"
	notAModel     check.Kind = "structure"
	valueCount    check.Kind = "value-count"
	wrongValue    check.Kind = "value"
	notNormal     check.Kind = "not-normal"
	notEquivalent check.Kind = "not-equivalent"

	sheetChanged check.Kind = "sheet-changed" // only a remark
)

// The reasons for the grade Review.
const (
	unread        check.Kind = "unreadable"
	unreadAnswer  check.Kind = "unreadable-answer"
	passedOver    check.Kind = "passed-over"
	unassigned    check.Kind = "unassigned"
	twice         check.Kind = "twice"
	unknownWord   check.Kind = "unknown-verdict"
	notAFormula   check.Kind = "not-a-formula"
	unsureStart   check.Kind = "unsure-start"
	ownFormulas   check.Kind = "own-formulas"
	undecided     check.Kind = "undecided"
	otherFormulas check.Kind = "other-formulas"
	otherPaper    check.Kind = "other-paper"
	tooLarge                 = check.TooLarge
)

var doubts = []check.Kind{unread, unreadAnswer, passedOver, unassigned, twice, unknownWord, notAFormula, unsureStart, ownFormulas,
	undecided, otherFormulas, otherPaper, tooLarge}

func isDoubt(f Fault) bool { return slices.Contains(doubts, f.Kind) }

// Grade is how half of a question went.
type Grade string

// The grades. A prose question has none, and so ""; nor has one whose points the teacher has changed.
const (
	Right   Grade = "right"
	Wrong   Grade = "wrong"
	Missing Grade = "missing"
	Review  Grade = "review" // the marker cannot tell
)

// Tree is a tableau that could be read.
type Tree struct {
	*Branch
	Given int // its first lines, which are the task's
}

// Result is the marking of one exercise or part.
type Result struct {
	Question        sheet.Item
	Tableau, Answer Grade
	Trees           []Tree
	Verdict         string             // the student's, in the words of the question; "" if there is none
	Models          [][]formula.Signed // those of the student's that could be read
	Formula         *formula.Formula   // the student's normal form, if it could be read
	Values          [][]bool           // the columns of the student's truth table, if they could be read
	Faults          []Fault

	Structures []*formula.Structure // those of the student's that could be read
	Prose      string               // the student's answer in words
	Written    string               // all that the student wrote for the question
	Remark     string               // the teacher's, which takes the place of the faults

	awarded *float64
}

// OutOf returns the points to be had: the question's, or 1 if it has a tableau and no points.
func (r Result) OutOf() float64 {
	if r.Question.Tableaux == nil {
		return r.Question.Points
	}
	return cmp.Or(r.Question.Points, 1)
}

// Points returns those that the teacher has awarded, or else half of OutOf for each of the two grades that is right.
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

// NeedsReview reports whether the teacher has yet to give the points, as for any prose question that has some.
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

// Award gives a question the teacher's points. Grades that they overrule go.
func (r *Result) Award(points float64) {
	if r.NeedsReview() || points != r.Points() {
		r.Tableau, r.Answer = "", ""
	}
	r.awarded = &points
}
