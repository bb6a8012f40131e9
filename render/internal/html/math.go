package html

import (
	"fmt"
	"html"
	"unicode/utf8"

	"tableaux/render/internal/figure"
	"tableaux/render/internal/font"
	"tableaux/render/internal/rich"
	"tableaux/tableau/mathtext"
)

// Mathematics carries its own styles, so that it also works under style sheets that a teacher has edited.

func (p *page) inFace(face font.Face, text string) string {
	p.embed(face, text)
	return fmt.Sprintf(`<span class="f%d">%s</span>`, face, html.EscapeString(text))
}

// ownFace writes an atom in the face that the PDF takes it from.
func (p *page) ownFace(a rich.Atom) string {
	first, _ := utf8.DecodeRuneInString(a.Text)
	face, _, _ := figure.FaceOf(a).Find(first)
	return p.inFace(face, a.Text)
}

func (p *page) scripts(n *rich.Nest) string {
	sub, sup := "<sub>"+string(p.text(n.Sub))+"</sub>", "<sup>"+string(p.text(n.Sup))+"</sup>"
	switch {
	case n.Sup == nil:
		return sub
	case n.Sub == nil:
		return sup
	}
	return `<span style="display:inline-flex;flex-direction:column-reverse;vertical-align:-0.35em;line-height:0.9">` + sub + sup + "</span>"
}

var (
	decorations = map[string]string{mathtext.Overline: "overline", mathtext.Underline: "underline"}
	// overlays are the characters that are laid over a body, each with how many ems it is raised.
	overlays = map[string]struct {
		text string
		rise float64
	}{
		mathtext.Hat: {"ˆ", 0.22}, mathtext.Tilde: {"˜", 0.22}, mathtext.Dot: {"˙", 0.22}, mathtext.Arrow: {"→", 0.6}, mathtext.Slash: {"/", 0},
	}
)

func (p *page) accented(a rich.Atom) string {
	body := string(p.text(a.Nest.Body))
	label := html.EscapeString(rich.Text{a}.String())
	if decorations[a.Text] != "" {
		return fmt.Sprintf(`<span role="img" aria-label="%s" style="text-decoration:%s">%s</span>`, label, decorations[a.Text], body)
	}
	overlay := overlays[a.Text]
	p.embed(font.Serif, overlay.text)
	return fmt.Sprintf(`<span role="img" aria-label="%s" style="display:inline-block;position:relative">%s`+
		`<span style="position:absolute;inset:%.2fem 0 auto 0.1em;text-align:center">%s</span></span>`, label, body, -overlay.rise, overlay.text)
}
