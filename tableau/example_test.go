package tableau_test

import (
	"fmt"
	"log"

	"tableaux/tableau"
	"tableaux/tableau/formula"
)

func ExampleExpand() {
	f, err := formula.Parse("(p -> q) -> (q -> p)")
	if err != nil {
		log.Fatal(err)
	}
	problem := tableau.Problem{Task: tableau.TaskValid, Formulas: []formula.Signed{{Formula: f}}}
	trace, err := tableau.Expand(problem, tableau.Settings{Strategy: tableau.Shortest})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(trace.Verdict(), trace.Models()[0].Model())
	for node, list := range trace.Walk() {
		fmt.Println(list, node.Status())
	}
	// Output:
	// invalid map[p:false q:true]
	// [F ((p -> q) -> (q -> p))] inner
	// [T (p -> q) F (q -> p)] inner
	// [T (p -> q) T q F p] inner
	// [F p T q F p] open
	// [T q T q F p] open
}
