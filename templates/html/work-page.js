// A student's page as a whole: its questions, and saving and opening the hand-in.

// Where the browser keeps what the student has entered as their id.
const studentEntry = "tableaux 2 student";

// The most bytes of a hand-in that marking reads.
const largestHandIn = 1 << 20;

/** @param {string} code
 * @returns {string} the groups of a copy code that do not change with the questions */
function studentsPart(code) {
  return code.split("-").slice(0, 2).join("-");
}

class Page {
  /** @param {(question: Question) => Coach | undefined} coachOf
   * @param {(student: string) => Promise<unknown>} [fetchPaper] shows a student's own paper, on the page of a class */
  constructor(coachOf, fetchPaper) {
    this.coachOf = coachOf;
    this.fetchPaper = fetchPaper;
    /** @type {Exercise[]} */
    this.exercises = [];
    this.copy = "";
    this.isPersonal = false;
    const form = required("#hand-in", HTMLFormElement);
    this.student = required("#hand-in [name=student]", HTMLInputElement);
    this.message = required("#hand-in output", HTMLOutputElement);
    this.leftovers = element("p", { class: "help" });

    const picker = element("input", { type: "file", accept: ".yaml,.yml,.txt", hidden: "" });
    this.message.before(button("open-file", say("open-file"), () => picker.click()), picker);
    form.append(this.leftovers);
    picker.addEventListener("change", async () => {
      const [file] = picker.files ?? [];
      if (file) this.message.textContent = await this.open(file);
      picker.value = "";
    });
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.save();
    });
    this.student.addEventListener("input", () => Store.set(studentEntry, this.student.value));
    for (const kind of ["storage", "focus"]) addEventListener(kind, () => this.exercises.forEach((exercise) => exercise.catchUp()));
    addEventListener("resize", () => this.fit());
    document.fonts.ready.then(() => this.fit());
  }

  fit() {
    for (const editor of this.exercises.flatMap((exercise) => exercise.editors)) editor.fit();
  }

  /** Brings the questions in the document to life.
   * @param {string} student "" if the paper is the same for all
   * @param {string} copy */
  begin(student, copy) {
    this.copy = copy;
    this.isPersonal = Boolean(student);
    this.student.value = student || Store.get(studentEntry) || "";
    this.student.readOnly = this.isPersonal;
    this.message.textContent = "";
    const store = new Store(student && studentsPart(copy), () => (this.message.textContent = say("not-kept")));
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
    this.offerLeftovers(store, store.unused(questions));
  }

  /** Offers as a file what has been kept for this sheet, and fits none of its questions.
   * @param {Store} store
   * @param {string[]} keys */
  offerLeftovers(store, keys) {
    const written = (/** @type {string} */ key) => {
      const entry = store.entry(key);
      return entry ? writeAnswer({ id: entry.id, key, work: entry.work }).join("\n") : store.text(key);
    };
    const text = keys.map(written).filter(Boolean).join("\n\n");
    const save = button("leftovers", say("save-leftovers"), () => download("earlier-work.txt", text));
    this.leftovers.replaceChildren(...(text ? [`${say("leftovers")} `, save] : []));
  }

  save() {
    const student = this.student.value.trim();
    if (!student) {
      this.message.textContent = say("need-student");
      document.querySelector("[name=student]")?.closest("label")?.control?.focus();
      return;
    }
    const longestName = 60;
    const file = `hand-in-${student.replace(/[^\p{L}\p{N}-]+/gu, "_").slice(0, longestName)}.yaml`;
    download(file, writeHandIn({ student, copy: this.copy, answers: this.exercises.map((exercise) => exercise.handIn()) }));
    const unanswered = this.exercises.filter((exercise) => !exercise.isAnswered()).map((exercise) => exercise.question.Number);
    this.message.replaceChildren(say("saved", { file }));
    if (unanswered.length) this.message.prepend(element("strong", {}, say("unanswered", { list: unanswered.join(", ") })), " ");
  }

  /** Opens a hand-in. Each answer goes to the question with its formulas, or else, if the sheet is the same, to
   * the one with its id.
   * @param {File} file
   * @returns {Promise<string>} what there is to say */
  async open(file) {
    /** @type {HandIn} */
    let handIn;
    try {
      if (file.size > largestHandIn) throw new RangeError(file.name);
      handIn = readHandIn(await file.text());
    } catch {
      return say("unreadable-file", { file: file.name });
    }
    await this.fetchPaper?.(handIn.student);
    const isOthers = this.isPersonal && handIn.copy && studentsPart(handIn.copy) !== studentsPart(this.copy);
    if (isOthers || !this.exercises.length) return say("other-paper", { file: file.name });
    if (!this.isPersonal) this.student.value = handIn.student;
    const keys = handIn.answers.map((answer) => answer.key);
    const isSameSheet = this.exercises.some(({ question }) => keys.includes(question.Key));
    const strays = [];
    for (const { id, key, work } of handIn.answers) {
      const byKey = this.exercises.find(({ question }) => question.Key === key);
      const byID = this.exercises.find(({ question }) => question.ID === id && !keys.includes(question.Key) && (!key || isSameSheet));
      const exercise = byKey ?? byID;
      if (exercise) exercise.replace(work);
      else strays.push(id);
    }
    const opened = say("opened-file", { file: file.name });
    return strays.length ? `${opened} ${say("strays", { list: strays.join(", ") })}` : opened;
  }
}
