package main

import (
	"bytes"
	"compress/zlib"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image/png"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// stamp has the checksums of what a picture was made from. It is kept in the picture's own file, as a comment.
type stamp struct{ source, output string }

func (s stamp) String() string { return "source " + s.source + ", output " + s.output }

var stampPattern = regexp.MustCompile(`tEXtComment\x00source ([0-9a-f]{16}), output ([0-9a-f]{16})`)

// stampIn returns the stamp of a PNG file, or the zero stamp if it has none.
func stampIn(picture []byte) stamp {
	parts := stampPattern.FindSubmatch(picture)
	if parts == nil {
		return stamp{}
	}
	return stamp{string(parts[1]), string(parts[2])}
}

// stamped returns a PNG file with s in a text chunk before its last chunk, which marks the end.
func stamped(picture []byte, s stamp) []byte {
	const chunkType, endChunkLength = "tEXt", 12
	body := []byte(chunkType + "Comment\x00" + s.String())
	chunk := binary.BigEndian.AppendUint32(nil, uint32(len(body)-len(chunkType)))
	chunk = binary.BigEndian.AppendUint32(append(chunk, body...), crc32.ChecksumIEEE(body))
	end := len(picture) - endChunkLength
	return slices.Concat(picture[:end], chunk, picture[end:])
}

func checksum(data []byte) string { return fmt.Sprintf("%.8x", sha256.Sum256(data)) }

// stamp returns the stamp that a picture made now would get.
func (r recipe) stamp() (stamp, error) {
	content, err := r.content()
	return stamp{checksum([]byte(strings.Join(r.source, "\x00"))), checksum(content)}, err
}

// content returns what the output shows, without what depends on the version of a compressor or of TeX.
func (r recipe) content() ([]byte, error) {
	data, err := os.ReadFile(r.output)
	if err != nil {
		return nil, err
	}
	base, isPDF := strings.CutSuffix(r.output, ".pdf")
	_, logErr := os.Stat(base + ".log")
	switch {
	case isPDF && logErr == nil: // TeX has made it
		return texSources(r.dir)
	case isPDF:
		return streamsOf(data), nil
	case filepath.Ext(r.output) == ".png":
		return pixelsOf(data)
	}
	return data, nil
}

// texSources returns all the .tex and .sty files under dir, one after another.
func texSources(dir string) ([]byte, error) {
	var all []byte
	err := filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".tex" && filepath.Ext(path) != ".sty" {
			return err
		}
		data, err := os.ReadFile(path)
		all = append(all, data...)
		return err
	})
	return all, err
}

// streamsOf returns the streams of a PDF, unpacked. They hold its pages and its fonts.
func streamsOf(pdf []byte) []byte {
	var all []byte
	for _, part := range bytes.SplitAfter(pdf, []byte("endstream")) {
		_, stream, _ := bytes.Cut(part, []byte("stream\n"))
		if reader, err := zlib.NewReader(bytes.NewReader(stream)); err == nil {
			stream, _ = io.ReadAll(reader) // what comes before a fault is enough for a checksum
		}
		all = append(all, stream...)
	}
	return all
}

func pixelsOf(data []byte) ([]byte, error) {
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return onWhite(picture).Pix, nil
}

// checkPicture returns an error if the picture of r is missing, or was made from something else.
func (t *toolbox) checkPicture(r recipe) error {
	now, err := r.stamp()
	if err != nil {
		return err
	}
	picture, err := os.ReadFile(filepath.Join(t.root, picturesFolder, r.name))
	switch then := stampIn(picture); {
	case err != nil:
		return fmt.Errorf("%w; run make picture", err)
	case then.source != now.source:
		return fmt.Errorf("the source of %s has changed since the picture was made; run make picture", r.name)
	case then.output != now.output:
		return fmt.Errorf("the output that %s shows has changed since the picture was made; run make picture", r.name)
	}
	return nil
}
