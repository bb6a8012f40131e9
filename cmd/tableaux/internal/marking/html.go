package marking

import (
	"io"
	"slices"
	"strings"

	"golang.org/x/net/html"
)

var blockTags = strings.Fields("p div li tr pre h1 h2 h3 h4 h5 h6")

// textOfHTML returns the lines of what a student has typed into a platform's editor. Spaces stay as they are, since
// they may be all that is left of the indentation.
func textOfHTML(in io.Reader) io.Reader {
	var text strings.Builder
	tokens := html.NewTokenizer(io.LimitReader(in, largestEntry))
	isHidden := false
	for {
		kind := tokens.Next()
		name, _ := tokens.TagName()
		tag := string(name)
		switch {
		case kind == html.ErrorToken:
			return strings.NewReader(text.String())
		case kind == html.TextToken && !isHidden:
			text.Write(tokens.Text())
		case tag == "title" || tag == "style" || tag == "script":
			isHidden = kind == html.StartTagToken
		case tag == "br" || slices.Contains(blockTags, tag):
			text.WriteString("\n")
		}
	}
}
