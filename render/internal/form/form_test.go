package form

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"tableaux/render/internal/sample"
	"tableaux/tableau"
	"tableaux/tableau/sheet"
)

func randomExercises(t *testing.T, seed uint64) (all []*Exercise) {
	d, err := New(sample.Solve(t, sample.Random(rand.New(rand.NewPCG(seed, 0)), 200, 3), sheet.Copy{}), nil, Figures)
	if err != nil {
		t.Fatal(err)
	}
	for i := range d.Len() {
		if e := d.Exercise(i); len(e.Views) == len(AllForms) {
			all = append(all, e)
		}
	}
	return all
}

var (
	definition = regexp.MustCompile(`(L[₀-₉]+) = (\[[^\]]*\])`)
	lastItem   = regexp.MustCompile(`(L[₀-₉]+|\[[^\]]*\]) (\S)`)
)

// Each form is read back as a student would: names are looked up, and a Smullyan branch loses its used formulas.
func TestTheThreeFormsHaveTheSameLeaves(t *testing.T) {
	for _, e := range randomExercises(t, 1) {
		var fromTrace, fromLists, fromTree []string
		for n, list := range e.solved.Trace.Walk() {
			var items []string
			for _, s := range list {
				items = append(items, e.notation.signed(s).String())
			}
			if n.Status() != tableau.Inner {
				fromTrace = append(fromTrace, "["+strings.Join(items, ", ")+"] "+e.notation.mark(n.Status()).String())
			}
		}

		rows, names := e.Views[0].Rows.Rows, map[string]string{}
		for _, row := range rows {
			for _, m := range definition.FindAllStringSubmatch(row.Text.String(), -1) {
				names[m[1]] = m[2]
			}
		}
		for _, m := range lastItem.FindAllStringSubmatch(definition.ReplaceAllString(rows[len(rows)-1].Text.String(), "$2"), -1) {
			if list, named := names[m[1]]; named {
				m[1] = list
			}
			fromLists = append(fromLists, m[1]+" "+m[2])
		}

		e.Views[1].Tree.Root.Walk(func(n *Node) {
			if n.Leaf > 0 {
				fromTree = append(fromTree, n.Entries[0].Text.String()+" "+n.Mark.String())
			}
		})
		if !slices.Equal(fromLists, fromTrace) || !slices.Equal(fromTree, fromTrace) {
			t.Fatalf("%s\ntrace %q\nlists %q\ntree %q", e.Question, fromTrace, fromLists, fromTree)
		}

		var walk func(n *Node, unused []Entry)
		walk = func(n *Node, unused []Entry) {
			unused = slices.Concat(unused, n.Entries)
			if n.Leaf > 0 {
				var items []string
				for _, entry := range unused {
					items = append(items, entry.Text.String())
				}
				list, mark, _ := strings.Cut(fromTrace[n.Leaf-1][1:], "] ")
				if !slices.Equal(slices.Sorted(slices.Values(items)), slices.Sorted(strings.SplitSeq(list, ", "))) || mark != n.Mark.String() {
					t.Fatalf("%s: branch %d has %q, want %s", e.Question, n.Leaf, items, list)
				}
				return
			}
			used := unused[slices.IndexFunc(unused, func(e Entry) bool { return e.Ref == n.Uses })]
			unused = slices.DeleteFunc(unused, func(e Entry) bool { return e.Text.String() == used.Text.String() })
			for _, child := range n.Children {
				walk(child, unused)
			}
		}
		walk(e.Views[2].Tree.Root, nil)
	}
}

func TestJustificationsAndClosuresCiteTheRightLines(t *testing.T) {
	for _, e := range randomExercises(t, 2) {
		tree := e.Views[2].Tree
		var walk func(n *Node, node tableau.Node, above map[int]Entry)
		walk = func(n *Node, node tableau.Node, above map[int]Entry) {
			for i, entry := range n.Entries {
				above[n.Row+i] = entry
				defer delete(above, n.Row+i)
			}
			cited := func(text string) (texts []string) {
				for _, digits := range regexp.MustCompile(`\d+`).FindAllString(text, -1) {
					var line int
					if _, err := fmt.Sscan(digits, &line); err == nil {
						texts = append(texts, above[line].Text.String())
					}
				}
				return slices.Sorted(slices.Values(texts))
			}
			var clash []string
			for _, s := range node.Clash() {
				clash = append(clash, e.notation.signed(s).String())
			}
			if slices.Sort(clash); !slices.Equal(cited(n.Note.String()), clash) {
				t.Fatalf("%s: %s does not cite %q", e.Question, n.Note, clash)
			}
			for i, child := range n.Children {
				used, _ := node.Used()
				for j := range child.Entries {
					reason := tree.Lines[child.Row+j-1].Reason.String()
					if child.Row < n.Row+len(n.Entries) || !strings.Contains(reason, e.notation.rule(used).String()) ||
						!slices.Equal(cited(reason), []string{e.notation.signed(used).String()}) {
						t.Fatalf("%s: line %d says %s, but uses %v", e.Question, child.Row+j, reason, used)
					}
				}
				walk(child, node.Children()[i], above)
			}
		}
		walk(tree.Root, e.solved.Trace.Root(), map[int]Entry{})
	}
}

func TestPresets(t *testing.T) {
	for notation, want := range map[string]string{
		"smullyan": "T (p ∧ (q → ⊥)); T∧ 1; × ○", "open-logic": "T (p ∧ (q → ⊥)); ∧T 1; ⊗ ○",
		"ben-ari": "p ∧ (q → ⊥); α 1; × ⊙", "forallx": "p & (q ⊃ ⊥); 1 &; × ↑",
	} {
		d, _ := New(sample.Solve(t, "notation: "+notation+"\nexercises: [models: p & (q -> false)]", sheet.Copy{}), nil, Key)
		tree := d.Exercise(0).Views[0].Tree
		leaves := tree.Root.Children[0].Children
		if got := fmt.Sprintf("%s; %s; %s %s", tree.Root.Entries[0].Text, tree.Lines[1].Reason, leaves[1].Mark, leaves[0].Mark); got != want {
			t.Errorf("%s: got %s", notation, got)
		}
	}
}

func TestTheKeyFillsTheHandoutsGaps(t *testing.T) {
	solution := sample.Solve(t, "show: gaps\nexercises: [valid: (p & q & r) -> (s | t | ~u)]", sheet.Copy{})
	marked := func(audience Audience, is func(Entry) bool) (refs []int) {
		d, _ := New(solution, nil, audience)
		e := d.Exercise(0)
		if (e.Answer != nil) != (audience == Key) || len(e.Views) != 1 {
			t.Errorf("audience %d has the answer %q and %d views", audience, e.Answer, len(e.Views))
		}
		e.Views[0].Tree.Root.Walk(func(n *Node) {
			for _, entry := range n.Entries {
				if is(entry) {
					refs = append(refs, entry.Ref)
				}
			}
		})
		return refs
	}
	gaps := marked(Handout, func(e Entry) bool { return strings.HasPrefix(e.Text.String(), "___") })
	if filled := marked(Key, func(e Entry) bool { return e.Text[0].Look != 0 }); len(gaps) != 4 || !slices.Equal(gaps, filled) {
		t.Errorf("gaps %v, filled %v", gaps, filled)
	}
}
