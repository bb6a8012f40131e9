//go:build linux || darwin

package main

import (
	"bytes"
	"compress/zlib"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// carryOutText carries out a README with apostrophes in its fences. It returns the error's text, or "".
func carryOutText(tools *toolbox, text string, handle func(recipe) error) string {
	p, err := parsePage("README.md", []byte(strings.ReplaceAll(text, "'''", "```")))
	if err == nil {
		err = tools.carryOut(p, handle)
	}
	if err != nil {
		return err.Error()
	}
	return ""
}

func TestAPageFailsWhereItIsUntrue(t *testing.T) {
	tools := &toolbox{root, t.TempDir()}
	const files = "'''text file=a/b.txt\none\n'''\n'''text append=a/b.txt\ntwo\nthree\n'''\n"
	for text, want := range map[string]string{
		"'''console\n$ cat a/b.txt\none\n…\n$ true\n'''": "",
		"'''console\n$ cat a/b.txt\none\ntwo\n'''":       "README.md:8: cat a/b.txt prints:\none\ntwo\nthree",
		"'''console fails\n$ false\n'''":                 "",
		"'''console fails\n$ true\n'''":                  "true does not fail",
		"'''console\n$ false\n'''":                       "exit status 1",
		"'''text shows=a/b.txt\ntwo\n'''":                "",
		"'''text shows=a/b.txt\nfour\n'''":               "b.txt does not have this text",
		"'''sh\nfalse\ntrue\n'''":                        "exit status 1",
		"<!-- run: false -->":                            "README.md:8: false",
		"<!--\nrun: true\nrun: false\n-->":               "README.md:10: false",
		"'''sh checkout\nmake test # all\n'''":           "",
		"'''sh checkout\nmake coffee\n'''":               `does not run "make coffee"`,
		"'''yaml\na: b\n'''":                             "must name its file",
		"'''yaml file=../a.yaml\na: b\n'''":              "write file=PATH",
		"'''yaml file=a.yaml\nexercises: [\n'''":         "tableaux build --only handout a.yaml",
		"<!-- picture: a.png a/b.txt size=2 -->":         `no option "size=2"`,
	} {
		got := carryOutText(tools, files+text, tools.checkPicture)
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s\ngives %q, want %q", text, got, want)
		}
	}
}

func TestAPictureKnowsWhatItWasMadeFrom(t *testing.T) {
	tools := &toolbox{t.TempDir(), t.TempDir()}
	diagram := filepath.Join(t.TempDir(), "d.png")
	paint := func(c color.Color) {
		picture := filled(image.Rect(0, 0, 100, 100), color.White)
		picture.Set(40, 40, c)
		picture.Set(49, 44, c)
		var file bytes.Buffer
		must(t, png.Encode(&file, picture))
		must(t, os.WriteFile(diagram, file.Bytes(), 0o666))
	}
	text := "'''text file=a.txt\none\n'''\n<!--\nrun: cp " + diagram + " .\npicture: p.png d.png dpi=216\n-->"
	expect := func(text string, handle func(recipe) error, want string) {
		t.Helper()
		if got := carryOutText(tools, text, handle); !strings.Contains(got, want) || want == "" && got != "" {
			t.Fatalf("got %q, want %q", got, want)
		}
	}
	paint(color.Black)
	expect(text, tools.checkPicture, "run make picture")
	expect(text, tools.makePicture, "")
	expect(text, tools.checkPicture, "")
	data, err := os.ReadFile(filepath.Join(tools.root, picturesFolder, "p.png"))
	must(t, err)
	made, err := png.Decode(bytes.NewReader(data))
	must(t, err)
	if ink := inkIn(onWhite(made), made.Bounds()); ink != image.Rect(12, 12, 22, 17) || made.Bounds().Max != image.Pt(34, 29) {
		t.Errorf("the ink is at %v in %v", ink, made.Bounds())
	}

	expect(strings.Replace(text, "one", "two", 1), tools.checkPicture, "the source of p.png has changed")
	paint(color.Gray{Y: 100})
	expect(text, tools.checkPicture, "the output that p.png shows has changed")
	paint(color.White)
	expect(text, tools.makePicture, "p.png would be blank")
}

func TestAPDFCountsByWhatItsStreamsHold(t *testing.T) {
	pdf := func(page string, level int) string {
		file := bytes.NewBufferString("1 0 obj\n<<>>\nstream\n")
		w, err := zlib.NewWriterLevel(file, level)
		must(t, err)
		_, err = w.Write([]byte(page))
		must(t, err)
		must(t, w.Close())
		return string(streamsOf([]byte(file.String() + "\nendstream\nendobj\n")))
	}
	if got := pdf("(p) Tj", zlib.BestCompression); got != "(p) Tj" || got != pdf("(p) Tj", zlib.NoCompression) {
		t.Errorf("got %q", got)
	}
}
