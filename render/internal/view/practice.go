package view

import "tableaux/render/internal/rich"

// Practice is what a student's page needs to take the answer to a question. It follows from the question alone.
// Teachers keep edited scripts, so no field may go or change its sense.
type Practice struct {
	ID     string
	Number string // as it is printed
	// Key names the student's work in their browser. It comes from the formulas, unless the question IsInWords.
	Key       string
	IsInWords bool `json:",omitempty"`

	Trees    []string `json:",omitempty"` // the title of each
	Outcomes []Outcome
	// AllModels asks for every branch to be finished, and for a list of models.
	AllModels  bool `json:",omitempty"`
	FirstOrder bool `json:",omitempty"`
	// FormulaLabel names the normal form that is to be typed. It is "" if none is.
	FormulaLabel string `json:",omitempty"`
	// FormulaSymbols get a button under the normal form.
	FormulaSymbols []string `json:",omitempty"`
	// Grid is the truth table that is to be filled in, if any. TakesValues asks for one that has no grid.
	Grid        *Table `json:"-"`
	TakesValues bool   `json:",omitempty"`
	TakesProse  bool   `json:",omitempty"`

	Closed, Open rich.Text
	Spellings    map[string]string `json:",omitempty"` // the symbol for each way to type one
	Symbols      []string          `json:",omitempty"` // those that get a button
	Infix        []string          `json:",omitempty"` // the symbols that get a button under a structure

	*Checks // nil where the student types freely
}

// Checks is the data by which the practice page checks a student's moves without knowing any logic. Formulas are named
// by their indexes in Signed.
type Checks struct {
	Forms   []View // without shapes
	Starts  []Start
	Signed  []Signed
	Letters []Letter
}

// Start is the top of one tableau.
type Start struct {
	Title string // "" if it is the only one
	Root  []int
}

// Signed is a signed subformula of a root.
type Signed struct {
	Text    rich.Text
	Typed   string // as a hand-in has it
	Rule    rich.Text
	Results [][]int  // by branch; nil for a literal
	Parts   [][2]int // what a student may choose from: each part as true and as false
	Clashes []int    // it closes a branch with any of these; with itself, if it does so alone
}

// Letter is a letter, and its literals for true and false.
type Letter struct {
	Name     rich.Text
	Literals [2]int
}

// Outcome is a verdict, and what shows it.
type Outcome struct {
	Word, Label string
	Ends        []string `json:",omitempty"` // for each start: "closed", "open", or "" if it does not matter
	Models      []Model
}

// Model is one that a verdict calls for.
type Model struct {
	Key, Label string // its key in a hand-in
	Start      int    // the tableau whose open branch gives it
}
