package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"
)

// action is what a step does.
type action string

const (
	writeFile   action = "file"
	appendFile  action = "append"
	runCommands action = "run"
	runSession  action = "console"
	showFile    action = "shows"
	takePicture action = "picture"
	leaveToCI   action = "checkout"
)

// step is a block of a page, or a line of a comment, that is carried out.
type step struct {
	action action
	path   string // of the file that is written or shown
	text   string
	fails  bool // the commands of a session must fail
	line   int
}

// page is one Markdown file of the manual.
type page struct {
	name     string // its path from the project's root, with slashes
	source   []byte
	document ast.Node
	steps    []step
}

// strictPages are the pages of which every sheet is built and every command is run.
var strictPages = []string{"README.md", "docs/tutorial.md", "docs/gallery.md"}

func readPages(root string) ([]page, error) {
	names := []string{"README.md", "examples/README.md"}
	paths, _ := filepath.Glob(filepath.Join(root, "docs", "*.md")) // the pattern is well formed
	for _, path := range paths {
		names = append(names, "docs/"+filepath.Base(path))
	}
	var pages []page
	for _, name := range names {
		source, err := os.ReadFile(filepath.Join(root, name))
		if err != nil {
			return nil, err
		}
		p, err := parsePage(name, source)
		if err != nil {
			return nil, err
		}
		pages = append(pages, p)
	}
	return pages, nil
}

func parsePage(name string, source []byte) (page, error) {
	parser := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser()
	p := page{name: name, source: source, document: parser.Parse(text.NewReader(source))}
	err := ast.Walk(p.document, func(node ast.Node, isEntering bool) (ast.WalkStatus, error) {
		if !isEntering {
			return ast.WalkContinue, nil
		}
		switch block := node.(type) {
		case *ast.FencedCodeBlock:
			return ast.WalkContinue, p.addBlock(block)
		case *ast.HTMLBlock:
			p.addComment(block)
		}
		return ast.WalkContinue, nil
	})
	return p, err
}

func (p *page) lineAt(offset int) int { return 1 + bytes.Count(p.source[:offset], []byte("\n")) }

// addBlock adds the step of a fenced block, if its first line asks for one.
func (p *page) addBlock(block *ast.FencedCodeBlock) error {
	if block.Info == nil {
		return nil
	}
	words := strings.Fields(string(block.Info.Value(p.source)))
	s := step{text: string(block.Lines().Value(p.source)), line: p.lineAt(block.Info.Segment.Start)}
	language, isStrict := words[0], slices.Contains(strictPages, p.name)
	var err error
	switch {
	case language == string(runSession):
		s.action, s.fails = runSession, slices.Contains(words, "fails")
	case len(words) > 1:
		key, path, _ := strings.Cut(words[1], "=")
		s.action, s.path = action(key), path
		err = s.checkWord()
	case isStrict && language == "sh":
		s.action = runCommands
	case isStrict && (language == "yaml" || language == "latex"):
		err = errors.New("this block must name its file, as in file=a.yaml")
	default:
		return nil
	}
	p.steps = append(p.steps, s)
	return p.locate(s, err)
}

// checkWord checks the word after a block's language, which has given the step its action and path.
func (s step) checkWord() error {
	needsPath := slices.Contains([]action{writeFile, appendFile, showFile}, s.action)
	takesNoPath := s.action == runCommands || s.action == leaveToCI
	if needsPath && filepath.IsLocal(s.path) || takesNoPath && s.path == "" {
		return nil
	}
	return errors.New("after the language, write file=PATH, append=PATH, shows=PATH, run or checkout")
}

// addComment adds a step for each line of a comment that begins with "run:" or "picture:".
func (p *page) addComment(block *ast.HTMLBlock) {
	if block.HTMLBlockType != ast.HTMLBlockType2 { // the type of comments
		return
	}
	for _, segment := range block.Lines().Sliced(0, block.Lines().Len()) {
		line := strings.TrimSpace(string(segment.Value(p.source)))
		key, rest, _ := strings.Cut(strings.TrimSuffix(strings.TrimPrefix(line, "<!-- "), "-->"), ": ")
		if action(key) == runCommands || action(key) == takePicture {
			p.steps = append(p.steps, step{action: action(key), text: strings.TrimSpace(rest), line: p.lineAt(segment.Start)})
		}
	}
}

// locate puts the place of s before err, unless err is nil.
func (p *page) locate(s step, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s:%d: %w", p.name, s.line, err)
}

// commands returns the text of all commands that the page runs.
func (p *page) commands() string {
	var all []string
	for _, s := range p.steps {
		switch s.action {
		case runCommands:
			all = append(all, s.text)
		case runSession:
			for _, e := range exchangesIn(s.text) {
				all = append(all, e.command)
			}
		}
	}
	return strings.Join(all, "\n")
}

// pictures returns the file names of the pictures that the page makes.
func (p *page) pictures() []string {
	var names []string
	for _, s := range p.steps {
		if s.action == takePicture {
			name, _, _ := strings.Cut(s.text, " ")
			names = append(names, name)
		}
	}
	return names
}
