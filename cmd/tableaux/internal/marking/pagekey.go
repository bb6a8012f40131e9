package marking

import (
	"crypto/sha256"
	"fmt"
	"regexp"

	"tableaux/tableau/mark"
)

// pageKeyComment matches the first line of an answer that a student's page has saved. The group is the key under which
// the page knew the question, if it knew the question by its formulas:
//
//	exercise: "1"  # f0123456789abcdef_0
var pageKeyComment = regexp.MustCompile(`^.*exercise: .*# (f[0-9a-f]{16})_\d+(?:\n|$)`)

// pageKeyOf returns the key that today's page has for the formulas of r. The pages compute it in keyOf, in the package
// render/internal/compose. It never changes, since browsers keep work under it, and a test compares the two.
func pageKeyOf(r mark.Result) string {
	return fmt.Sprintf("f%.8x", sha256.Sum256(fmt.Appendln(nil, r.Question.Task(), r.Question.Problem.Formulas)))
}

// isFromOtherPage reports whether the answer of r was saved by a page that had other formulas for the exercise. A sheet
// that is the same for all students has no copy code, so only the key tells that the sheet was corrected since.
func isFromOtherPage(r mark.Result) bool {
	key := pageKeyComment.FindStringSubmatch(r.Written)
	return key != nil && key[1] != pageKeyOf(r)
}
