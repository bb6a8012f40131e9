// One question on a student's page. An Exercise holds the student's Work and its history for undo, and owns the
// editors and fields that change it. It stores each change, and takes over what another tab has stored.
/* exported Exercise */
/* global say, keepingFocus, tell -- work-words.js */
/* global askFirst -- work-dialog.js */
/* global newBranch, isBlank -- work-tree.js */
/* global emptyWork -- work-handin.js */
/* global keysOf, Editor -- work-editor.js */
/* global AnswerFields -- work-answer.js */

/** What the practice page adds to a question. Tutor in guide.js is the only Coach, and the homework page has none.
 * @typedef {object} Coach
 * @property {boolean} checks whether it can check this question's moves
 * @property {?Element} rules what the command "rules" shows
 * @property {(index: number) => Branch | undefined} start returns a new tree with the given formulas
 * @property {(editor: Editor) => Guide | undefined} guide makes the editor's second mode
 * @property {(fields: AnswerFields, model: ModelField) => HTMLElement | undefined} modelField makes a field for a
 *   model, or returns undefined if the model is to be typed
 * @property {(fields: AnswerFields) => HTMLElement[]} checkButton
 * @property {() => Work | undefined} earlier returns the work that the first practice page has stored */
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
    /** @type {string[]} the Work before each change, as JSON */
    this.past = [];
    /** @type {string[]} the Work before each undo, as JSON */
    this.future = [];
    this.field = ""; // the id of the field that was last typed in
    /** @type {?string} the text of the stored entry as this tab last saw it */
    this.seen = null;
    /** @type {Editor[]} */
    this.editors = [];
    this.answer = new AnswerFields(this);
    parent.append(this.answer.element);
    parent.addEventListener("keydown", (event) => event instanceof KeyboardEvent && this.press(event));
    parent.addEventListener("focusout", () => (this.field = ""));
  }

  /** Shows the stored work, or empty work if there is none.
   * @param {Question[]} all the questions of the page */
  begin(all) {
    const { question, store } = this;
    const kept = store.entry(question.Key)?.work ?? store.reworded(question, all) ?? this.coach?.earlier();
    this.seen = store.text(question.Key);
    this.show(kept ?? emptyWork());
  }

  /** Handles the keys for undo and redo anywhere in the question, unless an editor has handled them.
   * @param {KeyboardEvent} event */
  press(event) {
    const keys = keysOf(event);
    if (event.defaultPrevented || !["Ctrl+Z", "Ctrl+Y", "Ctrl+Shift+Z"].includes(keys)) return;
    event.preventDefault();
    if (keys === "Ctrl+Z") this.undo();
    else this.redo();
  }

  /** @param {number} index
   * @returns {Branch} the tree with that index as it is before the student begins */
  start(index) {
    return this.coach?.start(index) ?? newBranch([{ number: 1, text: "", by: "" }]);
  }

  /** Makes work the current work and draws it, with an editor for each tree. It stores nothing.
   * @param {Work} work */
  show(work) {
    this.work = work;
    this.field = "";
    const count = Math.max(this.question.Trees?.length ?? 0, work.trees.length);
    for (let index = 0; index < count; index++) {
      const tree = work.trees[index];
      const lacksGivenFormulas = tree && isBlank(tree) && this.coach?.start(index);
      if (!tree || lacksGivenFormulas) work.trees[index] = this.start(index);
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

  /** Adds a state to the history for undo.
   * @param {string} before the Work as JSON */
  remember(before) {
    this.past = [...this.past.slice(-longestHistory), before];
    this.future = [];
  }

  /** Shows the work that another tab has stored since this tab last looked. Undo brings this tab's work back.
   * @returns {boolean} whether another tab had stored work */
  catchUp() {
    const text = this.store.text(this.question.Key);
    const entry = text === this.seen ? undefined : this.store.entry(this.question.Key);
    this.seen = text;
    if (!entry) return false;
    this.remember(JSON.stringify(this.work));
    this.show(entry.work);
    return true;
  }

  /** Calls edit, which changes this.work, and stores the result as a change that can be undone. If another tab has
   * stored newer work, that work is shown and edit is not called. The caller draws the tree again if it needs to.
   * @param {() => void} edit
   * @param {string} [field] the id of the field that is typed in. Changes in a row to one field are undone together. */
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

  /** Takes one step through the history: shows the last state in "from", and adds the current state to "to".
   * @param {string[]} from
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

  /** Replaces all the work, as one change that can be undone.
   * @param {Work} work */
  replace(work) {
    this.catchUp();
    this.remember(JSON.stringify(this.work));
    this.show(work);
    this.keep();
  }

  /** Starts a tree again, if the student agrees to lose what they have written in it.
   * @param {number} index */
  async restart(index) {
    if (this.catchUp()) return;
    const hasWork = !isBlank(this.begunTrees()[index]);
    if (hasWork && !(await askFirst(say("ask-restart"), { confirm: say("restart") }))) return;
    if (this.catchUp()) return;
    this.replace({ ...this.work, trees: this.work.trees.map((tree, i) => (i === index ? this.start(i) : tree)) });
  }

  /** @returns {Branch[]} the trees, with an empty one in place of each that the student has not begun */
  begunTrees() {
    const isBegun = (/** @type {Branch} */ tree, /** @type {number} */ index) =>
      JSON.stringify(tree) !== JSON.stringify(this.start(index));
    return this.work.trees.map((tree, index) => (isBegun(tree, index) ? tree : newBranch()));
  }

  /** @returns {Answer} */
  handIn() {
    this.catchUp();
    const work = { ...this.work, trees: this.begunTrees(), models: this.answer.given() };
    return { id: this.question.ID, key: this.question.Key, work };
  }

  /** @returns {boolean} */
  isAnswered() {
    const lacksTree = Boolean(this.question.Trees?.length) && this.begunTrees().every(isBlank);
    return !lacksTree && this.answer.isComplete();
  }
}
