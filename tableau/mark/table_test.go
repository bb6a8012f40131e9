package mark

import (
	"strings"
	"testing"
)

// gradesOf marks one answer to one exercise, and returns its two grades and the kinds of its faults.
func gradesOf(t *testing.T, exercise, answer string) string {
	t.Helper()
	paper := solve(t, "exercises:\n  - "+strings.ReplaceAll(exercise, "\n", "\n    "))
	text := "student: a\nanswers:\n  - exercise: 1\n    " + strings.ReplaceAll(answer, "\n", "\n    ")
	return summary(marked(t, paper, text))
}

func checkGrades(t *testing.T, cases [][3]string) {
	t.Helper()
	for _, c := range cases {
		got := gradesOf(t, c[0], c[1])
		if got != c[2] {
			t.Errorf("%s\n%s\ngot %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestTruthTablesAndNormalFormsAreMarked(t *testing.T) {
	const table, pair = "valid: p -> q\nforms: [table]", "argument: p -> q / p\nforms: [table]"
	checkGrades(t, [][3]string{
		{table, "values: TFTT\nverdict: invalid\nmodel: p, ~q", "right right"},
		{table, "values: 1 0 1 1", "right missing"},
		{table, "values: [T, F, T, T]", "right missing"},
		{table, "values: TTFT", "wrong missing value"},
		{table + "\ntable-order: false-first", "values: TTFT", "right missing"},
		{table + "\nsigns: [V, F]", "values: vfvv", "right missing"},
		{table, "values: TFT", "wrong missing value-count"},
		{pair, "values: [TFTT, TTFF]", "right missing"},
		{pair, "values: TFTT, TTFF", "right missing"},
		{pair, "values: [TFT, TTTFF]", "wrong missing value-count"},
		{"valid: p -> q", "values: TFTT", "missing missing"},
		{"dnf: p -> q", "formula: (p & q) | ~p", "missing right"},
		{"dnf: p -> q", "formula: p -> q", "missing wrong not-normal"},
		{"dnf: p -> q", "formula: ~~q | ~p", "missing wrong not-normal"},
		{"dnf: p -> q", "formula: p | q", "missing wrong not-equivalent"},
		{"dnf: p <-> q", "formula: (~p | q) & (p | ~q)", "missing wrong not-normal"},
		{"cnf: p <-> q", "formula: (~p | q) & (p | ~q)", "missing right"},
		{"cnf: p | ~p", "formula: true", "missing right"},
		{"cnf: p & q", "formula: q & p\ntree: |\n  F p & q\n  + F p\n    = open\n  + F q\n    = open", "right right"},
		{"cnf: p & q", "tree: |\n  F p & q\n  + F p\n    = open\n  + F q", "wrong missing unsettled"},
	})
}
