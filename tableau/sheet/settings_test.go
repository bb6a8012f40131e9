package sheet_test

import (
	"strings"
	"testing"

	"tableaux/tableau/sheet"
)

func TestTypeSizeIsReadOrRefusedInItsPlace(t *testing.T) {
	for typed, want := range map[string]float64{"9": 9, "18": 18, "10.5": 10.5, "12,5": 12.5, "14 pt": 14, "8.9": 0, "19": 0, "large": 0, "1e1": 10, "nan": 0} {
		s, err := sheet.Load("s", strings.NewReader("title: A\ntype-size: "+typed+"\nexercises: [valid: p]"), sheet.Options{})
		switch {
		case want != 0 && (err != nil || s.TypeSize != want):
			t.Errorf("%s: got %v", typed, err)
		case want == 0 && (err == nil || !strings.HasPrefix(err.Error(), "s:2:12: type-size cannot be")):
			t.Errorf("%s: got %v", typed, err)
		}
	}
}

func TestAbbreviateIsInheritedAndOnByDefault(t *testing.T) {
	for text, want := range map[string]bool{
		"exercises: [valid: p]":                                       false,
		"abbreviate: false\nexercises: [valid: p]":                    true,
		"abbreviate: false\nexercises: [{valid: p, abbreviate: yes}]": false,
	} {
		s, err := sheet.Load("s", strings.NewReader(text), sheet.Options{})
		if err != nil || s.Exercises[0].WholeLists != want {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestTheDigestsOfASolutionFollowAbbreviate(t *testing.T) {
	digests := map[string]bool{}
	for _, value := range []string{"true", "false"} {
		s, err := sheet.Load("s", strings.NewReader("abbreviate: "+value+"\nexercises: [valid: ∀xFx -> Fa]"), sheet.Options{})
		if err != nil {
			t.Fatal(err)
		}
		solution, err := s.Solve(sheet.Copy{})
		if err != nil {
			t.Fatal(err)
		}
		paper, tableaux := solution.Digests() //nolint:staticcheck // it is deprecated, but released
		digests[paper], digests[tableaux[0]] = true, true
	}
	if len(digests) != 4 {
		t.Errorf("the papers and their tableaux have %d different digests, want 4", len(digests))
	}
}
