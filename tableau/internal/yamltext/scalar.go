package yamltext

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"tableaux/tableau/internal/prose"
	"tableaux/tableau/internal/source"
)

// PosOf returns where a node begins.
func PosOf(n *yaml.Node) source.Pos { return source.Pos{Line: n.Line, Column: n.Column} }

// Resolve follows an alias.
func Resolve(n *yaml.Node) *yaml.Node {
	if n.Kind == yaml.AliasNode {
		return n.Alias
	}
	return n
}

// IsEmpty reports whether nothing was typed as the value.
func IsEmpty(n *yaml.Node) bool { return n.Kind == yaml.ScalarNode && n.Style == 0 && n.Value == "" }

func unmaskRune(r rune) rune {
	i := int(r - firstStandIn)
	if i >= 0 && i < len(hazards) {
		return rune(hazards[i])
	}
	return r
}

func unmask(text string) string { return strings.Map(unmaskRune, text) }

// escape matches dollar signs, and after a hidden backslash, what a program that writes YAML or JSON would put there.
var escape = regexp.MustCompile(`\$+|\x{FDD1}(?:u[dD][89abAB][[:xdigit:]]{2}\x{FDD1}u[[:xdigit:]]{4}|` +
	`x[[:xdigit:]]{2}|u[[:xdigit:]]{4}|U[[:xdigit:]]{8}|(?:r\x{FDD1})?n[a-zA-Z]*|t[a-zA-Z]*|r\b|[ /_])`)

// commands are the LaTeX commands that begin like the escapes \n and \t.
var commands = regexp.MustCompile(`^(neg|nu|not|notin|neq?|nv[dD]ash|newline|noindent|to|top|tau|theta|therefore|times|today|text[a-z]*)$`)

// padding keeps a decoded escape as long as it was typed. The formula parser does not see it.
const padding = "\u2060"

// Formula returns a scalar as typed, one character for each of the value's.
// In double quotes a backslash is kept, except in \\, \", \uXXXX and their like.
func Formula(n *yaml.Node) string { return unescape(n, true) }

// Text returns a scalar that is prose. In double quotes \n and \t are escapes, but not in \neg or \to.
func Text(n *yaml.Node) string { return strings.ReplaceAll(unescape(n, false), padding, "") }

func unescape(n *yaml.Node, inFormula bool) string {
	if n.Style&yaml.DoubleQuotedStyle == 0 {
		return unmask(n.Value)
	}
	inMath := false
	return unmask(escape.ReplaceAllStringFunc(n.Value, func(typed string) string {
		if typed[0] == '$' {
			inMath = !inMath
			return typed
		}
		code := unmask(typed)[1:]
		var meant string
		length := 2
		code, afterReturn := strings.CutPrefix(code, `r\`)
		switch {
		case afterReturn:
			meant, length = "\n"+code[1:], len(`\r\n`)
		case code == "r":
			meant = "\n"
		case commands.MatchString(code), inMath && len(code) > 1 && prose.IsCommand(`\`+code), inFormula && (code == "/" || code == " " || code[0] != 'x' && len(code) > 1 && code[0] != 'u' && code[0] != 'U'):
			return typed
		case code[0] == 'n':
			meant = "\n" + code[1:]
		case code[0] == 't':
			meant = "\t" + code[1:]
		case code == "/":
			meant = code
		case code == " ":
			meant = " "
		case code == "_":
			meant = "\u00a0"
		default:
			meant, length = string(codePoint(code)), len(code)+1
		}
		return strings.Repeat(padding, length-1) + meant
	}))
}

func codePoint(code string) rune {
	hex := func(digits string) rune {
		n, err := strconv.ParseInt(digits, 16, 32)
		if err != nil || n >= firstStandIn && n <= 0xFDEF {
			return utf8.RuneError
		}
		return rune(n)
	}
	high, low, ok := strings.Cut(code[1:], `\u`)
	if ok {
		return utf16.DecodeRune(hex(high), hex(low))
	}
	return hex(code[1:])
}

// Cursor finds where the characters of a scalar stand in the file, past quotes, folds and indentation.
type Cursor struct {
	file  *source.File
	node  *yaml.Node
	value string // what is left of the node's value
	done  int    // characters passed
	rest  string // what is left of the line
	pos   source.Pos
}

// NewCursor starts at a scalar.
func NewCursor(file *source.File, n *yaml.Node) *Cursor { return &Cursor{file: file, node: n} }

func (c *Cursor) rewind() {
	n := c.node
	c.value, c.done, c.pos = n.Value, 0, source.Pos{Line: min(n.Line, len(c.file.Lines)), Column: 1}
	c.rest = c.file.Lines[c.pos.Line-1]
	for c.pos.Column < n.Column && c.rest != "" {
		c.advance()
	}
	if n.Anchor != "" {
		for i := 0; i <= len(n.Anchor) && c.rest != ""; i++ {
			c.advance()
		}
	}
	if n.Style&(yaml.LiteralStyle|yaml.FoldedStyle) != 0 {
		c.rest = ""
	} else if n.Style&(yaml.SingleQuotedStyle|yaml.DoubleQuotedStyle) != 0 && c.rest != "" {
		c.advance()
	}
}

func (c *Cursor) advance() {
	_, size := utf8.DecodeRuneInString(c.rest)
	c.rest = c.rest[size:]
	c.pos.Column++
}

// At returns the place of the character that has offset characters before it.
func (c *Cursor) At(offset int) source.Pos {
	if c.pos.Line == 0 || offset < c.done {
		c.rewind()
	}
	for c.value != "" {
		r, size := utf8.DecodeRuneInString(c.value)
		visible := !unicode.IsSpace(r)
		if visible && !c.seek(unmaskRune(r)) {
			c.pos.Line = 0
			return PosOf(c.node)
		}
		if c.done == offset {
			break
		}
		c.value, c.done = c.value[size:], c.done+1
		if visible {
			c.advance()
		}
	}
	return c.pos
}

func (c *Cursor) seek(r rune) bool {
	for !strings.HasPrefix(c.rest, string(r)) {
		switch {
		case c.rest != "":
			c.advance()
		case c.pos.Line == len(c.file.Lines):
			return false
		default:
			c.rest, c.pos = c.file.Lines[c.pos.Line], source.Pos{Line: c.pos.Line + 1, Column: 1}
		}
	}
	return true
}
