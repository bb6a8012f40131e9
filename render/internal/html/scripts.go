package html

import (
	"crypto/sha256"
	"fmt"
	"html/template"
	"path"
	"strings"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/style"
	"tableaux/templates"
)

// The files that make the script of a student's page, in this order. Those of the guide check and hint.
var (
	workScripts = strings.Fields(`work-words work-tree work-numbers work-handin work-sheets work-store work-dialog
		work-editor work-typist work-answer work-exercise work-outbox work-opening work-removal work-page`)
	homeworkScripts = []string{"homework-gzip", "homework"}
	guideScripts    = []string{"guide-run", "guide-forms", "guide-moves", "guide-earlier", "guide"}
)

// workStyles are the style sheets of a student's page, after those of the handout.
var workStyles = []string{"html/practice.css", "html/work.css", "html/work-help.css"}

func script(d *doc.Document, names []string) template.JS {
	var all strings.Builder
	for _, name := range names {
		all.WriteString(source(d.Style, "html/"+name+".js"))
	}
	return template.JS(all.String())
}

// source returns a script or a style sheet. It passes over a folder's unedited copy from an earlier release, so that
// a teacher who has edited one file still gets the corrections to the others.
func source(s *style.Style, name string) string {
	text := style.Source(s, name)
	line := fmt.Sprintf("%x  %s\n", sha256.Sum256([]byte(text)), path.Base(name))
	if strings.Contains(templates.Released("checksums.txt"), line) {
		return style.BuiltIn(name)
	}
	return text
}
