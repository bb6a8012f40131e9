package batch

import (
	"context"
	"io"
	"slices"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/outdir"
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
)

// Kinds lists what a build can write. By default it writes ClassKinds, or for each student CopyKinds.
var (
	Kinds      = append(slices.Clip(ClassKinds), practice)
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

// folder is one set of files: the class's, or a student's.
type folder struct {
	*job.Copy
	origin        outdir.Origin          // of its documents
	figureOrigins []outdir.Origin        // by tableau
	dir           string                 // "" or ends in a slash
	keep          map[string]*render.PDF // if not nil, it gets the PDFs; the works must then run in turn
}

// works returns the work for the chosen kinds.
func (b *build) works(p *folder) (works []job.Work) {
	whole, tableaux := p.Digests()
	p.origin = b.origin(p.dir, whole)
	for _, tableau := range tableaux {
		p.figureOrigins = append(p.figureOrigins, b.figureOrigin(p.dir, tableau))
	}
	for _, kind := range b.kinds {
		if kind == figures {
			for i := range p.Exercises {
				works = append(works, func(ctx context.Context) error { return b.figures(ctx, p, i) })
			}
		} else {
			works = append(works, func(ctx context.Context) error { return b.document(ctx, p, kind) })
		}
	}
	return works
}

func (b *build) document(ctx context.Context, p *folder, kind string) error {
	switch kind {
	case traces:
		return b.write(ctx, kind, p.dir+"traces.json", p.origin, func(w io.Writer) error { return render.Traces(w, p.Solution) })
	case html:
		return b.write(ctx, kind, p.dir+"handout.html", p.origin, p.Edition.HTML)
	case practice:
		return b.write(ctx, kind, p.dir+"practice.html", p.origin, p.Edition.Practice)
	case latex:
		return p.Edition.LaTeX(func(name string, data []byte) error {
			return b.write(ctx, kind, p.dir+"latex/"+name, p.origin, func(w io.Writer) error {
				_, err := w.Write(data)
				return err
			})
		})
	}
	pdf := PDFs[kind](p.Edition)
	if p.keep != nil && slices.Contains(boundKinds, kind) {
		p.keep[kind] = pdf
	}
	return b.write(ctx, kind, p.dir+kind+".pdf", p.origin, pdf.Write)
}
