//go:build linux || darwin

// Command bench times whole runs of tableaux beside one of pdflatex. Run it by "make bench".
package main

import (
	"bytes"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"
)

type bench struct {
	binary, dir string
	err         error // the first; nothing is run after it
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
	if b.all(); errors.Join(b.err, os.RemoveAll(dir)) != nil {
		log.Fatal("bench needs pdflatex with the package forest, and failed: ", b.err)
	}
}

func (b *bench) all() {
	sheet, latex, err := corpus(100)
	large, _, largeErr := corpus(1000)
	b.err = errors.Join(err, largeErr)
	b.save("trees.tex", latex)
	b.save("100.yaml", sheet)
	b.save("1000.yaml", large)
	b.save("exam.yaml", exam)
	b.save("fair.yaml", "fair: true\n"+exam)
	for i := range 100 {
		if b.save(filepath.Join("100-sheets", strconv.Itoa(i)+".yaml"), sheet); i < 10 {
			b.save(filepath.Join("10-sheets", strconv.Itoa(i)+".yaml"), sheet)
		}
	}
	build := func(runs int, args ...string) result {
		return b.time(runs, b.binary, append([]string{"build"}, args...)...)
	}
	build(1, "100.yaml", "--only", "key") // fills the cache of Graphviz's compiled code

	fmt.Printf("%s/%s, %d cores. Median wall time and greatest peak memory of whole processes.\n\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	tex := b.time(3, "pdflatex", "-interaction=batchmode", "-halt-on-error", "trees.tex")
	b.row("pdflatex, 100 trees with forest", tex, "")
	b.row("start and exit (--version)", b.time(21, b.binary, "--version"), "")
	key := build(21, "100.yaml", "--only", "key")
	b.row("key of 100 exercises", key, fmt.Sprintf("%.0f times faster than pdflatex", tex.seconds/key.seconds))
	b.relative("key of 1,000 exercises", build(5, "1000.yaml", "--only", "key"), key)
	few := build(5, "exam.yaml", "--copies", "30")
	b.row("30 students × 10 exercises", few, "")
	class := build(3, "exam.yaml", "--copies", "300")
	b.row("300 students × 10 exercises", class, fmt.Sprintf("%.2f of pdflatex's time; %.1f times the row above", class.seconds/tex.seconds, class.seconds/few.seconds))
	fair := build(3, "fair.yaml", "--copies", "300")
	b.row("the same with fair: true", fair, fmt.Sprintf("%.2f times the row above", fair.seconds/class.seconds))
	ten := build(5, "10-sheets", "--only", "key")
	b.row("keys of 10 sheets", ten, "")
	b.relative("keys of 100 sheets", build(3, "100-sheets", "--only", "key"), ten)
	b.slides()
	fmt.Println()
}

var pagesWritten = regexp.MustCompile(`Output written on .*\((\d+) pages`)

// slides times the beamer deck of some exercises beside as many frames of one line.
func (b *bench) slides() {
	const exercises = 11
	sheet, _, err := corpus(exercises)
	b.err = errors.Join(b.err, err)
	b.save("lecture.yaml", sheet)
	b.time(1, b.binary, "build", "lecture.yaml", "--only", "latex", "-o", "deck")
	deck := b.time(3, "pdflatex", "-interaction=batchmode", "-halt-on-error", "-output-directory=deck/lecture/latex", "slides.tex")
	log, err := os.ReadFile(filepath.Join(b.dir, "deck/lecture/latex/slides.log"))
	found := pagesWritten.FindSubmatch(bytes.ReplaceAll(log, []byte("\n"), nil))
	if found == nil {
		b.err = errors.Join(b.err, err, errors.New("the deck has no pages"))
		return
	}
	pages, _ := strconv.Atoi(string(found[1])) // they are digits
	b.save("bare.tex", `\documentclass{beamer}\begin{document}`+strings.Repeat("\\begin{frame}One line\\end{frame}\n", pages)+`\end{document}`)
	bare := b.time(3, "pdflatex", "-interaction=batchmode", "-halt-on-error", "bare.tex")
	b.row(fmt.Sprintf("pdflatex, %d one-line frames", pages), bare, "")
	b.relative(fmt.Sprintf("pdflatex, slides of %d exercises", exercises), deck, bare)
}

func (b *bench) save(name, text string) {
	path := filepath.Join(b.dir, name)
	b.err = errors.Join(b.err, os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666))
}

// time runs a command several times, each into an empty output folder.
func (b *bench) time(runs int, program string, args ...string) (r result) {
	seconds := make([]float64, runs)
	for i := 0; i < runs && b.err == nil; i++ {
		b.err = os.RemoveAll(filepath.Join(b.dir, "out"))
		cmd, start := exec.Command(program, args...), time.Now()
		cmd.Dir = b.dir
		if text, err := cmd.CombinedOutput(); err != nil {
			b.err = fmt.Errorf("%s: %w\n%s", program, err, text)
			break
		}
		seconds[i] = time.Since(start).Seconds()
		peak := cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss >> 10
		if runtime.GOOS == "darwin" { // in bytes there
			peak >>= 10
		}
		r.megabytes = max(r.megabytes, peak)
	}
	slices.Sort(seconds)
	r.seconds = seconds[runs/2]
	return r
}

func (b *bench) row(name string, r result, remark string) {
	if b.err == nil {
		fmt.Printf("%-34s %7.3f s %5d MB   %s\n", name, r.seconds, r.megabytes, remark)
	}
}

func (b *bench) relative(name string, r, above result) {
	b.row(name, r, fmt.Sprintf("%.1f times the row above", r.seconds/above.seconds))
}
