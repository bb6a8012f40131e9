package marking

import (
	"cmp"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/outdir"
)

// finder collects the files that the command line names, each once.
type finder struct {
	skip   []string                        // the paths to leave out of a folder
	refuse func(path string, reason error) // is told of each part of a folder that cannot be read

	files      []*file
	passedOver []string        // the paths of the files that are no hand-ins
	seen       map[string]bool // by absolute path, with links resolved
	archives   []io.Closer     // the zips, which stay open until their files have been read
}

func (f *finder) close() {
	for _, archive := range f.archives {
		_ = archive.Close() // it is only read
	}
}

// search adds the files of root, which is a file, a zip or a folder.
func (f *finder) search(root string) error {
	if !find.IsFolder(root) {
		return f.addFile(root, filepath.Dir(root), true)
	}
	// WalkDir follows a root that is a symbolic link only if the root ends in a separator.
	return filepath.WalkDir(root+string(filepath.Separator), func(name string, entry fs.DirEntry, err error) error {
		isRoot := filepath.Clean(name) == filepath.Clean(root)
		switch {
		case err != nil:
			f.refuse(name, find.Reason(err))
		case !isRoot && f.isSkipped(name, entry):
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

// isSkipped reports whether a file or a folder is left out without a warning.
func (f *finder) isSkipped(name string, entry fs.DirEntry) bool {
	isHidden := strings.HasPrefix(entry.Name(), ".")
	return isHidden || isSystemFile(entry.Name()) || find.IsOneOf(name, f.skip)
}

var systemFiles = []string{"__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini"}

// isSystemFile reports whether name is that of a file or a folder which macOS or Windows adds on its own.
func isSystemFile(name string) bool {
	return strings.HasPrefix(name, "._") || slices.Contains(systemFiles, name)
}

// isRegular reports whether name leads to a file, and not to a pipe, a device or a folder.
func isRegular(name string) bool {
	info, err := os.Stat(name)
	return err == nil && outdir.IsFile(info)
}

// addFile adds the file name, which is under the folder root. If it is a zip, its entries are added, unless a student
// has handed in that zip. The sender is read from the path from root's own name on, since root may be the folder of
// one student.
func (f *finder) addFile(name, root string, isArgument bool) error {
	absolute, _ := filepath.Abs(name) // on an error, the name itself tells files apart
	target, _ := filepath.EvalSymlinks(absolute)
	identity := cmp.Or(target, absolute, name)
	if f.seen[identity] {
		return nil
	}
	f.seen[identity] = true
	relative, _ := filepath.Rel(root, name) // cannot fail, because name is under root
	found := &file{
		path:       name,
		open:       func() (io.ReadCloser, error) { return os.Open(name) },
		isArgument: isArgument,
		senders:    sendersOf(filepath.Base(root) + "/" + filepath.ToSlash(relative)),
	}
	isFromStudent := !isArgument && found.isSurelyFromPlatform()
	if found.extension() == ".zip" && !isFromStudent {
		return f.addZip(name)
	}
	f.add(found)
	return nil
}

// brightspaceIndex is the list of files that Brightspace adds to a download. It needs no warning.
const brightspaceIndex = "index.html"

// add keeps a file that may be someone's hand-in, and passes over any other.
func (f *finder) add(found *file) {
	switch {
	case found.senders != nil || found.isNamedAsHandIn():
		f.files = append(f.files, found)
	case path.Base(filepath.ToSlash(found.path)) != brightspaceIndex:
		f.passedOver = append(f.passedOver, found.path)
	}
}
