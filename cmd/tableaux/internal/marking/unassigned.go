package marking

import (
	"path"
	"path/filepath"
	"slices"
	"strings"

	"tableaux/cmd/tableaux/internal/platform"
	"tableaux/tableau/sheet"
)

// A file that is nobody's gets a row in review.csv without an id and without an exercise. The teacher assigns the file
// by typing a student's id into that row.

// row returns the row of f, which is nobody's.
func (f *file) row() reviewRow {
	w := workIn(f)
	reason := f.path + ": " + messageOf(f.err)
	return reviewRow{name: f.claim(), reason: reason, written: excerpt(w.text), checksum: w.checksum()}
}

// shortPath returns the end of the file's path that stays the same if its zip is renamed or unpacked: the file's own
// name, after the student's folder if the platform makes one.
func (f *file) shortPath() string {
	folder, name := path.Split(filepath.ToSlash(f.path))
	if f.isSurelyFromPlatform() && platform.SenderOf(name) == nil {
		return path.Base(folder) + "/" + name
	}
	return name
}

// rowsOfFiles returns the row that was written for each of the files, if rows has one. That row shows the file's work,
// and its reason begins with the file's path, since two students may have handed in the same text. Whole paths are
// compared first, which tells a/hw.yaml from b/hw.yaml. The files that are left are compared by their short paths.
func rowsOfFiles(files []*file, rows []reviewRow) map[*file]reviewRow {
	found := map[*file]reviewRow{}
	rows = slices.Clone(rows)
	for i := range rows {
		rows[i].reason = withSlashes(rows[i].reason)
	}
	match := func(f *file, isNamedIn func(reason string) bool) {
		if _, hasRow := found[f]; hasRow {
			return
		}
		i := slices.IndexFunc(rows, func(row reviewRow) bool { return isNamedIn(row.reason) && row.shows(workIn(f)) })
		if i >= 0 {
			found[f] = rows[i]
			rows = slices.Delete(rows, i, i+1)
		}
	}
	for _, f := range files {
		whole := withSlashes(f.path) + ": "
		match(f, func(reason string) bool { return strings.HasPrefix(reason, whole) })
	}
	for _, f := range files {
		short := withSlashes(f.shortPath()) + ": "
		match(f, func(reason string) bool {
			return strings.HasPrefix(reason, short) || strings.Contains(reason, "/"+short)
		})
	}
	return found
}

// withSlashes returns text as a table holds it, and with the same separator in a path on every system.
func withSlashes(text string) string { return strings.ReplaceAll(writable(text), `\`, "/") }

// assignedBy returns the student whose id the teacher has typed into the row of a file, or nil. Without a class list,
// a new id makes a new student.
func (m *marker) assignedBy(row reviewRow) *student {
	switch {
	case row.id == "":
		return nil
	case !m.hasClassList() && len(m.class.candidates(row.id)) == 0:
		return m.class.add(sheet.Student{ID: row.id})
	}
	return m.class.meantBy(row.id)
}
