package marking

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"tableaux/tableau/sheet"
)

// student is a student, with what they have handed in and how that went.
type student struct {
	sheet.Student
	bookRow int // their place in the gradebook, or -1
	files   []*file
	awards  []award
	pdf     string // the name of the feedback

	handIn  *file   // the one that is marked, or nil
	refusal string  // why there is none
	others  []*file // what they have handed in beside it, and cannot be read
	outcome
}

// assign gives each file to its student. Without a class list, each name is a student.
func (m *marker) assign(files []*file) (passedOver []string) {
	m.class = m.listed()
	named := map[*file]sheet.Student{}
	if m.Students == nil {
		named = namesOf(files)
		for _, s := range slices.SortedFunc(maps.Values(named), func(a, b sheet.Student) int { return cmp.Or(cmp.Compare(a.ID, b.ID), cmp.Compare(b.Name, a.Name)) }) {
			if m.byID[s.ID] == nil {
				m.add(s)
			}
		}
	}
	for _, f := range files {
		s := m.byID[named[f].ID]
		if m.Students != nil {
			s = m.ownerOf(f)
		}
		isPlatforms := f.sender() != nil && !f.sender().IsLoose
		switch {
		case s != nil:
			s.files = append(s.files, f)
		case f.sender() != nil && f.sender().IsReceipt:
		case !isPlatforms && !f.hasHandInName():
			passedOver = append(passedOver, f.path)
		default:
			m.refuseUnassigned(f)
		}
	}
	for _, s := range m.students {
		m.choose(s)
	}
	nameFeedback(m.students)
	return passedOver
}

// listed returns the class of the roster, with all that the gradebook adds.
func (m *marker) listed() *class {
	c := newClass()
	for i, listed := range m.Students {
		s := c.add(listed)
		if m.Roster != nil {
			c.enterRow(s, m.Roster, i)
		}
		if m.isBookTheRoster() {
			s.bookRow = i
		}
	}
	if m.Book != nil && !m.isBookTheRoster() {
		c.link(m.Book.Roster)
	}
	return c
}

// claim returns whose a file says that it is.
func (f *file) claim() string {
	if f.HandIn == nil {
		return ""
	}
	return f.Student
}

// ownerOf returns the student whom the platform names, or else the one whom the file does.
func (m *marker) ownerOf(f *file) *student {
	for i, sender := range f.senders {
		s := m.sentBy(sender)
		if s == nil {
			continue
		}
		f.senders = f.senders[i:]
		claimed := m.called(f.claim())
		if len(claimed) > 0 && !slices.Contains(claimed, s) {
			f.doubt = fmt.Sprintf("%s has this from %q, but it names %q as its student", sender.Name, s.ID, f.claim())
		}
		return s
	}
	s, sender := m.one(f.claim()), f.sender()
	if s != nil && sender != nil && !sender.IsLoose && sender.HasName() && !s.mayBeCalled(sender.Student) {
		f.doubt = fmt.Sprintf("this names %q as its student, but %s has it from %q", f.claim(), sender.Name, sender.Student)
	}
	return s
}

// namesOf says whose each file is where there is no class list. A student is called what their files say, unless
// those of another sender say the same.
func namesOf(files []*file) map[*file]sheet.Student {
	claimants := map[string]map[string]bool{}
	spelling, claimOf := map[string]string{}, map[string]string{}
	for _, f := range files {
		claim := strings.ToLower(f.claim())
		spelling[claim] = cmp.Or(spelling[claim], f.claim())
		if claim != "" && f.sender() != nil {
			if claimants[claim] == nil {
				claimants[claim] = map[string]bool{}
			}
			claimants[claim][f.sender().Person] = true
			claimOf[f.sender().Person] = cmp.Or(claimOf[f.sender().Person], claim)
		}
	}
	names := map[*file]sheet.Student{}
	for _, f := range files {
		sender, claim := f.sender(), strings.ToLower(f.claim())
		if sender == nil || sender.IsLoose && claim != "" && len(claimants[claim]) == 1 {
			if claim != "" {
				names[f] = sheet.Student{ID: spelling[claim]}
			}
			continue
		}
		s := sheet.Student{ID: spelling[claimOf[sender.Person]], Name: sender.Student}
		isShared := len(claimants[claimOf[sender.Person]]) > 1
		if s.ID == "" || isShared {
			s.ID = cmp.Or(sender.ID, strings.TrimPrefix(sender.Person, sender.Name+" "))
		}
		if isShared {
			f.doubt = fmt.Sprintf("the hand-ins of several people name %q as their student", f.claim())
		}
		if !sender.IsLoose || f.hasHandInName() || claimOf[sender.Person] != "" || sender.ID != "" {
			names[f] = s
		}
	}
	return names
}

func (m *marker) refuseUnassigned(f *file) {
	err := f.err
	switch {
	case err != nil:
	case f.claim() == "" && !f.HasAnswers():
		err = errors.New("this is no hand-in")
	case f.claim() == "":
		err = errors.New("the hand-in names no student, so it is not marked")
	case len(m.called(f.claim())) > 0:
		err = fmt.Errorf("%q may be more than one student, so this is not marked; write the id after student", f.claim())
	default:
		err = fmt.Errorf("the student %q is not in the class, so this is not marked", f.claim())
	}
	f.err = err
	m.unassigned = append(m.unassigned, f)
	m.refuse(f.path, err)
}

// refuse records that a hand-in is not marked. Its name is a student's text, which a Diagnostic prints safely.
func (m *marker) refuse(path string, err error) {
	if !errors.As(err, new(sheet.Diagnostics)) {
		err = sheet.Diagnostic{File: path, Message: err.Error(), Kind: sheet.KindHandIn}
	}
	m.Refused = append(m.Refused, err)
}

// nameFeedback gives each student's PDF a name of its own, also where letter case does not count.
func nameFeedback(students []*student) {
	const longest = 100 // bytes
	taken := map[string]bool{}
	for _, s := range students {
		short := sheet.Student{ID: strings.ToValidUTF8(s.ID[:min(len(s.ID), longest)], "")}
		name := short.FileName()
		for n := 2; taken[strings.ToLower(name)]; n++ {
			name = fmt.Sprint(short.FileName(), "-", n)
		}
		taken[strings.ToLower(name)] = true
		s.pdf = marksFolder + name + ".pdf"
	}
}
