package compose

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/sample"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

func instructionsOf(t *testing.T, sheets ...string) *doc.Instructions {
	t.Helper()
	var copies []*Edition
	for _, text := range sheets {
		edition, err := NewEdition(sample.Solve(t, text, sheet.Copy{}), nil)
		if err != nil {
			t.Fatal(err)
		}
		copies = append(copies, edition)
	}
	return Instructions(copies...)
}

// plainText returns the words of paragraphs and lists, with single spaces between them.
func plainText(blocks []doc.Block) string {
	var text string
	for _, b := range blocks {
		list, _ := b.(doc.List)
		for _, item := range list.Items {
			text += " " + plainText(item.Blocks)
		}
		text += " " + wordsOf([]doc.Block{b})
	}
	return strings.Join(strings.Fields(text), " ")
}

func TestTheInstructionsFitTheSheet(t *testing.T) {
	for _, c := range []struct{ sheet, has, lacks string }{
		{"exercises: [argument: a / b]", "deny the conclusion: T A, T B, F C.", "For a set"},
		{"{notation: forallx, exercises: [argument: a / b]}", "deny the conclusion: A, B, ¬C.", "T A"},
		{"{signs: [1, 0], exercises: [cnf: a]}", "normal form of A, begin with 0 A.", "verdict"},
		{"exercises: [models: a]", "only when every branch", "or one is open"},
		{"exercises: [valid: a]", "counts as a mistake", "quantifiers"},
		{"{shortcuts: accept, exercises: [valid: ∀xPx]}", "write ⋮ as the last line", "mistake"},
		{"exercises: [valid: a, {valid: b, shortcuts: accept}, valid: c]", "mistake. Exercise 2: You may take", "Exercises"},
		{"exercises: [{valid: a, forms: table}]", "A truth table earns half", "tableau"},
		{"exercises: [ask: Why]", "marked by your teacher", "half"},
		{"{language: de, exercises: [equivalent: [a, b]]}", "verneinen Sie das: F (A ↔ B).", " the "},
	} {
		if got := plainText(instructionsOf(t, c.sheet).Blocks); !strings.Contains(got, c.has) || strings.Contains(got, c.lacks) {
			t.Errorf("%s must have %q and not %q:\n%s", c.sheet, c.has, c.lacks, got)
		}
	}
}

// typedLines writes the tree of an example as a hand-in has it.
func typedLines(b doc.ExampleBranch) []string {
	var lines []string
	for _, line := range b.Lines {
		lines = append(lines, strings.TrimSuffix(fmt.Sprintf("%d. %s    by %d", line.Number, line.Text, line.From), "    by 0"))
	}
	switch {
	case b.Clash != nil:
		lines = append(lines, fmt.Sprintf("= closed %d, %d", b.Clash[0], b.Clash[1]))
	case b.Branches == nil:
		lines = append(lines, "= open")
	}
	for _, below := range b.Branches {
		lines = append(lines, "+ "+strings.Join(typedLines(below), "\n        "))
	}
	return lines
}

// Each example is set as an exercise, and handed in as it is shown.
func TestTheExampleEarnsAllThePoints(t *testing.T) {
	const conditional = "valid: p & (q | r) -> q"
	for _, row := range task.All() {
		own := map[task.Input]string{task.Argument: "a / b", task.Pair: "[a, b]", task.List: "[a]", task.Formula: "a"}[row.Input]
		shown := row.Key + ": " + map[task.Input]string{
			task.Argument: "p & (q | r) / q", task.List: "[p & (q | r), ~q]", task.Formula: "p & (q | r) -> q",
		}[row.Input]
		keys := []string{"verdict", "model"}
		switch row.Key {
		case "classify", "equivalent":
			shown = conditional
		case "models":
			keys[1] = "models"
		case "dnf":
			shown, keys = "dnf: (p & (q | r)) & ~q", []string{"formula"}
		case "cnf":
			keys = []string{"formula"}
		}
		for _, settings := range []string{"", "notation: forallx", "language: es\nsigns: [V, F]", "connectives: not-and"} {
			example := instructionsOf(t, settings+"\nexercises:\n- "+row.Key+": "+own).Example
			typed := "student: a\nanswers:\n  - exercise: 1\n    tree: |\n      " + strings.Join(typedLines(example.Tree), "\n      ")
			for i, field := range example.Fields {
				typed += fmt.Sprintf("\n    %s: '%s'", keys[i], field.Value)
			}
			handIn, err := mark.Read("h.yaml", strings.NewReader(typed), "")
			if err != nil {
				t.Fatal(err)
			}
			got := handIn.Mark(sample.Solve(t, settings+"\nexercises:\n- "+shown, sheet.Copy{}))[0]
			if got.Tableau != mark.Right || got.Answer != mark.Right {
				t.Errorf("%s with %q gets %v and %v:\n%s", shown, settings, got.Tableau, got.Answer, typed)
			}
		}
	}
}

func TestTheExampleIsOnNoPaper(t *testing.T) {
	// Each paper has the example that the papers before it give, with other letters and mostly with another task.
	papers := []string{
		"exercises: [argument: a / b]",
		"exercises: [valid: a & (b | c) -> b]",
		"exercises: [consistent: [~c, a, b -> c]]",
		"exercises: [{argument: 'b | c, ~a / b', translate: true, text: Words}]",
		"exercises: [argument: (a & d) & (b | c) / b]",
	}
	var seen []string
	for i := range papers {
		question := instructionsOf(t, papers[:i+1]...).Example.Question.String()
		if slices.Contains(seen, question) {
			t.Errorf("with %s, the example is still: %s", papers[i], question)
		}
		seen = append(seen, question)
	}
}
