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

// faultNames names the kinds of fault in the summary.
var faultNames = map[string]string{
	"not-given":       "does not begin with the given formulas",
	"number":          "a line number used twice",
	"no-line":         "cites a line that is not there",
	"no-rule":         "a rule used on a literal",
	"citation":        "cites the wrong line",
	"sign":            "wrong sign",
	"rule":            "wrong rule",
	"inner":           "a rule used on an inner connective",
	"splits":          "stacks where the rule splits",
	"stacks":          "splits where the rule stacks",
	"fork":            "a split that no rule makes",
	"other-branch":    "a formula from another branch",
	"no-source":       "a formula from nowhere",
	"no-clash":        "closed without a clash",
	"wrong-clash":     "a closure cites the wrong lines",
	"open-clash":      "open in spite of a clash",
	"unused":          "open with a line unused",
	"unsettled":       "a branch left unfinished",
	"unreadable":      "a tree that cannot be read",
	"twice":           "answered twice",
	"one-sign":        "only one sign tested",
	"no-verdict":      "no verdict",
	"unknown-verdict": "no word for a verdict",
	"verdict":         "wrong verdict",
	"unsupported":     "a verdict against the tree",
	"no-model":        "no model",
	"not-literals":    "a model that is no list of literals",
	"model":           "wrong model",
	"missing-models":  "not all models",
	"too-large":       "too large to check",
	"value-count":     "too many or too few truth values",
	"value":           "wrong truth value",
	"not-a-formula":   "an answer that is no formula",
	"not-normal":      "not in normal form",
	"not-equivalent":  "not equivalent to the given formula",

	"not-new":           "a witness that is not new",
	"free-variable":     "a free variable",
	"no-instance":       "no instance of the cited line",
	"substitution":      "wrong substitution",
	"identity-clash":    "open although identities close it",
	"not-instantiated":  "open with a quantifier unused",
	"missing-instance":  "open with an instance missing",
	"unused-given":      "a given formula unused",
	"no-value":          "a term without a value",
	"structure":         "wrong structure",
	"one-direction":     "only one direction tested",
	"unreadable-answer": "an answer that cannot be read",
	"passed-over":       "a line that is not understood",
	"unassigned":        "work that is no exercise's",
	"unsure-start":      "first formulas that need judging",
	"own-formulas":      "an answer for another translation",
	"undecided":         "an answer that the engine cannot judge",
	"other-formulas":    "written for other formulas",

	shortcut + "chain":           "shortcut: a chain taken at once",
	shortcut + "double-negation": "shortcut: a double negation left out",
	shortcut + "rewriting":       "shortcut: a De Morgan or biconditional step",
	shortcut + "signs":           "shortcut: signed for unsigned, or the reverse",
	shortcut + "two-trees":       "shortcut: two trees for an equivalence",
}

// shortcut begins the kind of each fault that the setting shortcuts can lift.
const shortcut = "shortcut-"

func (m *marker) summarise() string {
	var silent []string
	read, waiting := 0, 0
	for _, s := range m.students {
		if s.handIn != nil && s.refusal == "" {
			read++
		}
		switch s.status {
		case underReview:
			waiting++
		case missing:
			silent = append(silent, strings.TrimSpace(s.ID+" "+s.Name))
		}
	}
	folder := filepath.Join(m.Dir(), group)
	text := fmt.Sprintf("Marked %s into %s.\n", job.Plural(read, "hand-in"), folder)
	if m.Refused != nil {
		text += fmt.Sprintf("Not marked: %s.\n", job.Plural(len(m.Refused), "hand-in"))
	}
	switch {
	case silent != nil && m.unassigned != nil:
		text += "Handed in nothing that could be assigned: " + strings.Join(silent, ", ") + "\n"
	case silent != nil:
		text += "Handed in nothing: " + strings.Join(silent, ", ") + "\n"
	}
	if waiting > 0 {
		text += fmt.Sprintf("Under review: %s. Fill in %s, and mark again with --reviewed.\n", job.Plural(waiting, "student"), filepath.Join(folder, reviewName))
	}
	if m.Book != nil {
		text += fmt.Sprintf("The totals of those who are marked are in the column %q of %s.\n", m.Book.Heading(), filepath.Join(folder, "gradebook.csv"))
	}
	return text + m.commonFaults()
}

func (m *marker) commonFaults() string {
	var exercises []string
	counts := map[string]map[string]int{}
	shortcuts := 0
	for _, s := range m.students {
		for _, row := range s.marks {
			exercise := row[slices.Index(markColumns, "exercise")]
			if counts[exercise] == nil {
				counts[exercise] = map[string]int{}
				exercises = append(exercises, exercise)
			}
		}
		for _, f := range s.faults {
			counts[f.exercise][f.kind]++
		}
		if slices.ContainsFunc(s.faults, func(f commonFault) bool { return strings.HasPrefix(f.kind, shortcut) }) {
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
		text += job.Plural(shortcuts, "student") + " took a sound shortcut. To allow that, set shortcuts: accept in the sheet.\n"
	}
	return text
}

func commonest(students map[string]int) string {
	const most = 3
	kinds := slices.SortedFunc(maps.Keys(students), func(a, b string) int { return cmp.Or(students[b]-students[a], strings.Compare(a, b)) })
	var named []string
	for _, kind := range kinds[:min(len(kinds), most)] {
		named = append(named, faultNames[kind]+" ("+strconv.Itoa(students[kind])+")")
	}
	return strings.Join(named, "; ")
}
