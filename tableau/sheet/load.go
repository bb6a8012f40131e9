package sheet

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"tableaux/tableau/internal/source"
	"tableaux/tableau/internal/yamltext"
)

// Options are what a sheet is read against.
type Options struct {
	MaxSteps  int      // for each exercise; 0 means tableau.DefaultMaxSteps
	Languages []string // those that have wording; nil accepts any
}

const (
	inSheet    = "at the top of the sheet"
	inExercise = "in an exercise"
	// maxGenerated bounds what count: can make of a short file.
	maxGenerated = 10_000
)

var (
	sheetKeys = slices.Concat([]string{"title", "course", "author", "date", "intro", "language", "paper", "rules", "exercises"}, settingKeys)
	taskKeys  = []string{"models", "satisfiable", "valid", "premises", "equivalent", "random"}

	exerciseKeys = slices.Concat([]string{"id", "title", "text", "points"}, taskKeys,
		[]string{"conclusion", "expect", "steps", "count", "vary"}, settingKeys)

	shapes = func() yamltext.Keys {
		keys := yamltext.Keys{}
		for shape, names := range [][]string{
			yamltext.Other:      slices.Concat(sheetKeys, exerciseKeys),
			yamltext.Nested:     {"exercises", "random", "forms"},
			yamltext.OneFormula: {"valid", "conclusion", "use", "t", "f"},
			yamltext.Formulas:   {"models", "satisfiable", "premises", "equivalent", "steps"},
		} {
			for _, name := range names {
				keys[name] = yamltext.Shape(shape)
			}
		}
		return keys
	}()
)

// Load reads a sheet; name is for messages. Faults of the sheet come as one Diagnostics, which then
// includes what solving its sound exercises would find.
func Load(name string, r io.Reader, options Options) (*Sheet, error) {
	report, err := source.Read(name, r)
	if err != nil {
		return nil, err
	}
	l := &loader{Report: report, options: options}
	s := &Sheet{file: report.File, Language: "en", Paper: A4}
	if l.Errors == 0 {
		if top := yamltext.Parse(report, shapes); top != nil {
			l.sheet(s, top)
		}
	}
	return l.finish(s)
}

func (l *loader) finish(s *Sheet) (*Sheet, error) {
	if l.Errors == 0 {
		s.Warnings = l.Sorted()
		return s, nil
	}
	var more Diagnostics
	if _, err := s.Solve(Copy{}); errors.As(err, &more) {
		l.Found = append(l.Found, more...)
	}
	return nil, l.Sorted()
}

func (l *loader) sheet(s *Sheet, top *yaml.Node) {
	const shape = "write exercises:, and under it each exercise as \"- valid: p -> p\""
	if top.Kind != yaml.MappingNode {
		l.fail(top, "a sheet is a mapping with the key exercises", shape)
		return
	}
	fs := l.fields(top, inSheet, sheetKeys)
	s.Title, s.Course, s.Author, s.Date = l.line(fs["title"]), l.line(fs["course"]), l.line(fs["author"]), l.line(fs["date"])
	s.Intro = l.prose(fs["intro"])
	s.Rules, _ = l.boolean(fs["rules"])
	if i, _ := l.choice(fs["paper"], string(A4), string(Letter)); i == 1 {
		s.Paper = Letter
	}
	l.language(s, fs["language"])
	inherited := l.settings(fs, defaults)
	sound := l.Errors == 0 || l.settingsAreSound(fs)

	switch list := fs["exercises"]; {
	case list.key == nil:
		l.fail(top, "the sheet has no exercises", shape)
	case l.broken(list.value):
	case list.value.Kind != yaml.SequenceNode || len(list.value.Content) == 0:
		l.fail(list.key, "exercises needs a list of at least one exercise", shape)
	default:
		s.Exercises = l.exercises(list.value.Content, inherited)
	}
	if !sound { // solving under wrong settings would report faults that are not there
		s.Exercises = nil
	}
}

func (l *loader) settingsAreSound(fs fields) bool {
	trial := loader{Report: &source.Report{File: l.File}}
	trial.settings(fs, defaults)
	return trial.Errors+trial.skipped == 0
}

func (l *loader) language(s *Sheet, f field) {
	if l.options.Languages == nil {
		if text, ok := l.scalar(f); ok {
			s.Language = strings.ToLower(text)
		}
	} else if i, ok := l.choice(f, l.options.Languages...); ok {
		s.Language = l.options.Languages[i]
	}
}

// exercises returns those that have no fault.
func (l *loader) exercises(nodes []*yaml.Node, inherited settings) (sound []Exercise) {
	ids, identities := map[string]claimed{}, map[string]int{}
	sound = make([]Exercise, 0, len(nodes))
	position, generated := 0, 0
	for _, n := range nodes {
		if l.Full() {
			break
		}
		faults := l.Errors + l.skipped
		e, count := l.exercise(yamltext.Resolve(n), inherited, position+1)
		if n.Kind == yaml.AliasNode {
			e.places.id = yamltext.PosOf(n)
		}
		if generated += count; generated > maxGenerated {
			l.fail(n, "the sheet is past the limit of 10,000 exercises made by count", "split it into several sheets")
			break
		}
		identity := e.describe()
		identities[identity]++
		for i := range max(count, 1) {
			position++
			one := e
			one.identity, one.follows = fmt.Sprintf("%s #%d.%d", identity, identities[identity], i), i > 0
			if e.ID == "" {
				one.ID = fmt.Sprint(position)
			} else if count > 1 {
				one.ID = fmt.Sprintf("%s-%d", e.ID, i+1)
			}
			l.claim(ids, one)
			if faults == l.Errors+l.skipped {
				sound = append(sound, one)
			}
		}
	}
	return sound
}

type claimed struct {
	ID   string
	line int
}

// claim checks that no other exercise has the id, or would write the same files.
func (l *loader) claim(ids map[string]claimed, e Exercise) {
	other, taken := ids[fileKey(e.ID)]
	lines := fmt.Sprintf("on line %d and on line %d", other.line, e.places.id.Line)
	switch {
	case !taken:
		ids[fileKey(e.ID)] = claimed{e.ID, e.places.id.Line}
	case other.ID == e.ID:
		l.Fail(e.places.id, fmt.Sprintf("two exercises have the id %q, %s", e.ID, lines), "give each its own id; one without an id has its position")
	default:
		l.Fail(e.places.id, fmt.Sprintf("the ids %q and %q, %s, would name the same files", other.ID, e.ID, lines),
			"ids must differ in more than letter case and punctuation")
	}
}
