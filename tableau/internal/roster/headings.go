package roster

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"tableaux/tableau/internal/wording"
)

// The lists of a language file, each under "roster-" and its name. The first nine hold headings.
const (
	idList          = "id"
	loginList       = "login"
	emailList       = "email"
	nameList        = "name"
	givenList       = "given-name"
	familyList      = "family-name"
	middleList      = "middle-name"
	halfList        = "half-name" // those of nameList that can also head half of a name
	roleList        = "role"
	staffList       = "staff"       // roles
	notStudentList  = "no-student"  // names that Canvas gives to rows of its own
	aboutList       = "about-work"  // what begins Classroom's rows about an assignment
	participantList = "participant" // what stands before the number in a Moodle grading worksheet
)

// Headings holds each list of all languages together, folded, the likeliest first.
type Headings map[string][]string

// NewHeadings gathers the lists of the built-in languages and of some more. English comes first: its first
// headings for an id decide which column an old roster's ids come from, and so its students' papers.
func NewHeadings(more []map[string]string) Headings {
	h := Headings{}
	for _, words := range slices.Concat(wording.BuiltIn(), more) {
		for key, line := range words {
			list, isList := strings.CutPrefix(key, "roster-")
			if !isList {
				continue
			}
			for entry := range strings.SplitSeq(line, ",") {
				if fold(entry) != "" && !h.has(list, entry) {
					h[list] = append(h[list], fold(entry))
				}
			}
		}
	}
	return h
}

func (h Headings) has(list, text string) bool { return slices.Contains(h[list], fold(text)) }

// fold keeps the letters of a heading, in lower case and without accents.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKD.String(text))
}
