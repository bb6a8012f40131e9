package marking

import (
	"errors"
	"fmt"
	"slices"
)

// ownerOf returns the student whose file f is, or nil. The sender counts first, because the platform knows who was
// logged in, whereas anyone can type any claim. If the two disagree, ownerOf sets f.doubt, which sends the marks to
// review. For a class of Ana Ruiz and Ben Ode:
//
//	sender     claim      owner
//	Ana Ruiz   me         Ana
//	Ana Ruiz   Ben Ode    Ana, with a doubt
//	none       Ben Ode    Ben
//	Benji Ode  Ben Ode    Ben: the sender is not in the class, but has a word of his name
//	Jo Doe     Ben Ode    Ben, with a doubt
//	Jo Doe     Jo Doe     nobody
func (c *class) ownerOf(f *file) *student {
	for i, sender := range f.senders {
		s := c.sentBy(sender)
		if s == nil {
			continue
		}
		f.senders = f.senders[i:] // this spelling of the path is the right one
		claimed := c.candidates(f.claim())
		if len(claimed) > 0 && !slices.Contains(claimed, s) {
			f.doubt = fmt.Sprintf("%s has this from %q, but it names %q as its student",
				sender.Platform.Name, s.ID, f.claim())
		}
		return s
	}
	s, sender := c.meantBy(f.claim()), f.sender()
	hasNamedSender := f.isSurelyFromPlatform() && sender.HasName()
	if s != nil && hasNamedSender && !s.mayBeCalled(sender.Name) {
		f.doubt = fmt.Sprintf("this names %q as its student, but %s has it from %q",
			f.claim(), sender.Platform.Name, sender.Name)
	}
	return s
}

// whyUnassigned tells the teacher why no student was found for f.
func (c *class) whyUnassigned(f *file) error {
	switch {
	case f.err != nil:
		return f.err
	case f.claim() == "" && !f.handIn.HasAnswers():
		return errors.New("this is no hand-in")
	case f.claim() == "":
		return errors.New("the hand-in names no student, so it is not marked")
	case len(c.candidates(f.claim())) > 0:
		return fmt.Errorf("%q may be more than one student, so this is not marked; write the id after student", f.claim())
	}
	return fmt.Errorf("the student %q is not in the class, so this is not marked", f.claim())
}
