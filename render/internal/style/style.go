// Package style loads the templates, wording and theme: the built-in ones, under a department's own.
//
// Style has no exported fields or methods, since package render hands it to users as an opaque value.
package style

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"tableaux/tableau/sheet"
	"tableaux/templates"
)

// Style is a set of templates, wording and colours. It is safe for concurrent use.
type Style struct {
	own       map[string]file // by the path inside the folder
	theme     Theme
	checksums map[string]string // by folder of templates
	languages map[string]func() Words
	templates sync.Map // of executor, by name
	dotFields func() map[string]bool
}

// file is a template, with the name that messages give it.
type file struct{ name, text string }

func (f file) at(line, column int, message, hint string) sheet.Diagnostic {
	lines := strings.Split(f.text, "\n")
	line = min(max(line, 1), len(lines))
	return sheet.Diagnostic{File: f.name, Line: line, Column: max(column, 1), Message: message, Hint: hint, Source: lines[line-1], Kind: sheet.KindTemplate}
}

func builtIn(name string) (f file, ok bool) {
	data, err := fs.ReadFile(templates.Style(), name)
	return file{name, string(data)}, err == nil
}

func (s *Style) file(name string) file {
	if f, ok := s.own[name]; ok {
		return f
	}
	f, _ := builtIn(name) // callers name built-in files only
	return f
}

var standard = sync.OnceValue(func() *Style {
	s, err := Load("")
	if err != nil {
		panic(err) // the built-in files are covered by tests
	}
	return s
})

// OrStandard returns s, or the built-in style for nil.
func OrStandard(s *Style) *Style {
	if s == nil {
		return standard()
	}
	return s
}

// Load lays the files of a folder over the built-in ones, and checks them. With "" there is no folder.
func Load(dir string) (*Style, error) {
	s := &Style{own: map[string]file{}, languages: map[string]func() Words{}}
	if dir != "" {
		err := s.readFolder(dir)
		if err != nil {
			return nil, err
		}
	}
	s.passOverUneditedDOT()
	s.passOverUneditedScripts()
	faults := slices.Concat(s.loadTheme(dir), s.loadLanguages())
	for _, name := range slices.Sorted(maps.Keys(s.own)) {
		var fault sheet.Diagnostic
		ext := path.Ext(name)
		if ext == ".tex" || ext == ".sty" || ext == ".dot" || ext == ".html" {
			_, err := s.template(name)
			if errors.As(err, &fault) {
				faults = append(faults, fault)
			}
		}
	}
	if len(faults) > 0 {
		return nil, faults
	}
	s.dotFields = sync.OnceValue(s.findDOTFields)
	s.checksums = map[string]string{}
	for _, folder := range []string{AllFolders, NoFolder, "dot", "html", "latex"} {
		s.checksums[folder] = s.sum(folder)
	}
	return s, nil
}

func (s *Style) readFolder(dir string) error {
	_, err := os.ReadDir(dir)
	if err != nil {
		return fmt.Errorf("cannot read the templates: %w", err)
	}
	for _, pattern := range []string{"*", "dot/*", "html/*", "lang/*", "latex/*"} {
		names, _ := fs.Glob(os.DirFS(dir), pattern) // the patterns are well formed
		for _, name := range names {
			_, known := builtIn(name)
			known = known || slices.Contains(firstPracticeScripts, name)
			if !known && (path.Dir(name) != "lang" || path.Ext(name) != ".yaml" || path.Base(name)[0] == '.') {
				continue
			}
			full := filepath.Join(dir, name)
			data, err := os.ReadFile(full)
			if err != nil {
				return fmt.Errorf("cannot read the templates: %w", err)
			}
			s.own[name] = file{full, strings.ReplaceAll(strings.TrimPrefix(string(data), "\uFEFF"), "\r\n", "\n")}
		}
	}
	if len(s.own) == 0 {
		return fmt.Errorf("%s holds no templates; tableaux templates DIR writes a set to edit", dir)
	}
	return nil
}

// DOTTemplate is the template of the diagrams.
const DOTTemplate = "dot/tree.dot"

// passOverUneditedDOT forgets a folder's DOT template if it is the built-in one of this release or of an earlier one.
func (s *Style) passOverUneditedDOT() {
	own := strings.TrimSpace(s.own[DOTTemplate].text)
	if own == strings.TrimSpace(BuiltIn(DOTTemplate)) || own == strings.TrimSpace(templates.Released(DOTTemplate)) {
		delete(s.own, DOTTemplate)
	}
}

// passOverUneditedScripts forgets each of a folder's scripts and style sheets that is an unedited copy from an earlier
// release, so that a teacher who has edited one file still gets the corrections to the others.
func (s *Style) passOverUneditedScripts() {
	released := templates.Released("checksums.txt")
	maps.DeleteFunc(s.own, func(name string, own file) bool {
		return strings.Contains(released, fmt.Sprintf("%x  %s\n", sha256.Sum256([]byte(own.text)), path.Base(name)))
	})
}

// HasOwnDOT reports whether the style's DOT template is one that a teacher has edited.
func HasOwnDOT(s *Style) bool {
	_, isOwn := s.own[DOTTemplate]
	return isOwn
}

// What Checksum takes in place of the name of one folder.
const (
	AllFolders = "*"
	NoFolder   = "."
)

// Checksum sums up what a style changes of the theme, and of the templates in one of its folders.
func Checksum(s *Style, folder string) string { return s.checksums[folder] }

func (s *Style) sum(folder string) string {
	hash := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(s.own)) {
		if folder == AllFolders || slices.Contains([]string{folder, NoFolder}, path.Dir(name)) {
			_, _ = fmt.Fprintf(hash, "%q%q", name, s.own[name].text) // a hash takes everything
		}
	}
	hash.Write(s.theme.Logo)
	return hex.EncodeToString(hash.Sum(nil))
}

// Source returns a file that is used as it stands.
func Source(s *Style, name string) string { return s.file(name).text }

// firstPracticeScripts made the script of the first practice page, in this order.
var firstPracticeScripts = []string{"html/practice-work.js", "html/practice-forms.js", "html/practice-desk.js", "html/practice.js"}

// EditedPracticeScript returns the script of the first practice page if a folder has edited any part of it, and
// otherwise "". Those parts work only with one another.
func EditedPracticeScript(s *Style) string {
	script, isEdited := "", false
	for _, name := range firstPracticeScripts {
		part, isOwn := s.own[name]
		if !isOwn {
			part.text = templates.Released(name)
		}
		script += part.text + "\n"
		isEdited = isEdited || strings.TrimSpace(part.text) != strings.TrimSpace(templates.Released(name))
	}
	if !isEdited {
		return ""
	}
	return script
}

// BuiltIn returns a file as it is built in.
func BuiltIn(name string) string {
	f, _ := builtIn(name) // callers name built-in files only
	return f.text
}

// Blame returns an error that points at a template as a whole.
func Blame(s *Style, name, message, hint string) error { return s.file(name).at(1, 1, message, hint) }
