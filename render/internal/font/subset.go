package font

import (
	"encoding/binary"
	"maps"
	"math/bits"
	"slices"
)

var be = binary.BigEndian

// Subset returns a TrueType font with only the given characters, which must be sorted and in the face, and
// the number of each one's glyph. Hints are left out. gofpdf's own subsetter is slow, and writes tables
// that browsers refuse.
func (f Face) Subset(runes []rune) (file []byte, glyphs []uint16) {
	l := f.load()
	tables := map[string][]byte{}
	for i := range int(be.Uint16(l.data[4:])) {
		record := l.data[12+16*i:]
		tables[string(record[:4])] = l.data[be.Uint32(record[8:]):][:be.Uint32(record[12:])]
	}
	s := subsetter{tables: tables, old: []uint16{0}, renumbered: map[uint16]uint16{0: 0}}
	cmap := s.cmap(l, runes)
	for _, r := range runes {
		glyphs = append(glyphs, s.renumbered[uint16(l.glyph(r))])
	}
	var glyf, loca, hmtx []byte
	for i := 0; i < len(s.old); i++ { // a composite glyph adds its parts to s.old
		loca = be.AppendUint32(loca, uint32(len(glyf)))
		glyf = pad(append(glyf, s.outline(s.old[i])...))
		hmtx = append(hmtx, s.metrics(s.old[i])...)
	}
	loca = be.AppendUint32(loca, uint32(len(glyf)))

	head, hhea, maxp, post := slices.Clone(tables["head"]), slices.Clone(tables["hhea"]), slices.Clone(tables["maxp"]), slices.Clone(tables["post"][:32])
	be.PutUint32(head[8:], 0)               // checksum adjustment
	be.PutUint16(head[18:], uint16(l.em())) // a larger em makes the glyphs smaller
	be.PutUint16(head[50:], 1)              // long offsets in loca
	be.PutUint16(hhea[34:], uint16(len(s.old)))
	be.PutUint16(maxp[4:], uint16(len(s.old)))
	be.PutUint32(post, 0x00030000) // no glyph names
	if f == Math {                 // its ascent and descent allow for giant brackets, which misleads text selection
		be.PutUint16(hhea[4:], 1000)
		be.PutUint16(hhea[6:], 1<<16-260)
	}
	return assemble(map[string][]byte{"OS/2": tables["OS/2"], "cmap": cmap, "glyf": pad(append(glyf, 0)), "head": head, "hhea": hhea,
		"hmtx": hmtx, "loca": loca, "maxp": maxp, "name": copyright(tables["name"]), "post": post}), glyphs
}

type subsetter struct {
	tables     map[string][]byte
	old        []uint16 // by new glyph number
	renumbered map[uint16]uint16
}

func (s *subsetter) keep(glyph uint16) uint16 {
	if _, ok := s.renumbered[glyph]; !ok {
		s.renumbered[glyph] = uint16(len(s.old))
		s.old = append(s.old, glyph)
	}
	return s.renumbered[glyph]
}

// cmap writes format 4 with a segment for each character. If some are past U+FFFF, format 12 follows with them all.
func (s *subsetter) cmap(l *face, runes []rune) []byte {
	var codes, deltas, groups []byte
	for _, r := range runes {
		glyph := int(s.keep(uint16(l.glyph(r))))
		groups = longWords(groups, int(r), int(r), glyph)
		if r < noCode {
			codes, deltas = words(codes, int(r)), words(deltas, glyph-int(r))
		}
	}
	codes, deltas = words(codes, noCode), words(deltas, 1)
	n := len(codes) / 2
	log := bits.Len(uint(n)) - 1
	short := slices.Concat(words(nil, 4, 16+8*n, 0, 2*n, 2<<log, log, 2*n-2<<log), codes, words(nil, 0), codes, deltas, make([]byte, 2*n))
	if n > len(runes) {
		return slices.Concat(words(nil, 0, 1, 3, 1, 0, 12), short)
	}
	const headerSize = 20
	header := longWords(words(words(nil, 0, 2, 3, 1, 0, headerSize), 3, 10), headerSize+len(short))
	return slices.Concat(header, short, longWords(words(nil, 12, 0), 16+len(groups), 0, len(runes)), groups)
}

func (s *subsetter) metrics(glyph uint16) []byte {
	hmtx, long, g := s.tables["hmtx"], int(be.Uint16(s.tables["hhea"][34:])), int(glyph)
	if g < long {
		return hmtx[4*g : 4*g+4]
	}
	return slices.Concat(hmtx[4*long-4:][:2], hmtx[4*long+2*(g-long):][:2])
}

// outline returns a glyph without its instructions, and with its parts renumbered.
func (s *subsetter) outline(glyph uint16) []byte {
	offset := func(g int) uint32 {
		if be.Uint16(s.tables["head"][50:]) == 0 {
			return 2 * uint32(be.Uint16(s.tables["loca"][2*g:]))
		}
		return be.Uint32(s.tables["loca"][4*g:])
	}
	data := s.tables["glyf"][offset(int(glyph)):offset(int(glyph)+1)]
	if len(data) == 0 {
		return nil
	}
	contours := int(int16(be.Uint16(data)))
	if contours >= 0 {
		at := 10 + 2*contours
		return slices.Concat(data[:at], words(nil, 0), data[at+2+int(be.Uint16(data[at:])):])
	}
	const wordArguments, scale, more, twoScales, matrix, instructions = 0x1, 0x8, 0x20, 0x40, 0x80, 0x100
	data = slices.Clone(data)
	for at := 10; ; {
		flags := be.Uint16(data[at:])
		be.PutUint16(data[at:], flags&^instructions)
		be.PutUint16(data[at+2:], s.keep(be.Uint16(data[at+2:])))
		at += 6
		for flag, size := range map[uint16]int{wordArguments: 2, scale: 2, twoScales: 4, matrix: 8} {
			if flags&flag != 0 {
				at += size
			}
		}
		if flags&more == 0 {
			return data[:at]
		}
	}
}

// copyright keeps the name table's Windows records up to the PostScript name, the copyright among them.
func copyright(name []byte) []byte {
	var records, texts []byte
	for i := range int(be.Uint16(name[2:])) {
		if r := name[6+12*i:][:12]; be.Uint16(r) == 3 && be.Uint16(r[6:]) <= 6 {
			records = words(append(records, r[:10]...), len(texts))
			texts = append(texts, name[int(be.Uint16(name[4:]))+int(be.Uint16(r[10:])):][:be.Uint16(r[8:])]...)
		}
	}
	return slices.Concat(words(nil, 0, len(records)/12, 6+len(records)), records, texts)
}

func assemble(tables map[string][]byte) []byte {
	n := len(tables)
	log := bits.Len(uint(n)) - 1
	directory := words(nil, 1, 0, n, 16<<log, log, 16*n-16<<log)
	var body []byte
	for _, tag := range slices.Sorted(maps.Keys(tables)) {
		start := len(body)
		body = pad(append(body, tables[tag]...))
		var sum uint32
		for word := range slices.Chunk(body[start:], 4) {
			sum += be.Uint32(word)
		}
		directory = be.AppendUint32(append(directory, tag...), sum)
		directory = be.AppendUint32(be.AppendUint32(directory, uint32(12+16*n+start)), uint32(len(tables[tag])))
	}
	return append(directory, body...)
}

func words(b []byte, values ...int) []byte {
	for _, v := range values {
		b = be.AppendUint16(b, uint16(v))
	}
	return b
}

func pad(b []byte) []byte { return append(b, make([]byte, -len(b)&3)...) }

func longWords(b []byte, values ...int) []byte {
	for _, v := range values {
		b = be.AppendUint32(b, uint32(v))
	}
	return b
}
