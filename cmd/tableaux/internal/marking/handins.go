package marking

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

// student is a student, and what they have handed in.
type student struct {
	sheet.Student
	handIns []handIn
	pdf     string // the name of the feedback
	refusal string // why their work is not marked, if so
	marked  bool
	rows    [][]string
	faults  []commonFault
}

type handIn struct {
	*mark.HandIn
	path string
}

var handInExtensions = []string{".yaml", ".yml", ".txt"}

// findHandIns lists the files that paths name, each once.
func (m *marker) findHandIns(paths []string) []string {
	var files, passedOver []string
	seen := map[string]bool{}
	add := func(file string) {
		absolute, _ := filepath.Abs(file) // on an error, the name itself tells files apart
		target, _ := filepath.EvalSymlinks(absolute)
		key := cmp.Or(target, absolute, file)
		if !seen[key] {
			seen[key] = true
			files = append(files, file)
		}
	}
	for _, root := range paths {
		if !find.IsFolder(root) {
			add(root)
			continue
		}
		// The slash follows a root that is a link. No error ends the walk.
		_ = filepath.WalkDir(root+string(filepath.Separator), func(file string, entry fs.DirEntry, err error) error {
			isRoot := filepath.Clean(file) == filepath.Clean(root)
			switch {
			case err != nil:
				m.refuse(file, find.Reason(err))
			case !isRoot && (entry.Name()[0] == '.' || entry.Name() == "__MACOSX" || find.IsOneOf(file, []string{m.Out, m.Path})):
				if entry.IsDir() {
					return fs.SkipDir
				}
			case entry.IsDir():
			case slices.Contains(handInExtensions, strings.ToLower(filepath.Ext(file))) && isRegular(file):
				add(file)
			default:
				passedOver = append(passedOver, file)
			}
			return nil
		})
	}
	if passedOver != nil {
		m.Say(sheet.Warning, sheet.KindHandIn, "passed over, as no .yaml, .yml or .txt files: "+strings.Join(passedOver, ", "), "")
	}
	return files
}

func isRegular(file string) bool {
	info, err := os.Stat(file)
	return err == nil && info.Mode().Type()&^fs.ModeIrregular == 0
}

func (m *marker) readHandIn(path string) (*mark.HandIn, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, find.Reason(err)
	}
	defer func() { _ = f.Close() }() // it is only read
	h, err := mark.Read(path, f, m.Sheet.Encoding)
	return h, find.Reason(err)
}

// refuse records that a hand-in is not marked. Its name is a student's text, which a Diagnostic prints safely.
func (m *marker) refuse(path string, err error) {
	if !errors.As(err, new(sheet.Diagnostics)) {
		err = sheet.Diagnostic{File: path, Message: err.Error(), Kind: sheet.KindHandIn}
	}
	m.Refused = append(m.Refused, err)
}

// assign gives each hand-in to its student. Without a class list, each name is a student.
func (m *marker) assign(handIns []handIn) []*student {
	key := func(id string) string { return id }
	if m.Students == nil {
		key = strings.ToLower
	}
	byID := map[string]*student{}
	var class []*student
	for _, listed := range m.Students {
		byID[listed.ID] = &student{Student: listed}
		class = append(class, byID[listed.ID])
	}
	for _, h := range handIns {
		id := key(h.Student)
		switch {
		case byID[id] == nil && m.Students != nil:
			m.refuse(h.path, fmt.Errorf("the student %q is not in the class, so this is not marked%s", h.Student, m.likeliest(h.Student)))
			continue
		case byID[id] == nil:
			byID[id] = &student{Student: sheet.Student{ID: h.Student}}
		}
		byID[id].handIns = append(byID[id].handIns, h)
	}
	if m.Students == nil {
		class = slices.SortedFunc(maps.Values(byID), func(a, b *student) int { return strings.Compare(a.ID, b.ID) })
	}
	nameFeedback(class)
	return class
}

// likeliest returns a hint that names the student whom an unknown id may mean, or "".
func (m *marker) likeliest(id string) string {
	for _, listed := range m.Students {
		if job.BareID(id) != "" && (job.BareID(listed.ID) == job.BareID(id) || job.BareID(listed.Name) == job.BareID(id)) {
			return fmt.Sprintf("; if it is from %q, write that after student:", listed.ID)
		}
	}
	return ""
}

// nameFeedback gives each student's PDF a name of its own, also where letter case does not count.
func nameFeedback(class []*student) {
	const longest = 100 // bytes
	taken := map[string]bool{}
	for _, e := range class {
		short := sheet.Student{ID: strings.ToValidUTF8(e.ID[:min(len(e.ID), longest)], "")}
		name := short.FileName()
		for n := 2; taken[strings.ToLower(name)]; n++ {
			name = fmt.Sprint(short.FileName(), "-", n)
		}
		taken[strings.ToLower(name)] = true
		e.pdf = marksFolder + name + ".pdf"
	}
}

// isCodeOf reports whether a typed copy code is a paper's. The first release printed only two of its groups.
func isCodeOf(typed, code string) bool {
	bare := strings.NewReplacer("-", "", " ", "", "–", "", "‑", "")
	typed, code = bare.Replace(strings.ToUpper(typed)), bare.Replace(code)
	const twoGroups = 6
	return typed == "" || typed == code || len(typed) == twoGroups && strings.HasPrefix(code, typed)
}
