package pdf

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"sync"

	"tableaux/render/internal/font"
)

// subset is a face cut down to some characters, as the parts of a PDF font. A character's code is its font.Code.
type subset struct {
	name                    string // with the tag that tells it from other subsets
	italic                  bool
	widths                  []byte
	file, glyphs, toUnicode []byte // streams
}

// The figures of a sheet, and the papers of a class, need the same few subsets again and again.
var known = struct {
	sync.Mutex
	made map[string]*subset
}{made: map[string]*subset{}}

const mostSubsets = 500

// subsetsOf returns nil for each face that is not used.
func subsetsOf(usage *font.Usage) (all [font.Faces]*subset) {
	for face := range font.Faces {
		runes := usage.Runes(face)
		if runes != nil {
			all[face] = subsetOf(face, runes)
		}
	}
	return all
}

func subsetOf(face font.Face, runes []rune) *subset {
	key := face.String() + " " + string(runes)
	known.Lock()
	s := known.made[key]
	known.Unlock()
	if s != nil {
		return s
	}
	s = newSubset(face, runes, key)
	known.Lock()
	defer known.Unlock()
	if len(known.made) == mostSubsets {
		clear(known.made)
	}
	known.made[key] = s
	return s
}

func newSubset(face font.Face, runes []rune, key string) *subset {
	const tagLength = 6
	sum := sha256.Sum256([]byte(key))
	for i := range tagLength {
		sum[i] = 'A' + sum[i]%26
	}
	file, numbers := face.Subset(runes)
	s := &subset{
		name:      string(sum[:tagLength]) + "+" + face.String(),
		italic:    face == font.Italic || face == font.BoldItalic,
		file:      stream(fmt.Sprint("/Length1 ", len(file)), compress(file)),
		toUnicode: stream("", compress(toUnicode(runes))),
	}
	var glyphs []byte
	for i, r := range runes {
		code := int(font.Code(r))
		glyphs = append(glyphs, make([]byte, max(2*(code+1)-len(glyphs), 0))...)
		binary.BigEndian.PutUint16(glyphs[2*code:], numbers[i])
		_, _, width := face.Find(r)
		s.widths = fmt.Appendf(s.widths, "%d[%d]", code, int(math.Round(1000*width)))
	}
	s.glyphs = stream("", compress(glyphs))
	return s
}

func toUnicode(runes []rune) []byte {
	const mostInBlock = 100
	text := []byte("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n" +
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n" +
		"1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n")
	for block := range slices.Chunk(runes, mostInBlock) {
		text = fmt.Appendf(text, "%d beginbfchar\n", len(block))
		for _, r := range block {
			text = fmt.Appendf(text, "<%04X> <%X>\n", font.Code(r), appendUTF16(nil, string(r))[len(byteOrderMark):])
		}
		text = append(text, "endbfchar\n"...)
	}
	return append(text, "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n"...)
}

// write returns a reference to the font. The descriptor's measures hold for all our faces closely enough:
// they serve only to select text.
func (s *subset) write(w *writer) string {
	const symbolic, italic, italicAngle = 4, 64, -16
	flags, angle := symbolic, 0
	if s.italic {
		flags, angle = symbolic|italic, italicAngle
	}
	descriptor := w.add(fmt.Appendf(nil, "<</Type/FontDescriptor/FontName/%s/Flags %d/ItalicAngle %d/FontBBox[-550 -420 1800 1240]"+
		"/Ascent 891/Descent -216/CapHeight 660/StemV 80/FontFile2 %s>>", s.name, flags, angle, w.add(s.file)))
	descendant := w.add(fmt.Appendf(nil, "<</Type/Font/Subtype/CIDFontType2/BaseFont/%s/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"+
		"/FontDescriptor %s/W[%s]/CIDToGIDMap %s>>", s.name, descriptor, s.widths, w.add(s.glyphs)))
	return w.add(fmt.Appendf(nil, "<</Type/Font/Subtype/Type0/BaseFont/%s/Encoding/Identity-H/DescendantFonts[%s]/ToUnicode %s>>",
		s.name, descendant, w.add(s.toUnicode)))
}
