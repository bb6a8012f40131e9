package marking

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"tableaux/cmd/tableaux/internal/platform"
)

// ownerOf returns the student whose file f is, or nil. The sender counts first, because the platform knows who was
// logged in, whereas anyone can type any claim. If the two disagree, or the path disagrees with itself, ownerOf sets
// f.doubt, which sends the marks to review. For a class of Ana Ruiz and Ben Ode, whom Moodle numbers 11 and 12:
//
//	sender        claim      owner
//	Ana Ruiz 11   me         Ana
//	Ana Ruiz 11   Ben Ode    Ana, with a doubt
//	Ana Diaz 11   none       Ana: the name has a word of hers
//	Red 11        none       Ana, with a doubt: this may be the folder of a group
//	Ana Ruiz 99   none       Ana, with a doubt: this may be a namesake's
//	none          Ben Ode    Ben
//	Jo Doe 99     Ben Ode    Ben, with a doubt
//	Jo Doe 99     Jo Doe     nobody
func (c *class) ownerOf(f *file) *student {
	if s := c.settleSender(f); s != nil {
		f.doubt = c.doubtAbout(s, f.sender(), f.claim())
		return s
	}
	s, sender := c.meantBy(f.claim()), f.sender()
	if s == nil {
		return c.ownerByLoginAlone(f)
	}
	hasNamedSender := f.isSurelyFromPlatform() && sender.HasName()
	if hasNamedSender && !s.mayBeCalled(sender.Name) {
		f.doubt = fmt.Sprintf("this names %q as its student, but %s has it from %q",
			f.claim(), sender.Platform.Name, sender.Name)
	}
	return s
}

// ownerByLoginAlone returns the student who has the login in the path of f, or nil. It is for a path whose name is not
// that student's, so it sets f.doubt.
func (c *class) ownerByLoginAlone(f *file) *student {
	for _, sender := range f.senders {
		if s := onlyOne(c.withLogin(sender.Logins)); s != nil && sender.HasLettersInLogin() {
			f.doubt = fmt.Sprintf("%s has this from %q, which has the login of %q but another name",
				sender.Platform.Name, sender.Name, s.Name)
			return s
		}
	}
	return nil
}

// settleSender returns the student of the first of the senders of f who is in the class, or nil. It makes that sender
// the file's own, in the spelling that fits the student if there is one.
func (c *class) settleSender(f *file) *student {
	for i, sender := range f.senders {
		s := c.sentBy(sender)
		if s == nil {
			continue
		}
		fitting := slices.IndexFunc(f.senders, func(spelling *platform.Sender) bool {
			return spelling.Person == sender.Person && slices.Contains(c.withName(spelling.Name), s)
		})
		f.senders = f.senders[max(i, fitting):]
		return s
	}
	return nil
}

// doubtAbout says why a file with this sender and claim may not be that of s, whom sentBy has found. It returns "" if
// nothing speaks against s.
func (c *class) doubtAbout(s *student, sender *platform.Sender, claim string) string {
	site := sender.Platform.Name
	claimed, byLogin := c.candidates(claim), c.withLogin(sender.Logins)
	hasID := slices.Contains(c.index[key{site, sender.ID}], s)
	hasOtherID := !hasID && s.bookRow != noRow && slices.Contains(s.listing.platforms, sender.Platform)
	switch {
	case hasID && c.contradictsID(sender, s, claim):
		return fmt.Sprintf("%s has this from %q, but its number %s is that of %q; if it is a group's, give each member "+
			"the points by hand", site, sender.Name, sender.ID, cmp.Or(s.Name, s.ID))
	case len(claimed) > 0 && !slices.Contains(claimed, s):
		return fmt.Sprintf("%s has this from %q, but it names %q as its student", site, s.ID, claim)
	case hasOtherID && onlyOne(c.withIdentifier(claim)) != s:
		return fmt.Sprintf("%s has this from %q with the number %s, but the gradebook has another number for that name",
			site, sender.Name, sender.ID)
	case len(byLogin) > 0 && !slices.Contains(byLogin, s) && onlyOne(claimed) != s:
		return fmt.Sprintf("%s has this from %q, but that login is the one of %q", site, sender.Name, byLogin[0].ID)
	}
	return ""
}

// contradictsID reports whether the name of sender speaks against s, who has the sender's id. A name that is nothing
// like the student's is let pass if the file claims to be theirs.
func (c *class) contradictsID(sender *platform.Sender, s *student, claim string) bool {
	if !sender.HasName() {
		return false
	}
	return c.isAnothersName(sender.Name, s) || !s.isListedAs(sender.Name) && c.meantBy(claim) != s
}

// isListedAs reports whether a platform may write name for the student. It is true if the lists have no name for them.
func (s *student) isListedAs(name string) bool {
	known := slices.Concat(s.listing.names, s.listing.standIns)
	return len(known) == 0 || resemblesAny(name, known)
}

// whyUnassigned tells the teacher why no student was found for f.
func (c *class) whyUnassigned(f *file) error {
	hasName := func(s *student) bool { return s.listing.names != nil || s.listing.standIns != nil }
	isNameless := len(c.students) > 0 && !slices.ContainsFunc(c.students, hasName)
	switch {
	case f.err != nil:
		return f.err
	case f.claim() == "" && !f.handIn.HasAnswers():
		return errors.New("this is no hand-in")
	case f.isSurelyFromPlatform() && f.sender().HasName() && isNameless:
		return fmt.Errorf("%s has this from %q, but the class list has no names; give a --roster that has them",
			f.sender().Platform.Name, f.sender().Name)
	case f.claim() == "":
		return errors.New("the hand-in names no student, so it is not marked")
	case len(c.candidates(f.claim())) > 0:
		return fmt.Errorf("%q may be more than one student, so this is not marked; write the id after student", f.claim())
	}
	return fmt.Errorf("the student %q is not in the class, so this is not marked", f.claim())
}
