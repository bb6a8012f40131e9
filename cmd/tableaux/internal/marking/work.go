package marking

import (
	"fmt"
	"hash/crc32"
	"io"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau/mark"
)

// A row of review.csv belongs to the work that it shows, so the tool must recognise that work in a later run. The cell
// "written" is not enough for that: a spreadsheet may turn the answer 1/2 into a date, a long answer is cut, and a
// photo has no text. Each row therefore has a checksum of the work as well. Only a row without a checksum, as the first
// release of review.csv wrote it, is compared by its text.

// work is what a row of review.csv is about: a student's answer to one question, or a whole file that is nobody's.
type work struct {
	text       string
	unreadable []*file // the photos and other files in which there may be more of it
	files      []*file // all the student's files
	isAbsent   bool    // the student has no file, and may have handed in on paper
}

// workOn returns what the teacher must read to review r: the student's answer to that question. If no answer was
// found, it may be anywhere, so the text is that of all their files. Only a prose question that the chosen file leaves
// out has no text.
func (s *student) workOn(r mark.Result) work {
	w := work{unreadable: slices.Concat(s.unreadable, s.attempts.unmarkable), files: s.files, isAbsent: s.files == nil}
	switch {
	case isProse(r) && r.Prose != "":
		w.text = r.Prose
	case r.Written != "" || isProse(r) && s.chosen != nil:
		w.text = r.Written
	default:
		w.text = textOf(s.files)
	}
	return w
}

// textOf returns the texts of those of the files that can be read, one after another.
func textOf(files []*file) string {
	var texts []string
	for _, f := range files {
		if f.handIn != nil {
			texts = append(texts, f.handIn.Text())
		}
	}
	return strings.Join(texts, "\n\n")
}

// workIn returns the whole of f.
func workIn(f *file) work {
	if f.handIn == nil {
		return work{unreadable: []*file{f}}
	}
	return work{text: f.handIn.Text()}
}

// maxExcerpt is how many characters of a student's text go into one cell. A spreadsheet allows about 32,000.
const maxExcerpt = 20_000

// excerpt cuts text to the length of the cell "written".
func excerpt(text string) string {
	runes := []rune(text)
	if len(runes) > maxExcerpt {
		return string(runes[:maxExcerpt]) + "…"
	}
	return text
}

// A checksum begins with a letter, so that no spreadsheet takes it for a number.
const (
	checksumDigits  = 12
	checksumPattern = `w[0-9a-f]{12}`
	absentChecksum  = "w000000000000" // the checksum of the work of a student who has no file
)

var wholeChecksum = regexp.MustCompile(`^` + checksumPattern + `$`)

// checksum returns the text for the cell "checksum". Stored files hold these values, so the way in which they are
// computed must not change.
func (w work) checksum() string {
	if w.isAbsent {
		return absentChecksum
	}
	var files []string
	for _, f := range w.unreadable {
		files = append(files, fmt.Sprintf("%08x", f.crc))
	}
	slices.Sort(files)
	parts := append([]string{comparableText(w.text)}, slices.Compact(files)...)
	return "w" + job.Digest(parts...)[:checksumDigits]
}

// readCRC sets f.crc for a file on the disk. A zip states the CRC of each of its entries, so these are not unpacked.
func (f *file) readCRC() {
	if f.crc != 0 {
		return
	}
	in, err := f.open()
	if err != nil {
		return // f.err tells the teacher that the file cannot be read
	}
	defer func() { _ = in.Close() }() // it is only read
	hash := crc32.NewIEEE()
	if _, err := io.Copy(hash, in); err == nil {
		f.crc = hash.Sum32()
	}
}

// comparableText returns text without the differences that writing it to a table and reading it back can make.
// Indentation stays, since it decides which branch a line is on.
func comparableText(text string) string {
	var lines []string
	for line := range strings.Lines(strings.TrimSpace(text)) {
		lines = append(lines, writable(strings.TrimRightFunc(line, unicode.IsSpace)))
	}
	return job.Unguarded(strings.Join(lines, "\n"))
}

// The beginnings of the tool's reasons, as far as a row without a checksum is recognised by them.
const (
	proseReason    = "A prose question."
	refusalReason  = "Not marked: "
	photoReason    = "What is missing may be in "
	unreadableNote = " cannot be read: "
)

func (r reviewRow) hasChecksum() bool { return wholeChecksum.MatchString(r.checksum) }

// showsWork reports whether the tool wrote the row for a piece of work, which may have been blank. Otherwise the
// teacher has added the row by hand.
func (r reviewRow) showsWork() bool {
	switch {
	case r.hasChecksum():
		return true
	case !r.hasWrittenColumn:
		return false
	case r.exercise == "":
		return r.reason != "" || r.written != ""
	case r.written != "":
		return r.reason != "" || r.outOf != ""
	}
	return strings.HasPrefix(r.reason, proseReason) || strings.HasPrefix(r.reason, refusalReason)
}

// shows reports whether w is the work that the row was written for.
func (r reviewRow) shows(w work) bool {
	if r.hasChecksum() {
		return r.checksum == w.checksum()
	}
	// A file without text is known only by its name, which the reason has.
	namesFile := strings.Contains(r.reason, photoReason) ||
		strings.HasPrefix(r.reason, refusalReason) && strings.Contains(r.reason, unreadableNote)
	isNamed := func(f *file) bool { return strings.Contains(r.reason, path.Base(filepath.ToSlash(f.path))) }
	if namesFile && !slices.ContainsFunc(w.unreadable, isNamed) {
		return false
	}
	isWritten := func(text string) bool {
		return isSameButForLostSymbols(comparableText(r.written), comparableText(excerpt(text)))
	}
	// The release that wrote the row may have shown whole files in which this one finds the answer.
	return isWritten(w.text) || r.written != "" && isWritten(textOf(w.files))
}

// isSameButForLostSymbols reports whether cell is text. A spreadsheet that saves in a code page writes a question mark
// for each symbol that the code page lacks, so "p ? q" counts as "p ∧ q".
func isSameButForLostSymbols(cell, text string) bool {
	return slices.EqualFunc([]rune(cell), []rune(text), func(saved, written rune) bool {
		return saved == written || saved == '?' && written > unicode.MaxASCII
	})
}
