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
	"sync"
)

// Origin says what a file was made from, in checksums. A file of the first release has none.
type Origin struct {
	Sheet, Seed, Roster string // the seed only if it matters, and the roster only for copies
	Templates           string // of the whole folder of templates
	Options             string // of all else that can change a file
	Content             string // of what the file says, and of the templates that shape it
	Maker               string // of the program; "" if that is not known
}

// originKeys name the parts of an origin in the manifest.
var originKeys = [...]string{"content", "maker", "options", "roster", "seed", "sheet", "templates"}

// fields returns the parts of an origin in the order of originKeys.
func (o *Origin) fields() [len(originKeys)]*string {
	return [...]*string{&o.Content, &o.Maker, &o.Options, &o.Roster, &o.Seed, &o.Sheet, &o.Templates}
}

// record says that the tool wrote a file, as part of a group, with one of these contents.
// There are two while a commit is under way.
type record struct {
	group  string
	sums   []string
	origin Origin
}

// manifest is kept as lines of "sums, tab, group, tab, name", with the names' parts joined by slashes.
// The origin stands among the sums, as words such as "seed=…".
type manifest map[string]record

func readManifest(path string) (manifest, error) {
	data, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	m := manifest{}
	for line := range strings.Lines(string(data)) {
		parts := strings.SplitN(strings.TrimRight(line, "\r\n"), "\t", 3)
		if len(parts) < 3 || !filepath.IsLocal(parts[2]) {
			continue
		}
		r := record{group: parts[1]}
		for word := range strings.FieldsSeq(parts[0]) {
			key, value, isOrigin := strings.Cut(word, "=")
			at := slices.Index(originKeys[:], key)
			switch {
			case !isOrigin:
				r.sums = append(r.sums, word)
			case at >= 0:
				*r.origin.fields()[at] = value
			}
		}
		m[parts[2]] = r
	}
	return m, nil
}

func (m manifest) write(path string) error {
	var b bytes.Buffer
	for _, name := range slices.Sorted(maps.Keys(m)) {
		r := m[name]
		var origin []string
		for i, value := range r.origin.fields() {
			if *value != "" {
				origin = append(origin, originKeys[i]+"="+*value)
			}
		}
		fmt.Fprintf(&b, "%s\t%s\t%s\n", strings.Join(slices.Concat(r.sums, origin), " "), r.group, name)
	}
	return os.WriteFile(path, b.Bytes(), 0o666)
}

// replace puts the manifest in the place of another, by way of a folder beside it.
func (m manifest) replace(path, work string) error {
	temporary := filepath.Join(work, "manifest")
	err := m.write(temporary)
	if err != nil {
		return err
	}
	return rename(temporary, path)
}

// notAFile is the sum of a folder or a link, which the tool never writes in a file's place.
const notAFile = "-"

const readSize = 64 << 10

var readBuffers = sync.Pool{New: func() any { return new([readSize]byte) }}

// IsFile reports whether info describes a file, and not a folder, a link, a pipe or a device. The placeholder of a
// cloud folder is irregular, but counts as a file.
func IsFile(info fs.FileInfo) bool { return info.Mode().Type()&^fs.ModeIrregular == 0 }

// sumOf returns the checksum of what is at a path, and "" if nothing is.
func sumOf(path string) (string, error) {
	info, err := os.Lstat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return "", nil
	case err != nil:
		return "", err
	case !IsFile(info):
		return notAFile, nil
	}
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	hash := sha256.New()
	buffer := readBuffers.Get().(*[readSize]byte)
	defer readBuffers.Put(buffer)
	_, err = io.CopyBuffer(hash, io.LimitReader(f, info.Size()), buffer[:])
	return hex.EncodeToString(hash.Sum(nil)), errors.Join(err, f.Close())
}
