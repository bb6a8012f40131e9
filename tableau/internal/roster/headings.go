package roster

import (
	"io/fs"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"gopkg.in/yaml.v3"

	"tableaux/templates"
)

// The lists of a language file, each under "roster-" and its name. The first seven hold headings.
const (
	idList         = "id"
	loginList      = "login"
	emailList      = "email"
	nameList       = "name"
	givenList      = "given-name"
	familyList     = "family-name"
	roleList       = "role"
	staffList      = "staff"      // roles
	notStudentList = "no-student" // names that Canvas gives to rows of its own
)

// Headings holds each list of all languages together, folded, the likeliest first.
type Headings map[string][]string

// builtIn has English first. Its first headings for an id decide which column an old roster's ids
// come from, and so its students' papers.
var builtIn = sync.OnceValue(func() []map[string]string {
	names, _ := fs.Glob(templates.Style(), "lang/*.yaml") // the pattern is well formed
	var wordings []map[string]string
	for _, name := range append([]string{"lang/en.yaml"}, names...) {
		data, _ := fs.ReadFile(templates.Style(), name) // it was just listed
		var words map[string]string
		err := yaml.Unmarshal(data, &words)
		if err != nil {
			panic(err) // the built-in files are covered by tests
		}
		wordings = append(wordings, words)
	}
	return wordings
})

// NewHeadings gathers the lists of the built-in languages and of some more.
func NewHeadings(more []map[string]string) Headings {
	h := Headings{}
	for _, words := range slices.Concat(builtIn(), more) {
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
