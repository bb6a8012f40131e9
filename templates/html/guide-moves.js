// The editor's mode in which a student picks formulas and results, and only right moves are written.

// The keys of the choices for a rule. None is that of a command.
const choiceKeys = "ABCDEFGIJ";

// Digits that are typed within so many milliseconds are one number.
const digitPause = 1000;

/** @implements {Guide} */
class Moves {
  /** @param {Editor} editor */
  constructor(editor) {
    this.editor = editor;
    this.question = editor.exercise.question;
    this.run = new Run(this.question, editor.index, editor.tree);
    /** @type {Branch} the one that is worked on, or that it has grown from */
    this.near = editor.tree;
    /** @type {Line | undefined} */
    this.picked = undefined;
    this.isClosing = false;
    this.typed = { digits: "", at: 0 };
  }

  /** Reads the tree again.
   * @returns {boolean} whether it has only right moves */
  follow() {
    const { tree, index } = this.editor;
    if (tree !== this.run.root.branch) this.rest(tree);
    this.run = new Run(this.question, index, tree);
    return this.run.isRight;
  }

  /** Ends any move that is under way.
   * @param {Branch} near */
  rest(near) {
    this.near = near;
    this.picked = undefined;
    this.isClosing = false;
  }

  /** @param {Line[]} lines
   * @returns {RunNode | undefined} the branch through them that has not ended and is worked on, or else the first such */
  leaf(...lines) {
    const going = this.run.leaves.filter((leaf) => !leaf.branch.end && lines.every((line) => this.run.path(leaf).includes(line)));
    const under = leavesOf(this.near);
    return going.find((leaf) => under.includes(leaf.branch)) ?? going[0];
  }

  help() {
    return "help-moves";
  }

  /** @returns {Line} */
  resting() {
    const { lines } = this.leaf() ?? this.run.root;
    return lines[lines.length - 1];
  }

  /** @param {string} html
   * @param {"right" | "wrong" | ""} [tone] */
  show(html, tone) {
    this.editor.draw();
    tell(this.editor.status, html, tone);
  }

  /** @param {Refusal} refusal */
  refuse({ key, n = 0, lines = [], formula }) {
    const named = formula === undefined ? "" : listed(this.question, [formula]);
    this.show(sayHTML(key, { n, lines: lines.join(", "), formula: named }), "wrong");
  }

  /** Writes a right move.
   * @param {RunNode} leaf
   * @param {() => void} edit
   * @param {string} praise */
  make(leaf, edit, praise) {
    const { editor } = this;
    const before = editor.tree;
    editor.exercise.change(edit);
    if (editor.tree !== before) return; // another tab has got further
    this.rest(leaf.branch);
    editor.draw();
    tell(editor.status, this.run.outcome() ? `${praise} ${sayHTML("settled")}` : praise, "right");
    editor.focusLine(this.resting());
  }

  /** @param {number[][]} sides
   * @returns {string} */
  results(sides) {
    const [left, right] = sides.map((side) => listed(this.question, side));
    return right ? sayHTML("two-branches", { left, right }) : left;
  }

  /** A second formula closes a branch with the first, if they clash. Otherwise it is picked for its own rule.
   * @param {Line} line */
  pick(line) {
    const { run, picked } = this;
    const isPair = picked && picked !== line && (this.isClosing || run.clashes(picked, line) || !run.about(picked).Results && !run.about(line).Results);
    if (run.clashes(line, line)) return this.close([line]);
    if (isPair) return this.close([picked, line]);
    if (picked === line) return this.cancel();
    const leaf = this.leaf(line);
    this.picked = leaf && line;
    if (!leaf) return this.refuse({ key: "ended", n: line.number });
    const usable = run.leaves.find((other) => !other.branch.end && other.list.includes(line));
    this.near = (leaf.list.includes(line) || this.isClosing ? leaf : (usable ?? leaf)).branch;
    const refusal = run.whyNotUse(this.leaf() ?? leaf, line);
    if (this.isClosing || !refusal) return this.show(this.isClosing ? sayHTML("point-second", { n: line.number }) : "");
    return this.show(`${sayHTML(refusal.key, { n: line.number })} ${sayHTML("may-close")}`);
  }

  /** @param {Line[]} lines */
  close(lines) {
    const numbers = lines.map((line) => line.number).sort((a, b) => a - b);
    const leaf = this.leaf(...lines);
    const last = lines[lines.length - 1];
    this.picked = undefined;
    if (!leaf) return this.refuse({ key: this.leaf(last) ? "other-branch" : "ended", n: last.number });
    if (!this.run.clashes(lines[0], last)) return this.refuse({ key: "no-clash", lines: numbers });
    return this.make(leaf, () => setEnd(leaf.branch, "closed", numbers.join(", ")), sayHTML("closed", { lines: numbers.join(", ") }));
  }

  /** @param {RunNode} leaf
   * @param {Line} line
   * @param {number[][]} sides */
  apply(leaf, line, sides) {
    const refusal = this.run.whyNotThese(line, sides);
    if (refusal) return this.refuse(refusal);
    const texts = sides.map((side) => side.map((formula) => this.run.table[formula].Typed));
    const write = () => addSides(this.editor.tree, leaf.branch, texts, String(line.number));
    return this.make(leaf, write, sayHTML("stepped", { n: line.number, results: this.results(sides) }));
  }

  /** @param {RunNode} leaf */
  open(leaf) {
    const refusal = this.run.whyNotOpen(leaf);
    if (refusal) this.refuse(refusal);
    else this.make(leaf, () => setEnd(leaf.branch, "open"), sayHTML("opened"));
  }

  cancel() {
    this.rest(this.near);
    this.show("");
  }

  /** @returns {string} */
  hint() {
    const { run, picked } = this;
    const leaf = this.leaf();
    if (picked && this.choices().length) return sayHTML("hint-rule", { n: picked.number, results: this.results(run.about(picked).Results ?? []) });
    if (!leaf || run.outcome() && !this.isClosing) return sayHTML("settled");
    const clash = run.clash(leaf);
    if (clash) return sayHTML("hint-clash", { lines: clash.join(", ") });
    const unused = run.unused(leaf);
    const best = unused.find((line) => run.about(line).Results?.length === 1) ?? unused[0];
    return best ? sayHTML("hint-use", { n: best.number }) : sayHTML("hint-open");
  }

  /** @returns {Command[]} one for each thing that the rule of the picked line might give */
  choices() {
    const { picked } = this;
    const leaf = this.leaf();
    if (!picked || !leaf || this.isClosing || this.run.whyNotUse(leaf, picked)) return [];
    return choicesFor(this.run.about(picked)).map((sides, i) => {
      const column = (/** @type {number[]} */ side) => element("span", {}, ...side.map((formula) => element("span", {}, fromHTML(listed(this.question, [formula])))));
      const label = element("span", { class: `sides of-${sides.length}` }, ...sides.map(column));
      return { id: `choice-${sides.map((side) => side.join("-")).join("_")}`, label, keys: choiceKeys[i], run: () => this.apply(leaf, picked, sides) };
    });
  }

  /** @returns {Node[]} */
  above() {
    const choices = this.choices();
    const group = (/** @type {string} */ key, /** @type {boolean} */ splits) => {
      const buttons = choices.filter((choice) => choice.id.includes("_") === splits).map(commandButton);
      const legend = element("legend", {}, say(key, { n: this.picked?.number ?? 0 }));
      return buttons.length ? [element("fieldset", {}, legend, element("div", { class: "row" }, ...buttons))] : [];
    };
    return choices.length ? [element("div", { class: "row choices" }, ...group("on-one", false), ...group("on-two", true))] : [];
  }

  /** @returns {Command[]} */
  commands() {
    const leaf = this.leaf();
    const beginClosing = () => {
      this.rest(this.near);
      this.isClosing = true;
      this.show(sayHTML("point"));
    };
    return [
      { id: "close", label: say("end-closed"), keys: "X", run: beginClosing, isOff: !leaf },
      { id: "open", label: say("end-open"), keys: "O", run: () => leaf && this.open(leaf), isOff: !leaf },
      { id: "hint", label: say("hint"), keys: "H", run: () => tell(this.editor.status, this.hint()) },
    ];
  }

  below() {
    return [new Forms(this.run).all()];
  }

  /** @param {Branch} _branch
   * @param {Line} line
   * @returns {Node[]} */
  line(_branch, line) {
    const { run } = this;
    const about = run.about(line);
    const source = run.steps.find((step) => step.children.some((child) => child.lines.includes(line)))?.uses;
    const isUsed = run.steps.some((step) => step.uses?.text === line.text && step.list.includes(line));
    const reason = source ? `${run.about(source).Rule} ${source.number}` : `<span class="muted">${sayHTML("given")}</span>`;
    const formula = button(this.editor.lineID(line), fromHTML(about.HTML), () => this.pick(line), {
      class: run.path(this.leaf() ?? null).includes(line) ? "formula on-branch" : "formula",
      "aria-pressed": line === this.picked,
      "aria-label": `${say("line", { n: line.number })}: ${line.text}`,
      tabindex: line === (this.picked ?? this.resting()) ? 0 : -1,
    });
    return [element("small", { class: "muted" }, `${line.number}.`), formula, element("small", {}, fromHTML(`${isUsed ? '<span class="f5">✓</span> ' : ""}${reason}`))];
  }

  /** @param {Branch} branch */
  goTo(branch) {
    this.near = branch;
    if (this.picked && !this.run.path(this.leaf() ?? null).includes(this.picked)) this.picked = undefined;
    this.show("");
  }

  /** @param {Branch} leaf
   * @returns {(Node | string)[]} */
  end(leaf) {
    const leaves = leavesOf(this.editor.tree);
    if (leaf.end) return [endSymbol(this.question, leaf), " ", element("small", { class: "closed" }, leaf.cites)];
    if (leaves.length === 1) return [];
    const name = say("work-on", { n: leaves.indexOf(leaf) + 1 });
    const attributes = { "aria-pressed": leaf === this.leaf()?.branch, "aria-label": name, title: name, tabindex: -1 };
    return [button(`end-${this.editor.idOf(leaf)}`, "…", () => this.goTo(leaf), attributes)];
  }

  /** @param {KeyboardEvent} event a digit */
  focusNumber(event) {
    const lines = linesOf(this.editor.tree);
    const numbered = (/** @type {string} */ digits) => lines.find((line) => String(line.number) === digits);
    const longer = (event.timeStamp - this.typed.at < digitPause ? this.typed.digits : "") + event.key;
    this.typed = { digits: numbered(longer) ? longer : event.key, at: event.timeStamp };
    const line = numbered(this.typed.digits);
    if (line) this.editor.focusLine(line);
  }

  /** @param {number} step up or down the branch that is worked on */
  focusNext(step) {
    const { editor } = this;
    const leaf = this.leaf();
    const lines = leaf ? this.run.path(leaf) : linesOf(editor.tree);
    const at = lines.findIndex((line) => control(editor.element, editor.lineID(line)) === document.activeElement);
    editor.focusLine(lines[at + step] ?? lines[at] ?? this.resting());
  }

  /** @param {number} step to the left or the right, among the branches that have not ended */
  goBeside(step) {
    const going = this.run.leaves.filter((leaf) => !leaf.branch.end);
    const next = going[going.findIndex((leaf) => leaf === this.leaf()) + step];
    if (!next) return;
    this.goTo(next.branch);
    this.editor.focusLine(this.resting());
  }

  /** @param {KeyboardEvent} event
   * @returns {boolean} */
  key(event) {
    if (event.target instanceof Node && this.editor.below.contains(event.target)) return false;
    const keys = keysOf(event);
    const digit = /^\d$/.test(keys) ? () => this.focusNumber(event) : undefined;
    const action = digit ?? this.choices().find((choice) => choice.keys === keys)?.run ?? {
      ArrowUp: () => this.focusNext(-1),
      ArrowDown: () => this.focusNext(1),
      ArrowLeft: () => this.goBeside(-1),
      ArrowRight: () => this.goBeside(1),
      Escape: () => this.cancel(),
    }[keys];
    if (!digit) this.typed.digits = "";
    action?.();
    return Boolean(action);
  }
}
