package mark

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"tableaux/tableau/internal/source"
)

// plain turns tabs and no-break spaces into spaces, and replaces the characters that a text file cannot hold.
func plain(text string, tabStop int) string {
	var out strings.Builder
	column := 0
	for _, r := range text {
		switch {
		case r == '\t':
			width := tabStop - column%tabStop
			out.WriteString(strings.Repeat(" ", width))
			column += width
			continue
		case r == '\n':
			column = -1
		case strings.ContainsRune(source.NoBreakSpaces, r):
			r = ' '
		case source.Forbidden(r):
			r = utf8.RuneError
		}
		out.WriteRune(r)
		column++
	}
	return out.String()
}

func indentOf(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

// blockHead matches "tree: |", with or without its bar, and "- |". The first group ends at the key or the dash.
var blockHead = regexp.MustCompile(`(?i)^(?:( *(?:- +)?)(trees?) *: *([|>][-+\d]*)?|( *)- +[|>][-+\d]*) *(?:#.*)?$`)

// liftBlocks takes the trees out of a hand-in, and leaves a placeholder for each. YAML thus never sees a tree, and a
// fault in one cannot spoil the rest of the file.
func liftBlocks(lines []string) (rest string, blocks map[string]text) {
	kept := slices.Clone(lines)
	blocks = map[string]text{}
	for i := 0; i < len(lines); i++ {
		head := blockHead.FindStringSubmatch(lines[i])
		if head == nil {
			continue
		}
		key, column := head[2], len(head[1])+len(head[4])
		end := i + 1
		for end < len(lines) && (strings.TrimSpace(lines[end]) == "" || indentOf(lines[end]) > column) {
			end++
		}
		content := strings.TrimSpace(strings.Join(lines[i+1:end], "\n"))
		if key != "" && head[3] == "" && (content == "" || isYAML.MatchString(content)) {
			continue
		}
		name := "lifted-block-" + strconv.Itoa(i)
		blocks[name] = text{lines[i+1 : end], i + 2}
		kept[i] = head[4] + "- " + name
		if key != "" {
			kept[i] = head[1] + key + ": " + name
		}
		clear(kept[i+1 : end])
		i = end - 1
	}
	return strings.Join(kept, "\n"), blocks
}

// isYAML matches the start of a quoted text, or of a list of texts.
var isYAML = regexp.MustCompile(`^(?:- +|\[\s*)?["'|>]`)
