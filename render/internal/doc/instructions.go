package doc

import "tableaux/render/internal/rich"

// Instructions tell a student how to answer on a web page, and what earns points.
type Instructions struct {
	Title   string
	Blocks  []Block  // paragraphs and lists
	Example *Example // nil if no question asks for a tableau
}

// Example is a small question with its answer, as a student would type it.
type Example struct {
	Title    string
	Question rich.Text
	Tree     ExampleBranch
	Fields   []ExampleField
}

// ExampleBranch is the lines between two splits, with the branches under them.
type ExampleBranch struct {
	Lines    []ExampleLine
	Branches []ExampleBranch
	End      rich.Text // the symbol under a leaf
	Clash    []int     // the numbers of the lines that close it
}

// ExampleLine is one formula of the tree.
type ExampleLine struct {
	Number int
	Text   rich.Text
	From   int // the number of the line that it comes from, or 0 if it is given
}

// ExampleField is a part of the answer under the tree, such as the verdict.
type ExampleField struct {
	Label string
	Value rich.Text
}
