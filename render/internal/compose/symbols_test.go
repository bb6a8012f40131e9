package compose

import (
	"strings"
	"testing"

	"tableaux/tableau/sheet"
)

func TestOnlyTheInfixSymbolsThatAQuestionShowsGetButtons(t *testing.T) {
	for _, c := range []struct{ more, buttons, lessOrEqual string }{
		{"points: 1", "− ≤", "≤"},
		{"text: Words., translate: true", "", ""},
		{"text: Words., translate: true, where: {x ≤ y: x is at most y}", "≤", "≤"},
	} {
		text := "exercises: [{valid: ∀x(x - a ≤ x), " + c.more + "}]"
		s, err := sheet.Load("s.yaml", strings.NewReader(text), sheet.Options{})
		if err != nil {
			t.Fatal(err)
		}
		e := &s.Exercises[0]
		if got := strings.Join(infixSymbols(e), " "); got != c.buttons || spellings(e)["<="] != c.lessOrEqual {
			t.Errorf("%s: the buttons are %q, and <= becomes %q", text, got, spellings(e)["<="])
		}
	}
}

func TestANormalFormHasButtonsForTheConstantsAndNoneForSigns(t *testing.T) {
	s, err := sheet.Load("s.yaml", strings.NewReader("exercises: [dnf: a & ~a, cnf: a | true]"), sheet.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range []string{"¬∧∨→↔()⊥⊤", "⊤¬∧∨→↔()⊥"} {
		if got := strings.Join(normalFormSymbols(&s.Exercises[i]), ""); got != want {
			t.Errorf("exercise %d has the buttons %s, not %s", i+1, got, want)
		}
	}
}
