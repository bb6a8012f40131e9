package marking

import (
	"strings"
	"testing"

	"tableaux/cmd/tableaux/internal/platform"
	"tableaux/tableau/sheet"
)

const namesakes = `id,name,email
1001,Ana Ruiz,aruiz@example.edu
1002,Ana Ruiz,ana2@example.edu
0042,Kurt Gödel,k_g@example.edu
1004,Rózsa Péter,g@example.edu
1005,Plato,plato@example.edu
1006,,anon@example.edu
1007,Alan M Turing,at@example.edu
`

func classOf(t *testing.T, text string) *class {
	t.Helper()
	roster, err := sheet.LoadRoster("roster.csv", strings.NewReader(text))
	must(t, err)
	c := newClass()
	for i, listed := range roster.Students {
		c.indexRow(c.add(listed), roster, i)
	}
	return c
}

func idOf(s *student) string {
	if s == nil {
		return "nobody"
	}
	return s.ID
}

func TestWhomAStudentLineMeans(t *testing.T) {
	c := classOf(t, namesakes)
	for text, want := range map[string]string{
		"1001":                  "1001",
		"#1001":                 "1001",
		"42":                    "0042",
		"ARuiz@example.edu":     "1001",
		"ana2":                  "1002",
		"godel, kurt":           "0042",
		"Kurt Friedrich Gödel":  "0042",
		"Plato":                 "1005",
		"Ana Ruiz (1002)":       "1002",
		"my number is 1004":     "1004",
		"Ana Ruiz":              "nobody", // two students have this name
		"Ana María Ruiz":        "nobody",
		"Kurt Gödel (1001)":     "nobody", // the name and the id disagree
		"1001 and 1004":         "nobody",
		"Kurt":                  "nobody",
		"Plato and his friends": "nobody",
		"":                      "nobody",
	} {
		if got := idOf(c.meantBy(text)); got != want {
			t.Errorf("%q means %s, want %s", text, got, want)
		}
	}
}

func TestWhomAPlatformsPathMeans(t *testing.T) {
	c := classOf(t, namesakes)
	for path, want := range map[string]string{
		"Kurt Gödel_1001_assignsubmission_file/x.yaml":    "0042",   // Moodle's number is no id of the roster
		"Ana Ruiz_1001_assignsubmission_file/x.yaml":      "nobody", // so it cannot tell namesakes apart
		"Participant_1001_assignsubmission_file/x.yaml":   "nobody",
		"ruizana_1002_9_x.yaml":                           "1002",   // Canvas's id may be the roster's
		"ruizana_77_9_x.yaml":                             "nobody", // namesakes
		"gödelkurt_1001_9_x.yaml":                         "0042",   // a whole name overrules an id
		"gödelk_42_9_x.yaml":                              "0042",   // an id, with one word of the name
		"ruizkurt_1004_9_x.yaml":                          "nobody", // an id, with no word of the name
		"homework_1007_9_x.yaml":                          "nobody", // the initial M is no word
		"scan_1006_9_x.yaml":                              "nobody", // no name shows that this is Canvas's
		"Sheet_k_g_attempt_2026-03-02-14-05-09_x.yaml":    "0042",   // the longest login comes first
		"Sheet_4_G_attempt_2026-03-02-14-05-09_x.yaml":    "1004",
		"Sheet_4_anon_attempt_2026-03-02-14-05-09_x.yaml": "1006",
		"Ruiz_Ana_ana2_6021/x.yaml":                       "1002",
		"Goedel_Kurt_kg77_6021/x.yaml":                    "0042",   // ILIAS's spelling of the name, with an unknown login
		"____________g_6021/x.yaml":                       "1004",   // a name that ILIAS cannot write
		"Doe_Jo_anon_6021/x.yaml":                         "1006",   // a login needs no name on the roster
		"Blatt_WS_1006_2026/x.yaml":                       "nobody", // but a number does
		"1-9 - Ana Ruiz - Sep 4, 2026 926 AM/x.yaml":      "nobody",
	} {
		if got := idOf(c.sentBy(platform.PossibleSenders(path)[0])); got != want {
			t.Errorf("%q is from %s, want %s", path, got, want)
		}
	}
}

func TestCanvasIDsCountOnlyInCanvasExports(t *testing.T) {
	const rows = "Ana Ruiz,1,first\nBen Ode,2,second\n"
	sender := platform.PossibleSenders("renamed_2_9_x.yaml")[0]
	for text, want := range map[string]string{
		"Student,ID,SIS Login ID\n" + rows:                              "2",
		"SIS Login ID,ID,Student\nfirst,1,Ana Ruiz\nsecond,2,Ben Ode\n": "2",
		"Student,ID,SIS Login ID\nBen Ode,2.0,second\n":                 "2.0",
		"Student,ID,Login\n" + rows:                                     "nobody",
	} {
		if got := idOf(classOf(t, text).sentBy(sender)); got != want {
			t.Errorf("%sgot %s, want %s", text, got, want)
		}
	}
}
