// Package platform is the table of course platforms: how each names the files of a download, and how it heads the
// columns of its gradebook. The rows follow the platforms' source and help pages. None was tried on a live site.
//
// [PossibleSenders] reads a path by this table. From "Ana Ruiz_4711_assignsubmission_file/x.yaml" it learns that the
// platform is Moodle, that the student is called Ana Ruiz, and that Moodle's id for her is 4711. The package marking
// then looks for that student in the class, and the package gradebook uses the table to find the column of grades.
package platform

import "regexp"

// Platform is one row of the table.
type Platform struct {
	Name string

	// path matches the path of a file in a download. It may have these named groups:
	//
	//	id      the platform's id for the student, which the gradebook has too: see IDHeading and HasWorksheet
	//	login   a text that ends in an underscore and the student's login
	//	name    the student's name
	//	person  a text that is the same for all files of one student
	//	order   a number or a time that grows with each attempt
	//	own     is not empty for the student's own file, and empty for a receipt that the platform has added
	path *regexp.Regexp
	// MatchesByChance is set if ordinary paths may look like this platform's, as sheet_4_2026_mine.yaml looks like
	// Canvas's.
	MatchesByChance bool
	// NumbersFiles is set if the group order grows with each file, and not with each attempt. A download then has only
	// the files of one attempt of each student.
	NumbersFiles bool
	// TakesFeedback is set if feedback files can be uploaded as a zip.
	TakesFeedback bool

	// IDHeading is the heading of the gradebook's column that has the ids of the paths. Any list may have a column
	// "ID", so the column counts only in a list that also has DistinctiveHeading.
	IDHeading, DistinctiveHeading string
	// HasWorksheet is set for Moodle, whose gradebook has the ids of the paths in cells such as "Participant 4711".
	HasWorksheet bool

	// GradeHeading matches the heading of a column of grades. Its group title is the assignment's title, and its
	// group maximum, if it has one, is the assignment's maximum points.
	GradeHeading *regexp.Regexp
	// Maximum says where the gradebook has an assignment's maximum points.
	Maximum Place
}

// Place is where a gradebook has an assignment's maximum points.
type Place uint8

// The places of the maximum.
const (
	InHeading    Place = iota // in the heading of the grades
	UnderHeading              // in a row between the headings and the students
	AfterGrade                // in each student's row, in the column after the grade
)

// All returns the table. If two rows match a path from the same position, the earlier row wins.
func All() []*Platform { return table }

var table = []*Platform{{
	// Path: Ana Ruiz_4711_assignsubmission_file/x.yaml
	// The heading of the grades is translated, so they are found by the maximum that follows them.
	Name:          "Moodle",
	path:          regexp.MustCompile(`(?:^|/)(?P<name>[^/]*?)_(?P<person>(?P<id>\d+))_assignsubmission_(?P<own>.)`),
	TakesFeedback: true,
	HasWorksheet:  true,
	Maximum:       AfterGrade,
}, {
	// Path:    Sheet 4_aruiz_attempt_2026-03-02-14-05-09_x.yaml
	// Receipt: Sheet 4_aruiz_attempt_2026-03-02-14-05-09.txt
	// Heading: Sheet 4 [Total Pts: 10 Score] |123456
	Name: "Blackboard",
	path: regexp.MustCompile(`(?:^|/)(?P<person>(?P<login>[^/]+?))_attempt_(?P<order>\d{4}(?:-\d\d){5})` +
		`(?:\.txt$|(?P<own>_))`),
	GradeHeading: regexp.MustCompile(`^(?P<title>.*?) *\[[^\]\d]*(?P<maximum>[\d.,]+)?[^\]]*\] *\| *\d+$`),
}, {
	// Path:    397063-2557369 - Ana Ruiz - Sep 24, 2026 926 PM/x.yaml
	// Heading: Sheet 4 Points Grade <Numeric MaxPoints:10>
	Name: "Brightspace",
	path: regexp.MustCompile(`(?:^|/)(?P<person>\d+)-\d+ - (?P<name>[^/]+?) ?- (?P<order>[^/]*?\d{4}[^/]*?)` +
		`(?P<own>/| - )`),
	GradeHeading: regexp.MustCompile(`(?i)^(?P<title>.*?) Points Grade` +
		`(?: *<.*?MaxPoints: *(?P<maximum>[\d.,]+).*| *<.*)?$`),
}, {
	// Paths:   ruizana_5501_880123_x.yaml, ruizana_LATE_5501_880123_x-1.yaml, ruizana_5501_text.html
	// Heading: Sheet 4 (77)
	Name: "Canvas",
	path: regexp.MustCompile(`(?:^|/)(?P<name>[^/_]*)_(?:(?i:late)_)?(?P<person>(?P<id>\d+))_` +
		`(?P<own>(?P<order>\d+)_[^/]*|text\.html|link\.html)$`),
	MatchesByChance:    true,
	NumbersFiles:       true,
	IDHeading:          "ID",
	DistinctiveHeading: "SIS Login ID",
	GradeHeading:       regexp.MustCompile(`^(?P<title>.*?) *\(\d+\)$`),
	Maximum:            UnderHeading,
}, ilias}

// Path: Sheet 4/Abgaben/Ruiz_Ana_aruiz_6021/x.yaml
// A letter that ILIAS cannot write in ASCII becomes underscores, so a name may be nothing else.
var ilias = &Platform{
	Name:            "ILIAS",
	path:            regexp.MustCompile(`(?:^|/)(?P<name>(?P<login>[^/]+_[^/]+_[^/]+))_(?P<person>\d+)(?P<own>/)`),
	MatchesByChance: true,
}
