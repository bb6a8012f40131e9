package render_test

import (
	"bytes"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"tableaux/render"
	"tableaux/render/internal/sample"
	"tableaux/tableau/sheet"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// documents returns every whole document of a solution, by the name of its file.
func documents(t *testing.T, s *sheet.Solution) map[string][]byte {
	t.Helper()
	files := map[string][]byte{}
	for name, layOut := range map[string]func(*sheet.Solution, *render.Style) (*render.PDF, error){
		"handout.pdf": render.Handout, "worksheet.pdf": render.Worksheet, "key.pdf": render.Key,
	} {
		pdf, err := layOut(s, nil)
		must(t, err)
		var out bytes.Buffer
		must(t, pdf.Write(&out))
		files[name] = out.Bytes()
	}
	var page bytes.Buffer
	must(t, render.HTML(&page, s, nil))
	files["handout.html"] = page.Bytes()
	must(t, render.LaTeX(s, nil, func(name string, data []byte) error {
		if strings.Count(name, ".") == 1 && name != "preamble.tex" && filepath.Ext(name) == ".tex" {
			files[name] = data
		}
		return nil
	}))
	return files
}

var (
	unseen     = regexp.MustCompile(`(?s)<(style|script)\b.*?</(style|script)>`)
	lineEnd    = regexp.MustCompile(`</(p|li|h\d|figcaption|svg|summary|dd|tr)>|<br>`)
	tag        = regexp.MustCompile(`<[^>]*>`)
	emptyLines = regexp.MustCompile(`\s*\n\s*`)
)

// readable returns what a reader sees of a PDF or a web page, and LaTeX as it is.
func readable(name string, data []byte) string {
	switch filepath.Ext(name) {
	case ".pdf":
		return sample.PDFText(data)
	case ".html":
		text := unseen.ReplaceAllString(string(data), "")
		text = lineEnd.ReplaceAllString(text, "\n")
		text = tag.ReplaceAllString(strings.ReplaceAll(text, "</g>", " "), "")
		return emptyLines.ReplaceAllString(html.UnescapeString(text), "\n")
	}
	return string(data)
}

func golden(t *testing.T, path, got string) {
	t.Helper()
	if *update {
		must(t, os.MkdirAll(filepath.Dir(path), 0o777))
		must(t, os.WriteFile(path, []byte(got), 0o666))
	}
	want, err := os.ReadFile(path)
	must(t, err)
	if got != string(want) {
		t.Errorf("%s differs; if that is right, run go test ./render -update and read the diff", path)
	}
}

// Each sheet in testdata has a folder with the text of all its documents.
func TestGoldenDocuments(t *testing.T) {
	sheets, err := filepath.Glob("testdata/*.yaml")
	must(t, err)
	for _, path := range sheets {
		text, err := os.ReadFile(path)
		must(t, err)
		for name, data := range documents(t, sample.Solve(t, string(text), sheet.Copy{})) {
			golden(t, filepath.Join(strings.TrimSuffix(path, ".yaml"), name+".txt"), readable(name, data))
		}
	}
}
