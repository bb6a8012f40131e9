package marking

import (
	"strings"
	"testing"
)

func TestALaterPhotoPutsOnlyLostPointsInDoubt(t *testing.T) {
	inNewFolder(t)
	const first, second = "_attempt_2026-03-02-14-05-09_x.yaml", "_attempt_2026-03-03-14-05-09_x.jpg"
	saveZip(t, "in.zip", map[string]string{
		"S_ana" + first: "student: ana\n" + wholeAnswer, "S_ana" + second: "x",
		"S_ben" + first: "student: ben\n" + strings.Replace(wholeAnswer, "valid", "invalid", 1), "S_ben" + second: "x",
	})
	if got := markClass(t, arguments{}).totals(t); got != "ana 3 marked; ben review" {
		t.Error(got)
	}
}
