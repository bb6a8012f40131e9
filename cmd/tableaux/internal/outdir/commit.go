package outdir

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// commit is a list of renames that can be taken back.
type commit struct {
	*Stage
	moves   []move
	removed map[string]string // paths, by their names in lower case
	notes   []string
}

// move puts a new file, if there is one, in the place of an old one, if there is one.
type move struct {
	name  string
	from  string // the new file
	aside string // where the old file is put: for good if it was edited, else until the build is over
}

// Commit puts the prepared files in place, and removes the earlier files of the same groups.
// A file that was edited since it was written is kept, which the notes say. After an error the folder is as it was.
func (s *Stage) Commit(groups []string) (notes []string, err error) {
	if s.changesNothing(groups) {
		return nil, nil
	}
	list, before := s.manifestPath(), s.before
	c := &commit{Stage: s, removed: map[string]string{}}
	during, after := maps.Clone(before), maps.Clone(before)
	for _, name := range slices.Sorted(maps.Keys(before)) {
		if s.files[name] == nil && slices.Contains(groups, before[name].group) {
			delete(after, name)
			err = errors.Join(err, c.planRemoval(name, before[name]))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(s.files)) {
		file := s.files[name]
		after[name] = record{file.group, []string{file.sum}, file.origin}
		during[name] = record{group: file.group, sums: append(before[name].sums, file.sum)} // its origin is in doubt
		err = errors.Join(err, c.planWrite(name, before))
	}
	if err != nil {
		return nil, err
	}

	// Both manifests are written first: renames need no free space, and a build that is killed among
	// them leaves whole files that the next one knows as its own.
	first, last := filepath.Join(s.work, "during"), filepath.Join(s.work, "after")
	err = errors.Join(during.write(first), after.write(last))
	if err != nil {
		return nil, failure(s.dir, err)
	}
	err = rename(first, list)
	if err != nil {
		return nil, failure(s.dir, err)
	}
	for i, m := range c.moves {
		err := c.apply(m)
		if err != nil {
			return nil, errors.Join(failure(s.target(m.name), err), c.revert(c.moves[:i+1]))
		}
	}
	return c.notes, failure(s.dir, rename(last, list))
}

// changesNothing reports whether every earlier file of the groups is kept, with its origin, and there is no new one.
func (s *Stage) changesNothing(groups []string) bool {
	kept := 0
	for name, earlier := range s.before {
		file := s.files[name]
		switch {
		case file != nil && file.kept && file.origin == earlier.origin:
			kept++
		case slices.Contains(groups, earlier.group):
			return false
		}
	}
	return kept == len(s.files)
}

func (c *commit) aside() string { return filepath.Join(c.work, "old"+strconv.Itoa(len(c.moves))) }

func (c *commit) planRemoval(name string, written record) error {
	sum, err := sumOf(c.target(name))
	switch {
	case err != nil:
		return failure(c.target(name), err)
	case slices.Contains(written.sums, sum):
		c.moves = append(c.moves, move{name: name, aside: c.aside()})
		c.removed[strings.ToLower(name)] = c.target(name)
	case sum != "":
		c.notes = append(c.notes, c.target(name)+" is no longer an output, but it was edited, so it stays")
	}
	return nil
}

func (c *commit) planWrite(name string, before manifest) error {
	if c.files[name].kept {
		return nil
	}
	target, m := c.target(name), move{name: name, from: c.files[name].path}
	sum, err := sumOf(target)
	written, ours := before[name]
	switch {
	case err != nil:
		return failure(target, err)
	case sameFile(c.removed[strings.ToLower(name)], target):
		// The id has changed in letter case alone, on a system that ignores case; the old name goes first.
	case sum == c.files[name].sum:
		return nil
	case sum == "":
	case !ours || sum == notAFile:
		return fmt.Errorf("cannot write %s: something is there that tableaux did not write; move it, or choose another folder with -o", target)
	case slices.Contains(written.sums, sum):
		m.aside = c.aside()
	default:
		m.aside = target + ".edited"
		for n := 2; exists(m.aside); n++ {
			m.aside = target + ".edited" + strconv.Itoa(n)
		}
		c.notes = append(c.notes, target+" was edited; that version is kept as "+filepath.Base(m.aside))
	}
	c.moves = append(c.moves, m)
	return nil
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func sameFile(a, b string) bool {
	if a == "" {
		return false
	}
	infoA, errA := os.Lstat(a)
	infoB, errB := os.Lstat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

func (c *commit) apply(m move) error {
	target := c.target(m.name)
	// With a second link the old file stays in place until the new one replaces it.
	if m.aside != "" && (m.from == "" || os.Link(target, m.aside) != nil) {
		err := rename(target, m.aside)
		if err != nil {
			return err
		}
	}
	if m.from == "" {
		c.prune(m.name)
		return nil
	}
	err := os.MkdirAll(filepath.Dir(target), 0o777)
	if err != nil {
		return err
	}
	return rename(m.from, target)
}

// prune removes the folders above a file that has gone, as far as they are empty.
func (c *commit) prune(name string) {
	for dir := path.Dir(name); dir != "."; dir = path.Dir(dir) {
		info, err := os.Lstat(c.target(dir))
		if err != nil || !info.IsDir() || os.Remove(c.target(dir)) != nil {
			return
		}
	}
}

func (c *commit) revert(moves []move) (err error) {
	for _, m := range slices.Backward(moves) {
		target := c.target(m.name)
		switch {
		case sameFile(m.aside, target): // the old file was only linked, and never replaced
			_ = os.Remove(m.aside) // a second name for it does no harm
		case m.aside != "" && exists(m.aside):
			err = errors.Join(err, os.MkdirAll(filepath.Dir(target), 0o777), rename(m.aside, target))
		case m.aside == "" && !exists(m.from):
			err = errors.Join(err, os.Remove(target))
			c.prune(m.name)
		}
	}
	if err != nil {
		return err
	}
	_ = c.before.replace(c.manifestPath(), c.work) // the one in its place also allows for the old files
	return nil
}
