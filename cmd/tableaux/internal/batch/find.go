package batch

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"tableaux/tableau/sheet"
)

// Stdin is the path that stands for standard input.
const Stdin = "-"

// Source is a sheet to build, or a path that gave none.
type Source struct {
	Path string
	Name string // of its output folder, with slashes
	Err  error
	data []byte // of standard input
}

// IsSheet reports whether a folder's file is taken as a sheet. Editors keep their own files under a dot.
func IsSheet(name string) bool {
	ext := strings.ToLower(filepath.Ext(name))
	return (ext == ".yaml" || ext == ".yml") && !strings.HasPrefix(filepath.Base(name), ".")
}

// Find lists the sheets that paths name, each once, and the folders that it searched.
// It does not search hidden folders, or those to skip.
func Find(paths []string, stdin io.Reader, skip ...string) (sources []Source, folders []string) {
	seen := map[[2]string]bool{}
	add := func(file, name string) {
		s := Source{Path: file, Name: filepath.ToSlash(strings.TrimSuffix(name, filepath.Ext(name)))}
		if !filepath.IsLocal(s.Name) || path.Base(s.Name) == "." {
			s.Err = errors.New("its name cannot name an output folder")
		}
		absolute, _ := filepath.Abs(file) // on an error all are "", and the name tells them apart
		if key := [2]string{absolute, s.Name}; !seen[key] {
			sources, seen[key] = append(sources, s), true
		}
	}
	for _, p := range paths {
		if p == Stdin {
			data, err := io.ReadAll(io.LimitReader(stdin, 11<<20)) // past the limit of a sheet
			sources = append(sources, Source{Path: "stdin", Name: "stdin", Err: err, data: append([]byte{}, data...)})
			continue
		}
		if info, err := os.Stat(p); err != nil || !info.IsDir() {
			add(p, filepath.Base(p))
			continue
		}
		found := 0
		err := fs.WalkDir(os.DirFS(p), ".", func(name string, entry fs.DirEntry, err error) error {
			switch file := filepath.Join(p, name); {
			case err != nil:
				sources = append(sources, Source{Path: file, Err: reason(err)})
			case entry.IsDir() && name != "." && (entry.Name()[0] == '.' || isOneOf(file, skip)):
				return fs.SkipDir
			case entry.IsDir():
				folders = append(folders, file)
			case IsSheet(name):
				found++
				add(file, name)
			}
			return nil
		})
		if err != nil || found == 0 {
			sources = append(sources, Source{Path: p, Err: errors.New("this folder holds no .yaml or .yml file")})
		}
	}
	return sources, folders
}

func isOneOf(dir string, others []string) bool {
	info, err := os.Stat(dir)
	return err == nil && slices.ContainsFunc(others, func(other string) bool {
		otherInfo, err := os.Stat(other)
		return err == nil && os.SameFile(info, otherInfo)
	})
}

// reason drops the operation and the path from a file system's error.
func reason(err error) error {
	if pathErr := new(fs.PathError); errors.As(err, &pathErr) {
		return fmt.Errorf("cannot read it: %w", pathErr.Err)
	}
	return err
}

// MarkClashes fails the sheets that would share an output folder, also on a system that ignores case.
func MarkClashes(sources []Source) {
	owners := map[string]int{}
	for i, s := range sources {
		if _, taken := owners[strings.ToLower(s.Name)]; !taken && s.Name != "" {
			owners[strings.ToLower(s.Name)] = i
		}
	}
	for i, s := range sources {
		parts := strings.Split(strings.ToLower(s.Name), "/")
		for n := 1; n <= len(parts); n++ {
			other, taken := owners[strings.Join(parts[:n], "/")]
			if taken && other != i && (n == len(parts) || slices.Contains([]string{"figures", "latex", "copies"}, parts[n])) {
				err := fmt.Errorf("%s and %s would share the output folder %s; rename one", sources[other].Path, s.Path, s.Name)
				sources[i].Err, sources[other].Err = err, err
			}
		}
	}
}

// Load reads the sheet.
func (s Source) Load(options sheet.Options) (*sheet.Sheet, error) {
	if s.Err != nil {
		return nil, s.Err
	}
	if s.data != nil {
		return sheet.Load(s.Path, bytes.NewReader(s.data), options)
	}
	f, err := os.Open(s.Path)
	if err != nil {
		return nil, reason(err)
	}
	loaded, err := sheet.Load(s.Path, f, options)
	_ = f.Close() // it was only read
	return loaded, reason(err)
}

// Explain returns an error's message: as it is if it has a place in a file, and otherwise after its subject.
func Explain(subject string, err error) string {
	if errors.As(err, new(sheet.Diagnostics)) || errors.As(err, new(sheet.Diagnostic)) {
		return err.Error()
	}
	return subject + ": " + err.Error()
}
