package platform

import (
	"regexp"
	"strconv"
	"strings"
	"time"
)

// Sender is what the path of a file says about whose it is.
type Sender struct {
	*Platform
	ID, Student string   // the id and the name; either may be ""
	Logins      []string // those that it may have, the longest first
	Person      string   // is the same for all files of one student
	IsReceipt   bool

	order  int64 // 0 if the path has none
	series string
}

// SenderOf reads a path with slashes. It returns nil if no platform names a file so.
func SenderOf(path string) *Sender {
	var found *Sender
	start := len(path)
	for _, p := range table {
		at := p.path.FindStringIndex(path)
		// A student names only the end of a path, so the match that begins first is the platform's.
		if at != nil && at[0] < start && (found == nil || !p.IsLoose) {
			found, start = p.sender(path), at[0]
		}
	}
	return found
}

func (p *Platform) sender(path string) *Sender {
	group := Groups(p.path, path)
	s := &Sender{Platform: p, ID: group["id"], Student: group["name"], Person: p.Name + " " + group["person"], IsReceipt: group["own"] == ""}
	s.order, s.series = orderOf(group["order"]), group["series"]
	for rest := group["login"]; strings.Contains(rest, "_"); {
		_, rest, _ = strings.Cut(rest, "_")
		s.Logins = append(s.Logins, rest)
	}
	return s
}

// Groups returns the named groups of a match, or nil if there is none.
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

var (
	timeLayouts = []string{"2006-01-02-15-04-05", "Jan 2, 2006 3:04 PM", "January 2, 2006 3:04 PM", "2 January, 2006 3:04 PM", "2 January 2006 3:04 PM",
		"Jan 2, 2006 15:04", "2 January 2006 15:04"}
	// bareTime matches the end of a time whose colon a file name cannot hold.
	bareTime = regexp.MustCompile(` (\d\d?)[_.]?(\d\d)( [AP]M)?$`)
)

func orderOf(text string) int64 {
	number, err := strconv.ParseInt(text, 10, 64)
	if err == nil {
		return number
	}
	text = bareTime.ReplaceAllString(strings.Join(strings.Fields(text), " "), " $1:$2$3")
	for _, layout := range timeLayouts {
		when, err := time.Parse(layout, text)
		if err == nil {
			return when.Unix()
		}
	}
	return 0
}

// Replaces reports whether the paths tell that one file is a later attempt than another.
func (s *Sender) Replaces(other *Sender) bool {
	return s != nil && other != nil && s.Person == other.Person && s.series == other.series && other.order > 0 && s.order > other.order
}

// FeedbackName returns the name under which the platform takes a student's feedback. Moodle reads the name up to
// the first underscore.
func (s *Sender) FeedbackName() string {
	name := strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`_\:`, r) {
			return ' '
		}
		return r
	}, strings.ToValidUTF8(s.Student, "-"))
	return strings.TrimLeft(name, ".") + "_" + s.ID + "_assignsubmission_file_feedback.pdf"
}

// blind matches what stands for a name when the teacher is not to see it.
var blind = regexp.MustCompile(`(?i)^(participant|teilnehmer|anon)`)

// HasName reports whether the path names a person.
func (s *Sender) HasName() bool { return s.Student != "" && !blind.MatchString(s.Student) }
