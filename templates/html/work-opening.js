// Decides where the answers of an opened hand-in go, and what the student must be asked first. It changes nothing.
/* exported writtenAnswer, placementsOf, doubtsAbout */
/* global say -- work-words.js */
/* global writeAnswer -- work-handin.js */

/** An answer of a hand-in, and the exercise that it goes to, if there is one.
 * @typedef {{answer: Answer, exercise: Exercise | undefined}} Placement */

/** @param {Exercise} exercise
 * @param {Work} [work] by default, the exercise's own
 * @returns {string} the work as a hand-in has it, which is "" if nothing is written */
function writtenAnswer(exercise, work = exercise.handIn().work) {
  return writeAnswer({ id: "", key: "", work }).join("\n");
}

/** Each answer goes to the question with the same key. If there is none, as after the teacher has changed a formula,
 * the answer goes to the question with the same id, unless no key of the hand-in fits the page, or another answer has
 * that question's key.
 * @param {HandIn} handIn
 * @param {Exercise[]} exercises
 * @returns {Placement[]} */
function placementsOf({ answers }, exercises) {
  const keys = answers.map((answer) => answer.key);
  const hasKnownKey = exercises.some(({ question }) => keys.includes(question.Key));
  return answers.map((answer) => {
    const byKey = exercises.find(({ question }) => question.Key === answer.key);
    const byID = exercises.find(({ question }) => question.ID === answer.id && !keys.includes(question.Key));
    const mayGoByID = !answer.key || hasKnownKey; // an answer that was written by hand has no key
    return { answer, exercise: byKey ?? (mayGoByID ? byID : undefined) };
  });
}

/** Returns a sentence for each reason not to open a hand-in at once: it would replace other work, or it seems to be
 * for another sheet that has a question in common with this one.
 * @param {Placement[]} placements
 * @returns {string[]} */
function doubtsAbout(placements) {
  const replaced = placements.flatMap(({ answer, exercise }) => {
    const present = exercise && writtenAnswer(exercise);
    return present && present !== writtenAnswer(exercise, answer.work) ? [exercise.question.Number] : [];
  });
  const keyed = placements.filter(({ answer }) => answer.key);
  const fitting = keyed.filter(({ answer, exercise }) => answer.key === exercise?.question.Key);
  const seemsOtherSheet = fitting.length > 0 && fitting.length <= keyed.length / 2;
  return [
    ...(seemsOtherSheet ? [say("other-sheet")] : []),
    ...(replaced.length ? [say("replaces", { list: replaced.join(", ") })] : []),
  ];
}
