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
	"tableaux/tableau/mark"
)

var markColumns = []string{"id", "name", "exercise", "tableau", "answer", "points", "out_of", "remark"}

// commonFault is a kind of fault that a student has in an exercise.
type commonFault struct{ exercise, kind string }

// record keeps what the table and the summary need of a student's results.
func (e *student) record(results []mark.Result, p *job.Copy) {
	for _, r := range results {
		points, outOf, remark := job.Decimal(r.Points()), job.Decimal(r.OutOf()), strings.Join(p.Edition.Remarks(r), " ")
		if r.Question.Tableaux == nil || e.refusal != "" {
			points = ""
		}
		if r.OutOf() == 0 {
			outOf = ""
		}
		if e.refusal != "" {
			remark = "Not marked: " + e.refusal + "."
		}
		e.rows = append(e.rows, []string{e.ID, e.Name, r.Question.ID, string(r.Tableau), string(r.Answer), points, outOf, remark})
		for _, f := range r.Faults {
			fault := commonFault{r.Question.ID, string(f.Kind)}
			if !slices.Contains(e.faults, fault) {
				e.faults = append(e.faults, fault)
			}
		}
	}
}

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
}

func (m *marker) summarise(class []*student) string {
	var silent, exercises []string
	counts := map[string]map[string]int{}
	marked := 0
	for _, e := range class {
		if e.marked {
			marked++
		}
		if e.handIns == nil {
			silent = append(silent, strings.TrimSpace(e.ID+" "+e.Name))
		}
		for _, row := range e.rows {
			exercise := row[slices.Index(markColumns, "exercise")]
			if counts[exercise] == nil {
				counts[exercise] = map[string]int{}
				exercises = append(exercises, exercise)
			}
		}
		for _, f := range e.faults {
			counts[f.exercise][f.kind]++
		}
	}
	text := fmt.Sprintf("Marked %s into %s.\n", job.Plural(marked, "hand-in"), filepath.Join(m.Dir(), group))
	if m.Refused != nil {
		text += fmt.Sprintf("Not marked: %s.\n", job.Plural(len(m.Refused), "hand-in"))
	}
	switch {
	case silent != nil && m.Refused != nil:
		text += "Handed in nothing that could be assigned: " + strings.Join(silent, ", ") + "\n"
	case silent != nil:
		text += "Handed in nothing: " + strings.Join(silent, ", ") + "\n"
	}
	exercises = slices.DeleteFunc(exercises, func(exercise string) bool { return len(counts[exercise]) == 0 })
	if len(exercises) > 0 {
		text += "The commonest faults, with how many students have each:\n"
	}
	for _, exercise := range exercises {
		text += "  " + exercise + ": " + commonest(counts[exercise]) + "\n"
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
