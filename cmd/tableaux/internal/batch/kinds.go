package batch

import (
	"slices"

	"tableaux/render"
)

const (
	handout   = "handout"
	worksheet = "worksheet"
	key       = "key"
	slides    = "slides"
	figures   = "figures"
	latex     = "latex"
	html      = "html"
	traces    = "traces"
	practice  = "practice"
	homework  = "homework"
)

// Kinds lists what a build can write. By default it writes ClassKinds, or for each student CopyKinds.
var (
	Kinds      = append(slices.Clip(ClassKinds), practice, homework)
	ClassKinds = []string{handout, worksheet, key, slides, figures, latex, html, traces}
	CopyKinds  = []string{worksheet, key, traces}
)

// boundKinds are those of which the copies are also joined into one file.
var boundKinds = []string{key, worksheet}

// PDFs lays out the documents that are one PDF each, by their kinds.
var PDFs = map[string]func(*render.Edition) *render.PDF{
	handout:   (*render.Edition).Handout,
	worksheet: (*render.Edition).Worksheet,
	key:       (*render.Edition).Key,
	slides:    (*render.Edition).Slides,
}
