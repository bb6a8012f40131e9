package main

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// The help is wrapped to the terminal's width, but to no less than narrowestHelp columns and no more than widestHelp.
const narrowestHelp, widestHelp = 60, 100

// choice is one of the fixed values of a flag.
type choice struct{ value, meaning string }

// The keys of a flag's annotations that hold the values of its choices, and their meanings in the same order.
const valuesKey, meaningsKey = "tableaux_values", "tableaux_meanings"

// offerChoices makes the shell complete the flag with the choices, and the help list them under the flag.
func offerChoices(cmd *cobra.Command, flag string, choices []choice) {
	var meanings []string
	for _, c := range choices {
		meanings = append(meanings, c.meaning)
	}
	cobra.CheckErr(cmd.Flags().SetAnnotation(flag, valuesKey, valuesOf(choices)))
	cobra.CheckErr(cmd.Flags().SetAnnotation(flag, meaningsKey, meanings))
	complete(cmd, flag, cobra.ShellCompDirectiveNoFileComp, valuesOf(choices)...)
}

func valuesOf(choices []choice) []string {
	var values []string
	for _, c := range choices {
		values = append(values, c.value)
	}
	return values
}

// flagGroup is a heading in the help, with the names of the flags that are listed under it.
type flagGroup struct {
	heading string
	names   []string
}

// setHelp lays out the help of cmd, and of each subcommand that has no layout of its own. The flags are listed in the
// order of the groups, and any flag that is in no group comes last.
func setHelp(cmd *cobra.Command, groups ...flagGroup) {
	cmd.SetHelpFunc(func(cmd *cobra.Command, _ []string) {
		width := widestHelp
		if columns := terminalWidth(cmd.OutOrStdout()); columns > 0 {
			width = min(max(columns, narrowestHelp), widestHelp)
		}
		_, _ = io.WriteString(cmd.OutOrStdout(), helpText(cmd, groups, width)) // cobra takes no error from the help
	})
}

func helpText(cmd *cobra.Command, groups []flagGroup, width int) string {
	sections := description(cmd, width)
	usage := cmd.UseLine()
	if cmd.HasAvailableSubCommands() {
		usage = cmd.CommandPath() + " COMMAND"
	}
	sections = append(sections, "Usage:\n  "+usage)
	if cmd.HasExample() {
		sections = append(sections, "Examples:\n"+cmd.Example)
	}
	tables := flagTables(cmd.Flags(), groups)
	if cmd.HasAvailableSubCommands() {
		tables = slices.Insert(tables, 0, commandTable(cmd))
	}
	sections = append(sections, aligned(tables, width)...)
	if cmd.HasAvailableSubCommands() {
		sections = append(sections, fmt.Sprintf("Run '%s COMMAND --help' for the help of a command.", cmd.CommandPath()))
	}
	return strings.Join(sections, "\n\n") + "\n"
}

// description returns the paragraphs that describe cmd. An indented paragraph is code, and is not wrapped.
func description(cmd *cobra.Command, width int) []string {
	text := cmd.Long
	if text == "" {
		text = cmd.Short + "."
	}
	paragraphs := strings.Split(strings.TrimSpace(text), "\n\n")
	for i, paragraph := range paragraphs {
		if !strings.HasPrefix(paragraph, "\t") {
			paragraphs[i] = strings.Join(wrap(paragraph, width), "\n")
		}
	}
	return paragraphs
}

// helpTable is a section of the help that has two columns.
type helpTable struct {
	heading string
	rows    []helpRow
}

// helpRow explains a term, which is a command, a flag, or a value of a flag.
type helpRow struct {
	term, text string
	indent     int // of both the term and the text
}

func commandTable(cmd *cobra.Command) helpTable {
	table := helpTable{heading: "Commands"}
	for _, sub := range cmd.Commands() {
		if !sub.Hidden {
			table.rows = append(table.rows, helpRow{term: sub.Name(), text: sub.Short})
		}
	}
	return table
}

func flagTables(flags *pflag.FlagSet, groups []flagGroup) []helpTable {
	var tables []helpTable
	var grouped []string
	for _, group := range groups {
		table := helpTable{heading: group.heading}
		for _, name := range group.names {
			table.rows = append(table.rows, flagRows(flags.Lookup(name))...)
		}
		tables, grouped = append(tables, table), append(grouped, group.names...)
	}
	rest := helpTable{heading: "Flags"}
	if len(groups) > 0 {
		rest.heading = "Other flags"
	}
	flags.VisitAll(func(f *pflag.Flag) {
		if !slices.Contains(grouped, f.Name) {
			rest.rows = append(rest.rows, flagRows(f)...)
		}
	})
	return append(tables, rest)
}

// flagRows returns a row for the flag, and an indented row for each of its choices.
func flagRows(f *pflag.Flag) []helpRow {
	const choiceIndent = 2
	placeholder, text := pflag.UnquoteUsage(f)
	term := strings.TrimSpace("--" + f.Name + " " + placeholder)
	if f.Shorthand != "" {
		term = "-" + f.Shorthand + ", " + term
	}
	if hasDefault := !slices.Contains([]string{"", "0", "false", "[]"}, f.DefValue); hasDefault {
		text += " (default: " + f.DefValue + ")"
	}
	rows := []helpRow{{term: term, text: text}}
	for i, value := range f.Annotations[valuesKey] {
		rows = append(rows, helpRow{term: "  " + value, text: f.Annotations[meaningsKey][i], indent: choiceIndent})
	}
	return rows
}

// aligned returns the text of each table. The second column begins at the same place in all of them.
func aligned(tables []helpTable, width int) []string {
	const margin, gap = 2, 2
	termWidth := 0
	for _, table := range tables {
		for _, row := range table.rows {
			termWidth = max(termWidth, len(row.term)+gap)
		}
	}
	var texts []string
	for _, table := range tables {
		text := table.heading + ":"
		for _, row := range table.rows {
			term, indent := row.term, margin+row.indent
			for _, line := range wrap(row.text, width-indent-termWidth) {
				text += fmt.Sprintf("\n%*s%-*s%s", indent, "", termWidth, term, line)
				term = ""
			}
		}
		texts = append(texts, text)
	}
	return texts
}

// wrap breaks text at its spaces into lines of at most width characters. A longer word gets a line of its own.
func wrap(text string, width int) []string {
	var lines []string
	for _, word := range strings.Fields(text) {
		last := len(lines) - 1
		if last >= 0 && utf8.RuneCountInString(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
