package compose

import (
	"slices"
	"strings"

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
			blocks = append(blocks, paragraph(n, paragraphs[0])...)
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

// paragraph returns one of the teacher's paragraphs. Displayed mathematics splits it.
func paragraph(n form.Notation, spans sheet.Paragraph) []doc.Block {
	var blocks []doc.Block
	if !slices.ContainsFunc(spans, sheet.Span.Displayed) {
		return []doc.Block{doc.Paragraph{Lines: lines(n, spans)}}
	}
	for len(spans) > 0 {
		count := 1
		for count < len(spans) && spans[count].Displayed() == spans[0].Displayed() && (!spans[0].Displayed() || spans[count].Math() == nil) {
			count++
		}
		kept := slices.DeleteFunc(lines(n, spans[:count]), func(line rich.Text) bool { return len(trimmed(line)) == 0 })
		for i := range kept {
			kept[i] = trimmed(kept[i])
		}
		if len(kept) > 0 {
			blocks = append(blocks, doc.Paragraph{Lines: kept, Centred: spans[0].Displayed()})
		}
		spans = spans[count:]
	}
	return blocks
}

// trimmed returns a line without spaces at its ends.
func trimmed(line rich.Text) rich.Text {
	for len(line) > 0 && line[0].Kind == rich.Space {
		line = line[1:]
	}
	for len(line) > 0 && line[len(line)-1].Kind == rich.Space {
		line = line[:len(line)-1]
	}
	return line
}

// PlainProse writes an exercise's prose on one line, as a terminal would show it.
func PlainProse(e *sheet.Exercise, paragraphs []sheet.Paragraph) string {
	var texts []string
	for _, p := range paragraphs {
		if len(p) > 0 {
			texts = append(texts, p[0].Marker, rich.Join(lines(form.NotationOf(e), p), rich.Words(" ")).String())
		}
	}
	return strings.Join(strings.Fields(strings.Join(texts, " ")), " ")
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
			continue
		}
		last := &lines[len(lines)-1]
		*last = append(*last, spanText(n, span)...)
	}
	return lines
}

func spanText(n form.Notation, span sheet.Span) rich.Text {
	if span.IsMath() {
		return n.Math(span.Math())
	}
	words := rich.Words(span.Text)
	if span.Emphasis {
		words = words.With(rich.Emphasis)
	}
	if span.Strong {
		words = words.With(rich.Bold)
	}
	return words
}

// meanings lists what the letters stand for, but for what the exercise around a part has said already.
func (c *composer) meanings(n form.Notation, item sheet.Item, exercise *sheet.Item) []doc.Block {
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
		switch {
		case m.IsDomain():
			marker = c.words.Say("structure-domain", nil)
		case m.Atom() != nil:
			marker = rich.Concat(n.Formula(m.Atom()), rich.Words(":"))
		}
		list.Items = append(list.Items, doc.Item{Marker: marker, Blocks: []doc.Block{doc.Paragraph{Lines: text}}})
	}
	if list.Items == nil {
		return nil
	}
	return []doc.Block{list}
}
