package formula

import (
	"slices"
	"strings"
)

// char is a character of the text that the lexer reads, and its offset in the text as given.
type char struct {
	r  rune
	at int32
}

// builtInMacros are the Open Logic Project's signed formulas and atoms. The colon keeps a sign from being taken for a letter.
var builtInMacros = map[string]string{`\sFmla`: "#1 #2", `\True`: "T:", `\False`: "F:", `\Atom`: "#1(#2)", `\Obj`: "#1"}

// A macro that expands for ever runs into one of these.
const (
	deepestMacro = 100
	mostExpanded = 10 * MaxLength // characters that macros write in all
)

// expander replaces macros by their bodies. What a body writes is placed at the macro's name.
type expander struct {
	macros  map[string]string
	out     []char
	written int
}

func expand(text []char, macros map[string]string) ([]char, *Error) {
	e := expander{macros: macros, out: make([]char, 0, len(text))}
	// The text is kept backwards, so that a body can be put before what is left.
	slices.Reverse(text)
	var depths []int // how long the rest was when each macro that is being expanded began
	for len(text) > 0 {
		for len(depths) > 0 && depths[len(depths)-1] >= len(text) {
			depths = depths[:len(depths)-1]
		}
		name, at := commandAtEnd(text), text[len(text)-1].at
		body, isMacro := e.body(name)
		if !isMacro {
			text = e.copy(text, max(len(name), 1))
			continue
		}
		arguments, rest := takeArguments(text[:len(text)-len(name)], arity(body))
		if len(arguments) < arity(body) {
			return nil, fault(int(at), "the macro "+name+" lacks an argument", "put each argument in braces after it")
		}
		expansion := substitute(body, arguments, at)
		e.written += len(expansion) + 1
		depths = append(depths, len(rest))
		if len(depths) > deepestMacro || e.written > mostExpanded {
			return nil, fault(int(at), "the macro "+name+" expands for ever, or past the limit of 200,000 characters", "write its body without the macros that lead back to it")
		}
		slices.Reverse(expansion)
		text = append(rest, expansion...)
	}
	return e.out, nil
}

func (e *expander) body(name string) (body string, ok bool) {
	body, ok = e.macros[name]
	if !ok {
		body, ok = builtInMacros[name]
	}
	return body, ok && name != ""
}

// copy moves n characters from a backward text to the output.
func (e *expander) copy(text []char, n int) []char {
	for range n {
		e.out = append(e.out, text[len(text)-1])
		text = text[:len(text)-1]
	}
	return text
}

// commandAtEnd returns the command that a backward text begins with, or "".
func commandAtEnd(text []char) string {
	if text[len(text)-1].r != '\\' {
		return ""
	}
	name := []byte{'\\'}
	for i := len(text) - 2; i >= 0 && isASCIILetter(text[i].r); i-- {
		name = append(name, byte(text[i].r))
	}
	return string(name)
}

func arity(body string) int {
	for n := '9'; n > '0'; n-- {
		if strings.Contains(body, "#"+string(n)) {
			return int(n - '0')
		}
	}
	return 0
}

// takeArguments reads up to n arguments from a backward text. Each is a group in braces, a command or a character.
func takeArguments(text []char, n int) (arguments [][]char, rest []char) {
	for len(arguments) < n && len(text) > 0 {
		last := len(text) - 1
		from, to := len(text)-max(len(commandAtEnd(text)), 1), len(text)
		end := from
		switch text[last].r {
		case ' ':
			text = text[:last]
			continue
		case '{':
			end = closingBrace(text)
			from, to = end+1, last
		}
		if end < 0 {
			break
		}
		argument := slices.Clone(text[from:to])
		slices.Reverse(argument)
		arguments = append(arguments, argument)
		text = text[:end]
	}
	return arguments, text
}

// closingBrace returns the index of the partner of the brace that a backward text begins with, or -1.
func closingBrace(text []char) int {
	depth := 0
	for i := len(text) - 1; i >= 0; i-- {
		switch text[i].r {
		case '{':
			depth++
		case '}':
			depth--
		}
		if depth == 0 {
			return i
		}
	}
	return -1
}

// substitute puts arguments into a body. A space parts the result from a word before it, and each
// argument from its neighbours unless it is an index.
func substitute(body string, arguments [][]char, at int32) []char {
	space := char{' ', at}
	out := []char{space}
	runes := []rune(strings.Map(plain, body))
	for i := 0; i < len(runes); i++ {
		if runes[i] != '#' || i+1 == len(runes) || runes[i+1] < '1' || runes[i+1] > '9' {
			out = append(out, char{runes[i], at})
			continue
		}
		isIndex := strings.HasSuffix(strings.TrimSuffix(string(runes[max(i-2, 0):i]), "{"), "_")
		i++
		argument := arguments[runes[i]-'1']
		if isIndex {
			out = append(out, argument...)
		} else {
			out = append(append(append(out, space), argument...), space)
		}
	}
	return out
}

// Expand returns a text with its macros replaced.
func (d Dialect) Expand(text string) (string, *Error) {
	chars, err := expand(plainChars(text), d.Macros)
	runes := make([]rune, len(chars))
	for i, c := range chars {
		runes[i] = c.r
	}
	return string(runes), err
}
