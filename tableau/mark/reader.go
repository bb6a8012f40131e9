package mark

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"tableaux/tableau/internal/source"
	"tableaux/tableau/internal/yamltext"
	"tableaux/tableau/sheet"
)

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
	isBareItem := dashLine.MatchString(r.file.Lines[f.line-1])
	switch {
	case f.key == "answers" && blockMark.MatchString(f.rest), isBareItem && f.rest == "":
	case f.key == "answers", isBareItem:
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
