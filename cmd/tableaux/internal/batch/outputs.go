package batch

import (
	"errors"
	"io"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/render"
	"tableaux/render/graphviz"
	"tableaux/tableau/sheet"
)

// output is a file, or a few files that are made together.
type output struct {
	kind string
	// digest sums up all that the files are made from, but for the program.
	digest func() string
	write  func(save saver) error
}

// saver stages one file of an output.
type saver func(name string, write func(io.Writer) error) error

// oneFile returns an output that is a single file.
func oneFile(kind, name string, digest func() string, write func(io.Writer) error) output {
	return output{kind, digest, func(save saver) error { return save(name, write) }}
}

// outputsOf returns the outputs of one kind for the class or for a student. Nothing is made until it is asked for.
func outputsOf(c *job.Copy, kind string) []output {
	digest := func() string { return c.Edition.Digest(kind) }
	switch kind {
	case figures:
		return figuresOf(c)
	case latex:
		return latexOf(c)
	case traces:
		return []output{oneFile(kind, "traces.json", digest, func(w io.Writer) error { return render.Traces(w, c.Solution) })}
	case html:
		return []output{oneFile(kind, "handout.html", digest, c.Edition.HTML)}
	case practice:
		return []output{oneFile(kind, "practice.html", digest, c.Edition.Practice)}
	case homework:
		return []output{oneFile(kind, "homework.html", digest, c.Edition.Homework)}
	}
	return []output{pdfOutput(kind, digest, func() *render.PDF { return PDFs[kind](c.Edition) })}
}

func pdfOutput(kind string, digest func() string, layOut func() *render.PDF) output {
	return oneFile(kind, kind+".pdf", digest, func(w io.Writer) error { return layOut().Write(w) })
}

func latexOf(c *job.Copy) []output {
	var outputs []output
	for _, part := range c.Edition.LaTeXParts() {
		outputs = append(outputs, output{latex, part.Digest, func(save saver) error {
			return part.Write(func(name string, data []byte) error { return save("latex/"+name, writerOf(data)) })
		}})
	}
	return outputs
}

func writerOf(data []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}

func figuresOf(c *job.Copy) []output {
	var outputs []output
	for i := range c.Exercises {
		for _, form := range c.Edition.Forms(i) {
			digest := func() string { return c.Edition.FigureDigest(i, form) }
			outputs = append(outputs, output{figures, digest, func(save saver) error { return writeFigure(c, i, form, save) }})
		}
	}
	return outputs
}

// writeFigure writes one form of the i-th tableau as a PDF, and a tree also as diagrams. A form past the
// drawing limit has no files.
func writeFigure(c *job.Copy, i int, form sheet.Form, save saver) error {
	stem := "figures/" + c.Exercises[i].FileName() + "." + string(form)
	pdf, err := c.Edition.Figure(i, form)
	if errors.Is(err, render.ErrNotDrawn) {
		return nil
	}
	if err != nil {
		return err
	}
	err = save(stem+".pdf", pdf.Write)
	if err != nil || form != sheet.Tree && form != sheet.Smullyan {
		return err
	}
	diagram, err := graphviz.Of(c.Edition, i, form)
	if err != nil {
		return err
	}
	diagrams := []struct {
		extension string
		write     func(io.Writer) error
	}{{".dot", diagram.WriteDOT}, {".svg", diagram.WriteSVG}, {".png", diagram.WritePNG}}
	for _, file := range diagrams {
		err = save(stem+file.extension, file.write)
		if err != nil {
			return err
		}
	}
	return nil
}
