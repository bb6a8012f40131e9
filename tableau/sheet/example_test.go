package sheet_test

import (
	"errors"
	"fmt"
	"strings"

	"tableaux/tableau/sheet"
)

func ExampleLoad() {
	_, err := sheet.Load("week1.yaml", strings.NewReader("exercises:\n  - valid: (p & q] -> p\n"), sheet.Options{})
	var faults sheet.Diagnostics
	if errors.As(err, &faults) {
		fmt.Println(faults[0])
	}
	// Output:
	// week1.yaml:2:18: ] does not match the ( that it closes
	//       - valid: (p & q] -> p
	//                      ^
	//   hint: write ) here
}
