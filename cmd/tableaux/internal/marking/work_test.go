package marking

import "testing"

func TestARowWithoutAChecksumShowsWorkUnlessItWasAddedByHand(t *testing.T) {
	for row, want := range map[reviewRow]bool{
		{exercise: "1", reason: "Unreadable.", written: "T p"}: true,
		{exercise: "1", outOf: "2", written: "T p"}:            true,
		{exercise: "1", reason: proseReason}:                   true,
		{reason: "photo.jpg: it cannot be read"}:               true,
		{written: "student: Ann"}:                              true,
		{exercise: "1", written: "on paper"}:                   false,
		{exercise: "1", outOf: "2", reason: "a regrade"}:       false,
		{id: "1"}: false,
	} {
		row.hasWrittenColumn = true
		if row.showsWork() != want {
			t.Errorf("%+v: want %v", row, want)
		}
	}
}

// Stored files have these checksums.
func TestTheChecksumsOfWorkStayTheSame(t *testing.T) {
	for want, w := range map[string]work{
		"wcd586e862712": {text: " It closes. \r\n"},
		"we3b0c44298fc": {},
		"w53e57f99818b": {unreadable: []*file{{crc: 2}, {crc: 1}, {crc: 2}}},
	} {
		if got := w.checksum(); got != want {
			t.Errorf("%+v has the checksum %s, want %s", w, got, want)
		}
	}
}
