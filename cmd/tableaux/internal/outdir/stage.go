// Package outdir replaces a sheet's outputs all at once or not at all, and touches no other file.
//
// It keeps three things in the folder .tableaux among the outputs: a lock, a manifest of the files that
// it wrote, and during a build the new files.
package outdir

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"sync"
	"time"

	"github.com/gofrs/flock"
)

// Private is the folder of the tool's own records.
const Private = ".tableaux"

// Stage collects the files of one build. Write may be called from several goroutines.
type Stage struct {
	dir, work string
	lock      *flock.Flock

	mu    sync.Mutex
	files map[string]*staged
}

type staged struct{ group, path, sum string }

// Open locks a folder, waiting for any other build of it, and clears what a killed build has left.
func Open(ctx context.Context, dir string) (*Stage, error) {
	private := filepath.Join(dir, Private)
	if err := os.MkdirAll(private, 0o777); err != nil {
		return nil, failure(dir, err)
	}
	s := &Stage{dir: dir, work: filepath.Join(private, "new"), files: map[string]*staged{},
		lock: flock.New(filepath.Join(private, "lock"), flock.SetPermissions(0o666))}
	if _, err := s.lock.TryLockContext(ctx, 25*time.Millisecond); err != nil {
		return nil, failure(dir, err)
	}
	if err := errors.Join(os.RemoveAll(s.work), os.Mkdir(s.work, 0o777)); err != nil {
		return nil, errors.Join(failure(dir, err), s.lock.Unlock())
	}
	return s, nil
}

// Close drops what was not committed, and unlocks the folder.
func (s *Stage) Close() error { return errors.Join(os.RemoveAll(s.work), s.lock.Unlock()) }

// failure names the file that the user knows, and not the one in which it was being prepared.
func failure(path string, err error) error {
	var pathErr *fs.PathError
	var linkErr *os.LinkError
	switch {
	case errors.As(err, &pathErr):
		return fmt.Errorf("cannot write %s: %w", path, pathErr.Err)
	case errors.As(err, &linkErr):
		return fmt.Errorf("cannot write %s: %w", path, linkErr.Err)
	}
	return err
}

// Write prepares a file. Its name is relative, with slashes; Commit replaces whole groups.
func (s *Stage) Write(group, name string, write func(io.Writer) error) error {
	s.mu.Lock()
	file, taken := &staged{group: group, path: filepath.Join(s.work, strconv.Itoa(len(s.files)))}, s.files[name] != nil
	if !taken && filepath.IsLocal(name) {
		s.files[name] = file
	} else {
		file = nil
	}
	s.mu.Unlock()
	if file == nil {
		return fmt.Errorf("cannot write %s: two outputs have this name, or it is not inside the folder", s.target(name))
	}
	f, err := os.Create(file.path)
	if err == nil {
		hash := sha256.New()
		err = errors.Join(write(io.MultiWriter(f, hash)), f.Close())
		file.sum = hex.EncodeToString(hash.Sum(nil))
	}
	return failure(s.target(name), err)
}

// Count returns how many files have been prepared.
func (s *Stage) Count() int { return len(s.files) }

func (s *Stage) target(name string) string { return filepath.Join(s.dir, filepath.FromSlash(name)) }

// WriteFile replaces one file outside any managed folder, atomically. A device or a pipe is written directly.
func WriteFile(path string, data []byte) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return failure(path, os.WriteFile(path, data, 0o666))
	}
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	temporary := filepath.Join(filepath.Dir(target), fmt.Sprintf("%s-%d-%d", Private, os.Getpid(), time.Now().UnixNano()))
	err := CreateFile(temporary, data)
	if err == nil {
		if err = os.Rename(temporary, target); err != nil {
			err = errors.Join(err, os.Remove(temporary))
		}
	}
	return failure(path, err)
}

// CreateFile writes a new file whole or not at all. It returns fs.ErrExist rather than overwrite.
func CreateFile(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	if err = errors.Join(err, f.Close()); err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}
