// Package handin turns the text of a student's hand-in into typed answers, and says where it is unsure. It never asks
// whether an answer is right. Package mark does that.
//
// Here is a hand-in for a paper whose exercise 1 asks whether p → q is valid. A YAML parser would refuse this file.
//
//	1  student: Ann
//	2  Exercise 1.
//	3  tree:
//	4    F p -> q
//	5    Tp  by 1
//	6    F q  by 1  ○
//	7  Verdict: it isn't valid
//	8  counterexample: p = T, q = F
//	9  note: sorry, I was late
//
// It is read in three steps.
//
//  1. [Read] needs no paper. It cuts the lines into fields at the keys that it knows (scan.go), takes the text of each
//     field (values.go), and collects the fields into a [File] with one [Answer] for each exercise (collect.go). Here
//     the Answer has the keys exercise, tree, verdict and countermodel. Line 9 has an unknown key, so it becomes a
//     warning and the Answer's PassedOver line.
//  2. [Paper.Find] says which question the Answer is for.
//  3. A [Reader] reads each value in the notation of that question. The question has a letter p and no letter Tp, so
//     [Reader.Tree] takes line 5 as T p, which cites line 1 of the tree. [Reader.Verdict] gives "invalid", and
//     [Reader.Model] gives the literals T p and F q. The words that a Reader knows, such as "isn't", are the read-…
//     lines of the files in templates/lang (lexicon.go).
//
// # Doubts
//
// The reader never guesses in silence. It returns each part of an answer as [Readings]: all the ordinary ways to read
// the text, the likeliest first. For a question about p and q, three models are read like this:
//
//	p, ~q       one reading: T p, F q
//	p           two readings: T p with any q, and T p, F q with the Doubt that only the true letters are listed
//	p, q = F    no reading, and Unread says that the F may be meant for one letter or for both
//
// Package mark applies one rule to them. The work is right if it is right under a reading that has no [Doubt]. It is
// wrong if it is wrong under every reading, and nothing is Unread. Otherwise it goes to the teacher, with the Doubt as
// the reason. So "p" is right as a model of p ∨ q, goes to the teacher as one of p ∧ ¬q, and is wrong as one of p ∧ q.
// To teach the marker another way of writing, add a reading here. The rule stays as it is.
//
// Some doubts concern more than one part, since the text could not be given to any:
//
//	File.IsUnread        nothing in the file was read as an answer
//	File.LooseWork       a line looks like work, and belongs to no answer
//	Answer.PassedOver    a line inside the answer was not read
//	Answer.RepeatsKey    the answer has two values for one key
//	Reader.Conflict      a model or a reason that was not asked for speaks against the verdict
package handin
