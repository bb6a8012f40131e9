// Package source reads text files as people save them, and points at places in them.
package source

import "strings"

// Pos is a line and a column, from 1.
type Pos struct{ Line, Column int }

// File is decoded text, with "\n" for every line end.
type File struct {
	Name  string
	Text  string
	Lines []string
}

// NewFile splits decoded text into lines.
func NewFile(name, text string) *File { return &File{name, text, strings.Split(text, "\n")} }

// PosOf returns the place of a byte offset.
func (f *File) PosOf(offset int) Pos {
	before := f.Text[:offset]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return Pos{strings.Count(before, "\n") + 1, len([]rune(line)) + 1}
}

// Reporter is told what is wrong with a file.
type Reporter interface {
	Fail(pos Pos, message, hint string)
	Exceed(pos Pos, message, hint string) // as Fail, for what is past a limit
	Warn(pos Pos, message, hint string)
	Full() bool // further errors would not be shown
}
