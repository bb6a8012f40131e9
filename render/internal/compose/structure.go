package compose

import (
	"slices"
	"strconv"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/render/internal/style"
	"tableaux/tableau/formula"
	"tableaux/tableau/sheet"
	"tableaux/tableau/task"
)

// isUndecided reports whether a question's verdict is only the teacher's.
func isUndecided(question sheet.Item) bool {
	return slices.ContainsFunc(question.Tableaux, func(e *sheet.Solved) bool { return !e.Trace.Decided() })
}

// firstOrderAnswer returns the verdict, and the structures that show it.
func (c *composer) firstOrderAnswer(p plan) []doc.Block {
	first := p.tableaux[0]
	switch {
	case isUndecided(p.Item):
		return []doc.Block{doc.Text(c.words.Say("undecided", style.With{"verdict": c.words.Say(p.Verdict(), nil)}))}
	case p.task.BothSigns:
		blocks := []doc.Block{doc.Text(c.words.Say("class-"+string(first.Classification), nil))}
		for i := 0; first.Classification == task.Contingent && i < len(p.tableaux); i++ {
			where := c.words.Say([]string{"structure-false", "structure-true"}[i], nil)
			blocks = append(blocks, doc.Text(where))
			blocks = append(blocks, c.explainedStructure(p.tableaux[i])...)
		}
		return blocks
	case first.Trace.IsClosed():
		return []doc.Block{doc.Text(c.words.Say(p.task.Subject+"-closed", c.subject(first)))}
	}
	verdict := sentences(c.words.Say(p.task.Subject+"-open", c.subject(first)), c.originOfStructure(first))
	return append([]doc.Block{doc.Text(verdict)}, c.explainedStructure(first)...)
}

// originOfStructure returns the sentence that says where a tableau's structure comes from.
func (c *composer) originOfStructure(t *form.Tableau) rich.Text {
	switch open, _ := t.Ends(); {
	case open == 0:
		return c.words.Say("structure-found", nil)
	case open > 1:
		if branch := t.StructuresBranch(); branch > 0 {
			return c.words.Say("structure-read-branch", style.With{"n": rich.Number(branch)})
		}
	}
	return c.words.Say("structure-read", nil)
}

// explainedStructure returns a tableau's structure. If no branch is open, it also says why the tableau is not finished.
func (c *composer) explainedStructure(t *form.Tableau) []doc.Block {
	list := c.structure(t.Notation, t.Trace.Structure(), t.Trace.Letters())
	switch open, _ := t.Ends(); {
	case open > 0:
		return []doc.Block{list}
	case t.BreedsTerms():
		return []doc.Block{list, doc.Text(c.words.Say("structure-endless", nil))}
	}
	return []doc.Block{list, doc.Text(c.words.Say("structure-long", nil))}
}

func (c *composer) structure(n form.Notation, s *formula.Structure, letters []string) doc.Block {
	list := doc.List{Kind: doc.Meanings}
	for _, row := range n.Structure(s, letters) {
		list.Items = append(list.Items, doc.Item{Marker: c.words.Say("structure-"+row.Label, nil), Blocks: c.structureRow(row)})
	}
	return list
}

func (c *composer) structureRow(row form.StructureRow) []doc.Block {
	var blocks []doc.Block
	if row.Values != nil {
		blocks = append(blocks, doc.Text(form.Lists(row.Values)))
	}
	for _, table := range row.Tables {
		blocks = append(blocks, doc.Table{Grid: true, Heads: table.Heads, Rows: table.Rows})
	}
	for _, cut := range row.Cuts {
		with := style.With{"name": cut.Name, "shown": rich.Number(cut.Shown), "all": rich.Number(cut.All)}
		blocks = append(blocks, doc.Text(c.words.Say("structure-cut", with)))
	}
	return blocks
}

// longestStructure is the most atoms of a structure that the table of answers has room for.
const longestStructure = 70

// shortStructure writes a structure on one line, or an ellipsis if it is long.
func shortStructure(t *form.Tableau) rich.Text {
	var rows []rich.Text
	for _, row := range t.Structure(t.Trace.Structure(), t.Trace.Letters()) {
		if row.Tables != nil {
			return ellipsis
		}
		rows = append(rows, form.Lists(row.Values))
	}
	text := rich.Join(rows, rich.Words("; "))
	if len(text) > longestStructure {
		return ellipsis
	}
	return text
}

// structureCheck says which value each given formula has in the structure. The engine has evaluated them.
func (c *composer) structureCheck(t *form.Tableau) []rich.Text {
	if t.Trace.Structure() == nil || t.Classification != "" && t.Classification != task.Contingent {
		return nil
	}
	root, _ := t.Trace.Problem().Root() // it has been expanded
	var results []rich.Text
	for _, s := range root {
		results = append(results, c.words.Say("is-"+strconv.FormatBool(s.Sign), style.With{"formula": t.Formula(s.Formula)}))
	}
	return []rich.Text{c.words.Say("structure-check", style.With{"results": rich.Join(results, rich.Words("; "))})}
}
