package marking

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/platform"
	"tableaux/tableau/sheet"
)

// The limits of one zip. An entry of more than maxEntryBytes is never unpacked, so it does not count towards
// maxUnpackedBytes. Nor does an entry that is no text.
const (
	maxEntries       = 20_000
	maxUnpackedBytes = 200 << 20
	maxEntryBytes    = 1 << 20
)

// addZip adds the entries of the zip name. They are read in memory, and never written to the disk.
func (f *finder) addZip(name string) error {
	pastLimit := func(message string) error {
		return sheet.Diagnostic{File: name, Message: message, Hint: "unpack it, and name the folder", Kind: sheet.KindLimit}
	}
	archive, err := zip.OpenReader(name)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // a path such as ../x is harmless in memory
		message := "this zip cannot be opened: " + find.Reason(err).Error()
		return sheet.Diagnostic{File: name, Message: message, Hint: "download it again", Kind: sheet.KindHandIn}
	}
	f.archives = append(f.archives, archive)
	if len(archive.File) > maxEntries {
		return pastLimit("the zip is past the limit of 20,000 entries")
	}
	var unpacked uint64
	for _, entry := range archive.File {
		entryPath := strings.ReplaceAll(entry.Name, `\`, "/")
		isFolder := strings.HasSuffix(entryPath, "/")
		if isFolder || slices.ContainsFunc(strings.Split(entryPath, "/"), isSystemFile) {
			continue
		}
		found := &file{path: name + "/" + spellings(entryPath)[0], senders: sendersOf(entryPath), open: entry.Open}
		found.crc = entry.CRC32
		// The declared size can be trusted, because archive/zip fails if an entry turns out to be larger.
		if entry.UncompressedSize64 > maxEntryBytes {
			found.open = func() (io.ReadCloser, error) { return nil, errors.New("it is past the limit of 1 MB") }
		} else if found.mayBeText() {
			unpacked += entry.UncompressedSize64
		}
		f.add(found)
	}
	if unpacked > maxUnpackedBytes {
		return pastLimit(fmt.Sprintf("unpacked, the hand-ins of the zip are past the limit of %d MB", maxUnpackedBytes>>20))
	}
	return nil
}

// zipCodePages are the code pages in which a zip may have its paths. A zip does not say which one it uses.
var zipCodePages = []*charmap.Charmap{
	charmap.CodePage850, charmap.CodePage437, charmap.Windows1252,
	charmap.CodePage852, charmap.Windows1250, charmap.CodePage866,
	charmap.Windows1251, charmap.Windows1253, charmap.Windows1254,
}

// spellings returns path itself if it is UTF-8, and otherwise what it reads as in each of zipCodePages.
func spellings(path string) []string {
	if utf8.ValidString(path) {
		return []string{path}
	}
	var all []string
	for _, page := range zipCodePages {
		decoded, _ := page.NewDecoder().String(path) // cannot fail, because every byte has a character
		all = append(all, decoded)
	}
	return all
}

// sendersOf returns the senders of each spelling of path, or nil if path is no platform's.
func sendersOf(path string) []*platform.Sender {
	var senders []*platform.Sender
	for _, spelling := range spellings(path) {
		senders = append(senders, platform.PossibleSenders(spelling)...)
	}
	return senders
}
