package marking

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"tableaux/cmd/tableaux/internal/job"
)

// summarise returns what the command prints when the files are written.
func (m *marker) summarise() string {
	var absent, leftOut []string
	handIns, waiting := 0, 0
	for _, s := range m.class.students {
		if s.chosen != nil && s.refusal == "" {
			handIns++
		}
		switch who := strings.TrimSpace(s.ID + " " + s.Name); {
		case s.outcome.status == underReview:
			waiting++
		case s.outcome.status == missing && s.isLeftOut():
			leftOut = append(leftOut, who)
		case s.outcome.status == missing:
			absent = append(absent, who)
		}
	}
	folder := filepath.Join(m.job.Dir(), marksFolder)
	text := fmt.Sprintf("Marked %s into %s.\n", job.Plural(handIns, "hand-in"), folder)
	if m.refused != nil {
		text += fmt.Sprintf("Not marked: %s.\n", job.Plural(len(m.refused), "hand-in"))
	}
	switch {
	case absent != nil && m.unassigned != nil:
		text += "Handed in nothing that could be assigned: " + strings.Join(absent, separatorFor(absent)) + "\n"
	case absent != nil:
		text += "Handed in nothing: " + strings.Join(absent, separatorFor(absent)) + "\n"
	}
	if leftOut != nil {
		text += "Handed in before, but not among the hand-ins given, and so without a total: " +
			job.FirstFew(leftOut, separatorFor(leftOut)) + "\n"
	}
	if reopened := m.countReopened(); reopened > 0 {
		text += fmt.Sprintf("Opened again, since the work or its points have changed: %s.\n", job.Plural(reopened, "row"))
	}
	if waiting > 0 {
		text += fmt.Sprintf("Under review: %s. Fill in %s, and mark again with --reviewed.\n",
			job.Plural(waiting, "student"), filepath.Join(folder, reviewName))
	}
	if m.lists.Book != nil && !m.lists.Book.HasScale() {
		text += fmt.Sprintf("The totals of those who are marked are in the column %q of %s.\n",
			m.lists.Book.Heading(), filepath.Join(folder, gradebookName))
	}
	return text + m.commonFaults()
}

// separatorFor returns what to put between the names: a comma, unless they have commas themselves, as "Ruiz, Ana" has.
func separatorFor(names []string) string {
	if strings.Contains(strings.Join(names, ""), ",") {
		return "; "
	}
	return ", "
}

// commonFaults lists the commonest faults of each exercise, in the order of the sheet.
func (m *marker) commonFaults() string {
	var exercises []string
	counts := map[string]map[exerciseFault]int{}
	shortcuts := 0
	for _, s := range m.class.students {
		for _, row := range s.outcome.markRows {
			exercise := row[slices.Index(markColumns, "exercise")]
			if counts[exercise] == nil {
				counts[exercise] = map[exerciseFault]int{}
				exercises = append(exercises, exercise)
			}
		}
		for _, f := range s.outcome.faults {
			counts[f.exercise][f]++
		}
		if slices.ContainsFunc(s.outcome.faults, func(f exerciseFault) bool { return f.isShortcut }) {
			shortcuts++
		}
	}
	text := ""
	exercises = slices.DeleteFunc(exercises, func(exercise string) bool { return len(counts[exercise]) == 0 })
	if len(exercises) > 0 {
		text += "The commonest faults, with how many students have each:\n"
	}
	for _, exercise := range exercises {
		text += "  " + exercise + ": " + commonest(counts[exercise]) + "\n"
	}
	if shortcuts > 0 {
		text += job.Plural(shortcuts, "student") + " took a sound shortcut. " +
			"To allow that, set shortcuts: accept in the sheet.\n"
	}
	return text
}

// commonest names the faults that most students have, given how many students have each.
func commonest(students map[exerciseFault]int) string {
	const maxNamed = 3
	kinds := slices.SortedFunc(maps.Keys(students), func(a, b exerciseFault) int {
		return cmp.Or(students[b]-students[a], strings.Compare(a.kind, b.kind))
	})
	var named []string
	for _, kind := range kinds[:min(len(kinds), maxNamed)] {
		named = append(named, kind.summary+" ("+strconv.Itoa(students[kind])+")")
	}
	return strings.Join(named, "; ")
}
