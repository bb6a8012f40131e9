package style

import (
	"maps"
	"slices"
	"testing"

	"gopkg.in/yaml.v3"
)

func TestEveryBuiltInLanguageIsComplete(t *testing.T) {
	languages := Languages(OrStandard(nil))
	if !slices.Equal(languages, []string{"de", "en", "es", "fr", "pt"}) {
		t.Errorf("languages %q", languages)
	}
	for _, code := range languages {
		f, _ := builtIn("lang/" + code + ".yaml")
		words := Words{}
		if faults := f.readWords(Words{}); faults != nil {
			t.Error(faults)
		}
		if err := yaml.Unmarshal([]byte(f.text), &words); err != nil || !slices.Equal(slices.Sorted(maps.Keys(words)), slices.Sorted(maps.Keys(english()))) {
			t.Errorf("%s has %d of %d keys: %v", code, len(words), len(english()), err)
		}
	}
}
