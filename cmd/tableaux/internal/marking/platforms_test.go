package marking

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// These cases are not in testdata because their encodings and line ends matter. In each, Kurt earns 3 points and
// Rózsa 1.5, and Alan's cell must stay as it is.
func TestFromEachPlatformsZipToItsGradebook(t *testing.T) {
	legacyName, err := charmap.CodePage850.NewEncoder().String("12-9 - Rózsa Péter - Sep 4, 2026 926 AM - x.yaml")
	must(t, err)
	oversized := maxEntryBytes + 1
	if !testing.Short() {
		oversized = maxUnpackedBytes + 1<<20 // would put the whole zip past its limit if it counted
	}
	const roster = "id,name,username\n1001,Kurt Gödel,k_g\n1002,Rózsa Péter,g\n1003,Alan Turing,at\n"
	for _, c := range []struct {
		name         string
		entries      map[string]string
		earlier      map[string]string // the entries of an earlier download, which is marked too
		book         string            // with <Kurt> and <Rózsa> for the cells of their grades
		encoding     encoding.Encoding // of the book; nil for its bytes as they are
		args         arguments
		half, totals string // half is how the book writes 1.5
	}{{
		name: "Moodle",
		entries: map[string]string{
			"Kurt Gödel_11_assignsubmission_file/x.yaml":                  "student: kurt@example.edu\n" + wholeAnswer,
			"Kurt Gödel_11_assignsubmission_file/copy.yaml":               "student: kurt@example.edu\n" + wholeAnswer,
			"__MACOSX/Kurt Gödel_11_assignsubmission_file/._x.yaml":       "\x00",
			"Participant_12_assignsubmission_onlinetext_/onlinetext.html": "<p>exercise: 1</p><p>verdict:&nbsp;valid</p>",
			"Alan Turing_13_assignsubmission_file_x.yaml":                 "student: Kurt Gödel\n" + wholeAnswer,
		},
		book: "\uFEFFID;\"Vollständiger Name\";E-Mail-Adresse;Bewertung;Bestwertung;Kommentar\r\n" +
			"Teilnehmer/in11;\"Kurt Gödel\";kurt@example.edu;<Kurt>;3,00;\"a\r\nb\"\r\n" +
			"Teilnehmer/in12;\"Rózsa Péter\";rp@example.edu;<Rózsa>;3,00;=1\r\n" +
			"Teilnehmer/in13;\"Alan Turing\";at@example.edu;2,00;3,00;\r\n",
		half:   "1,5",
		totals: "Teilnehmer/in11 3 marked; Teilnehmer/in12 1.5 marked; Teilnehmer/in13 review",
	}, {
		name:    "Canvas",
		earlier: map[string]string{"gödelkurt_1002_880_x.yaml": halfAnswer},
		entries: map[string]string{
			"gödelkurt_LATE_1002_900_x-1.yaml": "student: 1001\n" + wholeAnswer,
			"péterrózsa_1001_text.html":        "<html><title>Sheet: x</title>exercise: 1<br>verdict: valid",
			"turingalan_77_901_photo.jpg":      "\xff\xd8",
		},
		book: "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7),Sheet 4 (77)\n" +
			"    Points Possible,,,,,5,3\n" +
			"\"Gödel, Kurt\",1002,1001,k_g,A,1,<Kurt>\n" +
			"\"Péter, Rózsa\",1001,1002,g,A,,<Rózsa>\n" +
			"\"Turing, Alan\",77,1003,at,A,,\n" +
			"\"Student, Test\",5,,x,A,,",
		args:   arguments{roster: "roster.csv", column: "sheet 4"},
		half:   "1.5",
		totals: "1001 3 marked; 1002 1.5 marked; 1003 review",
	}, {
		name: "Blackboard",
		entries: map[string]string{
			"Sheet_4_k_g_attempt_2026-03-02-14-05-09_x.yaml": halfAnswer,
			"Sheet_4_k_g_attempt_2026-03-02-14-05-09.txt":    "Name: Kurt",
			"Sheet_4_k_g_attempt_2026-03-10-09-00-00_y.yaml": wholeAnswer,
			"Sheet_4_g_attempt_2026-03-02-14-05-09_x.yaml":   halfAnswer,
			"Sheet_4_at_attempt_2026-03-02-14-05-09_x.yaml":  strings.Repeat(" ", oversized),
		},
		book: "\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Sheet 4 [Total Pts: 3 Score] |123\"\r\n" +
			"\"Gödel\"\t\"Kurt\"\t\"k_g\"\t\"<Kurt>\"\r\n" +
			"\"Péter\"\t\"Rózsa\"\t\"g\"\t\"<Rózsa>\"\r\n" +
			"\"Turing\"\t\"Alan\"\t\"at\"\t\"Needs Grading\"\r\n",
		encoding: unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		half:     "1.5",
		totals:   "k_g 3 marked; g 1.5 marked; at review",
	}, {
		name: "Brightspace",
		entries: map[string]string{
			"11-9 - Kurt Gödel - Sep 24, 2026 1026 AM/x.yaml": halfAnswer,
			"11-9 - Kurt Gödel - Sep 24, 2026 126 PM/x.yaml":  wholeAnswer,

			legacyName:   halfAnswer,
			"index.html": "<p>Files",
		},
		book: "OrgDefinedId,Username,Sheet 4 Points Grade <Numeric MaxPoints:3>,End-of-Line Indicator\n" +
			"#1002,#g,<Rózsa>,#\n" +
			"#1001,#k_g,<Kurt>,#\n" +
			"#1003,#at,,#\n",
		args:   arguments{roster: "roster.csv"},
		half:   "1.5",
		totals: "1001 3 marked; 1002 1.5 marked; 1003 missing",
	}, {
		name: "ILIAS",
		entries: map[string]string{
			"Sheet 4/Abgaben/Goedel_Kurt_k_g_6021/x.yaml": wholeAnswer,
			`Sheet 4\Abgaben\Peter_Rozsa_g_6022\x.txt`:    halfAnswer,
		},
		book:     "name;login;total\rKurt Gödel;k_g;<Kurt>\rRózsa Péter;g;<Rózsa>\rAlan Turing;at;\r",
		encoding: charmap.Windows1252,
		args:     arguments{column: "total"},
		half:     "1.5",
		totals:   "k_g 3 marked; g 1.5 marked; at missing",
	}} {
		t.Run(c.name, func(t *testing.T) {
			bookWith := func(kurt, rozsa string) string {
				text := strings.NewReplacer("<Kurt>", kurt, "<Rózsa>", rozsa).Replace(c.book)
				if c.encoding == nil {
					return text
				}
				encoded, err := c.encoding.NewEncoder().String(text)
				must(t, err)
				return encoded
			}
			inNewFolder(t)
			save(t, "roster.csv", roster)
			save(t, "book.csv", bookWith("", "1"))
			saveZip(t, "in.zip", c.entries)
			saveZip(t, "earlier.zip", c.earlier)
			c.args.handIns, c.args.gradebook = "earlier.zip in.zip", "book.csv"
			out := markClass(t, c.args)
			if got := out.totals(t); got != c.totals {
				t.Errorf("totals: got %q, want %q", got, c.totals)
			}
			if got, want := out.files["gradebook.csv"], bookWith("3", c.half); got != want {
				t.Errorf("gradebook:\ngot  %q\nwant %q", got, want)
			}
			if strings.Contains(out.messages, "maximum") || strings.Contains(out.messages, "index.html") {
				t.Errorf("a false warning: %s", out.messages)
			}
			hasFeedback := strings.Contains(out.files["feedback.zip"], "Kurt Gödel_11_assignsubmission_file_feedback.pdf")
			if hasFeedback != (c.name == "Moodle") {
				t.Errorf("feedback.zip has %d bytes", len(out.files["feedback.zip"]))
			}
		})
	}
}

// damaged returns text with a few bytes deleted, doubled or replaced, in one to three places.
func damaged(random *rand.Rand, text string) string {
	for range 1 + random.IntN(3) {
		from := random.IntN(len(text) + 1)
		to := min(from+random.IntN(12), len(text))
		replacements := []string{"", "\n", "\x00\xff", ": [", "\"", "=1+1", "\t", text[from:to] + text[from:to]}
		text = text[:from] + replacements[random.IntN(len(replacements))] + text[to:]
	}
	return text
}

func TestEachStudentWhoHandedInHasPointsOrAReason(t *testing.T) {
	students, fewestMarked := 150, 10
	if testing.Short() {
		students, fewestMarked = 20, 1
	}
	random := rand.New(rand.NewPCG(20, 3))
	extensions := []string{"yaml", "yaml", "txt", "docx"}
	roster, entries := "id,name\n", map[string]string{}
	for i := range students {
		roster += fmt.Sprintf("%d,Student %d\n", i, i)
		name := fmt.Sprintf("Student %d_%d_assignsubmission_file/x.%s", i, 500+i, extensions[i%len(extensions)])
		entries[name] = damaged(random, fmt.Sprintf("student: %d\n%s", i, wholeAnswer))
	}
	inNewFolder(t)
	save(t, "roster.csv", roster)
	saveZip(t, "in.zip", entries)
	out := markClass(t, arguments{roster: "roster.csv"})
	hasReason, statuses := map[string]bool{}, map[string]int{}
	for _, row := range out.rows(t, "review.csv") {
		id, reason := row[0], row[6]
		hasReason[id] = reason != ""
	}
	for _, row := range out.rows(t, "totals.csv") {
		id, hasPoints, status := row[0], row[2] != "", row[4]
		statuses[status]++
		if hasPoints == hasReason[id] || hasPoints != (status == "marked") {
			t.Errorf("%q", row)
		}
	}
	if statuses["marked"] < fewestMarked || statuses["marked"]+statuses["review"] != students {
		t.Error(statuses)
	}
}

func TestALaterCanvasDownloadReplacesAnEarlierOne(t *testing.T) {
	const (
		first  = "answers: [{exercise: 1, verdict: valid}]"
		second = "answers: [{exercise: 2, verdict: valid}]"
		wrong  = "answers: [{exercise: 1, verdict: invalid}]"
		both   = "answers: [{exercise: 1, verdict: valid}, {exercise: 2, verdict: valid}]"
	)
	type download = map[string]string // by the end of each file's name
	for _, c := range []struct {
		name           string
		earlier, later download
		total, says    string
	}{
		{"the same attempt twice", download{"900_p-1.yaml": first, "901_p-2.yaml": second},
			download{"900_p-1.yaml": first, "901_p-2.yaml": second}, "2 marked", ""},
		{"a new attempt under another name", download{"900_x.yaml": wrong, "901_y.yaml": second},
			download{"950_all.yaml": both}, "2 marked", "replaces a.zip/ruizana_5_900_x.yaml, a.zip/ruizana_5_901_y.yaml"},
		{"a new attempt keeps one old file", download{"900_x.yaml": second, "901_y.yaml": wrong},
			download{"900_x.yaml": second, "950_y.yaml": first}, "2 marked", "replaces a.zip/ruizana_5_901_y.yaml\n"},
		{"a new attempt has only the second half", download{"900_p-1.yaml": first},
			download{"950_p-2.yaml": second}, "review", "the earlier answer in a.zip/ruizana_5_900_p-1.yaml"},
		{"an earlier photo stays", download{"900_x.yaml": wrong, "901_x.jpg": ""},
			download{"950_x-1.yaml": both}, "review", "may be in a.zip/ruizana_5_901_x.jpg"},
		{"a later photo leaves the hand-in", download{"900_x.yaml": wrong},
			download{"950_x.jpg": ""}, "review", "verdict: invalid"},
		{"a later file without answers", download{"900_x.yaml": both},
			download{"950_x.txt": "student: Ana"}, "review", "cannot be marked: b.zip/ruizana_5_950_x.txt"},
	} {
		t.Run(c.name, func(t *testing.T) {
			inNewFolder(t)
			save(t, "s.yaml", "exercises: [{valid: p -> p, points: 2}, {valid: q -> q, points: 2}]")
			save(t, "roster.csv", "id,name\nana,Ana Ruiz\n")
			for path, files := range map[string]download{"a.zip": c.earlier, "b.zip": c.later} {
				entries := map[string]string{}
				for name, text := range files {
					entries["ruizana_5_"+name] = text
				}
				saveZip(t, path, entries)
			}
			out := markClass(t, arguments{handIns: "b.zip a.zip", roster: "roster.csv"})
			said := out.text("messages") + out.text("review.csv")
			if out.totals(t) != "ana "+c.total || !strings.Contains(said, c.says) {
				t.Errorf("got %q, want %q and the words %q in:\n%s", out.totals(t), c.total, c.says, said)
			}
		})
	}
}

func TestAGroupsFolderSendsNobodyItsFeedback(t *testing.T) {
	inCyrillic, err := charmap.Windows1251.NewEncoder().String("Иван Петров")
	must(t, err)
	inNewFolder(t)
	save(t, "book.csv", "Identifier,Full name,Grade,Maximum grade\n"+
		"Participant 12,Иван Петров,,3.00\nParticipant 13,Cy Young,,3.00\n")
	saveZip(t, "in.zip", map[string]string{
		inCyrillic + "_12_assignsubmission_file/x.yaml": wholeAnswer,
		"Red_13_assignsubmission_file/x.yaml":           wholeAnswer,
	})
	out := markClass(t, arguments{gradebook: "book.csv"})
	if got, want := out.totals(t), "Participant 12 3 marked; Participant 13 review"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	archive := out.files["feedback.zip"]
	if !strings.Contains(archive, "Иван Петров_12_") || strings.Contains(archive, "_13_assign") {
		t.Error("feedback.zip must have the PDF of participant 12, and no other")
	}
}
