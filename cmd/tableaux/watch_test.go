//go:build linux || darwin

package main

import (
	"fmt"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestWatch(t *testing.T) {
	dir := t.TempDir()
	sheet := func(letter string) string { return "exercises: [valid: " + letter + "]" }
	save(t, dir, "s.yaml", sheet("first"))
	p := start(t, dir, "build", ".", "--watch", "--only", "traces")
	builds := 0
	await := func(file, text string) {
		t.Helper()
		builds++
		if p.await(t, "Built ", builds); !strings.Contains(files(t, filepath.Join(dir, "out"))[file], text) {
			t.Fatalf("%s lacks %s after\n%s", file, text, p.text())
		}
	}
	await("s/traces.json", "first")

	for i := range 20 {
		save(t, dir, "s.yaml", sheet(fmt.Sprint("burst", i)))
	}
	await("s/traces.json", "burst19")

	save(t, dir, "s.yaml", sheet("p &"))
	await("s/traces.json", "burst19")
	p.await(t, "s.yaml:1:23: a formula is missing", 1)

	for _, letter := range []string{"renamed", "again"} {
		save(t, dir, ".s.yaml.tmp", sheet(letter))
		must(t, os.Rename(filepath.Join(dir, ".s.yaml.tmp"), filepath.Join(dir, "s.yaml")))
		await("s/traces.json", letter)
	}

	must(t, os.Mkdir(filepath.Join(dir, "week"), 0o777))
	save(t, dir, "week/new.yaml", sheet("added"))
	await("week/new/traces.json", "added")

	must(t, os.MkdirAll(filepath.Join(dir, "week", "inner"), 0o777))
	must(t, os.Rename(filepath.Join(dir, "week"), filepath.Join(dir, "month")))
	await("month/new/traces.json", "added")
	save(t, dir, "month/inner/late.yaml", sheet("late"))
	await("month/inner/late/traces.json", "late")

	// A network folder may keep the time in whole seconds.
	path := filepath.Join(dir, "s.yaml")
	info, err := os.Stat(path)
	must(t, err)
	save(t, dir, ".s.yaml.tmp", sheet("equal"))
	must(t, os.Chtimes(filepath.Join(dir, ".s.yaml.tmp"), info.ModTime(), info.ModTime()))
	must(t, os.Rename(filepath.Join(dir, ".s.yaml.tmp"), path))
	await("s/traces.json", "equal")

	must(t, p.Process.Signal(os.Interrupt))
	if err := p.Wait(); err != nil || strings.Count(p.text(), "Built ") != builds {
		t.Errorf("%v, or more than %d builds:\n%s", err, builds, p.text())
	}
}

func TestWatchFollowsALinkedTemplatesFolder(t *testing.T) {
	dir := t.TempDir()
	must(t, os.MkdirAll(filepath.Join(dir, "real", "lang"), 0o777))
	must(t, os.Symlink("real", filepath.Join(dir, "house")))
	save(t, dir, "real/lang/en.yaml", "exercise: One {id}")
	save(t, dir, "s.yaml", "exercises: [valid: p]")
	p := start(t, dir, "build", "s.yaml", "--watch", "--only", "html", "--templates", "house")
	p.await(t, "Built ", 1)
	save(t, dir, "real/lang/en.yaml", "exercise: Two {id}")
	p.await(t, "Built ", 2)
	if !strings.Contains(files(t, filepath.Join(dir, "out"))["s/handout.html"], "Two 1") {
		t.Error(p.text())
	}
}

func TestWatchSeesALogoOutsideTheTemplatesFolder(t *testing.T) {
	dir := t.TempDir()
	logo := func(width int) {
		var data strings.Builder
		must(t, png.Encode(&data, image.NewGray(image.Rect(0, 0, width, 4))))
		save(t, dir, "logo.png", data.String())
	}
	logo(4)
	must(t, os.Mkdir(filepath.Join(dir, "house"), 0o777))
	save(t, dir, "house/theme.yaml", "logo: ../logo.png")
	save(t, dir, "s.yaml", "exercises: [valid: p]")
	p := start(t, dir, "build", "s.yaml", "--watch", "--only", "key", "--templates", "house")
	p.await(t, "Built ", 1)
	logo(9)
	p.await(t, "Built ", 2)
	if !strings.Contains(files(t, filepath.Join(dir, "out"))["s/key.pdf"], "/Width 9") {
		t.Error(p.text())
	}
}
