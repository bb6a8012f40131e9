package outdir

import (
	"io"
	"os"
	"path/filepath"
	"testing"
)

func stage(t *testing.T, dir, content string, names ...string) *Stage {
	s, err := Open(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range names {
		if err := s.Write("g", name, func(w io.Writer) error { _, err := io.WriteString(w, content); return err }); err != nil {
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
	if s.Write("g", "../x", nil) == nil || finish(t, s) != nil {
		t.Error("the name was taken")
	}
}
