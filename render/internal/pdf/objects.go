package pdf

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"sync"

	"github.com/klauspost/compress/zlib"
)

type compressor struct {
	*zlib.Writer
	out bytes.Buffer
}

var compressors = sync.Pool{New: func() any {
	w, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // the level is valid
	return &compressor{Writer: w}
}}

func compress(data []byte) []byte {
	c := compressors.Get().(*compressor)
	defer compressors.Put(c)
	c.out.Reset()
	c.Reset(&c.out)
	_, _ = c.Write(data) // a Buffer takes everything
	_ = c.Close()
	return bytes.Clone(c.out.Bytes())
}

// stream returns the body of a stream object, whose data are compressed already.
func stream(entries string, data []byte) []byte {
	head := "<<" + entries + "/Filter/FlateDecode/Length " + strconv.Itoa(len(data)) + ">>\nstream\n"
	return slices.Concat([]byte(head), data, []byte("\nendstream"))
}

var errUnexpected = errors.New("making the PDF: gofpdf wrote something unexpected")

// readObjects returns the body of each object of a file that gofpdf wrote, by its number.
func readObjects(file []byte) ([][]byte, error) {
	end := bytes.LastIndex(file, []byte("\nxref\n")) + 1
	offsets := []int{0}
	for line := range bytes.Lines(file[end:]) {
		digits, inUse := bytes.CutSuffix(line, []byte(" 00000 n \n"))
		if inUse {
			offset, _ := strconv.Atoi(string(digits)) // a wrong one is found out below
			offsets = append(offsets, offset)
		}
	}
	sorted := append(slices.Sorted(slices.Values(offsets)), end)
	bodies := make([][]byte, len(offsets))
	for n := 1; n < len(offsets); n++ {
		i, _ := slices.BinarySearch(sorted, offsets[n])
		body, begins := bytes.CutPrefix(file[offsets[n]:max(sorted[i+1], offsets[n])], []byte(strconv.Itoa(n)+" 0 obj\n"))
		body, ends := bytes.CutSuffix(body, []byte("\nendobj\n"))
		if !begins || !ends {
			return nil, errUnexpected
		}
		bodies[n] = body
	}
	return bodies, nil
}

// writer writes numbered objects in any order, and then the table of their places.
type writer struct {
	out       *bufio.Writer // it keeps the first error
	written   int
	locations []location // by number

	// Small objects wait here, to be compressed together.
	packed         []int
	index, packing []byte
	compressing    sync.WaitGroup
	streams        []*objectStream
}

// location is an offset in the file, or an index in a stream of packed objects.
type location struct{ stream, at int }

type objectStream struct {
	number int
	body   []byte
}

// packedTogether bounds what a reader must unpack to get at one object.
const packedTogether = 500

// newWriter begins a file in which the numbers below the given one are taken.
func newWriter(out io.Writer, taken int) *writer {
	const bufferSize = 32 << 10
	w := &writer{out: bufio.NewWriterSize(out, bufferSize), locations: make([]location, taken)}
	w.write([]byte("%PDF-1.5\n%\xe2\xe3\xcf\xd3\n"))
	return w
}

func (w *writer) write(data []byte) {
	_, _ = w.out.Write(data) // Flush returns the error
	w.written += len(data)
}

// reserve returns the first of some new numbers.
func (w *writer) reserve(count int) int {
	w.locations = append(w.locations, make([]location, count)...)
	return len(w.locations) - count
}

func (w *writer) object(number int, body []byte) {
	w.locations[number] = location{at: w.written}
	w.write([]byte(strconv.Itoa(number) + " 0 obj\n"))
	w.write(body)
	w.write([]byte("\nendobj\n"))
}

// add writes a new object, and returns a reference to it.
func (w *writer) add(body []byte) string {
	number := w.reserve(1)
	w.object(number, body)
	return reference(number)
}

func reference(number int) string { return strconv.Itoa(number) + " 0 R" }

func appendNumber(out []byte, n int) []byte { return append(strconv.AppendInt(out, int64(n), 10), ' ') }

func appendReference(out []byte, number int) []byte {
	return append(appendNumber(out, number), "0 R "...)
}

// packedObject writes a small object that is no stream. Such objects are collected in object streams and compressed
// together.
func (w *writer) packedObject(number int, body []byte) {
	w.packed = append(w.packed, number)
	w.index = appendNumber(appendNumber(w.index, number), len(w.packing))
	w.packing = append(append(w.packing, body...), '\n')
	if len(w.packed) == packedTogether {
		w.flushPacked()
	}
}

func (w *writer) flushPacked() {
	if len(w.packed) == 0 {
		return
	}
	number := w.reserve(1)
	for i, packed := range w.packed {
		w.locations[packed] = location{number, i}
	}
	entries := fmt.Sprintf("/Type/ObjStm/N %d/First %d", len(w.packed), len(w.index))
	data, p := slices.Concat(w.index, w.packing), &objectStream{number: number}
	w.streams = append(w.streams, p)
	w.compressing.Wait() // for the one before
	w.compressing.Go(func() { p.body = stream(entries, compress(data)) })
	w.packed, w.index, w.packing = w.packed[:0], w.index[:0], w.packing[:0]
}

// close ends the file with its table, whose dictionary gets some more entries.
func (w *writer) close(entries string) error {
	const free, inFile, inStream = 0, 1, 2
	w.flushPacked()
	w.compressing.Wait()
	for _, p := range w.streams {
		w.object(p.number, p.body)
	}
	number, start := w.reserve(1), w.written
	w.locations[number] = location{at: start}
	table := []byte{free, 0, 0, 0, 0, 0xFF, 0xFF}
	for _, p := range w.locations[1:] {
		kind, first, second := byte(inFile), p.at, 0
		if p.stream > 0 {
			kind, first, second = inStream, p.stream, p.at
		}
		table = binary.BigEndian.AppendUint32(append(table, kind), uint32(first))
		table = binary.BigEndian.AppendUint16(table, uint16(second))
	}
	w.object(number, stream(fmt.Sprintf("/Type/XRef/W[1 4 2]/Size %d%s", len(w.locations), entries), compress(table)))
	w.write(fmt.Appendf(nil, "startxref\n%d\n%%%%EOF\n", start))
	return w.out.Flush()
}
