package pdf

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strconv"

	"tableaux/render/internal/font"
)

// The finishing step takes gofpdf's file object by object, and writes it out again with what gofpdf cannot do:
//
//   - The structure, the language, and links that belong to the structure. It has no means for these.
//   - XMP metadata, which it does not name in the catalogue, and the counts of bookmarks, which it gives as 0.
//   - The fonts. It gives them no subset tags and an invalid ToUnicode, and takes 3 ms for each.
//   - The pages' compression. It would hold every page uncompressed to the end, and make a compressor of
//     1.2 MB for each. So a page is compressed when it is drawn, and passes through as raw bytes.

// contentPrefix stands before a page's bytes in the draft.
const contentPrefix = "%page\n"

// How gofpdf numbers its objects. Each page is followed by its content; the metadata and the catalogue come last.
const (
	resourcesObject = 2
	firstPageObject = 3
	objectsOfPage   = 2
)

func pageObject(index int) int { return firstPageObject + objectsOfPage*index }

func (f *File) finish(out io.Writer, draft []byte, subsets <-chan [font.Faces]*subset) error {
	objects, err := readObjects(draft)
	if err != nil {
		return err
	}
	w := newWriter(out, len(objects))
	t := newTagger(w, f)
	index := 0
	for _, part := range f.parts {
		for _, annotations := range t.part(part) {
			page := pageObject(index)
			_, content, found := bytes.Cut(objects[page+1], []byte(contentPrefix))
			if !found {
				return errUnexpected
			}
			objects[page] = withEntries(objects[page], "/Tabs/S/StructParents "+strconv.Itoa(index)+annotations)
			objects[page+1] = stream("", bytes.TrimSuffix(content, []byte("\n\nendstream")))
			index++
		}
	}
	info, catalogue := len(objects)-2, len(objects)-1
	objects[resourcesObject] = f.resources(w, <-subsets, pageObject(index))
	objects[catalogue] = withEntries(objects[catalogue], fmt.Sprintf(
		"/Lang %s/MarkInfo<</Marked true>>/ViewerPreferences<</DisplayDocTitle true>>/StructTreeRoot %s/Metadata %s",
		appendText(nil, f.Language), t.close(), w.add(f.xmp())))
	err = f.countBookmarks(objects[:info])
	if err != nil {
		return err
	}
	for number := 1; number < len(objects); number++ {
		w.object(number, objects[number])
	}
	return w.close("/Root " + reference(catalogue) + "/Info " + reference(info))
}

// withEntries adds to a dictionary.
func withEntries(dictionary []byte, entries string) []byte {
	return slices.Concat(bytes.TrimSuffix(dictionary, []byte(">>")), []byte(entries+">>"))
}

// resources writes the fonts, and returns the dictionary that names them and the logo. That is the first
// of the objects after the pages.
func (f *File) resources(w *writer, subsets [font.Faces]*subset, logo int) []byte {
	dictionary := "<</Font<<"
	for face, s := range subsets {
		if s != nil {
			dictionary += fontNames[face] + " " + s.write(w)
		}
	}
	dictionary += ">>"
	if f.logo {
		dictionary += "/XObject<<" + logoName + " " + reference(logo) + ">>"
	}
	return []byte(dictionary + ">>")
}
