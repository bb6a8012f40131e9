package marking

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/platform"
	"tableaux/tableau/sheet"
)

// class finds students by whatever the roster and the gradebook call them.
type class struct {
	students []*student
	byID     map[string]*student
	// index has the students under each of their ids, addresses and names, and under each platform's own id.
	index map[entry][]*student
}

type entry struct{ kind, text string }

// The kinds of entry, besides the names of platforms.
const (
	identifierKind = "identifier"
	bareKind       = "bare identifier"
	mailboxKind    = "mailbox" // what stands before the @ of an address
	nameKind       = "name"
)

func newClass() *class { return &class{byID: map[string]*student{}, index: map[entry][]*student{}} }

func (c *class) add(listed sheet.Student) *student {
	s := &student{Student: listed, bookRow: -1}
	c.students, c.byID[s.ID] = append(c.students, s), s
	c.enterIdentifier(s, s.ID)
	c.enterName(s, s.Name)
	return s
}

func (c *class) enter(s *student, kind, text string) {
	if text != "" && !slices.Contains(c.index[entry{kind, text}], s) {
		c.index[entry{kind, text}] = append(c.index[entry{kind, text}], s)
	}
}

func (c *class) enterIdentifier(s *student, id string) {
	id = strings.ToLower(strings.TrimPrefix(id, "#"))
	c.enter(s, identifierKind, id)
	c.enter(s, bareKind, job.BareID(id))
	mailbox, _, isAddress := strings.Cut(id, "@")
	if isAddress {
		c.enter(s, mailboxKind, mailbox)
	}
}

// enterName enters a name from each of its words on, so that the family name may come first or last.
func (c *class) enterName(s *student, name string) {
	words := nameWords(name)
	for i := range words {
		c.enter(s, nameKind, strings.Join(slices.Concat(words[i:], words[:i]), ""))
	}
}

// nameWords returns the words of a name, in lower case and without accents.
func nameWords(name string) []string {
	return strings.FieldsFunc(strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(name)), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// enterRow enters all that a roster has about its i-th student.
func (c *class) enterRow(s *student, roster *sheet.Roster, i int) {
	row := roster.Cells.Rows[i]
	c.enterName(s, roster.Students[i].Name)
	for _, column := range roster.Identifiers {
		c.enterIdentifier(s, row.Cell(column))
	}
	for _, p := range platform.All() {
		switch {
		case p.IDCell != nil && p.IDCell.MatchString(row.Cell(0)):
			c.enter(s, p.Name, p.IDCell.FindStringSubmatch(row.Cell(0))[1])
			c.enter(nil, p.Name, hasIDs)
		case p.Hallmark != "" && roster.Cells.Column(p.Hallmark) >= 0:
			c.enter(s, p.Name, row.Cell(roster.Cells.Column(p.IDHeading)))
			c.enter(nil, p.Name, hasIDs)
		}
	}
}

// hasIDs is entered for a platform whose own ids are known.
const hasIDs = "*"

func (c *class) withIdentifier(id string) []*student {
	id = strings.ToLower(strings.TrimPrefix(id, "#"))
	for _, e := range []entry{{identifierKind, id}, {bareKind, job.BareID(id)}, {mailboxKind, id}} {
		if c.index[e] != nil {
			return c.index[e]
		}
	}
	return nil
}

// withName returns the students with a name, or else those whose whole name is among its words.
func (c *class) withName(name string) []*student {
	words := nameWords(name)
	found := c.index[entry{nameKind, strings.Join(words, "")}]
	if found != nil {
		return found
	}
	for _, s := range c.students {
		own := nameWords(s.Name)
		if len(own) > 1 && !slices.ContainsFunc(own, func(word string) bool { return !slices.Contains(words, word) }) {
			found = append(found, s)
		}
	}
	return found
}

// idInText matches a word with a digit or an @, as in "Ana Ruiz (1001)".
var idInText = regexp.MustCompile(`[\w.+-]*[\d@][\w.@+-]*`)

// called returns the students whom a text can mean. An id as the roster has it comes first.
func (c *class) called(text string) []*student {
	found := slices.Clone(c.withIdentifier(text))
	if c.byID[text] != nil {
		return append([]*student{c.byID[text]}, found...)
	}
	if found != nil {
		return found
	}
	named := c.withName(text)
	for _, id := range idInText.FindAllString(text, -1) {
		found = append(found, c.withIdentifier(id)...)
	}
	both := slices.DeleteFunc(slices.Clone(found), func(s *student) bool { return !slices.Contains(named, s) })
	if len(both) > 0 {
		return both
	}
	return append(found, named...)
}

// one returns the student whom a text means, or nil if it means none or several.
func (c *class) one(text string) *student {
	if c.byID[text] != nil {
		return c.byID[text]
	}
	return only(c.called(text))
}

func only(students []*student) *student {
	if len(students) == 0 || slices.ContainsFunc(students, func(s *student) bool { return s != students[0] }) {
		return nil
	}
	return students[0]
}

// mayBeCalled reports whether a name has a word of the student's, or either is not known.
func (s *student) mayBeCalled(name string) bool {
	other := strings.Join(nameWords(name), "")
	hasWord := func(word string) bool { return len(word) > 1 && strings.Contains(other, word) }
	return s.Name == "" || other == "" || slices.ContainsFunc(nameWords(s.Name), hasWord)
}

// agreed returns the student who has an id from another list and a name. Lists may number their students differently,
// so a whole name overrules an id.
func (c *class) agreed(byID []*student, name string) *student {
	named := c.withName(name)
	likely := slices.DeleteFunc(slices.Clone(byID), func(s *student) bool {
		return !s.mayBeCalled(name) || named != nil && !slices.Contains(named, s)
	})
	if len(likely) > 0 {
		return only(likely)
	}
	return only(named)
}

// sentBy returns the student whom a platform's path names, or nil.
func (c *class) sentBy(sender *platform.Sender) *student {
	if c.index[entry{sender.Name, hasIDs}] != nil && c.index[entry{sender.Name, sender.ID}] != nil {
		return only(c.index[entry{sender.Name, sender.ID}])
	}
	var byID []*student
	if sender.IDHeading != "" {
		byID = slices.Clone(c.withIdentifier(sender.ID))
	}
	for _, login := range sender.Logins {
		if len(byID) == 0 {
			login = strings.ToLower(login)
			byID = slices.Concat(c.index[entry{identifierKind, login}], c.index[entry{mailboxKind, login}])
		}
	}
	if sender.IsLoose { // only a name can show that the path is the platform's
		byID = slices.DeleteFunc(byID, func(s *student) bool { return s.Name == "" })
	}
	if !sender.HasName() {
		return only(byID)
	}
	return c.agreed(byID, sender.Student)
}

// link finds the students' rows in a gradebook. A student whom two rows may mean gets neither.
func (c *class) link(book *sheet.Roster) {
	rows := map[*student][]int{}
	for i, listed := range book.Students {
		var byID []*student
		for _, column := range book.Identifiers {
			byID = append(byID, c.withIdentifier(book.Cells.Rows[i].Cell(column))...)
		}
		s := c.agreed(byID, listed.Name)
		rows[s] = append(rows[s], i)
	}
	for _, s := range c.students {
		if len(rows[s]) == 1 {
			s.bookRow = rows[s][0]
			c.enterRow(s, book, s.bookRow)
		}
	}
}
