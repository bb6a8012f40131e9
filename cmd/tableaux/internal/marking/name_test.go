package marking

import "testing"

func TestWhichNamesResembleEachOther(t *testing.T) {
	for _, c := range []struct {
		written, listed string
		want            bool
	}{
		{"Müller, Jörg", "Jörg Müller", true},
		{"Mu\u0308ller", "Jörg Müller", true}, // as macOS writes it
		{"Jo Mueller", "Jörg Müller", true},
		{"Jörg Schmidt", "Jörg Müller", true},
		{"müllerjo", "Jörg Müller", true},
		{"mllerjrg", "Müller, Jörg", true},
		{"J÷rg M³ller", "Jörg Müller", true},
		{"JÃ¶rg MÃ¼ller", "Jörg Müller", true},
		{"Group A-Ana Ruiz", "Ana Ruiz", true},
		{"wuli", "Li Wu", true},
		{"Lily Wu", "Li Wu", true},
		{"王小明", "王 小明", true},
		{"Петров Ваня", "Иван Петров", true},

		{"Jorgensen", "Jörg Müller", false},
		{"Red", "Ed Wood", false},
		{"teamred", "Ed Wood", false},
		{"Group A", "A. Ruiz", false},
		{"Group 13", "Student 13", false},
		{"Equipo de Lógica", "Ana de la Cruz", false},
		{"Красные", "Иван Петров", false},
	} {
		if got := resembles(c.written, c.listed); got != c.want {
			t.Errorf("%q and %q: got %v", c.written, c.listed, got)
		}
	}
}
