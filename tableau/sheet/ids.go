package sheet

import (
	"fmt"
	"strconv"
	"unicode/utf8"

	"tableaux/tableau"
	"tableaux/tableau/internal/source"
)

// partLetter returns a, b, …, z, aa, ab, … for the parts from 0 on.
func partLetter(index int) string {
	const letters = 'z' - 'a' + 1
	letter := string(rune('a' + index%letters))
	if index < letters {
		return letter
	}
	return partLetter(index/letters-1) + letter
}

// part returns one part of an exercise, with its id.
func (e *Exercise) part(index int) Exercise {
	part := e.parts[index]
	if part.ID == "" {
		part.ID = e.ID + partLetter(index)
	}
	return part
}

// tableauID names one of the tableaux of a classification.
func tableauID(id string, task tableau.Task) string { return id + "." + string(task) }

// claim is an id, with the place in the file that gives it.
type claim struct {
	id  string
	pos source.Pos
}

// claims holds the ids of a sheet, by their fileKey.
type claims map[string]claim

// ids returns every id that an exercise can have on some paper, with those of its parts and tableaux.
func (e *Exercise) ids() []claim {
	ids := []claim{{e.ID, e.positions.id}}
	if e.task().BothSigns {
		ids = append(ids,
			claim{tableauID(e.ID, tableau.TaskValid), e.positions.id},
			claim{tableauID(e.ID, tableau.TaskSatisfiable), e.positions.id})
	}
	for i := range e.parts {
		part := e.part(i)
		ids = append(ids, part.ids()...)
	}
	if e.pool == nil {
		return ids
	}
	seen := map[string]bool{e.ID: true}
	for _, member := range e.pool.members {
		member.ID = e.ID
		for _, c := range member.ids() {
			if !seen[c.id] {
				seen[c.id] = true
				ids = append(ids, c)
			}
		}
	}
	return ids
}

// claim checks that nothing else has one of an exercise's ids, or would write the same files.
func (l *loader) claim(taken claims, e Exercise) {
	for _, c := range e.ids() {
		key := fileKey(c.id)
		other, clashes := taken[key]
		if !clashes {
			taken[key] = c
			continue
		}
		lines := fmt.Sprintf("on line %d and on line %d", other.pos.Line, c.pos.Line)
		if other.id == c.id {
			l.Fail(c.pos, fmt.Sprintf("two exercises have the id %q, %s", c.id, lines), "give each its own id; one without an id has its position")
		} else {
			l.Fail(c.pos, fmt.Sprintf("the ids %q and %q, %s, would name the same files", other.id, c.id, lines),
				"ids must differ in more than letter case and punctuation")
		}
		return
	}
}

// longestNumeral is the most characters of an id, such as A or iii, that is printed without a leading digit.
const longestNumeral = 3

// hasNumeral reports whether the id can be printed as the exercise's number. The id 2b can, and peirce cannot.
func (e *Exercise) hasNumeral() bool {
	id := e.ID
	if e.stem != "" && len(e.stem) < len(id) && id[:len(e.stem)] == e.stem {
		id = e.stem // all of one count are headed alike
	}
	return utf8.RuneCountInString(id) <= longestNumeral || id[0] >= '0' && id[0] <= '9'
}

// number gives each exercise its printed number. That is its id if the id is like a number. Otherwise it is its
// position, unless another exercise has that as its id.
func number(items []Item) {
	ids := map[string]bool{}
	for _, item := range items {
		ids[item.ID] = true
	}
	position := 0
	for i := range items {
		item := &items[i]
		if item.Section {
			continue
		}
		position++
		item.Number = strconv.Itoa(position)
		if item.hasNumeral() || ids[item.Number] {
			item.Number = item.ID
		}
		for j := range item.Parts {
			item.Parts[j].Number = partLetter(j)
		}
	}
}
