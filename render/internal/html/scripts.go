package html

import (
	"html/template"
	"strings"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/style"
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
		all.WriteString(style.Source(d.Style, "html/"+name+".js"))
	}
	return template.JS(all.String())
}
