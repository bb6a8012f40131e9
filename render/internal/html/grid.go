package html

import (
	"html/template"
	"slices"

	"tableaux/render/internal/doc"
)

// A grid carries its own styles, since an edited folder of templates has no rules for it.
const (
	gridCell    = "padding:0.05em 0.5em;font-weight:normal;text-align:center;white-space:nowrap;"
	underHead   = "border-bottom:1px solid;"
	afterColumn = "border-right:1px solid;"
)

// The attributes of a list of meanings that holds a grid, and of its items. They let an item be narrower than its grid.
const (
	listAroundGrid = ` style="grid-template-columns:max-content 1fr"`
	itemAroundGrid = ` style="min-width:0"`
)

func holdsTable(item doc.Item) bool {
	return slices.ContainsFunc(item.Blocks, func(b doc.Block) bool {
		_, isTable := b.(doc.Table)
		return isTable
	})
}

// gridTable returns a table with heads for its columns and its rows. It scrolls sideways if it is too wide.
func (p *page) gridTable(t doc.Table) template.HTML {
	text := template.HTML(`<div style="overflow-x:auto;margin-bottom:0.4em" tabindex="0"><table style="border-collapse:collapse"><tr>`)
	for i, head := range t.HeadTexts() {
		style := template.HTML(gridCell + underHead)
		if i == 0 {
			style += afterColumn
		}
		text += `<th scope="col" style="` + style + `">` + p.text(head) + "</th>"
	}
	for _, row := range t.Rows {
		text += `</tr><tr><th scope="row" style="` + gridCell + afterColumn + `">` + p.text(row[0]) + "</th>"
		for _, cell := range row[1:] {
			text += `<td style="padding:0.05em 0.5em;text-align:center;white-space:nowrap">` + p.text(cell) + "</td>"
		}
	}
	return text + "</tr></table></div>"
}
