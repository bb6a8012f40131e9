package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"tableaux/render"
	"tableaux/tableau"
	"tableaux/tableau/sheet"
)

// pathHelp is a paragraph in the help of each command that takes sheets from paths or from standard input.
const pathHelp = "A PATH is a sheet, a folder to search for .yaml and .yml files, or - for standard input."

// solving holds the flags of every command that solves exercises.
type solving struct {
	templates, seed, encoding string
	maxSteps                  int
}

func (s *solving) addFlags(cmd *cobra.Command) {
	cmd.Flags().StringVar(&s.templates, "templates", "", "use your own templates, wording and theme from `DIR`")
	cmd.Flags().IntVar(&s.maxSteps, "max-steps", tableau.DefaultMaxSteps, "refuse an exercise that takes more than `N` steps")
	complete(cmd, "templates", cobra.ShellCompDirectiveFilterDirs)
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if s.maxSteps > 1e9 {
			return errors.New("--max-steps can be at most 1000000000")
		}
		return errors.Join(atLeastOne("max-steps", s.maxSteps), checkEncoding(s.encoding))
	}
}

// addSheetFlags is addFlags for a command whose arguments are sheets.
func (s *solving) addSheetFlags(cmd *cobra.Command) {
	s.addFlags(cmd)
	cmd.Flags().StringVar(&s.seed, "seed", "",
		"draw the random exercises, variants and gaps from `TEXT`; the same text gives the same papers")
	cmd.Flags().StringVar(&s.encoding, "encoding", "",
		"read a sheet or roster that is not Unicode in this `CODEPAGE`, such as windows-1250")
	cmd.ValidArgsFunction = cobra.FixedCompletions([]string{"yaml", "yml"}, cobra.ShellCompDirectiveFilterFileExt)
	cmd.Args = func(_ *cobra.Command, args []string) error {
		if len(args) == 0 {
			return errors.New("name a sheet, a folder of sheets, or - for standard input")
		}
		return nil
	}
}

// load returns the style, and what to read sheets against.
func (s *solving) load() (*render.Style, sheet.Options, error) {
	style, err := render.LoadStyle(s.templates)
	if err != nil {
		return nil, sheet.Options{}, err
	}
	return style, sheet.Options{MaxSteps: s.maxSteps, Languages: render.Languages(style), Encoding: s.encoding}, nil
}

func complete(cmd *cobra.Command, flag string, directive cobra.ShellCompDirective, values ...string) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, directive)))
}

// checkEncoding reads an empty sheet, which fails without a place only if there is no such code page.
func checkEncoding(name string) error {
	_, err := sheet.Load("", strings.NewReader(""), sheet.Options{Encoding: name})
	if errors.As(err, new(sheet.Diagnostics)) {
		return nil
	}
	return err
}

// class holds the flags that say who gets a paper.
type class struct {
	copies int
	roster string
	sheet.RosterOptions
}

// classFlags are the names of the flags that decide each student's paper.
var classFlags = []string{"roster", "copies", "seed", "id-column", "name-column"}

func (c *class) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.IntVar(&c.copies, "copies", 0, "give the class `N` numbered papers, instead of using a roster")
	flags.StringVar(&c.roster, "roster", "",
		"give a paper to each student in `FILE`, which is a CSV or .xlsx class list with ids and names")
	flags.StringVar(&c.IDColumn, "id-column", "", "take the students' ids from the roster's column with this `HEADING`")
	flags.StringArrayVar(&c.NameColumns, "name-column", nil,
		"take the students' names from the roster's column with this `HEADING`; repeat the flag if a name has several columns")
	cmd.MarkFlagsMutuallyExclusive("copies", "roster")
}

func (c *class) checkUsage(cmd *cobra.Command) error {
	given := cmd.Flags().Changed
	switch {
	case given("roster") && c.roster == "":
		return errors.New("--roster cannot be empty")
	case c.roster == "" && !given("gradebook") && (given("id-column") || given("name-column")):
		return errors.New("--id-column and --name-column need --roster")
	case c.copies > sheet.MaxCopies:
		return fail(errors.New("--copies is past the limit of 10,000 copies"))
	case given("copies"):
		return atLeastOne("copies", c.copies)
	}
	return nil
}

// students returns nil if the sheet is the same for all.
func (c *class) students(cmd *cobra.Command, style *render.Style, encoding string) ([]sheet.Student, error) {
	if c.roster == "" {
		return c.numbered(), nil
	}
	roster, err := c.load(cmd, style, encoding)
	if err != nil {
		return nil, err
	}
	return roster.Students, nil
}

func (c *class) numbered() []sheet.Student {
	var students []sheet.Student
	for n := range c.copies {
		students = append(students, sheet.Student{ID: strconv.Itoa(n + 1)})
	}
	return students
}

func (c *class) options(style *render.Style, encoding string) sheet.RosterOptions {
	options := c.RosterOptions
	options.Encoding, options.Wordings = encoding, render.Wordings(style)
	return options
}

// load reads the roster, and prints what there is to say of it.
func (c *class) load(cmd *cobra.Command, style *render.Style, encoding string) (*sheet.Roster, error) {
	f, err := os.Open(c.roster)
	if err != nil {
		return nil, fmt.Errorf("cannot read the roster: %w", err)
	}
	defer func() { _ = f.Close() }() // it is only read
	roster, err := c.options(style, encoding).Load(c.roster, f)
	if err != nil {
		return nil, err
	}
	printWarnings(cmd, slices.Concat(roster.Notes, roster.Warnings))
	return roster, nil
}
