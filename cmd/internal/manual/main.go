// Command manual runs the examples of the manual, and makes its pictures from what they give. "make picture" runs it
// in the project's root, with the pages to do as its arguments, or with none for all pages.
//
// A page is its own script. Its blocks are carried out from top to bottom, in a new empty folder:
//
//	```yaml file=a.yaml        writes the block to a.yaml; append=a.yaml adds it to that file
//	```sh run                  runs the block, which must succeed
//	```console                 runs each line that begins with "$ ", which must print the lines under it;
//	                           with the word "fails", each of the commands must fail
//	```text shows=out/a.csv    requires the file to have the block's text
//
// In the text of the last two, "…" stands for anything. A comment holds steps that a reader need not see:
//
//	<!--
//	run: tableaux build a.yaml --only key
//	picture: a-key.png out/a/key.pdf page=1 bottom=0.5
//	-->
//
// This makes docs/pictures/a-key.png from the upper half of the key's first page. The type recipe lists the options.
// If no command of the page names a sheet or its folder, the sheet's handout is built as soon as the sheet is written.
// A page whose commands name the folder examples gets a copy of it.
//
// The README, the tutorial and the gallery are held to more: each of their sh blocks is run, and each of their yaml
// and latex blocks must name its file. The exception is "sh checkout", for the make targets that .ci/run runs.
//
// Each picture records a checksum of its source, which is the steps since the last picture, and a checksum of the
// output that it shows. The package's test carries out every page, and fails if either checksum has changed.
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"
)

// picturesFolder is where all pictures are, from the project's root.
const picturesFolder = "docs/pictures"

func main() {
	log.SetFlags(0)
	err := makePictures(".", os.Args[1:])
	if err != nil {
		log.Fatal(err)
	}
}

// makePictures makes the pictures of the named pages. If names is empty, it makes those of all pages, and removes any
// other picture.
func makePictures(root string, names []string) (err error) {
	pages, err := readPages(root)
	if err != nil {
		return err
	}
	for _, name := range names {
		if !slices.ContainsFunc(pages, func(p page) bool { return p.name == name }) {
			return fmt.Errorf("the manual has no page %s; write its path, as in docs/gallery.md", name)
		}
	}
	scratch, err := os.MkdirTemp("", "manual")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	t, err := newToolbox(root, scratch)
	if err != nil {
		return err
	}
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	failures := make([]error, len(pages))
	for i, p := range pages {
		if len(names) == 0 || slices.Contains(names, p.name) {
			group.Go(func() error {
				failures[i] = t.carryOut(p, t.makePicture)
				return nil
			})
		}
	}
	err = errors.Join(group.Wait(), errors.Join(failures...))
	if err != nil || len(names) > 0 {
		return err
	}
	for _, path := range strayPictures(root, pages) {
		fmt.Println("removed", path)
		err = errors.Join(err, os.Remove(path))
	}
	return err
}

// strayPictures returns the paths of the files among the pictures that no page makes.
func strayPictures(root string, pages []page) []string {
	paths, _ := filepath.Glob(filepath.Join(root, picturesFolder, "*")) // the pattern is well formed
	return slices.DeleteFunc(paths, func(path string) bool {
		return slices.ContainsFunc(pages, func(p page) bool { return slices.Contains(p.pictures(), filepath.Base(path)) })
	})
}
