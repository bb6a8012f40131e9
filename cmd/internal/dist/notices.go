package main

import (
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
)

// embedded covers what go-graphviz carries as WebAssembly without its licence files.
const embedded = `tableaux includes the fonts and libraries below.

Through github.com/goccy/go-graphviz it includes, unchanged and compiled to WebAssembly:
- Graphviz 12.1.2, under the Eclipse Public License 1.0 (https://www.eclipse.org/legal/epl-v10.html), without
  warranty or liability of its contributors. Its source is at https://graphviz.org/download/source/.
- Expat 2.6.3, under the MIT licence. Its source and notices are at https://libexpat.github.io/.

Portions are copyright of The FreeType Project (www.freetype.org), used under the FreeType License.
`

// notices gathers the licence files of Go and of every module in the target's binary.
func (t target) notices() ([]byte, error) {
	const format = `{{if .Module}}{{if not .Module.Main}}{{.Module.Path}} {{.Module.Version}}	{{.Module.Dir}}{{end}}{{else if .Standard}}Go	{{.Root}}{{end}}`
	listed, err := t.goTool("list", "-deps", "-f", format, "./cmd/tableaux")
	if err != nil {
		return nil, err
	}
	text := []byte(embedded)
	for _, line := range slices.Compact(slices.Sorted(strings.Lines(string(listed)))) {
		module, dir, ok := strings.Cut(strings.TrimSpace(line), "\t")
		if !ok {
			continue
		}
		var names []string
		for _, pattern := range []string{"LICEN[CS]E*", "Licen[cs]e*", "COPYING*", "NOTICE*", "licenses/ftl.txt"} {
			found, _ := fs.Glob(os.DirFS(dir), pattern) // the patterns are well formed
			names = append(names, found...)
		}
		if names == nil {
			return nil, fmt.Errorf("%s has no licence file", module)
		}
		for _, name := range names {
			data, err := fs.ReadFile(os.DirFS(dir), name)
			if err != nil {
				return nil, err
			}
			text = fmt.Appendf(text, "\n======== %s: %s ========\n\n%s\n", module, name, data)
		}
	}
	return text, nil
}
