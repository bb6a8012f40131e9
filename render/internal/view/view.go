// Package view holds the forms of a tableau as plain data: what stands where, but not in what size.
// Views are shared between documents, so nothing may change one.
package view

import "tableaux/render/internal/rich"

// View is one form of a tableau.
type View struct {
	Form  string // as a sheet names it
	Title string
	Shape Shape
}

// Shape is a *Tree, *Rows or *Table.
type Shape interface{ shape() }

func (*Tree) shape()  {}
func (*Rows) shape()  {}
func (*Table) shape() {}

// Rows is the list of lists or the calculation.
type Rows struct {
	Rows      []Row
	Equations bool // each label stands over an equals sign that begins its row
}

// Row is one state of the run.
type Row struct {
	Label, Text rich.Text
	Born        int // the step after which Text holds
	LabelBorn   int // the step that Label names
}

// Table is a truth table. Its first columns are the letters.
type Table struct {
	Columns   []Column
	Letters   int
	Answering []bool       // by row: it answers the question
	Values    [2]rich.Text // false and true
	IsGrid    bool         // a student is to fill it in
}

// Column is a letter, a connective, or what stands between two connectives of a formula.
type Column struct {
	Head   rich.Text
	Truth  []bool // by row; nil if nothing stands under the head
	Blank  bool   // its values are to be filled in
	Begins bool   // it is the first of a formula
	Main   bool   // it has the value of the whole formula
}

// Arrow stands beside a marked row.
const Arrow = "←"

// Blank stands where a value is to be filled in.
var Blank = rich.Of(rich.Gap, "__")

// Styled returns what stands in a column and a row: the value of a whole formula is bold, and that of a part muted.
func (t *Table) Styled(column, row int) rich.Text {
	c := t.Columns[column]
	if c.Blank {
		return Blank
	}
	if c.Truth == nil {
		return nil
	}
	value := t.Values[0]
	if c.Truth[row] {
		value = t.Values[1]
	}
	switch {
	case c.Main:
		return value.With(rich.Bold)
	case column >= t.Letters:
		return value.In(rich.Muted)
	}
	return value
}

// Heads returns the letters and then the whole formulas.
func (t *Table) Heads() []rich.Text {
	var heads []rich.Text
	for i, c := range t.Columns {
		if i < t.Letters || c.Begins {
			heads = append(heads, nil)
		}
		heads[len(heads)-1] = append(heads[len(heads)-1], c.Head...)
	}
	return heads
}

// Wholes returns a row's values of the letters and of the whole formulas, in the order of Heads.
func (t *Table) Wholes(row int) []rich.Text {
	var values []rich.Text
	for i, c := range t.Columns {
		if i < t.Letters || c.Main {
			values = append(values, t.Styled(i, row))
		}
	}
	return values
}

// Narration describes a tableau in words, and links its forms for a reader who steps through them.
type Narration struct {
	Steps   []Step         // by step-1
	Sources []int          // by Ref-1: the Ref of the formula that it came from, or 0
	Models  map[int]string // by leaf
	Outline []Sentence     // the tableau, branch by branch
}

// Step says what one step does.
type Step struct {
	Uses int // a Ref
	Text rich.Text
	Full rich.Text // with its results
}
