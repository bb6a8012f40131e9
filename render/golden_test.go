package render_test

import (
	"bytes"
	"flag"
	"io"
	"strings"
	"testing"

	"tableaux/render"
	"tableaux/render/graphviz"
	"tableaux/render/internal/sample"
	"tableaux/tableau/sheet"
)

var update = flag.Bool("update", false, "rewrite the golden files")

const paper = `forms: [lists, tree, smullyan, calculation]
exercises:
  - models: [T p & ~q, F p & q]
    close: end
    steps: [F p & q, T p & ~q, T p & ~q, T ~q, T ~q]
  - equivalent: [~(p & q), ~p | ~q]
    connectives: not-and
    forms: [lists, smullyan]
`

func TestGoldenOutputs(t *testing.T) {
	s := sample.Solve(t, paper, sheet.Copy{})
	diagram, err := graphviz.New(s, 0, sheet.Smullyan, nil)
	if err != nil {
		t.Fatal(err)
	}
	for name, write := range map[string]func(io.Writer) error{
		"paper.txt":          func(w io.Writer) error { return render.Text(w, s, 0, 100, nil) },
		"named-sideways.txt": func(w io.Writer) error { return render.Text(w, s, 1, 30, nil) },
		"paper.smullyan.dot": diagram.WriteDOT,
		"paper.smullyan.tex": func(w io.Writer) error { return render.Fragment(w, s, 0, sheet.Smullyan, nil) },
		"paper.tree.tex":     func(w io.Writer) error { return render.Fragment(w, s, 0, sheet.Tree, nil) },
		"paper.lists.tex":    func(w io.Writer) error { return render.Fragment(w, s, 0, sheet.Lists, nil) },
	} {
		var got bytes.Buffer
		if err := write(&got); err != nil {
			t.Fatal(err)
		}
		golden(t, "testdata/"+name, got.String())
	}
}

func TestAHiddenSolutionIsNotInThePage(t *testing.T) {
	page := func(show string) string {
		var b strings.Builder
		if err := render.HTML(&b, sample.Solve(t, "exercises: [{valid: a -> ~b, show: "+show+"}]", sheet.Copy{}), nil); err != nil {
			t.Fatal(err)
		}
		_, body, _ := strings.Cut(b.String(), "<main>")
		body, _, _ = strings.Cut(body, "</main>")
		return body
	}
	for _, telling := range []string{"invalid", "{T a, T b}"} {
		if !strings.Contains(page("worked"), telling) || strings.Contains(page("question")+page("gaps"), telling) {
			t.Errorf("%q is in the wrong pages", telling)
		}
	}
	shown := 0
	for _, derived := range []string{": T a (", ": F ¬b (", ": T b ("} {
		shown += strings.Count(page("gaps"), derived)
	}
	if strings.Contains(page("question"), "<svg") || shown != 2 {
		t.Errorf("a question has a figure, or gaps show %d of 3 formulas", shown)
	}
}
