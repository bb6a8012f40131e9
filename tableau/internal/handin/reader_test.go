package handin

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"tableaux/tableau/formula"
)

func TestVerdicts(t *testing.T) { runAnswers(t, "verdicts.txt", describeVerdict) }

func describeVerdict(r *Reader) string {
	return describeReadings(r.Verdict(), func(word string) string { return cmp.Or(word, "no verdict") })
}

func TestModels(t *testing.T) {
	runAnswers(t, "models.txt", func(r *Reader) string { return describeModel(r.Model()) })
}

func describeModel(readings Models) string {
	return describeReadings(readings, func(models []Model) string {
		var lines []string
		for _, m := range models {
			lines = append(lines, fmt.Sprint(m.Formulas))
		}
		return cmp.Or(strings.Join(lines, "\n"), "no model")
	})
}

func TestAllModels(t *testing.T) {
	runAnswers(t, "all-models.txt", func(r *Reader) string { return describeModel(r.AllModels()) })
	for _, count := range []int{mostModels, mostModels + 1} {
		why := readerOf(t, "models: p", "models: '"+strings.Repeat("{p} ", count)+"'").AllModels().Unread
		if (why == nil) != (count <= mostModels) {
			t.Errorf("%d models: the doubt is %v", count, why)
		}
	}
}

func TestAClassificationKeepsItsTwoModelsApart(t *testing.T) {
	model, countermodel := readerOf(t, "classify: p", "counterexample: ~p").ModelAndCountermodel()
	if describeModel(model) != "no model" || describeModel(countermodel) != "[F p]" {
		t.Errorf("got %s and %s", describeModel(model), describeModel(countermodel))
	}
}

func TestStructures(t *testing.T) {
	runAnswers(t, "structures.txt", func(r *Reader) string {
		readings := r.Model().All
		if readings == nil || readings[0].Value[0].Structure == nil {
			return "no structure"
		}
		s := readings[0].Value[0].Structure
		text := fmt.Sprintf("size %d\nconstants %v\nfunctions %v\npredicates %v",
			s.Size, s.Constants, s.Functions, s.Predicates)
		return strings.ReplaceAll(text, "map", "")
	})
}

func TestNormalForms(t *testing.T) {
	runAnswers(t, "normal-forms.txt", func(r *Reader) string {
		return describeReadings(r.NormalForm(), func(f *formula.Formula) string {
			if r.HasUnknownName(f) {
				return f.String() + " has an unknown name"
			}
			return f.String()
		})
	})
}

func TestTables(t *testing.T) {
	runAnswers(t, "tables.txt", func(r *Reader) string {
		return describeReadings(r.Table(), func(table Table) string {
			if table.Columns == nil {
				return "does not fit"
			}
			return fmt.Sprint(table.Columns)
		})
	})
}
