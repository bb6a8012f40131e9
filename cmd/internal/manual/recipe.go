package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
)

// recipe says how a picture is made. It is written as the picture's name, the output that it shows, and options:
//
//	page=2                 the page of a PDF; by default the first
//	dpi=100                the pixels to an inch of a PDF or a PNG
//	width=400 height=700   the window in which a web page is shown
//	top=0.1 bottom=0.5     the part to show, in fractions of the whole; also left and right
//	frame                  a line is drawn around that part; otherwise its white margins are cut to an even width
type recipe struct {
	name   string
	dir    string // the page's folder
	output string // the path of a PDF, a PNG or a web page

	page, dpi, width, height float64
	left, top, right, bottom float64
	hasFrame                 bool

	source []string // the recipe's own text, and that of the steps that lead to it
}

// defaultDPI makes the 10.5 pt type of a handout a little larger than the text of the manual around it.
const defaultDPI = 132

// parseRecipe reads the text after "picture:". The page's folder is dir, and steps are the texts of the steps before it.
func parseRecipe(text, dir string, steps []string) (recipe, error) {
	words := strings.Fields(text)
	if len(words) < 2 || filepath.Ext(words[0]) != ".png" || filepath.Base(words[0]) != words[0] {
		return recipe{}, errors.New("write the picture's name, as in a.png, and then the output that it shows")
	}
	r := recipe{
		name: words[0], dir: dir, output: filepath.Join(dir, words[1]), source: append([]string{text}, steps...),
		page: 1, dpi: defaultDPI, width: 1000, height: 700, right: 1, bottom: 1,
	}
	numbers := map[string]*float64{
		"page": &r.page, "dpi": &r.dpi, "width": &r.width, "height": &r.height,
		"left": &r.left, "top": &r.top, "right": &r.right, "bottom": &r.bottom,
	}
	for _, word := range words[2:] {
		key, value, _ := strings.Cut(word, "=")
		number, err := strconv.ParseFloat(value, 64)
		switch {
		case word == "frame":
			r.hasFrame = true
		case numbers[key] != nil && err == nil:
			*numbers[key] = number
		default:
			return recipe{}, fmt.Errorf("a picture has no option %q", word)
		}
	}
	return r, nil
}
