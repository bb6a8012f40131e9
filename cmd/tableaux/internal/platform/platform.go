// Package platform is the table of course platforms: how each names the files of a download, and how it heads the
// columns of its gradebook. The rows follow the platforms' source and help pages. None was tried on a live site.
package platform

import "regexp"

// Platform is one row of the table.
type Platform struct {
	Name string

	// path matches a file of a download. Its groups are named:
	//
	//	id      the student's id, as IDHeading or IDCell has it
	//	login   a text that ends in the student's login, after an underscore
	//	name    the student's name
	//	person  a text that is the same for all files of one student
	//	order   a number or a time that grows with each attempt
	//	series  a text that is the same for files which replace one another; by default all do
	//	own     present if the file is the student's, and not the platform's receipt
	path *regexp.Regexp
	// IsLoose says that other files may have such a path by chance.
	IsLoose bool
	// TakesFeedback says that feedback files can be uploaded as a zip.
	TakesFeedback bool

	// IDHeading heads the column of the ids in paths, in an export that also has the heading Hallmark.
	IDHeading, Hallmark string
	// IDCell matches a cell of the first column that holds such an id.
	IDCell *regexp.Regexp

	// GradeHeading matches the heading of an assignment's grades, with the groups title and, if it has that, most.
	GradeHeading *regexp.Regexp
	// Maximum says where the most points stand if the heading lacks them.
	Maximum Place
}

// Place is where a gradebook has an assignment's maximum.
type Place uint8

// The places.
const (
	InHeading    Place = iota
	UnderHeading       // in a row above the students
	AfterGrade         // in each row, in the next column; that is also how the grades are found
)

// All returns the table. A row that stands earlier wins where two match.
func All() []*Platform { return table }

var table = []*Platform{{
	Name:          "Moodle",
	path:          regexp.MustCompile(`(?:^|/)(?P<name>[^/]*?)_(?P<person>(?P<id>\d+))_assignsubmission_(?P<own>.)`),
	TakesFeedback: true,
	IDCell:        regexp.MustCompile(`(?i)^(?:participant|teilnehmer)\D*(\d+)$`),
	Maximum:       AfterGrade,
}, {
	Name:         "Blackboard",
	path:         regexp.MustCompile(`(?:^|/)(?P<person>(?P<login>[^/]+?))_attempt_(?P<order>\d{4}(?:-\d\d){5})(?:\.txt$|(?P<own>_))`),
	GradeHeading: regexp.MustCompile(`^(?P<title>.*?) *\[[^\]\d]*(?P<most>[\d.,]+)?[^\]]*\] *\| *\d+$`),
}, {
	Name:         "Brightspace",
	path:         regexp.MustCompile(`(?:^|/)(?P<person>\d+)-\d+ - (?P<name>[^/]+?) ?- (?P<order>[^/]*?\d{4}[^/]*?)(?P<own>/| - )`),
	GradeHeading: regexp.MustCompile(`^(?P<title>.*?) Points Grade(?: *<.*?MaxPoints: *(?P<most>[\d.,]+).*| *<.*)?$`),
}, {
	Name:         "Canvas",
	path:         regexp.MustCompile(`(?:^|/)(?P<name>[^/_]*)_(?:(?i:late)_)?(?P<person>(?P<id>\d+))_(?P<own>(?P<order>\d+)_(?P<series>[^/]*?)(?:-\d+)?(?:\.\w+)?|text\.html|link\.html)$`),
	IsLoose:      true,
	IDHeading:    "ID",
	Hallmark:     "SIS Login ID",
	GradeHeading: regexp.MustCompile(`^(?P<title>.*?) *\(\d+\)$`),
	Maximum:      UnderHeading,
}, {
	Name:    "ILIAS",
	path:    regexp.MustCompile(`(?:^|/)(?P<name>(?P<login>[^/_]+_[^/_]+_[^/]+))_(?P<person>\d+)(?P<own>/)`),
	IsLoose: true,
}}
