package batch

import (
	"bytes"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/job"
	"tableaux/render"
)

func buildText(t *testing.T, out, text string, style *render.Style) {
	t.Helper()
	o := job.Options{Out: out, Jobs: 2, Style: style}
	Build(t.Context(), []find.Source{{Path: "s.yaml", Name: "s", Data: []byte(text)}}, []string{figures, key}, o, func(r job.Result) {
		if r.Failure != nil {
			t.Fatal(r.Failure)
		}
	})
}

func TestARebuildEqualsAFreshBuild(t *testing.T) {
	house := t.TempDir()
	if err := os.WriteFile(filepath.Join(house, "theme.yaml"), []byte(`accent: "#aa0000"`), 0o666); err != nil {
		t.Fatal(err)
	}
	red, err := render.LoadStyle(house)
	if err != nil {
		t.Fatal(err)
	}
	const form = "title: %s\nlanguage: %s\nnumbering: %s\nsigns: %s\nbrackets: %s\nexercises:\n%s- {id: a, valid: '%s', title: %s, strategy: %s}\n- parts: [classify: %s]\n"
	choices := [][]any{{"A", "B"}, {"en", "es"}, {"rows", "none"}, {"[T, F]", "[1, 0]"}, {"full", "typed"}, {"", "- ask: Why\n"},
		{"(p | q) -> ~~p", "[p | q] -> ~~p", "p"}, {"X", "Y"}, {"in-order", "shortest"}, {"p & q", "p | ~p"}, {(*render.Style)(nil), red}}
	rng, out := rand.New(rand.NewPCG(13, 5)), t.TempDir()
	var state []any
	for _, values := range choices {
		state = append(state, values[0])
	}
	for step := range 60 {
		i := rng.IntN(len(choices))
		state[i] = choices[i][rng.IntN(len(choices[i]))]
		png := filepath.Join(out, "s", "figures", "a.tree.png")
		if rng.IntN(6) == 0 {
			_ = os.Remove(png) // it is not there at the first step
		}
		fresh := t.TempDir()
		for _, dir := range []string{out, fresh} {
			buildText(t, dir, fmt.Sprintf(form, state[:len(state)-1]...), state[len(state)-1].(*render.Style))
		}
		if !maps.EqualFunc(contents(t, out), contents(t, fresh), bytes.Equal) {
			t.Fatalf("step %d: the rebuild differs after a change to %v", step, state[i])
		}
	}
}

func TestAnUnchangedFigureIsNotMadeAgain(t *testing.T) {
	out := t.TempDir()
	buildText(t, out, "exercises: [valid: p, valid: q]", nil)
	// The manifest is made to vouch for other bytes, which only a figure that is not made again can keep.
	before := contents(t, out)
	list := filepath.Join(out, "s", ".tableaux", "files")
	manifest, err := os.ReadFile(list)
	if err != nil {
		t.Fatal(err)
	}
	sumOf := func(name string) []byte {
		lines := bytes.Split(manifest, []byte("\n"))
		return bytes.Fields(lines[slices.IndexFunc(lines, func(line []byte) bool { return bytes.HasSuffix(line, []byte(name)) })])[0]
	}
	for _, id := range []string{"1", "2"} {
		manifest = bytes.Replace(manifest, sumOf(id+".tree.png"), sumOf("key.pdf"), 1)
		if os.WriteFile(filepath.Join(out, "s", "figures", id+".tree.png"), before["key.pdf"], 0o666) != nil || os.WriteFile(list, manifest, 0o666) != nil {
			t.Fatal("cannot write")
		}
	}
	buildText(t, out, "exercises: [valid: p, valid: r]", nil)
	after := contents(t, out)
	if !bytes.Equal(after["figures/1.tree.png"], before["key.pdf"]) || bytes.Equal(after["figures/2.tree.png"], before["key.pdf"]) {
		t.Error("the wrong figures were made again")
	}
}
