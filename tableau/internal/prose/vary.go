package prose

import (
	"regexp"
	"slices"
	"strings"

	"tableaux/tableau/formula"
	"tableaux/tableau/mathtext"
)

// Variant returns a formula as a varied exercise has it, with other letters and perhaps its operands exchanged.
type Variant func(*formula.Formula) *formula.Formula

// Varied returns a copy of some paragraphs in which each formula is replaced by its variant, and each letter of other
// mathematics by its new name.
func Varied(paragraphs []Paragraph, variant Variant) []Paragraph {
	paragraphs = slices.Clone(paragraphs)
	for i := range paragraphs {
		paragraphs[i] = slices.Clone(paragraphs[i])
		for rest := paragraphs[i]; len(rest) > 0; {
			count := 1
			for count < len(rest) && rest[count].part > 0 {
				count++
			}
			variant.apply(rest[:count])
			rest = rest[count:]
		}
	}
	return paragraphs
}

// apply varies the spans of one piece of mathematics in place.
func (variant Variant) apply(spans []Span) {
	isReordered := false
	for i := range spans {
		items := slices.Clone(spans[i].Formulas)
		for k := range items {
			varied := variant(items[k].Formula)
			isReordered = isReordered || !variant.onlyRenames(items[k].Formula, varied)
			items[k].Formula = varied
		}
		spans[i].Formulas = items
	}
	if spans[0].math == nil {
		return
	}
	m := *spans[0].math
	m.symbols = variant.renamed(m.symbols)
	if isReordered && m.isFormulas {
		m.symbols = nil
		for _, span := range spans {
			m.symbols = append(m.symbols, symbolsOfSpan(span)...)
		}
	}
	for i := range spans {
		spans[i].math = &m
	}
}

func (variant Variant) onlyRenames(f, varied *formula.Formula) bool {
	switch {
	case f == nil || varied == nil || f.Op() != varied.Op():
		return f == varied
	case f.Op() == formula.Letter:
		return variant(f).Name() == varied.Name()
	}
	return variant.onlyRenames(f.Left(), varied.Left()) && variant.onlyRenames(f.Right(), varied.Right())
}

// renamed returns a copy of some symbols with the new name of each letter. A letter's index stays as it is.
func (variant Variant) renamed(symbols []mathtext.Symbol) []mathtext.Symbol {
	symbols = slices.Clone(symbols)
	for i := range symbols {
		s := &symbols[i]
		s.Body, s.Sup = variant.renamed(s.Body), variant.renamed(s.Sup)
		if s.Kind == mathtext.Letter {
			s.Text = variant(formula.Var(s.Text)).Name()
		} else {
			s.Sub = variant.renamed(s.Sub)
		}
	}
	return symbols
}

// Letters returns the letters of all the mathematics in some paragraphs, without their indices.
func Letters(paragraphs []Paragraph) []string {
	var letters []string
	for _, span := range slices.Concat(paragraphs...) {
		mathtext.Walk(span.Math(), func(s mathtext.Symbol) {
			if s.Kind == mathtext.Letter {
				letters = append(letters, s.Text)
			}
		})
	}
	return letters
}

// symbolsOfSpan returns the symbols of a span that has none as typed, since it has been reordered or made by a program.
func symbolsOfSpan(s Span) []mathtext.Symbol {
	var symbols []mathtext.Symbol
	op := formula.Dialect{}.Spelled(s.Text)
	switch {
	case s.Symbol && op != formula.Letter:
		symbols = append(symbols, mathtext.Symbol{Kind: mathtext.Prefix, Op: op})
	case s.Text != "":
		symbols = append(symbols, mathtext.Symbol{Kind: kindOf(s.Text), Text: s.Text})
	}
	for i, item := range s.Formulas {
		if i > 0 {
			symbols = append(symbols, mathtext.Symbol{Kind: mathtext.Comma, Text: ","})
		}
		if item.HasSign {
			symbols = append(symbols, sign(item.Sign))
		}
		symbols = appendFormula(symbols, item.Formula, false)
	}
	return symbols
}

var (
	indexed = regexp.MustCompile(`^(.*?\pL)(\d+)$|^(\pL)_([\pL\d_]+)$`)
	closers = strings.NewReplacer("(", ")", "[", "]", "{", "}")
)

// appendFormula writes a formula with the brackets that were typed. One that was not typed gets those that it needs.
func appendFormula(symbols []mathtext.Symbol, f *formula.Formula, isInner bool) []mathtext.Symbol {
	opening, isTyped := f.Brackets()
	if !isTyped && isInner && f.Right() != nil {
		opening = "("
	}
	for _, r := range opening {
		symbols = append(symbols, bracket(string(r)))
	}
	switch {
	case f.Op() == formula.Letter:
		symbols = append(symbols, letterOf(f.Name()))
	case f.Right() != nil:
		symbols = append(appendFormula(symbols, f.Left(), true), mathtext.Symbol{Kind: mathtext.Connective, Op: f.Op()})
		symbols = appendFormula(symbols, f.Right(), true)
	default:
		symbols = append(symbols, mathtext.Symbol{Kind: mathtext.Prefix, Op: f.Op()})
		if f.Left() != nil {
			symbols = appendFormula(symbols, f.Left(), true)
		}
	}
	for _, r := range slices.Backward([]rune(opening)) {
		symbols = append(symbols, bracket(closers.Replace(string(r))))
	}
	return symbols
}

func letterOf(name string) mathtext.Symbol {
	parts := indexed.FindStringSubmatch(name)
	if parts == nil {
		return mathtext.Symbol{Text: name}
	}
	index := mathtext.Symbol{Kind: mathtext.Ordinary, Text: parts[2] + strings.ReplaceAll(parts[4], "_", ",")}
	return mathtext.Symbol{Text: parts[1] + parts[3], Sub: []mathtext.Symbol{index}}
}
