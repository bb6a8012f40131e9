//go:build linux || darwin

package main

import (
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark/ast"
)

const root = "../../.."

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func allPages(t *testing.T) []page {
	pages, err := readPages(root)
	must(t, err)
	return pages
}

// need skips the test if a tool is missing, except under CI.
func need(t *testing.T, tool string) {
	if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") == "" {
		t.Skipf("skipped: %s is not installed", tool)
	}
}

func TestEveryPageWorksAndItsPicturesAreUpToDate(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped under -short: it builds and runs the program")
	}
	tools, err := newToolbox(root, t.TempDir())
	must(t, err)
	// The program is built by another process, so go test learns only in this way that the result depends on its source.
	for _, folder := range []string{"cmd", "render", "tableau", "templates"} {
		must(t, filepath.Walk(filepath.Join(root, folder), func(_ string, _ os.FileInfo, err error) error { return err }))
	}
	for _, p := range allPages(t) {
		t.Run(p.name, func(t *testing.T) {
			t.Parallel()
			for _, tool := range []string{"pdflatex", "dot"} {
				if slices.Contains(strings.Fields(p.commands()), tool) {
					need(t, tool)
				}
			}
			must(t, tools.carryOut(p, tools.checkPicture))
		})
	}
}

// links returns where the page's links and pictures lead, from the project's root. It leaves out those to other sites.
func links(p page) []string {
	var all []string
	_ = ast.Walk(p.document, func(node ast.Node, isEntering bool) (ast.WalkStatus, error) {
		target := ""
		switch n := node.(type) {
		case *ast.Link:
			target = string(n.Destination)
		case *ast.Image:
			target = string(n.Destination)
		}
		switch {
		case !isEntering || target == "" || strings.Contains(target, "://"):
		case strings.HasPrefix(target, "#"):
			all = append(all, p.name+target)
		default:
			all = append(all, path.Join(path.Dir(p.name), target))
		}
		return ast.WalkContinue, nil
	})
	return all
}

var notInAnchor = regexp.MustCompile(`[^\pL\pN _-]`)

// anchors returns a link to each heading of the page, as GitHub names them.
func anchors(p page) []string {
	var all []string
	for node := p.document.FirstChild(); node != nil; node = node.NextSibling() {
		if heading, ok := node.(*ast.Heading); ok {
			words := notInAnchor.ReplaceAllString(strings.ToLower(string(heading.Lines().Value(p.source))), "")
			all = append(all, p.name+"#"+strings.ReplaceAll(words, " ", "-"))
		}
	}
	return all
}

func TestEveryLinkLeadsSomewhere(t *testing.T) {
	pages := allPages(t)
	var headings []string
	for _, p := range pages {
		headings = append(headings, anchors(p)...)
	}
	for _, p := range pages {
		for _, link := range links(p) {
			_, err := os.Stat(filepath.Join(root, link))
			if err != nil && !slices.Contains(headings, link) {
				t.Errorf("%s links to %s, which is not there", p.name, link)
			}
		}
		if p.name != "README.md" && !slices.Contains(links(pages[0]), p.name) {
			t.Errorf("the README does not link to %s", p.name)
		}
	}
}

func TestEveryPictureIsMadeOnceAndShown(t *testing.T) {
	const mostBytes = 3_000_000
	pages, madeBy, total := allPages(t), map[string]string{}, int64(0)
	for _, p := range pages {
		for _, name := range p.pictures() {
			if madeBy[name] != "" || !slices.Contains(links(p), picturesFolder+"/"+name) {
				t.Errorf("%s makes %s, but does not show it, or is not alone in making it", p.name, name)
			}
			madeBy[name] = p.name
			info, err := os.Stat(filepath.Join(root, picturesFolder, name))
			must(t, err)
			total += info.Size()
		}
	}
	if stray := strayPictures(root, pages); len(stray) > 0 || total > mostBytes {
		t.Errorf("the pictures have %d bytes, and no page makes these: %q", total, stray)
	}
}

func TestTheExamplesReadmeNamesEachExample(t *testing.T) {
	pages := allPages(t)
	named := links(pages[slices.IndexFunc(pages, func(p page) bool { return p.name == "examples/README.md" })])
	entries, err := os.ReadDir(filepath.Join(root, "examples"))
	must(t, err)
	for _, entry := range entries {
		isExample := entry.Name() != "README.md" && entry.Name() != "out" && !strings.HasPrefix(entry.Name(), ".")
		if isExample && !slices.Contains(named, "examples/"+entry.Name()) {
			t.Errorf("examples/README.md does not name %s", entry.Name())
		}
	}
}
