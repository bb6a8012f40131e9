// Package check judges a tableau that a student has written.
//
// It knows the rule table of package tableau, and nothing of the order in which the engine would use the rules, so it
// accepts any order of work. It shares no logic with package search, so that a mistake in one cannot hide the same
// mistake in the other.
//
// The comments use Smullyan's names for formulas. An α formula, such as T a ∧ b, stacks its results on one branch.
// A β formula, such as T a ∨ b, splits the branch, and its rule has a side for each new branch. A γ formula, such as
// T ∀x a, gives its instance for any closed term, and a δ formula, such as T ∃x a, for a new constant.
//
// # Outline
//
// [Task.Check] goes down the tree depth first, and leaves each branch at its first fault.
//
//  1. The first lines must be the task's formulas (task.go).
//  2. Each line gets a key, by which lines are compared (keys.go), and a list of its expansions, which are the ways in
//     which it may be taken apart (step.go).
//  3. Each later line must follow from a line above it on its branch (check.go). It may be the result of an α formula,
//     a repetition, the result of a β formula for which the branch has split, an instance or a substitution
//     (firstorder.go), or a shortcut that the task allows (shortcuts.go, rewriting.go).
//  4. Each fork must be the split of one β formula. The student need not say which, so the checker keeps every reading
//     of the fork that the lines under it allow (fork.go).
//  5. A branch that is marked as closed must have a clash. One that is marked as open must have none, and must be
//     saturated: every formula on it has been taken apart (ends.go, and congruence.go for identities).
//  6. If there is no fault so far, the tree must settle its question, which usually means that all branches are
//     closed or one is open (ends.go). A tree that cannot be finished must go far enough (endless.go).
//
// Some trees have no mistake and yet are not plainly right: a given formula is written late, two lines of a branch have
// one number, a finished branch has no mark, or an endless tree stops early. Check then returns a fault that is a doubt.
//
// Two further passes choose what a student is told, and never make a wrong tree right. A line that does not follow is
// diagnosed (diagnose.go), and [Task.NameShortcuts] finds the faults that are only shortcuts (refused.go).
//
// # Example
//
// The task is to test F (p ∨ q) → q, and a student writes the tree below. Each + begins a branch.
//
//	line 1    F (p ∨ q) → q
//	line 2    T p ∨ q
//	line 3    F q
//	line 4    + T q
//	            = closed 3, 4
//	line 5    + T p
//	            = open
//
// Line 1 is the given formula. It is an α formula with the results T p ∨ q and F q, so lines 2 and 3 follow. The only
// β formula above the fork is line 2, whose sides are T p and T q. The two sides may come in either order. Here the
// first branch has T q and the second has T p, so lines 4 and 5 follow.
//
// Lines 3 and 4 clash, as the student says. The second branch has no clash, and it has both results of line 1 and one
// side of line 2, so it is saturated. One open branch settles the question, and Check returns no fault.
//
// If line 5 were F p, it would follow from nothing. The diagnosis would find that line 2 gives its opposite, and Check
// would return the fault WrongSign at line 5, with line 2 as its source.
package check
