//go:build linux || darwin

package main

import (
	"bytes"
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"tableaux/tableau/sheet"
)

// sheetSchema is the part of templates/schema.json that lists the tasks, the forms and the settings of a notation.
type sheetSchema struct {
	Definitions struct {
		HasTask struct{ AnyOf []struct{ Required []string } }
		Forms   struct {
			AnyOf []struct{ Items struct{ Enum []string } }
		}
		Notation, Numbering struct{ Enum []string }
	}
}

func (s sheetSchema) tasks() []string {
	var keys []string
	for _, choice := range s.Definitions.HasTask.AnyOf {
		keys = append(keys, choice.Required...)
	}
	return keys
}

// forms returns the forms by their short names. The schema also lists other names for them, such as tree-of-lists.
func (s sheetSchema) forms(t *testing.T) []string {
	var names []string
	for _, choice := range s.Definitions.Forms.AnyOf {
		for _, name := range choice.Items.Enum {
			loaded, err := sheet.Inline("p", map[string]string{"forms": name}, sheet.Options{})
			must(t, err)
			if loaded.Exercises[0].Forms[0] == sheet.Form(name) {
				names = append(names, name)
			}
		}
	}
	return names
}

// outputKinds returns the values of --only. They are the strings among the constants of the package batch's kinds.go,
// which is read as source because only cmd/tableaux may import that package.
func outputKinds(t *testing.T) []string {
	file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(root, "cmd/tableaux/internal/batch/kinds.go"), nil, 0)
	must(t, err)
	var kinds []string
	ast.Inspect(file, func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.FuncDecl:
			return false
		case *ast.GenDecl:
			return n.Tok == token.CONST
		case *ast.BasicLit:
			if kind, err := strconv.Unquote(n.Value); err == nil {
				kinds = append(kinds, kind)
			}
		}
		return true
	})
	return kinds
}

// gallerySources returns the files and the commands of one section of the gallery, without the section's prose.
func gallerySources(t *testing.T, heading string) string {
	const name = "docs/gallery.md"
	source, err := os.ReadFile(filepath.Join(root, name))
	must(t, err)
	_, rest, _ := bytes.Cut(source, []byte("\n## "+heading+"\n"))
	section, _, _ := bytes.Cut(rest, []byte("\n## "))
	p, err := parsePage(name, section)
	must(t, err)
	var texts []string
	for _, s := range p.steps {
		if s.action == writeFile || s.action == runCommands {
			texts = append(texts, s.text)
		}
	}
	return strings.Join(texts, "\n")
}

func TestTheGalleryShowsEachFormTaskNotationAndOutput(t *testing.T) {
	data, err := os.ReadFile(filepath.Join(root, "templates", "schema.json"))
	must(t, err)
	var schema sheetSchema
	must(t, json.Unmarshal(data, &schema))
	for _, c := range []struct {
		section  string
		spelling string // what an example has to contain, with NAME for each of the names
		names    []string
	}{
		{"Forms", "--form NAME", schema.forms(t)},
		{"Tasks", " NAME:", schema.tasks()},
		{"Notations", "notation: NAME", schema.Definitions.Notation.Enum},
		{"Notations", "numbering: NAME", schema.Definitions.Numbering.Enum},
		{"Outputs", "--only NAME", outputKinds(t)},
	} {
		if len(c.names) == 0 {
			t.Errorf("found none of the program's names for %q", c.spelling)
		}
		sources := gallerySources(t, c.section)
		for _, name := range c.names {
			wanted := strings.Replace(c.spelling, "NAME", name, 1)
			if !regexp.MustCompile(regexp.QuoteMeta(wanted) + `\s`).MatchString(sources) {
				t.Errorf("the gallery's section %s has no example with %q", c.section, wanted)
			}
		}
	}
}
