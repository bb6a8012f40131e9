package font

import (
	"reflect"
	"testing"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

func TestASubsetKeepsItsOutlines(t *testing.T) {
	for face := range Faces {
		runes := []rune(" Apéñ→") // é and ñ are made of other glyphs
		file, _ := face.Subset(runes)
		subset, err := sfnt.Parse(file)
		if err != nil {
			t.Fatalf("%s: %v", face, err)
		}
		for _, r := range runes {
			whole := face.load().parsed
			glyph, _ := subset.GlyphIndex(nil, r)
			got, err := subset.LoadGlyph(nil, glyph, fixed.Int26_6(subset.UnitsPerEm()), nil)
			want, _ := whole.LoadGlyph(nil, face.load().glyph(r), fixed.Int26_6(whole.UnitsPerEm()), nil)
			if err != nil || glyph == 0 || !reflect.DeepEqual(got, want) {
				t.Errorf("%s: %q differs: %v", face, r, err)
			}
		}
	}
}

func TestMissing(t *testing.T) {
	for r, want := range map[rune]bool{'é': false, 'Ж': false, '⊕': false, '逻': true, '😀': true, 'א': true} {
		if Missing(r) != want {
			t.Errorf("%c: missing is not %v", r, want)
		}
	}
}
