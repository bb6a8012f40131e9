package digest

import (
	"reflect"
	"testing"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/view"
)

func TestEveryFieldOfAnAtomCounts(t *testing.T) {
	var s Summer
	for i := range reflect.TypeFor[rich.Atom]().NumField() {
		var atom rich.Atom
		field := reflect.ValueOf(&atom).Elem().Field(i)
		switch field.Kind() {
		case reflect.String:
			field.SetString("a")
		case reflect.Pointer:
			atom.Nest = &rich.Nest{}
		default:
			field.Set(reflect.ValueOf(1).Convert(field.Type()))
		}
		if s.Of(rich.Text{atom}) == s.Of(rich.Text{{}}) {
			t.Errorf("field %d does not count", i)
		}
	}
}

func TestOnlyEqualBlocksHaveOneDigest(t *testing.T) {
	blocks := func() []any {
		narration := func(text string) func() *view.Narration {
			return func() *view.Narration { return &view.Narration{Models: map[int]string{1: text, 2: "b"}} }
		}
		return []any{
			doc.NameLine{Label: "ab"}, doc.NameLine{Label: "a", Name: "b"}, doc.Room{}, doc.Room{Height: 1}, doc.Room{Wide: true},
			doc.Series{}, doc.Series{nil}, doc.Series{{}}, doc.Series{{Blocks: []doc.Block{doc.Series{}}}},
			doc.Forms{}, doc.Forms{Narrate: narration("a")}, doc.Forms{Narrate: narration("b")},
			view.View{Shape: &view.Rows{}}, view.View{Shape: &view.Rows{Equations: true}},
		}
	}
	var s Summer
	for i, a := range blocks() {
		for j, b := range blocks() {
			if (s.Of(a) == s.Of(b)) != (i == j) {
				t.Errorf("%#v and %#v", a, b)
			}
		}
	}
}
