package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"tableaux/tableau/formula"
)

// A formula can be well formed, and yet not be what the teacher meant. ∃x qx has the letter qx and a quantifier that
// binds nothing, so it implies ∀x qx, and the key would call that valid. This file warns of such readings. They are no
// errors, since a sheet may mean them.

// mostWarnings is how many warnings on its names one exercise gets.
const mostWarnings = 10

// warnAt warns at the first place in an item where a pattern matches, or else at the item's beginning.
func (r *formulaReader) warnAt(item located, pattern, message, hint string) {
	r.warnings++
	if r.warnings > mostWarnings {
		return
	}
	typed := string([]rune(item.text)[min(item.Offset, utf8.RuneCountInString(item.text)):])
	if at := regexp.MustCompile(pattern).FindStringIndex(typed); at != nil {
		item.Offset += utf8.RuneCountInString(typed[:at[0]])
	}
	r.add(item.pos(), Warning, KindFormula, message, hint)
}

// binder is a quantifier whose scope is being visited.
type binder struct {
	*formula.Formula
	binds bool // its variable has occurred, alone or glued to a name
}

// senseChecker visits the formulas of one first-order exercise.
type senseChecker struct {
	reader  *formulaReader
	symbols map[string]formula.Symbol
	item    located
	binders []*binder       // the innermost comes last
	warned  map[string]bool // the glued names so far
}

// checkSense warns of quantifiers that bind nothing, of names such as gx, and of < beside >.
func (r *formulaReader) checkSense(symbols []formula.Symbol) {
	c := senseChecker{reader: r, symbols: map[string]formula.Symbol{}, warned: map[string]bool{}}
	for _, s := range symbols {
		c.symbols[s.Name] = s
	}
	for _, c.item = range r.read {
		c.visit(c.item.Formula)
	}
	c.checkConverses()
}

func (c *senseChecker) visit(f *formula.Formula) {
	switch {
	case f == nil:
	case f.Op().IsQuantifier():
		c.visitScope(f)
	case f.Op() == formula.Letter:
		c.checkGlued(f.Name())
	default:
		c.visitTerms(f.Terms())
		c.visit(f.Left())
		c.visit(f.Right())
	}
}

func (c *senseChecker) visitScope(quantified *formula.Formula) {
	b := &binder{Formula: quantified}
	c.binders = append(c.binders, b)
	c.visit(quantified.Left())
	c.binders = c.binders[:len(c.binders)-1]
	if b.binds {
		return
	}
	variable := quantified.Name()
	symbol := map[formula.Op]string{formula.Forall: "∀", formula.Exists: "∃"}[quantified.Op()]
	typed := `(` + symbol + `|\\?l?` + quantified.Op().String() + `)[\s\[{]*` + regexp.QuoteMeta(variable)
	c.reader.warnAt(c.item, typed, symbol+variable+" binds nothing: its scope has no free "+variable,
		"put its whole scope in brackets, and write arguments in brackets too, as in "+symbol+variable+"(P("+variable+") -> Q("+variable+"))")
}

func (c *senseChecker) visitTerms(terms []*formula.Term) {
	for _, t := range terms {
		if t.Args() == nil && !c.bind(t.Name()) {
			c.checkGlued(t.Name())
		}
		c.visitTerms(t.Args())
	}
}

// binderOf returns the innermost quantifier of a variable, or nil.
func (c *senseChecker) binderOf(variable string) *binder {
	for _, b := range slices.Backward(c.binders) {
		if b.Name() == variable {
			return b
		}
	}
	return nil
}

// bind notes an occurrence of a name, and reports whether it is a bound variable.
func (c *senseChecker) bind(name string) bool {
	b := c.binderOf(name)
	if b != nil {
		b.binds = true
	}
	return b != nil
}

var (
	// indexedLetter matches one letter of a name, with its number.
	indexedLetter = regexp.MustCompile(`\pL\d*`)
	// usualConstant matches a name that books give to objects.
	usualConstant = regexp.MustCompile(`^[a-e]\d*$`)
)

// checkGlued warns of a letter or a constant that looks like several symbols in a row, such as gx for g(x).
func (c *senseChecker) checkGlued(name string) {
	letters := indexedLetter.FindAllString(name, -1)
	meant := cmp.Or(c.asProduct(letters), c.asApplication(name, letters))
	if meant == "" {
		return
	}
	for _, letter := range letters {
		c.bind(letter) // One warning explains why the quantifier binds nothing.
	}
	if !c.warned[name] {
		c.warned[name] = true
		c.reader.warnAt(c.item, regexp.QuoteMeta(name), name+" is read as one name, and not as several symbols",
			"write "+meant+"; if it is one name, choose one that cannot be read so")
	}
}

// isTerm reports whether one letter of a name could stand for an object.
func (c *senseChecker) isTerm(letter string) bool {
	isConstant := c.symbols[letter] == formula.Symbol{Name: letter, Role: formula.FunctionRole}
	return isConstant || c.binderOf(letter) != nil || usualConstant.MatchString(letter)
}

// asProduct returns the product that the letters of a name look like, or "". Each letter must be a term. The first must be
// a bound variable, as in xe, or else the exercise must have a product elsewhere, as it has for ab.
func (c *senseChecker) asProduct(letters []string) string {
	isNoTerm := func(letter string) bool { return !c.isTerm(letter) }
	if len(letters) < 2 || slices.ContainsFunc(letters, isNoTerm) {
		return ""
	}
	for _, product := range []string{"·", "*", "×", "∘"} {
		if c.symbols[product].Arity > 0 {
			return strings.Join(letters, product)
		}
	}
	if c.binderOf(letters[0]) == nil {
		return ""
	}
	return strings.Join(letters, "·")
}

// asApplication returns the predicate or function with arguments that a name looks like, or "". The name must be a stem
// and then terms. Either the exercise uses the stem with that many arguments, as it does for fa, s0 and likesax, or the
// stem is one letter with a bound variable from u to z right after it, as in gx and rxa. So max and alex pass.
func (c *senseChecker) asApplication(name string, letters []string) string {
	takes := func(stem string, count int) bool {
		return c.symbols[stem].Arity == count && c.symbols[stem].Role == c.symbols[name].Role
	}
	if stem := strings.TrimRight(name, "0123456789"); stem != name && takes(stem, 1) {
		return stem + "(" + name[len(stem):] + ")"
	}
	isNoTerm := func(letter string) bool { return !c.isTerm(letter) }
	for cut := max(1, len(letters)-formula.MaxArity); cut < len(letters); cut++ {
		stem, args := strings.Join(letters[:cut], ""), letters[cut:]
		precedesVariable := cut == 1 && args[0][0] >= 'u' && args[0][0] <= 'z' && c.binderOf(args[0]) != nil
		if !slices.ContainsFunc(args, isNoTerm) && (precedesVariable || takes(stem, len(args))) {
			return stem + "(" + strings.Join(args, ",") + ")"
		}
	}
	return ""
}

// converses are the pairs of predicates that mathematics defines by each other, and the patterns of the second as typed.
var converses = []struct{ first, second, typed string }{{"<", ">", `[^-=]>|\\gt`}, {"≤", "≥", `≥|>=|\\ge`}}

func (c *senseChecker) checkConverses() {
	for _, pair := range converses {
		if c.symbols[pair.first].Arity == 0 || c.symbols[pair.second].Arity == 0 {
			continue
		}
		at := slices.IndexFunc(c.reader.read, func(item located) bool {
			symbols, _ := formula.Signature(item.Formula)
			return slices.Contains(symbols, c.symbols[pair.second])
		})
		first, second := "y "+pair.first+" x", "x "+pair.second+" y"
		c.reader.warnAt(c.reader.read[at], pair.typed,
			pair.first+" and "+pair.second+" are two unrelated predicates here, so "+second+" says nothing about "+first,
			"use only "+pair.first+", or add the premise ∀x∀y("+second+" ↔ "+first+")")
	}
}

// quantifierInLetters is the pattern of a quantifier that is spelled with letters.
const quantifierInLetters = `[AEV]|(?i:forall|all|exists|some)`

var (
	// spelledQuantifier matches Ax and its like. Its groups are the quantifier and the variable.
	spelledQuantifier = regexp.MustCompile(`(` + quantifierInLetters + `)([u-z]\d*)`)
	// quantifiedLetter matches a propositional letter such as AxGx or forallxExRxy. Its groups are the quantifiers, and
	// the atom after them.
	quantifiedLetter = regexp.MustCompile(
		`^((?:(?:` + quantifierInLetters + `)[u-z]\d*)+)(\p{Lu}[a-z\d]*[u-z][a-z\d]*)$`)
	// compactAtom matches a letter such as Fx or Rab.
	compactAtom = regexp.MustCompile(`^\p{Lu}[a-dx-z]{1,3}$`)
)

// firstOrderReading returns the first-order formula that a propositional letter looks like, or "". That is ∀x Gx for
// AxGx. It is also ∀x Gx for Gx, if another of the letters is an instance such as Ga.
func firstOrderReading(name string, letters []string) string {
	if match := quantifiedLetter.FindStringSubmatch(name); match != nil {
		return spelledQuantifier.ReplaceAllStringFunc(match[1], func(typed string) string {
			parts := spelledQuantifier.FindStringSubmatch(typed)
			if strings.ContainsAny(typed[:1], "EeSs") {
				return "∃" + parts[2]
			}
			return "∀" + parts[2]
		}) + " " + match[2]
	}
	at := strings.IndexAny(name, "xyz")
	if at < 0 || !compactAtom.MatchString(name) {
		return ""
	}
	isInstance := func(other string) bool {
		return len(other) == len(name) && other[:at] == name[:at] && other[at] >= 'a' && other[at] <= 'd' && compactAtom.MatchString(other)
	}
	if slices.ContainsFunc(letters, isInstance) {
		return "∀" + name[at:at+1] + " " + name
	}
	return ""
}

const howToQuantify = "for a quantifier write ∀ or forall, ∃ or exists, as in "

// letterAsQuantifier matches Ax or (Ex) before its scope, as in Ax(Fx -> Gx) and (Ex)~Fx.
var letterAsQuantifier = regexp.MustCompile(`(?:^|\PL)(?:[AE][x-z])+\)? *[(\[~¬\p{Lu}]`)

// hintOnQuantifiers returns a better hint for a propositional text that cannot be read because it spells its quantifiers
// with A and E. It returns "" for any other text.
func (r *formulaReader) hintOnQuantifiers(text string) string {
	if r.FirstOrder || !letterAsQuantifier.MatchString(text) {
		return ""
	}
	return howToQuantify + "∀x(Fx -> Gx)"
}

// leadingTag matches a label such as [n] that stands apart from the mathematics after it, as in $[n]$ $\vdash a$.
var leadingTag = regexp.MustCompile(`^\s*(?:\$\s*)?([\[(]\s*\w+\s*[\])])\s*\$`)

// checkTag warns if an argument's first premise is a letter that occurs nowhere else, and is typed like a tag.
func (r *formulaReader) checkTag() {
	if len(r.read) < 2 || r.read[0].cursor != r.read[1].cursor || r.read[0].Formula.Op() != formula.Letter {
		return
	}
	first := r.read[0]
	tag := leadingTag.FindStringSubmatch(first.text)
	hasLetter := func(item located) bool { return slices.Contains(formula.Letters(item.Formula), first.Formula.Name()) }
	if tag != nil && !slices.ContainsFunc(r.read[1:], hasLetter) {
		r.warnAt(first, "", tag[1]+" is read as the premise "+first.Formula.Name(),
			"if it is a tag, delete it or give it as id:; if it is a premise, leave out its brackets")
	}
}
