package render_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"tableaux/render"
	"tableaux/render/internal/sample"
	"tableaux/tableau/sheet"
)

func inBlock(key, text string) string {
	return key + ": |-\n  " + strings.ReplaceAll(text, "\n", "\n  ") + "\n"
}

// printed returns the intro of a sheet as plain text, and the sheet's warnings.
func printed(t *testing.T, intro, rest string) (string, sheet.Diagnostics) {
	t.Helper()
	s := sample.Solve(t, inBlock("intro", intro)+rest, sheet.Copy{}).Sheet
	return render.Prose(&s.Exercises[0], s.Intro), s.Warnings
}

const overPAndQ = "exercises: [valid: p -> q & p1]"

func TestMathematicsIsSetSymbolBySymbol(t *testing.T) {
	for _, c := range [][3]string{
		{`$\{\{r\}, \{\neg r\}\}$`, "{{r}, {¬r}}"},
		{`$(a \leftrightarrow b) \equiv (\neg a \leftrightarrow \neg b)$`, "(a ↔ b) ≡ (¬a ↔ ¬b)"},
		{`$k > j$, $b^k$, $p > q$, $p ^ -q$, $p^{q}$, $-k$`, "k > j, b^k, p → q, p ∧ ¬q, p^q, −k"},
		{`$a \land b \to \neg c \lor d$, $[(a)]$`, "a ∧ b → ¬c ∨ d, [(a)]"},
		{`$\Delta = \{A_1, \dots, A_k\}$, $w(A_1) = 0$`, "Δ = {A₁, …, A_k}, w(A₁) = 0"},
		{`$\llbracket A \rrbracket_v$, $\mathcal{L}$, $\mathbb N$, ${\cal P}(x₁²)$`, "⟦A⟧_v, ℒ, ℕ, 𝒫(x₁²)"},
		{`$a | b$, $a v b$, $|S|=3$, $v(a)$, $P(a|b)$, $PvQ$`, "a ∨ b, a ∨ b, |S| = 3, v(a), P(a|b), P ∨ Q"},
		{`$T a & b, F ~c$, $\sFmla{\True}{a}$, $T$`, "T a ∧ b, F ¬c, T a, T"},
		{`$a~\land~b$, $a \land ~b$, $n!$, $!a$`, "a ∧ b, a ∧ ¬b, n!, ¬a"},
		{`$\Gamma \not\models a$, $a |= b$, $a / b$, $x := y'$`, "Γ ⊭ a, a ⊨ b, a/b, x := y′"},
		{`$\frac{a+b}{2}$, $\overline{ab}$, $\text{if } x$, $p1$, $x^{i+1}$`, "(a + b)/2, a̅b̅, if x, p₁, x^{i+1}"},
		{`${a, b}$, $\neg{a}$, $a{=}b$, $S = {a}$, $a_$, $a}$`, "{a, b}, ¬a, a = b, S = {a}, a_, a}"},
		{`US$ 5 or US$ 6, $5 and $p$`, "US$ 5 or US$ 6, $5 and p"},
		{`$a \supset b$, $a \cdot b$`, "a ⊃ b, a ⋅ b"},
		{`$a \supset b$, $a \supset b \to c$`, "a → b, a ⊃ b → c", "exercises: [valid: p ⊃ q]"},
		{`$a \to b & \top$, $a \equiv b$`, "a ⊃ b & ⊤, a ≡ b", "notation: forallx\n" + overPAndQ},
		{`$\val{a}$`, "⟦a⟧^i", "macros: {val: '{\\llbracket #1 \\rrbracket}^{i}'}\n" + overPAndQ},
		{"3. a\n\n7. b\n\n12. c", "3. a 7. b 12. c"},
		{"+ means true\n- means false", "+ means true - means false"},
		{"- p is the negation of p.", "- p is the negation of p."},
		{"- one\n- two", "• one • two"},
	} {
		if c[2] == "" {
			c[2] = overPAndQ
		}
		got, warnings := printed(t, c[0], c[2])
		if got != c[1] || len(warnings) > 0 && !strings.Contains(c[0], `~\land`) {
			t.Errorf("%s\n got %s %v\nwant %s", c[0], got, warnings, c[1])
		}
	}
}

func TestWhatCannotBeSetStaysAsTypedWithOneWarning(t *testing.T) {
	deep := "$" + strings.Repeat("x^{", 30) + strings.Repeat("}", 30) + "$"
	for typed, want := range map[string]string{
		`$\foo{a & b} \to \foo$ and $\foo$`:     `\foo{a & b} → \foo and \foo`,
		`$\begin{cases} a & b \end{cases} = c$`: `\begin{cases} a & b \end{cases} = c`,
		deep:                                    deep,
	} {
		got, warnings := printed(t, typed, overPAndQ)
		if got != want || len(warnings) != 1 {
			t.Errorf("%s: got %s %v", typed, got, warnings)
		}
	}
}

func TestOnlyKnownCommandsReachLaTeX(t *testing.T) {
	s := sample.Solve(t, inBlock("intro", `$\input{x} \text{\write18{y} %} a_{\def} \hat\csname " # \\$`)+overPAndQ, sheet.Copy{})
	latex := documents(t, s)["handout.tex"]
	found := regexp.MustCompile(`\\(input\{x|write18|def\}|csname\})`).Find(latex)
	if found != nil || !strings.Contains(string(latex), `\textbackslash{}write18`) {
		t.Errorf("the LaTeX has %s in\n%s", found, latex)
	}
}

func TestMathematicsFollowsAVariedExercise(t *testing.T) {
	for student := range 12 {
		s := sample.Solve(t, "exercises:\n- {valid: p | q, vary: true, text: '$p | q$ ; $v(p) = 2^k$'}", sheet.Copy{Student: sheet.Student{ID: fmt.Sprint(student)}})
		e := &s.Exercises[0]
		f := e.Problem.Formulas[0].Formula
		got := render.Prose(&e.Exercise, e.Text)
		want := fmt.Sprintf(`^%s ∨ %s ; v\((%[1]s|%[2]s)\) = 2\^k$`, f.Left(), f.Right())
		if !regexp.MustCompile(want).MatchString(got) {
			t.Errorf("%v: got %s", f, got)
		}
	}
}

// kept returns the letters, digits, signs and brackets of a text, each in one of its shapes.
func kept(text string) string {
	text = strings.NewReplacer("−", "-", "•", "-", "₁", "1", "¹", "1", "₇", "7", "⁷", "7", `\{`, "{", `\}`, "}", `\le `, "≤", `\in `, "∈", `\alpha `, "α").Replace(text)
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || strings.ContainsRune("$_^", r) {
			return -1
		}
		return r
	}, text)
}

func randomProse(rng *rand.Rand) string {
	pick := func(choices ...string) string { return choices[rng.IntN(len(choices))] }
	text := pick("", "", "- ", "+ ", "1. ", "17) ", "007. ")
	for range 1 + rng.IntN(6) {
		if rng.IntN(2) == 0 {
			text += pick("word", "Köln", "7", "(x)", "[y]", "{z}", "-", "+", "a<b", "#", "1.") + pick(" ", " ", "\n", "\n\n", "\n- ", "\n7. ", "\n+ ")
			continue
		}
		text += "$x"
		for range rng.IntN(7) {
			text += pick("k", " j", "1", "(", ")", "[", "]", `\{`, `\}`, " + ", " - ", " > ", " = ", ", ", " z_1 ", " z^7 ", " z^k ", `\le `, `\in `, `\alpha `, "/")
		}
		text += "y$ "
	}
	return text + "end"
}

func TestNothingTypedIsLostOrChangedWithoutAMessage(t *testing.T) {
	rng := rand.New(rand.NewPCG(18, 1))
	for range 1500 {
		typed := randomProse(rng)
		text := "exercises:\n- valid: p\n  " + strings.ReplaceAll(inBlock("text", typed)+"where:\n  "+strings.ReplaceAll(inBlock("p", typed), "\n", "\n  "), "\n", "\n  ")
		s := sample.Solve(t, text, sheet.Copy{}).Sheet
		e := &s.Exercises[0]
		for _, paragraphs := range [][]sheet.Paragraph{e.Text, {e.Where[0].Text}} {
			got := render.Prose(e, paragraphs)
			if kept(got) != kept(typed) && len(s.Warnings) == 0 {
				t.Fatalf("typed %q\nprinted %q", typed, got)
			}
		}
	}
}

func TestNoPartOfANameIsLost(t *testing.T) {
	rng := rand.New(rand.NewPCG(18, 2))
	name := func() string {
		parts := []string{"Ann", "van der", "O'Neil", "Zoë", "Lee-Ray", "III", "J.", "Иван", "de la Cruz"}
		return parts[rng.IntN(len(parts))] + fmt.Sprint(rng.IntN(100))
	}
	for range 300 {
		first, last := name(), name()
		for header, row := range map[string]string{
			"first name,last name": first + "," + last, "Name,Vorname": last + "," + first, "name,middle name": first + " " + last + ",X",
			"full name,first name,last name": first + " " + last + ",Y," + last, "Student#,given name,surname": "12," + first + "," + last,
		} {
			roster, err := sheet.LoadRoster("r.csv", strings.NewReader("id,"+header+"\n1,"+row))
			must(t, err)
			got := roster.Students[0].Name
			if got != first+" "+last {
				t.Fatalf("%s\n%s: got %q", header, row, got)
			}
		}
	}
}

func TestAnArgumentIsAskedWithItsTurnstile(t *testing.T) {
	for exercise, want := range map[string]string{
		"argument: p |= q": "argument p ⊨ q valid", `argument: p \vdash q`: "argument p ⊢ q valid", "argument: p / q": "argument p ∴ q valid",
		"{argument: p |= q, symbols: {therefore: '>>'}}": "argument p >> q valid",
		"argument: ⊨ a → a":                              "Does ⊨ a → a hold?",
		"{premises: [], conclusion: a}":                  "with no premises and the conclusion a valid",
	} {
		var out strings.Builder
		must(t, render.Text(&out, sample.Solve(t, "exercises:\n- "+exercise, sheet.Copy{}), 0, 80, nil))
		if !strings.Contains(strings.Join(strings.Fields(out.String()), " "), want) {
			t.Errorf("%s: got\n%s", exercise, &out)
		}
	}
}

func TestALineBreakKeepsWordsApartForAProgram(t *testing.T) {
	joined := ""
	for _, span := range sample.Solve(t, inBlock("intro", "wrapped by\nthe editor")+overPAndQ, sheet.Copy{}).Sheet.Intro[0] {
		joined += span.Text
	}
	if joined != "wrapped by the editor" {
		t.Errorf("got %q", joined)
	}
}
