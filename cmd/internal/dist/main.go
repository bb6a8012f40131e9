// Command dist writes the release archives and their checksums to dist/. Run it by "make dist".
package main

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: dist VERSION")
	}
	err := release(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
}

func release(version string) error {
	err := os.RemoveAll("dist")
	if err != nil {
		return err
	}
	var sums []byte
	for _, system := range []string{"linux", "darwin", "windows"} {
		for _, arch := range []string{"amd64", "arm64"} {
			files, err := target{system, arch}.contents(version)
			if err != nil {
				return err
			}
			pack, extension := tarball, ".tar.gz"
			if system == "windows" {
				pack, extension = zipped, ".zip"
			}
			data, err := pack(files)
			name := fmt.Sprintf("tableaux_%s_%s_%s%s", version, system, arch, extension)
			if err == nil {
				err = os.WriteFile(filepath.Join("dist", name), data, 0o666)
			}
			if err != nil {
				return err
			}
			sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(data), name)
			fmt.Println("dist/" + name)
		}
	}
	return os.WriteFile("dist/checksums.txt", sums, 0o666)
}

type target struct{ system, arch string }

func (t target) goTool(args ...string) ([]byte, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+t.system, "GOARCH="+t.arch)
	cmd.Stderr = os.Stderr
	return cmd.Output()
}

// contents returns the binary, the notices, the manual and the examples.
func (t target) contents(version string) ([]file, error) {
	name := "tableaux"
	if t.system == "windows" {
		name += ".exe"
	}
	path := filepath.Join("dist", name)
	_, err := t.goTool("build", "-trimpath", "-ldflags", "-s -w -X main.version="+version, "-o", path, "./cmd/tableaux")
	if err != nil {
		return nil, err
	}
	binary, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	text, err := t.notices()
	if err != nil {
		return nil, err
	}
	documents, err := manualAndExamples(os.DirFS("."))
	if err != nil {
		return nil, err
	}
	return append([]file{{name, 0o755, binary}, {"NOTICES.txt", 0o644, text}}, documents...), os.Remove(path)
}

// leftByBuilds has the extensions of the files that LaTeX leaves beside an example that has been compiled.
var leftByBuilds = []string{".aux", ".log", ".nav", ".out", ".pdf", ".snm", ".toc"}

// manualAndExamples returns the README, the folders docs and examples with all their subfolders, and the table of
// symbols that the manual links to. It leaves out hidden files, and what trying an example may have left there.
func manualAndExamples(project fs.FS) ([]file, error) {
	var files []file
	add := func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		isLeftOut := strings.HasPrefix(entry.Name(), ".") || entry.Name() == "out" || slices.Contains(leftByBuilds, filepath.Ext(name))
		switch {
		case isLeftOut && entry.IsDir():
			return fs.SkipDir
		case isLeftOut || entry.IsDir():
			return nil
		}
		data, err := fs.ReadFile(project, name)
		files = append(files, file{name, 0o644, data})
		return err
	}
	for _, root := range []string{"README.md", "docs", "examples", "templates/symbols.txt"} {
		if err := fs.WalkDir(project, root, add); err != nil {
			return nil, err
		}
	}
	return files, nil
}
