package marking

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/job"
	"tableaux/tableau/mark"
	"tableaux/tableau/sheet"
)

const reviewName = "review.csv"

var reviewColumns = []string{"id", "name", "exercise", "points", "out_of", "remark", "reason", "written"}

// award is what the teacher has filled in for one student's exercise.
type award struct {
	exercise, remark string
	points           *float64
	place            sheet.Diagnostic
}

func (a award) hasPoints() bool { return a.points != nil }

func (a award) fault(message, hint string) sheet.Diagnostic {
	d := a.place
	d.Message, d.Hint = message, hint
	return d
}

// review is a table of the teacher's.
type review struct{ *sheet.Cells }

func (t review) cell(row sheet.Row, heading string) string {
	column := t.Column(heading)
	if column < 0 || column >= len(row.Cells) {
		return ""
	}
	return job.Unguarded(strings.TrimSpace(row.Cells[column]))
}

func (t review) isFilled(row sheet.Row) bool {
	return t.cell(row, "points")+t.cell(row, "remark") != ""
}

func (m *marker) loadReview(path string, data []byte) (review, error) {
	table, err := sheet.LoadCells(path, bytes.NewReader(data), m.Sheet.Encoding, "id", "exercise", "points")
	return review{table}, err
}

var decimal = regexp.MustCompile(`^(?:\d+(?:[.,]\d*)?|[.,]\d+)$`)

// readReviewed gives each student the points and remarks that the teacher has filled in.
func (m *marker) readReviewed(paper *sheet.Solution) error {
	if m.Reviewed == "" {
		return nil
	}
	data, err := os.ReadFile(m.Reviewed)
	if err != nil {
		return fmt.Errorf("cannot read the reviewed file: %w", err)
	}
	table, err := m.loadReview(m.Reviewed, data)
	if err != nil {
		return err
	}
	var exercises []string
	for _, r := range (&mark.HandIn{}).Mark(paper) {
		exercises = append(exercises, r.Question.ID)
	}
	var faults sheet.Diagnostics
	for _, row := range table.Rows {
		if table.isFilled(row) {
			faults = append(faults, m.takeAward(table, row, exercises)...)
		}
	}
	if faults != nil {
		return faults
	}
	return nil
}

func (m *marker) takeAward(table review, row sheet.Row, exercises []string) sheet.Diagnostics {
	id, typed := table.cell(row, "id"), table.cell(row, "points")
	a := award{exercise: table.cell(row, "exercise"), remark: table.cell(row, "remark")}
	a.place = sheet.Diagnostic{File: m.Reviewed, Line: row.Line, Column: 1, Source: id + ", " + a.exercise + ", " + typed, Kind: sheet.KindHandIn}
	if decimal.MatchString(typed) {
		points, _ := strconv.ParseFloat(strings.Replace(typed, ",", ".", 1), 64) // too many digits give infinity, which is too much
		a.points = &points
	}
	s := m.one(id)
	var message, hint string
	switch {
	case id == "" && a.exercise == "" && typed == "":
		return nil // a remark on a file that is nobody's
	case s == nil:
		message, hint = fmt.Sprintf("%q is no one student of the class", id), "write the id as totals.csv has it"
	case !slices.Contains(exercises, a.exercise):
		message, hint = fmt.Sprintf("the sheet has no exercise %q", a.exercise), "its exercises are "+job.FirstFew(exercises, ", ")
	case typed != "" && !a.hasPoints():
		message, hint = fmt.Sprintf("%q is no number of points", typed), "write a number from 0 on, such as 1.5"
	case slices.ContainsFunc(s.awards, func(other award) bool { return other.exercise == a.exercise }):
		message, hint = fmt.Sprintf("exercise %s of %q is filled in twice", a.exercise, s.ID), "keep one row"
	default:
		s.awards = append(s.awards, a)
		return nil
	}
	return sheet.Diagnostics{a.fault(message, hint)}
}

// overrule lays the teacher's points and remark over a result.
func (s *student) overrule(r *mark.Result) error {
	at := slices.IndexFunc(s.awards, func(a award) bool { return a.exercise == r.Question.ID })
	if at < 0 {
		return nil
	}
	a := s.awards[at]
	r.Remark = a.remark
	switch {
	case !a.hasPoints():
	case job.Decimal(*a.points) == job.Decimal(r.OutOf()): // as the tables round it
		r.Award(r.OutOf())
	case *a.points > r.OutOf():
		return sheet.Diagnostics{a.fault(fmt.Sprintf("exercise %s has at most %s points", a.exercise, job.Decimal(r.OutOf())), "give fewer, or change its points in the sheet")}
	default:
		r.Award(*a.points)
	}
	return nil
}

// stageReview prepares the table of what needs the teacher. If they have filled in the last one where it stands, its
// rows stay, and only new ones are added.
func (m *marker) stageReview() error {
	var rows [][]string
	for _, s := range m.students {
		rows = append(rows, s.doubts...)
	}
	for _, f := range m.unassigned {
		written := ""
		if f.HandIn != nil {
			written = excerpt(f.Text())
		}
		rows = append(rows, []string{"", f.claim(), "", "", "", "", f.path + ": " + messageOf(f.err), written})
	}
	path := filepath.Join(m.Dir(), marksFolder, reviewName)
	data, err := os.ReadFile(path)
	table, unread := m.loadReview(path, data)
	// The output folder keeps an edited file that cannot be read, under another name.
	if errors.Join(err, unread) != nil || !slices.ContainsFunc(table.Rows, table.isFilled) {
		return m.stageCSV(reviewName, append([][]string{slices.Clone(reviewColumns)}, rows...))
	}
	if m.Reviewed == "" || !find.IsOneOf(path, []string{m.Reviewed}) {
		m.Say(sheet.Warning, sheet.KindOutput, path+" is filled in, and its rows stay, but they do not count in this run", "name it with --reviewed")
	}
	all := table.withNew(rows, m.class)
	if len(all) == 1+len(table.Rows) {
		return m.stageBytes(reviewName, data)
	}
	return m.stageCSV(reviewName, all)
}

// withNew returns the table with those of some rows that it lacks.
func (t review) withNew(rows [][]string, c *class) [][]string {
	all := [][]string{t.Header.Cells}
	type subject struct {
		*student
		exercise, reason string
	}
	subjectOf := func(id, exercise, reason string) subject {
		if id != "" {
			reason = ""
		}
		return subject{c.one(id), exercise, reason}
	}
	known := map[subject]bool{}
	for _, row := range t.Rows {
		all = append(all, row.Cells)
		known[subjectOf(t.cell(row, "id"), t.cell(row, "exercise"), t.cell(row, "reason"))] = true
	}
	for _, row := range rows {
		cell := func(heading string) string { return row[slices.Index(reviewColumns, heading)] }
		if known[subjectOf(cell("id"), cell("exercise"), cell("reason"))] {
			continue
		}
		cells := make([]string, len(t.Header.Cells))
		for _, heading := range reviewColumns {
			if t.Column(heading) >= 0 {
				cells[t.Column(heading)] = cell(heading)
			}
		}
		all = append(all, cells)
	}
	return all
}
