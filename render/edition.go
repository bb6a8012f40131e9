package render

import (
	"errors"
	"fmt"
	"io"

	"tableaux/render/internal/compose"
	"tableaux/render/internal/doc"
	"tableaux/render/internal/html"
	"tableaux/render/internal/latex"
	"tableaux/render/internal/text"
	"tableaux/tableau/sheet"
)

// Edition is a solution in one style. It numbers and words each tableau once for all the outputs that
// are made from it, so it is quicker than the functions of the same names. It is safe for concurrent use.
// The solution must not be changed while it is in use.
type Edition compose.Edition

// NewEdition prepares the outputs of a solution.
func NewEdition(s *sheet.Solution, st *Style) (*Edition, error) {
	e, err := compose.NewEdition(s, st)
	return (*Edition)(e), err
}

func (e *Edition) composer() *compose.Edition { return (*compose.Edition)(e) }

// Forms lists the forms in which a build writes the i-th tableau to files of its own.
func (e *Edition) Forms(i int) []sheet.Form { return e.composer().FigureForms(i) }

// HTML writes the handout as one web page that makes no outside requests.
func (e *Edition) HTML(w io.Writer) error {
	return html.Write(w, e.composer().Document(compose.Handout))
}

// Practice writes one web page on which a student works the exercises, and saves a hand-in. It holds no solution.
func (e *Edition) Practice(w io.Writer) error {
	return html.WritePractice(w, e.composer().Document(compose.Practice))
}

// Homework writes one web page on which a student writes their own answers, and saves a hand-in. It says what earns
// points, with an example that is none of the exercises. It holds no table of rules, hint, check or solution.
func (e *Edition) Homework(w io.Writer) error {
	return html.WriteHomework(w, e.composer().Document(compose.Homework))
}

// ClassHomework is Edition.Homework for the copies of several students of one sheet. The page asks for the student's
// id, and holds no name and no readable id.
func ClassHomework(w io.Writer, copies []*Edition) error {
	if len(copies) == 0 {
		return errors.New("the homework page of a class needs at least one student")
	}
	var class []*doc.Document
	var editions []*compose.Edition
	for _, e := range copies {
		class = append(class, e.composer().Document(compose.Homework))
		editions = append(editions, e.composer())
	}
	return html.WriteClassHomework(w, class, compose.Instructions(editions...))
}

// drawn returns one form of the i-th tableau, unless it is past the limits.
func (e *Edition) drawn(i int, f sheet.Form) (doc.Figure, error) {
	figure, err := e.composer().Figure(i, f)
	switch {
	case err != nil || figure.Shape != nil:
		return figure, err
	case f == sheet.Table:
		return figure, tableNotDrawn{}
	}
	return figure, ErrNotDrawn
}

// tableNotDrawn is ErrNotDrawn, with the limits of a truth table.
type tableNotDrawn struct{}

func (tableNotDrawn) Error() string { return fmt.Sprint("the exercise is past ", compose.TableLimits) }

func (tableNotDrawn) Unwrap() error { return ErrNotDrawn }

func (e *Edition) fragment(w io.Writer, i int, f sheet.Form) error {
	figure, err := e.drawn(i, f)
	if err != nil {
		return err
	}
	fragment, err := latex.Fragment(figure, e.composer().Style(), e.composer().Words())
	if err != nil {
		return err
	}
	_, err = io.WriteString(w, fragment)
	return err
}

func (e *Edition) text(w io.Writer, i, columns int) error {
	blocks, err := e.composer().Question(i)
	if err != nil {
		return err
	}
	lines, err := text.Blocks(blocks, columns, e.composer().Words())
	if err != nil {
		return err
	}
	_, err = io.WriteString(w, lines)
	return err
}
