package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"sync"

	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/outdir"
	"tableaux/render"
	"tableaux/render/graphviz"
	"tableaux/tableau/sheet"
)

// program tells this executable from any other, whatever their versions say. It is "" if that cannot be done.
var program = sync.OnceValue(func() string {
	path, err := os.Executable()
	if err != nil {
		return ""
	}
	info, err := os.Stat(path)
	if err != nil {
		return ""
	}
	return fmt.Sprint(info.Size(), info.ModTime().UnixNano())
})

// figureOrigin is origin for a figure, which need not be made again while that stays the same.
func (b *build) figureOrigin(digests ...string) outdir.Origin {
	o := b.origin(digests...)
	if program() != "" {
		o.Maker = job.Digest(program(), render.Checksum(b.Style), os.Getenv("SOURCE_DATE_EPOCH"))
	}
	return o
}

// figures writes the i-th tableau's figures. A form past the drawing limit has none.
func (b *build) figures(ctx context.Context, p *folder, i int) error {
	for _, form := range p.Edition.Forms(i) {
		stem := p.dir + "figures/" + p.Exercises[i].FileName() + "." + string(form)
		extensions := []string{".pdf"}
		if form == sheet.Tree || form == sheet.Smullyan {
			extensions = append(extensions, ".dot", ".svg", ".png")
		}
		extensions = slices.DeleteFunc(extensions, func(extension string) bool {
			return b.Stage.Keep(b.group(figures), stem+extension, p.figureOrigins[i])
		})
		if len(extensions) == 0 {
			continue
		}
		writers, err := figureWriters(p.Edition, i, form)
		if errors.Is(err, render.ErrNotDrawn) {
			continue
		}
		for _, extension := range extensions {
			if err == nil {
				err = b.write(ctx, figures, stem+extension, p.figureOrigins[i], writers[extension])
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// figureWriters returns what writes one form, by the extension of each file.
func figureWriters(e *render.Edition, i int, form sheet.Form) (map[string]func(io.Writer) error, error) {
	pdf, err := e.Figure(i, form)
	if err != nil {
		return nil, err
	}
	if form != sheet.Tree && form != sheet.Smullyan {
		return map[string]func(io.Writer) error{".pdf": pdf.Write}, nil
	}
	diagram, err := graphviz.Of(e, i, form)
	if err != nil {
		return nil, err
	}
	return map[string]func(io.Writer) error{".pdf": pdf.Write, ".dot": diagram.WriteDOT, ".svg": diagram.WriteSVG, ".png": diagram.WritePNG}, nil
}
