package platform

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// Sender is what the path of a file says about the student who handed it in.
type Sender struct {
	Platform *Platform
	ID, Name string // the platform's id for the student, and the student's name; either may be ""
	// Logins are the logins that the student may have, the longest first. Titles and logins may both hold
	// underscores, so "Sheet_4_a_ruiz" gives 4_a_ruiz, a_ruiz and ruiz.
	Logins     []string
	Person     string // is the same for all files of one student, as in "Moodle 4711"
	IsReceipt  bool   // the platform has written the file, and not the student
	IsLink     bool   // the student has handed in an address, and the file only leads there
	HasHeading bool   // the file is typed text, above which the platform has put a heading of its own

	order int64 // is greater for a later attempt; 0 if the path does not tell
}

// iliasFolders are the names of the folder that ILIAS puts between the assignment's title and the students.
var iliasFolders = []string{"Abgaben/", "Submissions/"}

// PossibleSenders reads a path whose parts are separated by slashes. It returns nil if the path is no platform's.
//
// If [SenderOf] finds a sender, there is no other. Otherwise several parts of the path may look like a platform's that
// MatchesByChance, and only the class can tell which of them is real. The folders of the path
//
//	Logik_WS26_Blatt_3/Ruiz_Ana_aruiz_6021/x.yaml
//
// give a sender with the login Blatt, and then one with the login aruiz.
func PossibleSenders(path string) []*Sender {
	if sender := SenderOf(path); sender != nil {
		return []*Sender{sender}
	}
	parts := strings.SplitAfter(path, "/")
	for i := 1; i < len(parts); i++ {
		if slices.Contains(iliasFolders, parts[i-1]) && ilias.path.MatchString(parts[i]) {
			parts = parts[i:] // what stands before is the title
			break
		}
	}
	var senders []*Sender
	for _, part := range parts {
		for _, p := range table {
			if p.MatchesByChance && p.path.MatchString(part) {
				senders = append(senders, p.sender(part))
			}
		}
	}
	return senders
}

// SenderOf returns the sender of a path that cannot look like a platform's by chance, or nil. A student chooses the end
// of the path, and could make it look like a classmate's. So if several platforms match, the first match wins.
func SenderOf(path string) *Sender {
	var found *Sender
	start := len(path)
	for _, p := range table {
		if p.MatchesByChance {
			continue
		}
		if match := p.path.FindStringIndex(path); match != nil && match[0] < start {
			found, start = p.sender(path), match[0]
		}
	}
	return found
}

// sender reads a path that p.path matches.
func (p *Platform) sender(path string) *Sender {
	group := Groups(p.path, path)
	s := &Sender{
		Platform:   p,
		ID:         group["id"],
		Name:       group["name"],
		Person:     p.Name + " " + group["person"],
		IsReceipt:  group["own"] == "",
		IsLink:     group["own"] == "link.html",
		HasHeading: group["own"] == "text.html",
		order:      orderOf(group["order"]),
	}
	for rest := group["login"]; strings.Contains(rest, "_"); {
		_, rest, _ = strings.Cut(rest, "_")
		s.Logins = append(s.Logins, rest)
	}
	return s
}

// Groups returns the named groups of pattern's first match in text, or nil if there is no match.
func Groups(pattern *regexp.Regexp, text string) map[string]string {
	match := pattern.FindStringSubmatch(text)
	if match == nil {
		return nil
	}
	groups := map[string]string{}
	for i, name := range pattern.SubexpNames() {
		groups[name] = match[i]
	}
	return groups
}

var timeLayouts = []string{
	"2006-01-02-15-04-05",
	"Jan 2, 2006 3:04 PM", "January 2, 2006 3:04 PM", "2 January, 2006 3:04 PM", "2 January 2006 3:04 PM",
	"Jan 2, 2006 15:04", "2 January 2006 15:04",
}

// timeWithoutColon matches a time of day such as "926 PM" or "9_26 PM". A file name cannot hold the colon.
var timeWithoutColon = regexp.MustCompile(` (\d\d?)[_.]?(\d\d)( [AP]M)?$`)

// orderOf turns an attempt's number or time into a number that is greater for a later attempt. It returns 0 if text
// is neither.
func orderOf(text string) int64 {
	number, err := strconv.ParseInt(text, 10, 64)
	if err == nil {
		return number
	}
	text = timeWithoutColon.ReplaceAllString(strings.Join(strings.Fields(text), " "), " $1:$2$3")
	for _, layout := range timeLayouts {
		when, err := time.Parse(layout, text)
		if err == nil {
			return when.Unix()
		}
	}
	return 0
}

// IsLaterThan reports whether the paths show that one student handed in the file of s after the file of other.
// Either sender may be nil.
func (s *Sender) IsLaterThan(other *Sender) bool {
	if s == nil || other == nil {
		return false
	}
	return s.Person == other.Person && other.order > 0 && s.order > other.order
}

// FeedbackName returns the name that the student's feedback must have in the zip that is uploaded to Moodle.
// Moodle reads the student's name up to the first underscore, so underscores become spaces. So do the characters
// that could make the name a path.
func (s *Sender) FeedbackName() string {
	name := strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`_\:`, r) {
			return ' '
		}
		return r
	}, strings.ToValidUTF8(s.Name, "-"))
	return strings.TrimLeft(name, ".") + "_" + s.ID + "_assignsubmission_file_feedback.pdf"
}

// participantWords matches Moodle's word for "participant" in the commoner of its languages. A stem may have a short
// ending, as in Teilnehmer/in.
var participantWords = regexp.MustCompile(`(?i)^(?:part[ie]cipant|teilnehm|deelnemer|delta[gk]|osallistuja|uczestnik|` +
	`účastník|résztvevő|katılımcı|участник|учасник|参加者|参与者)\S{0,6}(?: \d+)?$`)

// MeansParticipant reports whether word is known to be Moodle's word for "participant".
func MeansParticipant(word string) bool { return participantWords.MatchString(word) }

var anonymous = regexp.MustCompile(`(?i)^anon(?:$|[yi]m)`)

// HasName reports whether the path has a real name, and not a word that stands in for one under blind marking.
func (s *Sender) HasName() bool {
	return s.Name != "" && !MeansParticipant(s.Name) && !anonymous.MatchString(s.Name)
}

// HasLettersInLogin reports whether the path has a login that is more than a number.
func (s *Sender) HasLettersInLogin() bool {
	return s.Logins != nil && strings.ContainsFunc(s.Logins[len(s.Logins)-1], unicode.IsLetter)
}

// HasLostLetters reports whether ILIAS has written underscores for letters of the name. What is left of such a name may
// be too little to compare.
func (s *Sender) HasLostLetters() bool { return s.Platform == ilias && strings.Contains(s.Name, "__") }
