package marking

// assign sets up the class, and gives each file to its student. A file that is nobody's is refused if it seems to be
// a hand-in. Otherwise its path is returned, or it is dropped if it is a receipt.
func (m *marker) assign(files []*file) (passedOver []string) {
	var ownerOf func(*file) *student
	if m.hasClassList() {
		m.class = m.listedClass()
		ownerOf = m.class.ownerOf
	} else {
		m.class, ownerOf = classFromFiles(files)
	}
	rows := rowsOfFiles(files, m.reviewed)
	for _, f := range files {
		s := ownerOf(f)
		if chosen := m.assignedBy(rows[f]); chosen != nil {
			s, f.doubt = chosen, ""
		}
		switch {
		case s != nil:
			s.files = append(s.files, f)
		case f.isReceipt():
		case f.isSurelyFromPlatform() || f.isNamedAsHandIn():
			f.err = m.class.whyUnassigned(f)
			m.unassigned = append(m.unassigned, f)
			m.refuse(f.path, f.err)
		default:
			passedOver = append(passedOver, f.path)
		}
	}
	return passedOver
}

// listedClass returns the students of the class list, with all that the roster and the gradebook say of them.
func (m *marker) listedClass() *class {
	c := newClass()
	for i, listed := range m.job.Students {
		s := c.add(listed)
		if m.lists.Roster != nil {
			c.indexRow(s, m.lists.Roster, i)
		}
		if m.lists.isBookTheRoster() {
			s.bookRow = i
		}
	}
	if m.lists.Book != nil && !m.lists.isBookTheRoster() {
		c.linkToGradebook(m.lists.Book.Roster)
	}
	return c
}
