package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"tableaux/cmd/tableaux/internal/outdir"
	"tableaux/render"
	"tableaux/render/graphviz"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

type solver struct {
	solving
	format, out string
	stepwise    bool
}

func solveCommand() *cobra.Command {
	s := &solver{}
	cmd := &cobra.Command{
		Use:   "solve FORMULAS",
		Short: "Solve one exercise that you type on the command line",
		Long: `Solve one exercise, and print its tableau and its answer.

With a turnstile (|=, |- or /), FORMULAS is an argument to test, or a single formula if nothing stands before the
turnstile. Without a turnstile, solve finds all models of the formulas, or one model if they are first-order. Put the
formulas in quotes. If they begin with a hyphen, put them last, after --.

With -o FILE.tex, solve also writes tableaux.sty beside the file, unless it is there already.`,
		Example: `  tableaux solve 'p -> q, ~q |= ~p'
  tableaux solve '|= p | ~p' --notation forallx
  tableaux solve 'T p & ~q, F p & q' --form lists --close end
  tableaux solve '(p -> q) & ~q' --classify --form table,smullyan
  tableaux solve 'forall x (Fx -> Gx), exists x Fx |= exists x Gx'
  tableaux solve 'p <-> q' -o tree.png
  tableaux solve '|= (p -> q) <-> (~q -> ~p)' --stepwise -o contraposition.tex
  tableaux solve 'p -> q, ~q |= ~p' --format slides -o slides.pdf`,
		Args:              cobra.ExactArgs(1),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              s.run,
	}
	s.addSolveFlags(cmd)
	return cmd
}

func (s *solver) run(cmd *cobra.Command, args []string) error {
	err := s.chooseFormat(cmd)
	if err != nil {
		return err
	}
	style, options, err := s.load()
	if err != nil {
		return fail(err)
	}
	keys := map[string]string{}
	cmd.Flags().Visit(func(f *pflag.Flag) {
		if !slices.Contains(commandFlags, f.Name) {
			keys[strings.Replace(f.Name, "form", "forms", 1)] = f.Value.String()
		}
	})
	inline, err := sheet.Inline(args[0], keys, options)
	if errors.As(err, new(*sheet.SettingError)) {
		return err
	} else if err != nil {
		return fail(err)
	}
	err = s.checkForms(&inline.Exercises[0])
	if err != nil {
		return err
	}
	printWarnings(cmd, inline.Warnings)
	solution, err := inline.Solve(sheet.Copy{})
	if err != nil {
		return fail(err)
	}
	if s.format == "json" {
		warnings, _ := render.CheckTraces(solution) // writing them returns the error
		printWarnings(cmd, warnings)
	} else {
		printWarnings(cmd, render.Warnings(solution))
	}
	if s.out == "" {
		return fail(s.write(cmd.OutOrStdout(), solution, style))
	}
	if s.savesLaTeX() {
		return fail(s.saveLaTeX(cmd, solution, style))
	}
	var data bytes.Buffer
	err = s.write(&data, solution, style)
	if err != nil {
		return fail(err)
	}
	return fail(outdir.WriteFile(s.out, data.Bytes()))
}

func (s *solver) chooseFormat(cmd *cobra.Command) error {
	if s.out == "-" {
		s.out = ""
	}
	formats := valuesOf(formatChoices)
	ext := strings.ToLower(strings.TrimPrefix(filepath.Ext(s.out), "."))
	s.format = cmp.Or(strings.ToLower(s.format), map[string]string{"": "text", "txt": "text", "tex": "latex", "gv": "dot"}[ext], ext)
	switch {
	case s.out == "" && s.format == "slides" && terminalWidth(cmd.OutOrStdout()) > 0:
		return errors.New("a terminal cannot show slides; name a file with -o")
	case !slices.Contains(formats, s.format):
		return fmt.Errorf("there is no format %q; give --format one of %s", s.format, strings.Join(formats, ", "))
	case s.stepwise && s.format != "latex" && s.format != "slides":
		return fmt.Errorf("--stepwise is for LaTeX, not for the format %s; give -o FILE.tex, or --format slides for a PDF deck", s.format)
	case s.out == "" && (s.format == "png" || s.format == "pdf") && terminalWidth(cmd.OutOrStdout()) > 0:
		return fmt.Errorf("a terminal cannot show a %s; name a file with -o", strings.ToUpper(s.format))
	}
	return nil
}

func (s *solver) isDiagram() bool { return s.format == "dot" || s.format == "svg" || s.format == "png" }

func (s *solver) checkForms(e *sheet.Exercise) error {
	switch {
	case len(e.Forms) > 1 && s.isDiagram():
		return fmt.Errorf("the format %s takes one form", s.format)
	case s.stepwise && s.format == "latex" && slices.Equal(e.Forms, []sheet.Form{sheet.Table}):
		return errors.New("a truth table has no steps; leave out --stepwise, or add a form as in --form table,smullyan")
	case len(e.Forms) == 1 && s.isDiagram() && e.Forms[0] != sheet.Tree && e.Forms[0] != sheet.Smullyan:
		return fmt.Errorf("the format %s is for the forms tree and smullyan", s.format)
	case task.Named(e.Task()).BothSigns && s.isDiagram():
		return fmt.Errorf("the format %s holds one tree, and --%s may make two; solve '|= FORMULA' and 'FORMULA' instead", s.format, e.Task())
	case e.Show != sheet.Worked && s.format != "pdf":
		return errors.New("--show is for the format pdf")
	}
	return nil
}

func (s *solver) write(w io.Writer, solution *sheet.Solution, style *render.Style) error {
	e := solution.Exercises[0]
	form := append(slices.Clone(e.Forms), sheet.Smullyan)[0]
	switch s.format {
	case "text":
		return render.Text(w, solution, 0, cmp.Or(terminalWidth(w), 120), style)
	case "json":
		return render.Traces(w, solution)
	case "latex":
		return s.writeLaTeX(w, solution, style)
	case "slides":
		edition, err := render.NewEdition(solution, style)
		if err != nil {
			return err
		}
		return edition.Slides().Write(w)
	case "pdf":
		pdf, err := render.Figure(solution, 0, form, style)
		if len(e.Forms) > 1 || e.Classification != "" || e.Show != sheet.Worked || errors.Is(err, render.ErrNotDrawn) {
			pdf, err = render.Handout(solution, style)
		}
		if err != nil {
			return err
		}
		return pdf.Write(w)
	}
	diagram, err := graphviz.New(solution, 0, form, style)
	if err != nil {
		return err
	}
	return map[string]func(io.Writer) error{"dot": diagram.WriteDOT, "svg": diagram.WriteSVG, "png": diagram.WritePNG}[s.format](w)
}
