package main

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"tableaux/tableau/task"
)

var formatChoices = []choice{
	{"text", "plain text for the terminal"},
	{"json", "the steps and the answer as data, as in traces.json"},
	{"latex", "a figure to \\input into your own document"},
	{"dot", "the Graphviz source of a diagram"},
	{"svg", "a diagram as a vector image"},
	{"png", "a diagram as a bitmap"},
	{"pdf", "a figure, or a handout page if there are several forms"},
	{"slides", "a PDF deck that takes one step for each click"},
}

// settingFlags are passed on as the keys of a sheet, which also checks their values and supplies their defaults.
var settingFlags = []struct {
	name, usage string
	choices     []choice
}{
	{"form", "write the tableau in these `FORMS`, separated by commas; a diagram takes only smullyan or tree " +
		"(default: smullyan, but lists,tree,smullyan on slides and on a handout page)", []choice{
		{"smullyan", "a Smullyan tree, with numbered and justified lines"},
		{"lists", "a list of lists, with the whole state before each step"},
		{"tree", "a tree of lists, with a whole list at each node"},
		{"calculation", "a chain of equations for the set of models"},
		{"table", "a truth table"},
	}},
	{"strategy", "pick the formula for each step by this `STRATEGY`", []choice{
		{"nonbranching-first", "prefer a formula that does not branch (default)"},
		{"in-order", "take the first formula that is not a literal"},
		{"shortest", "search for the tree with the fewest formulas"},
	}},
	{"close", "decide `WHEN` a branch closes", []choice{
		{"formula", "as soon as it has two opposite formulas (default)"},
		{"literal", "as soon as it has two opposite literals"},
		{"end", "only once it has been taken apart into literals"},
	}},
	{"stop", "decide `WHEN` the tableau ends", []choice{
		{"all", "when all branches are finished (default)"},
		{"first-open", "at the first finished open branch"},
	}},
	{"iff", "take a biconditional apart by this `RULE`", []choice{
		{"cases", "into the cases of its truth table (default)"},
		{"implications", "into two conditionals"},
	}},
	{"connectives", "work with this `SET` of connectives", []choice{
		{"all", "keep the formulas as they are (default)"},
		{"not-and", "first rewrite them with negation and conjunction alone"},
	}},
	{"notation", "follow this `BOOK`, which also sets the defaults of --signed, --iff and --close", []choice{
		{"smullyan", "Smullyan's signed formulas (default)"},
		{"open-logic", "the signed formulas of the Open Logic Project"},
		{"ben-ari", "Ben-Ari's unsigned formulas, with alpha and beta rules"},
		{"forallx", "the unsigned formulas of forall x"},
	}},
	{"show", "decide `WHAT` the format pdf shows of the solution", []choice{
		{"worked", "the whole solution (default)"},
		{"question", "only the question"},
		{"gaps", "a tree with blanks to fill in"},
	}},
	{"precedence", "take this `ACTION` on a formula that textbooks group differently, such as p | q & r", []choice{
		{"warn", "say which grouping was taken (default)"},
		{"accept", "say nothing"},
		{"refuse", "make it an error"},
	}},
	{"brackets", "print brackets in this `STYLE`", []choice{
		{"full", "around every binary formula inside another (default)"},
		{"typed", "as you typed them"},
	}},
	{"numbering", "number the Smullyan tree in this `STYLE`", []choice{
		{"rows", "one number for each line across all branches (default)"},
		{"formulas", "one number for each formula"},
		{"none", "no numbers and no justifications"},
	}},
	{"logic", "read the formulas in this `LOGIC`", []choice{
		{"propositional", "Pa is one letter (default, unless there is a quantifier)"},
		{"first-order", "Pa is a predicate with a name"},
	}},
	{"negated-quantifiers", "take a negated quantifier apart by this `RULE`", []choice{
		{"instance", "go straight to an instance (default)"},
		{"flip", "first turn it into the other quantifier"},
	}},
	{"shortcuts", "take this `ACTION` on a student's sound step that no rule allows; only marking is affected", []choice{
		{"refuse", "count the step as wrong (default)"},
		{"accept", "count the step as right"},
	}},
	{"table-order", "list the rows of a truth table in this `ORDER`", []choice{
		{"true-first", "begin with all letters true (default)"},
		{"false-first", "begin with all letters false"},
	}},
	{"language", "word the question and the answer in the language with this `CODE`", []choice{
		{"en", "English (default)"},
		{"de", "German"},
		{"es", "Spanish"},
		{"fr", "French"},
		{"pt", "Portuguese"},
	}},
}

// commandFlags are the flags that are not passed on as keys.
var commandFlags = []string{"format", "out", "stepwise", "templates", "max-steps", "help"}

func (s *solver) addSolveFlags(cmd *cobra.Command) {
	s.addFlags(cmd)
	flags := cmd.Flags()
	flags.StringVar(&s.format, "format", "", "write in this `FORMAT` (default: that of the extension of --out, or else text)")
	offerChoices(cmd, "format", formatChoices)
	flags.StringVarP(&s.out, "out", "o", "", "write to `FILE` instead of standard output")
	flags.BoolVar(&s.stepwise, "stepwise", false, "make the LaTeX figure take one step for each click in a beamer deck")
	flags.Bool("signed", true, "write T and F before formulas; --signed=false leaves them out")
	flags.Bool("abbreviate", true, "in first-order lists, give a short name to each formula that stays for further "+
		"instances; --abbreviate=false writes it out")
	var taskFlags []string
	for _, t := range task.All() {
		if t.Flag != "" {
			flags.Bool(t.Key, false, t.Flag)
			taskFlags = append(taskFlags, t.Key)
		}
	}
	flags.String("steps", "", "take these `FORMULAS` apart first, in this order, as in 'p | q, r & s'")
	flags.String("symbols", "", "print and read these `SYMBOLS` for the connectives, as in 'not=~,and=&'")
	flags.String("signs", "", "print and read these `SIGNS` for true and false, as in V,F")
	flags.String("macros", "", "expand these LaTeX `MACROS` in the formulas, as in '\\imp=\\to'")
	flags.String("expect", "", "fail unless the verdict is `VERDICT`: valid or invalid after a turnstile; satisfiable or "+
		"unsatisfiable without one; tautology, contradiction or contingent with --classify")
	for _, setting := range settingFlags {
		flags.String(setting.name, "", setting.usage)
		offerChoices(cmd, setting.name, setting.choices)
	}
	flags.SetNormalizeFunc(func(_ *pflag.FlagSet, name string) pflag.NormalizedName {
		return pflag.NormalizedName(strings.Replace(name, "forms", "form", 1))
	})
	setHelp(cmd,
		flagGroup{"What to ask", append(taskFlags, "expect")},
		flagGroup{"What to write", []string{"out", "format", "form", "stepwise", "show", "language", "templates"}},
		flagGroup{"How formulas are read", []string{"logic", "precedence", "macros"}},
		flagGroup{"How the tableau grows", []string{
			"strategy", "steps", "close", "stop", "iff", "connectives", "negated-quantifiers", "max-steps"}},
		flagGroup{"Notation", []string{
			"notation", "signed", "symbols", "signs", "brackets", "numbering", "table-order", "abbreviate"}},
	)
}
