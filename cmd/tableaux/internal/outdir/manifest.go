package outdir

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// record says that the tool wrote a file, as part of a group, with one of these contents.
// There are two while a commit is under way.
type record struct {
	group string
	sums  []string
}

// manifest is kept as lines of "sums, tab, group, tab, name", with the names' parts joined by slashes.
type manifest map[string]record

func readManifest(path string) (manifest, error) {
	data, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	m := manifest{}
	for line := range strings.Lines(string(data)) {
		if f := strings.SplitN(strings.TrimRight(line, "\r\n"), "\t", 3); len(f) == 3 && filepath.IsLocal(f[2]) {
			m[f[2]] = record{f[1], strings.Fields(f[0])}
		}
	}
	return m, nil
}

func (m manifest) write(path string) error {
	var b bytes.Buffer
	for _, name := range slices.Sorted(maps.Keys(m)) {
		fmt.Fprintf(&b, "%s\t%s\t%s\n", strings.Join(m[name].sums, " "), m[name].group, name)
	}
	return os.WriteFile(path, b.Bytes(), 0o666)
}

// notAFile is the sum of a folder or a link, which the tool never writes in a file's place.
const notAFile = "-"

// sumOf returns the checksum of what is at a path, and "" if nothing is.
func sumOf(path string) (string, error) {
	info, err := os.Lstat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return "", nil
	case err != nil:
		return "", err
	case !info.Mode().IsRegular():
		return notAFile, nil
	}
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	hash := sha256.New()
	_, err = io.Copy(hash, f)
	return hex.EncodeToString(hash.Sum(nil)), errors.Join(err, f.Close())
}
