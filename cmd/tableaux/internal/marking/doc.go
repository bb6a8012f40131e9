// Package marking marks the hand-ins of a class, and writes the points, the feedback and the gradebook. One hand-in
// is judged by tableau/mark. This package does all that lies around that, and leaves to the teacher whatever it
// cannot be sure of.
//
// # From a zip to a gradebook
//
// Suppose that a sheet has a tableau for 3 points and a prose question for 2. The teacher downloads this zip
//
//	Ana Ruiz_11_assignsubmission_file/sheet.yaml
//	Ben Ode_12_assignsubmission_file/photo.jpg
//
// and this gradebook:
//
//	Identifier,Full name,Grade,Maximum grade
//	Participant 11,Ana Ruiz,,5.00
//	Participant 12,Ben Ode,,5.00
//	Participant 13,Cy Young,,5.00
//
// [Mark] then takes these steps.
//
//  1. It finds the files in the zips and folders (find.go, zip.go), and reads each as a hand-in (file.go).
//     The photo cannot be read, but is kept.
//  2. It decides whose each file is (owner.go), by matching ids and names against the class (class.go, name.go).
//     Moodle's number 11 is Ana's, and 12 is Ben's. Without a roster or a gradebook, the files themselves make up
//     the class (noroster.go). A file that is known only by a name that two students share goes to neither of them,
//     and is listed for the teacher.
//  3. It sets aside earlier attempts (attempts.go), and chooses the files that are marked (choose.go). Ben has none.
//  4. It marks that file against the student's paper (outcome.go), replaces the tool's points wherever the teacher
//     has given some (review.go), and writes the student's feedback (feedback.go).
//  5. It writes the tables (tables.go), the gradebook (book.go), the list of what needs the teacher
//     (reviewupdate.go), and a summary (summary.go). The files are staged first, and replace the last run's together.
//
// Each student ends with one of three statuses. Ana's tableau is right, but her prose needs the teacher, so her status
// is "review". So is Ben's, because of the photo. Cy's is "missing". The teacher gives Ana's prose 1.5 points in
// review.csv, and marks again. Ana is then "marked", and only such students get points in the gradebook:
//
//	Participant 11,Ana Ruiz,4.5,5.00
//
// # Marking again
//
// A class is marked several times in a term, and review.csv carries the teacher's decisions from one run to the next.
//
//   - Ana hands in better prose. Her row shows the old prose (work.go), so its 1.5 points do not count, and the row is
//     opened again (reopen.go).
//   - Cy hands in late, and the teacher names only that zip. Ana's row shows work that was not given, so she gets no
//     total, and her cell of the gradebook stays as it is (leftout.go).
//   - The teacher corrects a formula. Ana's tree was first marked against the old one, so it goes to review and is not
//     called wrong (history.go, pagekey.go).
//   - A file is nobody's. The teacher types a student's id into its row, which assigns it (unassigned.go).
//
// # Words
//
// A file's sender is the student as the platform's path names them. Its claim is the text after "student:" in the
// file. An item is one student's work on one exercise or part. A row fits an item if it shows that work, and has the
// exercise's points as its out_of.
package marking
