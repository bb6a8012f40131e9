// The editor's mode in which a student types each line, and may be wrong. It says nothing about the logic.

/** Makes a field for a formula, in which the sheet's symbols take the place of their spellings.
 * @param {Question} question
 * @param {Attributes} attributes
 * @param {string} value
 * @param {(text: string) => void} changed
 * @returns {HTMLInputElement} */
function formulaField(question, attributes, value, changed) {
  const field = element("input", { class: "formula", autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: false, ...attributes });
  const checkBrackets = () => field.setAttribute("aria-invalid", String(!isBalanced(field.value)));
  const convert = () => {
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

/** Makes a button for each symbol, which writes it into a field. A keyboard has its spellings, so they take no Tab.
 * @param {Question} question
 * @param {() => ?HTMLElement} target
 * @returns {HTMLElement} */
function palette(question, target) {
  const write = (/** @type {string} */ symbol) => {
    const field = target();
    if (!(field instanceof HTMLInputElement)) return;
    field.focus();
    field.setRangeText(symbol, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    field.dispatchEvent(new Event("input"));
  };
  const keys = (question.Symbols ?? []).map((symbol) => button(`symbol-${symbol.trim()}`, symbol.trim(), () => write(symbol), { tabindex: -1 }));
  const made = element("div", { class: "row palette", role: "group", "aria-label": say("symbols") }, ...keys);
  made.addEventListener("mousedown", (event) => event.preventDefault());
  return made;
}

/** Makes a field as wide as its text, by a hidden copy of that.
 * @param {HTMLInputElement} field
 * @param {string} kind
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
    this.place = Infinity; // of the line that was last worked on, among all lines
  }

  help() {
    return "help-typing";
  }

  /** @returns {Line} */
  resting() {
    const lines = linesOf(this.editor.tree);
    return lines[Math.min(this.place, lines.length - 1)];
  }

  /** @returns {Branch} that of the line which is worked on */
  branch() {
    const line = this.resting();
    return branchesOf(this.editor.tree).find((branch) => branch.lines.includes(line)) ?? this.editor.tree;
  }

  /** @returns {Branch} the first leaf under that line which has not ended, or else the first */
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

  /** @param {Element} made
   * @param {Line} line the one that is worked on while the element has the focus */
  track(made, line) {
    made.addEventListener("focusin", () => (this.place = linesOf(this.editor.tree).indexOf(line)));
  }

  /** @param {Branch} _branch
   * @param {Line} line
   * @returns {Node[]} */
  line(_branch, line) {
    const { editor } = this;
    const id = editor.lineID(line);
    const n = line.number;
    const attributes = { "data-id": id, "aria-label": say("line", { n }), placeholder: say("formula"), enterkeyhint: "enter" };
    const field = formulaField(editor.exercise.question, attributes, line.text, (text) => this.type(id, () => (line.text = text)));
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
    const attributes = { "data-id": `end-${editor.idOf(leaf)}`, "aria-label": say("clash"), placeholder: say("clash-short") };
    const field = this.citation(attributes, leaf.cites, (cites) => (leaf.cites = cites));
    this.track(field, leaf.lines[leaf.lines.length - 1]);
    return [symbol, field];
  }

  /** Changes the shape of the tree, and then goes to the control that the change names.
   * @param {() => string} edit */
  reshape(edit) {
    let next = "";
    this.editor.exercise.change(() => (next = edit()));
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

  /** @param {Branch} leaf
   * @returns {string} the last line of the next branch that has not ended, or else of this one */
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
    const onEnter = () => (isInEnd() ? editor.focus(this.after(this.leaf())) : this.addLine());
    const isInEnd = () => Boolean(document.activeElement?.closest(".end")) && leavesOf(editor.tree).some((leaf) => !leaf.end);
    return [
      { id: "add", label: say("new-line"), keys: "Enter", run: onEnter },
      { id: "split", label: say("split"), keys: "Alt+S", run: () => this.reshape(() => editor.lineID(split(editor.tree, this.leaf()))) },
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
    const removes = event.key === "Backspace" && isInLine && !line.text && !event.repeat;
    if (removes) this.removeLine();
    return removes;
  }
}
