package batch

import (
	"fmt"
	"slices"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau"
	"tableaux/tableau/sheet"
)

// varied is one student's version of a question that is generated or varied.
type varied struct {
	id, student, fingerprint string
	steps, branches          int
	generated                bool
}

func variedOf(student sheet.Student, question sheet.Item) varied {
	v := varied{id: question.ID, student: student.ID, fingerprint: question.Tableaux[0].Fingerprint(), steps: question.Steps(), generated: question.Generated()}
	for _, e := range question.Tableaux {
		v.branches += branchesOf(e.Trace.Root())
	}
	return v
}

func branchesOf(n tableau.Node) int {
	branches := 0
	for _, child := range n.Children() {
		branches += branchesOf(child)
	}
	return max(branches, 1)
}

// compare reports the exercises that students share, and those whose versions differ widely in effort.
func (b *build) compare(class []studentFiles) {
	var ids []string
	versions := map[string][]varied{}
	for _, h := range class {
		for _, v := range h.varied {
			if versions[v.id] == nil {
				ids = append(ids, v.id)
			}
			versions[v.id] = append(versions[v.id], v)
		}
	}
	for _, id := range ids {
		b.reportRepeats(id, versions[id])
		b.reportSpread(id, versions[id])
	}
}

// reportRepeats names the students who got the same exercise. They are not given another, since a paper
// must not depend on who else is in the class.
func (b *build) reportRepeats(id string, versions []varied) {
	var repeated []string
	students := map[string][]string{}
	for _, v := range versions {
		students[v.fingerprint] = append(students[v.fingerprint], v.student)
		if len(students[v.fingerprint]) == 2 {
			repeated = append(repeated, v.fingerprint)
		}
	}
	var groups []string
	sharing := 0
	for _, fingerprint := range repeated {
		groups = append(groups, job.FirstFew(students[fingerprint], ", "))
		sharing += len(students[fingerprint])
	}
	if groups == nil {
		return
	}
	message := fmt.Sprintf("students who got the same exercise %s: %s", id, job.FirstFew(groups, "; "))
	if sharing > job.MostListed {
		message += fmt.Sprintf(" (%d students in all)", sharing)
	}
	b.Say(sheet.Note, sheet.KindOutput, message, "")
}

// wideSpread is how many times the steps or branches of the easiest version the hardest may have unremarked.
const wideSpread = 2

func (b *build) reportSpread(id string, versions []varied) {
	var steps, branches []int
	for _, v := range versions {
		if v.generated {
			steps = append(steps, v.steps)
			branches = append(branches, v.branches)
		}
	}
	isWide := func(counts []int) bool { return counts != nil && slices.Max(counts) > wideSpread*slices.Min(counts) }
	if isWide(steps) || isWide(branches) {
		message := fmt.Sprintf("exercise %s has %d to %d branches and %d to %d steps, depending on the student",
			id, slices.Min(branches), slices.Max(branches), slices.Min(steps), slices.Max(steps))
		b.Say(sheet.Warning, sheet.KindOutput, message, "fair: true at the top of the sheet makes it the same for all, with other papers than these")
	}
}
