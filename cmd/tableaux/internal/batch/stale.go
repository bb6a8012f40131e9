package batch

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/outdir"
	"tableaux/tableau/sheet"
)

// origin returns the origin of an output's files, and notes that files with this content are current.
func (b *build) origin(dir string, o output) outdir.Origin {
	origin := b.Inputs
	origin.Content = job.Digest(dir, o.kind, o.digest())
	b.current.Store(origin.Content, o.kind)
	return origin
}

// whyStale says why a file that was not built disagrees with those that were, and is "" if it does not.
func (b *build) whyStale(file outdir.Earlier) string {
	_, isCurrent := b.current.Load(file.Content)
	// A build for the class does not solve the students' copies, nor the reverse. Of such files, and of the
	// marks, only the inputs can be compared.
	isCompared := (file.Roster != "") == (b.Students != nil) && file.Group != marksGroup
	switch {
	case isBlankPiece(file), strings.HasPrefix(file.Group, joinedGroup):
		return ""
	case file.Content == "":
		return "a build that left no record of its sheet, seed and roster"
	case isCompared && isCurrent && file.Maker == b.Inputs.Maker:
		return ""
	case isCompared && isCurrent:
		return "another release of tableaux"
	case file.Seed != "" && file.Seed != job.Digest(b.Seed):
		return "another seed"
	case file.Sheet != b.Inputs.Sheet:
		return "an earlier version of the sheet"
	case file.Group == marksGroup:
		return ""
	case isCompared && file.Roster != b.Inputs.Roster:
		return "another roster"
	case file.Maker != b.Inputs.Maker:
		return "another release of tableaux"
	case file.Templates != b.Inputs.Templates:
		return "other templates"
	case file.Options != b.Inputs.Options:
		return "another --encoding or SOURCE_DATE_EPOCH"
	case isCompared:
		return "an earlier build"
	}
	return ""
}

// marksGroup is the group of the files that marking writes.
const marksGroup = "marks"

// reportStale names each file that this build leaves behind and contradicts.
func (b *build) reportStale(left []outdir.Earlier) {
	var marks, outputs []outdir.Earlier
	for _, file := range left {
		switch {
		case strings.HasPrefix(file.Name, outdir.Private): // a record of the tool's own
		case file.Group == marksGroup:
			marks = append(marks, file)
		default:
			outputs = append(outputs, file)
		}
	}
	b.warnOfStale(outputs, "build these too, or delete them; do not hand them out with the new files")
	b.warnOfStale(marks, "mark again; with --reviewed, the points that you gave in review.csv are kept")
}

// warnOfStale gives one warning, with the hint, for each reason for which some of the files are stale.
func (b *build) warnOfStale(files []outdir.Earlier, hint string) {
	names := map[string][]string{}
	for _, file := range files {
		why := b.whyStale(file)
		if why != "" {
			names[why] = append(names[why], file.Name)
		}
	}
	for _, why := range slices.Sorted(maps.Keys(names)) {
		slices.Sort(names[why])
		message := fmt.Sprintf("stale in %s, from %s: %s", b.Dir(), why, strings.Join(names[why], ", "))
		b.Say(sheet.Warning, sheet.KindOutput, message, hint)
	}
}

// reportRemoved names the students who had files and are no longer on the roster.
func (b *build) reportRemoved(earlier []outdir.Earlier) {
	had := map[string]bool{}
	for _, file := range earlier {
		inside, isCopy := strings.CutPrefix(file.Name, copiesFolder)
		if isCopy {
			folder, _, _ := strings.Cut(inside, "/")
			had[folder] = true
		}
	}
	added := map[string]string{} // by the essence of the id
	for _, student := range b.Students {
		if !had[student.FileName()] {
			added[job.BareID(student.ID)] = student.ID
		}
		delete(had, student.FileName())
	}
	removed := slices.SortedFunc(maps.Keys(had), func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
	if removed == nil {
		return
	}
	b.Say(sheet.Warning, sheet.KindRoster, "no longer among the students, so their files of the kinds built are removed: "+job.FirstFew(removed, ", "), "")
	for _, id := range removed {
		respelled := added[job.BareID(id)]
		if respelled != "" {
			b.Say(sheet.Warning, sheet.KindRoster, fmt.Sprintf("the new id %s looks like the removed id %s respelled, and gets another paper", respelled, id),
				"to keep the paper, restore the id; in a spreadsheet, format the column as text")
		}
	}
}
