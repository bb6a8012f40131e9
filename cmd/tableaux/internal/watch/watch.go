// Package watch tells when sheets, or the files that they all depend on, have been saved.
//
// It looks at the files again and again, and asks the system for no events: those never come from a
// network folder, run out at a limit, and differ with each editor's way of saving.
package watch

import (
	"context"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/render"
)

// Set is what to watch.
type Set struct {
	Paths []string // sheets, and folders of them
	Skip  []string // folders not to search
	// Every sheet depends on these, and on the logo that the templates name. "" is none.
	Templates, Roster string
}

const (
	// pause is the least time between two looks. Files must rest for one, so that a burst of saves makes one build.
	pause = 150 * time.Millisecond
	// restPerLook is how many times as long as a look the pause after it is, so that a large folder costs little.
	restPerLook = 20
	// largestCompared is the size up to which contents are compared too: some file systems keep the time in whole seconds.
	largestCompared = 1 << 20
)

// Run calls changed with every sheet, and then with those that were saved, until the context ends.
// It also passes all that there is by then.
func Run(ctx context.Context, set Set, changed func(saved []find.Source, all find.Found)) {
	var built, previous snapshot
	for first := true; ; first = false {
		start := time.Now()
		now := set.look()
		rest := max(pause, restPerLook*time.Since(start))
		if first || now.equal(previous) && !now.equal(built) {
			changed(now.since(built), now.Found)
			built = now
		}
		previous = now
		select {
		case <-ctx.Done():
			return
		case <-time.After(rest):
		}
	}
}

type snapshot struct {
	find.Found
	sheets, shared map[string]stamp
}

// stamp differs once a file has been saved.
type stamp struct {
	size, time int64
	sum        [sha256.Size]byte
	fault      string
}

func stampOf(path string) stamp {
	info, err := os.Stat(path)
	if err != nil || info.IsDir() {
		return stamp{}
	}
	s := stamp{size: info.Size(), time: info.ModTime().UnixNano()}
	if info.Mode().IsRegular() && s.size <= largestCompared {
		data, _ := os.ReadFile(path) // a build reports what cannot be read
		s.sum = sha256.Sum256(data)
	}
	return s
}

func (set Set) look() snapshot {
	s := snapshot{Found: find.Sheets(set.Paths, nil, set.Skip...), sheets: map[string]stamp{}, shared: map[string]stamp{}}
	find.RefuseSharedFolders(s.Sources)
	for _, source := range s.Sources {
		st := stampOf(source.Path)
		st.fault = fmt.Sprint(source.Err)
		s.sheets[source.Path] = st
	}
	for _, root := range []string{set.Templates, render.LogoFile(set.Templates), set.Roster} {
		if root != "" {
			set.stampAll(root, s.shared, sharedDepth)
		}
	}
	return s
}

// sharedDepth is how deep a folder of templates is watched. It also ends a cycle of links.
const sharedDepth = 3

// stampAll stamps a file, or all that is in a folder, following links.
func (set Set) stampAll(path string, stamps map[string]stamp, depth int) {
	stamps[path] = stampOf(path)
	if depth == 0 || stamps[path] != (stamp{}) {
		return
	}
	entries, _ := os.ReadDir(path) // a build reports what cannot be read
	for _, entry := range slices.DeleteFunc(entries, isHidden) {
		inner := filepath.Join(path, entry.Name())
		if !slices.Contains(set.Skip, inner) {
			set.stampAll(inner, stamps, depth-1)
		}
	}
}

func isHidden(entry fs.DirEntry) bool { return entry.Name()[0] == '.' }

func (s snapshot) equal(other snapshot) bool {
	return maps.Equal(s.sheets, other.sheets) && maps.Equal(s.shared, other.shared)
}

func (s snapshot) since(before snapshot) []find.Source {
	var saved []find.Source
	all := !maps.Equal(s.shared, before.shared)
	for _, source := range s.Sources {
		was, known := before.sheets[source.Path]
		if all || !known || was != s.sheets[source.Path] {
			saved = append(saved, source)
		}
	}
	return saved
}
