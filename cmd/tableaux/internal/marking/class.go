package marking

import (
	"regexp"
	"slices"
	"strings"

	"tableaux/cmd/tableaux/internal/gradebook"
	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/platform"
	"tableaux/tableau/sheet"
)

// class finds students by whatever the roster and the gradebook call them.
//
// Each student is indexed under several keys. The row "0042, Kurt Gödel, KG@example.edu" gives these:
//
//	identifier        0042, kg@example.edu
//	bare identifier   42, kgexampleedu
//	mailbox           kg
//	name              kurtgodel, godelkurt, kurtgoedel, goedelkurt
//
// A text is looked up in the same form. So "42" finds him although a spreadsheet has dropped the zeros, and so do
// "Godel, Kurt" and Canvas's "gödelkurt". If the list is a platform's export, he is also indexed under that
// platform's own id. Spelling is never guessed at.
//
// A key may fit several students, so lookups return all who fit. A student is chosen only if nobody else fits.
type class struct {
	students []*student
	byID     map[string]*student // by the id exactly as the class list has it
	index    map[key][]*student

	worksheets map[*sheet.Roster]bool // see isWorksheet
}

// listing is what the roster and the gradebook say of a student, for checking a platform's path against it.
type listing struct {
	names []string
	words [][]string // the spelledWords of all the names
	// standIns are the other texts that Moodle may write in place of a name: its word for "participant", and the name
	// in a worksheet whose headings are not understood.
	standIns  []string
	platforms []*platform.Platform // those whose own id for the student is known
}

type key struct{ kind, text string }

// The kinds of key. For a platform's own ids, the kind is the platform's name.
const (
	identifierKind = "identifier"      // an id, a login or an address
	bareKind       = "bare identifier" // the same, as job.BareID writes it
	mailboxKind    = "mailbox"         // what stands before the @ of an address
	nameKind       = "name"
)

func newClass() *class {
	return &class{byID: map[string]*student{}, index: map[key][]*student{}, worksheets: map[*sheet.Roster]bool{}}
}

// add adds a student, and indexes their id and name.
func (c *class) add(listed sheet.Student) *student {
	s := &student{Student: listed, bookRow: noRow}
	c.students = append(c.students, s)
	c.byID[s.ID] = s
	c.indexIdentifier(s, s.ID)
	c.indexName(s, s.Name)
	return s
}

func (c *class) indexUnder(s *student, k key) {
	if k.text != "" && !slices.Contains(c.index[k], s) {
		c.index[k] = append(c.index[k], s)
	}
}

// plainIdentifier returns id in lower case, and without the # that Brightspace puts before it.
func plainIdentifier(id string) string { return strings.ToLower(strings.TrimPrefix(id, "#")) }

func (c *class) indexIdentifier(s *student, id string) {
	id = plainIdentifier(id)
	c.indexUnder(s, key{identifierKind, id})
	c.indexUnder(s, key{bareKind, job.BareID(id)})
	if mailbox, _, isAddress := strings.Cut(id, "@"); isAddress {
		c.indexUnder(s, key{mailboxKind, mailbox})
	}
}

// indexName indexes s under each form of name.
func (c *class) indexName(s *student, name string) {
	for _, words := range spelledWords(name) {
		for _, joined := range rotations(words) {
			c.indexUnder(s, key{nameKind, joined})
		}
		s.listing.words = append(s.listing.words, words)
	}
	if name != "" {
		s.listing.names = append(s.listing.names, name)
	}
}

// indexRow indexes s under the name and all the ids in row i of list.
func (c *class) indexRow(s *student, list *sheet.Roster, i int) {
	row := list.Cells.Rows[i]
	c.indexName(s, list.Students[i].Name)
	for _, column := range list.Identifiers {
		c.indexIdentifier(s, row.Cell(column))
	}
	for _, p := range platform.All() {
		id := ""
		switch {
		case p.HasWorksheet && c.isWorksheet(list):
			var word string
			word, id = gradebook.Participant(row)
			s.listing.standIns = append(s.listing.standIns, word)
			if list.Names == nil {
				s.listing.standIns = append(s.listing.standIns, row.Cell(worksheetNameColumn))
			}
		case p.DistinctiveHeading != "" && list.Cells.Column(p.DistinctiveHeading) >= 0:
			id = job.BareID(row.Cell(list.Cells.Column(p.IDHeading))) // a spreadsheet may have made 5501.0 of it
		}
		if id != "" {
			c.indexUnder(s, key{p.Name, id})
			s.listing.platforms = append(s.listing.platforms, p)
		}
	}
}

// worksheetNameColumn is where Moodle's worksheet has the names, unless the marking is blind.
const worksheetNameColumn = 1

// isWorksheet reports whether list is Moodle's grading worksheet. It looks at each list only once.
func (c *class) isWorksheet(list *sheet.Roster) bool {
	if _, ok := c.worksheets[list]; !ok {
		c.worksheets[list] = gradebook.IsWorksheet(list.Cells)
	}
	return c.worksheets[list]
}

// withIdentifier returns the students who have id as an identifier, or else as a bare one, or else as a mailbox.
func (c *class) withIdentifier(id string) []*student {
	id = plainIdentifier(id)
	for _, k := range []key{{identifierKind, id}, {bareKind, job.BareID(id)}, {mailboxKind, id}} {
		if c.index[k] != nil {
			return c.index[k]
		}
	}
	return nil
}

// withLogin returns the students who have the first of logins that anyone has.
func (c *class) withLogin(logins []string) []*student {
	for _, login := range logins {
		login = strings.ToLower(login)
		found := slices.Concat(c.index[key{identifierKind, login}], c.index[key{mailboxKind, login}])
		if len(found) > 0 {
			return found
		}
	}
	return nil
}

// withName returns the students who are called name. If there are none, name may have further words, so that
// "Kurt Friedrich Gödel" finds Kurt Gödel. A student whose name is a single word is not found in this second way.
func (c *class) withName(name string) []*student {
	words := nameWords(name)
	found := c.index[key{nameKind, strings.Join(words, "")}]
	if found != nil {
		return found
	}
	isAbsent := func(word string) bool { return !slices.Contains(words, word) }
	isWithinName := func(listed []string) bool { return len(listed) > 1 && !slices.ContainsFunc(listed, isAbsent) }
	for _, s := range c.students {
		if slices.ContainsFunc(s.listing.words, isWithinName) {
			found = append(found, s)
		}
	}
	return found
}

// idInText matches a word with a digit or an @, such as the 1001 of "Ana Ruiz (1001)".
var idInText = regexp.MustCompile(`[\w.+-]*[\d@][\w.@+-]*`)

// candidates returns the students who may be meant by text, which a student or the teacher has typed. The text is an
// identifier, a name, or both. In "Ana Ruiz (1001)" the id tells two Ana Ruiz apart; but if 1001 is Ben's id, then
// Ben and both of them are returned. A student may be in the result more than once.
func (c *class) candidates(text string) []*student {
	byID := slices.Clone(c.withIdentifier(text))
	if s := c.byID[text]; s != nil {
		return append([]*student{s}, byID...)
	}
	if byID != nil {
		return byID
	}
	for _, id := range idInText.FindAllString(text, -1) {
		byID = append(byID, c.withIdentifier(id)...)
	}
	byName := c.withName(text)
	byBoth := slices.DeleteFunc(slices.Clone(byID), func(s *student) bool { return !slices.Contains(byName, s) })
	if len(byBoth) > 0 {
		return byBoth
	}
	return append(byID, byName...)
}

// meantBy returns the student who has exactly text as their id, or else the only candidate, or else nil.
func (c *class) meantBy(text string) *student {
	if s := c.byID[text]; s != nil {
		return s
	}
	return onlyOne(c.candidates(text))
}

// onlyOne returns the one student in students, who may be repeated there. It returns nil for none or several.
func onlyOne(students []*student) *student {
	if len(students) == 0 || slices.ContainsFunc(students, func(s *student) bool { return s != students[0] }) {
		return nil
	}
	return students[0]
}

// mayBeCalled reports whether name resembles one of the student's names. It is also true if either is unknown.
func (s *student) mayBeCalled(name string) bool {
	return s.listing.names == nil || name == "" || resemblesAny(name, s.listing.names)
}

// isAnothersName reports whether name is the whole name of a classmate of s, and not also that of s.
func (c *class) isAnothersName(name string, s *student) bool {
	byName := c.withName(name)
	return byName != nil && !slices.Contains(byName, s)
}

// reconcile returns the student whom another list means by an id and a name, or nil. byID has the students with that
// id. The other list may number its students differently, so the id counts only if the name does not speak against it.
// With Ana Ruiz's id, "A. Ruiz" gives Ana, a classmate's whole name gives that classmate, and "Jo Doe" gives nil.
func (c *class) reconcile(byID []*student, name string) *student {
	plausible := slices.DeleteFunc(slices.Clone(byID), func(s *student) bool {
		return c.isAnothersName(name, s) || !s.mayBeCalled(name)
	})
	if len(plausible) > 0 {
		return onlyOne(plausible)
	}
	return onlyOne(c.withName(name))
}

// sentBy returns the student whom a platform's path names, or nil. The platform's own id decides if the class was
// read from that platform's export. Otherwise the path's id or login must be reconciled with its name.
func (c *class) sentBy(sender *platform.Sender) *student {
	byID := c.index[key{sender.Platform.Name, sender.ID}]
	if len(byID) == 1 {
		return byID[0]
	}
	if byID == nil && sender.Platform.IDHeading != "" { // a roster may have Canvas's ids, but never has Moodle's
		byID = c.withIdentifier(sender.ID)
	}
	if byID == nil {
		byID = c.withLogin(sender.Logins)
	}
	if sender.Platform.MatchesByChance && !sender.HasLettersInLogin() {
		// Any path may hold a number, so the student must have a name that confirms it.
		byID = slices.DeleteFunc(slices.Clone(byID), func(s *student) bool { return s.listing.names == nil })
	}
	if !sender.HasName() || byID != nil && sender.HasLostLetters() {
		return onlyOne(byID)
	}
	return c.reconcile(byID, sender.Name)
}

// linkToGradebook finds each student's row in book, and indexes them under what that row calls them.
// A student whom two rows may mean gets neither.
func (c *class) linkToGradebook(book *sheet.Roster) {
	rows := map[*student][]int{}
	for i, listed := range book.Students {
		var byID []*student
		for _, column := range book.Identifiers {
			byID = append(byID, c.withIdentifier(book.Cells.Rows[i].Cell(column))...)
		}
		s := c.reconcile(byID, listed.Name)
		rows[s] = append(rows[s], i)
	}
	for _, s := range c.students {
		if len(rows[s]) == 1 {
			s.bookRow = rows[s][0]
			c.indexRow(s, book, s.bookRow)
		}
	}
}
