package batch

import (
	"encoding/csv"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"tableaux/tableau"
	"tableaux/tableau/sheet"
)

var answerColumns = []string{"id", "name", "copy", "exercise", "points", "task", "question", "verdict", "steps", "model"}

func answerRow(c sheet.Copy, e *sheet.Solved) []string {
	var given, values []string
	for _, s := range e.Problem.Formulas {
		if e.Problem.Task == tableau.TaskModels || e.Problem.Task == tableau.TaskSatisfiable {
			given = append(given, e.Settings.Text(s))
		} else {
			given = append(given, s.Formula.String())
		}
	}
	question := strings.Join(given, ", ")
	if last := len(given) - 1; e.Problem.Task == tableau.TaskArgument {
		question = strings.TrimSpace(strings.Join(given[:last], ", ") + " |= " + given[last])
	}
	if models := e.Trace.Models(); len(models) > 0 {
		model := models[0].Model()
		for _, name := range e.Trace.Letters() {
			if value, ok := model[name]; ok {
				values = append(values, fmt.Sprint(name, " ", value))
			}
		}
	}
	return []string{c.Student.ID, c.Student.Name, c.Code(), e.ID, strconv.FormatFloat(e.Points, 'f', -1, 64),
		string(e.Problem.Task), question, string(e.Trace.Verdict()), strconv.Itoa(e.Trace.Steps()), strings.Join(values, ", ")}
}

// formulaStart matches where a spreadsheet would begin a formula, also one that splits cells at semicolons.
var formulaStart = regexp.MustCompile(`(^|;)([\s"]*[=+\-@＝＋－＠])`)

// writeAnswers writes a row for each student and exercise. The byte-order mark makes Excel read UTF-8.
func writeAnswers(w io.Writer, class []handed) error {
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	rows := [][]string{answerColumns}
	for _, h := range class {
		for _, row := range h.answers {
			for i, cell := range row {
				row[i] = formulaStart.ReplaceAllString(cell, "$1'$2")
			}
			rows = append(rows, row)
		}
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	return out.WriteAll(rows)
}
