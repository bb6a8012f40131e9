// Package mathtext holds the mathematics of a teacher's prose, symbol by symbol, and the table of symbols.
package mathtext

import "tableaux/tableau/formula"

// Kind says how a symbol is set. Later releases may add kinds.
type Kind uint8

// The kinds.
const (
	Letter     Kind = iota // italic, unless it has a Font
	Ordinary               // a number, an upright name, or a sign without space around it
	Operator               // stands between two operands
	Relation               // the same, and a line may end after it
	Bracket                // opens or closes
	Comma                  // or a semicolon
	Connective             // Op, printed in the exercise's notation
	Prefix                 // the same, where it does not stand between two operands
	Sign                   // before a formula; Op is formula.True or formula.False
	Words                  // text, with its spaces
	Space                  // ThinSpace, MediumSpace or QuadSpace
	Accented               // Body, under the combining character in Text
)

// Font is the style of a letter, a number or words.
type Font uint8

// The fonts.
const (
	Usual Font = iota
	Roman
	Bold
	Italic
	Sans
)

// The texts of a Space.
const (
	ThinSpace   = "\u2009"
	MediumSpace = "\u2005"
	QuadSpace   = "\u2003"
)

// The texts of an Accented symbol.
const (
	Overline  = "\u0305"
	Underline = "\u0332"
	Hat       = "\u0302"
	Tilde     = "\u0303"
	Dot       = "\u0307"
	Arrow     = "\u20D7"
	Slash     = "\u0338"
)

// Symbol is one piece of mathematics, with its subscript and superscript.
type Symbol struct {
	Text           string
	Body, Sub, Sup []Symbol
	Kind           Kind
	Font           Font
	Op             formula.Op
}

// Walk visits each symbol, and then those inside it.
func Walk(symbols []Symbol, visit func(Symbol)) {
	for _, s := range symbols {
		visit(s)
		Walk(s.Body, visit)
		Walk(s.Sub, visit)
		Walk(s.Sup, visit)
	}
}
