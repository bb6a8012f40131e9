package sheet

import (
	"slices"

	"tableaux/tableau"
)

// The values of each setting, the default first. Those that map to the engine's are in its order.
var (
	formValues       = []string{string(Lists), string(Tree), string(Smullyan), string(Calculation)}
	notationValues   = []string{string(NotationSmullyan), string(NotationOpenLogic), string(NotationBenAri), string(NotationForallx)}
	showValues       = []string{string(Worked), string(Question), string(Gaps)}
	precedenceValues = []string{"warn", "accept", "refuse"}
)

// engineSettings maps each word-valued setting onto the engine's.
var engineSettings = []struct {
	key    string
	values []string
	set    func(s *tableau.Settings, index int)
}{
	{"strategy", []string{"nonbranching-first", "in-order", "shortest"}, func(s *tableau.Settings, i int) { s.Strategy = tableau.Strategy(i) }},
	{"close", []string{"formula", "literal", "end"}, func(s *tableau.Settings, i int) { s.Close = tableau.Closure(i) }},
	{"stop", []string{"all", "first-open"}, func(s *tableau.Settings, i int) { s.StopAtFirstOpen = i == 1 }},
	{"iff", []string{"cases", "implications"}, func(s *tableau.Settings, i int) { s.IffImplications = i == 1 }},
	{"connectives", []string{"all", "not-and"}, func(s *tableau.Settings, i int) { s.NotAnd = i == 1 }},
}

var settingKeys = []string{"forms", "strategy", "close", "stop", "signed", "iff", "connectives", "notation", "show", "precedence"}

// presets holds what each notation sets.
var presets = map[Notation]tableau.Settings{
	NotationBenAri:  {Unsigned: true, IffImplications: true, Close: tableau.CloseEnd},
	NotationForallx: {Unsigned: true},
}

// settings is what holds at the top of a sheet, or in one exercise.
type settings struct {
	engine     tableau.Settings
	forms      []Form
	notation   Notation
	show       Show
	precedence string
}

var defaults = settings{notation: NotationSmullyan, show: Worked, precedence: precedenceValues[0]}

// settings lays a mapping's settings over the inherited ones: first its preset, then what stands beside it.
func (l *loader) settings(fs fields, s settings) settings {
	if i, ok := l.choice(fs["notation"], notationValues...); ok {
		s.notation = Notation(notationValues[i])
		preset := presets[s.notation]
		s.engine.Unsigned, s.engine.IffImplications, s.engine.Close = preset.Unsigned, preset.IffImplications, preset.Close
	}
	for _, setting := range engineSettings {
		if i, ok := l.choice(fs[setting.key], setting.values...); ok {
			setting.set(&s.engine, i)
		}
	}
	if signed, ok := l.boolean(fs["signed"]); ok {
		s.engine.Unsigned = !signed
	}
	if i, ok := l.choice(fs["show"], showValues...); ok {
		s.show = Show(showValues[i])
	}
	if i, ok := l.choice(fs["precedence"], precedenceValues...); ok {
		s.precedence = precedenceValues[i]
	}
	if fs["forms"].key != nil {
		s.forms = nil
	}
	for _, item := range l.list(fs["forms"]) {
		if i, ok := l.choice(item, formValues...); ok && slices.Contains(s.forms, Form(formValues[i])) {
			l.fail(item.value, "the form "+formValues[i]+" is listed twice", "list each form once")
		} else if ok {
			s.forms = append(s.forms, Form(formValues[i]))
		}
	}
	return s
}
