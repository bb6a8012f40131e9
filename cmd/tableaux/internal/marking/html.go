package marking

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// blockTags are the elements that begin and end a line.
var blockTags = strings.Fields("p div li tr pre h1 h2 h3 h4 h5 h6")

// outsideTags are the elements that show or lead to something which is not in the page's text.
var outsideTags = strings.Fields("img a iframe object embed video audio")

// typedPage is what a student has typed into a platform's editor, which saves it as HTML.
type typedPage struct {
	text             string
	hasPictureOrLink bool
}

// readPage reads a typed page. Runs of spaces are kept, although a browser would show one space, because they may be
// the indentation of a tree. If hasHeading is set, an h1 before any other text is the platform's, and is left out.
func readPage(in io.Reader, hasHeading bool) typedPage {
	var page typedPage
	var text strings.Builder
	tokens := html.NewTokenizer(io.LimitReader(in, maxEntryBytes))
	isHidden := false
	for {
		kind := tokens.Next()
		name, _ := tokens.TagName()
		tag := string(name)
		switch {
		case kind == html.ErrorToken:
			page.text = text.String()
			return page
		case kind == html.TextToken && !isHidden:
			words := tokens.Text()
			hasHeading = hasHeading && len(bytes.TrimSpace(words)) == 0
			text.Write(words)
		case tag == "h1" && hasHeading:
			isHidden = kind == html.StartTagToken
			hasHeading = isHidden
		case tag == "title" || tag == "style" || tag == "script":
			isHidden = kind == html.StartTagToken
		case tag == "br" || slices.Contains(blockTags, tag):
			text.WriteString("\n")
		case slices.Contains(outsideTags, tag):
			page.hasPictureOrLink = true
		}
	}
}
