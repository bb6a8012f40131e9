// Typist is the editor's mode in which a student types each line, and may be wrong. It says nothing about the logic.
// The field for a formula and its buttons for symbols are also here, and the fields of an answer use them too.
/* exported formulaField, palette, Typist */
/* global say, sayHTML, element, button, control, tell -- work-words.js */
/* global branchesOf, leavesOf, linesOf, addLine, split, setEnd, removeLine, isBalanced, withSymbols -- work-tree.js */
/* global renumber -- work-numbers.js */
/* global endSymbol -- work-editor.js */

/** Makes a field for a formula, in which the sheet's symbols take the place of their spellings.
 * @param {Question} question
 * @param {Attributes} attributes
 * @param {string} value
 * @param {(text: string) => void} changed
 * @returns {HTMLInputElement} */
function formulaField(question, attributes, value, changed) {
  const noCorrections = { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: false };
  const field = element("input", { class: "formula", ...noCorrections, ...attributes });
  const checkBrackets = () => field.setAttribute("aria-invalid", String(!isBalanced(field.value)));
  const convert = () => {
    // The caret belongs after the converted form of the text that was before it.
    const caret = withSymbols(field.value.slice(0, field.selectionStart ?? 0), question.Spellings ?? {}).length;
    const text = withSymbols(field.value, question.Spellings ?? {});
    if (text === field.value) return;
    field.value = text;
    field.setSelectionRange(caret, caret);
  };
  const update = (/** @type {Event} */ event) => {
    if (!(event instanceof InputEvent && event.isComposing)) convert();
    field.removeAttribute("aria-invalid");
    changed(field.value);
  };
  field.value = value;
  checkBrackets();
  field.addEventListener("input", update);
  field.addEventListener("compositionend", update);
  field.addEventListener("blur", checkBrackets);
  return field;
}

/** Makes a button for each symbol, which writes the symbol into a field. Tab skips these buttons, since a student
 * with a keyboard can type the spellings.
 * @param {Question} question
 * @param {() => ?HTMLElement} target returns the field to write into
 * @param {string[]} symbols
 * @returns {HTMLElement} */
function palette(question, target, symbols = question.Symbols ?? []) {
  const write = (/** @type {string} */ symbol) => {
    const field = /** @type {?HTMLInputElement} */ (target());
    if (!field?.matches("input, textarea")) return;
    field.focus();
    field.setRangeText(symbol, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    field.dispatchEvent(new Event("input"));
  };
  const buttons = symbols.map((symbol) =>
    button(`symbol-${symbol.trim()}`, symbol.trim(), () => write(symbol), { tabindex: -1 }));
  const made = element("div", { class: "row palette", role: "group", "aria-label": say("symbols") }, ...buttons);
  made.addEventListener("mousedown", (event) => event.preventDefault());
  return made;
}

/** Wraps a field in a box that grows with its text. The style sheet sizes the box by a hidden copy of the text.
 * @param {HTMLInputElement} field
 * @param {string} kind a class for the box
 * @returns {HTMLElement} */
function growing(field, kind) {
  const box = element("span", { class: `growing ${kind}` }, field);
  const measure = () => box.setAttribute("data-text", field.value || field.placeholder);
  field.size = 1;
  measure();
  field.addEventListener("input", measure);
  return box;
}

/** @implements {Mode} */
class Typist {
  /** @param {Editor} editor */
  constructor(editor) {
    this.editor = editor;
    this.place = Infinity; // the index in linesOf(tree) of the current line; Infinity stands for the last line
  }

  help() {
    return "help-typing";
  }

  /** @returns {Line} the current line, which is the one that last had the focus */
  resting() {
    const lines = linesOf(this.editor.tree);
    return lines[Math.min(this.place, lines.length - 1)];
  }

  /** @returns {Branch} the branch of the current line */
  branch() {
    const line = this.resting();
    return branchesOf(this.editor.tree).find((branch) => branch.lines.includes(line)) ?? this.editor.tree;
  }

  /** @returns {Branch} the first leaf under the current line that has not ended, or else the first leaf under it */
  leaf() {
    const leaves = leavesOf(this.branch());
    return leaves.find((leaf) => !leaf.end) ?? leaves[0];
  }

  /** Records what is typed, without drawing the tree again.
   * @param {string} id of the field
   * @param {() => void} edit */
  type(id, edit) {
    const { editor } = this;
    editor.exercise.change(edit, `${editor.index} ${id}`);
    editor.drawCommands();
    editor.fit();
  }

  /** Makes a field for the numbers of lines.
   * @param {Attributes & {"data-id": string}} attributes
   * @param {string} value
   * @param {(text: string) => void} set
   * @returns {HTMLElement} */
  citation(attributes, value, set) {
    const field = element("input", { autocomplete: "off", inputmode: "decimal", value, ...attributes });
    field.addEventListener("input", () => {
      const numbers = field.value.replace(/[.;]/g, ",").replace(/[^\d, ]/g, "");
      if (numbers !== field.value) field.value = numbers;
      this.type(attributes["data-id"], () => set(numbers));
    });
    return growing(field, "cites");
  }

  /** Makes line the current line whenever the focus enters part.
   * @param {Element} part
   * @param {Line} line */
  track(part, line) {
    part.addEventListener("focusin", () => (this.place = linesOf(this.editor.tree).indexOf(line)));
  }

  /** @param {Branch} _branch
   * @param {Line} line
   * @returns {Node[]} */
  line(_branch, line) {
    const { editor } = this;
    const id = editor.lineID(line);
    const n = line.number;
    const label = say("line", { n });
    const attributes = { "data-id": id, "aria-label": label, placeholder: say("formula"), enterkeyhint: "enter" };
    const changed = (/** @type {string} */ text) => this.type(id, () => (line.text = text));
    const field = formulaField(editor.exercise.question, attributes, line.text, changed);
    field.addEventListener("blur", () => this.checkBrackets());
    const source = { "data-id": `by-${id}`, "aria-label": say("source-of", { n }), placeholder: say("source") };
    const parts = [growing(field, "text"), this.citation(source, line.by, (by) => (line.by = by))];
    parts.forEach((part) => this.track(part, line));
    return [element("small", { class: "muted" }, `${n}.`), ...parts];
  }

  checkBrackets() {
    const line = linesOf(this.editor.tree).find((other) => !isBalanced(other.text));
    tell(this.editor.status, line ? sayHTML("unbalanced", { n: line.number }) : "");
  }

  /** @param {Branch} leaf
   * @returns {Node[]} */
  end(leaf) {
    const { editor } = this;
    if (!leaf.end) return [];
    const symbol = endSymbol(editor.exercise.question, leaf);
    if (leaf.end === "open") return [symbol];
    const id = `end-${editor.idOf(leaf)}`;
    const attributes = { "data-id": id, "aria-label": say("clash"), placeholder: say("clash-short") };
    const field = this.citation(attributes, leaf.cites, (cites) => (leaf.cites = cites));
    this.track(field, leaf.lines[leaf.lines.length - 1]);
    return [symbol, field];
  }

  /** Changes the shape of the tree, numbers and draws it, and moves the focus.
   * @param {() => string} edit makes the change, and returns the data-id of the control that gets the focus */
  reshape(edit) {
    let next = "";
    this.editor.exercise.change(() => {
      next = edit();
      renumber(this.editor.tree);
    });
    this.editor.draw();
    this.editor.focus(next);
  }

  addLine() {
    const { editor } = this;
    const branch = this.branch();
    const at = branch.lines.indexOf(this.resting()) + 1;
    this.reshape(() => editor.lineID(addLine(editor.tree, branch, { at })));
  }

  removeLine() {
    const { editor } = this;
    const line = this.resting();
    const place = linesOf(editor.tree).indexOf(line);
    this.reshape(() => {
      removeLine(editor.tree, this.branch(), line);
      return `line-${Math.max(place - 1, 0)}`;
    });
  }

  /** Says where the student goes on after ending a leaf. The search goes to the right, and then wraps around.
   * @param {Branch} leaf
   * @returns {string} the data-id of the last line of the next leaf that has not ended, or else of leaf itself */
  after(leaf) {
    const leaves = leavesOf(this.editor.tree);
    const next = [...leaves.slice(leaves.indexOf(leaf)), ...leaves].find((other) => !other.end) ?? leaf;
    return this.editor.lineID(next.lines[next.lines.length - 1]);
  }

  /** Ends a branch, or takes that end away again.
   * @param {"closed" | "open"} end */
  toggleEnd(end) {
    const leaf = this.leaf();
    this.reshape(() => {
      setEnd(leaf, leaf.end === end ? "" : end);
      return leaf.end === "closed" ? `end-${this.editor.idOf(leaf)}` : this.after(leaf);
    });
  }

  /** @returns {Command[]} */
  commands() {
    const { editor } = this;
    // Enter adds a line. In the field under a closed branch, it goes on to a branch that has not ended, if any is left.
    const onEnter = () => {
      const isInEndField = Boolean(document.activeElement?.closest(".end"));
      if (isInEndField && leavesOf(editor.tree).some((leaf) => !leaf.end)) editor.focus(this.after(this.leaf()));
      else this.addLine();
    };
    const onSplit = () => this.reshape(() => editor.lineID(split(editor.tree, this.leaf())));
    return [
      { id: "add", label: say("new-line"), keys: "Enter", run: onEnter },
      { id: "split", label: say("split"), keys: "Alt+S", run: onSplit },
      { id: "close", label: say("end-closed"), keys: "Alt+X", run: () => this.toggleEnd("closed") },
      { id: "open", label: say("end-open"), keys: "Alt+O", run: () => this.toggleEnd("open") },
      { id: "remove", label: say("remove-line"), keys: "Alt+R", run: () => this.removeLine() },
    ];
  }

  above() {
    const { editor } = this;
    return [palette(editor.exercise.question, () => control(editor.element, editor.lineID(this.resting())))];
  }

  below() {
    return [];
  }

  /** @param {KeyboardEvent} event
   * @returns {boolean} */
  key(event) {
    const { editor } = this;
    const lines = linesOf(editor.tree);
    const line = this.resting();
    const isInLine = event.target === control(editor.element, editor.lineID(line));
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (step && event.target instanceof HTMLInputElement) {
      editor.focusLine(lines[lines.indexOf(line) + step] ?? line);
      return true;
    }
    // A Backspace that is held down empties its line and stops there.
    const isFreshBackspace = event.key === "Backspace" && !event.repeat;
    const removes = isFreshBackspace && isInLine && !line.text;
    if (removes) this.removeLine();
    return removes;
  }
}
