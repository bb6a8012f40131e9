//go:build linux || darwin

// Command bench times whole runs of tableaux beside one of pdflatex. Run it by "make bench".
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"time"
)

type bench struct {
	binary, release, dir string
	err                  error // the first; nothing is run after it
}

type result struct {
	seconds   float64
	megabytes int64
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: bench BINARY")
	}
	binary, err := filepath.Abs(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	dir, err := os.MkdirTemp("", "tableaux-bench")
	if err != nil {
		log.Fatal(err)
	}
	b := &bench{binary: binary, dir: dir}
	b.all()
	err = errors.Join(b.err, os.RemoveAll(dir))
	if err != nil {
		log.Fatal("bench needs the history in git, and pdflatex with forest and beamer; it failed: ", err)
	}
}

func (b *bench) save(name, text string) {
	path := filepath.Join(b.dir, name)
	b.err = errors.Join(b.err, os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666))
}

// run is a command to time, and what to do before each time.
type run struct {
	prepare func(turn int)
	command []string
}

// fresh is a command that writes into an empty output folder.
func (b *bench) fresh(command ...string) run {
	return run{func(int) { b.err = errors.Join(b.err, os.RemoveAll(filepath.Join(b.dir, "out"))) }, command}
}

func (b *bench) time(turns int, command ...string) result {
	return b.inTurn(turns, b.fresh(command...))[0]
}

// inTurn times commands one after another, again and again, so that a slow moment of the machine is shared.
func (b *bench) inTurn(turns int, runs ...run) []result {
	results := make([]result, len(runs))
	seconds := make([][]float64, len(runs))
	for turn := range turns {
		for i, r := range runs {
			r.prepare(turn)
			once := b.once(r.command)
			seconds[i] = append(seconds[i], once.seconds)
			results[i].megabytes = max(results[i].megabytes, once.megabytes)
		}
	}
	for i := range results {
		slices.Sort(seconds[i])
		results[i].seconds = seconds[i][turns/2]
	}
	return results
}

func (b *bench) once(command []string) result {
	if b.err != nil {
		return result{}
	}
	cmd, start := exec.Command(command[0], command[1:]...), time.Now()
	cmd.Dir = b.dir
	text, err := cmd.CombinedOutput()
	if err != nil {
		b.err = fmt.Errorf("%s: %w\n%s", command[0], err, text)
		return result{}
	}
	peak := cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss >> 10
	if runtime.GOOS == "darwin" { // in bytes there
		peak >>= 10
	}
	return result{time.Since(start).Seconds(), peak}
}

func (b *bench) row(name string, r result, remark string) {
	if b.err == nil {
		fmt.Printf("%-38s %7.3f s %5d MB   %s\n", name, r.seconds, r.megabytes, remark)
	}
}

func (b *bench) relative(name string, r, above result) {
	b.row(name, r, fmt.Sprintf("%.1f times the row above", r.seconds/above.seconds))
}
