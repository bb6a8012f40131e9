// The tree editor. It draws one tree so that it fits the window, with a row of commands under it. Its Mode decides
// what a line looks like and which commands there are.
/* exported keysOf, commandButton, endSymbol, branchElement, Editor */
/* global say, element, fromHTML, button, control, keepingFocus -- work-words.js */
/* global branchesOf, linesOf -- work-tree.js */
/* global Typist -- work-typist.js */

/** Something that a student can do, by a button or by a key such as "Alt+S".
 * @typedef {{id: string, label: Node | string, keys: string, run: () => void, isOff?: boolean}} Command */

/** A way to work on a tree: Typist in work-typist.js, or Moves in guide-moves.js.
 * @typedef {object} Mode
 * @property {(branch: Branch, line: Line) => Node[]} line draws a line's number, formula and justification
 * @property {(leaf: Branch) => (Node | string)[]} end draws what stands under a leaf
 * @property {() => Command[]} commands
 * @property {() => Node[]} above draws what stands over the commands
 * @property {() => Node[]} below draws what stands under the editor
 * @property {(event: KeyboardEvent) => boolean} key gets each key that no command has, and returns whether it used it
 * @property {() => Line} resting returns the current line, which gets the focus when the focused control is gone
 * @property {() => string} help returns the key of the mode's instructions in setup.Words */

/** A Guide is a Mode that can show only certain trees. Before each drawing, follow reads the tree again and returns
 * whether the Guide can show it. If it cannot, the editor uses its Typist.
 * @typedef {Mode & {follow: () => boolean}} Guide */

// The ways to lay a tree out, from the widest. The last has each branch under the one before, and always fits.
const layouts = ["wide", "tight", "outline"];

/** Names a key as a Command does, such as "Alt+S". The Command key of a Mac counts as Ctrl, and Shift counts only
 * together with Ctrl. Where Alt turns a letter into another character, the key is named by its place on the keyboard.
 * @param {KeyboardEvent} event
 * @returns {string} as a Command names it */
function keysOf(event) {
  const isLetter = /^[a-z]$/i.test(event.key);
  const key = event.altKey && !isLetter ? event.code.replace("Key", "") : event.key;
  const hasCtrl = event.ctrlKey || event.metaKey;
  const held = [hasCtrl && "Ctrl", event.altKey && "Alt", event.shiftKey && hasCtrl && "Shift"];
  return [...held, key.length === 1 ? key.toUpperCase() : key].filter(Boolean).join("+");
}

/** @param {Command} command
 * @returns {HTMLButtonElement} */
function commandButton({ id, label, keys, run, isOff = false }) {
  const attributes = { "aria-disabled": isOff, "aria-keyshortcuts": keys.replace("Ctrl", "Control") };
  const made = button(id, label, () => isOff || run(), attributes);
  made.append(element("kbd", { "aria-hidden": true }, keys));
  return made;
}

/** @param {Question} question
 * @param {Branch} leaf a leaf that is marked as closed or open
 * @returns {HTMLElement} */
function endSymbol(question, leaf) {
  const symbol = leaf.end === "closed" ? question.Closed : question.Open;
  return element("span", { role: "img", "aria-label": say(`is-${leaf.end}`) }, fromHTML(symbol ?? ""));
}

/** Makes the element of a branch, from its own lines and the elements of the branches under it.
 * @param {Node[]} above the branch's own lines
 * @param {HTMLElement[]} branches
 * @returns {HTMLElement} */
function branchElement(above, branches) {
  const made = element("div", { class: "branch" }, ...above);
  if (branches.length) made.append(element("div", { class: "fork" }, ...branches));
  return made;
}

class Editor {
  /** @param {Exercise} exercise
   * @param {number} index says which of the exercise's trees this editor shows */
  constructor(exercise, index) {
    this.exercise = exercise;
    this.index = index;
    this.typist = new Typist(this);
    this.guide = exercise.coach?.guide(this);
    /** @type {Mode} */
    this.mode = this.typist;
    this.showsRules = false;

    const title = exercise.question.Trees?.[index] ?? "";
    this.canvas = element("div", { class: "canvas" });
    this.status = element("div", { class: "status", role: "status" });
    this.actions = element("div", { class: "actions" });
    this.help = element("p", { class: "help" });
    this.below = element("div");
    const name = `${exercise.question.Number}: ${title || say("your-tableau")}`;
    const desk = element("div", { class: "desk" }, this.status, this.actions);
    const label = element("div", { class: "editor-name", "aria-hidden": true }, say("your-tableau"));
    const bench = element("div", { class: "bench" }, label, this.canvas, desk);
    this.element = element("div", { class: "editor", role: "group", "aria-label": name }, bench, this.help, this.below);
    if (title) this.element.prepend(element("p", { class: "case" }, title));

    this.element.addEventListener("keydown", (event) => this.press(event));
    // The class is-begun makes the commands stick to the edge of the window. Until the student begins, they would
    // only hide a question there.
    for (const kind of ["click", "input", "keydown"]) {
      this.canvas.addEventListener(kind, () => this.element.classList.add("is-begun"));
    }
    // A click on a command must not take the focus, so that the caret stays in its line and a phone's keyboard open.
    desk.addEventListener("mousedown", (event) => {
      if (this.canvas.contains(document.activeElement)) event.preventDefault();
    });
  }

  /** @returns {Branch} */
  get tree() {
    return this.exercise.work.trees[this.index];
  }

  /** @param {Branch} branch
   * @returns {string} a name for the branch, which lasts while the tree keeps its shape */
  idOf(branch) {
    return String(branchesOf(this.tree).indexOf(branch));
  }

  /** @param {Line} line
   * @returns {string} the data-id of the line's control, made from the line's position and not from its number */
  lineID(line) {
    return `line-${linesOf(this.tree).indexOf(line)}`;
  }

  /** @param {string} id */
  focus(id) {
    const target = control(this.element, id);
    target?.focus({ preventScroll: true });
    target?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** @param {Line} line */
  focusLine(line) {
    this.focus(this.lineID(line));
  }

  /** @returns {Command[]} the commands of the mode, and then those that both modes have */
  commands() {
    const { exercise } = this;
    /** @type {Command[]} */
    const shared = [
      { id: "undo", label: say("undo"), keys: "Ctrl+Z", run: () => exercise.undo(), isOff: !exercise.past.length },
      { id: "redo", label: say("redo"), keys: "Ctrl+Y", run: () => exercise.redo(), isOff: !exercise.future.length },
      { id: "restart", label: say("restart"), keys: "Alt+A", run: () => exercise.restart(this.index) },
    ];
    if (exercise.coach?.rules) {
      shared.push({ id: "rules", label: say("rules"), keys: "Alt+L", run: () => this.toggleRules() });
    }
    return [...this.mode.commands(), ...shared];
  }

  toggleRules() {
    this.showsRules = !this.showsRules;
    this.draw();
  }

  /** Reports whether a key types something that a formula may need. On a Mac, Option+L types ¬ and Option+X types ≈,
   * and the symbol or a letter of the question then comes before the command that has that key.
   * @param {KeyboardEvent} event
   * @returns {boolean} */
  typesSymbol({ altKey, key, target }) {
    if (!altKey || !(target instanceof HTMLInputElement) || /^[a-z]$/i.test(key)) return false;
    const { question, parent } = this.exercise;
    const letters = Array.from(parent.parentElement?.querySelectorAll("var") ?? [], (letter) => letter.textContent);
    const isASCII = /^[!-~]$/.test(key);
    return isASCII || [..."¬".concat(...(question.Symbols ?? []), ...letters)].includes(key);
  }

  /** Runs the command that has the pressed key, or else offers the key to the mode.
   * @param {KeyboardEvent} event */
  press(event) {
    const keys = keysOf(event);
    const isForButton = keys === "Enter" && event.target instanceof HTMLButtonElement;
    if (event.isComposing || isForButton || this.typesSymbol(event)) return;
    const command = this.commands().find((other) => other.keys === keys);
    if (command && !command.isOff) command.run();
    if (command || this.mode.key(event)) event.preventDefault();
  }

  /** @param {Branch} branch
   * @returns {HTMLElement} */
  drawBranch(branch) {
    const lines = branch.lines.map((line) => element("div", { class: "line" }, ...this.mode.line(branch, line)));
    if (!branch.branches.length) lines.push(element("div", { class: "end" }, ...this.mode.end(branch)));
    return branchElement(lines, branch.branches.map((child) => this.drawBranch(child)));
  }

  drawCommands() {
    const row = element("div", { class: "row" }, ...this.commands().map(commandButton));
    control(row, "rules")?.setAttribute("aria-expanded", String(this.showsRules));
    this.actions.replaceChildren(...this.mode.above(), row);
  }

  /** Chooses the mode, and draws the whole editor afresh from the tree. */
  draw() {
    this.mode = this.guide?.follow() ? this.guide : this.typist;
    const hasLostFocus = keepingFocus(this.element, () => {
      this.canvas.replaceChildren(element("div", { class: "tree formula" }, this.drawBranch(this.tree)));
      this.drawCommands();
      this.help.textContent = say(this.mode.help());
      const rules = this.showsRules ? this.exercise.coach?.rules?.cloneNode(true) : undefined;
      this.below.replaceChildren(...(rules ? [rules] : []), ...this.mode.below());
    });
    this.fit();
    if (hasLostFocus) this.focusLine(this.mode.resting());
  }

  // Takes the widest layout in which the whole tree can be seen.
  fit() {
    for (const layout of layouts) {
      this.canvas.dataset.layout = layout;
      if (this.canvas.scrollWidth <= this.canvas.clientWidth) return;
    }
  }
}
