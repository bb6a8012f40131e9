// Package font holds the built-in fonts: their widths, outlines and subsets.
package font

import (
	"sync"
	"sync/atomic"
	"unicode"

	"codeberg.org/go-fonts/dejavu/dejavumathtexgyre"
	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-fonts/liberation/liberationserifbold"
	"codeberg.org/go-fonts/liberation/liberationserifbolditalic"
	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// Face is one of the fonts.
type Face uint8

// The faces.
const (
	Serif Face = iota
	Italic
	Bold
	Sans
	SansBold
	Math
	Fallback
	BoldItalic
	Faces // how many there are
)

// Replacement is printed for a character that no face has.
const Replacement = '\uFFFD'

type face struct {
	data   []byte
	scale  float64 // the maths font is drawn large for the text fonts
	once   sync.Once
	parsed *sfnt.Font
	widths [1 << 16]atomic.Int32 // in 1/1000 em, plus 2; 1 for a missing glyph; 0 until asked
}

var (
	faces   [Faces]face
	sources = [Faces]struct {
		name string
		data []byte
	}{
		{"LiberationSerif", liberationserifregular.TTF}, {"LiberationSerif-Italic", liberationserifitalic.TTF},
		{"LiberationSerif-Bold", liberationserifbold.TTF}, {"LiberationSans", liberationsansregular.TTF},
		{"LiberationSans-Bold", liberationsansbold.TTF}, {"DejaVuMathTeXGyre", dejavumathtexgyre.TTF}, {"DejaVuSans", dejavusans.TTF},
		{"LiberationSerif-BoldItalic", liberationserifbolditalic.TTF},
	}
)

func (f Face) load() *face {
	l := &faces[f]
	l.once.Do(func() {
		l.data, l.scale = sources[f].data, 1
		if f == Math {
			l.scale = 0.85
		}
		var err error
		l.parsed, err = sfnt.Parse(l.data)
		if err != nil {
			panic(err) // the fonts are built in
		}
	})
	return l
}

// String returns the font's name.
func (f Face) String() string { return sources[f].name }

// em is the size, in the font's own units, that is drawn as one em.
func (l *face) em() int { return int(float64(l.parsed.UnitsPerEm())/l.scale + 0.5) }

// The block of mathematical alphabets, and the codes that it gets. Those are the surrogates, which are no characters.
const (
	firstAlphabet, lastAlphabet = 0x1D400, 0x1D7FF
	firstSurrogate              = 0xD800
	noCode                      = 0xFFFF
)

// Code returns the number of two bytes that stands for a character in a PDF.
func Code(r rune) uint16 {
	if r >= firstAlphabet && r <= lastAlphabet {
		return uint16(r - firstAlphabet + firstSurrogate)
	}
	return uint16(min(r, noCode))
}

// Plain text has the calculation's M as 𝓜, which Unicode makes bold. The paper prints it in the usual weight, as ℳ.
const boldScriptM, scriptM = '𝓜', 'ℳ'

// glyph is 0 for a character that the face lacks, and for one that cannot be set: one without a Code, or one of a
// script that runs from right to left, which would come out backwards.
func (l *face) glyph(r rune) sfnt.GlyphIndex {
	if Code(r) == noCode || unicode.IsControl(r) || unicode.In(r, unicode.Arabic, unicode.Hebrew, unicode.Nko) {
		return 0
	}
	if r == boldScriptM {
		r = scriptM
	}
	g, _ := l.parsed.GlyphIndex(nil, r) // 0 on an error too
	return g
}

// width is negative for a character that the face lacks.
func (f Face) width(r rune) int32 {
	known := &faces[f].widths[Code(r)]
	if known.Load() == 0 {
		known.Store(f.load().measure(r) + 2)
	}
	return known.Load() - 2
}

func (l *face) measure(r rune) int32 {
	if l.glyph(r) == 0 {
		return -1
	}
	units, _ := l.parsed.GlyphAdvance(nil, l.glyph(r), fixed.Int26_6(l.parsed.UnitsPerEm()), font.HintingNone) // 0 on an error
	return int32(float64(units)*1000/float64(l.em()) + 0.5)
}

// Find returns the face and character to print for r, starting from f, and its width in ems.
func (f Face) Find(r rune) (_ Face, _ rune, width float64) {
	for _, candidate := range [...]Face{f, Math, Fallback} {
		w := candidate.width(r)
		if w >= 0 {
			return candidate, r, float64(w) / 1000
		}
	}
	return Fallback.Find(Replacement)
}

// Missing reports whether r would be printed as Replacement.
func Missing(r rune) bool {
	_, printed, _ := Serif.Find(r)
	return printed != r
}

// Outline returns a character's outline at OutlineEm units to the em, with y running down.
func (f Face) Outline(r rune) sfnt.Segments {
	l := f.load()
	segments, _ := l.parsed.LoadGlyph(nil, l.glyph(r), fixed.Int26_6(OutlineEm*l.scale), nil) // none on an error
	return segments
}

// OutlineEm is the em of Outline, in raw fixed-point units.
const OutlineEm = 2000
