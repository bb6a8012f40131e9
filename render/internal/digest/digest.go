// Package digest sums up documents and figures by walking all their fields. So whatever a block can print
// counts towards its checksum, without being listed anywhere.
package digest

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"math"
	"reflect"
	"slices"
	"sync"

	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/render/internal/view"
)

// Summer makes checksums, and remembers those of the parts that documents share. The zero value is ready
// for use, and is safe for concurrent use.
type Summer struct{ known sync.Map }

// shared lists the types whose values stand in several documents, and never change.
var shared = []reflect.Type{
	reflect.TypeFor[*view.Tree](),
	reflect.TypeFor[*view.Rows](),
	reflect.TypeFor[*view.Table](),
	reflect.TypeFor[*view.Narration](),
	reflect.TypeFor[style.Words](),
}

var (
	textType  = reflect.TypeFor[rich.Text]()
	styleType = reflect.TypeFor[*style.Style]()
)

// Of returns a checksum of some values, with all that they point to and all that their functions return.
// It passes over a style, since an output depends on only some of its templates.
func (s *Summer) Of(values ...any) string {
	const length = 12 // bytes
	sum := s.sum(reflect.ValueOf(values))
	return hex.EncodeToString(sum[:length])
}

var buffers = sync.Pool{New: func() any { return new([]byte) }}

func (s *Summer) sum(v reflect.Value) [sha256.Size]byte {
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	*buffer = s.appendContent((*buffer)[:0], v)
	return sha256.Sum256(*buffer)
}

// append encodes a value so that no other value of its type has the same bytes.
func (s *Summer) append(out []byte, v reflect.Value) []byte {
	switch v.Kind() {
	case reflect.Pointer, reflect.Map, reflect.Interface, reflect.Func:
		if v.IsNil() || v.Type() == styleType {
			return append(out, 0)
		}
		out = append(out, 1)
		if slices.Contains(shared, v.Type()) {
			sum := s.sharedSum(v)
			return append(out, sum[:]...)
		}
	}
	return s.appendContent(out, v)
}

func (s *Summer) sharedSum(v reflect.Value) [sha256.Size]byte {
	sum, isKnown := s.known.Load(v.UnsafePointer())
	if !isKnown {
		sum = s.sum(v)
		s.known.Store(v.UnsafePointer(), sum)
	}
	return sum.([sha256.Size]byte)
}

func (s *Summer) appendContent(out []byte, v reflect.Value) []byte {
	switch v.Kind() {
	case reflect.Pointer:
		return s.append(out, v.Elem())
	case reflect.Interface:
		return s.append(appendString(out, v.Elem().Type().String()), v.Elem())
	case reflect.Func:
		return s.append(out, v.Call(nil)[0])
	case reflect.Map:
		return s.appendMap(out, v)
	case reflect.Slice, reflect.Array:
		return s.appendList(out, v)
	case reflect.Struct:
		for i := range v.NumField() {
			out = s.append(out, v.Field(i))
		}
		return out
	}
	return appendScalar(out, v)
}

func (s *Summer) appendList(out []byte, v reflect.Value) []byte {
	out = binary.AppendUvarint(out, uint64(v.Len()))
	if v.Type() == textType {
		text, _ := reflect.TypeAssert[rich.Text](v)
		return appendAtoms(out, text)
	}
	for i := range v.Len() {
		out = s.append(out, v.Index(i))
	}
	return out
}

// appendAtoms does without reflection, since most of a document is atoms. A test holds that it has every field.
func appendAtoms(out []byte, text rich.Text) []byte {
	for i := range text {
		a := &text[i]
		out = appendString(out, a.Text)
		out = binary.AppendVarint(out, int64(a.Ref))
		out = binary.AppendVarint(out, int64(a.Used))
		out = append(out, byte(a.Kind), byte(a.Tone), byte(a.Look), a.Break)
		if a.Nest != nil {
			for _, inner := range [...]rich.Text{a.Nest.Body, a.Nest.Sub, a.Nest.Sup} {
				out = appendAtoms(binary.AppendUvarint(out, uint64(len(inner))), inner)
			}
		}
	}
	return out
}

func (s *Summer) appendMap(out []byte, v reflect.Value) []byte {
	var entries []string
	for key, value := range v.Seq2() {
		entries = append(entries, string(s.append(s.append(nil, key), value)))
	}
	slices.SortFunc(entries, cmp.Compare)
	out = binary.AppendUvarint(out, uint64(len(entries)))
	for _, entry := range entries {
		out = append(out, entry...)
	}
	return out
}

func appendScalar(out []byte, v reflect.Value) []byte {
	switch {
	case v.Kind() == reflect.String:
		return appendString(out, v.String())
	case v.Kind() == reflect.Bool && v.Bool():
		return append(out, 1)
	case v.Kind() == reflect.Bool:
		return append(out, 0)
	case v.CanInt():
		return binary.AppendVarint(out, v.Int())
	case v.CanUint():
		return binary.AppendUvarint(out, v.Uint())
	case v.CanFloat():
		return binary.AppendUvarint(out, math.Float64bits(v.Float()))
	}
	panic(fmt.Sprintf("a document cannot hold a %s", v.Type()))
}

func appendString(out []byte, text string) []byte {
	return append(binary.AppendUvarint(out, uint64(len(text))), text...)
}
