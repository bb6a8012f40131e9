// One question on a student's page: its work, the history of that, and the editors and fields that change it.

/** What the practice page adds to a question. The homework page has none.
 * @typedef {object} Coach
 * @property {boolean} checks whether it can check this question's moves
 * @property {?Element} rules
 * @property {(index: number) => Branch | undefined} start the tree with its given formulas
 * @property {(editor: Editor) => Guide | undefined} guide
 * @property {(fields: AnswerFields, model: ModelField) => HTMLElement | undefined} modelField
 * @property {(fields: AnswerFields) => HTMLElement[]} checkButton
 * @property {() => Work | undefined} earlier what an earlier release has kept of the question */
/** @typedef {{id: string, name: string, text: string, set: (text: string) => void}} ModelField */

// How many changes can be undone.
const longestHistory = 500;

class Exercise {
  /** @param {Element} parent
   * @param {Question} question
   * @param {Store} store
   * @param {Coach} [coach] */
  constructor(parent, question, store, coach) {
    this.parent = parent;
    this.question = question;
    this.store = store;
    this.coach = coach;
    this.work = emptyWork();
    /** @type {string[]} */
    this.past = [];
    /** @type {string[]} */
    this.future = [];
    this.field = ""; // the one that was last typed in; a run of keys there is one change
    /** @type {?string} the entry as this tab last saw it */
    this.seen = null;
    /** @type {Editor[]} */
    this.editors = [];
    this.answer = new AnswerFields(this);
    parent.append(this.answer.element);
    parent.addEventListener("keydown", (event) => event instanceof KeyboardEvent && this.press(event));
    parent.addEventListener("focusout", () => (this.field = ""));
  }

  /** Shows what has been kept.
   * @param {Question[]} all the questions of the page */
  begin(all) {
    const { question, store } = this;
    const kept = store.entry(question.Key)?.work ?? store.reworded(question, all) ?? this.coach?.earlier();
    this.seen = store.text(question.Key);
    this.show(kept ?? emptyWork());
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const keys = keysOf(event);
    if (event.defaultPrevented || !["Ctrl+Z", "Ctrl+Y", "Ctrl+Shift+Z"].includes(keys)) return;
    event.preventDefault();
    if (keys === "Ctrl+Z") this.undo();
    else this.redo();
  }

  /** @param {number} index
   * @returns {Branch} */
  start(index) {
    return this.coach?.start(index) ?? newBranch([{ number: 1, text: "", by: "" }]);
  }

  /** @param {Work} work */
  show(work) {
    this.work = work;
    this.field = "";
    const count = Math.max(this.question.Trees?.length ?? 0, work.trees.length);
    for (let index = 0; index < count; index++) {
      if (!work.trees[index] || isBlank(work.trees[index]) && this.coach?.start(index)) work.trees[index] = this.start(index);
      this.editors[index] ??= new Editor(this, index);
      if (!this.editors[index].element.isConnected) this.answer.element.before(this.editors[index].element);
    }
    for (const editor of this.editors.splice(count)) editor.element.remove();
    this.clearMessages();
    for (const editor of this.editors) editor.draw();
    this.answer.draw();
  }

  clearMessages() {
    for (const { status } of [...this.editors, this.answer]) tell(status, "");
  }

  keep() {
    this.store.keep(this.question, this.work);
    this.seen = this.store.text(this.question.Key);
  }

  /** @param {string} before */
  remember(before) {
    this.past = [...this.past.slice(-longestHistory), before];
    this.future = [];
  }

  /** Takes over what another tab has written since.
   * @returns {boolean} whether there was any */
  catchUp() {
    const text = this.store.text(this.question.Key);
    const entry = text === this.seen ? undefined : this.store.entry(this.question.Key);
    this.seen = text;
    if (!entry) return false;
    this.remember(JSON.stringify(this.work));
    this.show(entry.work);
    return true;
  }

  /** Makes a change that can be undone, unless it was meant for work that another tab has replaced.
   * @param {() => void} edit
   * @param {string} [field] */
  change(edit, field = "") {
    if (this.catchUp()) return;
    const before = JSON.stringify(this.work);
    edit();
    if (JSON.stringify(this.work) === before) return;
    if (!field || field !== this.field) this.remember(before);
    this.field = field;
    this.keep();
    tell(this.answer.status, "");
    for (const editor of this.editors) keepingFocus(editor.actions, () => editor.drawCommands());
  }

  /** @param {string[]} from
   * @param {string[]} to */
  travel(from, to) {
    if (this.catchUp() || !from.length) return;
    to.push(JSON.stringify(this.work));
    this.show(JSON.parse(from.pop() ?? ""));
    this.keep();
  }

  undo() {
    this.travel(this.past, this.future);
  }

  redo() {
    this.travel(this.future, this.past);
  }

  /** @param {Work} work */
  replace(work) {
    this.catchUp();
    this.remember(JSON.stringify(this.work));
    this.show(work);
    this.keep();
  }

  /** @param {number} index of a tree */
  restart(index) {
    if (this.catchUp()) return;
    this.replace({ ...this.work, trees: this.work.trees.map((tree, i) => (i === index ? this.start(i) : tree)) });
  }

  /** @returns {Branch[]} with an empty one for each that the student has not begun */
  begunTrees() {
    const isBegun = (/** @type {Branch} */ tree, /** @type {number} */ index) => JSON.stringify(tree) !== JSON.stringify(this.start(index));
    return this.work.trees.map((tree, index) => (isBegun(tree, index) ? tree : newBranch()));
  }

  /** @returns {Answer} */
  handIn() {
    this.catchUp();
    return { id: this.question.ID, key: this.question.Key, work: { ...this.work, trees: this.begunTrees(), models: this.answer.given() } };
  }

  /** @returns {boolean} */
  isAnswered() {
    const lacksTree = Boolean(this.question.Trees?.length) && this.begunTrees().every(isBlank);
    return !lacksTree && this.answer.isComplete();
  }
}
