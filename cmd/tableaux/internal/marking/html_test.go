package marking

import (
	"strings"
	"testing"
)

func TestReadPage(t *testing.T) {
	for _, c := range []struct {
		html       string
		hasHeading bool
		want       typedPage
	}{
		{
			html: "<p>T p &amp; q</p><div>  + T <b>p</b><br>  + T q</div>",
			want: typedPage{text: "\nT p & q\n\n  + T p\n  + T q\n"},
		},
		{html: "<title>Sheet</title><style>p {}</style><script>f()</script>x", want: typedPage{text: "x"}},
		{html: "<h1>Exercise 1</h1>", want: typedPage{text: "\nExercise 1\n"}},
		{html: " <h1>Sheet 4: Ana</h1><h1>Exercise 1</h1>", hasHeading: true, want: typedPage{text: " \nExercise 1\n"}},
		{html: "x<h1>Exercise 1</h1>", hasHeading: true, want: typedPage{text: "x\nExercise 1\n"}},
		{html: `x<img src="tree.png">`, want: typedPage{text: "x", hasPictureOrLink: true}},
	} {
		if got := readPage(strings.NewReader(c.html), c.hasHeading); got != c.want {
			t.Errorf("%s: got %#v, want %#v", c.html, got, c.want)
		}
	}
}
