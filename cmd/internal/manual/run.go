package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// toolbox has what all pages share.
type toolbox struct {
	root    string // of the project
	scratch string // holds the program, and a folder for each page
}

// newToolbox builds tableaux into scratch.
func newToolbox(root, scratch string) (*toolbox, error) {
	build := exec.Command("go", "build", "-o", filepath.Join(scratch, "bin", "tableaux"), "./cmd/tableaux")
	build.Dir = root
	printed, err := build.CombinedOutput()
	if err != nil {
		return nil, fmt.Errorf("cannot build tableaux: %w\n%s", err, printed)
	}
	return &toolbox{root, scratch}, nil
}

// shell runs commands in dir, with the toolbox's tableaux on the path, and returns all that they print.
func (t *toolbox) shell(dir, commands string) (string, error) {
	cmd := exec.Command("sh", "-e", "-c", commands)
	cmd.Dir = dir
	path := filepath.Join(t.scratch, "bin") + string(filepath.ListSeparator) + os.Getenv("PATH")
	cmd.Env = append(cmd.Environ(), "PATH="+path, "SOURCE_DATE_EPOCH=")
	printed, err := cmd.CombinedOutput()
	if err != nil {
		const mostBytesQuoted = 2000
		err = fmt.Errorf("%s: %w\n%s", strings.TrimSpace(commands), err, printed[max(0, len(printed)-mostBytesQuoted):])
	}
	return string(printed), err
}

// carryOut carries out the steps of p in a new folder, and calls handle for each of its pictures. It stops at the first
// step that fails, but goes on after a picture, so that one run names all the pictures that are out of date.
func (t *toolbox) carryOut(p page, handle func(recipe) error) error {
	dir, err := os.MkdirTemp(t.scratch, "page")
	if err == nil && strings.Contains(p.commands(), "examples") {
		err = os.CopyFS(filepath.Join(dir, "examples"), os.DirFS(filepath.Join(t.root, "examples")))
	}
	if err != nil {
		return err
	}
	var failures []error
	var source []string // the steps since the last picture; pictures that follow one another share them
	for i, s := range p.steps {
		if s.action == takePicture {
			r, err := parseRecipe(s.text, dir, source)
			if err == nil {
				err = handle(r)
			}
			failures = append(failures, p.locate(s, err))
			continue
		}
		if i > 0 && p.steps[i-1].action == takePicture {
			source = nil
		}
		source = append(source, s.path, s.text)
		if err := t.take(s, dir, p.commands()); err != nil {
			return errors.Join(append(failures, p.locate(s, err))...)
		}
	}
	return errors.Join(failures...)
}

// take carries out a step that is no picture. The commands are those of its whole page.
func (t *toolbox) take(s step, dir, commands string) (err error) {
	switch s.action {
	case writeFile, appendFile:
		err = write(filepath.Join(dir, s.path), s)
		if err == nil && isUnbuiltSheet(s, commands) {
			_, err = t.shell(dir, "tableaux build --only handout "+s.path)
		}
	case runCommands:
		_, err = t.shell(dir, s.text)
	case runSession:
		for _, e := range exchangesIn(s.text) {
			err = errors.Join(err, t.replay(e, dir, s.fails))
		}
	case showFile:
		err = checkExcerpt(filepath.Join(dir, s.path), s.text)
	case leaveToCI:
		err = t.checkThatCIRuns(s.text)
	}
	return err
}

func write(path string, s step) error {
	var before []byte
	err := os.MkdirAll(filepath.Dir(path), 0o777)
	if err == nil && s.action == appendFile {
		before, err = os.ReadFile(path)
	}
	if err != nil {
		return err
	}
	return os.WriteFile(path, append(before, s.text...), 0o666)
}

// isUnbuiltSheet reports whether s writes a sheet that none of the commands names, by itself or by its folder.
func isUnbuiltSheet(s step, commands string) bool {
	words := strings.Fields(commands)
	folder, _, _ := strings.Cut(s.path, "/")
	isNamed := slices.Contains(words, s.path) || slices.Contains(words, folder) || slices.Contains(words, folder+"/")
	return filepath.Ext(s.path) == ".yaml" && strings.Contains("\n"+s.text, "\nexercises:") && !isNamed
}

// exchange is a command of a console block, with what the page says that it prints.
type exchange struct{ command, output string }

func exchangesIn(session string) []exchange {
	var all []exchange
	for line := range strings.Lines(session) {
		if command, ok := strings.CutPrefix(line, "$ "); ok {
			all = append(all, exchange{command: command})
		} else if all != nil {
			all[len(all)-1].output += line
		}
	}
	return all
}

func (t *toolbox) replay(e exchange, dir string, mustFail bool) error {
	printed, err := t.shell(dir, e.command)
	switch {
	case err != nil && !mustFail:
		return err
	case err == nil && mustFail:
		return fmt.Errorf("%s does not fail", strings.TrimSpace(e.command))
	case !regexp.MustCompile(`^` + patternFor(e.output) + `$`).MatchString(tidied(printed)):
		return fmt.Errorf("%s prints:\n%s", strings.TrimSpace(e.command), printed)
	}
	return nil
}

func checkExcerpt(path, excerpt string) error {
	data, err := os.ReadFile(path)
	if err == nil && !regexp.MustCompile(patternFor(excerpt)).MatchString(tidied(string(data))) {
		return fmt.Errorf("%s does not have this text:\n%.2000s", filepath.Base(path), data)
	}
	return err
}

// patternFor returns a regular expression for text, in which "…" stands for anything.
func patternFor(text string) string {
	return strings.ReplaceAll(regexp.QuoteMeta(tidied(text)), "…", `(?s:.*)`)
}

var spaceAtLineEnd = regexp.MustCompile(`(?m)[ \t\r]+$`)

// tidied returns text without what a page cannot show: spaces at the ends of lines, and blank lines around the text.
func tidied(text string) string {
	return strings.Trim(spaceAtLineEnd.ReplaceAllString(text, ""), "\n")
}

// checkThatCIRuns requires each of the commands to be make, with targets that .ci/run makes. A test cannot run such
// commands itself, since one of them runs the tests.
func (t *toolbox) checkThatCIRuns(commands string) error {
	script, err := os.ReadFile(filepath.Join(t.root, ".ci", "run"))
	if err != nil {
		return err
	}
	var made []string
	for _, targets := range regexp.MustCompile(`(?m)\bmake ([a-z ]+)$`).FindAllStringSubmatch(string(script), -1) {
		made = append(made, strings.Fields(targets[1])...)
	}
	for line := range strings.Lines(commands) {
		command, _, _ := strings.Cut(line, "#")
		target, isMake := strings.CutPrefix(strings.TrimSpace(command), "make ")
		if !isMake || !slices.Contains(made, target) {
			return fmt.Errorf(".ci/run does not run %q", strings.TrimSpace(command))
		}
	}
	return nil
}
