package compose

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/font"
	"tableaux/render/internal/form"
	"tableaux/render/internal/parallel"
	"tableaux/render/internal/rich"
	"tableaux/tableau/sheet"
)

// composer writes one document.
type composer struct {
	*Edition
	audience   Audience
	legend     legend
	sideBySide bool // some question has several forms
}

// Document returns the sheet as an audience may see it. It is made once, so the caller must not change it.
func (e *Edition) Document(audience Audience) *doc.Document {
	return Once(e, audience, func() *doc.Document { return e.compose(audience) })
}

func (e *Edition) compose(audience Audience) *doc.Document {
	c := &composer{Edition: e, audience: audience}
	d := c.front()
	d.Blocks = append(c.opening(), c.body()...)
	d.Legend = c.legend.entries(e.words)
	d.Landscape = audience == Handout && c.sideBySide
	if audience == Handout || audience == Worksheet || audience == Key {
		d.TypeSize = e.solution.Sheet.TypeSize
	}
	if audience == Practice || audience == Homework {
		d.Source, d.Instructions = sourceOf(e.solution.Sheet), Instructions(e)
	}
	return d
}

// front returns a document that has its titles, names and style, but no blocks yet.
func (c *composer) front() *doc.Document {
	s, student := c.solution.Sheet, c.student()
	d := &doc.Document{
		Language:   c.Language(),
		Course:     s.Course,
		Author:     s.Author,
		Byline:     doc.Dotted(s.Author, s.Date),
		Student:    doc.Dotted(student.Name, student.ID),
		StudentID:  student.ID,
		Code:       c.solution.Code(),
		Paper:      string(cmp.Or(s.Paper, sheet.A4)),
		Style:      c.style,
		Words:      c.words,
		TypedTitle: c.solution.Sheet.Title,
	}
	d.RichTitle, d.RichName = c.titles()
	d.Title, d.Name = doc.Plain(d.RichTitle), doc.Plain(d.RichName)
	if d.Code != "" {
		d.Copy = c.words.Plain("copy", "code", d.Code)
	}
	return d
}

// titles returns the title on the first page, and the name for the running head and the metadata.
func (c *composer) titles() (title, name rich.Text) {
	title = SheetTitle(c.solution.Sheet)
	kinds := map[Audience]string{Key: "key", Feedback: "feedback", Worksheet: "worksheet", Practice: "practice", Homework: "homework"}
	kind := c.words[kinds[c.audience]]
	switch {
	case title == nil && kind == "":
		return nil, rich.Words(c.words["handout"])
	case title == nil:
		title = rich.Words(kind)
	case c.audience == Key || c.audience == Feedback:
		title = title.AppendWords(" — " + kind)
	}
	return title, title
}

// SheetTitle returns a sheet's title with its mathematics, or nil if it has none.
func SheetTitle(s *sheet.Sheet) rich.Text {
	return rich.Concat(lines(form.Notation{Symbols: s.Symbols()}, s.TitleSpans())...)
}

// titleOf returns the title of a section, an exercise or a part with its mathematics, or nil if it has none.
func titleOf(item sheet.Item) rich.Text {
	return rich.Concat(lines(form.NotationOf(item.Exercise), item.TitleSpans())...)
}

// headed returns a group under a heading.
func headed(role doc.Role, heading rich.Text) *doc.Group {
	return &doc.Group{Role: role, Heading: doc.Plain(heading), RichHeading: heading}
}

// opening returns what comes before the exercises.
func (c *composer) opening() []doc.Block {
	if c.audience == Key {
		return []doc.Block{c.summary()}
	}
	var blocks []doc.Block
	if c.audience == Worksheet {
		blocks = append(blocks, c.nameLine())
	}
	blocks = append(blocks, prose(form.Notation{Symbols: c.solution.Sheet.Symbols()}, c.solution.Sheet.Intro)...)
	if c.audience == Practice || c.solution.Sheet.Rules && c.audience != Homework {
		blocks = append(blocks, c.rules()...)
	}
	return blocks
}

// student returns whose copy it is.
func (c *composer) student() sheet.Student { return printable(c.solution.Copy.Student) }

// printable returns the student without their name if the fonts cannot print it. They then write it by hand.
func printable(student sheet.Student) sheet.Student {
	if strings.ContainsFunc(student.Name, font.Missing) {
		student.Name = ""
	}
	return student
}

func (c *composer) nameLine() doc.NameLine {
	line := doc.NameLine{Label: c.words["name"] + ":", Name: c.student().Name}
	if c.student() != c.solution.Copy.Student {
		line.Label = doc.Dotted(c.student().ID, line.Label)
	}
	if c.totalPoints() > 0 {
		line.Total = c.words["total"] + ": " + c.points(c.totalPoints())
	}
	return line
}

// rules returns the box of the rules that the questions can call for. It gives no answer away.
func (c *composer) rules() []doc.Block {
	var box form.RuleBox
	for _, exercise := range c.outline {
		for _, question := range exercise.Questions() {
			n := form.NotationOf(question.Exercise)
			switch {
			case question.Tableaux == nil || question.AsksForTable():
			case question.Translate:
				box.AddUsual(n)
			default:
				for _, root := range question.Roots() {
					box.Add(n, root.Start)
				}
			}
		}
	}
	trees := box.Trees(c.words)
	if trees == nil {
		return nil
	}
	return []doc.Block{doc.Rules{Title: c.words["rules"], Trees: trees, OnRequest: !c.solution.Sheet.Rules}}
}

// body returns the exercises, each in its section.
func (c *composer) body() []doc.Block {
	composers := make([]composer, len(c.outline))
	groups := parallel.Map(len(c.outline), func(i int) *doc.Group {
		item := c.outline[i]
		if item.Section {
			section := headed(doc.Section, titleOf(item))
			section.Blocks = prose(form.NotationOf(item.Exercise), item.Text)
			return section
		}
		composers[i] = composer{Edition: c.Edition, audience: c.audience}
		return composers[i].exercise(item)
	})
	var blocks []doc.Block
	into := &blocks
	for i, group := range groups {
		c.legend.join(composers[i].legend)
		c.sideBySide = c.sideBySide || composers[i].sideBySide
		if group.Role == doc.Section {
			blocks = append(blocks, group)
			into = &group.Blocks
		} else {
			*into = append(*into, group)
		}
	}
	return blocks
}

func (c *composer) exercise(item sheet.Item) *doc.Group {
	group := headed(doc.Exercise, c.headingText(item, item))
	group.Points = c.points(item.Points)
	if item.Parts == nil {
		group.Blocks = c.question(item, preface{})
	} else {
		group.Blocks = c.withParts(item)
	}
	return group
}

// heading is headingText in plain Unicode.
func (c *composer) heading(exercise, question sheet.Item) string {
	return doc.Plain(c.headingText(exercise, question))
}

// headingText names an exercise, or a part of it. An id that is no number stands in for a missing title.
func (c *composer) headingText(exercise, question sheet.Item) rich.Text {
	heading := c.words.Plain("exercise", "id", numberOf(exercise, question))
	switch {
	case question.Title != "":
		return rich.Concat(rich.Words(heading+". "), titleOf(question))
	case exercise.Title != "":
		return rich.Concat(rich.Words(heading+". "), titleOf(exercise))
	case exercise.ID != "" && exercise.ID != exercise.Number:
		heading += ". " + exercise.ID
	}
	return rich.Words(heading)
}

// numberOf returns the printed number of a question: 3, or 3b.
func numberOf(exercise, question sheet.Item) string {
	if exercise.Parts == nil || question.Parts != nil {
		return exercise.Number
	}
	return exercise.Number + question.Number
}

func (c *composer) totalPoints() float64 {
	total := 0.0
	for _, item := range c.outline {
		total += item.Points
	}
	return total
}

// decimal writes points to three places, and nothing for none.
func (c *composer) decimal(n float64) string {
	if n == 0 {
		return ""
	}
	return strings.Replace(strconv.FormatFloat(math.Round(n*1000)/1000, 'f', -1, 64), ".", c.words["decimal-mark"], 1)
}

func (c *composer) points(n float64) string {
	switch c.decimal(n) {
	case "":
		return ""
	case "1":
		return c.words.Plain("point", "n", "1")
	}
	return c.words.Plain("points", "n", c.decimal(n))
}
