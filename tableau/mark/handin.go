// Package mark reads what students hand in, and marks it against their papers.
package mark

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"tableaux/tableau/internal/source"
	"tableaux/tableau/internal/yamltext"
	"tableaux/tableau/sheet"
)

// The limits of a hand-in.
const (
	mostBytes   = 1 << 20
	mostLines   = 10_000
	longestName = 200 // characters
)

// HandIn is one student's file, as it was written.
type HandIn struct {
	Student string
	Copy    string // the copy code, if it has one
	// Warnings name what was passed over. Mark adds to them.
	Warnings sheet.Diagnostics

	file    *source.File
	answers []answer
}

// answer is what is written for one exercise.
type answer struct {
	exercise     string
	pos          source.Pos
	trees        []text
	verdict      string
	formula      string   // a normal form
	values       []string // of a truth table
	model        *string
	countermodel *string
	models       []string // not nil if the key is there
}

// text is lines of the file, from a line on.
type text struct {
	lines []string
	first int
}

var shapes = yamltext.Keys{
	"student": yamltext.Other, "copy": yamltext.Other, "exercise": yamltext.Other, "verdict": yamltext.Other,
	"answers": yamltext.Nested, "trees": yamltext.Nested,
	"model": yamltext.Formulas, "countermodel": yamltext.Formulas, "models": yamltext.Formulas,
	"formula": yamltext.OneFormula, "values": yamltext.Nested,
}

// reader reads one hand-in. It is a source.Reporter.
type reader struct {
	*HandIn
	tabStop int
	blocks  map[string]text
	errors  sheet.Diagnostics
}

// Read reads a hand-in. If it is not Unicode it is in the named code page, or else in Windows-1252.
// Faults of the file come as one sheet.Diagnostics. A tree is not read until it is marked.
func Read(name string, in io.Reader, codePage string) (*HandIn, error) {
	data, err := io.ReadAll(io.LimitReader(in, mostBytes+1))
	if err != nil {
		return nil, err
	}
	r := &reader{HandIn: &HandIn{file: source.NewFile(name, "")}}
	if len(data) > mostBytes {
		r.Exceed(source.Pos{}, "the hand-in is past the limit of 1 MB", "")
		return nil, r.errors
	}
	decoded, _, err := source.Decode(data, codePage)
	if err != nil {
		return nil, err
	}
	var first sheet.Diagnostics
	for _, tabStop := range tabStops {
		r = &reader{HandIn: &HandIn{file: source.NewFile(name, "")}, tabStop: tabStop}
		r.read(decoded)
		if r.errors == nil {
			return r.HandIn, nil
		}
		if first == nil {
			first = r.errors
		}
		if !strings.Contains(decoded, "\t") {
			break
		}
	}
	return nil, first
}

// tabStops are the widths that a student's editor may have given a tab. The first that fits the file is taken.
var tabStops = []int{4, 2, 8}

const example = "a hand-in is plain text, with student: and then answers:"

func (r *reader) read(decoded string) {
	switch {
	case strings.Count(decoded, "\n") > mostLines:
		r.Exceed(source.Pos{}, "the hand-in is past the limit of 10,000 lines", "")
		return
	case !strings.Contains(strings.ToLower(decoded), "student"):
		r.Fail(source.Pos{}, "this is no hand-in", example)
		return
	}
	r.file = source.NewFile(r.file.Name, plain(decoded, r.tabStop))
	var rest string
	rest, r.blocks = liftBlocks(r.file.Lines)
	top := yamltext.Parse(source.NewFile(r.file.Name, rest), r, shapes)
	if r.errors != nil {
		return
	}
	fields := r.fields(top, "student", "copy", "answers")
	r.Student, r.Copy = r.scalar(fields["student"]), r.scalar(fields["copy"])
	switch {
	case r.Student == "":
		r.Fail(yamltext.PosOf(top), "the hand-in names no student", example)
	case len([]rune(r.Student)) > longestName:
		r.Exceed(yamltext.PosOf(fields["student"]), "the student's name is past the limit of 200 characters", "")
	}
	for _, n := range items(fields["answers"]) {
		r.answer(n)
	}
}

func (h *HandIn) diagnostic(pos source.Pos, severity sheet.Severity, kind sheet.Kind, message, hint string) sheet.Diagnostic {
	d := sheet.Diagnostic{File: h.file.Name, Message: message, Hint: hint}
	if pos.Line > 0 {
		d.Line, d.Column = min(pos.Line, len(h.file.Lines)), max(pos.Column, 1)
		d.Source = h.file.Lines[d.Line-1]
	}
	return d.With(severity, kind)
}

// mostMessages keeps one student's file from filling the terminal.
const mostMessages = 10

func (h *HandIn) warn(pos source.Pos, message, hint string) {
	if len(h.Warnings) < mostMessages {
		h.Warnings = append(h.Warnings, h.diagnostic(pos, sheet.Warning, sheet.KindHandIn, message, hint))
	}
}

func (r *reader) Fail(pos source.Pos, message, hint string) {
	if !r.Full() {
		r.errors = append(r.errors, r.diagnostic(pos, sheet.Error, sheet.KindHandIn, message, hint))
	}
}

func (r *reader) Exceed(pos source.Pos, message, hint string) {
	r.errors = append(r.errors, r.diagnostic(pos, sheet.Error, sheet.KindLimit, message, hint))
}

func (r *reader) Warn(pos source.Pos, message, hint string) { r.warn(pos, message, hint) }

func (r *reader) Full() bool { return len(r.errors) >= mostMessages }

// fields returns the values of a mapping by their keys.
func (r *reader) fields(n *yaml.Node, known ...string) map[string]*yaml.Node {
	hint := "the keys here are " + strings.Join(known, ", ")
	if n.Kind != yaml.MappingNode {
		r.Fail(yamltext.PosOf(n), "keys with values are expected here", hint)
		return nil
	}
	fields := map[string]*yaml.Node{}
	for pair := range slices.Chunk(n.Content, 2) {
		key := strings.ToLower(r.scalar(pair[0]))
		switch {
		case !slices.Contains(known, key):
			r.warn(yamltext.PosOf(pair[0]), fmt.Sprintf("the key %q is passed over", key), hint)
		case fields[key] != nil:
			r.Fail(yamltext.PosOf(pair[0]), key+" stands here twice", "begin each answer with - exercise:")
		default:
			fields[key] = yamltext.Resolve(pair[1])
		}
	}
	return fields
}

func (r *reader) scalar(n *yaml.Node) string {
	if n == nil {
		return ""
	}
	if n.Kind != yaml.ScalarNode {
		r.warn(yamltext.PosOf(n), "this is passed over, since a single value is expected", "")
		return ""
	}
	return strings.Join(strings.Fields(source.Clean(yamltext.Text(n))), " ")
}

// items returns the items of a list. Anything else is a list of one.
func items(n *yaml.Node) []*yaml.Node {
	switch {
	case n == nil || yamltext.IsEmpty(n):
		return nil
	case n.Kind != yaml.SequenceNode:
		return []*yaml.Node{n}
	}
	var all []*yaml.Node
	for _, item := range n.Content {
		all = append(all, yamltext.Resolve(item))
	}
	return all
}

func (r *reader) answer(n *yaml.Node) {
	fields := r.fields(n, "exercise", "tree", "trees", "verdict", "model", "countermodel", "models", "formula", "values", "answer")
	a := answer{exercise: r.scalar(fields["exercise"]), pos: yamltext.PosOf(n), verdict: r.scalar(fields["verdict"])}
	for _, tree := range slices.Concat(items(fields["tree"]), items(fields["trees"])) {
		written := r.tree(tree)
		if strings.TrimSpace(strings.Join(written.lines, "")) != "" {
			a.trees = append(a.trees, written)
		}
	}
	a.model, a.countermodel = literals(fields["model"]), literals(fields["countermodel"])
	for _, column := range items(fields["values"]) {
		a.values = append(a.values, *literals(column))
	}
	if fields["formula"] != nil {
		a.formula = *literals(fields["formula"])
	}
	if fields["models"] != nil {
		a.models = []string{}
	}
	for _, model := range items(fields["models"]) {
		a.models = append(a.models, *literals(model))
	}
	r.answers = append(r.answers, a)
}

func (r *reader) tree(n *yaml.Node) text {
	value := yamltext.Text(n)
	block, isLifted := r.blocks[value]
	switch {
	case isLifted:
		return block
	case n.Kind != yaml.ScalarNode:
		return text{[]string{"?"}, n.Line} // which cannot be read as a tree
	}
	return text{strings.Split(plain(value, r.tabStop), "\n"), n.Line}
}

// literals returns the text of a model, which may be written as a list, or nil if there is none.
func literals(n *yaml.Node) *string {
	if n == nil {
		return nil
	}
	var texts []string
	for _, item := range items(n) {
		if item.Kind == yaml.ScalarNode {
			texts = append(texts, yamltext.Formula(item))
		} else {
			texts = append(texts, "?") // which cannot be read as a literal
		}
	}
	joined := strings.Join(texts, ", ")
	return &joined
}
