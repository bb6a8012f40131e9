// Package mark reads what students hand in, and marks it against their papers. What it marks as right is right, and
// what it marks as wrong is wrong. All else gets the grade Review, with a fault that gives the reason.
package mark

import (
	"cmp"
	"io"
	"regexp"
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

	file     *source.File
	tabbed   []string // its lines as they were, if any has a tab
	wordings []map[string]string
	answers  []*answer
	// looseWork is the first line that looks like work and belongs to no answer, or 0.
	looseWork int
}

// answer is what is written for one exercise.
type answer struct {
	values  map[string]value // by their keys
	pos     source.Pos
	written text
	stray   int // the first line in it that was passed over, or 0
	isTwice bool
}

func (a *answer) isEmpty() bool {
	for key, v := range a.values {
		if key != "exercise" && (v.line() != "" || key == "models") {
			return false
		}
	}
	return a.stray == 0
}

// HasAnswers reports whether anything stands under the keys of an answer.
func (h *HandIn) HasAnswers() bool {
	return slices.ContainsFunc(h.answers, func(a *answer) bool { return !a.isEmpty() })
}

// Text returns the whole hand-in.
func (h *HandIn) Text() string {
	if h.file == nil {
		return ""
	}
	return text{lines: h.file.Lines}.String()
}

// Options say how to read a hand-in.
type Options struct {
	// Encoding is the code page of a file that is not Unicode; by default Windows-1252.
	Encoding string
	// Wordings are language files whose words are read beside the built-in ones.
	Wordings []map[string]string
}

const example = "a hand-in is plain text, with student: and then answers:"

// Read is Options.Read for a hand-in that must name its student.
func Read(name string, in io.Reader, codePage string) (*HandIn, error) {
	h, err := Options{Encoding: codePage}.Read(name, in)
	switch {
	case err != nil:
		return nil, err
	case h.Student != "":
		return h, nil
	case !strings.Contains(strings.ToLower(h.Text()), "student"):
		return nil, h.refusal(source.Pos{}, sheet.KindHandIn, "this is no hand-in", example)
	}
	return nil, h.refusal(source.Pos{Line: 1}, sheet.KindHandIn, "the hand-in names no student", example)
}

// Read reads a hand-in. Faults of the file come as one sheet.Diagnostics. A tree is not read until it is marked.
func (o Options) Read(name string, in io.Reader) (*HandIn, error) {
	data, err := io.ReadAll(io.LimitReader(in, mostBytes+1))
	if err != nil {
		return nil, err
	}
	h := &HandIn{file: source.NewFile(name, ""), wordings: o.Wordings}
	if len(data) > mostBytes {
		return nil, h.refusal(source.Pos{}, sheet.KindLimit, "the hand-in is past the limit of 1 MB", "")
	}
	decoded, _, err := source.Decode(data, o.Encoding)
	if err != nil {
		return nil, err
	}
	if strings.Count(decoded, "\n") > mostLines {
		return nil, h.refusal(source.Pos{}, sheet.KindLimit, "the hand-in is past the limit of 10,000 lines", "")
	}
	h.file = source.NewFile(name, plain(decoded, tabStops[0]))
	if strings.Contains(decoded, "\t") {
		h.tabbed = strings.Split(decoded, "\n")
	}
	r := reader{HandIn: h, anchors: map[string]value{}}
	r.read()
	if r.err != nil {
		return nil, r.err
	}
	return h, nil
}

func (h *HandIn) diagnostic(pos source.Pos, severity sheet.Severity, kind sheet.Kind, message, hint string) sheet.Diagnostic {
	d := sheet.Diagnostic{File: h.file.Name, Message: message, Hint: hint}
	if pos.Line > 0 {
		d.Line, d.Column = min(pos.Line, len(h.file.Lines)), max(pos.Column, 1)
		d.Source = h.file.Lines[d.Line-1]
	}
	return d.With(severity, kind)
}

func (h *HandIn) refusal(pos source.Pos, kind sheet.Kind, message, hint string) error {
	return sheet.Diagnostics{h.diagnostic(pos, sheet.Error, kind, message, hint)}
}

// mostMessages keeps one student's file from filling the terminal.
const mostMessages = 10

func (h *HandIn) warn(pos source.Pos, message, hint string) {
	if len(h.Warnings) < mostMessages {
		h.Warnings = append(h.Warnings, h.diagnostic(pos, sheet.Warning, sheet.KindHandIn, message, hint))
	}
}

// reader sorts the fields of one hand-in into its answers.
type reader struct {
	*HandIn
	current    *answer
	lastKey    string
	anchors    map[string]value
	firstStray int
	err        error
}

func (r *reader) read() {
	fields := scan(r.file.Lines)
	var whole *yaml.Node
	if fields != nil && strings.HasPrefix(strings.TrimSpace(r.file.Lines[fields[0].line-1]), "{") {
		whole = parseYAML(strings.Join(r.file.Lines, "\n"))
	}
	if whole != nil {
		r.mapping(whole, 0)
		return
	}
	for _, f := range fields {
		r.field(f)
	}
	if !r.HasAnswers() {
		r.looseWork = cmp.Or(r.looseWork, r.firstStray)
	}
}

var anchor = regexp.MustCompile(`^([&*])([\w-]+)(?: +|$)`)

func (r *reader) field(f field) {
	if f.hasDash && (f.key != "" || f.rest == "" || keyLine.MatchString(r.file.Lines[f.line-1])) {
		r.current = nil
	}
	named := anchor.FindStringSubmatch(f.rest)
	if named != nil && f.key != "" {
		f.rest = f.rest[len(named[0]):]
	}
	switch {
	case f.key == "answers" && blockMark.MatchString(f.rest) || f.key == "" && f.hasDash && f.rest == "" && dashLine.MatchString(r.file.Lines[f.line-1]):
	case f.key == "answers" || f.key == "" && f.hasDash && strings.HasPrefix(f.rest, "{"):
		r.flow(f)
	case f.key == "":
		r.passOver(f.line, f.block().String())
	case named != nil && named[1] == "*" && r.anchors[named[2]] != nil:
		r.set(f.key, r.anchors[named[2]], f.line)
	case named != nil:
		r.anchors[named[2]] = f.value()
		r.set(f.key, f.value(), f.line)
	default:
		r.set(f.key, f.value(), f.line)
	}
	if r.current != nil {
		r.current.written.lines = r.file.Lines[r.current.written.first-1 : f.line+len(f.more)]
	}
}

// flow reads answers that are written in brackets.
func (r *reader) flow(f field) {
	n := f.asYAML("answers")
	if n == nil {
		r.warn(source.Pos{Line: f.line, Column: f.column + 1}, "these answers cannot be read", "check their brackets and quotes")
		r.looseWork = f.line
		return
	}
	r.list(n, f.line-1)
}

func (r *reader) list(answers *yaml.Node, above int) {
	for _, item := range items(answers) {
		r.current = nil
		if item.Kind != yaml.MappingNode {
			r.looseWork = above + item.Line
			continue
		}
		r.mapping(item, above)
		if r.current != nil {
			r.current.written.lines = []string{flowText(item)}
		}
	}
	r.current = nil
}

// mapping reads YAML that begins after so many lines of the file.
func (r *reader) mapping(n *yaml.Node, above int) {
	for pair := range slices.Chunk(n.Content, 2) {
		key, line := keyOf(yamltext.Text(pair[0])), above+pair[0].Line
		switch key {
		case "":
			r.passOver(line, flowText(pair[1]))
		case "answers":
			r.list(pair[1], above)
		default:
			r.set(key, valueOf(key, pair[1], above), line)
		}
	}
}

func (r *reader) set(key string, v value, line int) {
	pos := source.Pos{Line: line, Column: 1}
	defer func() { r.lastKey = key }()
	switch {
	case key == "copy":
		r.Copy = v.line()
		return
	case key == "student":
		r.setStudent(v.line(), pos)
		return
	case r.current == nil || r.current.values[key] == nil:
	case key == "tree" && r.lastKey == key:
		v = append(r.current.values[key], v...)
	default:
		r.current.isTwice = r.current.isTwice || key != "exercise"
		r.current = nil
	}
	if r.current == nil {
		r.current = &answer{values: map[string]value{}, pos: pos, written: text{first: line}}
		r.answers = append(r.answers, r.current)
	}
	r.current.values[key] = v
}

func (r *reader) setStudent(name string, pos source.Pos) {
	switch {
	case r.Student != "" && r.Student != name:
		r.err = r.refusal(pos, sheet.KindHandIn, "student stands here twice", "a hand-in is one student's")
	case len([]rune(name)) > longestName:
		r.err = r.refusal(pos, sheet.KindLimit, "the student's name is past the limit of 200 characters", "")
	}
	r.Student = name
}

// looksLikeWork matches what a title or a greeting does not have.
var looksLikeWork = regexp.MustCompile(`(?i)->|[→⊃∧∨¬↔∀∃×]|~\w|= *(closed|open)`)

// passOver records text that belongs to no known key.
func (r *reader) passOver(line int, content string) {
	line = min(line, len(r.file.Lines))
	whole := r.file.Lines[line-1]
	r.warn(source.Pos{Line: line, Column: indentOf(whole) + 1}, "this is passed over, since it belongs to no key that is known",
		"the keys are student, copy, answers, exercise, tree, trees, verdict, model, countermodel, models, formula, values, answer")
	isWork := looksLikeWork.MatchString(content)
	if r.firstStray == 0 {
		r.firstStray = line
	}
	if isWork && r.looseWork == 0 {
		r.looseWork = line
	}
	if r.current != nil && r.current.stray == 0 && (isWork || indentOf(whole) > 0 || keyLine.MatchString(whole)) {
		r.current.stray = line
	}
}
