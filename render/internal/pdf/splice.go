package pdf

import (
	"bytes"
	"compress/zlib"
	"errors"
	"fmt"
	"strings"
	"sync"
)

// gofpdf keeps every page uncompressed until the end, makes a new compressor of 1.2 MB for each, and names
// fonts by a hash that differs from file to file. That would be most of the time and memory of a class's copies.
// So a page is compressed here, once, with fixed names for its resources, and passes through gofpdf as
// raw bytes. Afterwards the few bytes that describe it are overwritten in place, which moves no offset.

// spare stands before a page's bytes, and is room for the longer dictionary.
var spare = "%page" + strings.Repeat(" ", 30)

var compressors = sync.Pool{New: func() any {
	w, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // the level is valid
	return w
}}

func compress(data []byte) []byte {
	var out bytes.Buffer
	w := compressors.Get().(*zlib.Writer)
	defer compressors.Put(w)
	w.Reset(&out)
	_, _ = w.Write(data) // a Buffer takes everything
	_ = w.Close()
	return bytes.Clone(out.Bytes())
}

var errUnexpected = errors.New("gofpdf wrote something unexpected")

// splice declares the pages' streams as compressed, and gives the resources their fixed names.
func splice(file []byte, pages []Page, names map[string]string) error {
	for _, p := range pages {
		from, to := bytes.Index(file, []byte("<</Length ")), bytes.Index(file, []byte(spare))+len(spare)
		if from < 0 || to < from+len(spare) {
			return errUnexpected
		}
		// gofpdf ends the raw bytes with a newline, which then belongs to the stream.
		const keyword = "\nstream\n"
		dictionary := fmt.Sprintf("<</Filter /FlateDecode /Length %d>>", len(p.content)+1)
		copy(file[from:to], fmt.Sprintf("%-*s%s", to-from-len(keyword), dictionary, keyword))
		file = file[to+len(p.content):]
	}
	for theirs, ours := range names {
		at := bytes.LastIndex(file, []byte(theirs+" "))
		if at < 0 {
			return errUnexpected
		}
		copy(file[at:], fmt.Sprintf("%-*s", len(theirs), ours))
	}
	return nil
}
