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
			blocks = append(blocks, doc.Text(where), c.structure(p.tableaux[i].Notation, p.tableaux[i].Trace.Structure(), first.Trace.Letters()))
		}
		return blocks
	case first.Trace.IsClosed():
		return []doc.Block{doc.Text(c.words.Say(p.task.Subject+"-closed", c.subject(first)))}
	}
	origin := "structure-found"
	open, _ := first.Ends()
	if open > 0 {
		origin = "structure-read"
	}
	verdict := sentences(c.words.Say(p.task.Subject+"-open", c.subject(first)), c.words.Say(origin, nil))
	return []doc.Block{doc.Text(verdict), c.structure(first.Notation, first.Trace.Structure(), first.Trace.Letters())}
}

func (c *composer) structure(n form.Notation, s *formula.Structure, letters []string) doc.Block {
	list := doc.List{Kind: doc.Meanings}
	for _, row := range n.Structure(s, letters) {
		list.Items = append(list.Items, doc.Item{Marker: c.words.Say("structure-"+row.Label, nil), Blocks: []doc.Block{doc.Text(form.Lists(row.Values))}})
	}
	return list
}

// longestStructure is the most atoms of a structure that the table of answers has room for.
const longestStructure = 70

// shortStructure writes a structure on one line, or an ellipsis if it is long.
func shortStructure(t *form.Tableau) rich.Text {
	var rows []rich.Text
	for _, row := range t.Structure(t.Trace.Structure(), t.Trace.Letters()) {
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
