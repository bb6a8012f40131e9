package compose

import (
	"slices"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/form"
	"tableaux/render/internal/rich"
	"tableaux/tableau/sheet"
)

// prose returns the teacher's paragraphs and lists.
func prose(n form.Notation, paragraphs []sheet.Paragraph) []doc.Block {
	paragraphs = slices.DeleteFunc(slices.Clone(paragraphs), func(p sheet.Paragraph) bool { return len(p) == 0 })
	return proseAt(n, paragraphs, 0)
}

// proseAt reads paragraphs that stand in at least so many lists.
func proseAt(n form.Notation, paragraphs []sheet.Paragraph, depth int) []doc.Block {
	var blocks []doc.Block
	for len(paragraphs) > 0 {
		head := paragraphs[0][0]
		if head.Depth <= depth {
			blocks = append(blocks, doc.Paragraph{Lines: lines(n, paragraphs[0])})
			paragraphs = paragraphs[1:]
			continue
		}
		end := 1
		for end < len(paragraphs) && inSameItem(paragraphs[end][0], depth+1) {
			end++
		}
		blocks = withItem(blocks, head.Marker, proseAt(n, paragraphs[:end], depth+1))
		paragraphs = paragraphs[end:]
	}
	return blocks
}

func inSameItem(head sheet.Span, depth int) bool {
	return head.Depth > depth || head.Depth == depth && head.Marker == ""
}

// withItem appends an item to the list that the blocks end in, or else to a new one.
func withItem(blocks []doc.Block, marker string, content []doc.Block) []doc.Block {
	kind := doc.Numbered
	if marker == "•" {
		kind = doc.Bulleted
	}
	item := doc.Item{Marker: rich.Words(marker), Blocks: content}
	last := len(blocks) - 1
	if last >= 0 {
		list, isList := blocks[last].(doc.List)
		if isList && list.Kind == kind {
			list.Items = append(list.Items, item)
			blocks[last] = list
			return blocks
		}
	}
	return append(blocks, doc.List{Kind: kind, Items: []doc.Item{item}})
}

func lines(n form.Notation, paragraph sheet.Paragraph) []rich.Text {
	lines := []rich.Text{nil}
	for _, span := range paragraph {
		if span.Break {
			lines = append(lines, nil)
		}
		last := &lines[len(lines)-1]
		*last = append(*last, spanText(n, span)...)
	}
	return lines
}

func spanText(n form.Notation, span sheet.Span) rich.Text {
	if span.Symbol {
		return n.Between(span.Text)
	}
	words := rich.Words(span.Text)
	if span.Emphasis {
		words = words.With(rich.Emphasis)
	}
	if span.Strong {
		words = words.With(rich.Bold)
	}
	var formulas []rich.Text
	for _, item := range span.Formulas {
		formulas = append(formulas, n.Item(item.Signed, item.HasSign))
	}
	return append(words, form.List(formulas)...)
}

// meanings lists what the letters stand for, but for what the exercise around a part has said already.
func meanings(n form.Notation, item sheet.Item, exercise *sheet.Item) []doc.Block {
	said := map[string]string{}
	if exercise != nil {
		for _, m := range exercise.Where {
			said[m.Letter] = rich.Concat(lines(n, m.Text)...).String()
		}
	}
	list := doc.List{Kind: doc.Meanings}
	for _, m := range item.Where {
		text := lines(n, m.Text)
		if said[m.Letter] == rich.Concat(text...).String() {
			continue
		}
		marker := rich.Concat(form.Letter(m.Letter), rich.Words(":"))
		list.Items = append(list.Items, doc.Item{Marker: marker, Blocks: []doc.Block{doc.Paragraph{Lines: text}}})
	}
	if list.Items == nil {
		return nil
	}
	return []doc.Block{list}
}
