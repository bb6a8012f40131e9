package batch

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"tableaux/cmd/tableaux/internal/outdir"
	"tableaux/tableau/sheet"
)

// digest is a short checksum of some texts.
func digest(texts ...string) string {
	const length = 12 // bytes
	sum := sha256.Sum256([]byte(strings.Join(texts, "\x00")))
	return hex.EncodeToString(sum[:length])
}

// origin returns the origin of a file that says what the digests sum up, and notes that it is current.
func (b *build) origin(digests ...string) outdir.Origin {
	o := b.inputs
	o.Content = digest(digests...)
	b.current.Store(o.Content, true)
	return o
}

// noteInputs records which sheet, seed and roster the build has.
func (b *build) noteInputs(first *paper) {
	b.inputs = outdir.Origin{Sheet: digest(string(b.data))}
	if first.Code() != "" {
		b.inputs.Seed = digest(b.Seed)
	}
	if b.Students != nil {
		b.inputs.Roster = digest(fmt.Sprintf("%q", b.Students))
	}
}

// whyStale says why a file that was not built disagrees with those that were, and is "" if it does not.
func (b *build) whyStale(file outdir.Earlier) string {
	otherSheet := file.Sheet != b.inputs.Sheet
	otherSeed := file.Seed != "" && file.Seed != digest(b.Seed)
	_, isCurrent := b.current.Load(file.Content)
	// The class's files and the copies are different papers, so only their inputs can be compared.
	sameKindOfPaper := (file.Roster != "") == (b.Students != nil)
	switch {
	case file.Content == "":
		return "a build that left no record of its sheet, seed and roster"
	case sameKindOfPaper && isCurrent:
		return ""
	case otherSeed:
		return "another seed"
	case otherSheet:
		return "an earlier version of the sheet"
	case !sameKindOfPaper || file.Group == marks:
		return ""
	case file.Roster != b.inputs.Roster:
		return "another roster"
	}
	return "another release of tableaux"
}

// reportStale names each file that this build leaves behind and contradicts.
func (b *build) reportStale(left []outdir.Earlier) {
	names := map[string][]string{}
	for _, file := range left {
		why := b.whyStale(file)
		if why != "" {
			names[why] = append(names[why], file.Name)
		}
	}
	for _, why := range slices.Sorted(maps.Keys(names)) {
		message := fmt.Sprintf("stale in %s, from %s: %s", b.dir(), why, strings.Join(names[why], ", "))
		b.say(sheet.Warning, sheet.KindOutput, message, "build these too, or delete them; do not hand them out with the new files")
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
			added[essence(student.ID)] = student.ID
		}
		delete(had, student.FileName())
	}
	removed := slices.SortedFunc(maps.Keys(had), func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
	if removed == nil {
		return
	}
	b.say(sheet.Warning, sheet.KindRoster, "no longer among the students, so their files of the kinds built are removed: "+strings.Join(removed, ", "), "")
	for _, id := range removed {
		respelled := added[essence(id)]
		if respelled != "" {
			b.say(sheet.Warning, sheet.KindRoster, fmt.Sprintf("the new id %s looks like the removed id %s respelled, and gets another paper", respelled, id),
				"to keep the paper, restore the id; in a spreadsheet, format the column as text")
		}
	}
}

// essence is what is left of an id whatever a spreadsheet or an export does to it.
func essence(id string) string {
	id = strings.TrimSuffix(strings.TrimSuffix(id, ".0"), ",0")
	letters := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, id)
	return strings.TrimLeft(letters, "0")
}
