// A student's page as a whole: it sets up the questions, and saves and opens the hand-in.
/* exported studentEntry, studentsPart, Page */
/* global say, element, button, required -- work-words.js */
/* global emptyWork, writeAnswer, writeHandIn, readHandIn -- work-handin.js */
/* global thisVersion, Shelves -- work-sheets.js */
/* global Store -- work-store.js */
/* global askFirst, whenSubmitted -- work-dialog.js */
/* global Outbox -- work-outbox.js */
/* global writtenAnswer, placementsOf, doubtsAbout -- work-opening.js */
/* global removeStoredWork -- work-removal.js */
/* global Exercise -- work-exercise.js */

// Overview of the scripts
//
// The engine joins the files into one script, so they share one global scope. Both pages have all of work-*.js.
// The homework page ends with homework*.js, and the practice page with guide*.js. At the top of each file, "exported"
// lists the names that it defines for the others, and "global" lists the names that it needs from them. A teacher's
// templates folder may replace any one file, so these names, and the methods and fields of the classes, must stay.
// The replacement may come from an earlier release, so a file must not rely on a name that another file has gained
// since. What several files need goes into a new file.
//
//   Page                  has an Exercise for each question
//     Exercise            holds the student's Work, with its history, and keeps it in the Store
//       Editor            draws one tree, and leaves its lines and commands to a Mode, which is one of:
//         Typist          the Mode in which the student types freely
//         Moves           the Mode in which the student picks from what is offered (practice page only)
//       AnswerFields      draws the verdict, the models and the other fields
//       Tutor             gives each Editor its Moves, and adds to the AnswerFields (practice page only)
//     Store               reads and writes the entries in the browser. Its Shelves say which are this sheet's
//     Outbox              gives the hand-in to the student, as a file or as text
//
// The homework page has no Moves and no Tutor, so the files that both pages share refer to them by two types:
//
//   Guide   is the type of Moves. It is a Mode that can also say that it cannot work on a tree, such as one from a file
//           that has a wrong step. The Editor then uses the Typist for that tree.
//   Coach   is the type of Tutor.
//
// One click, on the button that splits a branch:
//
//   1. The Editor made the button from a Command of its Mode, here the Typist. The click runs that Command.
//   2. Typist.reshape passes an edit to Exercise.change.
//   3. Exercise.change runs the edit, in which split (work-tree.js) changes the tree in place, and renumber
//      (work-numbers.js) its numbers. It adds the Work as it was to the history, and writes the new Work to the Store.
//   4. Editor.draw asks its Guide, if it has one, whether it can follow the tree, and otherwise takes the Typist.
//      It then draws every line afresh through that Mode.
//   5. The Typist puts the focus on the first new line.
//
// A click on one of the choices of Moves takes the same way, with Moves.apply and Moves.make in step 2. They pass
// the edit on only if Run (guide-run.js) accepts it.

// Where the browser keeps what the student has entered as their id.
const studentEntry = "tableaux 2 student";

// The most bytes of a hand-in that marking reads.
const largestHandIn = 1 << 20;

/** @param {string} code
 * @returns {string} the part of a copy code that does not change with the questions: "4PA-EGD" of "4PA-EGD-7KQ" */
function studentsPart(code) {
  return code.split("-").slice(0, 2).join("-");
}

class Page {
  /** @param {(question: Question) => Coach | undefined} coachOf
   * @param {(student: string) => unknown} [fetchPaper] shows a student's own paper, on the page of a class */
  constructor(coachOf, fetchPaper) {
    this.coachOf = coachOf;
    this.fetchPaper = fetchPaper;
    /** @type {Exercise[]} */
    this.exercises = [];
    this.copy = "";
    this.isPersonal = false; // whether the paper was made for one student
    /** @type {Map<Exercise, string>} each answer as it was when the page began, or as it was last saved or opened */
    this.saved = new Map();
    this.student = required("#hand-in [name=student]", HTMLInputElement);
    this.message = required("#hand-in output", HTMLOutputElement);
    this.leftovers = element("p", { class: "help" });
    this.notices = element("div", { role: "status" });
    this.outbox = new Outbox();
    this.completeForm(required("#hand-in", HTMLFormElement));
    document.querySelector(".how-to, main")?.before(this.notices);

    for (const kind of ["storage", "focus"]) {
      addEventListener(kind, () => {
        for (const exercise of this.exercises) if (exercise.catchUp()) this.outbox.hide();
      });
    }
    // A private window forgets its storage when it closes, and a page cannot tell that it is in one.
    addEventListener("beforeunload", (event) => {
      if (!this.hasUnsavedWork()) return;
      event.preventDefault();
      event.returnValue = true; // for browsers that ignore preventDefault here
    });
    // The text of a hand-in is put away as soon as the student goes back to work, so that no outdated text is copied.
    for (const kind of ["focusin", "click"]) {
      addEventListener(kind, ({ target }) => {
        if (this.exercises.some(({ parent }) => target instanceof Node && parent.contains(target))) this.outbox.hide();
      }, true);
    }
    addEventListener("resize", () => this.fit());
    document.fonts.ready.then(() => this.fit());
  }

  /** Adds the buttons that the template does not have to the form of the hand-in.
   * @param {HTMLFormElement} form */
  completeForm(form) {
    const picker = element("input", { type: "file", accept: ".yaml,.yml,.txt", hidden: "" });
    const copy = button("copy-text", say("copy-text"), () => this.copyAsText());
    this.message.before(copy, button("open-file", say("open-file"), () => picker.click()), picker, this.outbox.element);
    const remove = button("remove-work", say("remove-work"), () => this.removeWork());
    form.append(element("p", { class: "removal" }, remove), this.leftovers);
    picker.addEventListener("change", async () => {
      const [file] = picker.files ?? [];
      this.message.textContent = "";
      if (file) this.message.textContent = await this.open(file);
      picker.value = "";
    });
    whenSubmitted(form, () => this.save());
    this.student.addEventListener("input", () => {
      Store.set(studentEntry, this.student.value);
      this.outbox.hide();
    });
  }

  fit() {
    for (const editor of this.exercises.flatMap((exercise) => exercise.editors)) editor.fit();
  }

  /** @returns {string} what tells this student's stored work from a classmate's */
  owner() {
    return this.isPersonal ? studentsPart(this.copy) : "";
  }

  /** Makes an Exercise for each question in the document, and shows the stored work.
   * @param {string} student the student's id, or "" if the paper is the same for all
   * @param {string} copy the paper's copy code */
  begin(student, copy) {
    this.copy = copy;
    this.isPersonal = Boolean(student);
    this.student.value = student || Store.get(studentEntry) || "";
    this.student.readOnly = this.isPersonal;
    this.clearMessages();
    const store = new Store(this.owner(), () => this.warnOfRefusal());
    // A sheet may ask the same question twice, so each key gets a suffix: _0 the first time, and _1 the second.
    /** @type {Map<string, number>} */
    const repeats = new Map();
    this.exercises = Array.from(document.querySelectorAll("[data-table]"), (parent) => {
      /** @type {Question} */
      const question = JSON.parse(parent.getAttribute("data-table") ?? "");
      const count = repeats.get(question.Key) ?? 0;
      repeats.set(question.Key, count + 1);
      question.Key += `_${count}`;
      return new Exercise(parent, question, store, this.coachOf(question));
    });
    const questions = this.exercises.map((exercise) => exercise.question);
    for (const exercise of this.exercises) exercise.begin(questions);
    this.noteSaved(this.exercises);
    this.offerLeftovers(store, store.unused(questions));
    this.sayWhoseWork();
    this.offerSimilarWork();
  }

  clearMessages() {
    for (const part of [this.message, this.notices, this.leftovers]) part.replaceChildren();
    this.outbox.hide();
  }

  /** Shows a notice at the top of the page.
   * @param {(Node | string)[]} parts
   * @returns {HTMLElement} */
  notify(...parts) {
    return this.notices.appendChild(element("p", { class: "notice" }, ...parts));
  }

  warnOfRefusal() {
    this.message.textContent = say("not-kept");
    if (!this.notices.textContent?.includes(say("not-kept"))) this.notify(say("not-kept"));
  }

  // On a paper that is the same for all, the stored name or work may be that of the computer's last user.
  sayWhoseWork() {
    const student = this.student.value.trim();
    if (this.isPersonal || !(student || this.hasWork())) return;
    const sentence = student ? say("kept-for", { student }) : say("kept-work");
    this.notify(`${sentence} `, button("not-mine", say("remove-work"), () => this.removeWork()));
  }

  // A sheet that has changed too much to be recognised may still be this one, so the student decides.
  offerSimilarWork() {
    for (const { note, items } of new Shelves(this.owner(), thisVersion()).similar()) {
      const fitting = () => this.exercises.flatMap((exercise) => {
        const work = items.find(({ key }) => key === exercise.question.Key)?.entry?.work;
        return work && writtenAnswer(exercise, work) && !writtenAnswer(exercise) ? [{ exercise, work }] : [];
      });
      if (!fitting().length) continue;
      const list = fitting().map(({ exercise }) => exercise.question.Number).join(", ");
      const notice = this.notify(`${say("similar", { title: note.title, list })} `);
      notice.append(button("take-over", say("take-over"), () => {
        for (const { exercise, work } of fitting()) exercise.replace(work);
        notice.remove();
        this.outbox.hide();
      }));
    }
  }

  /** Offers a file with the stored work that is damaged, or that none of the sheet's questions shows.
   * @param {Store} store
   * @param {string[]} keys of the left-over entries */
  offerLeftovers(store, keys) {
    const written = (/** @type {string} */ key) => {
      const entry = store.entry(key);
      return entry ? writeAnswer({ id: entry.id, key, work: entry.work }).join("\n") : store.text(key);
    };
    const text = keys.map(written).filter(Boolean).join("\n\n");
    const save = button("leftovers", say("save-leftovers"), () => this.outbox.save("earlier-work.txt", text));
    this.leftovers.replaceChildren(...(text ? [`${say("leftovers")} `, save] : []));
  }

  /** @returns {boolean} */
  hasWork() {
    return this.exercises.some((exercise) => writtenAnswer(exercise));
  }

  /** @returns {boolean} */
  hasUnsavedWork() {
    return this.exercises.some((exercise) => !["", this.saved.get(exercise)].includes(writtenAnswer(exercise)));
  }

  /** @param {Exercise[]} exercises */
  noteSaved(exercises) {
    for (const exercise of exercises) this.saved.set(exercise, writtenAnswer(exercise));
  }

  /** @returns {string} the text of the hand-in, or "" after asking the student for their id */
  handInText() {
    const student = this.student.value.trim();
    if (!student) {
      this.message.textContent = say("need-student");
      document.querySelector("[name=student]")?.closest("label")?.control?.focus();
      return "";
    }
    return writeHandIn({ student, copy: this.copy, answers: this.exercises.map((exercise) => exercise.handIn()) });
  }

  /** Says what has become of the hand-in and which exercises it lacks, and offers to remove the work.
   * @param {string} outcome */
  report(outcome) {
    const unanswered = this.exercises.filter((exercise) => !exercise.isAnswered());
    const list = unanswered.map((exercise) => exercise.question.Number).join(", ");
    this.message.replaceChildren(`${outcome} ${say("shared-computer")}`);
    if (unanswered.length) this.message.prepend(element("strong", {}, say("unanswered", { list })), " ");
  }

  save() {
    const text = this.handInText();
    if (!text) return;
    const longestName = 60;
    const file = `hand-in-${this.student.value.trim().replace(/[^\p{L}\p{N}-]+/gu, "_").slice(0, longestName)}.yaml`;
    this.outbox.save(file, text, () => this.noteSaved(this.exercises));
    this.report(this.outbox.isFramed ? say("maybe-saved", { file }) : `${say("saved", { file })} ${say("if-no-file")}`);
  }

  async copyAsText() {
    const text = this.handInText();
    if (!text) return;
    const isCopied = await this.outbox.copy(text, () => this.noteSaved(this.exercises));
    this.report(say(isCopied ? "copied" : "copy-yourself"));
  }

  /** Opens a hand-in, after asking the student if that could cost them work.
   * @param {File} file
   * @returns {Promise<string>} the message for the student */
  async open(file) {
    /** @type {HandIn} */
    let handIn;
    try {
      if (file.size > largestHandIn) throw new RangeError(file.name);
      handIn = readHandIn(await file.text());
    } catch {
      return say("unreadable-file", { file: file.name });
    }
    // Once a paper is shown, a classmate's file must not change whose paper it is.
    if (!this.exercises.length) await this.fetchPaper?.(handIn.student);
    const isAnotherStudents = this.isPersonal && handIn.copy && studentsPart(handIn.copy) !== this.owner();
    if (isAnotherStudents || !this.exercises.length) return say("other-paper", { file: file.name });
    const placements = placementsOf(handIn, this.exercises);
    const doubts = doubtsAbout(placements);
    if (this.namesSomeoneElse(handIn)) doubts.unshift(say("other-name", { student: handIn.student }));
    const question = [say("ask-open", { file: file.name }), ...doubts].join(" ");
    if (doubts.length && !(await askFirst(question, { confirm: say("open-anyway") }))) {
      return say("not-opened", { file: file.name });
    }
    if (!this.isPersonal && handIn.student) {
      this.student.value = handIn.student;
      Store.set(studentEntry, handIn.student);
    }
    for (const { answer, exercise } of placements) exercise?.replace(answer.work);
    this.noteSaved(placements.flatMap(({ exercise }) => exercise ?? []));
    this.outbox.hide();
    const unplaced = placements.filter(({ exercise }) => !exercise).map(({ answer }) => answer.id);
    const opened = say("opened-file", { file: file.name });
    return unplaced.length ? `${opened} ${say("strays", { list: unplaced.join(", ") })}` : opened;
  }

  /** @param {HandIn} handIn
   * @returns {boolean} whether opening the hand-in could put one student's work under another's name */
  namesSomeoneElse(handIn) {
    const [theirs, ours] = [handIn.student, this.student.value].map((name) => name.trim().toLowerCase());
    if (!theirs || !ours || theirs === ours) return false;
    return this.isPersonal ? !handIn.copy : this.hasWork();
  }

  // Removes the student's name and work from the browser and from the page, if the student agrees.
  async removeWork() {
    const lastStudent = Store.get(studentEntry);
    if (lastStudent && !this.exercises.length) await this.fetchPaper?.(lastStudent);
    if (!(await removeStoredWork(new Shelves(this.owner(), thisVersion())))) return;
    Store.set(studentEntry, "");
    for (const exercise of this.exercises) {
      Object.assign(exercise, { past: [], future: [], seen: null });
      exercise.show(emptyWork());
      // The first practice page may have this question under another title, and that work would show again.
      if (exercise.coach?.earlier()) exercise.keep();
    }
    if (!this.isPersonal) this.student.value = "";
    this.clearMessages();
    this.message.textContent = say("removed");
    document.querySelector("form#who")?.dispatchEvent(new Event("reset"));
  }
}
