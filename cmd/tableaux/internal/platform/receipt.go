package platform

import (
	"regexp"
	"strings"
)

// submissionField matches the part of Blackboard's receipt that has the text which the student typed.
var submissionField = regexp.MustCompile(`(?ms)^Submission Field:(.*?)(?:^Comments:|\z)`)

// HasTypedText reports whether Blackboard's receipt shows that the student has typed something into the platform's
// editor. Only a receipt in English is understood.
func HasTypedText(receipt string) bool {
	match := submissionField.FindStringSubmatch(receipt)
	if match == nil {
		return false
	}
	typed := strings.TrimSpace(match[1])
	return typed != "" && !strings.HasPrefix(typed, "There is no student submission text")
}
