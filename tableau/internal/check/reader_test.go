package check

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"tableaux/tableau"
	"tableaux/tableau/formula"
)

// fields are the "name: value" entries of a case. A value may go on in indented lines, and has one string for each.
type fields map[string][]string

func readFields(t *testing.T, text string) fields {
	t.Helper()
	all := fields{}
	name := ""
	for line := range strings.SplitSeq(text, "\n") {
		if line == "" || line[0] == '#' {
			continue
		}
		if more, ok := strings.CutPrefix(line, "  "); ok {
			all[name] = append(all[name], more)
			continue
		}
		var value string
		name, value, _ = strings.Cut(line, ":")
		if _, ok := all[name]; ok {
			t.Fatalf("the field %q is there twice", name)
		}
		all[name] = nil
		if value != "" {
			all[name] = []string{strings.TrimSpace(value)}
		}
	}
	return all
}

// take removes a field and returns its lines, so that the fields which are left at the end are the unknown ones.
func (f fields) take(name string) string {
	defer delete(f, name)
	return strings.Join(f[name], "\n")
}

func readFormulas(t *testing.T, text string, isFirstOrder bool) []formula.Signed {
	t.Helper()
	if text == "" {
		return nil
	}
	list := formula.Dialect{FirstOrder: isFirstOrder}.ParseList(text, formula.Signs)
	if len(list.Errors) > 0 {
		t.Fatalf("%q: %s", text, list.Errors[0].Message)
	}
	var formulas []formula.Signed
	for _, item := range list.Items {
		formulas = append(formulas, item.Signed)
	}
	return formulas
}

func readTask(t *testing.T, f fields) *Task {
	t.Helper()
	task := &Task{}
	settings := map[string]*bool{
		"unsigned":         &task.Rules.Unsigned,
		"first-order":      &task.Rules.FirstOrder,
		"iff-implications": &task.Rules.IffImplications,
		"chains":           &task.Chains,
		"finish-all":       &task.FinishAll,
		"may-stop":         &task.MayStop,
	}
	for name := range strings.FieldsSeq(f.take("settings")) {
		if settings[name] == nil {
			t.Fatalf("there is no setting %q", name)
		}
		*settings[name] = true
	}
	if steps := numbers([]string{f.take("enough steps")}); steps != nil {
		task.EnoughSteps = steps[0]
	}
	task.Root = readFormulas(t, f.take("given"), task.Rules.FirstOrder)
	task.Aside = readFormulas(t, f.take("aside"), task.Rules.FirstOrder)
	if pair := readFormulas(t, f.take("stands for"), task.Rules.FirstOrder); pair != nil {
		task.StandsFor = func(written, given formula.Signed) bool {
			return written.Equal(pair[0]) && given.Equal(pair[1])
		}
	}
	return task
}

var (
	formulaRow = regexp.MustCompile(`^(\d+)\. (.+?)(?: +by (\d+)(?:, (\d+))?)?$`)
	closedRow  = regexp.MustCompile(`^= closed(?: (\d+)(?:, (\d+))?)?$`)
)

// readBranch reads the rows of a branch, whose indentation has been removed.
func readBranch(t *testing.T, rows []string, isFirstOrder bool) *Branch {
	t.Helper()
	b := &Branch{End: tableau.Unfinished}
	for len(rows) > 0 {
		row := rows[0]
		rows = rows[1:]
		if first, ok := strings.CutPrefix(row, "+ "); ok && (b.End == tableau.Unfinished || b.End == tableau.Inner) {
			below := []string{first}
			for ; len(rows) > 0 && strings.HasPrefix(rows[0], "  "); rows = rows[1:] {
				below = append(below, rows[0][len("  "):])
			}
			b.End, b.Branches = tableau.Inner, append(b.Branches, readBranch(t, below, isFirstOrder))
			continue
		}
		line, closed := formulaRow.FindStringSubmatch(row), closedRow.FindStringSubmatch(row)
		switch {
		case b.End != tableau.Unfinished:
			t.Fatalf("%q comes after its branch has ended or split", row)
		case line != nil:
			formulas := readFormulas(t, line[2], isFirstOrder)
			if len(formulas) != 1 {
				t.Fatalf("%q must have one formula", row)
			}
			number, cites := numbers(line[1:2])[0], append(numbers(line[3:]), 0, 0)
			b.Lines = append(b.Lines, &Line{Signed: formulas[0], Number: number, By: cites[0], With: cites[1]})
		case closed != nil:
			b.End, b.Cites = tableau.Closed, numbers(closed[1:])
		case row == "= open":
			b.End = tableau.Open
		case row == "⋮":
			b.GoesOn = true
		default:
			t.Fatalf("%q is no row of a tree", row)
		}
	}
	return b
}

// numbers converts the groups of digits that a pattern has matched, and skips the groups that are empty.
func numbers(groups []string) (all []int) {
	for _, group := range groups {
		if number, err := strconv.Atoi(group); err == nil {
			all = append(all, number)
		}
	}
	return all
}

// describe writes faults as the cases do, one in a line.
func describe(task *Task, faults []Fault) string {
	if faults == nil {
		return "none"
	}
	var rows []string
	for _, f := range faults {
		parts := []string{string(f.Kind) + " " + place(f)}
		if f.Source != nil {
			parts = append(parts, fmt.Sprint("source ", f.Source.Number))
		}
		if len(f.Numbers) > 0 && f.Numbers[0] != 0 {
			parts = append(parts, "names "+strings.Trim(fmt.Sprint(f.Numbers), "[]"))
		}
		if f.Text != "" {
			parts = append(parts, "term "+f.Text)
		}
		var sides []string
		for _, side := range f.Formulas {
			var texts []string
			for _, s := range side {
				texts = append(texts, task.Rules.Text(s))
			}
			sides = append(sides, strings.Join(texts, ", "))
		}
		if sides != nil {
			parts = append(parts, "wants "+strings.Join(sides, " / "))
		}
		rows = append(rows, strings.Join(parts, "; "))
	}
	return strings.Join(rows, "\n")
}

func place(f Fault) string {
	switch {
	case f.Line != nil && f.position() < 0:
		return "at a line that is not on the fault's branch"
	case f.Line != nil:
		return fmt.Sprint("at ", f.Line.Number)
	case len(f.Branch.Lines) == 0:
		return "on an empty branch"
	}
	return fmt.Sprint("after ", f.Branch.Lines[len(f.Branch.Lines)-1].Number)
}
