package outdir

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"syscall"
	"testing"
	"time"

	"github.com/gofrs/flock"
)

func stage(t *testing.T, dir, content string, names ...string) *Stage {
	s, err := Open(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range names {
		if err := s.Write("g", name, Origin{Content: content}, func(w io.Writer) error { _, err := io.WriteString(w, content); return err }); err != nil {
			t.Fatal(err)
		}
	}
	return s
}

func finish(t *testing.T, s *Stage) error {
	_, err := s.Commit([]string{"g"})
	if err := s.Close(); err != nil {
		t.Fatal(err)
	}
	return err
}

func TestACommitThatFailsHalfwayIsTakenBack(t *testing.T) {
	dir := t.TempDir()
	if err := finish(t, stage(t, dir, "old", "a", "gone/b", "z")); err != nil {
		t.Fatal(err)
	}
	s := stage(t, dir, "new", "a", "added/c", "z")
	if err := os.Remove(s.files["z"].path); err != nil { // so that the last rename fails
		t.Fatal(err)
	}
	if finish(t, s) == nil {
		t.Fatal("no error")
	}
	for name, want := range map[string]string{"a": "old", "gone/b": "old", "z": "old", "added/c": ""} {
		if got, _ := os.ReadFile(filepath.Join(dir, name)); string(got) != want {
			t.Errorf("%s holds %q", name, got)
		}
	}
	if err := finish(t, stage(t, dir, "newer", "a")); err != nil {
		t.Fatal(err)
	}
	if left, _ := os.ReadDir(dir); len(left) != 2 {
		t.Errorf("the next build left %v", left)
	}
}

func TestANameCannotLeaveTheFolder(t *testing.T) {
	s := stage(t, t.TempDir(), "")
	if s.Write("g", "../x", Origin{}, nil) == nil || finish(t, s) != nil {
		t.Error("the name was taken")
	}
}

func content(dir, name string) string {
	data, _ := os.ReadFile(filepath.Join(dir, name))
	return string(data)
}

func replace[T any](t *testing.T, call *T, with T) {
	original := *call
	*call = with
	t.Cleanup(func() { *call = original })
}

func TestNFSLocksOnlyAFileThatIsOpenForWriting(t *testing.T) {
	s := stage(t, t.TempDir(), "")
	info, err := os.ReadFile("/proc/self/fdinfo/" + descriptorOf(t, s.lock.Path()))
	if err != nil || !regexp.MustCompile(`flags:\s+\d*2\n`).Match(info) || finish(t, s) != nil {
		t.Errorf("the lock is not open for writing: %s, %v", info, err)
	}
}

func descriptorOf(t *testing.T, path string) string {
	entries, err := os.ReadDir("/proc/self/fd")
	if err != nil {
		t.Skip("skipped: this system has no /proc")
	}
	for _, entry := range entries {
		if target, _ := os.Readlink("/proc/self/fd/" + entry.Name()); target == path {
			return entry.Name()
		}
	}
	return ""
}

func TestAFolderWithoutLocksIsBuilt(t *testing.T) {
	replace(t, &tryLock, func(*flock.Flock, context.Context, time.Duration) (bool, error) { return false, syscall.ENOLCK })
	dir := t.TempDir()
	first, second := stage(t, dir, "one", "a"), stage(t, dir, "two", "b")
	if finish(t, first) != nil || finish(t, second) != nil || first.Unlocked == nil || content(dir, "a")+content(dir, "b") != "onetwo" {
		t.Errorf("got %q and %q, with %v", content(dir, "a"), content(dir, "b"), first.Unlocked)
	}
}

func TestAStagingFolderThatStaysIsInNobodysWay(t *testing.T) {
	replace(t, &removeAll, func(string) error { return syscall.EBUSY })
	dir := t.TempDir()
	for _, text := range []string{"one", "two", "three"} {
		if err := finish(t, stage(t, dir, text, "a")); err != nil || content(dir, "a") != text {
			t.Fatalf("got %q, %v", content(dir, "a"), err)
		}
	}
}

func TestAFileThatAViewerHolds(t *testing.T) {
	held := syscall.EBUSY
	if runtime.GOOS == "windows" {
		held = 32
	}
	refusals := 0
	replace(t, &renameOnce, func(from, to string) error {
		if refusals > 0 && filepath.Base(to) == "key.pdf" {
			refusals--
			return &os.LinkError{Op: "rename", Old: from, New: to, Err: held}
		}
		return os.Rename(from, to)
	})
	dir := t.TempDir()
	for _, c := range []struct {
		refusals            int
		text, want, message string
	}{
		{0, "one", "one", "<nil>"},
		{2, "two", "two", "<nil>"},
		{100, "three", "two", "cannot replace " + filepath.Join(dir, "key.pdf") + ": another program has it open; close it there, and build again"},
	} {
		refusals = c.refusals
		err := finish(t, stage(t, dir, c.text, "a", "key.pdf"))
		if fmt.Sprint(err) != c.message || content(dir, "a") != c.want || content(dir, "key.pdf") != c.want {
			t.Errorf("%+v: got %q, %v", c, content(dir, "a"), err)
		}
	}
}
