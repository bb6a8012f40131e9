package yamltext

import (
	"gopkg.in/yaml.v3"

	"tableaux/tableau/internal/source"
)

// checkAliases reports whether the tree is finite and within the limits once its aliases are expanded.
// It measures each node once and expands nothing.
func checkAliases(r source.Reporter, top *yaml.Node) bool {
	type size struct{ bytes, values int }
	var total size
	measured := map[*yaml.Node]size{}
	used := map[*yaml.Node]bool{}
	var anchors []*yaml.Node
	var walk func(n *yaml.Node) bool
	walk = func(n *yaml.Node) bool {
		before := total
		if n.Kind == yaml.AliasNode {
			target, ok := measured[n.Alias]
			if !ok {
				r.Fail(PosOf(n), "the alias *"+unmask(n.Value)+" stands inside its own anchor: this cycle would expand past the limit of 10 MB",
					"an alias may only repeat a value that is complete")
				return false
			}
			used[n.Alias], total = true, size{total.bytes + target.bytes, total.values + target.values}
			if total.bytes > source.MaxSize || total.values > 2*maxValues {
				r.Exceed(PosOf(n), "with its aliases expanded, the sheet is past the limit of 10 MB or 1,000,000 values",
					"repeat less, or split it into several sheets")
				return false
			}
			return true
		}
		total = size{total.bytes + len(n.Value) + 1, total.values + 1}
		for _, child := range n.Content {
			if !walk(child) {
				return false
			}
		}
		if n.Anchor != "" {
			anchors = append(anchors, n)
			measured[n] = size{total.bytes - before.bytes, total.values - before.values}
		}
		return true
	}
	if !walk(top) {
		return false
	}
	for _, n := range anchors {
		if !used[n] && n.Kind == yaml.ScalarNode {
			r.Warn(PosOf(n), "YAML takes &"+n.Anchor+" as an anchor and leaves it out of the value", "if it is part of the value, put the value in single quotes")
		}
	}
	return true
}
