package marking

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/platform"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

// The limits of one zip. An entry past the limit of a hand-in is not unpacked, and does not count.
const (
	mostEntries  = 20_000
	mostUnpacked = 200 << 20
	largestEntry = 1 << 20
)

// file is something that was handed in.
type file struct {
	path string // as messages name it
	open func() (io.ReadCloser, error)
	// senders has what its path says of its student. There are several if the path's code page is not known.
	senders []*platform.Sender
	isNamed bool // on the command line, so it is read whatever its extension

	*mark.HandIn       // nil if it could not be read
	err          error // why not
	doubt        string
}

func (f *file) sender() *platform.Sender {
	if f.senders == nil {
		return nil
	}
	return f.senders[0]
}

var (
	handInExtensions = []string{".yaml", ".yml", ".txt"}
	// textExtensions are also read where a platform says whose the file is.
	textExtensions = []string{"", ".json", ".md", ".text", ".html"}
)

func (f *file) extension() string { return strings.ToLower(path.Ext(f.path)) }

// hasHandInName reports whether a file is a hand-in even if no platform says whose it is.
func (f *file) hasHandInName() bool {
	return f.isNamed || slices.Contains(handInExtensions, f.extension())
}

func (f *file) read(options mark.Options) {
	if !f.hasHandInName() && !slices.Contains(textExtensions, f.extension()) {
		f.err = errors.New("it is no .yaml, .yml or .txt file")
		return
	}
	in, err := f.open()
	if err != nil {
		f.err = find.Reason(err)
		return
	}
	defer func() { _ = in.Close() }() // it is only read
	var text io.Reader = in
	if f.extension() == ".html" {
		text = textOfHTML(in)
	}
	f.HandIn, err = options.Read(f.path, text)
	f.err = find.Reason(err)
}

// finder collects the files that the arguments name, each once.
type finder struct {
	*marker
	files      []*file
	seen       map[string]bool
	passedOver []string
	archives   []io.Closer
}

func (f *finder) close() {
	for _, archive := range f.archives {
		_ = archive.Close() // it is only read
	}
}

func (f *finder) find(root string) error {
	if !find.IsFolder(root) {
		return f.addFile(root, filepath.Dir(root), true)
	}
	// The slash follows a root that is a link.
	return filepath.WalkDir(root+string(filepath.Separator), func(name string, entry fs.DirEntry, err error) error {
		isRoot := filepath.Clean(name) == filepath.Clean(root)
		switch {
		case err != nil:
			f.refuse(name, find.Reason(err))
		case !isRoot && (entry.Name()[0] == '.' || isLitter(entry.Name()) || find.IsOneOf(name, f.ownFiles())):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case entry.IsDir():
		case !isRegular(name):
			f.passedOver = append(f.passedOver, name)
		default:
			return f.addFile(name, root, false)
		}
		return nil
	})
}

// isLitter reports whether an operating system has added a file or a folder.
func isLitter(name string) bool {
	return strings.HasPrefix(name, "._") || slices.Contains([]string{"__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini"}, name)
}

func isRegular(name string) bool {
	info, err := os.Stat(name)
	return err == nil && info.Mode().Type()&^fs.ModeIrregular == 0
}

// addFile adds a file, or the entries of a zip. A platform's names are looked for from the last part of the root on.
func (f *finder) addFile(name, root string, isNamed bool) error {
	absolute, _ := filepath.Abs(name) // on an error, the name itself tells files apart
	target, _ := filepath.EvalSymlinks(absolute)
	key := cmp.Or(target, absolute, name)
	if f.seen[key] {
		return nil
	}
	f.seen[key] = true
	inner, _ := filepath.Rel(root, name) // the one is under the other
	found := &file{path: name, isNamed: isNamed, open: func() (io.ReadCloser, error) { return os.Open(name) }}
	found.senders = sendersOf(filepath.Base(root) + "/" + filepath.ToSlash(inner))
	isStudents := !isNamed && found.sender() != nil && !found.sender().IsLoose
	if found.extension() == ".zip" && !isStudents {
		return f.addZip(name)
	}
	f.add(found)
	return nil
}

func (f *finder) add(found *file) {
	switch {
	case found.senders != nil || found.hasHandInName():
		f.files = append(f.files, found)
	case path.Base(filepath.ToSlash(found.path)) != "index.html": // Brightspace's list of the files
		f.passedOver = append(f.passedOver, found.path)
	}
}

func (f *finder) addZip(name string) error {
	fail := func(kind sheet.Kind, message, hint string) error {
		return sheet.Diagnostic{File: name, Message: message, Hint: hint, Kind: kind}
	}
	archive, err := zip.OpenReader(name)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no entry is ever written to a path
		return fail(sheet.KindHandIn, "this zip cannot be opened: "+find.Reason(err).Error(), "download it again")
	}
	f.archives = append(f.archives, archive)
	if len(archive.File) > mostEntries {
		return fail(sheet.KindLimit, "the zip is past the limit of 20,000 entries", "unpack it, and name the folder")
	}
	var unpacked uint64
	for _, entry := range archive.File {
		inner := strings.ReplaceAll(entry.Name, `\`, "/")
		if strings.HasSuffix(inner, "/") || slices.ContainsFunc(strings.Split(inner, "/"), isLitter) {
			continue
		}
		found := &file{path: name + "/" + spellings(inner)[0], senders: sendersOf(inner), open: entry.Open}
		if entry.UncompressedSize64 > largestEntry {
			found.open = func() (io.ReadCloser, error) { return nil, errors.New("it is past the limit of 1 MB") }
		} else if found.hasHandInName() || slices.Contains(textExtensions, found.extension()) {
			unpacked += entry.UncompressedSize64 // reading fails past the size that an entry declares
		}
		f.add(found)
	}
	if unpacked > mostUnpacked {
		return fail(sheet.KindLimit, fmt.Sprintf("unpacked, the hand-ins of the zip are past the limit of %d MB", mostUnpacked>>20), "unpack it, and name the folder")
	}
	return nil
}

// spellings returns a name, or what it is in each code page that zips use if it is not UTF-8.
func spellings(name string) []string {
	if utf8.ValidString(name) {
		return []string{name}
	}
	var all []string
	for _, page := range []*charmap.Charmap{charmap.CodePage850, charmap.CodePage437, charmap.Windows1252, charmap.CodePage852, charmap.Windows1250, charmap.CodePage866} {
		decoded, _ := page.NewDecoder().String(name) // every byte has a character
		all = append(all, decoded)
	}
	return all
}

func sendersOf(name string) []*platform.Sender {
	var senders []*platform.Sender
	for _, spelling := range spellings(name) {
		sender := platform.SenderOf(spelling)
		if sender != nil {
			senders = append(senders, sender)
		}
	}
	return senders
}

func (m *marker) notePassedOver(paths []string) {
	if paths != nil {
		m.Say(sheet.Warning, sheet.KindHandIn, "passed over, as no .yaml, .yml or .txt files: "+job.FirstFew(paths, ", "), "")
	}
}
