package html

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"encoding/json"
	"errors"
	"hash/fnv"
	"html/template"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"tableaux/render/internal/doc"
	"tableaux/render/internal/style"
)

// homeworkWords are the lines that the homework page needs, besides those under "page-". None checks or hints.
var homeworkWords = strings.Fields(`line copy your-tableau practice-undo practice-verdict practice-add practice-remove practice-saved
	practice-need-student practice-not-kept practice-is-closed practice-is-open`)

// WriteHomework writes a page on which a student writes their own answers.
func WriteHomework(w io.Writer, d *doc.Document) error {
	p := newPage(d)
	paper, err := p.paper(d)
	if err != nil {
		return err
	}
	p.Paper = template.HTML(paper)
	return p.writeHomework(w, d)
}

func (p *page) paper(d *doc.Document) (string, error) {
	text, err := style.Execute(d.Style, "html/paper.html", p)
	return string(text), err
}

func (p *page) writeHomework(w io.Writer, d *doc.Document) error {
	p.Script = script(d, slices.Concat(workScripts, homeworkScripts))
	p.Intro = append(p.Intro, p.noScriptNotice(), p.instructions(d.Instructions, "open"))
	p.setUp(d, "homework", func(key string) bool { return slices.Contains(homeworkWords, key) })
	return p.write(w, d, "html/homework.html", workStyles...)
}

// papers is what the page of a class unpacks. Papers share their lines of HTML, which they name by index.
type papers struct {
	Lines  []string
	Papers map[string]paper // by the checksum of the student's id
}

type paper struct {
	Copy  string
	Lines []int
}

// WriteClassHomework writes one page with the papers of several students, which has neither their names nor their ids.
// There must be at least one paper, and the instructions must fit them all.
func WriteClassHomework(w io.Writer, class []*doc.Document, instructions *doc.Instructions) error {
	byChecksum := map[string]*doc.Document{}
	for _, d := range class {
		byChecksum[checksumOf(d.StudentID)] = d
	}
	if len(byChecksum) < len(class) {
		return errors.New("the homework page of a class needs students whose ids differ in more than letter case")
	}
	anonymous := *class[0]
	anonymous.Student, anonymous.StudentID, anonymous.Copy, anonymous.Code = "", "", "", ""
	anonymous.Instructions = instructions
	p := newPage(&anonymous)
	all := papers{Papers: map[string]paper{}}
	indexes := map[string]int{}
	for _, checksum := range slices.Sorted(maps.Keys(byChecksum)) { // and so not in the order of the roster
		d := byChecksum[checksum]
		p.Intro, p.Exercises, p.numbers = nil, nil, map[doc.Role]int{}
		p.blocks(d.Blocks)
		text, err := p.paper(d)
		if err != nil {
			return err
		}
		own := paper{Copy: d.Code}
		for line := range strings.SplitSeq(text, "\n") {
			_, isKnown := indexes[line]
			if !isKnown {
				indexes[line], all.Lines = len(all.Lines), append(all.Lines, line)
			}
			own.Lines = append(own.Lines, indexes[line])
		}
		all.Papers[checksum] = own
	}
	var packed bytes.Buffer
	zipper := gzip.NewWriter(&packed)
	err := errors.Join(json.NewEncoder(zipper).Encode(all), zipper.Close())
	if err != nil {
		return err
	}
	p.Papers = base64.StdEncoding.EncodeToString(packed.Bytes())
	return p.writeHomework(w, &anonymous)
}

// checksumOf is the function of that name in homework.js.
func checksumOf(id string) string {
	hash := fnv.New64a()
	_, _ = io.WriteString(hash, strings.ToLower(norm.NFC.String(strings.TrimSpace(id)))) // a hash takes everything
	return strconv.FormatUint(hash.Sum64(), 16)
}
