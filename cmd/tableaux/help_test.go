package main

import (
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// helpOf returns what "tableaux ARGS --help" prints.
func helpOf(t *testing.T, args ...string) string {
	t.Helper()
	var printed strings.Builder
	root := rootCommand()
	root.SetOut(&printed)
	root.SetArgs(append(args, "--help"))
	if err := root.Execute(); err != nil {
		t.Fatal(err)
	}
	return printed.String()
}

func TestEveryFlagIsDescribedBeyondItsValues(t *testing.T) {
	const fewestWords = 4
	for _, cmd := range rootCommand().Commands() {
		cmd.Flags().VisitAll(func(f *pflag.Flag) {
			name := cmd.Name() + " --" + f.Name
			var values []string
			if completion, ok := cmd.GetFlagCompletionFunc(f.Name); ok {
				values, _ = completion(cmd, nil, "")
			}
			placeholder, usage := pflag.UnquoteUsage(f)
			words := strings.FieldsFunc(usage, func(r rune) bool { return r != '-' && !unicode.IsLetter(r) })
			words = slices.DeleteFunc(words, func(word string) bool { return slices.Contains(values, word) })
			if len(words) < fewestWords {
				t.Errorf("%s does not say what it does: %q", name, usage)
			}
			if placeholder != strings.ToUpper(placeholder) {
				t.Errorf("%s has the placeholder %q; put one in capitals between backquotes", name, placeholder)
			}
			meanings := f.Annotations[meaningsKey]
			if len(meanings) != len(values) || slices.Contains(meanings, "") {
				t.Errorf("%s has the values %q, but the meanings %q", name, values, meanings)
			}
			if len(values) > 0 && strings.Count(usage+strings.Join(meanings, ""), "(default") != 1 {
				t.Errorf("%s must name its default once", name)
			}
		})
	}
}

func TestTheHelpListsEachFlagOnceAndFitsItsWidth(t *testing.T) {
	check := func(cmd *cobra.Command, help string) {
		for line := range strings.SplitSeq(help, "\n") {
			if utf8.RuneCountInString(line) > widestHelp {
				t.Errorf("this line of the help of %s is too long: %s", cmd.Name(), line)
			}
		}
		cmd.Flags().VisitAll(func(f *pflag.Flag) {
			term := "--" + f.Name + " "
			if f.Shorthand != "" {
				term = "-" + f.Shorthand + ", " + term
			}
			if n := strings.Count(help, "\n  "+term); n != 1 {
				t.Errorf("the help of %s lists --%s %d times", cmd.Name(), f.Name, n)
			}
		})
	}
	root := rootCommand()
	check(root, helpOf(t))
	for _, cmd := range root.Commands() {
		check(cmd, helpOf(t, cmd.Name()))
	}
}

func TestTheHelpGroupsFlagsAndWrapsInColumns(t *testing.T) {
	cmd := &cobra.Command{Use: "brew", Long: "Brew a pot of tea, and\nkeep it warm until someone comes.\n\n\tbrew  --cups 2"}
	cmd.Flags().IntP("cups", "c", 4, "make `N` cups")
	cmd.Flags().String("leaf", "", "take this `KIND` of leaf")
	offerChoices(cmd, "leaf", []choice{{"black", "strong, and good with milk"}, {"green", "mild"}})
	const want = `Brew a pot of tea, and keep it warm
until someone comes.

	brew  --cups 2

Usage:
  brew [flags]

Taste:
  --leaf KIND   take this KIND of leaf
      black       strong, and good
                  with milk
      green       mild

Other flags:
  -c, --cups N  make N cups (default:
                4)
`
	if got := helpText(cmd, []flagGroup{{"Taste", []string{"leaf"}}}, 38); got != want {
		t.Errorf("got:\n%s", got)
	}
}
