package batch

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/outdir"
	"tableaux/tableau/sheet"
)

// A stepwise figure that is too large for a frame goes on in pieces, such as latex/5.smullyan.steps-A.tex. A teacher's
// deck reads each piece by its name, and would not compile without the file. So a piece that its figure no longer
// needs is replaced by a blank piece, which stays until the figure is removed or the teacher deletes the piece.

// pieceName matches the name of a piece. Its group is what the names of all the figure's fragments begin with.
var pieceName = regexp.MustCompile(`^(.+)\.steps-[A-Z]+\.tex$`)

const blankPiece = `% This file prints nothing. It was a piece of a stepwise figure that no longer needs it, and it is here
% so that a deck which reads it still compiles. You may delete it once no deck reads it.
`

// blankContent returns the Content of the origin of a blank piece. Each has its own, so that it is kept on its own.
func blankContent(name string) string { return job.Digest(name, blankPiece) }

func isBlankPiece(file outdir.Earlier) bool { return file.Content == blankContent(file.Name) }

// blankSparePieces stages a blank piece for each earlier piece that its figure no longer needs. All other files must
// have been staged. It returns the names of the pieces that were not blank before.
func (b *build) blankSparePieces(ctx context.Context) (blanked []string, err error) {
	if !slices.Contains(b.kinds, latex) {
		return nil, nil
	}
	for _, file := range b.Stage.Earlier() {
		if !b.isSparePiece(file) {
			continue
		}
		origin := b.Inputs
		origin.Content = blankContent(file.Name)
		if !b.needs(latex, origin) {
			continue
		}
		if err := b.Write(ctx, file.Group, file.Name, origin, writerOf([]byte(blankPiece))); err != nil {
			return nil, err
		}
		if !isBlankPiece(file) {
			blanked = append(blanked, file.Name)
		}
	}
	return blanked, nil
}

// isSparePiece reports whether an earlier file is a piece that is still in the folder, and whose figure has been
// staged without it.
func (b *build) isSparePiece(file outdir.Earlier) bool {
	if file.Group != b.group(latex) || b.Stage.Has(file.Name) {
		return false
	}
	match := pieceName.FindStringSubmatch(file.Name)
	if match == nil || !b.Stage.Has(match[1]+".tex") {
		return false
	}
	info, err := os.Lstat(filepath.Join(b.Dir(), filepath.FromSlash(file.Name)))
	return err == nil && outdir.IsFile(info)
}

func figureOf(piece string) string { return pieceName.FindStringSubmatch(piece)[1] }

func (b *build) reportBlanked(names []string) {
	if names == nil {
		return
	}
	slices.SortFunc(names, find.Compare)
	var firsts []string // the first spare piece of each figure
	for i, name := range names {
		if i == 0 || figureOf(name) != figureOf(names[i-1]) {
			firsts = append(firsts, name)
		}
	}
	message := fmt.Sprintf("in %s, these pieces and any later ones of their figures are no longer needed, and print nothing: %s",
		b.Dir(), job.FirstFew(firsts, ", "))
	b.Say(sheet.Note, sheet.KindOutput, message, "take their frames out of your decks; the files may then be deleted")
}
