package render

import (
	"bytes"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"tableaux/render/internal/sample"
	"tableaux/tableau/sheet"
)

func chapterOf(t *testing.T, name, text string) Chapter {
	t.Helper()
	return Chapter{name, sample.Solve(t, text, sheet.Copy{})}
}

// joinedPages returns the text of each page of the joined worksheets, on one line.
func joinedPages(t *testing.T, chapters ...Chapter) []string {
	t.Helper()
	joined, err := Join(t.Context(), "worksheet", chapters, nil)
	if err != nil {
		t.Fatal(err)
	}
	var file bytes.Buffer
	if err := joined.Write(&file); err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.Join(strings.Fields(sample.PDFText(file.Bytes())), " ")+" ", "=== page")[1:]
}

func TestContentsOfSeveralPagesHaveTruePageNumbers(t *testing.T) {
	const sheets = 45
	var chapters []Chapter
	for i := range sheets {
		text := fmt.Sprintf("title: Topic%dx\nexercises: [{ask: Why, space: %dcm}]", i, 1+i%3*15)
		chapters = append(chapters, chapterOf(t, strconv.Itoa(i), text))
	}
	pages := joinedPages(t, chapters...)
	entries := regexp.MustCompile(`(Topic\d+x) [. ]+ (\d+)`).FindAllStringSubmatch(pages[0]+pages[1], -1)
	if len(entries) != sheets || !strings.Contains(pages[1], "Contents (continued)") || len(pages) <= sheets+2 {
		t.Fatalf("%d entries for %d pages:\n%s\n%s", len(entries), len(pages), pages[0], pages[1])
	}
	for _, entry := range entries {
		number, _ := strconv.Atoi(entry[2])
		if text := pages[number-1]; !strings.HasPrefix(text, " "+entry[1]) || !strings.HasSuffix(text, " "+entry[2]+" ") {
			t.Errorf("%s does not begin on the page numbered %d:\n%s", entry[1], number, text)
		}
	}
}

func TestContentsTellSheetsApartInTheLanguageOfMost(t *testing.T) {
	const exercises = "\nexercises: [valid: p]"
	pages := joinedPages(t,
		chapterOf(t, "one", "title: Same\ncourse: Logic"+exercises),
		chapterOf(t, "two", "title: Same\nlanguage: es"+exercises),
		chapterOf(t, "week/three", "language: es"+exercises))
	contents := regexp.MustCompile(`^ Hojas de ejercicios Logic Índice Same \(one\)[. ]+2 Same \(two\)[. ]+3 week/three[. ]+4 `)
	if !contents.MatchString(pages[0]) || !strings.Contains(pages[3], "week/three · Hoja de ejercicios") {
		t.Errorf("got %q", pages)
	}
}

func TestJoinRefusesWhatItCannotJoin(t *testing.T) {
	good := []Chapter{chapterOf(t, "a", "exercises: [valid: p]")}
	for output, chapters := range map[string][]Chapter{"slides": good, "key": nil, "handout": {{Name: "unsolved"}}} {
		if _, err := Join(t.Context(), output, chapters, nil); err == nil {
			t.Errorf("%s of %d chapters gave no error", output, len(chapters))
		}
	}
}
