package platform

import (
	"cmp"
	"fmt"
	"os"
	"strings"
	"testing"
)

// describeAll writes senders as testdata/paths.txt does.
func describeAll(senders []*Sender) string {
	var texts []string
	for _, s := range senders {
		texts = append(texts, describe(s))
	}
	return cmp.Or(strings.Join(texts, "; or "), "no platform")
}

func describe(s *Sender) string {
	text := s.Platform.Name
	if s.ID != "" {
		text += ", id " + s.ID
	}
	if s.HasName() {
		text += ", name " + s.Name
	}
	if s.Logins != nil {
		text += ", login " + strings.Join(s.Logins, " or ")
	}
	if s.IsReceipt {
		text += ", receipt"
	}
	return text
}

func TestWhatAPathSaysOfItsSender(t *testing.T) {
	data, err := os.ReadFile("testdata/paths.txt")
	if err != nil {
		t.Fatal(err)
	}
	var path string
	for i, line := range strings.Split(strings.ReplaceAll(string(data), "\r\n", "\n"), "\n") {
		want, isResult := strings.CutPrefix(line, "    ")
		if !isResult {
			path = line
		} else if got := describeAll(PossibleSenders(path)); got != want {
			t.Errorf("paths.txt:%d: %s\ngot  %s\nwant %s", i+1, path, got, want)
		}
	}
}

func TestThePathTellsWhichFileIsLater(t *testing.T) {
	brightspace := func(time string) string { return fmt.Sprintf("11-9 - Ana Ruiz - %s/x.yaml", time) }
	for _, c := range []struct{ earlier, later string }{
		{"S_ana_attempt_2026-03-02-14-05-09_x.yaml", "S_ana_attempt_2026-03-10-09-00-00_y.yaml"},
		{"ruizana_5501_99_x.yaml", "ruizana_LATE_5501_100_x.yaml"},
		{brightspace("Sep 24, 2026 1026 AM"), brightspace("Sep 24, 2026 126 PM")},
		{brightspace("Sep 30, 2026 9_26 PM"), brightspace("October 1, 2026 9.26 AM")},
		{brightspace("9 September, 2026 926 PM"), brightspace("10 September 2026 926 PM")},
		{brightspace("Sep 9, 2026 0926"), brightspace("9 September 2026 2126")},
	} {
		earlier, later := PossibleSenders(c.earlier)[0], PossibleSenders(c.later)[0]
		if !later.IsLaterThan(earlier) || earlier.IsLaterThan(later) {
			t.Errorf("%s must be later than %s, and not the reverse", c.later, c.earlier)
		}
	}
}

func TestOtherFilesHaveNoOrder(t *testing.T) {
	for why, paths := range map[string][2]string{
		"two students":         {"S_ana_attempt_2026-03-02-14-05-09_x.yaml", "S_ben_attempt_2026-03-10-09-00-00_x.yaml"},
		"one attempt":          {"S_ana_attempt_2026-03-02-14-05-09_x.yaml", "S_ana_attempt_2026-03-02-14-05-09_y.yaml"},
		"no times in Moodle":   {"Ana_1_assignsubmission_file/x.yaml", "Ana_1_assignsubmission_file/y.yaml"},
		"a time is unreadable": {"1-9 - Ana - 24 de sept de 2026/x.yaml", "1-9 - Ana - Sep 24, 2026 926 PM/x.yaml"},
	} {
		a, b := PossibleSenders(paths[0])[0], PossibleSenders(paths[1])[0]
		if a.IsLaterThan(b) || b.IsLaterThan(a) {
			t.Errorf("%s: one of %q is later than the other", why, paths)
		}
	}
}

func TestFeedbackName(t *testing.T) {
	for student, want := range map[string]string{
		"Ana Ruiz":      "Ana Ruiz",
		"Ana_Ruiz":      "Ana Ruiz",
		"..\\C:Ana\tR":  " C Ana R",
		"Kurt G\xf6del": "Kurt G-del",
	} {
		got := PossibleSenders(student + "_4711_assignsubmission_file/x.yaml")[0].FeedbackName()
		if want += "_4711_assignsubmission_file_feedback.pdf"; got != want {
			t.Errorf("%q: got %q, want %q", student, got, want)
		}
	}
}
