package render_test

import (
	"bytes"
	"fmt"
	"io"
	"regexp"
	"strings"
	"testing"

	"tableaux/render"
	"tableaux/render/graphviz"
	"tableaux/render/internal/sample"
	"tableaux/tableau/sheet"
)

// repeated joins n texts, with the number of each in the place of #.
func repeated(n int, text, separator string) string {
	var parts []string
	for i := range n {
		parts = append(parts, strings.ReplaceAll(text, "#", fmt.Sprint(i)))
	}
	return strings.Join(parts, separator)
}

type counter int

func (c *counter) Write(data []byte) (int, error) {
	*c += counter(len(data))
	return len(data), nil
}

func TestTheSizeOfTracesIsReckonedFirst(t *testing.T) {
	withLetters := func(n int) *sheet.Solution {
		letters := repeated(n, strings.Repeat("x", 1000)+"#", ", ")
		return sample.Solve(t, "exercises:\n- models: "+repeated(12, "a# | b#", ", ")+", "+letters, sheet.Copy{})
	}
	if warnings, err := render.CheckTraces(withLetters(1)); warnings != nil || err != nil {
		t.Errorf("got %v, %v", warnings, err)
	}
	large := withLetters(10)
	warnings, err := render.CheckTraces(large)
	var written counter
	must(t, err)
	must(t, render.Traces(&written, large))
	var reckoned counter
	_, err = fmt.Sscanf(warnings[0].Message, "exercise 1: traces.json will take about %d MB", &reckoned)
	if err != nil || 1e6*reckoned < written*9/10 || 1e6*reckoned > written*11/10 {
		t.Errorf("%d bytes, after %v", written, warnings)
	}
	written = 0
	if err := render.Traces(&written, withLetters(200)); !strings.Contains(fmt.Sprint(err), "limit of 2 GB") || written > 0 {
		t.Errorf("%d bytes, and %v", written, err)
	}
}

func TestAWarningSaysWhatIsPrinted(t *testing.T) {
	chain := "valid: " + repeated(12, "p#", " <-> ")
	for _, c := range []struct{ exercise, warning, has, lacks string }{
		{"models: [" + repeated(400, "p# & q#", ", ") + "]", "only its Smullyan tree", `data-form="smullyan"`, `data-form="tree"`},
		{chain, "printed as its answer", "not drawn", "<svg"},
		{chain + "\n  show: gaps", "the handout has its question alone", "valid\\?", "Answer\\.|gaps in"},
	} {
		s := sample.Solve(t, "exercises:\n- "+c.exercise, sheet.Copy{})
		var page bytes.Buffer
		must(t, render.HTML(&page, s, nil))
		_, body, _ := strings.Cut(unseen.ReplaceAllString(page.String(), ""), "<main>")
		warnings := render.Warnings(s)
		if len(warnings) != 1 || !strings.Contains(warnings[0].Message, c.warning) || warnings[0].Kind != sheet.KindLimit ||
			!regexp.MustCompile(c.has).MatchString(body) || regexp.MustCompile(c.lacks).MatchString(body) {
			t.Errorf("%.30s: %.300s", c.exercise, warnings.Error())
		}
	}
}

func TestMisuseGetsAnErrorThatSaysSo(t *testing.T) {
	s := sample.Solve(t, "exercises: [valid: p]", sheet.Copy{})
	_, figure := render.Figure(s, -1, sheet.Tree, nil)
	_, diagram := graphviz.New(s, 5, sheet.Tree, nil)
	_, empty := render.Key(s, &render.Style{})
	_, none := render.Key(nil, nil)
	for want, err := range map[string]error{
		"index -1": figure, "index 5": diagram, "index 1": render.Text(io.Discard, s, 1, 80, nil),
		"LoadStyle": empty, "no solution": none, "no form": render.Fragment(io.Discard, s, 0, "graph", nil),
	} {
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAnswersFitTheirTrees(t *testing.T) {
	for exercise, want := range map[string]string{
		"{satisfiable: [a | b, c | d], stop: first-open}": "it leaves two.\n",
		"{satisfiable: [a | b & c], stop: first-open}":    "this first open branch.\n",
	} {
		var got strings.Builder
		must(t, render.Text(&got, sample.Solve(t, "exercises:\n- "+exercise, sheet.Copy{}), 0, 80, nil))
		if !strings.HasSuffix(got.String(), want) {
			t.Errorf("%s: got %s", exercise, got.String())
		}
	}
}
