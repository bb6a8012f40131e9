package font

import (
	"maps"
	"slices"
	"unicode/utf8"
)

// Usage records which characters of each face a document prints.
type Usage [Faces]struct {
	ascii [utf8.RuneSelf]bool
	other map[rune]bool
}

// Add records a text.
func (u *Usage) Add(f Face, text string) {
	used := &u[f]
	for _, r := range text {
		switch {
		case r < utf8.RuneSelf:
			used.ascii[r] = true
		case used.other == nil:
			used.other = map[rune]bool{r: true}
		default:
			used.other[r] = true
		}
	}
}

// Join records all that another has.
func (u *Usage) Join(other *Usage) {
	for face := range Faces {
		u.Add(face, string(other.Runes(face)))
	}
}

// Runes returns what was recorded of a face, sorted, or nil.
func (u *Usage) Runes(f Face) []rune {
	var runes []rune
	for r, used := range u[f].ascii {
		if used {
			runes = append(runes, rune(r))
		}
	}
	return append(runes, slices.Sorted(maps.Keys(u[f].other))...)
}

// Subset returns the face cut down to what was recorded, or nil if that is nothing.
func (u *Usage) Subset(f Face) []byte {
	runes := u.Runes(f)
	if runes == nil {
		return nil
	}
	file, _ := f.Subset(runes)
	return file
}
