// Package watch tells when sheets, or the files that they all depend on, have been saved.
package watch

import (
	"context"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/fsnotify/fsnotify"

	"tableaux/cmd/tableaux/internal/batch"
)

// Set is what to watch.
type Set struct {
	Paths  []string // sheets, and folders of them
	Skip   []string // folders not to search
	Shared []string // files and folders that every sheet depends on; "" is none
}

// quiet is how long the files must rest before a build, so that a burst of saves makes one.
const quiet = 200 * time.Millisecond

// Run calls changed with every sheet, and then with those that were saved, until the context ends.
// It also passes all sheets that there are by then.
//
// It watches folders and compares files, rather than follow single events: editors save by writing,
// by renaming and by deleting first, and each gives other events.
func Run(ctx context.Context, set Set, changed func(saved, all []batch.Source)) error {
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return fmt.Errorf("cannot watch files: %w", err)
	}
	defer func() { _ = watcher.Close() }() // the program is ending
	var before snapshot
	timer := time.NewTimer(0)
	for {
		select {
		case <-ctx.Done():
			return nil
		case event := <-watcher.Events:
			if info, err := os.Stat(event.Name); batch.IsSheet(event.Name) || before.knows(event.Name) || err == nil && info.IsDir() {
				timer.Reset(quiet)
			}
		case <-watcher.Errors: //nolint:errcheck // any error means that events were lost, so look
			timer.Reset(quiet)
		case <-timer.C:
			now := set.look()
			for grown := true; grown; { // look again once a new folder is watched, lest a save fall between
				grown = false
				for _, folder := range now.folders {
					if !slices.Contains(watcher.WatchList(), folder) && watcher.Add(folder) == nil {
						grown = true
					}
				}
				if grown {
					now = set.look()
				}
			}
			if saved := now.since(before); len(saved) > 0 || len(now.sources) != len(before.sources) {
				changed(saved, now.sources)
			}
			before = now
		}
	}
}

type snapshot struct {
	sources        []batch.Source
	sheets, shared map[string]stamp
	folders        []string
	files          map[string]bool // absolute, with links followed and not
}

// stamp differs once a file has been saved.
type stamp struct {
	size, time int64
	fault      string
}

func (s snapshot) knows(name string) bool { return s.files[name] || s.files[filepath.Dir(name)] }

func (set Set) look() snapshot {
	s := snapshot{sheets: map[string]stamp{}, shared: map[string]stamp{}, files: map[string]bool{}}
	absolute := func(path string) string {
		if full, err := filepath.Abs(path); err == nil {
			path = full
		}
		if dir, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil {
			path = filepath.Join(dir, filepath.Base(path))
		}
		return path
	}
	note := func(path string) (st stamp) {
		target, _ := filepath.EvalSymlinks(path) // "" if it is missing
		for _, name := range []string{path, target} {
			if name != "" {
				s.files[absolute(name)], s.folders = true, append(s.folders, filepath.Dir(absolute(name)))
			}
		}
		if info, err := os.Stat(path); err == nil && !info.IsDir() {
			st = stamp{size: info.Size(), time: info.ModTime().UnixNano()}
		}
		return st
	}
	var searched []string
	s.sources, searched = batch.Find(set.Paths, nil, set.Skip...)
	batch.MarkClashes(s.sources)
	for _, folder := range searched {
		s.folders = append(s.folders, filepath.Dir(absolute(filepath.Join(folder, "file"))))
	}
	for _, source := range s.sources {
		st := note(source.Path)
		st.fault = fmt.Sprint(source.Err)
		s.sheets[source.Path] = st
	}
	for _, root := range set.Shared {
		_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error { // a build reports what cannot be read
			if err == nil && path != root && (entry.Name()[0] == '.' || slices.Contains(set.Skip, path)) && entry.IsDir() {
				return fs.SkipDir
			} else if root != "" {
				s.shared[path] = note(path)
			}
			return nil
		})
	}
	slices.Sort(s.folders)
	s.folders = slices.Compact(s.folders)
	return s
}

func (s snapshot) since(before snapshot) (saved []batch.Source) {
	all := !maps.Equal(s.shared, before.shared)
	for _, source := range s.sources {
		if was, known := before.sheets[source.Path]; all || !known || was != s.sheets[source.Path] {
			saved = append(saved, source)
		}
	}
	return saved
}
