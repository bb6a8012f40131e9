package prose

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// deepestList is as far as lists are indented.
const deepestList = 4

// The parsers know paragraphs and stars, and the first also lists. They take all else as text.
var (
	markdown = sync.OnceValue(func() parser.Parser {
		return newParser(util.Prioritized(parser.NewListParser(), 1), util.Prioritized(typedMarkers{parser.NewListItemParser()}, 2))
	})
	markdownWithoutLists = sync.OnceValue(func() parser.Parser { return newParser() })
)

func newParser(blocks ...util.PrioritizedValue) parser.Parser {
	blocks = append(blocks, util.Prioritized(indentedParagraphs{parser.NewParagraphParser()}, 3))
	return parser.NewParser(parser.WithBlockParsers(blocks...), parser.WithInlineParsers(util.Prioritized(stars{parser.NewEmphasisParser()}, 1)))
}

// typedMarkers keeps the number or sign of each item as it was typed, in the attribute markerAttribute.
type typedMarkers struct{ parser.BlockParser }

const markerAttribute = "marker"

var marker = regexp.MustCompile(`\d+[.)]|[-+*]`)

func (p typedMarkers) Open(parent ast.Node, reader text.Reader, context parser.Context) (ast.Node, parser.State) {
	line, _ := reader.PeekLine()
	item, state := p.BlockParser.Open(parent, reader, context)
	if item != nil {
		item.SetAttributeString(markerAttribute, string(marker.Find(line)))
	}
	return item, state
}

// Bullet is the Marker of an item whose dash or star is no more than a bullet.
const Bullet = "•"

// hasBullets reports whether the signs before a list's items can only be bullets. They may be meant as signs if one
// is a plus, if there is only one item, or if a list with other signs touches this one.
func hasBullets(list *ast.List) bool {
	isOfSigns := func(n ast.Node) bool {
		other, isList := n.(*ast.List)
		return isList && !other.IsOrdered()
	}
	_, isInner := list.Parent().(*ast.ListItem)
	continuesText := isInner && list.PreviousSibling() != nil
	return !list.IsOrdered() && list.Marker != '+' && (list.ChildCount() > 1 || continuesText) &&
		!isOfSigns(list.PreviousSibling()) && !isOfSigns(list.NextSibling())
}

// indentedParagraphs also takes the lines that CommonMark would set as code.
type indentedParagraphs struct{ parser.BlockParser }

func (indentedParagraphs) CanAcceptIndentedLine() bool { return true }

// stars is emphasis without underscores, which subscripts need, and not inside a word: 2*3*4 is a product.
type stars struct{ parser.InlineParser }

func (stars) Trigger() []byte { return []byte{'*'} }

func (s stars) Parse(parent ast.Node, block text.Reader, context parser.Context) ast.Node {
	line, _ := block.PeekLine()
	next, _ := utf8.DecodeRune(line[1:])
	if inWord(block.PrecendingCharacter()) && inWord(next) {
		return nil
	}
	return s.InlineParser.Parse(parent, block, context)
}

func inWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// proseReader turns the parser's tree into paragraphs.
type proseReader struct {
	source     []byte
	math       []Paragraph // what the stand-ins still to come stand for
	styles     []rune      // the LaTeX styles that are on
	paragraphs []Paragraph
}

func parseMarkdown(prose string, math []Paragraph, noLists bool) []Paragraph {
	r := proseReader{source: []byte(prose), math: math}
	chosen := markdown
	if noLists {
		chosen = markdownWithoutLists
	}
	r.blocks(chosen().Parse(text.NewReader(r.source)), 0)
	return r.paragraphs
}

// blocks reads the children of a node that stands in so many lists.
func (r *proseReader) blocks(parent ast.Node, depth int) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		list, isList := n.(*ast.List)
		if isList {
			r.list(list, min(depth+1, deepestList))
			continue
		}
		paragraph := r.inlines(nil, n, Span{})
		if paragraph != nil {
			paragraph[0].Depth = depth
			r.paragraphs = append(r.paragraphs, paragraph)
		}
	}
}

func (r *proseReader) list(list *ast.List, depth int) {
	isBulleted := hasBullets(list)
	for item := list.FirstChild(); item != nil; item = item.NextSibling() {
		first := len(r.paragraphs)
		_, beginsWithList := item.FirstChild().(*ast.List)
		if beginsWithList || !item.HasChildren() {
			r.paragraphs = append(r.paragraphs, Paragraph{{Depth: depth}})
		}
		r.blocks(item, depth)
		if first == len(r.paragraphs) {
			continue
		}
		typed, _ := item.AttributeString(markerAttribute)
		r.paragraphs[first][0].Marker, _ = typed.(string)
		if isBulleted {
			r.paragraphs[first][0].Marker = Bullet
		}
	}
}

// inlines appends the children of a node, in the style of a span.
func (r *proseReader) inlines(p Paragraph, parent ast.Node, style Span) Paragraph {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *ast.Emphasis:
			inner := style
			inner.Emphasis = inner.Emphasis || n.Level == 1
			inner.Strong = inner.Strong || n.Level == 2
			p = r.inlines(p, n, inner)
		case *ast.Text:
			p = r.words(p, string(n.Segment.Value(r.source)), style)
			if n.SoftLineBreak() || n.HardLineBreak() {
				p = append(p, Span{Text: " ", Break: true})
			}
		}
	}
	return p
}

var (
	spaces = regexp.MustCompile(`[ \t\n]+`)
	// escaped matches the backslashes that keep a character from being markup. Any other stays.
	escaped = regexp.MustCompile(`\\([*$])|^(\d*)\\([-+.)])`)
)

// SingleSpaced replaces each run of spaces, tabs and line ends by one space.
func SingleSpaced(text string) string { return spaces.ReplaceAllString(text, " ") }

func (r *proseReader) words(p Paragraph, words string, style Span) Paragraph {
	words = escaped.ReplaceAllString(SingleSpaced(words), "$1$2$3")
	for words != "" {
		end := strings.IndexAny(words+string(styleOff), standIns)
		standIn, size := utf8.DecodeRuneInString(words[end:])
		p = appendWords(p, words[:end], r.styled(style))
		words = words[end+size:]
		switch standIn {
		case mathStandIn:
			for _, span := range r.math[0] {
				span.Emphasis, span.Strong = r.styled(style).Emphasis, r.styled(style).Strong
				p = append(p, span)
			}
			r.math = r.math[1:]
		case emphasisOn, strongOn:
			r.styles = append(r.styles, standIn)
		case styleOff:
			r.styles = r.styles[:len(r.styles)-1]
		}
	}
	return p
}

var standIns = string([]rune{mathStandIn, emphasisOn, strongOn, styleOff})

func (r *proseReader) styled(s Span) Span {
	s.Emphasis = s.Emphasis || slices.Contains(r.styles, emphasisOn)
	s.Strong = s.Strong || slices.Contains(r.styles, strongOn)
	return s
}

func appendWords(p Paragraph, words string, style Span) Paragraph {
	last := len(p) - 1
	switch {
	case words == "":
	case last >= 0 && p[last].isWords() && p[last].Emphasis == style.Emphasis && p[last].Strong == style.Strong:
		p[last].Text += words
	default:
		style.Text = words
		p = append(p, style)
	}
	return p
}

func (s Span) isWords() bool { return !s.IsMath() && !s.Break }
