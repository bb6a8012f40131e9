package marking

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"tableaux/tableau/sheet"
)

// classFromFiles makes up a class where there is no class list. It also returns a function that gives each file's
// owner, or nil.
//
// Each sender is a student, and so is each claim in a file without a sender. A sender's id is the first claim in
// their files. It is the platform's number if they make no claim, or if another sender makes the same one:
//
//	sender         claim   id
//	Ana Ruiz, 11   aruiz   aruiz
//	Ben Ode, 12    none    12
//	Cy Young, 13   team    13, with a doubt
//	Di Prima, 14   team    14, with a doubt
//	none           Ed      Ed
func classFromFiles(files []*file) (c *class, ownerOf func(*file) *student) {
	dropTitles(files)
	claims := claimsOf(files)
	owners := map[*file]sheet.Student{}
	for _, f := range files {
		if owner, ok := claims.ownerOf(f); ok {
			owners[f] = owner
		}
	}
	// Of the owners with one id, the first is added. Names sort backwards, so that an empty name comes last.
	inOrder := func(a, b sheet.Student) int { return cmp.Or(cmp.Compare(a.ID, b.ID), cmp.Compare(b.Name, a.Name)) }
	c = newClass()
	for _, owner := range slices.SortedFunc(maps.Values(owners), inOrder) {
		if c.byID[owner.ID] == nil {
			c.add(owner)
		}
	}
	return c, func(f *file) *student { return c.byID[owners[f].ID] }
}

// dropTitles removes from each file the first senders that are really folders around several students, such as the
// title Logik_WS26_Blatt_3 around Ruiz_Ana_aruiz_6021 and Ode_Ben_bode_6022.
func dropTitles(files []*file) {
	firstWithin, isTitle := map[string]string{}, map[string]bool{} // both by a sender's Person
	for _, f := range files {
		for i := 1; i < len(f.senders); i++ {
			outer, inner := f.senders[i-1].Person, f.senders[i].Person
			firstWithin[outer] = cmp.Or(firstWithin[outer], inner)
			isTitle[outer] = isTitle[outer] || firstWithin[outer] != inner
		}
	}
	for _, f := range files {
		for len(f.senders) > 1 && isTitle[f.sender().Person] {
			f.senders = f.senders[1:]
		}
	}
}

// claims records who makes which claim. Claims are compared in lower case, and senders by their Person.
type claims struct {
	spelling map[string]string          // how each claim is first written
	senders  map[string]map[string]bool // the senders who make each claim
	first    map[string]string          // each sender's first claim
}

func claimsOf(files []*file) claims {
	c := claims{spelling: map[string]string{}, senders: map[string]map[string]bool{}, first: map[string]string{}}
	for _, f := range files {
		claim, sender := strings.ToLower(f.claim()), f.sender()
		c.spelling[claim] = cmp.Or(c.spelling[claim], f.claim())
		if claim == "" || sender == nil {
			continue
		}
		if c.senders[claim] == nil {
			c.senders[claim] = map[string]bool{}
		}
		c.senders[claim][sender.Person] = true
		c.first[sender.Person] = cmp.Or(c.first[sender.Person], claim)
	}
	return c
}

// ownerOf returns the id and the name of the student whose file f is, if it is anyone's. It sets f.doubt if another
// sender makes the same claim.
func (c claims) ownerOf(f *file) (owner sheet.Student, ok bool) {
	claim, sender := strings.ToLower(f.claim()), f.sender()
	// A path that may be a platform's only by chance is ignored, unless it is needed to tell two senders apart.
	if sender == nil || sender.Platform.MatchesByChance && len(c.senders[claim]) == 1 {
		return sheet.Student{ID: c.spelling[claim]}, claim != ""
	}
	firstClaim := c.first[sender.Person]
	owner = sheet.Student{ID: c.spelling[firstClaim], Name: sender.Name}
	isShared := len(c.senders[firstClaim]) > 1
	if owner.ID == "" || isShared {
		owner.ID = cmp.Or(sender.ID, strings.TrimPrefix(sender.Person, sender.Platform.Name+" "))
	}
	if isShared {
		f.doubt = fmt.Sprintf("the hand-ins of several people name %q as their student", f.claim())
	}
	// The folder of my_old_photos_2026/cat.jpg looks like ILIAS's, but that alone does not make a student.
	isRealSender := f.isSurelyFromPlatform() || firstClaim != "" || sender.ID != ""
	return owner, isRealSender || f.isNamedAsHandIn()
}
