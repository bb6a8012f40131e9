package marking

import (
	"errors"
	"io"
	"path"
	"slices"
	"strings"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/platform"
	"tableaux/tableau/mark"
)

// file is something that was handed in, on the disk or in a zip.
type file struct {
	path       string // as messages name it
	open       func() (io.ReadCloser, error)
	isArgument bool // the command line names the file itself
	// senders has what the path says of the student. It is nil if the path is no platform's. It has several senders if
	// several parts of the path look like one, or if the path is not UTF-8 and may be in several code pages.
	senders []*platform.Sender

	hasUnreadPart bool // it is typed text with a picture or a link, or a receipt with typed text

	handIn *mark.HandIn // nil if the file could not be read
	err    error        // why the file could not be read, or why it is nobody's
	doubt  string       // why the file may not be its owner's, or ""
	crc    uint32       // of its bytes; it is needed only if some of the work in the file could not be read
}

// sender returns the likeliest of the senders, or nil.
func (f *file) sender() *platform.Sender {
	if f.senders == nil {
		return nil
	}
	return f.senders[0]
}

// claim returns what the file has after "student:", or "".
func (f *file) claim() string {
	if f.handIn == nil {
		return ""
	}
	return f.handIn.Student
}

// isSurelyFromPlatform reports whether the path is a platform's, and cannot be so by chance.
func (f *file) isSurelyFromPlatform() bool {
	return f.sender() != nil && !f.sender().Platform.MatchesByChance
}

func (f *file) isReceipt() bool { return f.sender() != nil && f.sender().IsReceipt }

func (f *file) hasAnswers() bool { return f.handIn != nil && f.handIn.HasAnswers() }

func (f *file) hasSameText(other *file) bool {
	return f.handIn != nil && other.handIn != nil && f.handIn.Text() == other.handIn.Text()
}

var (
	handInExtensions = []string{".yaml", ".yml", ".txt"}
	// A file with one of otherTextExtensions is read only if it has a sender.
	otherTextExtensions = []string{"", ".json", ".md", ".text", ".html"}
)

func (f *file) extension() string { return strings.ToLower(path.Ext(f.path)) }

// isNamedAsHandIn reports whether the extension or the command line makes f a hand-in, even without a sender.
func (f *file) isNamedAsHandIn() bool {
	return f.isArgument || slices.Contains(handInExtensions, f.extension())
}

// mayBeText reports whether f is worth opening.
func (f *file) mayBeText() bool {
	return f.isNamedAsHandIn() || slices.Contains(otherTextExtensions, f.extension())
}

// read sets f.handIn, or else f.err.
func (f *file) read(options mark.Options) {
	if !f.mayBeText() {
		f.err = errors.New("it is no .yaml, .yml or .txt file")
		return
	}
	if slices.ContainsFunc(f.senders, func(s *platform.Sender) bool { return s.IsLink }) {
		f.err = errors.New("it is only a link to the work")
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
		page := readPage(in, slices.ContainsFunc(f.senders, func(s *platform.Sender) bool { return s.HasHeading }))
		text, f.hasUnreadPart = strings.NewReader(page.text), page.hasPictureOrLink
	}
	f.handIn, err = options.Read(f.path, text)
	f.err = find.Reason(err)
	if f.isReceipt() && f.handIn != nil {
		f.hasUnreadPart = platform.HasTypedText(f.handIn.Text())
	}
}
