package handin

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

// The fields of a hand-in are collected into answers in the order in which they stand. A new answer begins at a dash, as
// in a YAML list, and also at a key that the current answer already has. So the dashes may be left out:
//
//	exercise: 1
//	verdict: valid
//	exercise: 2        the second answer begins here
//
// If the repeated key is not exercise, the student has answered twice or has not named the next exercise, and the
// earlier answer gets RepeatsKey. Only trees may directly follow one another.

// collector collects the fields of one hand-in into its answers.
type collector struct {
	file       *File
	lines      []string
	current    *Answer          // the answer that the next key goes into; nil if that key begins a new one
	lastKey    string           // the key that was set last
	anchors    map[string]value // the values that have a YAML anchor, by its name
	firstStray int              // the first line that was passed over, or 0
	hasForm    bool             // the key answers is there
	hasSpill   bool             // the value of student, copy or exercise has more than one line
	err        error
}

// collect fills in the student, the copy code and the answers of file from its text.
func collect(file *File) error {
	c := collector{file: file, lines: file.source.Lines, anchors: map[string]value{}}
	fields := scan(c.lines)
	var whole *yaml.Node // all of the file, if it is in braces as JSON is
	if fields != nil && strings.HasPrefix(strings.TrimSpace(c.lines[fields[0].line-1]), "{") {
		whole = parseYAML(strings.Join(c.lines, "\n"))
	}
	if whole != nil {
		c.addMapping(whole, 0)
	} else {
		for _, f := range fields {
			c.addField(f)
		}
	}
	if !file.HasAnswers() { // Whatever the student did write may be their work.
		file.LooseWork = cmp.Or(file.LooseWork, c.firstStray)
		file.IsUnread = file.Text() != "" && !c.isBlankForm()
	}
	return c.err
}

// isBlankForm reports whether a file without answers is a form that nobody has filled in, as a page saves it for a
// student who has written nothing. Such a form has the key answers or names exercises, and it has no line of comment.
func (c *collector) isBlankForm() bool {
	isComment := func(line string) bool { return strings.HasPrefix(strings.TrimSpace(line), "#") }
	return (c.hasForm || c.file.Answers != nil) && !c.hasSpill && !slices.ContainsFunc(c.lines, isComment)
}

// anchorOrAlias matches the "&name" by which YAML names a value, and the "*name" by which it repeats the value.
var anchorOrAlias = regexp.MustCompile(`^([&*])([\w-]+)(?: +|$)`)

func (c *collector) addField(f field) {
	line := c.lines[f.line-1]
	isKeyOrBlank := f.key != "" || f.rest == "" || keyLine.MatchString(line)
	if f.hasDash && isKeyOrBlank {
		c.current = nil
	}
	anchor := anchorOrAlias.FindStringSubmatch(f.rest)
	if anchor != nil && f.key != "" {
		f.rest = f.rest[len(anchor[0]):]
	}
	c.hasForm = c.hasForm || f.key == "answers"
	isName := f.key == "student" || f.key == "copy" || f.key == "exercise"
	c.hasSpill = c.hasSpill || isName && strings.Contains(f.block().String(), "\n")
	isItemWithoutKey := dashLine.MatchString(line)
	switch {
	case f.key == "answers" && f.isBlock(), isItemWithoutKey && f.rest == "": // Their content is in the next fields.
	case f.key == "answers", isItemWithoutKey:
		c.addBracketed(f)
	case f.key == "":
		c.passOver(f.line, f.block().String())
	case anchor == nil:
		c.set(f.key, f.value(), f.line)
	case anchor[1] == "*" && c.anchors[anchor[2]] != nil:
		c.set(f.key, c.anchors[anchor[2]], f.line)
	default:
		c.anchors[anchor[2]] = f.value()
		c.set(f.key, f.value(), f.line)
	}
	if c.current != nil {
		c.current.written.lines = c.lines[c.current.written.first-1 : f.line+len(f.more)]
	}
}

// addBracketed adds answers that are written in brackets, as in "answers: [{exercise: 1, verdict: valid}]".
func (c *collector) addBracketed(f field) {
	n := f.asYAML("answers")
	if n == nil {
		pos := source.Pos{Line: f.line, Column: f.column + 1}
		c.warn(pos, "these answers cannot be read", "check their brackets and quotes")
		c.file.LooseWork = f.line
		return
	}
	c.addList(n, f.line-1)
}

// addList adds each item of a YAML list as an answer. The YAML began after linesAbove lines of the file.
func (c *collector) addList(answers *yaml.Node, linesAbove int) {
	for _, item := range items(answers) {
		c.current = nil
		if item.Kind != yaml.MappingNode {
			c.file.LooseWork = linesAbove + item.Line
			continue
		}
		c.addMapping(item, linesAbove)
		if c.current != nil {
			c.current.written.lines = []string{flowText(item)}
		}
	}
	c.current = nil
}

// addMapping adds each key of a YAML mapping. The YAML began after linesAbove lines of the file.
func (c *collector) addMapping(n *yaml.Node, linesAbove int) {
	for pair := range slices.Chunk(n.Content, 2) {
		key, line := keyOf(yamltext.Text(pair[0])), linesAbove+pair[0].Line
		switch key {
		case "":
			c.passOver(line, flowText(pair[1]))
		case "answers":
			c.hasForm = true
			c.addList(pair[1], linesAbove)
		default:
			c.set(key, valueOf(key, pair[1], linesAbove), line)
		}
	}
}

// set gives the value v to a known key that stands on the given line.
func (c *collector) set(key string, v value, line int) {
	pos := source.Pos{Line: line, Column: 1}
	switch key {
	case "copy":
		c.file.Copy = v.line()
	case "student":
		c.setStudent(v.line(), pos)
	default:
		c.setInAnswer(key, v, pos)
	}
	c.lastKey = key
}

func (c *collector) setInAnswer(key string, v value, pos source.Pos) {
	isRepeat := c.current != nil && c.current.values[key] != nil
	switch {
	case isRepeat && key == "tree" && c.lastKey == "tree":
		v = append(c.current.values[key], v...)
	case isRepeat:
		c.current.RepeatsKey = key != "exercise"
		c.current = nil
	}
	if c.current == nil {
		c.current = &Answer{Pos: pos, file: c.file, values: map[string]value{}, written: text{first: pos.Line}}
		c.file.Answers = append(c.file.Answers, c.current)
	}
	c.current.values[key] = v
}

func (c *collector) setStudent(name string, pos source.Pos) {
	switch {
	case c.file.Student != "" && c.file.Student != name:
		c.err = c.file.refusal(pos, sheet.KindHandIn, "student stands here twice", "a hand-in is one student's")
	case len([]rune(name)) > longestName:
		c.err = c.file.refusal(pos, sheet.KindLimit, "the student's name is past the limit of 200 characters", "")
	}
	c.file.Student = name
}

// looksLikeWork matches a connective or the end of a branch, which a title or a greeting does not have.
var looksLikeWork = regexp.MustCompile(`(?i)->|[→⊃∧∨¬↔∀∃×]|~\w|= *(closed|open)`)

const knownKeysHint = "the keys are student, copy, answers, exercise, tree, trees, verdict, model, countermodel, " +
	"models, formula, values, answer"

// passOver records content that belongs to no known key, and that begins on the line with the given number. It casts
// doubt on the current answer unless it is plain words at the left margin, such as "Sent from my phone".
func (c *collector) passOver(number int, content string) {
	number, line := c.file.Line(number)
	pos := source.Pos{Line: number, Column: indentOf(line) + 1}
	c.warn(pos, "this is passed over, since it belongs to no key that is known", knownKeysHint)
	c.firstStray = cmp.Or(c.firstStray, number)
	isWork := looksLikeWork.MatchString(content)
	if isWork {
		c.file.LooseWork = cmp.Or(c.file.LooseWork, number)
	}
	mayBelongToAnswer := isWork || indentOf(line) > 0 || keyLine.MatchString(line)
	if c.current != nil && mayBelongToAnswer {
		c.current.PassedOver = cmp.Or(c.current.PassedOver, number)
	}
}

func (c *collector) warn(pos source.Pos, message, hint string) {
	c.file.Warnings = c.file.AppendWarning(c.file.Warnings, pos, message, hint)
}
