// Package doc holds a document as a tree of plain blocks, in the order of reading. It has everything that its reader
// may see, and nothing else. It has no sizes or positions; layout and the exporters add those.
package doc

import (
	"fmt"
	"slices"
	"strings"

	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/render/internal/view"
)

// Document is one handout, worksheet, key or deck.
type Document struct {
	Language string
	Title    string // "" if the sheet has none and the document needs none
	Name     string // the title, or else the kind of document
	// RichTitle and RichName, if set, are printed in place of Title and Name, which say the same in plain Unicode.
	RichTitle, RichName rich.Text
	TypedTitle          string // the sheet's title with its dollar signs, under which a browser may have kept work
	Source              string // of a student's page: a checksum of the course and the name of the sheet's file
	Course, Author      string
	Byline              string // under the title
	Student             string // the name and id, in a student's copy
	Copy                string // the copy code, with its noun
	StudentID, Code     string // bare, for a hand-in
	Paper               string // "a4" or "letter"
	Landscape           bool
	TypeSize            float64 // of the text on paper, in points; 0 for the usual size
	Blocks              []Block
	Legend              []rich.Text
	Instructions        *Instructions // of a student's page

	Style *style.Style
	Words style.Words // for what only an output knows, such as "continued on page 3"
}

// Block is one of the types below.
type Block interface{ block() }

func (*Group) block()    {}
func (Series) block()    {}
func (Paragraph) block() {}
func (List) block()      {}
func (Table) block()     {}
func (NameLine) block()  {}
func (Rules) block()     {}
func (Forms) block()     {}
func (Answer) block()    {}
func (Practice) block()  {}
func (Room) block()      {}

// Unsupported returns the error of an output that meets a block which it cannot show. No output may drop one.
func Unsupported(output string, b Block) error {
	return fmt.Errorf("%s cannot show a block of the type %T", output, b)
}

// Role says what a group is.
type Role uint8

// The roles.
const (
	Section  Role = iota
	Exercise      // under a heading
	Part          // beside a label such as (a)
	Case          // one of the figures that a question takes, without a heading
)

// Group is blocks that belong together.
type Group struct {
	Role        Role
	Heading     string    // or the label of a part
	RichHeading rich.Text // if set, it is printed in place of Heading, which says the same in plain Unicode
	Points      string
	Blocks      []Block
}

// Series is parts or cases, which may stand side by side.
type Series []*Group

// Paragraph is prose, or formulas.
type Paragraph struct {
	Lines     []rich.Text // each begins a new line
	Displayed bool        // it is the formulas that a question is about
	Centred   bool        // it is mathematics on a line of its own
}

// Text returns a paragraph without line breaks.
func Text(t rich.Text) Paragraph { return Paragraph{Lines: []rich.Text{t}} }

// ListKind says what marks the items of a list.
type ListKind uint8

// The kinds of list.
const (
	Bulleted ListKind = iota
	Numbered          // or marked with signs that may have a meaning
	Meanings          // letters, each with what it stands for
)

// List is items with markers.
type List struct {
	Kind  ListKind
	Items []Item
	// IsShortNames is set in the Meanings that define the short names of formulas, which only the list forms need.
	IsShortNames bool
}

// Item is one entry of a list.
type Item struct {
	Marker rich.Text
	Blocks []Block
}

// Table is rows of text under a head.
type Table struct {
	Title   string // for a bookmark
	Columns []Column
	Heads   []rich.Text   // if set, they take the place of the heads of the Columns
	Rows    [][]rich.Text // each has a cell for each head
	Foot    []rich.Text   // nil if it has none
	// A Grid is only as wide as its content. Its cells are centred, and its first column holds the heads of the rows.
	// It has a rule under the head and one after the first column. It needs no Columns, and has no Title or Foot.
	Grid bool
}

// HeadTexts returns the Heads, or else the heads of the Columns in bold.
func (t Table) HeadTexts() []rich.Text {
	if t.Heads != nil {
		return t.Heads
	}
	var heads []rich.Text
	for _, c := range t.Columns {
		heads = append(heads, rich.Words(c.Head).With(rich.Bold))
	}
	return heads
}

// Column heads a column of a table.
type Column struct {
	Head    string
	Numeric bool
	Wide    bool // it takes the width that the others leave
}

// NameLine is where a student's name goes.
type NameLine struct {
	Label, Name string
	Total       string // the points to be had
}

// Rules is the box of rules.
type Rules struct {
	Title     string
	Trees     []*view.Tree
	OnRequest bool // a web page shows them only when the student asks
}

// Forms is views of one tableau, to stand side by side.
type Forms struct {
	Views    []view.View
	Untitled bool   // the views need no headings
	File     string // what the names of the tableau's files begin with
	Chosen   bool   // the sheet has set the forms, and has not left them to the default
	// Narrate is nil where no view shows a run, and in documents that nobody steps through.
	Narrate func() *view.Narration
}

// Answer is a verdict or the teacher's own answer.
type Answer struct {
	Label   string // "Answer."
	Blocks  []Block
	Remarks []rich.Text // checks, minimality, and why a form is not drawn
}

// Labelled returns the blocks with the label before their first words.
func (a Answer) Labelled() []Block {
	label := rich.Words(a.Label + " ").With(rich.Bold)
	first, isParagraph := a.Blocks[0].(Paragraph)
	if !isParagraph || first.Centred {
		return slices.Concat([]Block{Text(label)}, a.Blocks)
	}
	first.Lines = slices.Clone(first.Lines)
	first.Lines[0] = rich.Concat(label, first.Lines[0])
	return slices.Concat([]Block{first}, a.Blocks[1:])
}

// Room is room to work, in points.
type Room struct {
	Height float64
	Least  float64 // it may shrink to this at the foot of a page
	Page   bool    // it takes a page, less its question
	Wide   bool    // it needs the page's whole width
}

// Practice is the means to work a question on a web page.
type Practice struct{ *view.Practice }

// Figure is a tableau on its own: one view of it, or several side by side.
type Figure struct {
	view.View
	// Forms is the views that stand side by side under their titles. A figure that has them has no Shape of its own.
	Forms    []view.View
	File     string // what the names of the tableau's files begin with
	Sheet    string // the sheet's title
	Heading  string
	Titled   bool   // the exercise has a title of its own
	Identity string // differs between the tableaux of different sheets
	Instead  Answer // what to print if it has no views, as it is past the limits
}

// Views returns what a figure shows, which is nothing if it is past the limits.
func (f Figure) Views() []view.View {
	if f.Shape == nil {
		return f.Forms
	}
	return []view.View{f.View}
}

// Dotted joins the parts that are not empty.
func Dotted(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}
