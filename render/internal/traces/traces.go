// Package traces writes traces.json, version 1. Keys may be added to it; none may change or go.
package traces

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"

	"tableaux/tableau"
	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// writer streams, since a trace of a million steps makes a file that should not be held in memory.
// Its bufio.Writer keeps the first error, which Flush returns.
type writer struct {
	out      *bufio.Writer
	settings tableau.Settings
	texts    map[formula.Signed]string
}

// Write writes the traces of a solution.
func Write(out io.Writer, solution *sheet.Solution) error {
	_, err := Check(solution)
	if err != nil {
		return err
	}
	w := &writer{out: bufio.NewWriterSize(out, 32<<10)}
	w.put(`{"version": 1, "title": `, quote(solution.Sheet.Title))
	if c := solution.Copy; c.Student.ID != "" {
		w.put(`, "student": `, quote(c.Student.ID), `, "copy": `, quote(solution.Code()), `, "seed": `, quote(c.Seed))
	}
	w.put(`, "exercises": [`)
	for i := range solution.Exercises {
		e := &solution.Exercises[i]
		w.settings, w.texts = e.Trace.Settings(), map[formula.Signed]string{}
		w.put(either(i > 0, "", ","), "\n")
		w.exercise(e)
		err := w.out.Flush()
		if err != nil {
			return err
		}
	}
	w.put("]}\n")
	return w.out.Flush()
}

func (w *writer) put(parts ...string) {
	for _, part := range parts {
		_, _ = w.out.WriteString(part) // Flush returns the error
	}
}

// either returns b if second is set, and otherwise a.
func either(second bool, a, b string) string {
	if second {
		return b
	}
	return a
}

func quote(text string) string {
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(text) // a string always encodes
	return strings.TrimSuffix(b.String(), "\n")
}

func (w *writer) exercise(e *sheet.Solved) {
	t, s := e.Trace, w.settings
	w.put(fmt.Sprintf(` {"id": %s, "task": %q, "signed": %t, "close": %q, "iff": %q, "stop": %q,`+"\n",
		quote(e.ID), e.Problem.Task, !s.Unsigned, [...]string{"formula", "literal", "end"}[s.Close],
		either(s.IffImplications, "cases", "implications"), either(s.StopAtFirstOpen, "all", "first-open")))
	if e.Classification != "" {
		w.put(`  "classification": "`, string(e.Classification), "\",\n")
	}
	if task.Named(e.Task()).Answer == task.NormalForm {
		w.put(`  "normal_form": `, normalForm(e), ",\n")
	}
	if s.FirstOrder {
		w.firstOrder(t)
	}
	letters := t.Letters()
	w.put(`  "letters": [`)
	for i, name := range letters {
		w.put(either(i > 0, `"`, `, "`), name, `"`)
	}
	w.put(`], "verdict": "`, string(t.Verdict()), "\",\n", `  "models": [`)
	for i, leaf := range t.Models() {
		w.put(either(i > 0, "{", ", {"))
		model, n := leaf.Model(), 0
		for _, name := range letters {
			if value, ok := model[name]; ok {
				w.put(either(n > 0, `"`, `, "`), name, `": `, strconv.FormatBool(value))
				n++
			}
		}
		w.put("}")
	}
	count := "null"
	n, known := t.ModelCount()
	if known {
		count = quote(n.String())
	}
	w.put(`], "model_count": `, count, `, "size": `, strconv.Itoa(t.Size()))
	if s.Strategy == tableau.Shortest {
		w.put(`, "minimal": `, strconv.FormatBool(t.Minimal()))
	}
	w.put(",\n", `  "nodes": [`)
	for node, list := range t.Walk() {
		w.node(node, list)
		_, failed := w.out.Write(nil)
		if failed != nil {
			return
		}
	}
	w.put("]}")
}

func (w *writer) firstOrder(t *tableau.Trace) {
	w.put(`  "logic": "first-order",`)
	if t.Structure() != nil {
		structure, _ := json.Marshal(t.Structure()) // numbers and strings always encode
		w.put(` "structure": `, string(structure), ",")
	}
	if !t.Decided() {
		w.put(` "decided": false,`)
	}
	w.put("\n")
}

// step writes what is done at an inner node.
func (w *writer) step(n tableau.Node, used formula.Signed) {
	rule := either(used.Sign, "F", "T") + used.Formula.Op().String()
	identity, substitutes := n.With()
	w.put(`, "step": `, strconv.Itoa(n.Step()), `, "rule": "`, either(substitutes, rule, "T="), `", "used": `, w.text(used))
	if substitutes {
		w.put(`, "with": `, w.text(identity))
	}
	if n.Term() != nil {
		w.put(`, "term": `, quote(n.Term().String()))
	}
}

func normalForm(e *sheet.Solved) string {
	if e.NormalForm == nil {
		return "null"
	}
	return quote(e.NormalForm.String())
}

func (w *writer) node(n tableau.Node, list []formula.Signed) {
	parent := "null"
	p, ok := n.Parent()
	if ok {
		parent = strconv.Itoa(p.ID())
	}
	w.put(either(n.ID() > 0, "", ","), "\n", `   {"id": `, strconv.Itoa(n.ID()), `, "parent": `, parent)
	w.list("added", n.Added())
	w.list("list", list)
	used, ok := n.Used()
	if ok {
		w.step(n, used)
	} else {
		w.put(`, "status": "`, n.Status().String(), `"`)
	}
	if n.Status() == tableau.Closed {
		w.list("clash", n.Clash())
	}
	w.put("}")
}

func (w *writer) list(key string, list []formula.Signed) {
	w.put(`, "`, key, `": [`)
	for i, s := range list {
		if i > 0 {
			w.put(", ")
		}
		w.put(w.text(s))
	}
	w.put("]")
}

// text quotes a formula. Canonical text holds nothing that JSON escapes.
func (w *writer) text(s formula.Signed) string {
	text, ok := w.texts[s]
	if !ok {
		text = `"` + w.settings.Text(s) + `"`
		if len(text) < 400 { // long ones are many and seldom repeated
			w.texts[s] = text
		}
	}
	return text
}
